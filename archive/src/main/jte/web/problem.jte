@param String message
<!DOCTYPE html>
<html lang="en">
@template.web.head("Not available")
<body>
@template.web.bar("")
<main><pre class="error" role="alert">${message}</pre></main>
</body>
</html>
