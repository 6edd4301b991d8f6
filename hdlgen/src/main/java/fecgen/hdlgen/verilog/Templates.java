package fecgen.hdlgen.verilog;

import fecgen.model.internal.Resources;
import java.io.StringWriter;
import java.util.Map;
import org.apache.velocity.VelocityContext;
import org.apache.velocity.runtime.RuntimeConstants;
import org.apache.velocity.runtime.RuntimeInstance;
import org.apache.velocity.runtime.resource.loader.ClasspathResourceLoader;
import org.apache.velocity.util.introspection.Info;
import org.apache.velocity.util.introspection.Uberspect;
import org.apache.velocity.util.introspection.VelMethod;
import org.jspecify.annotations.Nullable;

/** Velocity in strict mode: a name that the template lacks is an error, never stray text. */
public final class Templates {
  public static final String VERSION = Resources.text(Templates.class, "version.txt").strip();

  private static final String FOLDER = "fecgen/templates/";
  private static final RuntimeInstance ENGINE = strictEngine();
  private static final Uberspect ACCESSORS = ENGINE.getUberspect();

  private Templates() {}

  /**
   * Renders a template such as {@code "primitive/fifo"}. Its names are the keys of each scope that
   * is a map, and the public accessors of any other; the first scope that has a name supplies it.
   */
  public static String render(String template, Object... scopes) {
    VelocityContext context =
        new VelocityContext() {
          @Override
          public @Nullable Object internalGet(String name) {
            Object own = super.internalGet(name);
            return own == null ? lookUp(name, scopes) : own;
          }
        };
    context.put("v", new Syntax());
    context.put("reg", new Registers());
    StringWriter text = new StringWriter();
    ENGINE.getTemplate(FOLDER + template + ".vm").merge(context, text);
    return text.toString();
  }

  private static @Nullable Object lookUp(String name, Object[] scopes) {
    for (Object scope : scopes) {
      if (scope instanceof Map<?, ?> values) {
        if (values.containsKey(name)) {
          return values.get(name);
        }
        continue;
      }
      Object[] noArguments = {};
      VelMethod accessor = ACCESSORS.getMethod(scope, name, noArguments, new Info(name, 0, 0));
      try {
        if (accessor != null) {
          return accessor.invoke(scope, noArguments);
        }
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("a template cannot read $" + name + ": " + e.getCause(), e);
      }
    }
    return null;
  }

  private static RuntimeInstance strictEngine() {
    RuntimeInstance engine = new RuntimeInstance();
    engine.setProperty(RuntimeConstants.RESOURCE_LOADERS, "class");
    engine.setProperty("resource.loader.class.class", ClasspathResourceLoader.class.getName());
    engine.setProperty("resource.loader.class.cache", true);
    engine.setProperty(RuntimeConstants.RUNTIME_REFERENCES_STRICT, true);
    engine.setProperty(RuntimeConstants.STRICT_MATH, true);
    engine.setProperty(RuntimeConstants.VM_ARGUMENTS_STRICT, true);
    engine.setProperty(RuntimeConstants.VM_LIBRARY, FOLDER + "macros.vm");
    engine.init();
    return engine;
  }
}
