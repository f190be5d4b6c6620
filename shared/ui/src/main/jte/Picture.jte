@import jp.genba.web.view.*
@param Out out
@param Picture picture
<img class="photo" src="${picture.address()}" alt="${out.say(picture.description())}" role="button" tabindex="0" data-zoom>
