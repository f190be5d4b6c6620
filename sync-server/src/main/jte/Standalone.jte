@import jp.genba.server.paper.PrintPage
@import jp.genba.web.view.Out
@param Out out
@param PrintPage page
@param String stylesheet
<!doctype html>
<html lang="${out.language().code()}">
<head>
<meta charset="utf-8">
<title>${out.say(page.title())}</title>
$unsafe{"<style>" + stylesheet + "</style>"}
</head>
<body>${out.show(page)}</body>
</html>
