"""The kinds of case and the methods of rating, each by the module that holds it.

A module is imported when it is first needed. That of a kind has `KIND`, and that of a method has `METHOD`.
"""

from functools import cache
from importlib import import_module

module_named = cache(import_module)

KINDS = {
    "pin": "rivetbook.kinds.pin",
    "joint": "rivetbook.kinds.joint",
    "member": "rivetbook.kinds.member",
    "girder": "rivetbook.kinds.girder",
    "step-joint": "rivetbook.kinds.step_joint",
    "group": "rivetbook.kinds.group",
    "boiler": "rivetbook.kinds.boiler",
    "tank": "rivetbook.kinds.tank",
    "rod": "rivetbook.kinds.rod",
}

METHODS = {
    "allowable-stress": "rivetbook.methods.allowable",
    "en1993-1-8": "rivetbook.methods.eurocode",
    "aisc-360": "rivetbook.methods.aisc",
    "aashto-lrfr": "rivetbook.methods.aashto",
    "cs-456": "rivetbook.methods.cs456",
    "irc-24": "rivetbook.methods.irc",
}
