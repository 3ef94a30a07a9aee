use alloc::{format, string::String, vec, vec::Vec};

use plotlet::{
    canvas::{Canvas, Fill, Position, Rect, Segment, Stroke},
    scale::{Datum, Extent, Format, Value},
    shape::{
        Align, Caption, Curve, Detail, Frame, Inspector, Named, Room, Series, Shape, Side, Symbol,
    },
    style::Hatch,
};

use super::{
    gutter::Gutter,
    paint::{Taken, brief, is_hidden, runs, trace_between},
    sheet::Sheet,
};

const MOST_BANDS: i32 = 8;

/// A low row for each named series. Its area is cut into bands that are laid over each other, darker
/// the further they are from the baseline. Values below the baseline are mirrored, in another hue; in a
/// patterned theme they hang from the top. It writes its own names and key, so it needs no Y axis.
///
/// ```
/// use plotlet::prelude::*;
/// use plotlet_analysis::series::horizon;
///
/// let series = [("Roof", [1.0, 7.5, -2.0]), ("Cellar", [3.0, 2.0, 2.5])];
/// let chart = horizon(&[6, 12, 18], series).bands(3).axis(Axis::bottom());
/// ```
pub fn horizon<'a>(
    xs: &[impl Datum + 'static],
    series: impl IntoIterator<Item: Named<'a, Contents: AsRef<[f64]>>>,
) -> Horizon {
    let sheet = Sheet::new(xs, series);
    let summaries = sheet.values.iter().map(|values| Summary::of(values)).collect();
    let baseline = Baseline::At(0.0);
    let sheets = vec![sheet];
    Horizon { sheets, summaries, bands: 4, baseline, has_own_scales: false, curve: Curve::Straight }
}

/// What the bands of a [`horizon()`] chart are measured from.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Baseline {
    /// One value for all rows.
    At(f64),
    /// Each row's mean.
    Mean,
}

/// Made by [`horizon()`].
#[derive(Clone, Debug)]
#[must_use]
pub struct Horizon {
    sheets: Vec<Sheet>,
    summaries: Vec<Summary>,
    bands: i32,
    baseline: Baseline,
    has_own_scales: bool,
    curve: Curve,
}

/// All are NaN for a series with no values.
#[derive(Clone, Copy, Debug)]
struct Summary {
    least: f64,
    mean: f64,
    most: f64,
}

impl Summary {
    fn of(values: &[f64]) -> Self {
        let known = || values.iter().copied().filter(|value| !value.is_nan());
        let (least, most) = (known().fold(f64::NAN, f64::min), known().fold(f64::NAN, f64::max));
        let count = known().count() as f64;
        let mean = least + known().map(|value| value / count - least / count).sum::<f64>();
        Self { least, mean, most }
    }
}

/// A row's baseline, and the height of each of its bands.
#[derive(Clone, Copy)]
struct Bands {
    base: f64,
    step: f64,
}

/// The least round number that is at least `value`.
fn round_up(value: f64) -> f64 {
    let unit = libm::pow(10.0, libm::floor(libm::log10(value)));
    let round =
        [1.0, 1.2, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0, 6.0, 8.0, 10.0].map(|digits| digits * unit);
    round.into_iter().find(|&round| round >= value && round.is_normal()).unwrap_or(value.max(1.0))
}

impl Horizon {
    /// How many bands there are on each side of the baseline, from 1 to 8. It is 4 unless set.
    pub const fn bands(mut self, count: u8) -> Self {
        self.bands = count as i32;
        self
    }

    /// What the bands are measured from. It is zero unless set.
    pub const fn baseline(mut self, baseline: Baseline) -> Self {
        self.baseline = baseline;
        self
    }

    /// Whether all rows have bands of one height, as by default. Series in different units need their own.
    pub const fn shared_y(mut self, is_shared: bool) -> Self {
        self.has_own_scales = !is_shared;
        self
    }

    /// How the edge gets from one point to the next.
    pub const fn curve(mut self, curve: Curve) -> Self {
        self.curve = curve;
        self
    }

    /// With the rows of `other` below its own, for series whose positions differ. Its own settings
    /// hold for all.
    pub fn above(mut self, other: Self) -> Self {
        self.sheets.extend(other.sheets);
        self.summaries.extend(other.summaries);
        self
    }

