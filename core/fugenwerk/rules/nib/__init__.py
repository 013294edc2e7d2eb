"""What a corbel and the nib of a half joint have in common. The nib is a corbel turned upside down.

x runs outwards from the face that the nib stands on. A depth is measured from its loaded face.
"""
