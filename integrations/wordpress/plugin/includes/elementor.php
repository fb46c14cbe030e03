<?php
/**
 * The switch and the settings in the panel of an Elementor container.
 *
 * @package Freighter
 */

declare( strict_types = 1 );

namespace Freighter;

defined( 'ABSPATH' ) || exit;

/** Elementor stores each setting under its key with this before it. */
const ELEMENTOR_PREFIX = 'freighter_';

add_action( 'elementor/element/container/section_layout_container/after_section_end', __NAMESPACE__ . '\add_container_controls' );
add_action( 'elementor/frontend/before_render', __NAMESPACE__ . '\start_elementor_carousel', PHP_INT_MAX );
add_action( 'elementor/frontend/after_render', __NAMESPACE__ . '\finish_elementor_carousel', PHP_INT_MIN );

/**
 * The settings of a container that has only been switched on. Elementor stores no value that equals one of these.
 */
function elementor_defaults(): array {
	return array( 'phone' => 1.2 ) + default_settings();
}

/**
 * A setting's label. Elementor's panel has no heading over the counts.
 *
 * @param string $key A field of the schema.
 */
function elementor_label( string $key ): string {
	$label = field_texts()[ $key ]['label'];
	/* translators: %s: Phone, Tablet or Desktop. */
	return in_array( $key, SITE_FIELDS['counts'], true ) ? sprintf( __( 'Items in view: %s', 'freighter' ), $label ) : $label;
}

/**
 * What to expect of the switch.
 */
function elementor_help(): string {
	return __( 'Each thing inside is one item. Preview the page to see it move. If all the items fit in one row, set how many are in view.', 'freighter' );
}

/**
 * Describes one setting as an Elementor control.
 *
 * @param string $key A field of the schema.
 */
function container_control( string $key ): array {
	$field   = schema()['fields'][ $key ];
	$texts   = field_texts()[ $key ];
	$default = elementor_defaults()[ $key ];
	$needs   = 'on' === $key ? array() : array( 'on', $field['needs'] ?? 'on' );
	$by_type = array(
		'switch' => array(
			'type'    => 'switcher',
			'default' => $default ? 'yes' : '',
		),
		'number' => array(
			'min'         => $field['min'] ?? null,
			'max'         => $field['max'] ?? null,
			'step'        => 0.1,
			'placeholder' => __( 'Auto', 'freighter' ),
		),
		'choice' => array(
			'type'    => 'select',
			'options' => $texts['choices'] ?? null,
		),
		// A global color is no value of the control's, so it would never reach the page.
		'color'  => array( 'global' => array( 'active' => false ) ),
	);
	return $by_type[ $field['type'] ] + array(
		'type'        => $field['type'],
		'label'       => esc_html( elementor_label( $key ) ),
		'description' => esc_html( 'on' === $key ? elementor_help() : $texts['help'] ?? '' ),
		'default'     => $default ?? '',
		'condition'   => array_fill_keys( preg_filter( '/^/', ELEMENTOR_PREFIX, $needs ), 'yes' ),
		'render_type' => 'none',
	);
}

/**
 * Adds the Carousel section to a container's Layout tab.
 *
 * @param \Elementor\Controls_Stack $container The container.
 */
function add_container_controls( \Elementor\Controls_Stack $container ): void {
	$container->start_controls_section(
		ELEMENTOR_PREFIX . 'section',
		array(
			'label' => esc_html__( 'Carousel', 'freighter' ),
			'tab'   => 'layout',
		)
	);
	foreach ( array_keys( schema()['fields'] ) as $key ) {
		$container->add_control( ELEMENTOR_PREFIX . $key, container_control( $key ) );
	}
	$container->end_controls_section();
}

/**
 * An element's settings, or null if it is no carousel. A value that its field does not allow counts as the default.
 *
 * @param \Elementor\Element_Base $element Any element.
 */
function elementor_settings( \Elementor\Element_Base $element ): ?array {
	$stored = $element->get_data( 'settings' );
	if ( empty( $stored[ ELEMENTOR_PREFIX . 'on' ] ) ) {
		return null;
	}
	$settings = elementor_defaults();
	foreach ( schema()['fields'] as $key => $field ) {
		if ( array_key_exists( ELEMENTOR_PREFIX . $key, $stored ) ) {
			$value = $stored[ ELEMENTOR_PREFIX . $key ];
			// An atomic element wraps each value with its type.
			$value = is_array( $value ) ? $value['value'] ?? null : $value;

			$settings[ $key ] = ( is_scalar( $value ) ? read_typed( $field, (string) $value ) : null ) ?? default_settings()[ $key ];
		}
	}
	return $settings['on'] ? $settings : null;
}

/**
 * Holds back the HTML of an element that is a carousel. An atomic one has no hook for its attributes.
 *
 * @param \Elementor\Element_Base $element The element that is about to be printed.
 */
function start_elementor_carousel( \Elementor\Element_Base $element ): void {
	if ( elementor_settings( $element ) ) {
		ob_start();
	}
}

/**
 * Prints that HTML, as a carousel.
 *
 * @param \Elementor\Element_Base $element The element that has been printed.
 */
function finish_elementor_carousel( \Elementor\Element_Base $element ): void {
	$settings = elementor_settings( $element );
	if ( $settings ) {
		// phpcs:ignore WordPress.Security.EscapeOutput.OutputNotEscaped -- Elementor's own output, with escaped attributes.
		echo as_carousel( (string) ob_get_clean(), $settings );
	}
}
