use crate::canvas::{Margins, Rect};

/// A side of a plot.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Side {
    /// Left.
    Left,
    /// Above.
    Top,
    /// Right.
    Right,
    /// Below.
    Bottom,
}

impl Side {
    pub(crate) const ALL: [Self; 4] = [Self::Left, Self::Top, Self::Right, Self::Bottom];

    /// Whether it runs up and down.
    pub const fn is_vertical(self) -> bool {
        matches!(self, Self::Left | Self::Right)
    }

    /// The strip along this side of `rect`, from `near` to `far` pixels outside it.
    pub const fn strip(self, rect: Rect, near: i32, far: i32) -> Rect {
        match self {
            Self::Left => Rect { left: rect.left - far, right: rect.left - near, ..rect },
            Self::Top => Rect { top: rect.top - far, bottom: rect.top - near, ..rect },
            Self::Right => Rect { left: rect.right + near, right: rect.right + far, ..rect },
            Self::Bottom => Rect { top: rect.bottom + near, bottom: rect.bottom + far, ..rect },
        }
    }

    /// `rect` with this side moved outward, or inward for a negative distance.
    pub const fn moved(self, rect: Rect, pixels: i32) -> Rect {
        match self {
            Self::Left => Rect { left: rect.left - pixels, ..rect },
            Self::Top => Rect { top: rect.top - pixels, ..rect },
            Self::Right => Rect { right: rect.right + pixels, ..rect },
            Self::Bottom => Rect { bottom: rect.bottom + pixels, ..rect },
        }
    }

    /// How far `outer` reaches past `inner` on this side.
    pub const fn distance(self, inner: Rect, outer: Rect) -> i32 {
        match self {
            Self::Left => inner.left - outer.left,
            Self::Top => inner.top - outer.top,
            Self::Right => outer.right - inner.right,
            Self::Bottom => outer.bottom - inner.bottom,
        }
    }

    /// The sides at its two ends: the left or top one first.
    pub(crate) const fn ends(self) -> [Self; 2] {
        if self.is_vertical() { [Self::Top, Self::Bottom] } else { [Self::Left, Self::Right] }
    }
}

/// What a shape needs outside its plot, in pixels.
///
/// What is *taken*, as by an axis, pushes the next thing on that side further out. An *overhang*, as
/// of a marker or of the last label along another side, only has to fit.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[must_use]
pub struct Room {
    taken: [u16; 4],
    overhang: [u16; 4],
    plot_height: u16,
    /// The sides on which an axis line touches the plot.
    pub(crate) lined: [bool; 4],
    /// Whether the user fixed it, so that nothing is to be added.
    pub(crate) is_fixed: bool,
    /// It is returned from every shape, and a chip copies words far more cheaply. `repr(align)`
    /// would keep it out of users' packed structs.
    alignment: [u32; 0],
}

fn narrow(pixels: i32) -> u16 {
    pixels.clamp(0, u16::MAX.into()) as u16
}

impl Room {
    /// Nothing.
    pub const NONE: Self = Self {
        taken: [0; 4],
        overhang: [0; 4],
        plot_height: 0,
        lined: [false; 4],
        is_fixed: false,
        alignment: [],
    };

    /// An overhang on every side.
    pub fn around(pixels: i32) -> Self {
        Self { overhang: [narrow(pixels); 4], ..Self::NONE }
    }

    /// With at least this much taken on a side.
    pub fn taking(mut self, side: Side, pixels: i32) -> Self {
        self.taken[side as usize] = self.taken[side as usize].max(narrow(pixels));
        self
    }

    /// With at least this overhang on a side.
    pub fn overhanging(mut self, side: Side, pixels: i32) -> Self {
        self.overhang[side as usize] = self.overhang[side as usize].max(narrow(pixels));
        self
    }

    /// With a wish for a plot at least this high, at the width that it has now. It changes no
    /// layout: [`Compose::height_for`](crate::Compose::height_for) reports it.
    pub fn wanting_height(mut self, pixels: i32) -> Self {
        self.plot_height = self.plot_height.max(narrow(pixels));
        self
    }

    /// The height of plot that is wished for, if any.
    pub fn plot_height(&self) -> Option<i32> {
        (self.plot_height > 0).then_some(self.plot_height.into())
    }

    /// With the overhang that `area` has past `plot`.
    pub fn reaching(self, plot: Rect, area: Rect) -> Self {
        Side::ALL
            .into_iter()
            .fold(self, |room, side| room.overhanging(side, side.distance(plot, area)))
    }

    /// How much is taken on a side.
    pub fn taken(&self, side: Side) -> i32 {
        self.taken[side as usize].into()
    }

    /// How much is needed on a side, overhang included.
    pub fn total(&self, side: Side) -> i32 {
        self.taken[side as usize].max(self.overhang[side as usize]).into()
    }

    /// The totals.
    pub fn margins(&self) -> Margins {
        let [left, top, right, bottom] = Side::ALL.map(|side| self.total(side) as u16);
        Margins::new(left, top, right, bottom)
    }

    /// Enough for both.
    pub fn union(mut self, other: Self) -> Self {
        for side in 0..4 {
            self.taken[side] = self.taken[side].max(other.taken[side]);
            self.overhang[side] = self.overhang[side].max(other.overhang[side]);
            self.lined[side] |= other.lined[side];
        }
        self.is_fixed |= other.is_fixed;
        self.wanting_height(other.plot_height.into())
    }

    /// With nothing on a side.
    pub fn without(mut self, side: Side) -> Self {
        let side = side as usize;
        (self.taken[side], self.overhang[side], self.lined[side]) = (0, 0, false);
        self
    }

    pub(crate) fn takes_any(&self) -> bool {
        self.taken != [0; 4]
    }
}

impl From<Margins> for Room {
    /// All of it taken.
    fn from(Margins { left, top, right, bottom }: Margins) -> Self {
        Self { taken: [left, top, right, bottom], ..Self::NONE }
    }
}
