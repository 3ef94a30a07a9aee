//! Trees, as branches or as nested areas.
