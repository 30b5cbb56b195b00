//! A clique on a circle, where every one of its edges shows.

use std::f64::consts::TAU;

use crate::geometry::Point;
use crate::label::{GAP, HEIGHT};

/// The circle is measured in so many steps.
const STEPS: usize = 3600;

/// Places for `count` boxes of up to this `width`, on a circle about the origin. They are in the
/// order of their [`bearing`]s.
pub(crate) fn places(count: usize, width: f64) -> Vec<Point> {
    let across = width + GAP;
    let down = (HEIGHT + GAP).max(across / 3.0);
    let on_circle = |step: usize| {
        let (sine, cosine) = (TAU * step as f64 / STEPS as f64).sin_cos();
        Point { x: sine, y: -cosine }
    };
    // Boxes are wide, so fewer fit at the top and bottom of the circle than at its sides.
    let mut room = vec![0.0];
    for step in 0..STEPS {
        let Point { x, y } = on_circle(step + 1) - on_circle(step);
        room.push(room[step] + (x / across).hypot(y / down));
    }
    let share = room[STEPS] / count as f64;
    let radius = (1.3 / share).max(0.8 * across).max(50.0);
    let step_of = |place: usize| room.partition_point(|&before| before < share * place as f64);
    (0..count).map(|place| on_circle(step_of(place)) * radius).collect()
}

/// The angle of `point`, clockwise from the top.
pub(crate) fn bearing(point: Point) -> f64 {
    point.x.atan2(-point.y).rem_euclid(TAU)
}
