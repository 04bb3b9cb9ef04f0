package org.msgames.dsl;

import com.google.inject.AbstractModule;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.name.Names;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.Constants;
import org.eclipse.xtext.IGrammarAccess;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.parser.DefaultEcoreElementFactory;
import org.eclipse.xtext.parser.IAstFactory;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.parser.antlr.AntlrTokenDefProvider;
import org.eclipse.xtext.parser.antlr.IAntlrTokenFileProvider;
import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;
import org.eclipse.xtext.parser.antlr.ITokenDefProvider;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.msgames.dsl.msGame.MsGamePackage;
import org.msgames.dsl.parser.antlr.MsGameAntlrTokenFileProvider;
import org.msgames.dsl.parser.antlr.MsGameParser;
import org.msgames.dsl.services.MsGameGrammarAccess;

/**
 * The part of {@link MsGameRuntimeModule} that parsing needs. The whole also wires a linker, an index and a serializer,
 * which every run of an edited model would wait for.
 */
final class ParserModule extends AbstractModule {
    static Injector injector() {
        // The grammar is itself a model, which EMF must know how to load.
        Resource.Factory.Registry.INSTANCE
                .getExtensionToFactoryMap()
                .putIfAbsent("xtextbin", new BinaryGrammarResourceFactoryImpl());
        EPackage.Registry.INSTANCE.putIfAbsent(XtextPackage.eNS_URI, XtextPackage.eINSTANCE);
        EPackage.Registry.INSTANCE.putIfAbsent(MsGamePackage.eNS_URI, MsGamePackage.eINSTANCE);
        return Guice.createInjector(new ParserModule());
    }

    @Override
    protected void configure() {
        MsGameRuntimeModule whole = new MsGameRuntimeModule();
        whole.configureRuntimeLexer(binder());
        bind(String.class).annotatedWith(Names.named(Constants.LANGUAGE_NAME)).toInstance("org.msgames.dsl.MsGame");
        bind(ClassLoader.class).toInstance(whole.bindClassLoaderToInstance());
        bind(IValueConverterService.class).to(whole.bindIValueConverterService());
        bind(ISyntaxErrorMessageProvider.class).to(whole.bindISyntaxErrorMessageProvider());
        bind(IGrammarAccess.class).to(MsGameGrammarAccess.class);
        bind(IParser.class).to(MsGameParser.class);
        bind(IAntlrTokenFileProvider.class).to(MsGameAntlrTokenFileProvider.class);
        bind(ITokenDefProvider.class).to(AntlrTokenDefProvider.class);
        bind(IAstFactory.class).to(DefaultEcoreElementFactory.class);
    }
}
