use crate::scale::{Datum, Extent, scan};

/// One row of [`Points`]: a pair `(x, y)`, or a lone `y` whose `x` is its index.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be a row of a chart",
    note = "a row is `y` or `(x, y)`, and is `Copy`: for rows that hold a `String`, pass `rows.iter()`"
)]
pub trait Row: Copy {
    /// The coordinate across.
    type X: Datum;
    /// The coordinate up.
    type Y: Datum;

    /// Both coordinates.
    fn coordinates(self, index: usize) -> (Self::X, Self::Y);

    /// The rows as a column, if they are lone values.
    #[doc(hidden)]
    fn column(_rows: &[Self]) -> Option<Columns<'_, Self::X, Self::Y>> {
        None
    }
}

/// Rows that lie in slices of one length.
#[derive(Debug)]
pub struct Columns<'c, X, Y> {
    /// `None` if X is the index.
    pub(super) xs: Option<&'c [X]>,
    pub(super) ys: &'c [Y],
}

impl<Y: Datum> Row for Y {
    type X = usize;
    type Y = Y;

    fn coordinates(self, index: usize) -> (usize, Y) {
        (index, self)
    }

    fn column(ys: &[Y]) -> Option<Columns<'_, usize, Y>> {
        Some(Columns { xs: None, ys })
    }
}

impl<X: Datum, Y: Datum> Row for (X, Y) {
    type X = X;
    type Y = Y;

    fn coordinates(self, _index: usize) -> (X, Y) {
        self
    }
}

impl<X: Datum, Y: Datum> Row for &(X, Y) {
    type X = X;
    type Y = Y;

    fn coordinates(self, _index: usize) -> (X, Y) {
        *self
    }
}

#[cfg(feature = "alloc")]
impl<'r, Y: Datum> Row for &'r (alloc::string::String, Y) {
    type X = &'r str;
    type Y = Y;

    fn coordinates(self, _index: usize) -> (&'r str, Y) {
        (&self.0, self.1)
    }
}

/// Data that a shape can go through as often as it likes.
///
/// It is an array or a `Vec` of [`Row`]s, a reference to one or to a slice, a pair of references to
/// columns `(&xs, &ys)`, or an iterator of them that is `Clone`. `Form` tells these apart, and is
/// always inferred.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not data that can be charted",
    note = "pass `&values`, `&pairs`, `(&xs, &ys)`, an array, or an iterator that is `Clone`"
)]
pub trait Points<Form> {
    /// The coordinate across.
    type X: Datum;
    /// The coordinate up.
    type Y: Datum;

    /// The rows, in order.
    fn points(&self) -> impl Iterator<Item = (Self::X, Self::Y)> + Clone;

    /// The same rows as slices, which are quicker to scan and can be searched.
    #[doc(hidden)]
    fn columns(&self) -> Option<Columns<'_, Self::X, Self::Y>> {
        None
    }

    /// Makes room for every row.
    fn extent<'s>(&self, x: &mut Extent<'s>, y: &mut Extent<'s>)
    where
        Self::X: 's,
        Self::Y: 's,
    {
        if let Some(Columns { xs, ys }) = self.columns().filter(|_| scan::IS_WORTHWHILE) {
            match xs {
                Some(xs) => Datum::summarize(xs, |value| x.include(value)),
                // Row 1 is where a logarithmic scale starts.
                None => (0..ys.len())
                    .take(2)
                    .chain(ys.len().checked_sub(1))
                    .for_each(|row| x.include(row)),
            }
            return Datum::summarize(ys, |value| y.include(value));
        }
        for (across, up) in self.points() {
            x.include(across);
            y.include(up);
        }
    }
}

/// The forms that data and lists of shapes come in.
pub(super) mod form {
    use core::marker::PhantomData;

    #[derive(Debug)]
    pub struct Array;
    #[derive(Debug)]
    pub struct Tuple;
    #[derive(Debug)]
    pub struct Iter;
    #[derive(Debug)]
    pub struct Slice<T>(PhantomData<T>);
    #[derive(Debug)]
    pub struct Columns<X, Y>(PhantomData<(X, Y)>);
}

fn numbered<P: Row>(
    points: impl Iterator<Item = P> + Clone,
) -> impl Iterator<Item = (P::X, P::Y)> + Clone {
    points.enumerate().map(|(index, point)| point.coordinates(index))
}

macro_rules! owned {
    ([$($generics:tt)*] $rows:ty) => {
        impl<P: Row, $($generics)*> Points<form::Array> for $rows {
            type X = P::X;
            type Y = P::Y;

            fn points(&self) -> impl Iterator<Item = (P::X, P::Y)> + Clone {
                numbered(self.iter().copied())
            }

            fn columns(&self) -> Option<Columns<'_, P::X, P::Y>> {
                P::column(self)
            }
        }
    };
}

owned!([const N: usize] [P; N]);
#[cfg(feature = "alloc")]
owned!([] alloc::vec::Vec<P>);

impl<'a, P: Row + 'a, S: AsRef<[P]> + ?Sized> Points<form::Slice<P>> for &'a S {
    type X = P::X;
    type Y = P::Y;

    fn points(&self) -> impl Iterator<Item = (P::X, P::Y)> + Clone {
        let rows: &'a [P] = S::as_ref(*self);
        numbered(rows.iter().copied())
    }

    fn columns(&self) -> Option<Columns<'_, P::X, P::Y>> {
        let rows: &'a [P] = S::as_ref(*self);
        P::column(rows)
    }
}

impl<'a, X: Datum + 'a, Y: Datum + 'a, A: AsRef<[X]> + ?Sized, B: AsRef<[Y]> + ?Sized>
    Points<form::Columns<X, Y>> for (&'a A, &'a B)
{
    type X = X;
    type Y = Y;

    fn points(&self) -> impl Iterator<Item = (X, Y)> + Clone {
        let (xs, ys): (&'a [X], &'a [Y]) = (self.0.as_ref(), self.1.as_ref());
        xs.iter().copied().zip(ys.iter().copied())
    }

    fn columns(&self) -> Option<Columns<'_, X, Y>> {
        let (xs, ys): (&'a [X], &'a [Y]) = (self.0.as_ref(), self.1.as_ref());
        let rows = xs.len().min(ys.len());
        Some(Columns { xs: Some(xs.get(..rows)?), ys: ys.get(..rows)? })
    }
}

impl<I: Iterator<Item: Row> + Clone> Points<form::Iter> for I {
    type X = <I::Item as Row>::X;
    type Y = <I::Item as Row>::Y;

    fn points(&self) -> impl Iterator<Item = (Self::X, Self::Y)> + Clone {
        numbered(self.clone())
    }
}
