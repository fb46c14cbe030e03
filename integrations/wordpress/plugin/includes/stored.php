<?php
/**
 * Reads a carousel's settings, as they were stored or as someone typed them.
 *
 * @package Freighter
 */

declare( strict_types = 1 );

namespace Freighter;

defined( 'ABSPATH' ) || exit;

/**
 * Whether a value has a field's type and is within its limits.
 *
 * @param array $field A field of the schema.
 * @param mixed $value Anything.
 */
function fits( array $field, $value ): bool {
	if ( 'switch' === $field['type'] ) {
		return is_bool( $value );
	}
	if ( 'choice' === $field['type'] ) {
		return is_string( $value ) && isset( $field['choices'][ $value ] );
	}
	if ( 'color' === $field['type'] ) {
		return is_string( $value ) && preg_match( "~{$field['pattern']}~iD", $value );
	}
	return ( is_int( $value ) || is_float( $value ) ) && $value >= $field['min'] && $value <= $field['max'];
}

/**
 * The settings with defaults filled in, or null if they are damaged or of a later version.
 * The editor's `stored.ts` reads them by the same rules.
 *
 * @param mixed $stored What the database holds, which anyone may have edited.
 */
function read_stored( $stored ): ?array {
	if ( ! is_array( $stored ) || ( $stored['version'] ?? null ) !== schema()['version'] ) {
		return null;
	}
	$known = array_intersect_key( $stored, schema()['fields'] );
	foreach ( $known as $key => $value ) {
		if ( ! fits( schema()['fields'][ $key ], $value ) ) {
			return null;
		}
	}
	return array_merge( default_settings(), $known );
}

/**
 * The value that someone typed for a field, or null if the field does not allow it.
 *
 * @param array  $field A field of the schema.
 * @param string $text  What was typed.
 * @return bool|float|string|null
 */
function read_typed( array $field, string $text ) {
	// Editors curl the quotes round a shortcode's values, and leave no-break spaces.
	$text = (string) preg_replace( '/[\s\p{Z}\p{Pi}\p{Pf}„″"\']/u', '', $text );
	if ( 'switch' === $field['type'] ) {
		return filter_var( $text, FILTER_VALIDATE_BOOLEAN, FILTER_NULL_ON_FAILURE );
	}
	if ( 'number' !== $field['type'] ) {
		return fits( $field, strtolower( $text ) ) ? strtolower( $text ) : null;
	}
	// 1,5 is one and a half, but 1,500 could be either.
	$text = preg_replace( '/,(?=\d{1,2}$)/', '.', $text );
	return is_numeric( $text ) && fits( $field, (float) $text ) ? (float) $text : null;
}

/**
 * Says what a field allows, to someone who typed something else.
 *
 * @param array  $field A field of the schema.
 * @param string $name  What that person knows the field as.
 * @param string $text  What was typed.
 */
function describe_bad_value( array $field, string $name, string $text ): string {
	if ( 'switch' === $field['type'] ) {
		/* translators: 1: the name of a setting, 2: what was typed. Do not translate "yes" and "no". */
		return sprintf( __( '%1$s cannot be “%2$s”. Use yes or no.', 'freighter' ), $name, $text );
	}
	if ( 'number' !== $field['type'] ) {
		$examples = implode( ', ', isset( $field['choices'] ) ? array_keys( $field['choices'] ) : array( 'navy', '#1d4e6e' ) );
		/* translators: 1: the name of a setting, 2: what was typed, 3: a list of values that are allowed. */
		return sprintf( __( '%1$s cannot be “%2$s”. Use one such as: %3$s.', 'freighter' ), $name, $text, $examples );
	}
	/* translators: 1: the name of a setting, 2: what was typed, 3: the smallest number allowed, 4: the largest. */
	$format = __( '%1$s cannot be “%2$s”. Use a number from %3$d to %4$d.', 'freighter' );
	return sprintf( $format, $name, $text, $field['min'], $field['max'] );
}
