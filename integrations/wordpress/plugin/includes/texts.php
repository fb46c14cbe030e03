<?php
/**
 * What the settings are called, in the block's panel, on the settings page and in Elementor.
 *
 * @package Freighter
 */

declare( strict_types = 1 );

namespace Freighter;

defined( 'ABSPATH' ) || exit;

/**
 * Each setting's label, and its help and the names of its choices where it has any.
 */
function field_texts(): array {
	return array(
		'on'               => array( 'label' => __( 'Show as carousel', 'freighter' ) ),
		'loop'             => array( 'label' => __( 'Loop', 'freighter' ) ),
		'autoplay'         => array( 'label' => __( 'Autoplay', 'freighter' ) ),
		'seconds'          => array( 'label' => __( 'Seconds between moves', 'freighter' ) ),
		'arrows'           => array( 'label' => __( 'Arrows', 'freighter' ) ),
		'dots'             => array( 'label' => __( 'Dots', 'freighter' ) ),
		'phone'            => array( 'label' => __( 'Phone', 'freighter' ) ),
		'tablet'           => array( 'label' => __( 'Tablet', 'freighter' ) ),
		'desktop'          => array( 'label' => __( 'Desktop', 'freighter' ) ),
		'phonesOnly'       => array(
			'label' => __( 'Phones only', 'freighter' ),
			'help'  => __( 'Wider screens keep the usual layout.', 'freighter' ),
		),
		'lightbox'         => array(
			'label' => __( 'Lightbox', 'freighter' ),
			'help'  => __( 'A click shows the picture large.', 'freighter' ),
		),
		'movement'         => array(
			'label'   => __( 'Movement', 'freighter' ),
			'choices' => array(
				'slide'     => __( 'Slide', 'freighter' ),
				'fade'      => __( 'Fade', 'freighter' ),
				'scale'     => __( 'Larger in the middle', 'freighter' ),
				'coverflow' => __( 'Coverflow', 'freighter' ),
				'cards'     => __( 'Stack of cards', 'freighter' ),
				'drift'     => __( 'Endless drift', 'freighter' ),
			),
		),
		'entrance'         => array(
			'label'   => __( 'Entrance', 'freighter' ),
			'choices' => array(
				'none' => __( 'None', 'freighter' ),
				'rise' => __( 'Words rise', 'freighter' ),
				'fade' => __( 'Words fade in', 'freighter' ),
				'zoom' => __( 'Picture grows while it plays', 'freighter' ),
			),
		),
		'bleed'            => array(
			'label' => __( 'Run to the edges', 'freighter' ),
			'help'  => __( 'The other items show out to the edges of the window.', 'freighter' ),
		),
		'gap'              => array( 'label' => __( 'Gap in pixels', 'freighter' ) ),
		'arrowsLook'       => array(
			'label'   => __( 'Look of the arrows', 'freighter' ),
			'choices' => array(
				'disc'    => __( 'Disc', 'freighter' ),
				'outline' => __( 'Outline', 'freighter' ),
				'plain'   => __( 'Plain', 'freighter' ),
			),
		),
		'arrowsPlace'      => array(
			'label'   => __( 'Place of the arrows', 'freighter' ),
			'choices' => array(
				'auto'    => __( 'Clear of any words', 'freighter' ),
				'over'    => __( 'Over the items', 'freighter' ),
				'outside' => __( 'Beside the items', 'freighter' ),
				'below'   => __( 'Below the items', 'freighter' ),
			),
		),
		'dotsLook'         => array(
			'label'   => __( 'Look of the dots', 'freighter' ),
			'choices' => array(
				'dots'       => __( 'Round', 'freighter' ),
				'bars'       => __( 'Bars', 'freighter' ),
				'numbers'    => __( 'Numbers', 'freighter' ),
				'thumbnails' => __( 'Thumbnails', 'freighter' ),
				'titles'     => __( 'Titles', 'freighter' ),
			),
		),
		'dotsPlace'        => array(
			'label'   => __( 'Place of the dots', 'freighter' ),
			'choices' => array(
				'below' => __( 'Below the items', 'freighter' ),
				'over'  => __( 'Over the items', 'freighter' ),
			),
		),
		'arrowsColor'      => array( 'label' => __( 'Color of the arrows', 'freighter' ) ),
		'arrowsBackground' => array( 'label' => __( 'Color behind the arrows', 'freighter' ) ),
		'dotsColor'        => array( 'label' => __( 'Color of the dots', 'freighter' ) ),
	);
}
