@param String label
@param String name
@param String base64
<a class="button primary" download="${name}" href="data:application/octet-stream;base64,${base64}">${label}</a>
