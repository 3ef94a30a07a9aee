//! The histogram.

mod binning;
mod edges;

use core::marker::PhantomData;

pub use binning::Bins;
use binning::{Bin, Binner, Binning, tally_singles};
pub use edges::MAX_BINS;

use super::{
    real::is_single,
    slots::{LEAST_APART, paint},
};
use crate::{
    Error,
    canvas::{Canvas, Fill, Needs, Position, Rect},
    scale::{Datum, Extent, Scale, Value},
    shape::{
        Frame, Inspector, Mark, Points, Room, Series, Shape, Symbol, debug_without_data,
        series::series_builders,
    },
    value::Fixed,
};

/// How many values fall in each bin. A value on an edge belongs to the bin above it.
///
/// ```
/// use plotlet::prelude::*;
///
/// let chart = histogram([1.0, 1.2, 2.5, 2.7, 4.0]).bins(Bins::Width(0.5)).axes();
/// ```
pub const fn histogram<'a, D: Points<Form>, Form>(values: D) -> Histogram<'a, D, Form> {
    Histogram {
        values,
        binning: Binning::DEFAULT,
        binner: None,
        is_valid: true,
        opacity: u8::MAX,
        series: Series::new("", Symbol::Area),
        needs: Needs::BASIC,
        form: PhantomData,
    }
}

/// Made by [`histogram()`].
#[must_use]
pub struct Histogram<'a, D, Form> {
    values: D,
    binning: Binning,
    /// Stored by the settings, which are in `f64`. Without any, the data's type decides.
    binner: Option<Binner>,
    is_valid: bool,
    opacity: u8,
    series: Series<'a>,
    needs: Needs,
    form: PhantomData<Form>,
}

impl<'a, D: Points<Form>, Form> Histogram<'a, D, Form> {
    series_builders!(name, color, hatch);

    /// Where the bins' edges are.
    pub const fn bins(mut self, bins: Bins) -> Self {
        (self.binning.bins, self.is_valid) = (bins, bins.is_valid());
        self.customised()
    }

    /// Counts only the values from `low` to `high`, both included, and cuts the outer bins there.
    /// [`Bins::Count`] divides this range. An end that is not finite is left to the data.
    pub const fn within(mut self, low: f64, high: f64) -> Self {
        let low = if low.is_finite() { low } else { f64::MIN };
        let high = if high.is_finite() { high } else { f64::MAX };
        self.binning.range = [low.min(high), low.max(high)];
        self.customised()
    }

    /// Makes the bins equally wide on a logarithmic scale, so that [`Bins::Width`] is in decades.
    /// Values that are not above zero are left out.
    pub const fn logarithmic(mut self) -> Self {
        self.binning.transforms = Some([libm::log10, libm::exp10]);
        self.customised()
    }

    /// The opacity of bins in the theme's colour, from 0 to 255, for histograms that overlap.
    /// Patterned themes ignore it.
    pub const fn opacity(mut self, alpha: u8) -> Self {
        self.opacity = alpha;
        self
    }

    const fn customised(mut self) -> Self {
        self.binner = Some(Binning::in_f64);
        self
    }

    fn each_value(&self, visit: &mut dyn FnMut(Value)) {
        self.values.points().for_each(|(_, value)| visit(value.value()));
    }

    /// Hands each bin's two edges and its count to `visit`, from the lowest up. This takes one pass
    /// over the data for its range, and one for every 64 bins.
    pub fn for_each_bin(&self, mut visit: impl FnMut(f64, f64, u32)) {
        let values = |visit: &mut dyn FnMut(Value)| self.each_value(visit);
        if self.binner.is_some() || !is_single(D::Y::SIGNIFICANT_BITS) {
            return self.binning.tally(&values, &mut visit);
        }
        tally_singles(&values, &mut |edges, index, count| {
            let edges = edges.widened();
            visit(edges.at(index), edges.at(index + 1), count);
        });
    }

    fn each_bin(&self, visit: &mut dyn FnMut(&Bin)) {
        let usual: Binner = match const { is_single(D::Y::SIGNIFICANT_BITS) } {
            true => Binning::in_f32,
            false => Binning::in_f64,
        };
        self.binner.unwrap_or(usual)(&self.binning, &|visit| self.each_value(visit), visit);
    }

    /// Each bin that shows, with its number and its pixels.
    fn each_bar(&self, frame: &Frame, visit: &mut dyn FnMut(usize, &Bin, Rect)) {
        let mut index = 0;
        self.each_bin(&mut |bin| {
            let foot = Position::new(frame.x.place(bin.low), frame.y.baseline());
            let top = frame.place(bin.high, bin.count);
            let mut area = frame.rect(foot, top);
            if bin.count > 0 && !area.is_empty() {
                // Neighbours share a column, which is left empty if the bins can spare it.
                // Their whole pixels differ, so those must not decide.
                let is_apart = Fixed::from_f32((top.x - foot.x).abs() + 0.003) >= LEAST_APART;
                area.left += i32::from(area.width() > 1);
                area.right -= i32::from(is_apart && area.width() > 1);
                visit(index, bin, area);
            }
            index += 1;
        });
    }
}

impl<D: Points<Form>, Form> Shape for Histogram<'_, D, Form> {
    fn extent<'s>(&self, x: &mut Extent<'s>, y: &mut Extent<'s>)
    where
        Self: 's,
    {
        self.each_bin(&mut |bin| {
            x.include(bin.low);
            x.include(bin.high);
            y.include(bin.count);
        });
        y.include(0);
        y.suggest_scale(Scale::auto().rounded());
    }

    fn measure(&self, _frame: &Frame, _canvas: &dyn Canvas) -> Result<Room, Error> {
        if self.is_valid { Ok(Room::NONE) } else { Err(Error::BinsInvalid) }
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        let mut style = frame.style(0, &self.series);
        if self.series.color.is_none() && !frame.theme.is_patterned() {
            style.color = style.color.with_alpha(self.opacity.min(style.color.alpha()));
        }
        // A bin is no row of the data, so a selection of rows leaves it as it is.
        let fill = Fill::new(frame.tint(style.color, 0, None), style.hatch);
        frame.clipped(canvas, 0, |canvas| {
            self.each_bar(frame, &mut |_, _, area| paint(canvas, area, fill));
        });
        Ok(())
    }

    fn needs(&self) -> Needs {
        self.needs
    }

    fn series(&self, visit: &mut dyn FnMut(&Series)) {
        visit(&self.series);
    }

    fn inspect(
        &self,
        frame: &Frame,
        _: &dyn Canvas,
        inspector: &mut dyn Inspector,
    ) -> Result<(), Error> {
        inspector.plot(frame);
        self.each_bar(frame, &mut |index, bin, area| {
            let mark = Mark::new(frame, 0, index, bin.middle, bin.count).named(self.series.name);
            inspector.mark(frame, &mark.covering(area));
        });
        Ok(())
    }
}

debug_without_data!(Histogram<'a, D, Form>: binning, opacity, series);
