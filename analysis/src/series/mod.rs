//! Series and tasks along time.
