//! Rows across several steps or dimensions.
