//! An axis that spans just its data, and labels the least and the greatest value.

use super::labels::{AxisLabels, CanvasRef, TickLabel, Visit, Walk};
use crate::{
    scale::Mapping,
    ticks::{Footprint, Labelling},
    value::float::{is_less, is_nan, rank},
};

/// The code that only a range frame links.
#[derive(Debug)]
pub(super) struct RangeFrame {
    /// The positions of the data's least and greatest values.
    pub(super) span: fn(&Mapping) -> Option<[f32; 2]>,
    pub(super) walk: Walk,
}

pub(super) static RANGE_FRAME: RangeFrame = RangeFrame { span, walk };

fn span(mapping: &Mapping) -> Option<[f32; 2]> {
    let (min, max) = mapping.data_range()?;
    let [low, high] = [min, max].map(|end| mapping.place(end));
    let low = if is_nan(low) { mapping.positions().0 } else { low };
    Some([mapping.clamp(low), mapping.clamp(if is_nan(high) { low } else { high })])
}

/// The labels of the ends push their neighbours out.
fn walk(labels: &AxisLabels, labelling: &Labelling, canvas: &mut CanvasRef, visit: Visit) {
    let mapping = labels.mapping;
    let Some(((min, max), [from, to])) = mapping.data_range().zip(span(mapping)) else {
        return labels.of_ticks(labelling, None, canvas, visit);
    };
    let end = |is_max: bool, canvas: &mut CanvasRef, visit: Visit| {
        let value = if is_max { max } else { min };
        let position = mapping.place(value);
        if mapping.spans(position) && !(is_max && rank(position) == rank(mapping.place(min))) {
            let text = mapping.label(value, &labels.format);
            let label = labels.place(labelling, (&text, position), canvas.get());
            if !label.is_blank() {
                visit(&label, canvas);
            }
        }
    };
    let mut ends = [None; 2];
    for (footprint, is_max) in ends.iter_mut().zip([false, true]) {
        end(is_max, canvas, &mut |label, _| *footprint = Some(label.footprint));
    }
    let mut clear_of = |rivals: &[Option<Footprint>], label: &TickLabel, canvas: &mut CanvasRef| {
        let is_apart = |rival| labelling.are_apart(rival, &label.footprint, &labels.space);
        if rivals.iter().flatten().all(is_apart) {
            visit(label, canvas);
        }
    };
    // The greatest value's label stays if only one can.
    end(false, canvas, &mut |label, canvas| clear_of(&ends[1..], label, canvas));
    let is_between = |low, at, high| is_less(low, at) && is_less(at, high);
    let is_inside = |at| is_between(from, at, to) || is_between(to, at, from);
    labels.of_ticks(labelling, Some(&is_inside), canvas, &mut |label, canvas| {
        clear_of(&ends, label, canvas);
    });
    end(true, canvas, &mut |label, canvas| clear_of(&[], label, canvas));
}
