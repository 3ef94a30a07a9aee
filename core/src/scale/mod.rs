//! From data values to pixels.

mod domain;

pub(crate) use domain::Domain;
