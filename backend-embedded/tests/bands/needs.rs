//! What a shape does not declare is an error, however the chart reaches the panel.

use embedded_graphics::{
    pixelcolor::{BinaryColor, Rgb565, Rgb888},
    prelude::*,
    primitives::Rectangle,
};
use plotlet::{
    DrawError, Error,
    canvas::{Canvas, Fill, Needs, PixelFont, Position, Stroke, TextRole, TextStyle},
    prelude::*,
    shape::{Frame, Layout, Placed},
};
use plotlet_embedded::{BandFrame, Bands, Tracker};
use plotlet_image::Screen;

const PANEL: Rectangle = Rectangle::new(Point::zero(), Size::new(48, 40));
const CORNERS: [Position; 3] =
    [Position::new(2.5, 3.5), Position::new(37.5, 12.5), Position::new(9.5, 36.5)];

type Draw = fn(&Frame, &mut dyn Canvas);

struct Declared(Needs, Draw);

impl Shape for Declared {
    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        self.1(frame, canvas);
        Ok(())
    }

    fn needs(&self) -> Needs {
        self.0
    }
}

const POLYGON: Draw = |_, canvas| canvas.fill_path(&CORNERS, Color::WHITE.into());
const LINE: Draw = |_, canvas| canvas.stroke_path(&CORNERS, Stroke::new(Color::WHITE, 1.0));
const HATCH: Draw =
    |frame, canvas| canvas.fill_rect(frame.plot, Fill::new(Color::WHITE, Hatch::Dots));
const TITLE: Draw = |_, canvas| {
    canvas.draw_text("Rain", CORNERS[0], TextStyle::new(Color::WHITE, TextRole::Title));
};

/// The outcome of drawing it straight, which must be that of each way through bands too.
fn drawn<C>(chart: Placed<Declared, C>) -> Result<Vec<C>, Error>
where
    C: PixelColor + From<Rgb888> + Into<Rgb888>,
{
    let (mut buffer, mut notes) = ([Rgb888::RED.into(); 100], [0; 200]);
    let mut tracker = Tracker::<30>::new();
    let [straight, banded @ ..] = [0, 1, 2, 3].map(|way| {
        let (mut bands, mut screen) = (Bands::new(&mut buffer), Screen::new(PANEL.size).unwrap());
        let outcome = match way {
            0 => chart.draw(&mut screen),
            1 => bands.draw(&chart, &mut screen),
            2 => bands.notes(&mut notes).draw(&chart, &mut screen),
            _ => bands.update(&chart, &mut tracker, &mut screen),
        };
        outcome.map(|()| screen.pixels().to_vec()).map_err(|DrawError::Chart(error)| error)
    });
    assert!(banded.iter().all(|outcome| *outcome == straight));
    straight
}

#[test]
fn drawing_what_is_not_declared_is_an_error() {
    for (needs, draw) in [
        (Needs::POLYGONS, POLYGON),
        (Needs::THIN_LINES, LINE),
        (Needs::HATCHES, HATCH),
        (Needs::TITLES, TITLE),
    ] {
        let drawn = |needs| drawn::<Rgb565>(Declared(needs, draw).at(PANEL));
        assert!(drawn(needs).unwrap().contains(&Rgb565::WHITE), "{needs:?}");
        assert!(drawn(needs) == drawn(Needs::ALL), "{needs:?}");
        assert_eq!(drawn(Needs::MARKERS).err(), Some(Error::NeedUndeclared), "{needs:?}");
    }
}

#[test]
fn the_display_and_the_settings_bring_what_they_take() {
    let (hatched, titled) = (|| Declared(Needs::BASIC, HATCH), Declared(Needs::BASIC, TITLE));
    let dots = drawn::<BinaryColor>(hatched().at(PANEL)).unwrap();
    assert_eq!(dots.iter().filter(|pixel| pixel.is_on()).count(), 48 * 40 / 8);
    assert!(drawn::<Rgb565>(hatched().at(PANEL).theme(&Theme::MONO)).is_ok());
    assert!(drawn::<Rgb565>(titled.at(PANEL).font(&PixelFont::TINY)).is_ok());

    let mut layout = Layout::blank(&Theme::MONO);
    hatched().at::<Rgb565>(PANEL).theme(&Theme::MONO).fit(&mut layout).unwrap();
    let (chart, mut buffer) = (hatched().at(PANEL), [Rgb565::RED; 48 * 40]);
    assert_eq!(BandFrame::new(&chart).laid_out(&layout).next(&mut buffer), Ok(Some(PANEL)));
    assert_eq!(buffer.iter().filter(|&&pixel| pixel == Rgb565::WHITE).count(), 48 * 40 / 8);
}
