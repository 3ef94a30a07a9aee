//! A two-channel oscilloscope on a 320×240 touch screen.
//!
//! A tap puts the cursor on the trace or hides a channel by its legend entry, a drag pans, and the
//! buttons zoom about the cursor. A touch only changes a small state, which the next frame shows.

use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::Rectangle};
use plotlet::{
    DrawError, Error,
    canvas::{Canvas, Position, TextRole},
    interact::{Cursor, Highlight, Nearest, View},
    prelude::*,
    shape::{Caption, Frame, Placed},
};
use plotlet_embedded::{Bands, Tracker};

/// The length of a capture.
pub const SAMPLES: usize = 251;
const MS_PER_SAMPLE: f32 = 0.02;

const SCREEN: Rectangle = Rectangle::new(Point::zero(), Size::new(320, 204));
const TOOLBAR: Rectangle = Rectangle::new(Point::new(0, 204), Size::new(320, 36));
/// A finger that moves no more pixels than this is tapping.
const SLOP: i32 = 4;

static THEME: Theme = Theme::DARK.with_palette(&[Color::hex(0xf0e442), Color::hex(0x56d4e9)]);

/// Two traces with a cursor, above four buttons.
#[derive(Debug)]
pub struct Oscilloscope {
    traces: Traces,
    is_held: bool,
    /// Where the finger is, or where it landed until it drags.
    finger: Option<Point>,
    is_dragging: bool,
    /// The centre of a zoom.
    anchor: Point,
    buffer: [Rgb565; 320 * 6],
    screen: Tracker<300>,
    toolbar: Tracker<12>,
}

#[derive(Debug)]
struct Traces {
    millivolts: [[i16; 2]; SAMPLES],
    view: View,
    cursor: Option<Cursor>,
    highlight: Highlight,
}

impl Traces {
    /// Drawing and touch share this one description.
    fn chart(&self) -> Placed<'_, impl Shape, Rgb565> {
        let channel = |index: usize| {
            line(self.millivolts.iter().enumerate().map(move |(row, sample)| {
                (row as f32 * MS_PER_SAMPLE, f32::from(sample[index]) / 1000.0)
            }))
        };
        let (time, volts) = (Format::plain().unit(" ms"), Format::plain().unit(" V"));
        overlay((channel(0).name("CH1"), channel(1).name("CH2")))
            .y_range(-3..=3)
            .axis(Axis::left().format(volts))
            .axis(Axis::bottom().format(time))
            .legend()
            .margins(Margins::new(32, 22, 20, 18))
            .viewed(&self.view)
            .cursor(self.cursor)
            .formats(time.decimals(2), volts.decimals(2))
            .at(SCREEN)
            .theme(&THEME)
            .focus(&self.highlight)
    }
}

impl Oscilloscope {
    /// The instrument before its first capture.
    pub const fn empty() -> Self {
        Self {
            traces: Traces {
                millivolts: [[0; 2]; SAMPLES],
                view: View::along_x().max_zoom(16),
                cursor: None,
                highlight: Highlight::new(),
            },
            is_held: false,
            finger: None,
            is_dragging: false,
            anchor: Point::new(166, 100),
            buffer: [Rgb565::BLACK; 320 * 6],
            screen: Tracker::new(),
            toolbar: Tracker::new(),
        }
    }

    /// Takes a capture of both channels, unless the last is held.
    pub fn record(&mut self, millivolts: &[[i16; 2]; SAMPLES]) {
        if !self.is_held {
            self.traces.millivolts = *millivolts;
        }
    }

    /// The part of the capture that shows.
    pub const fn view(&self) -> &View {
        &self.traces.view
    }

    /// Takes what the touch controller reads, which is `None` with no finger down.
    ///
    /// # Errors
    ///
    /// If a setting of the chart is bad.
    pub fn touch(&mut self, finger: Option<Point>) -> Result<(), Error> {
        match (self.finger, finger) {
            (None, _) => (self.finger, self.is_dragging) = (finger, false),
            (Some(from), Some(to)) => {
                self.is_dragging |= SCREEN.contains(from) && (to.x - from.x).abs() > SLOP;
                if self.is_dragging {
                    self.traces.chart().pan(&self.traces.view, from, to)?;
                    self.anchor.x = (self.anchor.x + to.x - from.x).clamp(32, 299);
                    self.finger = finger;
                }
            }
            (Some(at), None) => {
                self.finger = None;
                if !self.is_dragging {
                    self.tap(at)?;
                }
            }
        }
        Ok(())
    }

    fn tap(&mut self, at: Point) -> Result<(), Error> {
        let traces = &mut self.traces;
        match button_at(at) {
            Some(0) => self.is_held = !self.is_held,
            Some(1) => traces.chart().zoom(&traces.view, self.anchor, 0.5)?,
            Some(2) => traces.chart().zoom(&traces.view, self.anchor, 2.0)?,
            Some(_) => {
                traces.view.reset();
                traces.cursor = None;
            }
            None => {
                let entry = traces.chart().legend_entry_at(at)?;
                if let Some(series) = entry {
                    traces.highlight.toggle(series);
                } else if traces.chart().values_at(at)?.is_some() {
                    let hit = traces.chart().nearest(at, Nearest::X)?;
                    traces.cursor = hit.map(|hit| Cursor::on(&hit, Nearest::X));
                    self.anchor = at;
                }
            }
        }
        Ok(())
    }

    /// Sends the display what has changed.
    ///
    /// # Errors
    ///
    /// If the display fails.
    pub fn update<D>(&mut self, display: &mut D) -> Result<(), DrawError<D::Error>>
    where
        D: DrawTarget<Color = Rgb565>,
    {
        let pressed = self.finger.filter(|_| !self.is_dragging).and_then(button_at);
        let labels = ["Hold", "Zoom -", "Zoom +", "Reset"];
        let buttons = [0, 1, 2, 3].map(|index| Button {
            label: labels[index],
            is_lit: pressed == Some(index) || (index == 0 && self.is_held),
        });
        let toolbar = columns(buttons).gap(4).margins(4).at(TOOLBAR).theme(&THEME);
        let mut bands = Bands::new(&mut self.buffer).smooth(true);
        bands.update(&self.traces.chart(), &mut self.screen, display)?;
        bands.update(&toolbar, &mut self.toolbar, display)
    }

    /// Makes the next update send every pixel.
    pub fn invalidate(&mut self) {
        self.screen.invalidate();
        self.toolbar.invalidate();
    }
}

fn button_at(point: Point) -> Option<usize> {
    TOOLBAR.contains(point).then_some(point.x as usize / 80)
}

struct Button {
    label: &'static str,
    is_lit: bool,
}

impl Shape for Button {
    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        let (face, plot) = (if self.is_lit { THEME.text() } else { THEME.grid() }, frame.bounds);
        canvas.fill_rect(plot, face.into());
        let (x, y) = ((plot.left + plot.right) / 2, (plot.top + plot.bottom) / 2);
        let label = Caption::new(self.label, face.readable_text()).role(TextRole::Title);
        label.measure(canvas).draw(canvas, Position::new(x as f32, y as f32));
        Ok(())
    }
}
