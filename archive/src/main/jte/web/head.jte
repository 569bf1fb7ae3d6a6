@param String title
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${title} · etcslog archive</title>
  <link rel="icon" href="data:,">
  <link rel="stylesheet" href="/style.css">
</head>
