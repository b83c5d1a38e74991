from hullbook.cli import main

raise SystemExit(main())
