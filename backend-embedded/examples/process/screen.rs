//! A tank that fills and drains on a 320×240 panel, with a small strip chart on its glass.
//!
//! The animation goes [`Around`] the chart. The part that lies beneath is drawn into a [`Patch`],
//! which shows through the chart's background. So each pixel still reaches the panel once.

use embedded_graphics::{
    mono_font::ascii::FONT_10X20, pixelcolor::Rgb565, prelude::*, primitives::Rectangle,
};
use plotlet::{
    DrawError, Error,
    canvas::{Canvas, Position, Rect, Stroke, TextRole},
    live::{StripBuilder, StripChart, Trace},
    prelude::*,
    shape::{Caption, Frame},
};
use plotlet_embedded::{Around, Bands, Patch, SeeThrough, Tracker};

const SCREEN: Rectangle = Rectangle::new(Point::zero(), Size::new(320, 240));
const TREND: Rectangle = Rectangle::new(Point::new(96, 112), Size::new(128, 80));
const TANK: Rect = Rect::new(88, 48, 232, 216);

const STEEL: Color = Color::hex(0x6b7787);
const WATER: Color = Color::hex(0x12507b);
const FOAM: Color = Color::hex(0x56b4e9);
static THEME: Theme = Theme::DARK.with_muted(Theme::DARK.text()).with_axis(Theme::DARK.muted());

/// The state of the plant.
#[derive(Clone, Copy, Debug)]
pub struct Plant {
    /// The clock, which drives the animation.
    pub millis: u32,
    /// How full the tank is, in per cent.
    pub level: u8,
    /// Whether the inlet is open; otherwise the outlet is.
    pub is_filling: bool,
}

/// The plant, and the last five seconds of its level.
#[derive(Debug)]
pub struct ProcessView {
    plant: Plant,
    trend: StripChart<'static, u8, 100>,
    beneath: [Rgb565; (TREND.size.width * TREND.size.height) as usize],
    buffer: [Rgb565; 320 * 4],
    tracker: Tracker<300>,
}

impl ProcessView {
    const TREND: StripBuilder<'static, u8, 100> = StripChart::builder(TREND)
        .theme(&THEME)
        .time_window(5_000)
        .y_range(0..=100)
        .without_grid()
        .traces([Trace::new().color(Color::hex(0xffc04d)).width(2)]);

    /// The view of an empty tank.
    pub const fn empty() -> Self {
        Self {
            plant: Plant { millis: 0, level: 0, is_filling: false },
            trend: Self::TREND.build(),
            beneath: [Rgb565::BLACK; (TREND.size.width * TREND.size.height) as usize],
            buffer: [Rgb565::BLACK; 320 * 4],
            tracker: Tracker::new(),
        }
    }

    /// Takes the plant's state, and draws nothing.
    pub fn record(&mut self, plant: Plant) {
        self.plant = plant;
        self.trend.push_at(plant.millis, plant.level);
    }

    /// Sends the display what has changed in the animation, and the whole chart.
    ///
    /// # Errors
    ///
    /// If the display fails.
    pub fn update<D>(&mut self, display: &mut D) -> Result<(), DrawError<D::Error>>
    where
        D: DrawTarget<Color = Rgb565>,
    {
        let animation = self.plant.at(SCREEN).title_font(&FONT_10X20);
        let mut beneath = Patch::new(TREND, &mut self.beneath).expect("it has the chart's size");
        let mut bands = Bands::new(&mut self.buffer).smooth(true);
        bands.update(&animation, &mut self.tracker, &mut Around::new(display, TREND))?;
        if let Err(DrawError::Chart(error)) = bands.draw(&animation, &mut beneath) {
            return Err(DrawError::Chart(error));
        }
        // The water may have moved behind pixels that the chart itself has not changed.
        self.trend.redraw(&mut SeeThrough::new(display, &THEME, &mut beneath, &mut self.buffer))
    }

    /// Makes the next update send every pixel.
    pub fn invalidate(&mut self) {
        self.tracker.invalidate();
    }
}

impl Plant {
    /// A pipe with a valve. While that is open, the flow moves along it.
    fn draw_pipe(&self, canvas: &mut dyn Canvas, left: i32, y: i32, name: &str, is_open: bool) {
        let bore = Rect::sized(left, y - 3, 88, 6);
        canvas.fill_rect(Rect::sized(left, y - 5, 88, 10), STEEL.into());
        canvas.fill_rect(bore, if is_open { WATER } else { THEME.grid() }.into());
        for step in (0..7).filter(|_| is_open) {
            let x = left + 16 * (step - 1) + (self.millis / 20 % 16) as i32;
            canvas.fill_rect(Rect::sized(x, y - 1, 7, 2).intersection(bore), FOAM.into());
        }
        let color = if is_open { Theme::DARK.series(2).color } else { Theme::DARK.muted() };
        let at = |right, down| Position::new((left + 44 + right) as f32, (y + down) as f32);
        canvas.fill_path(&[at(-11, -10), at(11, 10), at(11, -10), at(-11, 10)], color.into());
        canvas.stroke_path(&[at(0, 0), at(0, -14)], Stroke::new(color, 2.0));
        canvas.stroke_path(&[at(-6, -14), at(6, -14)], Stroke::new(color, 2.0));
        for (words, down, ink) in
            [(name, -25, THEME.text()), (["Shut", "Open"][usize::from(is_open)], 21, color)]
        {
            Caption::new(words, ink).measure(canvas).draw(canvas, at(0, down));
        }
    }
}

impl Shape for Plant {
    fn draw(&self, _frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        self.draw_pipe(canvas, 0, 72, "Inlet", self.is_filling);
        self.draw_pipe(canvas, TANK.right, 200, "Outlet", !self.is_filling);
        canvas.fill_rect(TANK.grown(3), STEEL.into());
        canvas.fill_rect(TANK, Color::hex(0x182029).into());
        let top = TANK.bottom - TANK.height() * i32::from(self.level.min(100)) / 100;
        canvas.fill_rect(Rect { top, ..TANK }, WATER.into());
        if self.is_filling && top > 69 {
            canvas.fill_rect(Rect::new(TANK.left, 69, TANK.left + 4, top), FOAM.into());
        }

        let level = Format::plain().unit("%").label(self.level);
        let mut write = |words, role, color, (x, y)| {
            let caption = Caption::new(words, color).role(role).measure(canvas);
            caption.draw(canvas, Position::new(x, y));
        };
        write("Buffer tank", TextRole::Title, THEME.text(), (160.0, 22.0));
        write("Level", TextRole::Label, THEME.text(), (276.0, 52.0));
        write(&level, TextRole::Title, Color::hex(0xffc04d), (276.0, 72.0));
        Ok(())
    }
}
