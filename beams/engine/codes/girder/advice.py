"""The inputs that usually cure each failing check."""

_END_STRESS = "Harp or debond more strands, add top strands, or raise f′ci."
_TOP_TENSION = (
    "Harp or debond more strands, add top strands, or add developed top bars for the higher limit."
)
_TOP_COMPRESSION = "Raise f′c, choose a deeper section, or set the girders closer."
_MORE_STRANDS = (
    "Add strands low in the section, choose a deeper section, or set the girders closer."
)
_STIRRUPS = "Close up the stirrups in that zone, or use a larger bar."
_RIG = "Use a stiffer rig or a flatter route, move the supports in, or add temporary top strands."

ADVICE = {
    "strand.hold_down": (
        "Harp fewer strands, lower their ends, or move the harp points toward midspan."
    ),
    "strand.size": "Use a smaller strand, or a later edition.",
    "strand.spacing": "Move the rows or offsets apart, or use a smaller strand or aggregate.",
    "strand.before_transfer": "Lower the jacking stress.",
    "strand.service": "Lower the jacking stress, or choose a stiffer section.",
    "debonding.total": "Debond fewer strands, and harp or add top strands instead.",
    "debonding.row": "Spread the debonded strands over more rows.",
    "debonding.at_section": "Give the debonded strands more than one length.",
    "debonding.stagger": "Set the debonded lengths farther apart.",
    "debonding.length": "Shorten the debonding, and harp or add top strands instead.",
    "debonding.outer": "Choose other positions for the debonded strands.",
    "debonding.adjacent": "Leave a bonded strand between debonded ones, across and up.",
    "debonding.web": "Move the debonded strands out from under the web.",
    "release.compression": _END_STRESS,
    "release.tension": _TOP_TENSION,
    "strand_removal.compression": "Harp or debond more strands, or raise f′c.",
    "strand_removal.tension": "Harp or debond more strands, or add developed top bars.",
    "deck_casting.compression": _TOP_COMPRESSION,
    "deck_casting.tension": _MORE_STRANDS,
    "service.permanent": (
        "Raise f′c. Near the ends, harp or debond; at midspan, choose a deeper section."
    ),
    "service.compression": _TOP_COMPRESSION,
    "service.tension": _MORE_STRANDS,
    "service.principal": "Choose a wider web, harp more strands, or raise f′c.",
    "deck.permanent": "Raise the deck's f′c or thickness.",
    "deck.total": "Raise the deck's f′c or thickness.",
    "fatigue.compression": _TOP_COMPRESSION,
    "fatigue.strand": _MORE_STRANDS,
    "flexure.strength": f"{_MORE_STRANDS} Near the ends, shorten the debonding.",
    "flexure.maximum": (
        "Raise the strength or thickness of the compression flange, or choose a deeper section."
    ),
    "flexure.minimum": "Add strands or bottom bars. Near the ends, shorten the debonding.",
    "shear.strength": f"{_STIRRUPS} If web crushing governs, raise f′c or choose a wider web.",
    "shear.minimum": _STIRRUPS,
    "shear.spacing": "Close up the stirrups in that zone.",
    "interface.strength": (
        "Roughen the top of the girder, close up the stirrups, or add interface legs."
    ),
    "interface.minimum": "Close up the stirrups, or add interface legs.",
    "interface.spacing": "Close up the stirrups in that zone.",
    "tie.span": (
        "Add straight strands or bottom bars, shorten the debonding, or close up the stirrups."
    ),
    "tie.bearing": (
        "Add tie bars at the bearings, bond more straight strands, or close up the end stirrups."
    ),
    "tie.strand_share": "Debond fewer strands, or lengthen the end distance.",
    "end.splitting": (
        "Use larger or closer splitting bars, within a quarter of the depth from the end."
    ),
    "end.splitting_horizontal": "Add horizontal legs to the splitting steel.",
    "end.confinement": "Enter confinement bars at 6 in or less over the length needed.",
    "end.flange_tie": "Use larger or closer confinement bars, more tie legs, or a wider bearing.",
    "camber.haunch": "Deepen the haunch at the bearings.",
    "camber.structural_haunch": "Count less haunch, or leave it out of the section.",
    "deflection.live": "Choose a deeper section, or add a girder.",
    "lifting.plumb": (
        "Raise f′ci, move the lifting points toward the ends, or add temporary top strands."
    ),
    "lifting.compression": "Raise f′ci, adjust the lifting points, or add temporary top strands.",
    "lifting.tension": (
        "Add temporary top strands or developed top bars, or move the lifting points toward the "
        "ends."
    ),
    "lifting.cracking": (
        "Add temporary top strands, move the lifting points in, or raise the roll axis."
    ),
    "lifting.failure": "Move the lifting points in, or raise the roll axis with a yoke.",
    "hauling.compression": (
        "Raise f′c, move the supports toward the ends, or add temporary top strands."
    ),
    "hauling.tension": (
        "Add temporary top strands or developed top bars, or move the supports toward the ends."
    ),
    "hauling.cracking": _RIG,
    "hauling.failure": _RIG,
    "hauling.rollover": "Use a stiffer or wider rig, or a flatter route.",
    "transverse.force": "Enter more or larger tendons, or set the diaphragms closer.",
    "transverse.grout": "Set the tendons more evenly about the middle of the pocket.",
    "transverse.stress": "Enter more or larger tendons.",
}
