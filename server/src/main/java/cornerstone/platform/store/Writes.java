package cornerstone.platform.store;

import jakarta.interceptor.InterceptorBinding;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Runs a method as the only writer, in one transaction that an exception rolls back.
 *
 * <p>Pass ids in: a change to an entity that was loaded before the call is lost without an error. Slow work, such as
 * hashing or calling another server, belongs outside. A method that only reads is {@code @Transactional}, which gives it
 * one consistent view and never waits.
 */
@InterceptorBinding
@Target({ElementType.METHOD, ElementType.TYPE})
@Retention(RetentionPolicy.RUNTIME)
public @interface Writes {}