    /// Each row's name, positions and values.
    fn rows(&self) -> impl Iterator<Item = (&str, &[Value<'static>], &[f64])> {
        self.sheets.iter().flat_map(|sheet| {
            let series = sheet.names.iter().zip(&sheet.values);
            series.map(|(name, values)| (&**name, &*sheet.xs, &**values))
        })
    }

    fn check(&self) -> Result<(), plotlet::Error> {
        let is_finite = !matches!(self.baseline, Baseline::At(value) if !value.is_finite());
        if !is_finite {
            return Err(plotlet::Error::OutOfRange(plotlet::Setting::Center));
        } else if !(1..=MOST_BANDS).contains(&self.bands) {
            return Err(plotlet::Error::OutOfRange(plotlet::Setting::Levels));
        }
        self.curve.check()
    }

    fn scales(&self) -> Vec<Bands> {
        let base =
            |row: &Summary| if let Baseline::At(value) = self.baseline { value } else { row.mean };
        let reach = |row: &Summary| (row.most - base(row)).max(base(row) - row.least);
        let furthest = self.summaries.iter().map(reach).fold(0.0, f64::max);
        let bands = |row| {
            let reach = if self.has_own_scales { reach(row) } else { furthest };
            Bands { base: base(row), step: round_up(reach / f64::from(self.bands)) }
        };
        self.summaries.iter().map(bands).collect()
    }

    /// The pixels of a row, without the line that parts it from the one above.
    fn row(&self, plot: Rect, index: usize) -> Rect {
        let count = self.summaries.len() as i64;
        let edge =
            |index: usize| plot.top + (i64::from(plot.height()) * index as i64 / count) as i32;
        let gap = (plot.height() / count as i32 / 6).min(2);
        Rect { top: edge(index) + gap, bottom: edge(index + 1), ..plot }
    }

    /// The look of a band, counted from 1 upward and from -1 downward.
    fn shade(&self, frame: &Frame, band: i32) -> Fill {
        let (theme, depth) = (frame.theme, band.abs());
        if theme.is_patterned() {
            let hatches = [Hatch::Dots, Hatch::Rising, Hatch::Checker, Hatch::Solid];
            return Fill::new(theme.text(), hatches[((depth * 4 - 1) / self.bands) as usize]);
        }
        let hue = if band > 0 { theme.series(frame.series).color } else { theme.alert() };
        // The ramp passes through the hue and goes on toward the colour of text.
        let strength = 320 * depth / self.bands.max(2) + if self.bands == 1 { 60 } else { 0 };
        let color = hue.with_alpha(strength.min(255) as u8).over(theme.background());
        theme.text().with_alpha((strength - 255).max(0) as u8).over(color).into()
    }

    fn draw_row(
        &self,
        (index, xs, values): (usize, &[Value], &[f64]),
        bands: Bands,
        frame: &Frame,
        canvas: &mut dyn Canvas,
    ) {
        let (row, theme, outer) = (self.row(frame.plot, index), frame.theme, canvas.clip());
        if !row.overlaps(outer) {
            return;
        }
        canvas.set_clip(row.intersection(outer));
        let (Summary { least, most, .. }, view) = (self.summaries[index], (row, canvas.density()));
        let cells = xs.iter().zip(values);
        let levels = Vec::from_iter(
            cells.map(|(&x, value)| (frame.x.place(x), ((value - bands.base) / bands.step) as f32)),
        );
        for (sign, reach) in [(1, most - bands.base), (-1, bands.base - least)] {
            let hangs = sign < 0 && theme.is_patterned();
            let (foot, rise) =
                if hangs { (row.top, row.height()) } else { (row.bottom, -row.height()) };
            for depth in (0..self.bands).take_while(|&depth| reach > f64::from(depth) * bands.step)
            {
                let edges = Vec::from_iter(levels.iter().map(|&(x, level)| {
                    let fraction = level * sign as f32 - depth as f32;
                    // The far edge is out of sight, so that the two never cross.
                    [-2.0 * MOST_BANDS as f32 - 1.0, fraction]
                        .map(|fraction| Position::new(x, foot as f32 + fraction * rise as f32))
                }));
                let path = |pen: &mut dyn FnMut(Segment)| {
                    runs(&edges).for_each(|run| trace_between(run, self.curve, view, pen));
                };
                let shade = self.shade(frame, sign * (depth + 1));
                let color = frame.tint(shade.color, index, None).over(theme.background());
                if theme.is_patterned() {
                    canvas.fill_path(&path, theme.background().into());
                    canvas.stroke_path(&path, Stroke::new(color, 1.0));
                }
                canvas.fill_path(&path, Fill::new(color, shade.hatch));
            }
        }
        canvas.set_clip(outer);
    }

    /// What the key cannot say of a row.
    fn note(&self, bands: Bands) -> String {
        let (step, base) = (Format::auto().label(bands.step), brief(bands.base));
        match (self.has_own_scales, self.baseline) {
            (true, Baseline::Mean) => format!("mean {base}\n{step} a band"),
            (true, _) => format!("{step} a band"),
            (false, Baseline::Mean) => format!("mean {base}"),
            (false, _) => String::new(),
        }
    }

    fn key_height(frame: &Frame, canvas: &dyn Canvas) -> i32 {
        if frame.detail < Detail::Untitled { canvas.line_height() * 2 + 2 } else { 0 }
    }

    /// A strip of the bands' shades above the plot, with the values between them.
    fn draw_key(&self, scales: &[Bands], frame: &Frame, canvas: &mut dyn Canvas) {
        let (line, plot, height) =
            (canvas.line_height(), frame.plot, Self::key_height(frame, canvas));
        let rows = || self.summaries.iter().zip(scales);
        let used = |sign: f64| {
            let reach = |row: &Summary, base: f64| {
                (sign * (row.least - base)).max(sign * (row.most - base))
            };
            let depths =
                rows().map(|(row, bands)| libm::ceil(reach(row, bands.base) / bands.step) as i32);
            depths.max().unwrap_or(0).clamp(0, self.bands)
        };
        let (first, last) = (-used(-1.0), used(1.0));
        let width = ((plot.width() - 3 * line) / (last - first).max(1)).min(line * 7 / 2);
        if height == 0 || width < 3 || first == last {
            return;
        }
        let left = |edge: i32| plot.right - line * 3 / 2 - (last - edge) * width;
        let top = plot.top - height + line;
        for edge in first..last {
            let swatch = Rect::sized(left(edge), top, width, line * 2 / 3);
            canvas.fill_rect(swatch, self.shade(frame, if edge < 0 { edge } else { edge + 1 }));
        }
        let mut taken = Taken::new(frame.bounds, canvas);
        let mut write = |text: &str, at: Position, align| {
            let caption = Caption::new(text, frame.theme.muted()).align(align, Align::End);
            let label = caption.measure(canvas);
            if taken.claim(&label, at) {
                taken.block(Rect { top: top - line, bottom: top, ..label.area(at).grown(2) });
                label.draw(canvas, at);
            }
        };
        // The baseline and the ends come first, in case not all fit.
        for edge in [0, last, first].into_iter().chain(first..last) {
            let value = match self.baseline {
                _ if self.has_own_scales => f64::from(edge),
                Baseline::At(base) => base + f64::from(edge) * scales[0].step,
                Baseline::Mean => f64::from(edge) * scales[0].step,
            };
            let at = Position::new(left(edge) as f32, top as f32);
            write(&Format::auto().label(value), at, Align::Middle);
        }
        let unit = match (self.has_own_scales, self.baseline) {
            (true, _) => "bands",
            (false, Baseline::Mean) => "from the mean",
            (false, _) => "",
        };
        write(unit, Position::new((left(first) - line * 3 / 2) as f32, top as f32), Align::End);
    }
}

impl Shape for Horizon {
    fn extent<'s>(&self, x: &mut Extent<'s>, y: &mut Extent<'s>)
    where
        Self: 's,
    {
        self.sheets.iter().for_each(|sheet| sheet.extent(x));
        // Nothing is placed by the Y scale, but it writes the values for a readout.
        self.summaries.iter().flat_map(|row| [row.least, row.most]).for_each(|end| y.include(end));
    }

