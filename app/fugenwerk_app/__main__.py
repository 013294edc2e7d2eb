from fugenwerk_app.cli import main

raise SystemExit(main())
