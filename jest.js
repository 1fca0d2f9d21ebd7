// Jest 27 and older do not read the `exports` of package.json, and look for must-satisfy/jest here.
throw new Error('must-satisfy/jest needs Jest 28 or later.')
