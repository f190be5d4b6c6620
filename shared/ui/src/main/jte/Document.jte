@import jp.genba.web.view.*
@param Out out
@param Document document
<!doctype html>
<html lang="${out.language().code()}" class="${document.look()}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1, viewport-fit=cover, interactive-widget=resizes-content">
<meta name="htmx-config" content='{"includeIndicatorStyles":false,"allowEval":false,"historyEnabled":false,"attributesToSettle":[],"responseHandling":[{"code":"204","swap":false},{"code":"...","swap":true}]}'>
<title>${out.say(document.title())} | Genba</title>
<link rel="icon" href="/assets/icon.svg">
<link rel="stylesheet" href="/assets/leaflet.css">
<link rel="stylesheet" href="/assets/base.css">
<link rel="stylesheet" href="/assets/parts.css">
<link rel="stylesheet" href="/assets/shell.css">
<link rel="stylesheet" href="/assets/print.css">
<link rel="stylesheet" href="/assets/map.css">
<script defer src="/assets/htmx.js"></script>
<script defer src="/assets/page.js"></script>
<script defer src="/assets/access.js"></script>
<script defer src="/assets/files.js"></script>
<script defer src="/assets/safety.js"></script>
<script defer src="/assets/steps.js"></script>
<script defer src="/assets/places.js"></script>
<script defer src="/assets/leaflet.js"></script>
<script defer src="/assets/map.js"></script>
</head>
<body data-token="${document.token()}" data-old="${out.say("view.page-old")}" data-unreachable="${out.say("view.unreachable")}">
${out.show(document.body())}
<div id="problem" class="stack" aria-live="assertive"></div>
</body>
</html>
