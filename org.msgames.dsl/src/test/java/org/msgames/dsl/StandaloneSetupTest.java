package org.msgames.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.inject.Injector;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.junit.jupiter.api.Test;

class StandaloneSetupTest {
    @Test
    void aModelLoadsAsAnEmfResourceAndXtextValidatesIt() throws IOException {
        Injector injector = new MsGameStandaloneSetup().createInjectorAndDoEMFRegistration();
        Resource resource = injector.getInstance(XtextResourceSet.class).createResource(URI.createURI("a.msgame"));
        String model = "game G\nlevel p { agents 2 action x in [0, 1] utility x * price }";
        resource.load(new ByteArrayInputStream(model.getBytes(StandardCharsets.UTF_8)), Map.of());
        List<Issue> issues = injector.getInstance(IResourceValidator.class)
                .validate(resource, CheckMode.ALL, CancelIndicator.NullImpl);
        assertEquals(1, issues.size(), issues.toString());
        assertEquals(model.indexOf("price"), issues.get(0).getOffset());
        assertTrue(issues.get(0).getMessage().contains("price"));
    }
}
