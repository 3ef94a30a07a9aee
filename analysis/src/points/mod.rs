//! Many points: their density, their outlines, their cells and their spread.