    fn measure(&self, frame: &Frame, canvas: &dyn Canvas) -> Result<Room, plotlet::Error> {
        self.check()?;
        let gutter = Gutter::new(Side::Left, 4, 0, frame, canvas);
        let mut room = Room::NONE.taking(Side::Top, Self::key_height(frame, canvas));
        for ((name, ..), bands) in self.rows().zip(self.scales()) {
            let note = self.note(bands).lines().map(|line| gutter.room(line, canvas)).max();
            room = room.taking(Side::Left, gutter.room(name, canvas));
            room = room.taking(Side::Right, note.unwrap_or(0));
        }
        Ok(room
            .wanting_height(self.summaries.len().min(1_000) as i32 * canvas.line_height() * 5 / 2))
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), plotlet::Error> {
        self.check()?;
        let (scales, theme) = (self.scales(), frame.theme);
        let [mut names, mut notes] =
            [Side::Left, Side::Right].map(|side| Gutter::new(side, 4, 0, frame, canvas));
        let rows = self.rows().zip(&scales).enumerate();
        for (index, ((name, xs, values), &bands)) in
            rows.filter(|row| !is_hidden(frame, row.0, None))
        {
            let row = self.row(frame.plot, index);
            if row.height() > 4 {
                canvas.fill_rect(Rect { top: row.bottom - 1, ..row }, theme.grid().into());
            }
            self.draw_row((index, xs, values), bands, frame, canvas);
            let place = ((row.top + row.bottom) as f32 / 2.0, row.height() as f32);
            names.write(canvas, name, frame.tint(theme.text(), index, None), place);
            let note = self.note(bands);
            let is_low = row.height() * 7 / 8 < 2 * canvas.line_height();
            let note = if is_low { note.lines().last().unwrap_or("") } else { &note };
            notes.write(canvas, note, theme.muted(), place);
        }
        self.draw_key(&scales, frame, canvas);
        Ok(())
    }

    /// The rows share their colours, so a legend does not list them.
    fn series(&self, visit: &mut dyn FnMut(&Series)) {
        self.summaries.iter().for_each(|_| visit(&Series::new("", Symbol::Area)));
    }

    fn inspect(
        &self,
        frame: &Frame,
        _canvas: &dyn Canvas,
        inspector: &mut dyn Inspector,
    ) -> Result<(), plotlet::Error> {
        let mut own = *frame;
        for sheet in &self.sheets {
            sheet.inspect(&own, inspector, &|index, _| {
                let row = self.row(frame.plot, own.series - frame.series + index);
                (row.top + row.bottom) as f32 / 2.0
            });
            own.series += sheet.names.len();
        }
        Ok(())
    }
}
