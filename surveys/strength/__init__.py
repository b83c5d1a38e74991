"""The hull girder: transverse sections, and whether they still hold as gauged."""
