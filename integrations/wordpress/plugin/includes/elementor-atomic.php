<?php
/**
 * The switch and the main settings in the panel of Elementor 4's atomic containers, which have controls of their own.
 *
 * @package Freighter
 */

declare( strict_types = 1 );

namespace Freighter;

use Elementor\Modules\AtomicWidgets\Controls;
use Elementor\Modules\AtomicWidgets\PropTypes\Primitives;

defined( 'ABSPATH' ) || exit;

const ATOMIC_CONTAINERS = array( 'e-flexbox', 'e-div-block', 'e-grid' );
const ATOMIC_FIELDS     = array( 'on', 'phone', 'tablet', 'desktop', 'gap', 'loop', 'autoplay', 'seconds', 'arrows', 'dots', 'phonesOnly', 'lightbox', 'movement' );

add_filter( 'elementor/atomic-widgets/props-schema', __NAMESPACE__ . '\add_atomic_props' );
add_filter( 'elementor/atomic-widgets/controls', __NAMESPACE__ . '\add_atomic_controls', 10, 2 );

/**
 * Whether this Elementor has the classes and methods used here. They are young, and have moved before.
 */
function has_atomic_api(): bool {
	return class_exists( Primitives\Boolean_Prop_Type::class )
		&& class_exists( Primitives\String_Prop_Type::class )
		&& class_exists( Controls\Section::class )
		&& class_exists( Controls\Types\Switch_Control::class )
		&& class_exists( Controls\Types\Select_Control::class )
		&& method_exists( Controls\Types\Text_Control::class, 'set_meta' );
}

/**
 * Declares the settings, or Elementor would not save them.
 *
 * @param array $props An atomic element's props.
 */
function add_atomic_props( array $props ): array {
	foreach ( has_atomic_api() ? ATOMIC_FIELDS : array() as $key ) {
		$default = elementor_defaults()[ $key ];
		// A number is kept as text, since Elementor's number box refuses a fraction.
		$prop = is_bool( $default ) ? Primitives\Boolean_Prop_Type::make() : Primitives\String_Prop_Type::make();

		$props[ ELEMENTOR_PREFIX . $key ] = null === $default ? $prop : $prop->default( is_bool( $default ) ? $default : (string) $default );
	}
	return $props;
}

/**
 * The control for one setting.
 *
 * @param string $key A field of the schema.
 */
function atomic_control( string $key ): object {
	$field = schema()['fields'][ $key ];
	$name  = ELEMENTOR_PREFIX . $key;
	if ( 'switch' === $field['type'] ) {
		$control = Controls\Types\Switch_Control::bind_to( $name );
	} elseif ( 'choice' === $field['type'] ) {
		$names   = field_texts()[ $key ]['choices'];
		$option  = static fn( string $value, string $label ): array => array(
			'value' => $value,
			'label' => $label,
		);
		$control = Controls\Types\Select_Control::bind_to( $name )->set_options( array_map( $option, array_keys( $names ), $names ) );
	} else {
		$control = Controls\Types\Text_Control::bind_to( $name )->set_placeholder( __( 'Auto', 'freighter' ) );
	}
	return $control->set_label( elementor_label( $key ) )->set_meta( array( 'layout' => 'two-columns' ) );
}

/**
 * Adds the Carousel section to a container's General tab.
 *
 * @param array  $sections An atomic element's sections.
 * @param object $element  The element.
 */
function add_atomic_controls( array $sections, object $element ): array {
	if ( has_atomic_api() && in_array( $element->get_name(), ATOMIC_CONTAINERS, true ) ) {
		$sections[] = Controls\Section::make()
			->set_id( 'freighter' )
			->set_label( __( 'Carousel', 'freighter' ) )
			->set_items( array_map( __NAMESPACE__ . '\atomic_control', ATOMIC_FIELDS ) );
	}
	return $sections;
}
