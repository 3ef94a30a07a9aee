//! Rows of many numbers, placed in two dimensions so that similar ones are near.
