//! What a [`Shape`](super::Shape) of your own needs, beside the [prelude](crate::prelude).

pub use super::{Caption, Frame, Inspector, Mark, Room, Series, Symbol};
pub use crate::{
    canvas::{Canvas, Fill, Needs, Position, Rect, Segment, Stroke},
    forward_shape,
    scale::Extent,
};
