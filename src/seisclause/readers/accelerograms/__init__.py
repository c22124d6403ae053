"""The formats of ground-motion files, one to a module. `readers.motions` tells them apart."""
