"""The pictures of the manual; see make_pictures.py."""
