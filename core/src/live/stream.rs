//! A window's pixels in the display's colours, painted a tile at a time as the driver asks for them.
//!
//! The driver's loop takes most of an update's time. So that it need only walk a slice, it shares the
//! tile with the painter, in cells.

use core::{cell::Cell, slice};

use embedded_graphics::{draw_target::DrawTarget, pixelcolor::Rgb888, primitives::Rectangle};

use super::{
    palette::{INKS, Ink, Palette},
    tile::{Paint, Tile, flood},
    windows::{area, part},
};
use crate::{canvas::Rect, style::Color};

const TILE_PIXELS: usize = 512;

/// The memory that one update paints in.
pub(crate) struct Stream<C> {
    palette: Palette,
    /// The same in the display's colours.
    colors: [C; INKS],
    inks: heapless::Vec<Ink, TILE_PIXELS>,
}

impl<C: Copy + From<Rgb888>> Stream<C> {
    pub(crate) fn new(background: Color) -> Self {
        let colors = [native(Color::BLACK); INKS];
        Self { palette: Palette::new(background), colors, inks: heapless::Vec::new() }
    }

    /// Sends a window to its `area` of a display.
    pub(crate) fn fill<D: DrawTarget<Color = C>>(
        &mut self,
        display: &mut D,
        area: &Rectangle,
        window: Rect,
        picture: &mut dyn Paint,
    ) -> Result<(), D::Error> {
        self.send(window, picture, |colors| display.fill_contiguous(area, colors))
    }

    /// Gives `send` the pixels of a window, row by row. Out of line, the driver's loop has the
    /// registers to itself.
    #[inline(never)]
    pub(crate) fn send<R>(
        &mut self,
        window: Rect,
        picture: &mut dyn Paint,
        send: impl FnOnce(Pixels<C>) -> R,
    ) -> R {
        let Self { palette, colors, inks } = self;
        inks.clear();
        let _ = inks.resize(TILE_PIXELS.min(area(&window) as usize), Ink::Background);
        let inks = Cell::from_mut(&mut inks[..]).as_slice_of_cells();
        let colors = Cell::from_mut(&mut colors[..]).as_slice_of_cells();
        let colors = colors.first_chunk().expect("as many as there were");
        let tiles = &mut Tiles { picture, palette, colors, inks, window, done: 0 };
        send(Pixels { inks: [].iter(), colors, tiles })
    }
}

/// A window's tiles, in order.
struct Tiles<'t, C> {
    picture: &'t mut dyn Paint,
    palette: &'t mut Palette,
    colors: &'t [Cell<C>; INKS],
    /// All background to begin with.
    inks: &'t [Cell<Ink>],
    window: Rect,
    /// How many of the window's pixels have been painted.
    done: u32,
}

impl<'t, C: Copy + From<Rgb888>> Tiles<'t, C> {
    /// Paints the next tile. After the last there are no pixels.
    #[inline(never)]
    fn next(&mut self) -> &'t [Cell<Ink>] {
        let (mut most, mut is_blank) = (self.inks.len(), self.done == 0);
        while self.done < area(&self.window) as u32 {
            let rect = part(&self.window, self.done, most as u32);
            let inks = self.inks.get(..area(&rect) as usize).unwrap_or(&[]);
            if !core::mem::take(&mut is_blank) {
                flood(inks, Ink::Background);
            }
            let mut tile = Tile::new(rect, inks, self.palette);
            self.picture.paint(&mut tile);
            if tile.has_overflowed() && inks.len() > 1 {
                // Fewer pixels have fewer colours.
                most = inks.len() / 2;
                continue;
            }
            for (ink, color) in self.palette.take_new() {
                self.colors[ink % INKS].set(native(color));
            }
            self.done += inks.len() as u32;
            return inks;
        }
        &[]
    }
}

fn native<C: From<Rgb888>>(color: Color) -> C {
    Rgb888::from(color).into()
}

pub(crate) struct Pixels<'p, 't, C> {
    inks: slice::Iter<'t, Cell<Ink>>,
    colors: &'t [Cell<C>; INKS],
    tiles: &'p mut Tiles<'t, C>,
}

impl<C: Copy + From<Rgb888>> Iterator for Pixels<'_, '_, C> {
    type Item = C;

    /// It belongs in the driver's loop, where a call for each pixel would cost as much again.
    #[inline(always)]
    fn next(&mut self) -> Option<C> {
        if self.inks.as_slice().is_empty() {
            self.inks = self.tiles.next().iter();
        }
        self.inks.next().map(|ink| self.colors[ink.get() as usize].get())
    }
}
