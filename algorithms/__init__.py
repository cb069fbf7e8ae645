"""The Processing provider and its algorithms: layers to arrays, and back."""
