@import jp.genba.web.http.Assets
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
<link rel="icon" href="${Assets.address("icon.svg")}">
<link rel="stylesheet" href="${Assets.address("leaflet.css")}">
<link rel="stylesheet" href="${Assets.address("base.css")}">
<link rel="stylesheet" href="${Assets.address("parts.css")}">
<link rel="stylesheet" href="${Assets.address("shell.css")}">
<link rel="stylesheet" href="${Assets.address("print.css")}">
<link rel="stylesheet" href="${Assets.address("map.css")}">
<script defer src="${Assets.address("htmx.js")}"></script>
<script defer src="${Assets.address("page.js")}"></script>
<script defer src="${Assets.address("access.js")}"></script>
<script defer src="${Assets.address("files.js")}"></script>
<script defer src="${Assets.address("safety.js")}"></script>
<script defer src="${Assets.address("steps.js")}"></script>
<script defer src="${Assets.address("places.js")}"></script>
<script defer src="${Assets.address("leaflet.js")}"></script>
<script defer src="${Assets.address("map.js")}"></script>
</head>
<body data-token="${document.token()}" data-old="${out.say("view.page-old")}" data-unreachable="${out.say("view.unreachable")}">
${out.show(document.body())}
<div id="problem" class="stack" aria-live="assertive"></div>
</body>
</html>
