"""Records: files of any form to typed inputs with positions."""
