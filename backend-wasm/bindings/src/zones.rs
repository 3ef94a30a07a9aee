//! Time zones whose rules the browser knows.

use std::cell::RefCell;

use plotlet::scale::{Time, TimeZone};
use plotlet_wasm::web_sys::js_sys::Function;
use wasm_bindgen::JsValue;

thread_local! {
    /// A scale borrows its zone for good, so each is made once and kept.
    static ZONES: RefCell<Vec<(Function, &'static TimeZone)>> = const { RefCell::new(Vec::new()) };
}

/// The zone of a function that gives its offset at a time, both in milliseconds.
pub(crate) fn zone_of(offset: Function) -> &'static TimeZone {
    ZONES.with_borrow_mut(|zones| {
        if let Some((_, zone)) = zones.iter().find(|(known, _)| *known == offset) {
            return *zone;
        }
        let index = zones.len();
        let rule = Box::leak(Box::new(move |time| offset_at(index, time)));
        let zone = &*Box::leak(Box::new(TimeZone::new(rule)));
        zones.push((offset, zone));
        zone
    })
}

fn offset_at(zone: usize, time: Time) -> i64 {
    ZONES.with_borrow(|zones| {
        let offset = zones[zone].0.call1(&JsValue::NULL, &(time.millis() as f64).into());
        offset.ok().and_then(|offset| offset.as_f64()).unwrap_or(0.0) as i64
    })
}
