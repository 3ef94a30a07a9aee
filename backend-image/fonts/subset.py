"""Makes the embedded fonts. Usage: python3 subset.py FOLDER_WITH_INTER_OTF_FILES (needs fonttools)."""

import sys
from pathlib import Path

from fontTools import subset
from fontTools.ttLib import TTFont

CHARACTERS = (
    "20-7e,a0-17f,18f,192,1a0-1a1,1af-1b0,218-21b,259,2bb-2bc,384-3ce,400-45f,490-493,49a-49b,"
    "4a2-4a3,4ae-4b1,4ba-4bb,4d8-4d9,4e8-4e9,1e9e,1ea0-1ef9,2009-2015,2018-2022,2026,202f-2033,"
    "2039-203a,2044,2070-208e,20a9-20bf,2103,2109,2113,2116,2122,2126,212b,2190-2195,2202,2206,"
    "220f,2211-2212,221a,221e,222b,2248,2260,2264-2265,25a0,25b2,25bc,25c6,25cb,25cf,2605,2713,2717"
)

for name in ["Inter-Regular.otf", "Inter-SemiBold.otf"]:
    font = TTFont(Path(sys.argv[1]) / name, recalcTimestamp=False)
    # Tabular digits become the default, so that no shaping is needed to get them.
    layout = font["GSUB"].table
    feature = next(r.Feature for r in layout.FeatureList.FeatureRecord if r.FeatureTag == "tnum")
    tabular = {}
    for index in feature.LookupListIndex:
        for table in layout.LookupList.Lookup[index].SubTable:
            tabular.update(getattr(table, "ExtSubTable", table).mapping)
    for table in font["cmap"].tables:
        for digit in set(map(ord, "0123456789")) & table.cmap.keys():
            table.cmap[digit] = tabular.get(table.cmap[digit], table.cmap[digit])
    options = subset.Options(layout_features=["kern"], hinting=False, notdef_outline=True)
    subsetter = subset.Subsetter(options)
    subsetter.populate(unicodes=subset.parse_unicodes(CHARACTERS))
    subsetter.subset(font)
    font.save(Path(__file__).with_name(name))
