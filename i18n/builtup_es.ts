<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Machine-translated. -->
<TS version="2.1" language="es" sourcelanguage="en">
<context>
<name>builtup</name>
<message>
  <source>Assess accuracy</source>
  <translation>Evaluar la exactitud</translation>
</message>
<message>
  <source>confusion matrix,validation,confidence interval</source>
  <translation>matriz de confusión,validación,intervalo de confianza</translation>
</message>
<message>
  <source>Gives a map's error matrix, and its built-up area corrected for those errors, with a 95% interval.</source>
  <translation>Da la matriz de error de un mapa y su área construida corregida por esos errores, con un intervalo del 95%.</translation>
</message>
<message>
  <source>Points from 'Draw reference points' need no class settings, and can be used for any map of their area. Polygons and rasters work too, but the intervals are valid only for a probability sample. Never use the samples that trained the map.</source>
  <translation>Los puntos de 'Generar puntos de referencia' no necesitan ajustes de clases y sirven para cualquier mapa de su área. También sirven polígonos y rásteres, pero los intervalos solo son válidos para una muestra probabilística. No use nunca las muestras con las que se entrenó el mapa.</translation>
</message>
<message>
  <source>If the map is a raster of the year first built-up, it estimates the area of new built-up land, and all figures refer to that land. A reference raster or a second map must then hold years too.</source>
  <translation>Si el mapa es un ráster del año de construcción, estima el área del suelo construido nuevo, y todas las cifras se refieren a ese suelo. Un ráster de referencia o un segundo mapa deben entonces contener años también.</translation>
</message>
<message>
  <source>Second map</source>
  <translation>Segundo mapa</translation>
</message>
<message>
  <source>McNemar's test says whether it is better or worse.</source>
  <translation>La prueba de McNemar indica si es mejor o peor.</translation>
</message>
<message>
  <source>Year of the map</source>
  <translation>Año del mapa</translation>
</message>
<message>
  <source>Used with points that were drawn for growth. If not set: from the map.</source>
  <translation>Se usa con puntos generados para el crecimiento. Si no se indica: se toma del mapa.</translation>
</message>
<message>
  <source>Band of the map</source>
  <translation>Banda del mapa</translation>
</message>
<message>
  <source>Band of the second map</source>
  <translation>Banda del segundo mapa</translation>
</message>
<message>
  <source>Estimated built-up area, {unit}</source>
  <translation>Área construida estimada, {unit}</translation>
</message>
<message>
  <source>ha</source>
  <translation>ha</translation>
</message>
<message>
  <source>Margin of error (95% confidence), ha</source>
  <translation>Margen de error (confianza del 95%), ha</translation>
</message>
<message>
  <source>Estimated new land, {unit}</source>
  <translation>Suelo nuevo estimado, {unit}</translation>
</message>
<message>
  <source>McNemar's chi-squared</source>
  <translation>Chi cuadrado de McNemar</translation>
</message>
<message>
  <source>McNemar's p</source>
  <translation>p de McNemar</translation>
</message>
<message>
  <source>city,town,settlement,impervious,Sentinel-2</source>
  <translation>ciudad,pueblo,asentamiento,impermeable,Sentinel-2</translation>
</message>
<message>
  <source>Maps built-up land with no settings and no samples.</source>
  <translation>Cartografía el suelo construido sin ajustes ni muestras.</translation>
</message>
<message>
  <source>A small neural network, trained by us and shipped in the plugin, looks at each pixel and the land around it. The score is the probability that the pixel is built-up.</source>
  <translation>Una pequeña red neuronal, entrenada por nosotros e incluida en el complemento, examina cada píxel y el terreno que lo rodea. La puntuación es la probabilidad de que el píxel esté construido.</translation>
</message>
<message>
  <source>It maps settlements with their streets and gardens, not single roofs. It may mistake quarries, building sites and unmasked clouds for built-up land, and miss houses under trees. The log warns when an image is unfamiliar or the map is doubtful.</source>
  <translation>Cartografía asentamientos con sus calles y jardines, no tejados sueltos. Puede confundir canteras, obras y nubes sin enmascarar con suelo construido, y omitir casas bajo los árboles. El registro avisa cuando una imagen es inusual o el mapa es dudoso.</translation>
</message>
<message>
  <source>The plugin's docs/model-card.md says what it was trained on, and how well it does.</source>
  <translation>El archivo docs/model-card.md del complemento dice con qué se entrenó y qué tal funciona.</translation>
</message>
<message>
  <source>Other dates of about the same year, or neighbouring scenes. Each date makes the map better.</source>
  <translation>Otras fechas de aproximadamente el mismo año, o escenas vecinas. Cada fecha mejora el mapa.</translation>
</message>
<message>
  <source>Further images</source>
  <translation>Más imágenes</translation>
</message>
<message>
  <source>Points or polygons of built-up land, of other land or of both, which adapt the network to the image.</source>
  <translation>Puntos o polígonos de suelo construido, de otro suelo o de ambos, que adaptan la red a la imagen.</translation>
</message>
<message>
  <source>thermal,pansharpen,density</source>
  <translation>térmico,refinado pancromático,pansharpening,densidad</translation>
</message>
<message>
  <source>Adds surface heat to a built-up index, and finds its threshold from polygons that you draw.</source>
  <translation>Añade el calor de la superficie a un índice de suelo construido y halla su umbral a partir de polígonos que usted dibuja.</translation>
</message>
<message>
  <source>Choose it for Landsat 8 or 9 in a warm, green season. Draw a few whole built-up islands, such as villages amid fields; the frames around them are made for you. Without samples it uses Otsu's threshold.</source>
  <translation>Elíjalo para Landsat 8 o 9 en una estación cálida y verde. Dibuje unas pocas islas construidas completas, como pueblos entre cultivos; los marcos que las rodean se crean automáticamente. Sin muestras, usa el umbral de Otsu.</translation>
</message>
<message>
  <source>Dry soil is hot too, and is mistaken for built-up land. In a desert a city is often the cooler part.</source>
  <translation>El suelo seco también está caliente y se confunde con suelo construido. En un desierto, la ciudad suele ser la parte más fresca.</translation>
</message>
<message>
  <source>Polygons of whole built-up islands, each surrounded by other land.</source>
  <translation>Polígonos de islas construidas completas, cada una rodeada de suelo no construido.</translation>
</message>
<message>
  <source>Dense built-up samples</source>
  <translation>Muestras de suelo construido denso</translation>
</message>
<message>
  <source>Polygons of dense built-up land surrounded by sparser built-up land. A second search then makes the density map.</source>
  <translation>Polígonos de suelo construido denso rodeado de suelo construido más disperso. Una segunda búsqueda crea entonces el mapa de densidad.</translation>
</message>
<message>
  <source>Band in MNDWI</source>
  <translation>Banda del MNDWI</translation>
</message>
<message>
  <source>The paper does not say which it uses.</source>
  <translation>El artículo no dice cuál usa.</translation>
</message>
<message>
  <source>2 is dense and 1 sparse built-up land. It is made whenever there are dense samples.</source>
  <translation>2 es suelo construido denso y 1, disperso. Se crea siempre que hay muestras de suelo construido denso.</translation>
</message>
<message>
  <source>Density map</source>
  <translation>Mapa de densidad</translation>
</message>
<message>
  <source>Map a folder of downloads</source>
  <translation>Cartografiar una carpeta de descargas</translation>
</message>
<message>
  <source>batch,many scenes,time series,cluster</source>
  <translation>lotes,muchas escenas,serie temporal,clúster</translation>
</message>
<message>
  <source>Makes one map for each download and image in a folder and its sub-folders, and a table of their areas.</source>
  <translation>Crea un mapa por cada descarga e imagen de una carpeta y sus subcarpetas, y una tabla de sus áreas.</translation>
</message>
<message>
  <source>A download that fails gets a row with the reason, and the others are still mapped. Run it again to resume: what is finished with the same settings is skipped.</source>
  <translation>Si una descarga falla, se anota una fila con el motivo y las demás se cartografían igualmente. Ejecútelo de nuevo para reanudar: se omite lo ya terminado con los mismos ajustes.</translation>
</message>
<message>
  <source>Each scene is fitted on its own, and scenes overlap, so their areas must not simply be added up.</source>
  <translation>Cada escena se ajusta por separado y las escenas se superponen, así que sus áreas no deben sumarse sin más.</translation>
</message>
<message>
  <source>Folder of downloads</source>
  <translation>Carpeta de descargas</translation>
</message>
<message>
  <source>Method</source>
  <translation>Método</translation>
</message>
<message>
  <source>Archives, unpacked products and multi-band rasters. Our own maps are left out.</source>
  <translation>Archivos comprimidos, productos descomprimidos y rásteres multibanda. Nuestros propios mapas se omiten.</translation>
</message>
<message>
  <source>Its options are among the advanced parameters; those of other methods are ignored.</source>
  <translation>Sus opciones están entre los parámetros avanzados; las de otros métodos se ignoran.</translation>
</message>
<message>
  <source>Median filter, pixels</source>
  <translation>Filtro de mediana, píxeles</translation>
</message>
<message>
  <source>An odd window size, or 0. If not set: the method's default.</source>
  <translation>Un tamaño de ventana impar, o 0. Si no se indica: el predeterminado del método.</translation>
</message>
<message>
  <source>Folder for the maps</source>
  <translation>Carpeta para los mapas</translation>
</message>
<message>
  <source>Choose the same folder again to resume.</source>
  <translation>Elija de nuevo la misma carpeta para reanudar.</translation>
</message>
<message>
  <source>One row for each download. If not set: summary.csv in the folder of the maps.</source>
  <translation>Una fila por descarga. Si no se indica: summary.csv en la carpeta de los mapas.</translation>
</message>
<message>
  <source>Downloads mapped</source>
  <translation>Descargas cartografiadas</translation>
</message>
<message>
  <source>Downloads finished earlier</source>
  <translation>Descargas terminadas antes</translation>
</message>
<message>
  <source>Downloads that failed</source>
  <translation>Descargas con error</translation>
</message>
<message>
  <source>{name} is ignored, as this method does not have it. Leave it out.</source>
  <translation>Se ignora {name}, ya que este método no lo tiene. Omítalo.</translation>
</message>
<message>
  <source>Map and compare many towns</source>
  <translation>Cartografiar y comparar muchas ciudades</translation>
</message>
<message>
  <source>batch,ranking,many cities</source>
  <translation>lote,clasificación,muchas ciudades</translation>
</message>
<message>
  <source>Makes a whole study for each town of a layer, and a report that compares them.</source>
  <translation>Hace un estudio completo de cada ciudad de una capa y un informe que las compara.</translation>
</message>
<message>
  <source>A town that fails gets a row with the reason, and the others are still mapped. Run it again to resume: towns that are finished with the same settings are left as they are.</source>
  <translation>Una ciudad que falla recibe una fila con el motivo, y las demás se cartografían igualmente. Ejecútelo de nuevo para reanudar: las ciudades terminadas con los mismos ajustes se dejan como están.</translation>
</message>
<message>
  <source>The folder always has it. Set this to write it to another place.</source>
  <translation>La carpeta siempre lo contiene. Indíquelo para escribirlo en otro lugar.</translation>
</message>
<message>
  <source>Towns</source>
  <translation>Ciudades</translation>
</message>
<message>
  <source>An outline or a point for each town.</source>
  <translation>Un contorno o un punto por ciudad.</translation>
</message>
<message>
  <source>Town name field</source>
  <translation>Campo del nombre de la ciudad</translation>
</message>
<message>
  <source>If not set: a field such as 'name', or else numbers.</source>
  <translation>Si no se indica: un campo como 'name' o, si no, números.</translation>
</message>
<message>
  <source>Radius around a point, km</source>
  <translation>Radio alrededor de un punto, km</translation>
</message>
<message>
  <source>Needed only for points. Leave room for the largest town and its growth.</source>
  <translation>Solo hace falta para puntos. Deje espacio para la ciudad más grande y su crecimiento.</translation>
</message>
<message>
  <source>Years, such as 2000,2010,2020</source>
  <translation>Años, como 2000,2010,2020</translation>
</message>
<message>
  <source>The same for all towns.</source>
  <translation>Los mismos para todas las ciudades.</translation>
</message>
<message>
  <source>Population fields of the towns</source>
  <translation>Campos de población de las ciudades</translation>
</message>
<message>
  <source>One for each year, in the same order, or each with its year in its name.</source>
  <translation>Uno por año, en el mismo orden, o cada uno con su año en el nombre.</translation>
</message>
<message>
  <source>Folder for the towns</source>
  <translation>Carpeta para las ciudades</translation>
</message>
<message>
  <source>Table</source>
  <translation>Tabla</translation>
</message>
<message>
  <source>Report</source>
  <translation>Informe</translation>
</message>
<message>
  <source>Towns mapped</source>
  <translation>Ciudades cartografiadas</translation>
</message>
<message>
  <source>Towns that failed</source>
  <translation>Ciudades que fallaron</translation>
</message>
<message>
  <source>Map a city and its growth</source>
  <translation>Cartografiar una ciudad y su crecimiento</translation>
</message>
<message>
  <source>change detection,sprawl,expansion,time series</source>
  <translation>detección de cambios,dispersión urbana,expansión,serie temporal</translation>
</message>
<message>
  <source>Maps when land was built, from an outline and a list of years. The images are downloaded for you.</source>
  <translation>Cartografía cuándo se construyó el suelo, a partir de un contorno y una lista de años. Las imágenes se descargan automáticamente.</translation>
</message>
<message>
  <source>It fetches the clearest images of each year, maps them all together, and writes a map for each year, a report on growth, form and heat, and a QGIS project. One year gives one map. A year with too little clear imagery borrows images from neighbouring years, and the report says so.</source>
  <translation>Obtiene las imágenes más despejadas de cada año, las cartografía todas juntas y escribe un mapa por año, un informe sobre crecimiento, forma y calor, y un proyecto de QGIS. Un solo año da un solo mapa. Un año con muy pocas imágenes despejadas las toma prestadas de los años vecinos, y el informe lo indica.</translation>
</message>
<message>
  <source>With a folder of your own images it makes the same study, and needs no internet. You may then leave out the outline and the years.</source>
  <translation>Con una carpeta de imágenes propias hace el mismo estudio, sin necesidad de internet. En ese caso puede omitir el contorno y los años.</translation>
</message>
<message>
  <source>One or more from 1982 on, or a range such as 2015-2020. With your own images and no years: each year that has an image.</source>
  <translation>Uno o más desde 1982, o un intervalo como 2015-2020. Con imágenes propias y sin años: cada año que tenga una imagen.</translation>
</message>
<message>
  <source>Other maps to compare with</source>
  <translation>Otros mapas para comparar</translation>
</message>
<message>
  <source>A raster of years, such as WSF Evolution, or maps of 1 and 0 with a year in their names.</source>
  <translation>Un ráster de años, como WSF Evolution, o mapas de 1 y 0 con un año en el nombre.</translation>
</message>
<message>
  <source>Folder for the images and maps</source>
  <translation>Carpeta para las imágenes y los mapas</translation>
</message>
<message>
  <source>Keep one folder for each city.</source>
  <translation>Use una carpeta para cada ciudad.</translation>
</message>
<message>
  <source>Compare methods</source>
  <translation>Comparar métodos</translation>
</message>
<message>
  <source>agreement,rank,ensemble</source>
  <translation>concordancia,ranking,ensamble</translation>
</message>
<message>
  <source>Runs every method that the image and the samples allow, and the plain indices, side by side.</source>
  <translation>Ejecuta y compara todos los métodos que permiten la imagen y las muestras, y los índices simples.</translation>
</message>
<message>
  <source>Use it to choose a method, or to see how much the choice matters. With a reference it ranks them; pixels that were used as samples are left out of the assessment.</source>
  <translation>Úselo para elegir un método o para ver cuánto importa la elección. Con una referencia, los ordena; los píxeles usados como muestras se excluyen de la evaluación.</translation>
</message>
<message>
  <source>Agreement does not prove that a map is right: most methods make the same mistakes on bare soil.</source>
  <translation>La concordancia no demuestra que un mapa sea correcto: la mayoría de los métodos cometen los mismos errores en suelo desnudo.</translation>
</message>
<message>
  <source>If not set: the same as for the samples.</source>
  <translation>Si no se indica: igual que para las muestras.</translation>
</message>
<message>
  <source>Class field of the reference</source>
  <translation>Campo de clase de la referencia</translation>
</message>
<message>
  <source>Built-up classes of the reference</source>
  <translation>Clases de suelo construido de la referencia</translation>
</message>
<message>
  <source>Bare classes of the reference</source>
  <translation>Clases de suelo desnudo de la referencia</translation>
</message>
<message>
  <source>To show how much of them each method mistakes for built-up land. If not set: those named 'bare', 'soil' or 'sand'.</source>
  <translation>Para mostrar qué parte de ellas confunde cada método con suelo construido. Si no se indica: las llamadas bare, soil o sand.</translation>
</message>
<message>
  <source>For the methods that learn, and for DFPS.</source>
  <translation>Para los métodos que aprenden y para DFPS.</translation>
</message>
<message>
  <source>Agreement</source>
  <translation>Concordancia</translation>
</message>
<message>
  <source>How many of the methods call each pixel built-up.</source>
  <translation>Cuántos de los métodos clasifican cada píxel como construido.</translation>
</message>
<message>
  <source>It gets the map of each method.</source>
  <translation>Recibe el mapa de cada método.</translation>
</message>
<message>
  <source>One row for each method, with its area and accuracy.</source>
  <translation>Una fila por método, con su área y su exactitud.</translation>
</message>
<message>
  <source>Combine images</source>
  <translation>Combinar imágenes</translation>
</message>
<message>
  <source>composite,mosaic,median,greenest pixel,gap filling</source>
  <translation>compuesto,mosaico,mediana,píxel más verde,relleno de huecos</translation>
</message>
<message>
  <source>Makes one cloud-free stack from several dates or neighbouring scenes, for the published methods.</source>
  <translation>Crea una pila sin nubes a partir de varias fechas o escenas vecinas, para los métodos publicados.</translation>
</message>
<message>
  <source>It is on the first image's grid, extended to cover all the images. The automatic method does better if you give it the separate dates as further images.</source>
  <translation>Usa la cuadrícula de la primera imagen, ampliada para cubrir todas las imágenes. El método automático funciona mejor si le da las fechas por separado en 'Más imágenes'.</translation>
</message>
<message>
  <source>Rule</source>
  <translation>Regla</translation>
</message>
<message>
  <source>The greenest date keeps bare fields from being mistaken for built-up land. The first clear date makes a mosaic.</source>
  <translation>La fecha más verde evita que los campos desnudos se confundan con suelo construido. La primera fecha despejada crea un mosaico.</translation>
</message>
<message>
  <source>Median of each band</source>
  <translation>Mediana de cada banda</translation>
</message>
<message>
  <source>Greenest date</source>
  <translation>Fecha más verde</translation>
</message>
<message>
  <source>First clear date, in the order given</source>
  <translation>Primera fecha despejada, en el orden dado</translation>
</message>
<message>
  <source>Clear dates</source>
  <translation>Fechas despejadas</translation>
</message>
<message>
  <source>How many of the images are clear at each pixel.</source>
  <translation>Cuántas de las imágenes están despejadas en cada píxel.</translation>
</message>
<message>
  <source>Correct a map by hand</source>
  <translation>Corregir un mapa a mano</translation>
</message>
<message>
  <source>edit,fix,reclassify,polygons</source>
  <translation>editar,corregir,reclasificar,polígonos</translation>
</message>
<message>
  <source>Sets the class or the year inside your polygons, and changes nothing elsewhere.</source>
  <translation>Fija la clase o el año dentro de sus polígonos y no cambia nada fuera de ellos.</translation>
</message>
<message>
  <source>Use it for a quarry or a missed suburb. Samples are different: they change the whole map.</source>
  <translation>Úselo para una cantera o un barrio omitido. Las muestras son distintas: cambian todo el mapa.</translation>
</message>
<message>
  <source>Corrected map</source>
  <translation>Mapa corregido</translation>
</message>
<message>
  <source>A copy of the input, with the corrections.</source>
  <translation>Una copia de la entrada, con las correcciones.</translation>
</message>
<message>
  <source>Changed area, ha</source>
  <translation>Área modificada, ha</translation>
</message>
<message>
  <source>Download images</source>
  <translation>Descargar imágenes</translation>
</message>
<message>
  <source>online,search,catalogue</source>
  <translation>en línea,buscar,catálogo</translation>
</message>
<message>
  <source>Fetches the clearest Landsat or Sentinel-2 scenes of an area, as prepared, cloud-masked stacks.</source>
  <translation>Obtiene las escenas Landsat o Sentinel-2 más despejadas de un área, como pilas preparadas y con las nubes enmascaradas.</translation>
</message>
<message>
  <source>It reads only the area's part of each scene, and chooses scenes from different seasons. The table says what was chosen, what was not, and why.</source>
  <translation>Lee solo la parte de cada escena que corresponde al área y elige escenas de distintas estaciones. La tabla indica qué se eligió, qué no y por qué.</translation>
</message>
<message>
  <source>First day</source>
  <translation>Primer día</translation>
</message>
<message>
  <source>As YYYY-MM-DD, or a year.</source>
  <translation>Como AAAA-MM-DD, o un año.</translation>
</message>
<message>
  <source>Last day</source>
  <translation>Último día</translation>
</message>
<message>
  <source>As YYYY-MM-DD, or a year. If not set: today.</source>
  <translation>Como AAAA-MM-DD, o un año. Si no se indica: hoy.</translation>
</message>
<message>
  <source>Folder for the images</source>
  <translation>Carpeta para las imágenes</translation>
</message>
<message>
  <source>It gets one stack for each scene.</source>
  <translation>Recibe una pila por escena.</translation>
</message>
<message>
  <source>One row for each scene that was found.</source>
  <translation>Una fila por cada escena encontrada.</translation>
</message>
<message>
  <source>Images</source>
  <translation>Imágenes</translation>
</message>
<message>
  <source>Measure urban form</source>
  <translation>Medir la forma urbana</translation>
</message>
<message>
  <source>sprawl,infill,leapfrog,compactness,entropy,urban extent</source>
  <translation>dispersión urbana,relleno,a saltos,compacidad,entropía,mancha urbana</translation>
</message>
<message>
  <source>Finds the city's extent in each year, and whether it grew by infill, extension or leapfrog.</source>
  <translation>Halla la mancha urbana de cada año y si la ciudad creció por relleno, por extensión o a saltos.</translation>
</message>
<message>
  <source>It follows the Atlas of Urban Expansion, and also gives compactness, density by distance, growth by direction and entropy. The map must hold the whole city, with open land around it.</source>
  <translation>Sigue el Atlas of Urban Expansion y da además la compacidad, la densidad según la distancia, el crecimiento según la dirección y la entropía. El mapa debe contener toda la ciudad, con suelo no construido a su alrededor.</translation>
</message>
<message>
  <source>City centre</source>
  <translation>Centro de la ciudad</translation>
</message>
<message>
  <source>Years</source>
  <translation>Años</translation>
</message>
<message>
  <source>Such as 1990,2005,2020. If not set: all the years of the raster.</source>
  <translation>Como 1990,2005,2020. Si no se indica: todos los años del ráster.</translation>
</message>
<message>
  <source>It selects the city to measure, and is the centre of the distance rings. If not set: the largest town.</source>
  <translation>Selecciona la ciudad que se mide y es el centro de los anillos de distancia. Si no se indica: la ciudad más grande.</translation>
</message>
<message>
  <source>Kinds of growth</source>
  <translation>Tipos de crecimiento</translation>
</message>
<message>
  <source>0 open, 1 built before, 2 infill, 3 extension, 4 leapfrog, 5 inclusion, 6 new outside the city.</source>
  <translation>0 no construido, 1 construido antes, 2 relleno, 3 extensión, 4 a saltos, 5 inclusión, 6 nuevo fuera de la ciudad.</translation>
</message>
<message>
  <source>Urban extent</source>
  <translation>Mancha urbana</translation>
</message>
<message>
  <source>The city's outline in each year.</source>
  <translation>El contorno de la ciudad en cada año.</translation>
</message>
<message>
  <source>One row for each zone and period.</source>
  <translation>Una fila por zona y periodo.</translation>
</message>
<message>
  <source>Infill</source>
  <translation>Relleno</translation>
</message>
<message>
  <source>Extension</source>
  <translation>Extensión</translation>
</message>
<message>
  <source>Leapfrog</source>
  <translation>A saltos</translation>
</message>
<message>
  <source>Inclusion</source>
  <translation>Inclusión</translation>
</message>
<message>
  <source>Extent, ha</source>
  <translation>Mancha urbana, ha</translation>
</message>
<message>
  <source>Saturation</source>
  <translation>Saturación</translation>
</message>
<message>
  <source>Openness</source>
  <translation>Apertura</translation>
</message>
<message>
  <source>Proximity</source>
  <translation>Proximidad</translation>
</message>
<message>
  <source>Cohesion</source>
  <translation>Cohesión</translation>
</message>
<message>
  <source>Entropy</source>
  <translation>Entropía</translation>
</message>
<message>
  <source>Measure urban growth</source>
  <translation>Medir el crecimiento urbano</translation>
</message>
<message>
  <source>Finds when land was first built-up, how fast the town grew, and whether by infill, extension or leapfrog.</source>
  <translation>Determina cuándo se construyó el suelo por primera vez, a qué ritmo creció la ciudad y si fue por relleno, por extensión o a saltos.</translation>
</message>
<message>
  <source>Give maps of two or more dates, made by one method from images from the same season. They may be on different grids. Only pixels with data at every date count, so clouds and gaps are never counted as change.</source>
  <translation>Indique mapas de dos o más fechas, hechos con un mismo método a partir de imágenes de la misma estación. Pueden tener cuadrículas distintas. Solo cuentan los píxeles con datos en todas las fechas, así que las nubes y los huecos nunca se cuentan como cambio.</translation>
</message>
<message>
  <source>Prefer it for ready-made maps, or for those of a published method. Each map's errors show up as change, so if you have the images, 'Map a city and its growth' makes far fewer errors.</source>
  <translation>Prefiéralo para mapas ya hechos o los de un método publicado. Los errores de cada mapa aparecen como cambio, así que, si tiene las imágenes, 'Cartografiar una ciudad y su crecimiento' comete muchos menos errores.</translation>
</message>
<message>
  <source>Built-up maps</source>
  <translation>Mapas de suelo construido</translation>
</message>
<message>
  <source>Two or more maps in any order, a file with a band for each year, or one raster of the year first built-up.</source>
  <translation>Dos o más mapas en cualquier orden, un archivo con una banda por año, o un ráster del año de primera construcción.</translation>
</message>
<message>
  <source>One for each map, in the same order, separated by commas. For a raster of years: the years to measure. If not set: from the maps.</source>
  <translation>Uno por mapa, en el mismo orden, separados por comas. Para un ráster de años: los años que se miden. Si no se indica: se toman de los mapas.</translation>
</message>
<message>
  <source>Measure the heat island</source>
  <translation>Medir la isla de calor</translation>
</message>
<message>
  <source>temperature,thermal,heat island</source>
  <translation>temperatura,térmico,isla de calor</translation>
</message>
<message>
  <source>Maps the surface temperature, and measures how much warmer the town is than the land around it.</source>
  <translation>Cartografía la temperatura superficial y mide cuánto más cálida es la ciudad que su entorno.</translation>
</message>
<message>
  <source>Give Landsat images with their thermal band, or rasters of temperature, ideally several from the hot season. With a raster of years, and images of its first year too, it tells how much the new land warmed.</source>
  <translation>Indique imágenes Landsat con su banda térmica, o rásteres de temperatura, a ser posible varios de la estación cálida. Con un ráster de años, y también imágenes de su primer año, indica cuánto se calentó el suelo nuevo.</translation>
</message>
<message>
  <source>Year</source>
  <translation>Año</translation>
</message>
<message>
  <source>Images within two years of it are used. If not set: the map's last year.</source>
  <translation>Se usan las imágenes de hasta dos años antes o después. Si no se indica: el último año del mapa.</translation>
</message>
<message>
  <source>Months</source>
  <translation>Meses</translation>
</message>
<message>
  <source>Such as 6-8. If not set: all.</source>
  <translation>Como 6-8. Si no se indica: todos.</translation>
</message>
<message>
  <source>Surface temperature</source>
  <translation>Temperatura superficial</translation>
</message>
<message>
  <source>The mean of the dates, in degrees Celsius.</source>
  <translation>La media de las fechas, en grados Celsius.</translation>
</message>
<message>
  <source>One row for each date, and one for each zone.</source>
  <translation>Una fila por fecha y otra por zona.</translation>
</message>
<message>
  <source>Heat island, K</source>
  <translation>Isla de calor, K</translation>
</message>
<message>
  <source>Warming of the new land, K</source>
  <translation>Calentamiento del suelo nuevo, K</translation>
</message>
<message>
  <source>Correlation with {index}</source>
  <translation>Correlación con {index}</translation>
</message>
<message>
  <source>Spectral indices</source>
  <translation>Índices espectrales</translation>
</message>
<message>
  <source>tasseled cap,vegetation,water</source>
  <translation>tasseled cap,vegetación,agua</translation>
</message>
<message>
  <source>Computes built-up, vegetation and water indices from calibrated bands.</source>
  <translation>Calcula índices de suelo construido, vegetación y agua a partir de bandas calibradas.</translation>
</message>
<message>
  <source>An index alone mistakes bare soil, and often water, for built-up land. To make a map of one, follow this with 'Threshold a score'. BU with DFPS is the method of He and others (2010).</source>
  <translation>Un índice por sí solo confunde el suelo desnudo, y a menudo el agua, con suelo construido. Para obtener un mapa a partir de uno, use después 'Aplicar umbral a una puntuación'. BU con DFPS es el método de He y otros (2010).</translation>
</message>
<message>
  <source>Indices</source>
  <translation>Índices</translation>
</message>
<message>
  <source>The indices to compute, by name. EBBI needs a thermal band.</source>
  <translation>Los índices que se calculan, por nombre. EBBI necesita una banda térmica.</translation>
</message>
<message>
  <source>One named band for each index.</source>
  <translation>Una banda con nombre por cada índice.</translation>
</message>
<message>
  <source>Ready-made models</source>
  <translation>Modelos listos para usar</translation>
</message>
<message>
  <source>From a download to a map with its accuracy</source>
  <translation>De una descarga a un mapa con su exactitud</translation>
</message>
<message>
  <source>Maps a download automatically, and assesses the map against your reference.</source>
  <translation>Cartografía una descarga automáticamente y evalúa el mapa con su referencia.</translation>
</message>
<message>
  <source>Use it when you have reference data already. Otherwise make the map first, and draw points from it.</source>
  <translation>Úselo si ya tiene datos de referencia. Si no, cree primero el mapa y genere puntos a partir de él.</translation>
</message>
<message>
  <source>Reference</source>
  <translation>Referencia</translation>
</message>
<message>
  <source>Points or polygons whose true class is known.</source>
  <translation>Puntos o polígonos cuya clase real se conoce.</translation>
</message>
<message>
  <source>Download</source>
  <translation>Descarga</translation>
</message>
<message>
  <source>Built-up map</source>
  <translation>Mapa de suelo construido</translation>
</message>
<message>
  <source>From two downloads to urban growth</source>
  <translation>De dos descargas al crecimiento urbano</translation>
</message>
<message>
  <source>Maps the growth between two downloads automatically.</source>
  <translation>Cartografía automáticamente el crecimiento entre dos descargas.</translation>
</message>
<message>
  <source>Prefer it for a first look with only two images. For a study, use 'Map a city and its growth'.</source>
  <translation>Prefiéralo para un primer vistazo con solo dos imágenes. Para un estudio, use 'Cartografiar una ciudad y su crecimiento'.</translation>
</message>
<message>
  <source>Choose images from the same season with little cloud, ten or more years apart if you can.</source>
  <translation>Elija imágenes de la misma estación y con pocas nubes, separadas diez años o más si es posible.</translation>
</message>
<message>
  <source>The two years, separated by a comma. If not set: from the downloads.</source>
  <translation>Los dos años, separados por una coma. Si no se indica: se toman de las descargas.</translation>
</message>
<message>
  <source>Earlier download</source>
  <translation>Descarga de fecha anterior</translation>
</message>
<message>
  <source>Later download</source>
  <translation>Descarga de fecha posterior</translation>
</message>
<message>
  <source>Year first built-up</source>
  <translation>Primer año como suelo construido</translation>
</message>
<message>
  <source>support vector machine,supervised,variogram</source>
  <translation>máquina de vectores de soporte,supervisado,variograma</translation>
</message>
<message>
  <source>Learns what built-up land looks like, in colour and texture, from samples of built-up land alone.</source>
  <translation>Aprende cómo es el suelo construido, en color y textura, solo con muestras de suelo construido.</translation>
</message>
<message>
  <source>Choose it where bare soil confuses the indices, and you can mark some hundreds of built-up pixels of every kind. It needs the Python package scikit-learn.</source>
  <translation>Elíjalo donde el suelo desnudo confunda a los índices y pueda marcar unos cientos de píxeles construidos de todo tipo. Necesita el paquete de Python scikit-learn.</translation>
</message>
<message>
  <source>It misses any kind of built-up land that is not in the samples. By design it also misses about a tenth of the pixels that look like the samples.</source>
  <translation>Omite cualquier tipo de suelo construido que no esté en las muestras. Por diseño, omite también cerca de una décima parte de los píxeles que se parecen a las muestras.</translation>
</message>
<message>
  <source>Points or polygons on built-up land: centre, suburbs and industry.</source>
  <translation>Puntos o polígonos sobre suelo construido: centro, periferia e industria.</translation>
</message>
<message>
  <source>None, the bands alone</source>
  <translation>Ninguna, solo las bandas</translation>
</message>
<message>
  <source>Nu</source>
  <translation>Nu</translation>
</message>
<message>
  <source>The share of the samples that may fall outside the class.</source>
  <translation>La proporción de las muestras que puede quedar fuera de la clase.</translation>
</message>
<message>
  <source>Gamma</source>
  <translation>Gamma</translation>
</message>
<message>
  <source>Higher values fit the samples more tightly. If not set: from the spread of the samples.</source>
  <translation>Los valores más altos se ciñen más a las muestras. Si no se indica: según la dispersión de las muestras.</translation>
</message>
<message>
  <source>tasseled cap,principal component</source>
  <translation>tasseled cap,componente principal</translation>
</message>
<message>
  <source>Thresholds the second principal component of three indices and the tasseled cap, and removes water.</source>
  <translation>Aplica un umbral al segundo componente principal de tres índices y el tasseled cap, y elimina el agua.</translation>
</message>
<message>
  <source>Choose it for a scene in which town, vegetation, water and bare land are all well represented.</source>
  <translation>Elíjalo para una escena en la que estén bien representados la zona urbana, la vegetación, el agua y el suelo desnudo.</translation>
</message>
<message>
  <source>The component depends on what the scene holds, so maps of two scenes are not comparable, and in a dry scene, or one with mostly one land cover, it may show something other than built-up land. Setting an area for statistics helps.</source>
  <translation>El componente depende de lo que contiene la escena, así que los mapas de dos escenas no son comparables; en una escena seca, o dominada por una sola cobertura, puede mostrar algo distinto del suelo construido. Conviene indicar un área para las estadísticas.</translation>
</message>
<message>
  <source>Matrix</source>
  <translation>Matriz</translation>
</message>
<message>
  <source>The paper recommends covariance. With correlation, bare land is removed by its index, BAI.</source>
  <translation>El artículo recomienda la covarianza. Con la correlación, el suelo desnudo se elimina mediante su índice, BAI.</translation>
</message>
<message>
  <source>Covariance (CovPC2)</source>
  <translation>Covarianza (CovPC2)</translation>
</message>
<message>
  <source>Correlation (CorPC2)</source>
  <translation>Correlación (CorPC2)</translation>
</message>
<message>
  <source>Component</source>
  <translation>Componente</translation>
</message>
<message>
  <source>From 1 to 6. If not set: PC2, or PC1 if that shows the contrast.</source>
  <translation>De 1 a 6. Si no se indica: PC2, o PC1 si es el que muestra el contraste.</translation>
</message>
<message>
  <source>Bare land where BAI is above</source>
  <translation>Suelo desnudo donde el BAI supera</translation>
</message>
<message>
  <source>If not set, it is found from samples that include bare land, or from the image.</source>
  <translation>Si no se indica, se obtiene de muestras que incluyan suelo desnudo, o de la imagen.</translation>
</message>
<message>
  <source>For DFPS, the progressive search and the bare land threshold.</source>
  <translation>Para DFPS, la búsqueda progresiva y el umbral de suelo desnudo.</translation>
</message>
<message>
  <source>1 is land whose bare land index, BAI, is above its threshold.</source>
  <translation>1 es el suelo cuyo índice de suelo desnudo, BAI, supera su umbral.</translation>
</message>
<message>
  <source>Bare land</source>
  <translation>Suelo desnudo</translation>
</message>
<message>
  <source>Prepare a download</source>
  <translation>Preparar una descarga</translation>
</message>
<message>
  <source>calibrate,reflectance,temperature,cloud mask,MTL,USGS</source>
  <translation>calibrar,reflectancia,temperatura,máscara de nubes,MTL,USGS</translation>
</message>
<message>
  <source>Turns a Landsat, Sentinel-2 or HLS download into one calibrated, cloud-masked raster.</source>
  <translation>Convierte una descarga de Landsat, Sentinel-2 o HLS en un solo ráster calibrado y sin nubes.</translation>
</message>
<message>
  <source>The methods read a download directly, so use this to look at an image, to draw samples on it, or to keep a small clip of it.</source>
  <translation>Los métodos leen las descargas directamente; use esto para ver una imagen, dibujar muestras sobre ella o guardar un recorte pequeño.</translation>
</message>
<message>
  <source>Make a print map</source>
  <translation>Crear un mapa para imprimir</translation>
</message>
<message>
  <source>layout,print,publish,figure</source>
  <translation>composición,imprimir,publicar,figura</translation>
</message>
<message>
  <source>Makes a map for print of any of our results, as PDF or as PNG at 300 dpi.</source>
  <translation>Crea un mapa para imprimir de cualquiera de nuestros resultados, en PDF o en PNG a 300 ppp.</translation>
</message>
<message>
  <source>It has a title, a legend, a scale bar, a north arrow, the key figures and the imagery's credit. Save the project too if you want to go on editing the layout.</source>
  <translation>Lleva título, leyenda, barra de escala, flecha del norte, las cifras clave y los créditos de las imágenes. Guarde también el proyecto si quiere seguir editando la composición.</translation>
</message>
<message>
  <source>One map</source>
  <translation>Un mapa</translation>
</message>
<message>
  <source>A panel for each year</source>
  <translation>Un panel por año</translation>
</message>
<message>
  <source>Result</source>
  <translation>Resultado</translation>
</message>
<message>
  <source>A map, a raster of years, or a map of form or heat.</source>
  <translation>Un mapa, un ráster de años o un mapa de forma o de calor.</translation>
</message>
<message>
  <source>Paper</source>
  <translation>Papel</translation>
</message>
<message>
  <source>Portrait or landscape is chosen to fit the city.</source>
  <translation>La orientación vertical u horizontal se elige según la ciudad.</translation>
</message>
<message>
  <source>Backdrop</source>
  <translation>Fondo</translation>
</message>
<message>
  <source>It is drawn pale. If not set: the picture in the city's folder.</source>
  <translation>Se dibuja atenuado. Si no se indica: la imagen de la carpeta de la ciudad.</translation>
</message>
<message>
  <source>Layout</source>
  <translation>Composición</translation>
</message>
<message>
  <source>A raster of years can have a panel for each year, up to twelve.</source>
  <translation>Un ráster de años puede tener un panel por año, hasta doce.</translation>
</message>
<message>
  <source>Print map</source>
  <translation>Mapa para imprimir</translation>
</message>
<message>
  <source>A .pdf or a .png file.</source>
  <translation>Un archivo .pdf o .png.</translation>
</message>
<message>
  <source>QGIS project</source>
  <translation>Proyecto de QGIS</translation>
</message>
<message>
  <source>It holds the layout, for further editing.</source>
  <translation>Contiene la composición, para seguir editándola.</translation>
</message>
<message>
  <source>{path} must end in {endings}.</source>
  <translation>{path} debe terminar en {endings}.</translation>
</message>
<message>
  <source>Draw reference points</source>
  <translation>Generar puntos de referencia</translation>
</message>
<message>
  <source>sample,stratified random,validation,ground truth</source>
  <translation>muestra,aleatorio estratificado,validación,verdad terreno</translation>
</message>
<message>
  <source>Draws random points from both classes of a map, for you to label.</source>
  <translation>Genera puntos aleatorios en ambas clases de un mapa para que usted los etiquete.</translation>
</message>
<message>
  <source>The quickest way to label is the panel 'Label reference points', in the toolbar, which also draws the points. You can also fill in the field 'reference' yourself, with the map hidden. Then run 'Assess accuracy' with these points as the reference.</source>
  <translation>Lo más rápido para etiquetar es el panel 'Etiquetar puntos de referencia', en la barra de herramientas, que también genera los puntos. También puede rellenar usted el campo 'reference', con el mapa oculto. Después ejecute 'Evaluar la exactitud' con estos puntos como referencia.</translation>
</message>
<message>
  <source>From a raster of the year first built-up, it draws points in new land, the land beside it, land built before, and all other land. Label them from imagery of the first and the last year.</source>
  <translation>A partir de un ráster del primer año como suelo construido, genera puntos en el suelo nuevo, en el contiguo a él, en el construido antes y en todo el resto. Etiquételos con imágenes del primer y del último año.</translation>
</message>
<message>
  <source>Do not move or delete points: the confidence intervals are valid only if the points stay random.</source>
  <translation>No mueva ni elimine puntos: los intervalos de confianza solo son válidos si los puntos siguen siendo aleatorios.</translation>
</message>
<message>
  <source>Proportional to area</source>
  <translation>Proporcional al área</translation>
</message>
<message>
  <source>Equal</source>
  <translation>Igual</translation>
</message>
<message>
  <source>Proportional, with a minimum for each class</source>
  <translation>Proporcional, con un mínimo por clase</translation>
</message>
<message>
  <source>Number of points</source>
  <translation>Número de puntos</translation>
</message>
<message>
  <source>Four times as many points make the confidence interval half as wide.</source>
  <translation>Con el cuádruple de puntos, el intervalo de confianza se reduce a la mitad.</translation>
</message>
<message>
  <source>Allocation</source>
  <translation>Asignación</translation>
</message>
<message>
  <source>How the points are shared between the classes. A small class needs a minimum.</source>
  <translation>Cómo se reparten los puntos entre las clases. Una clase pequeña necesita un mínimo.</translation>
</message>
<message>
  <source>Minimum for each class</source>
  <translation>Mínimo por clase</translation>
</message>
<message>
  <source>It is at most half of the points, or for growth a tenth.</source>
  <translation>Es como máximo la mitad de los puntos o, para el crecimiento, una décima parte.</translation>
</message>
<message>
  <source>Target standard error</source>
  <translation>Error estándar deseado</translation>
</message>
<message>
  <source>The standard error of overall accuracy, such as 0.02. If set, it decides the number of points.</source>
  <translation>El error estándar de la exactitud global, como 0.02. Si se indica, determina el número de puntos.</translation>
</message>
<message>
  <source>Expected user's accuracy</source>
  <translation>Exactitud del usuario esperada</translation>
</message>
<message>
  <source>A guess from 0.5 to 0.99, used with the target standard error.</source>
  <translation>Un valor supuesto de 0.5 a 0.99, que se usa con el error estándar deseado.</translation>
</message>
<message>
  <source>Random seed</source>
  <translation>Semilla aleatoria</translation>
</message>
<message>
  <source>The same seed draws the same points.</source>
  <translation>La misma semilla genera los mismos puntos.</translation>
</message>
<message>
  <source>Stratum beside new land, metres</source>
  <translation>Estrato junto al suelo nuevo, metros</translation>
</message>
<message>
  <source>Most missed growth lies there, so points in it narrow the interval. 0 leaves it out.</source>
  <translation>Ahí está la mayor parte del crecimiento omitido, así que sus puntos estrechan el intervalo. Con 0 no se usa.</translation>
</message>
<message>
  <source>Existing points to extend</source>
  <translation>Puntos existentes que ampliar</translation>
</message>
<message>
  <source>A set that was drawn earlier, with its .strata.tif beside it. The output has these points with their labels, and the new points.</source>
  <translation>Un conjunto generado antes, con su .strata.tif al lado. La salida tiene estos puntos con sus etiquetas, y los puntos nuevos.</translation>
</message>
<message>
  <source>Reference points</source>
  <translation>Puntos de referencia</translation>
</message>
<message>
  <source>With an empty reference field; 1 means built-up.</source>
  <translation>Con un campo de referencia vacío; 1 significa construido.</translation>
</message>
<message>
  <source>Stack band files</source>
  <translation>Apilar archivos de bandas</translation>
</message>
<message>
  <source>merge,combine,bands,layer stack,Sentinel-2</source>
  <translation>unir,combinar,bandas,apilar capas,Sentinel-2</translation>
</message>
<message>
  <source>Combines separate band files into one raster that every method reads.</source>
  <translation>Combina archivos de bandas separados en un solo ráster que todos los métodos pueden leer.</translation>
</message>
<message>
  <source>Use it for bands whose names do not tell which is which. They may be on different grids, and are aligned to the finest. Values that cannot be calibrated are kept, and marked as uncalibrated.</source>
  <translation>Úselo con bandas cuyos nombres no indican cuál es cuál. Pueden tener cuadrículas distintas, y se alinean con la más fina. Los valores que no se pueden calibrar se conservan y se marcan como no calibrados.</translation>
</message>
<message>
  <source>Second thermal</source>
  <translation>Infrarrojo térmico 2</translation>
</message>
<message>
  <source>Panchromatic</source>
  <translation>Pancromática</translation>
</message>
<message>
  <source>A single-band raster; leave it empty if you do not have the band.</source>
  <translation>Un ráster monobanda; déjelo vacío si no tiene la banda.</translation>
</message>
<message>
  <source>Quality band</source>
  <translation>Banda de calidad</translation>
</message>
<message>
  <source>QA_PIXEL, pixel_qa, Fmask or SCL, to mask clouds. If not set: the one beside the bands, if any.</source>
  <translation>QA_PIXEL, pixel_qa, Fmask o SCL, para enmascarar nubes. Si no se indica: la que haya junto a las bandas.</translation>
</message>
<message>
  <source>Start here</source>
  <translation>Empiece aquí</translation>
</message>
<message>
  <source>Get and prepare images</source>
  <translation>Obtener y preparar imágenes</translation>
</message>
<message>
  <source>Map your own images</source>
  <translation>Cartografiar sus propias imágenes</translation>
</message>
<message>
  <source>Map by a published method</source>
  <translation>Cartografiar con un método publicado</translation>
</message>
<message>
  <source>Measure accuracy and growth</source>
  <translation>Medir exactitud y crecimiento</translation>
</message>
<message>
  <source>Study and publish</source>
  <translation>Estudiar y publicar</translation>
</message>
<message>
  <source>built-up,urban</source>
  <translation>construido,urbano</translation>
</message>
<message>
  <source>Cancelled; no unfinished file is left.</source>
  <translation>Cancelado; no queda ningún archivo incompleto.</translation>
</message>
<message>
  <source>Blue</source>
  <translation>Azul</translation>
</message>
<message>
  <source>Green</source>
  <translation>Verde</translation>
</message>
<message>
  <source>Red</source>
  <translation>Rojo</translation>
</message>
<message>
  <source>Near infrared</source>
  <translation>Infrarrojo cercano</translation>
</message>
<message>
  <source>Shortwave infrared 1</source>
  <translation>Infrarrojo de onda corta 1</translation>
</message>
<message>
  <source>Shortwave infrared 2</source>
  <translation>Infrarrojo de onda corta 2</translation>
</message>
<message>
  <source>Thermal</source>
  <translation>Infrarrojo térmico</translation>
</message>
<message>
  <source>Image, or any file of a download</source>
  <translation>Imagen, o cualquier archivo de una descarga</translation>
</message>
<message>
  <source>A multi-band raster, or a Landsat, Sentinel-2 or HLS download given as any of its files, its folder or its archive. A download is calibrated and cloud-masked as it is read.</source>
  <translation>Un ráster multibanda, o una descarga de Landsat, Sentinel-2 o HLS indicada por cualquiera de sus archivos, su carpeta o su archivo comprimido. La descarga se calibra y se enmascaran sus nubes al leerla.</translation>
</message>
<message>
  <source>Downloads or multi-band rasters, of any sensors and on any grids.</source>
  <translation>Descargas o rásteres multibanda, de cualquier sensor y en cualquier cuadrícula.</translation>
</message>
<message>
  <source>Or a folder of images</source>
  <translation>O una carpeta de imágenes</translation>
</message>
<message>
  <source>Every download and multi-band raster in it and its sub-folders.</source>
  <translation>Todas las descargas y rásteres multibanda de la carpeta y sus subcarpetas.</translation>
</message>
<message>
  <source>Dates of the images</source>
  <translation>Fechas de las imágenes</translation>
</message>
<message>
  <source>One for each image, as YYYY-MM-DD or a year, separated by commas. If not set: from the images.</source>
  <translation>Una por imagen, como AAAA-MM-DD o un año, separadas por comas. Si no se indican: las de las imágenes.</translation>
</message>
<message>
  <source>Area of interest</source>
  <translation>Área de interés</translation>
</message>
<message>
  <source>Polygons in any CRS. The output is cropped to them, and has no data outside them.</source>
  <translation>Polígonos en cualquier SRC. La salida se recorta a ellos y no tiene datos fuera.</translation>
</message>
<message>
  <source>Area for statistics</source>
  <translation>Área para las estadísticas</translation>
</message>
<message>
  <source>Polygons in which thresholds and components are fitted. They should include built-up land, vegetation and water.</source>
  <translation>Polígonos en los que se ajustan los umbrales y los componentes. Deben incluir suelo construido, vegetación y agua.</translation>
</message>
<message>
  <source>Sensor</source>
  <translation>Sensor</translation>
</message>
<message>
  <source>Set it for a raster whose band names do not identify the sensor. A product's own metadata is always followed.</source>
  <translation>Indíquelo para un ráster cuyos nombres de banda no identifican el sensor. Siempre se siguen los metadatos propios de un producto.</translation>
</message>
<message>
  <source>Detect</source>
  <translation>Detectar</translation>
</message>
<message>
  <source>Units</source>
  <translation>Unidades</translation>
</message>
<message>
  <source>What the stored values are. The log says what was detected, and why.</source>
  <translation>Qué son los valores almacenados. El registro indica qué se detectó y por qué.</translation>
</message>
<message>
  <source>Cloud</source>
  <translation>Nube</translation>
</message>
<message>
  <source>Dilated cloud</source>
  <translation>Nube dilatada</translation>
</message>
<message>
  <source>Cirrus</source>
  <translation>Cirro</translation>
</message>
<message>
  <source>Cloud shadow</source>
  <translation>Sombra de nube</translation>
</message>
<message>
  <source>Snow</source>
  <translation>Nieve</translation>
</message>
<message>
  <source>Quality flags to mask</source>
  <translation>Indicadores de calidad a enmascarar</translation>
</message>
<message>
  <source>Bright roofs are sometimes flagged as cloud; untick a flag if roofs are missing from the result.</source>
  <translation>Los tejados brillantes se marcan a veces como nube; desmarque un indicador si faltan tejados en el resultado.</translation>
</message>
<message>
  <source>Mask clouds</source>
  <translation>Enmascarar nubes</translation>
</message>
<message>
  <source>Set cloudy pixels to no data, if the image has a quality band.</source>
  <translation>Deja sin datos los píxeles nublados, si la imagen tiene banda de calidad.</translation>
</message>
<message>
  <source>Dark-object subtraction</source>
  <translation>Sustracción de objeto oscuro</translation>
</message>
<message>
  <source>Remove haze from a Level-1 image, so that each band's darkest pixels reflect 1%.</source>
  <translation>Elimina la bruma de una imagen de Nivel 1, de modo que los píxeles más oscuros de cada banda reflejen el 1%.</translation>
</message>
<message>
  <source>A band number that overrides detection, in a multi-band raster.</source>
  <translation>Un número de banda que prevalece sobre la detección, en un ráster multibanda.</translation>
</message>
<message>
  <source>{role} band</source>
  <translation>Banda: {role}</translation>
</message>
<message>
  <source>Samples</source>
  <translation>Muestras</translation>
</message>
<message>
  <source>Class field</source>
  <translation>Campo de clase</translation>
</message>
<message>
  <source>The field with each feature's class. Without it every feature is built-up.</source>
  <translation>El campo con la clase de cada objeto. Sin él, todos los objetos son suelo construido.</translation>
</message>
<message>
  <source>Built-up classes</source>
  <translation>Clases de suelo construido</translation>
</message>
<message>
  <source>The values that mean built-up, separated by commas. Letter case does not matter. If not set: 1.</source>
  <translation>Los valores que significan construido, separados por comas. No se distinguen mayúsculas y minúsculas. Si no se indica: 1.</translation>
</message>
<message>
  <source>Classes to ignore</source>
  <translation>Clases a ignorar</translation>
</message>
<message>
  <source>Values to leave out, such as cloud, separated by commas.</source>
  <translation>Valores que se excluyen, como nube, separados por comas.</translation>
</message>
<message>
  <source>Threshold</source>
  <translation>Umbral</translation>
</message>
<message>
  <source>How the threshold is chosen. Automatic uses the method's own rule. DFPS needs built-up polygons as samples, and the progressive search needs samples of built-up and of other land.</source>
  <translation>Cómo se elige el umbral. 'Automático' usa la regla propia del método. DFPS necesita polígonos de suelo construido como muestras, y la búsqueda progresiva, muestras de suelo construido y de otro suelo.</translation>
</message>
<message>
  <source>Fixed threshold</source>
  <translation>Umbral fijo</translation>
</message>
<message>
  <source>With a fixed threshold, built-up is where the score is above this.</source>
  <translation>Con un umbral fijo, es suelo construido donde la puntuación supera este valor.</translation>
</message>
<message>
  <source>DFPS frame, pixels</source>
  <translation>Marco de DFPS, píxeles</translation>
</message>
<message>
  <source>The width of the frame that is made around each polygon.</source>
  <translation>El ancho del marco que se crea alrededor de cada polígono.</translation>
</message>
<message>
  <source>As published</source>
  <translation>Según lo publicado</translation>
</message>
<message>
  <source>Follow the paper exactly. When off, the method is adapted to the image, and the log says how.</source>
  <translation>Sigue el artículo al pie de la letra. Si se desactiva, el método se adapta a la imagen y el registro indica cómo.</translation>
</message>
<message>
  <source>Sharpen to 15 m</source>
  <translation>Refinar a 15 m</translation>
</message>
<message>
  <source>Add the detail of the panchromatic band, which ETM+ and OLI have at Level-1.</source>
  <translation>Añade el detalle de la banda pancromática, que ETM+ y OLI tienen en el Nivel 1.</translation>
</message>
<message>
  <source>Name of the city</source>
  <translation>Nombre de la ciudad</translation>
</message>
<message>
  <source>It is the title of the report or the map.</source>
  <translation>Es el título del informe o del mapa.</translation>
</message>
<message>
  <source>1 is built-up and 0 other land; or a raster of the year first built-up.</source>
  <translation>1 es construido y 0 otro suelo; o un ráster del año de primera construcción.</translation>
</message>
<message>
  <source>For a raster with a band for each year. If not set: the first.</source>
  <translation>Para un ráster con una banda por año. Si no se indica: la primera.</translation>
</message>
<message>
  <source>Reference raster</source>
  <translation>Ráster de referencia</translation>
</message>
<message>
  <source>True classes on any grid, in place of features.</source>
  <translation>Clases reales en cualquier cuadrícula, en lugar de objetos vectoriales.</translation>
</message>
<message>
  <source>Band of the reference raster</source>
  <translation>Banda del ráster de referencia</translation>
</message>
<message>
  <source>One HTML file with the pictures, figures and settings.</source>
  <translation>Un solo archivo HTML con las ilustraciones, las cifras y la configuración.</translation>
</message>
<message>
  <source>All files</source>
  <translation>Todos los archivos</translation>
</message>
<message>
  <source>Its metadata, any band file, its folder, or a .tar, .tar.gz or .zip archive.</source>
  <translation>Sus metadatos, cualquier archivo de banda, su carpeta, o un archivo .tar, .tar.gz o .zip.</translation>
</message>
<message>
  <source>Prepared stack</source>
  <translation>Pila de bandas preparada</translation>
</message>
<message>
  <source>Named bands: reflectance from blue to SWIR2, then temperature in kelvin.</source>
  <translation>Bandas con nombre: reflectancia del azul al SWIR2 y luego temperatura en kelvin.</translation>
</message>
<message>
  <source>The results go to a temporary folder, which QGIS deletes; move the folder to keep them.</source>
  <translation>Los resultados van a una carpeta temporal, que QGIS borra; mueva la carpeta para conservarlos.</translation>
</message>
<message>
  <source>Dask scheduler</source>
  <translation>Planificador de Dask</translation>
</message>
<message>
  <source>The address of a cluster on a trusted network, whose workers see the same folders. If not set, the work runs on this computer.</source>
  <translation>La dirección de un clúster en una red de confianza, cuyos nodos de trabajo vean las mismas carpetas. Si no se indica, el trabajo se ejecuta en este equipo.</translation>
</message>
<message>
  <source>It needs the internet, and no account. The bounds of your area and the dates are sent to the catalogue, by default Microsoft's Planetary Computer. A second run into the same folder fetches only what is missing.</source>
  <translation>Necesita internet, pero ninguna cuenta. Los límites de su área y las fechas se envían al catálogo, por defecto Planetary Computer de Microsoft. Una segunda ejecución en la misma carpeta solo obtiene lo que falta.</translation>
</message>
<message>
  <source>Outline of the city</source>
  <translation>Contorno de la ciudad</translation>
</message>
<message>
  <source>Polygons in any CRS.</source>
  <translation>Polígonos en cualquier SRC.</translation>
</message>
<message>
  <source>Or an extent</source>
  <translation>O una extensión</translation>
</message>
<message>
  <source>A rectangle in place of an outline, such as the map's current extent.</source>
  <translation>Un rectángulo en lugar de un contorno, como la extensión actual del mapa.</translation>
</message>
<message>
  <source>Satellite</source>
  <translation>Satélite</translation>
</message>
<message>
  <source>Landsat has 30 m pixels from 1982 on, and Sentinel-2 10 m pixels from 2015 on.</source>
  <translation>Landsat tiene píxeles de 30 m desde 1982, y Sentinel-2 de 10 m desde 2015.</translation>
</message>
<message>
  <source>Numbers such as 6,7,8 or 11-2. If not set: all the year.</source>
  <translation>Números como 6,7,8 u 11-2. Si no se indican: todo el año.</translation>
</message>
<message>
  <source>Scenes per year</source>
  <translation>Escenas por año</translation>
</message>
<message>
  <source>This number applies to each part of the area, so an area across two scenes gets twice as many.</source>
  <translation>Este número se aplica a cada parte del área, así que un área repartida entre dos escenas recibe el doble.</translation>
</message>
<message>
  <source>Maximum cloud cover of a scene, %</source>
  <translation>Nubosidad máxima de una escena, %</translation>
</message>
<message>
  <source>Scenes with more cloud are skipped. The rest are chosen by how clear they are over the area.</source>
  <translation>Las escenas con más nubes se omiten. Las demás se eligen según lo despejadas que estén sobre el área.</translation>
</message>
<message>
  <source>Catalogue</source>
  <translation>Catálogo</translation>
</message>
<message>
  <source>The root of a STAC API. Earth Search has Sentinel-2 at https://earth-search.aws.element84.com/v1.</source>
  <translation>La raíz de una API STAC. Earth Search tiene Sentinel-2 en https://earth-search.aws.element84.com/v1.</translation>
</message>
<message>
  <source>Collection in the catalogue</source>
  <translation>Colección del catálogo</translation>
</message>
<message>
  <source>Needed only where it has an unusual id.</source>
  <translation>Solo hace falta si tiene un identificador poco habitual.</translation>
</message>
<message>
  <source>Your own images, one by one</source>
  <translation>Imágenes propias, una por una</translation>
</message>
<message>
  <source>Folder of your own images, in place of downloads</source>
  <translation>Carpeta de imágenes propias, en lugar de descargas</translation>
</message>
<message>
  <source>Compare with Impact Observatory's map</source>
  <translation>Comparar con el mapa de Impact Observatory</translation>
</message>
<message>
  <source>It comes from the same catalogue, for a year from 2015 to 2025. Your own images fetch nothing.</source>
  <translation>Procede del mismo catálogo, para un año de 2015 a 2025. Con imágenes propias no se descarga nada.</translation>
</message>
<message>
  <source>For maps of land cover, such as 24 in MapBiomas or 50 in WorldCover. If not set: maps of 1 and 0.</source>
  <translation>Para mapas de cobertura del suelo, como 24 en MapBiomas o 50 en WorldCover. Si no se indica: mapas de 1 y 0.</translation>
</message>
<message>
  <source>Zones</source>
  <translation>Zonas</translation>
</message>
<message>
  <source>Polygons, such as districts, that each get their own figures.</source>
  <translation>Polígonos, como distritos, que reciben cada uno sus propias cifras.</translation>
</message>
<message>
  <source>Zone name field</source>
  <translation>Campo de nombre de zona</translation>
</message>
<message>
  <source>If not set, the zones are numbered.</source>
  <translation>Si no se indica, las zonas se numeran.</translation>
</message>
<message>
  <source>Populations</source>
  <translation>Poblaciones</translation>
</message>
<message>
  <source>The population of the whole area: one number for each year, or pairs of a census year and a number, such as 2001:330000,2011:410000.</source>
  <translation>La población de toda el área: un número por año, o pares de año censal y número, como 2001:330000,2011:410000.</translation>
</message>
<message>
  <source>Population fields of the zones</source>
  <translation>Campos de población de las zonas</translation>
</message>
<message>
  <source>One for each year, in the same order. Zones that cover the area give its population too.</source>
  <translation>Uno por año, en el mismo orden. Si las zonas cubren el área, dan también la población de esta.</translation>
</message>
<message>
  <source>Years of the populations</source>
  <translation>Años de las poblaciones</translation>
</message>
<message>
  <source>One for each field or grid, if they are not the maps' years. A constant growth rate is assumed between them.</source>
  <translation>Uno por campo o cuadrícula, si no son los años de los mapas. Entre ellos se supone una tasa de crecimiento constante.</translation>
</message>
<message>
  <source>Population grids</source>
  <translation>Cuadrículas de población</translation>
</message>
<message>
  <source>People per cell, such as GHS-POP or WorldPop, in any CRS.</source>
  <translation>Personas por celda, como GHS-POP o WorldPop, en cualquier SRC.</translation>
</message>
<message>
  <source>Land cover of the first year</source>
  <translation>Cobertura del suelo del primer año</translation>
</message>
<message>
  <source>Any raster of classes, to tell what the new land was before.</source>
  <translation>Cualquier ráster de clases, para saber qué era antes el suelo nuevo.</translation>
</message>
<message>
  <source>Neighbourhood, metres</source>
  <translation>Vecindad, metros</translation>
</message>
<message>
  <source>How far around new land to look, to tell infill, extension and leapfrog apart.</source>
  <translation>Hasta qué distancia mirar alrededor del suelo nuevo para distinguir relleno, extensión y crecimiento a saltos.</translation>
</message>
<message>
  <source>Built-up stays built-up</source>
  <translation>Lo construido sigue construido</translation>
</message>
<message>
  <source>Carry built-up land forward to later dates. This fills in built-up land that a later map missed, but also keeps all land that was wrongly mapped as built-up.</source>
  <translation>Mantiene el suelo construido en las fechas posteriores. Así se completa el suelo construido que un mapa posterior omitió, pero también se conserva todo el que se cartografió como construido por error.</translation>
</message>
<message>
  <source>0 is never built-up, and 65535 no data.</source>
  <translation>0 es nunca construido y 65535, sin datos.</translation>
</message>
<message>
  <source>One row for each zone and date.</source>
  <translation>Una fila por zona y fecha.</translation>
</message>
<message>
  <source>Replaced land</source>
  <translation>Suelo sustituido</translation>
</message>
<message>
  <source>The new land of each zone, by what it was before.</source>
  <translation>El suelo nuevo de cada zona, según lo que era antes.</translation>
</message>
<message>
  <source>Zones with their figures</source>
  <translation>Zonas con sus cifras</translation>
</message>
<message>
  <source>The zones, shaded by their new land.</source>
  <translation>Las zonas, coloreadas según su suelo nuevo.</translation>
</message>
<message>
  <source>New built-up area, ha</source>
  <translation>Nueva área construida, ha</translation>
</message>
<message>
  <source>Annual rate</source>
  <translation>Tasa anual</translation>
</message>
<message>
  <source>SDG 11.3.1 with the logarithmic land rate</source>
  <translation>ODS 11.3.1 con la tasa de suelo logarítmica</translation>
</message>
<message>
  <source>SDG 11.3.1 with the linear land rate</source>
  <translation>ODS 11.3.1 con la tasa de suelo lineal</translation>
</message>
<message>
  <source>Built-up square metres per person, in the last year</source>
  <translation>Metros cuadrados construidos por persona, en el último año</translation>
</message>
<message>
  <source>Built-up land of the last year that the figures leave out, ha</source>
  <translation>Suelo construido del último año que las cifras omiten, ha</translation>
</message>
<message>
  <source>Land whose class was the same in all the years, which adapts the network.</source>
  <translation>Suelo cuya clase fue la misma en todos los años, que adapta la red.</translation>
</message>
<message>
  <source>Corrections</source>
  <translation>Correcciones</translation>
</message>
<message>
  <source>Polygons in which you set the result by hand. Nothing changes outside them.</source>
  <translation>Polígonos en los que usted fija el resultado a mano. Fuera de ellos no cambia nada.</translation>
</message>
<message>
  <source>Value field of the corrections</source>
  <translation>Campo de valor de las correcciones</translation>
</message>
<message>
  <source>It holds 0 for open land, 1 for built-up in all years, or the year of building.</source>
  <translation>Contiene 0 para no construido, 1 para construido en todos los años, o el año de construcción.</translation>
</message>
<message>
  <source>Built-up</source>
  <translation>Construido</translation>
</message>
<message>
  <source>An odd window size that removes specks from the map; 0 for none.</source>
  <translation>Un tamaño de ventana impar que elimina las motas del mapa; 0 para no filtrar.</translation>
</message>
<message>
  <source>1 is built-up, 0 other land or water, and 255 no data.</source>
  <translation>1 es construido; 0, no construido o agua; y 255, sin datos.</translation>
</message>
<message>
  <source>Score</source>
  <translation>Puntuación</translation>
</message>
<message>
  <source>The values that are thresholded to make the map. A higher value is more likely to be built-up.</source>
  <translation>Los valores a los que se aplica el umbral para crear el mapa. Cuanto mayor es el valor, más probable es que sea suelo construido.</translation>
</message>
<message>
  <source>Built-up polygons</source>
  <translation>Polígonos de suelo construido</translation>
</message>
<message>
  <source>One for each patch, with its hectares in area_ha.</source>
  <translation>Uno por mancha, con sus hectáreas en area_ha.</translation>
</message>
<message>
  <source>Built-up pixels</source>
  <translation>Píxeles construidos</translation>
</message>
<message>
  <source>Built-up area, ha</source>
  <translation>Área construida, ha</translation>
</message>
<message>
  <source>Mapped area, ha</source>
  <translation>Área cartografiada, ha</translation>
</message>
<message>
  <source>The folder always has it. Set this for a copy in another place.</source>
  <translation>La carpeta siempre lo contiene. Indique esto para tener una copia en otro lugar.</translation>
</message>
<message>
  <source>Built-up area in the last year, ha</source>
  <translation>Superficie construida en el último año, ha</translation>
</message>
<message>
  <source>Half the 95% interval of the estimated new land, ha</source>
  <translation>Mitad del intervalo del 95% del suelo nuevo estimado, ha</translation>
</message>
<message>
  <source>Agreement with Impact Observatory's map, F1</source>
  <translation>Concordancia con el mapa de Impact Observatory, F1</translation>
</message>
<message>
  <source>Urban extent in the last year, ha</source>
  <translation>Extensión urbana en el último año, ha</translation>
</message>
<message>
  <source>{name} is a web map or a virtual layer, and a file-based raster is needed; download the image.</source>
  <translation>{name} es un mapa web o una capa virtual, y se necesita un ráster en archivo; descargue la imagen.</translation>
</message>
<message>
  <source>'{label}' ({key}) is needed; give it a value.</source>
  <translation>Se necesita '{label}' ({key}); asígnele un valor.</translation>
</message>
<message>
  <source>{value} cannot be opened or used as '{label}' ({key}); check the path or the value.</source>
  <translation>{value} no se puede abrir o usar como '{label}' ({key}); compruebe la ruta o el valor.</translation>
</message>
<message>
  <source>Texture</source>
  <translation>Textura</translation>
</message>
<message>
  <source>variogram,co-occurrence</source>
  <translation>variograma,coocurrencia</translation>
</message>
<message>
  <source>Measures how much the pixels in a moving window differ, which is high in towns and low on fields.</source>
  <translation>Mide cuánto difieren los píxeles de una ventana móvil: mucho en las ciudades y poco en los cultivos.</translation>
</message>
<message>
  <source>The three variogram distances use all bands, and the co-occurrence measures use one band. The minimum over four directions keeps field edges and roads from looking like town. Rock and cloud edges are rough too.</source>
  <translation>Las tres distancias del variograma usan todas las bandas, y las medidas de coocurrencia, una sola. El mínimo de cuatro direcciones evita que los lindes de los campos y las carreteras parezcan ciudad. La roca y los bordes de las nubes también son rugosos.</translation>
</message>
<message>
  <source>One band, with no data where the image has none.</source>
  <translation>Una banda, sin datos donde la imagen no los tiene.</translation>
</message>
<message>
  <source>Variogram, spectral angle</source>
  <translation>Variograma, ángulo espectral</translation>
</message>
<message>
  <source>Variogram, Euclidean distance</source>
  <translation>Variograma, distancia euclidiana</translation>
</message>
<message>
  <source>Variogram, Mahalanobis distance</source>
  <translation>Variograma, distancia de Mahalanobis</translation>
</message>
<message>
  <source>Co-occurrence mean</source>
  <translation>Coocurrencia, media</translation>
</message>
<message>
  <source>Co-occurrence variance</source>
  <translation>Coocurrencia, varianza</translation>
</message>
<message>
  <source>Co-occurrence homogeneity</source>
  <translation>Coocurrencia, homogeneidad</translation>
</message>
<message>
  <source>Co-occurrence contrast</source>
  <translation>Coocurrencia, contraste</translation>
</message>
<message>
  <source>Co-occurrence dissimilarity</source>
  <translation>Coocurrencia, disimilitud</translation>
</message>
<message>
  <source>Co-occurrence entropy</source>
  <translation>Coocurrencia, entropía</translation>
</message>
<message>
  <source>Co-occurrence second moment</source>
  <translation>Coocurrencia, segundo momento</translation>
</message>
<message>
  <source>Co-occurrence correlation</source>
  <translation>Coocurrencia, correlación</translation>
</message>
<message>
  <source>Texture measure</source>
  <translation>Medida de textura</translation>
</message>
<message>
  <source>The spectral angle did best in the paper.</source>
  <translation>El ángulo espectral dio el mejor resultado en el artículo.</translation>
</message>
<message>
  <source>Window, pixels</source>
  <translation>Ventana, píxeles</translation>
</message>
<message>
  <source>An odd size; 7 did best in the paper.</source>
  <translation>Un tamaño impar; 7 dio el mejor resultado en el artículo.</translation>
</message>
<message>
  <source>Lag, pixels</source>
  <translation>Desfase, píxeles</translation>
</message>
<message>
  <source>The step between the pixels of a pair; less than the window.</source>
  <translation>La separación entre los píxeles de un par; menor que la ventana.</translation>
</message>
<message>
  <source>Combine the four directions by</source>
  <translation>Combinar las cuatro direcciones por</translation>
</message>
<message>
  <source>The minimum ignores straight edges, and the mean keeps them.</source>
  <translation>El mínimo ignora los bordes rectos y la media los conserva.</translation>
</message>
<message>
  <source>Minimum</source>
  <translation>Mínimo</translation>
</message>
<message>
  <source>Mean</source>
  <translation>Media</translation>
</message>
<message>
  <source>Band for co-occurrence</source>
  <translation>Banda para la coocurrencia</translation>
</message>
<message>
  <source>Its number in the raster, or Landsat's band number in a product. If not set: near infrared.</source>
  <translation>Su número en el ráster o, en un producto, el número de banda de Landsat. Si no se indica: infrarrojo cercano.</translation>
</message>
<message>
  <source>Grey levels</source>
  <translation>Niveles de gris</translation>
</message>
<message>
  <source>How many levels the band is reduced to for co-occurrence.</source>
  <translation>A cuántos niveles se reduce la banda para la coocurrencia.</translation>
</message>
<message>
  <source>Otsu,DFPS,cut,reclassify</source>
  <translation>Otsu,DFPS,corte,reclasificar</translation>
</message>
<message>
  <source>Makes a map from any raster in which higher values are more built-up.</source>
  <translation>Crea un mapa a partir de cualquier ráster en el que los valores más altos indiquen más construido.</translation>
</message>
<message>
  <source>Use it on an index or on a method's score. It does not remove water or bare soil, and Otsu's threshold splits any raster in two, whether or not there is a town.</source>
  <translation>Úselo con un índice o con la puntuación de un método. No elimina el agua ni el suelo desnudo, y el umbral de Otsu divide en dos cualquier ráster, haya o no una ciudad.</translation>
</message>
<message>
  <source>An index or a score; higher is more built-up.</source>
  <translation>Un índice o una puntuación; cuanto mayor, más construido.</translation>
</message>
<message>
  <source>Band</source>
  <translation>Banda</translation>
</message>
<message>
  <source>The band that holds the score.</source>
  <translation>La banda que contiene la puntuación.</translation>
</message>
<message>
  <source>For DFPS and the progressive search.</source>
  <translation>Para DFPS y la búsqueda progresiva.</translation>
</message>
<message>
  <source>Map growth from images</source>
  <translation>Cartografiar el crecimiento a partir de imágenes</translation>
</message>
<message>
  <source>Finds the year in which each pixel was first built-up, from images of two or more years.</source>
  <translation>Halla el año en que cada píxel se construyó por primera vez, a partir de imágenes de dos o más años.</translation>
</message>
<message>
  <source>All dates are fitted together, and a change counts only where the reflectance changed too, so the errors and clouds of a single date do not become growth. Several images a year are far better than one.</source>
  <translation>Todas las fechas se ajustan juntas, y un cambio solo cuenta donde también cambió la reflectancia, así que los errores y las nubes de una sola fecha no se convierten en crecimiento. Varias imágenes por año dan un resultado mucho mejor que una.</translation>
</message>
<message>
  <source>Prefer it when you want only growth, as in a model. 'Map a city and its growth' takes your own images too, and adds form, heat and a QGIS project.</source>
  <translation>Prefiéralo si solo quiere el crecimiento, por ejemplo en un modelo. 'Cartografiar una ciudad y su crecimiento' también acepta sus propias imágenes y añade forma, calor y un proyecto de QGIS.</translation>
</message>
<message>
  <source>The report shows the largest new patches before and after, for you to judge.</source>
  <translation>El informe muestra las mayores manchas nuevas antes y después, para que usted las juzgue.</translation>
</message>
<message>
  <source>Years to report</source>
  <translation>Años del informe</translation>
</message>
<message>
  <source>Such as 2000,2010 or 2015-2020. If not set: each year that has an image.</source>
  <translation>Como 2000,2010 o 2015-2020. Si no se indican: cada año que tenga una imagen.</translation>
</message>
<message>
  <source>Doubtful land</source>
  <translation>Suelo dudoso</translation>
</message>
<message>
  <source>1 where the result is doubtful, and 0 elsewhere.</source>
  <translation>1 donde el resultado es dudoso, y 0 en el resto.</translation>
</message>
<message>
  <source>It gets a built-up map for each year.</source>
  <translation>Recibe un mapa de suelo construido por año.</translation>
</message>
<message>
  <source>Update a study</source>
  <translation>Actualizar un estudio</translation>
</message>
<message>
  <source>run again,repeat,corrections,add years</source>
  <translation>volver a ejecutar,repetir,correcciones,añadir años</translation>
</message>
<message>
  <source>Makes a city's study again with its own settings, after you have labelled points or drawn corrections.</source>
  <translation>Rehace el estudio de una ciudad con sus propios ajustes, después de etiquetar puntos o dibujar correcciones.</translation>
</message>
<message>
  <source>It keeps the outline, the zones, the populations and all earlier corrections. It uses the internet only for images that the folder lacks, such as those of new years. To change any other setting, run 'Map a city and its growth' into the same folder.</source>
  <translation>Conserva el contorno, las zonas, las poblaciones y todas las correcciones anteriores. Solo usa internet para las imágenes que faltan en la carpeta, como las de años nuevos. Para cambiar otro ajuste, ejecute 'Cartografiar una ciudad y su crecimiento' en la misma carpeta.</translation>
</message>
<message>
  <source>Folder of a city</source>
  <translation>Carpeta de una ciudad</translation>
</message>
<message>
  <source>The folder that 'Map a city and its growth' made.</source>
  <translation>La carpeta que creó 'Cartografiar una ciudad y su crecimiento'.</translation>
</message>
<message>
  <source>Other years</source>
  <translation>Otros años</translation>
</message>
<message>
  <source>All the years to report, such as 2000,2010,2024. If not set: as before.</source>
  <translation>Todos los años del informe, como 2000,2010,2024. Si no se indica: como antes.</translation>
</message>
<message>
  <source>maximum likelihood,principal component</source>
  <translation>máxima verosimilitud,componente principal</translation>
</message>
<message>
  <source>Reduces the image to a vegetation, a built-up and a water index, and uses these to identify built-up land.</source>
  <translation>Reduce la imagen a un índice de vegetación, uno de suelo construido y uno de agua, y con ellos identifica el suelo construido.</translation>
</message>
<message>
  <source>Choose it for a city with water and green surroundings, with the city's outline as the area. The maximum likelihood variants need samples of every kind of land cover.</source>
  <translation>Elíjalo para una ciudad con agua y alrededores verdes, con el contorno de la ciudad como área. Las variantes de máxima verosimilitud necesitan muestras de todos los tipos de cobertura.</translation>
</message>
<message>
  <source>Without samples it mistakes bare soil for built-up land, and the plain logic misses leafy suburbs.</source>
  <translation>Sin muestras confunde el suelo desnudo con suelo construido, y la lógica simple omite los barrios arbolados.</translation>
</message>
<message>
  <source>Variant</source>
  <translation>Variante</translation>
</message>
<message>
  <source>How the three indices are combined.</source>
  <translation>Cómo se combinan los tres índices.</translation>
</message>
<message>
  <source>Built-up samples set the SAVI cap. Maximum likelihood needs other classes too.</source>
  <translation>Las muestras de suelo construido fijan el tope de SAVI. La máxima verosimilitud necesita también otras clases.</translation>
</message>
<message>
  <source>Built-up where SAVI is below</source>
  <translation>Construido donde el SAVI es menor que</translation>
</message>
<message>
  <source>Computed on values scaled to Landsat TM counts, unless 'As published' is on. If not set: from the samples, else Otsu's threshold.</source>
  <translation>Se calcula con valores escalados a niveles digitales de Landsat TM, salvo que se active 'Según lo publicado'. Si no se indica: se obtiene de las muestras o, si no las hay, el umbral de Otsu.</translation>
</message>
<message>
  <source>SAVI soil factor</source>
  <translation>Factor de suelo del SAVI</translation>
</message>
<message>
  <source>From 0 for dense vegetation to 1 for sparse.</source>
  <translation>De 0 para vegetación densa a 1 para vegetación escasa.</translation>
</message>
<message>
  <source>Maps land as built-up if it is brighter in shortwave than in near infrared, and not green.</source>
  <translation>Cartografía el suelo como construido si es más brillante en el infrarrojo de onda corta que en el cercano, y no es verde.</translation>
</message>
<message>
  <source>Choose it for a simple, well-known rule in a green season. It needs no samples.</source>
  <translation>Elíjalo si busca una regla sencilla y conocida en una estación verde. No necesita muestras.</translation>
</message>
<message>
  <source>It mistakes bare soil and dry fields for built-up land. As published it suits raw 8-bit TM counts only, and gives an empty map on reflectance.</source>
  <translation>Confunde el suelo desnudo y los campos secos con suelo construido. Tal como se publicó, solo sirve para niveles digitales TM brutos de 8 bits, y con reflectancia da un mapa vacío.</translation>
</message>
<message>
  <source>Vegetation where NDVI is above</source>
  <translation>Vegetación donde el NDVI supera</translation>
</message>
<message>
  <source>Computed on values scaled to Landsat TM counts, unless 'As published' is on. If not set: Otsu's threshold, or 0 with 'As published'.</source>
  <translation>Se calcula con valores escalados a niveles digitales de Landsat TM, salvo que se active 'Según lo publicado'. Si no se indica: el umbral de Otsu, o 0 con 'Según lo publicado'.</translation>
</message>
<message>
  <source>Built-up where NDBI is above</source>
  <translation>Construido donde el NDBI supera</translation>
</message>
<message>
  <source>Computed on values scaled to Landsat TM counts, unless 'As published' is on. If not set: 0.</source>
  <translation>Se calcula con valores escalados a niveles digitales de Landsat TM, salvo que se active 'Según lo publicado'. Si no se indica: 0.</translation>
</message>
<message>
  <source>Class '{name}' has too few samples, {count} pixels where {needed} are needed; add samples or list it in IGNORE_VALUES.</source>
  <translation>La clase '{name}' tiene muy pocas muestras: {count} píxeles, y se necesitan {needed}; añada muestras o inclúyala en IGNORE_VALUES.</translation>
</message>
<message>
  <source>Class '{name}' has a singular covariance, as its pixels hardly vary; add varied samples.</source>
  <translation>La clase '{name}' tiene una covarianza singular, ya que sus píxeles apenas varían; añada muestras variadas.</translation>
</message>
<message>
  <source>Maximum likelihood needs samples of built-up and of other land; give SAMPLES with CLASS_FIELD and BUILTUP_VALUES.</source>
  <translation>La máxima verosimilitud necesita muestras de suelo construido y no construido; indique SAMPLES con CLASS_FIELD y BUILTUP_VALUES.</translation>
</message>
<message>
  <source>Correlations of the inputs with the components</source>
  <translation>Correlaciones de las entradas con las componentes</translation>
</message>
<message>
  <source>Loadings</source>
  <translation>Cargas</translation>
</message>
<message>
  <source>Variance, %</source>
  <translation>Varianza, %</translation>
</message>
<message>
  <source>The network's weights, {path}, cannot be read ({reason}); install the plugin again.</source>
  <translation>No se pueden leer los pesos de la red, {path} ({reason}); vuelva a instalar el complemento.</translation>
</message>
<message>
  <source>The automatic method needs values in known units; set the units (UNITS), or use the original product.</source>
  <translation>El método automático necesita valores en unidades conocidas; indique las unidades (UNITS) o use el producto original.</translation>
</message>
<message>
  <source>The image is raw counts, so typical gains of {sensor} are assumed; a product with its MTL is safer. Use one if you can.</source>
  <translation>La imagen está en niveles digitales brutos, así que se suponen ganancias típicas de {sensor}; es más seguro un producto con su MTL. Use uno si puede.</translation>
</message>
<message>
  <source>{share:.0%} of the image is unlike what the network was trained on, so the map may be wrong; check the bands and units in this log, and look for cloud or snow.</source>
  <translation>El {share:.0%} de la imagen no se parece a los datos de entrenamiento de la red, así que el mapa puede ser erróneo; revise las bandas y unidades en este registro y busque nubes o nieve.</translation>
</message>
<message>
  <source>Pixels of {size:.3g} m are beyond the network's range of {least:g} to {most:g} m, so the map may be wrong; use an image with pixels of 10 to 30 m.</source>
  <translation>Los píxeles de {size:.3g} m quedan fuera del rango de la red, de {least:g} a {most:g} m, así que el mapa puede ser erróneo; use una imagen con píxeles de 10 a 30 m.</translation>
</message>
<message>
  <source>{share:.0%} of the image looks like snow, in which most built-up land is missed; if it lies on the town, use a date without snow.</source>
  <translation>El {share:.0%} de la imagen parece nieve, con la que se omite casi todo el suelo construido; si cubre la ciudad, use una fecha sin nieve.</translation>
</message>
<message>
  <source>Much of the map is doubtful: {doubtful:.1%} of the land has a probability between 0.3 and 0.7, against {sure:.1%} above that. Check it against the image; samples or more dates help.</source>
  <translation>Gran parte del mapa es dudosa: el {doubtful:.1%} del terreno tiene una probabilidad entre 0,3 y 0,7, frente al {sure:.1%} por encima. Compárelo con la imagen; las muestras o más fechas ayudan.</translation>
</message>
<message>
  <source>Map built-up land automatically</source>
  <translation>Cartografiar suelo construido automáticamente</translation>
</message>
<message>
  <source>Automatic</source>
  <translation>Automático</translation>
</message>
<message>
  <source>Network: weights {version}.</source>
  <translation>Red: pesos {version}.</translation>
</message>
<message>
  <source>The pixels are {width:.3g} x {height:.3g} m, and the network sees them at {size:g} m.</source>
  <translation>Los píxeles miden {width:.3g} x {height:.3g} m, y la red los ve a {size:g} m.</translation>
</message>
<message>
  <source>The network is adapted to {town:,} built-up and {other:,} other sample pixels, of which it had {agreed:.0%} right before.</source>
  <translation>La red se adapta a {town:,} píxeles de muestra construidos y {other:,} de otro suelo, de los que antes acertaba el {agreed:.0%}.</translation>
</message>
<message>
  <source>Check that the classes are not swapped.</source>
  <translation>Compruebe que las clases no estén intercambiadas.</translation>
</message>
<message>
  <source>BAEM with DFPS (Bhatti and Tripathi 2014)</source>
  <translation>BAEM con DFPS (Bhatti y Tripathi 2014)</translation>
</message>
<message>
  <source>Components are of the uncentred bands, with positive loadings, and MNDWI uses {band}.</source>
  <translation>Las componentes son de las bandas sin centrar, con cargas positivas, y el MNDWI usa {band}.</translation>
</message>
<message>
  <source>Water is removed, and left out of the threshold.</source>
  <translation>El agua se elimina y se excluye del cálculo del umbral.</translation>
</message>
<message>
  <source>The threshold is Otsu's over land; built-up polygons as samples allow the paper's DFPS.</source>
  <translation>El umbral es el de Otsu sobre tierra; con polígonos de suelo construido como muestras se puede usar el DFPS del artículo.</translation>
</message>
<message>
  <source>Dense built-up land is above {threshold:.6g}.</source>
  <translation>El suelo construido denso está por encima de {threshold:.6g}.</translation>
</message>
<message>
  <source>All built-up land is dense by this threshold; draw dense samples inside less dense built-up land.</source>
  <translation>Con este umbral todo el suelo construido es denso; dibuje muestras densas dentro de suelo construido menos denso.</translation>
</message>
<message>
  <source>The only thermal band takes the place of the thermal component.</source>
  <translation>La única banda térmica sustituye al componente principal de las dos.</translation>
</message>
<message>
  <source>{share:.1%} of the pixels have no temperature, so the median temperature is used for them. Add a clearer date if you can.</source>
  <translation>El {share:.1%} de los píxeles no tiene temperatura, así que se les asigna la temperatura mediana. Añada una fecha más despejada si puede.</translation>
</message>
<message>
  <source>The thermal component is stretched, from its 1st to its 99th percentile over land, onto the span of the SWIR component.</source>
  <translation>La componente térmica se estira, de su percentil 1 al 99 sobre tierra, al rango de la componente SWIR.</translation>
</message>
<message>
  <source>The image has no usable thermal band, so BAEM runs without its thermal term; use the whole product if you can.</source>
  <translation>La imagen no tiene una banda térmica utilizable, así que BAEM se ejecuta sin su término térmico; use el producto completo si puede.</translation>
</message>
<message>
  <source>Otsu</source>
  <translation>Otsu</translation>
</message>
<message>
  <source>Fixed value</source>
  <translation>Valor fijo</translation>
</message>
<message>
  <source>DFPS</source>
  <translation>DFPS</translation>
</message>
<message>
  <source>Progressive search</source>
  <translation>Búsqueda progresiva</translation>
</message>
<message>
  <source>A fixed threshold needs its value; set CUT_VALUE.</source>
  <translation>Un umbral fijo necesita su valor; indique CUT_VALUE.</translation>
</message>
<message>
  <source>CUT_VALUE is ignored, as the threshold (CUT) is not set to a fixed value. Leave it out.</source>
  <translation>Se ignora CUT_VALUE, ya que el umbral (CUT) no está configurado como valor fijo. Omítalo.</translation>
</message>
<message>
  <source>DFPS needs built-up polygons larger than a pixel; give them as SAMPLES, or choose Otsu's threshold.</source>
  <translation>DFPS necesita polígonos de suelo construido mayores que un píxel; indíquelos en SAMPLES o elija el umbral de Otsu.</translation>
</message>
<message>
  <source>DFPS found no land inside the polygons or around them; draw built-up islands within the image.</source>
  <translation>DFPS no encontró tierra dentro de los polígonos o a su alrededor; dibuje islas construidas dentro de la imagen.</translation>
</message>
<message>
  <source>DFPS takes 20 paces a round in a frame of {ring} pixels, and ends when a round's success rates differ by at most 0.1 points, or a narrower search could change nothing.</source>
  <translation>DFPS da 20 pasos por ronda en un marco de {ring} píxeles, y termina cuando las tasas de éxito de una ronda difieren como mucho en 0,1 puntos, o una búsqueda más estrecha no podría cambiar nada.</translation>
</message>
<message>
  <source>Round</source>
  <translation>Ronda</translation>
</message>
<message>
  <source>From</source>
  <translation>Desde</translation>
</message>
<message>
  <source>To</source>
  <translation>Hasta</translation>
</message>
<message>
  <source>Pace</source>
  <translation>Paso</translation>
</message>
<message>
  <source>Best, %</source>
  <translation>Mejor, %</translation>
</message>
<message>
  <source>Worst, %</source>
  <translation>Peor, %</translation>
</message>
<message>
  <source>DFPS rounds for dense built-up land</source>
  <translation>Rondas de DFPS para el suelo construido denso</translation>
</message>
<message>
  <source>DFPS rounds</source>
  <translation>Rondas de DFPS</translation>
</message>
<message>
  <source>DFPS reached a success rate of only {rate:.0f}%, so the polygons hardly differ from their surroundings; outline whole built-up islands.</source>
  <translation>DFPS alcanzó una tasa de acierto de solo el {rate:.0f}%, así que los polígonos apenas difieren de su entorno; delimite islas construidas completas.</translation>
</message>
<message>
  <source>The progressive search reached F1 {f1:.1%} on its own samples.</source>
  <translation>La búsqueda progresiva alcanzó un F1 del {f1:.1%} en sus propias muestras.</translation>
</message>
<message>
  <source>The progressive search needs samples of built-up and of other land; give SAMPLES with CLASS_FIELD and BUILTUP_VALUES.</source>
  <translation>La búsqueda progresiva necesita muestras de suelo construido y no construido; indique SAMPLES con CLASS_FIELD y BUILTUP_VALUES.</translation>
</message>
<message>
  <source>Threshold a score</source>
  <translation>Aplicar umbral a una puntuación</translation>
</message>
<message>
  <source>If that is wrong, check the band, or choose another threshold (CUT).</source>
  <translation>Si no es correcto, compruebe la banda o elija otro umbral (CUT).</translation>
</message>
<message>
  <source>This method needs the bands {roles}; add them.</source>
  <translation>Este método necesita las bandas {roles}; añádalas.</translation>
</message>
<message>
  <source>The bands and labels must have one shape, of rows and columns; resample them.</source>
  <translation>Las bandas y las etiquetas deben tener la misma forma, de filas y columnas; remuestréelas.</translation>
</message>
<message>
  <source>The bands must be reflectance from 0 to 1, or 8-bit with counts=True; rescale them.</source>
  <translation>Las bandas deben ser reflectancia de 0 a 1, o de 8 bits con counts=True; reescálelas.</translation>
</message>
<message>
  <source>Not built-up</source>
  <translation>No construido</translation>
</message>
<message>
  <source>Only CovPC2 and CorPC2 make the map of bare land (BARE).</source>
  <translation>Solo CovPC2 y CorPC2 crean el mapa de suelo desnudo (BARE).</translation>
</message>
<message>
  <source>If that is wrong, turn off 'As published' (AS_PUBLISHED).</source>
  <translation>Si no es correcto, desactive 'Según lo publicado' (AS_PUBLISHED).</translation>
</message>
<message>
  <source>If that is wrong, check the bands and units in this log, give samples, or use an image of the green season.</source>
  <translation>Si no es correcto, compruebe las bandas y las unidades en este registro, aporte muestras o use una imagen de la estación verde.</translation>
</message>
<message>
  <source>These settings need samples; give points or polygons as SAMPLES.</source>
  <translation>Estos ajustes necesitan muestras; indique puntos o polígonos en SAMPLES.</translation>
</message>
<message>
  <source>There is nothing to map, as every valid pixel is water or snow; check the bands, or use another area.</source>
  <translation>No hay nada que cartografiar, ya que todos los píxeles válidos son agua o nieve; compruebe las bandas o use otra área.</translation>
</message>
<message>
  <source>This rule was published for raw 8-bit TM counts and misses most built-up land on reflectance; turn off 'As published' (AS_PUBLISHED) for a usable map.</source>
  <translation>Esta regla se publicó para niveles digitales TM brutos de 8 bits y, con reflectancia, omite la mayor parte del suelo construido; desactive 'Según lo publicado' (AS_PUBLISHED) para obtener un mapa útil.</translation>
</message>
<message>
  <source>Reflectance is converted to TM-equivalent counts, for which the rule was made.</source>
  <translation>La reflectancia se convierte a niveles digitales equivalentes a TM, para los que se creó la regla.</translation>
</message>
<message>
  <source>Texture and one-class SVM (Zhang 2014)</source>
  <translation>Textura y SVM de una clase (Zhang 2014)</translation>
</message>
<message>
  <source>The SVM has nu {nu:g} and gamma {gamma:.4g}.</source>
  <translation>La SVM tiene nu {nu:g} y gamma {gamma:.4g}.</translation>
</message>
<message>
  <source>The spectral angle is in radians, and is not squared.</source>
  <translation>El ángulo espectral está en radianes y no se eleva al cuadrado.</translation>
</message>
<message>
  <source>Trained on {count:,} pixels, with {vectors:,} support vectors.</source>
  <translation>Entrenado con {count:,} píxeles, con {vectors:,} vectores de soporte.</translation>
</message>
<message>
  <source>Layers are scaled by their 2nd and 98th percentiles, and not by their extremes.</source>
  <translation>Las capas se escalan según sus percentiles 2 y 98, y no según sus extremos.</translation>
</message>
<message>
  <source>There are too few built-up samples, {count} pixels where {needed} are needed; add some.</source>
  <translation>Hay muy pocas muestras de suelo construido: {count} píxeles, y se necesitan {needed}; añada algunas.</translation>
</message>
<message>
  <source>All built-up samples have the same value; add varied samples.</source>
  <translation>Todas las muestras de suelo construido tienen el mismo valor; añada muestras variadas.</translation>
</message>
<message>
  <source>Only {count} built-up pixels are samples, so much built-up land will be missed; add more.</source>
  <translation>Las muestras solo tienen {count} píxeles construidos, así que se omitirá mucho suelo construido; añada más.</translation>
</message>
<message>
  <source>{most:,} of the {count:,} sample pixels are drawn at random.</source>
  <translation>Se eligen al azar {most:,} de los {count:,} píxeles de muestra.</translation>
</message>
<message>
  <source>Gamma is {gamma:.4g}, from the spread of the samples.</source>
  <translation>Gamma es {gamma:.4g}, según la dispersión de las muestras.</translation>
</message>
<message>
  <source>Second principal component (CovPC2, CorPC2)</source>
  <translation>Segundo componente principal (CovPC2, CorPC2)</translation>
</message>
<message>
  <source>Bare land is BAI &gt; {cut:.4f}, Otsu's threshold over land.</source>
  <translation>El suelo desnudo es BAI &gt; {cut:.4f}, el umbral de Otsu sobre tierra.</translation>
</message>
<message>
  <source>The tasseled cap is that of reflectance x 10,000.</source>
  <translation>El tasseled cap es el de la reflectancia x 10.000.</translation>
</message>
<message>
  <source>The sign of the component is chosen so that it falls as SAVI rises over land.</source>
  <translation>El signo del componente se elige de modo que, en tierra, disminuya al aumentar el SAVI.</translation>
</message>
<message>
  <source>Water is MNDWI &gt; 0 on TM-equivalent counts, so shadowed city blocks stay land.</source>
  <translation>El agua es MNDWI &gt; 0 en niveles digitales equivalentes a TM, para que las manzanas en sombra sigan siendo tierra.</translation>
</message>
<message>
  <source>In this image the built-up contrast lies in PC1 and not in PC2; set COMPONENT to 1, or give a FIT_AREA with water and bare land.</source>
  <translation>En esta imagen, el contraste del suelo construido está en PC1 y no en PC2; ponga COMPONENT en 1 o indique en FIT_AREA un área con agua y suelo desnudo.</translation>
</message>
<message>
  <source>PC1 is used, as it holds over twice as much of the contrast with vegetation as PC2.</source>
  <translation>Se usa PC1, ya que contiene más del doble de contraste con la vegetación que PC2.</translation>
</message>
<message>
  <source>Bare land is BAI &gt; {cut:.4f}, searched against the samples.</source>
  <translation>El suelo desnudo es BAI &gt; {cut:.4f}, valor buscado con las muestras.</translation>
</message>
<message>
  <source>Without bare samples, bare land is BAI &gt; {cut:.4f}, found from the image.</source>
  <translation>Sin muestras de suelo desnudo, este es BAI &gt; {cut:.4f}, valor obtenido de la imagen.</translation>
</message>
<message>
  <source>{index} alone</source>
  <translation>Solo {index}</translation>
</message>
<message>
  <source>Threshold: {way}.</source>
  <translation>Umbral: {way}.</translation>
</message>
<message>
  <source>The bands have a singular covariance, as one is constant or a copy of others; use the spectral angle or the Euclidean distance.</source>
  <translation>Las bandas tienen una covarianza singular, ya que una es constante o copia de otras; use el ángulo espectral o la distancia euclidiana.</translation>
</message>
<message>
  <source>Logic</source>
  <translation>Lógica</translation>
</message>
<message>
  <source>Logic with a SAVI cap</source>
  <translation>Lógica con tope de SAVI</translation>
</message>
<message>
  <source>Second principal component</source>
  <translation>Segundo componente principal</translation>
</message>
<message>
  <source>Maximum likelihood on the indices</source>
  <translation>Máxima verosimilitud con los índices</translation>
</message>
<message>
  <source>Maximum likelihood on the bands</source>
  <translation>Máxima verosimilitud con las bandas</translation>
</message>
<message>
  <source>Three-index combination (Xu 2007)</source>
  <translation>Combinación de tres índices (Xu 2007)</translation>
</message>
<message>
  <source>Otsu's threshold is applied to the component.</source>
  <translation>Se aplica el umbral de Otsu al componente.</translation>
</message>
<message>
  <source>Without samples, the SAVI cap is {cap:.4f}, Otsu's threshold over land.</source>
  <translation>Sin muestras, el tope de SAVI es {cap:.4f}, el umbral de Otsu sobre tierra.</translation>
</message>
<message>
  <source>The SAVI cap is {cap:.4f}, the samples' largest SAVI without outliers.</source>
  <translation>El tope de SAVI es {cap:.4f}, el mayor SAVI de las muestras sin valores atípicos.</translation>
</message>
<message>
  <source>The score is {sign}PC{number}.</source>
  <translation>La puntuación es {sign}PC{number}.</translation>
</message>
<message>
  <source>The chosen component does not contrast NDBI with both SAVI and MNDWI, so it may not show built-up land; give a FIT_AREA with built-up land, vegetation and water, or use another variant.</source>
  <translation>El componente elegido no contrapone el NDBI al SAVI y al MNDWI a la vez, así que puede no mostrar el suelo construido; indique una FIT_AREA con suelo construido, vegetación y agua, o use otra variante.</translation>
</message>
<message>
  <source>All classes have the same prior probability.</source>
  <translation>Todas las clases tienen la misma probabilidad a priori.</translation>
</message>
<message>
  <source>The thermal band is left out, as it is mostly missing, or does not vary within a class. Use another date if you need it.</source>
  <translation>Se omite la banda térmica, porque falta en su mayor parte o no varía dentro de una clase. Use otra fecha si la necesita.</translation>
</message>
<message>
  <source>The thermal band is among the bands that are classified.</source>
  <translation>La banda térmica está entre las bandas que se clasifican.</translation>
</message>
<message>
  <source>NDBI recode (Zha 2003)</source>
  <translation>Recodificación del NDBI (Zha 2003)</translation>
</message>
<message>
  <source>The NDVI threshold is {cut:.4f}, Otsu's threshold over land, instead of 0.</source>
  <translation>El umbral de NDVI es {cut:.4f}, el umbral de Otsu en tierra, en lugar de 0.</translation>
</message>
<message>
  <source>unknown sensor</source>
  <translation>sensor desconocido</translation>
</message>
<message>
  <source>Reflectance 0-1</source>
  <translation>Reflectancia 0-1</translation>
</message>
<message>
  <source>Level-1 counts</source>
  <translation>Niveles digitales de Nivel 1</translation>
</message>
<message>
  <source>As stored</source>
  <translation>Valores almacenados</translation>
</message>
<message>
  <source>These bands are missing: {names}.</source>
  <translation>Faltan estas bandas: {names}.</translation>
</message>
<message>
  <source>The tasseled cap needs the coefficients of a sensor; give `cap`.</source>
  <translation>El tasseled cap necesita los coeficientes de un sensor; indique `cap`.</translation>
</message>
<message>
  <source>The sensor is unknown, so the tasseled cap of {sensor} is used; set the sensor (SENSOR) to be sure.</source>
  <translation>Se desconoce el sensor, así que se usa el tasseled cap de {sensor}; indique el sensor (SENSOR) para asegurarse.</translation>
</message>
<message>
  <source>Tasseled cap: {source}.</source>
  <translation>Tasseled cap: {source}.</translation>
</message>
<message>
  <source>This run is several times slower than usual, because neither numpy nor scipy has a fast matrix library (BLAS) here. The result is the same. Install scipy, or on Linux OpenBLAS, to speed it up.</source>
  <translation>Esta ejecución es varias veces más lenta de lo normal, porque aquí ni numpy ni scipy tienen una biblioteca rápida de matrices (BLAS). El resultado es el mismo. Instale scipy, o en Linux OpenBLAS, para acelerarla.</translation>
</message>
<message>
  <source>There is nothing to map, as every valid pixel has the same value; use an image or area with more than one kind of land cover.</source>
  <translation>No hay nada que cartografiar, ya que todos los píxeles válidos tienen el mismo valor; use una imagen o un área con más de un tipo de cobertura.</translation>
</message>
<message>
  <source>There is nothing to map, as the image is all no data; use another image or area.</source>
  <translation>No hay nada que cartografiar, ya que toda la imagen está sin datos; use otra imagen u otra área.</translation>
</message>
<message>
  <source>This needs {name}, which is not installed; close QGIS, {how}</source>
  <translation>Esto necesita {name}, que no está instalado; cierre QGIS, {how}</translation>
</message>
<message>
  <source>scipy is not installed, so the study gets no form and no polygons of new land. To install it, close QGIS, {how}</source>
  <translation>scipy no está instalado, así que el estudio no tendrá forma urbana ni polígonos del suelo nuevo. Para instalarlo, cierre QGIS, {how}</translation>
</message>
<message>
  <source>matplotlib is not installed, so the report gets no pictures. To install it, close QGIS, {how}</source>
  <translation>matplotlib no está instalado, así que el informe no tendrá figuras. Para instalarlo, cierre QGIS, {how}</translation>
</message>
<message>
  <source>run: {command}</source>
  <translation>ejecute: {command}</translation>
</message>
<message>
  <source>open the OSGeo4W Shell from QGIS's Start menu folder, and run: {command}</source>
  <translation>abra OSGeo4W Shell desde la carpeta de QGIS del menú Inicio y ejecute: {command}</translation>
</message>
<message>
  <source>open Terminal, and run: {command}</source>
  <translation>abra Terminal y ejecute: {command}</translation>
</message>
<message>
  <source>undefined</source>
  <translation>indefinido</translation>
</message>
<message>
  <source>The inputs as they were read</source>
  <translation>Las entradas tal como se leyeron</translation>
</message>
<message>
  <source>Input</source>
  <translation>Entrada</translation>
</message>
<message>
  <source>Read as</source>
  <translation>Leída como</translation>
</message>
<message>
  <source>Adapted from the paper: {change}</source>
  <translation>Adaptación respecto al artículo: {change}</translation>
</message>
<message>
  <source>Our choice, where the paper is silent: {choice}</source>
  <translation>Elección nuestra, donde el artículo no lo dice: {choice}</translation>
</message>
<message>
  <source>{name} holds '{value}', which is not a number; correct it.</source>
  <translation>{name} contiene '{value}', que no es un número; corríjalo.</translation>
</message>
<message>
  <source>{value!r} is not a choice here; use one of {names}.</source>
  <translation>{value!r} no es una opción aquí; use una de estas: {names}.</translation>
</message>
<message>
  <source>{name} is {value}, past its limit; use a value from {low:g} to {high:g}.</source>
  <translation>{name} es {value}, fuera de su límite; use un valor de {low:g} a {high:g}.</translation>
</message>
<message>
  <source>{name} is {size}, but a window needs a centre pixel; use an odd size.</source>
  <translation>{name} es {size}, pero una ventana necesita un píxel central; use un tamaño impar.</translation>
</message>
<message>
  <source>The reply of {host} is not JSON; check CATALOGUE, and whether your network wants you to log in first.</source>
  <translation>La respuesta de {host} no es JSON; revise CATALOGUE, y si su red le pide iniciar sesión primero.</translation>
</message>
<message>
  <source>its reply is not JSON</source>
  <translation>su respuesta no es JSON</translation>
</message>
<message>
  <source>{host} does not answer ({reason}). The next try is in {wait:.0f} s, and the last in {left}.</source>
  <translation>{host} no responde ({reason}). El próximo intento será en {wait:.0f} s, y el último en {left}.</translation>
</message>
<message>
  <source>The catalogue links to another server, {link}, and the link is not followed; check CATALOGUE.</source>
  <translation>El catálogo enlaza con otro servidor, {link}, y el enlace no se sigue; compruebe CATALOGUE.</translation>
</message>
<message>
  <source>{host} cannot be reached ({reason}); check the internet connection, the proxy and CATALOGUE, or try later.</source>
  <translation>No se puede conectar con {host} ({reason}); revise la conexión a internet, el proxy y CATALOGUE, o inténtelo más tarde.</translation>
</message>
<message>
  <source>{host} is busy or down ({reason}), which is not your fault. Run this again later, into the same folder: what is finished is kept.</source>
  <translation>{host} está saturado o caído ({reason}); no es un error suyo. Vuelva a ejecutarlo más tarde con la misma carpeta: lo ya terminado se conserva.</translation>
</message>
<message>
  <source>{host} has stopped answering ({reason}); it is busy, or the connection is lost. Run this again later, into the same folder: what is finished is kept.</source>
  <translation>{host} ha dejado de responder ({reason}); está ocupado, o se perdió la conexión. Repita más tarde, en la misma carpeta: lo terminado se conserva.</translation>
</message>
<message>
  <source>{url} refuses the request (HTTP {status}); set CATALOGUE to the root of an open STAC API.</source>
  <translation>{url} rechaza la solicitud (HTTP {status}); indique en CATALOGUE la raíz de una API STAC abierta.</translation>
</message>
<message>
  <source>it has no {role} band among its assets: {names}</source>
  <translation>no tiene banda {role} entre sus recursos: {names}</translation>
</message>
<message>
  <source>its files are not at an open http(s) URL</source>
  <translation>sus archivos no están en una URL http(s) abierta</translation>
</message>
<message>
  <source>EXTENT must be west, south, east and north, and must not be empty.</source>
  <translation>EXTENT debe ser oeste, sur, este y norte, y no puede estar vacía.</translation>
</message>
<message>
  <source>the extent</source>
  <translation>la extensión</translation>
</message>
<message>
  <source>The area spans {width:,.0f} x {height:,.0f} km, past the limit of {limit:,} square km or {side} km a side; zoom in, or select one city.</source>
  <translation>El área abarca {width:,.0f} x {height:,.0f} km, más que el límite de {limit:,} km cuadrados o {side} km de lado; acerque el mapa, o seleccione una sola ciudad.</translation>
</message>
<message>
  <source>{name} has no polygon as large as a pixel; give the area's outline.</source>
  <translation>{name} no tiene ningún polígono del tamaño de un píxel; indique el contorno del área.</translation>
</message>
<message>
  <source>{name} cannot be placed on the Earth; assign its right coordinate system.</source>
  <translation>{name} no se puede situar en la Tierra; asígnele su sistema de coordenadas correcto.</translation>
</message>
<message>
  <source>the server does not send parts of a file</source>
  <translation>el servidor no envía partes de un archivo</translation>
</message>
<message>
  <source>it failed in an earlier run</source>
  <translation>falló en una ejecución anterior</translation>
</message>
<message>
  <source>the server sends other bytes than were asked for</source>
  <translation>el servidor envía bytes distintos de los pedidos</translation>
</message>
<message>
  <source>it misses the area</source>
  <translation>queda fuera del área</translation>
</message>
<message>
  <source>a file is too large</source>
  <translation>un archivo es demasiado grande</translation>
</message>
<message>
  <source>a file is damaged</source>
  <translation>un archivo está dañado</translation>
</message>
<message>
  <source>CATALOGUE must be the plain http(s) URL of a STAC API, with no password or query.</source>
  <translation>CATALOGUE debe ser la URL http(s) simple de una API STAC, sin contraseña ni parámetros de consulta.</translation>
</message>
<message>
  <source>The catalogue does not answer, so the stored searches are used.</source>
  <translation>El catálogo no responde, así que se usan las búsquedas guardadas.</translation>
</message>
<message>
  <source>The catalogue does not answer, so the search of {day} is used for {year}; newer scenes are missing. Run this again later.</source>
  <translation>El catálogo no responde, así que se usa la búsqueda del {day} para {year}; faltan las escenas más recientes. Vuelva a ejecutarlo más tarde.</translation>
</message>
<message>
  <source>Searching {url}. The bounds of the area are sent to it.</source>
  <translation>Buscando en {url}. Se le envían los límites del área.</translation>
</message>
<message>
  <source>{url} is not a STAC API that can be searched; check CATALOGUE.</source>
  <translation>{url} no es una API STAC que admita búsquedas; compruebe CATALOGUE.</translation>
</message>
<message>
  <source>The catalogue's reply holds no list of scenes; check CATALOGUE, or try later.</source>
  <translation>La respuesta del catálogo no contiene una lista de escenas; revise CATALOGUE, o inténtelo más tarde.</translation>
</message>
<message>
  <source>The catalogue's pages go round in a circle, so some scenes may be missing. Run this again later.</source>
  <translation>Las páginas del catálogo se repiten en círculo, así que pueden faltar escenas. Vuelva a ejecutarlo más tarde.</translation>
</message>
<message>
  <source>The catalogue sends more than {pages} pages or {items:,} scenes for one year; use a smaller area.</source>
  <translation>El catálogo envía más de {pages} páginas o {items:,} escenas para un año; use un área menor.</translation>
</message>
<message>
  <source>a file is not a georeferenced GeoTIFF</source>
  <translation>un archivo no es un GeoTIFF georreferenciado</translation>
</message>
<message>
  <source>The catalogue gave no usable token for its files; try later.</source>
  <translation>El catálogo no dio un token utilizable para sus archivos; inténtelo más tarde.</translation>
</message>
<message>
  <source>The catalogue's token service is not working (HTTP 404), which is not your fault. Run this again later, into the same folder: what is finished is kept.</source>
  <translation>El servicio de tokens del catálogo no funciona (HTTP 404), y no es culpa suya. Vuelva a ejecutarlo más tarde en la misma carpeta: lo terminado se conserva.</translation>
</message>
<message>
  <source>the catalogue gives no token</source>
  <translation>el catálogo no da ningún token</translation>
</message>
<message>
  <source>no answer in time</source>
  <translation>sin respuesta a tiempo</translation>
</message>
<message>
  <source>the connection was cut</source>
  <translation>se cortó la conexión</translation>
</message>
<message>
  <source>The catalogue's reply is past the limit of {limit} MB; check CATALOGUE.</source>
  <translation>La respuesta del catálogo supera el límite de {limit} MB; revise CATALOGUE.</translation>
</message>
<message>
  <source>The certificate of {host} is not trusted ({reason}). A proxy or an antivirus program may be inspecting the connection; add its certificate to the system's, or in QGIS under Options &gt; Authentication.</source>
  <translation>El certificado de {host} no es de confianza ({reason}). Puede que un proxy o un antivirus inspeccione la conexión; añada su certificado a los del sistema, o en QGIS en Opciones &gt; Autenticación.</translation>
</message>
<message>
  <source>The proxy wants a user name and a password, or refuses those it got; set them in the proxy settings.</source>
  <translation>El proxy pide usuario y contraseña, o rechaza los que recibió; indíquelos en la configuración del proxy.</translation>
</message>
<message>
  <source>the proxy gives no connection to {host}: {reason}</source>
  <translation>el proxy no da conexión con {host}: {reason}</translation>
</message>
<message>
  <source>The images need about {needed:,.0f} MB, and the disk of {folder} has {free:,.0f} MB free; choose another disk, a smaller area or fewer years.</source>
  <translation>Las imágenes necesitan unos {needed:,.0f} MB y el disco de {folder} tiene {free:,.0f} MB libres; elija otro disco, un área menor o menos años.</translation>
</message>
<message>
  <source>'{name}' leads out of {folder}, so it is not touched.</source>
  <translation>'{name}' conduce fuera de {folder}, así que no se toca.</translation>
</message>
<message>
  <source>{path} is damaged; move it to another folder.</source>
  <translation>{path} está dañado; muévalo a otra carpeta.</translation>
</message>
<message>
  <source>another file is in the way</source>
  <translation>otro archivo ocupa su lugar</translation>
</message>
<message>
  <source>{path} cannot be written, as Windows allows no '{part}' in a name; rename it.</source>
  <translation>No se puede escribir {path}, porque Windows no permite '{part}' en un nombre; cámbielo.</translation>
</message>
<message>
  <source>{path} is too long for Windows; choose a folder with a shorter path.</source>
  <translation>{path} es demasiado larga para Windows; elija una carpeta con una ruta más corta.</translation>
</message>
<message>
  <source>Another run is using {folder}; wait for it, or choose another folder.</source>
  <translation>Otra ejecución está usando {folder}; espere a que termine, o elija otra carpeta.</translation>
</message>
<message>
  <source>{path} is also an input; write the output to another file.</source>
  <translation>{path} es también una entrada; escriba la salida en otro archivo.</translation>
</message>
<message>
  <source>{path} is given for two outputs; give each its own file.</source>
  <translation>Se indicó {path} para dos salidas; asigne a cada una su propio archivo.</translation>
</message>
<message>
  <source>it is a folder</source>
  <translation>es una carpeta</translation>
</message>
<message>
  <source>{path} is open in QGIS or another program; remove its layer or close it, or choose another name.</source>
  <translation>{path} está abierto en QGIS o en otro programa; quite su capa o ciérrelo, o elija otro nombre.</translation>
</message>
<message>
  <source>No band from blue to SWIR2 is given; choose a file for each band that you have.</source>
  <translation>No se indicó ninguna banda del azul al SWIR2; elija un archivo para cada banda que tenga.</translation>
</message>
<message>
  <source>One file is given for two bands; choose each band's own file.</source>
  <translation>Se indicó un mismo archivo para dos bandas; elija el archivo propio de cada banda.</translation>
</message>
<message>
  <source>{name} has several bands; give one single-band file each, or map it as it is.</source>
  <translation>{name} tiene varias bandas; indique un archivo monobanda para cada una, o cartografíelo tal cual.</translation>
</message>
<message>
  <source>Sensor: {sensor}.</source>
  <translation>Sensor: {sensor}.</translation>
</message>
<message>
  <source>In its product, {given} is not the {role} band; choose {right}.</source>
  <translation>En su producto, {given} no es la banda {role}; elija {right}.</translation>
</message>
<message>
  <source>{name} holds several images ({labels}), and only {label} is used. Give it to 'Combine images' or 'Map growth from images' to use them all.</source>
  <translation>{name} contiene varias imágenes ({labels}), y solo se usa {label}. Para usarlas todas, páselo a 'Combinar imágenes' o a 'Cartografiar el crecimiento a partir de imágenes'.</translation>
</message>
<message>
  <source>{name} holds one band at several dates ({labels}), and an image needs several bands of one date; export all the bands from blue to SWIR2.</source>
  <translation>{name} contiene una sola banda en varias fechas ({labels}), y una imagen necesita varias bandas de una fecha; exporte todas las bandas del azul al SWIR2.</translation>
</message>
<message>
  <source>Units: reflectance, from the scale and offset tags.</source>
  <translation>Unidades: reflectancia, según las etiquetas de escala y desplazamiento.</translation>
</message>
<message>
  <source>The values look like Sentinel-2's with their offset, which the scale tags do not remove; check UNITS.</source>
  <translation>Los valores parecen de Sentinel-2 con su desplazamiento, que las etiquetas de escala no eliminan; compruebe UNITS.</translation>
</message>
<message>
  <source>Units: {units}, from the stack's metadata.</source>
  <translation>Unidades: {units}, según los metadatos de la pila de bandas.</translation>
</message>
<message>
  <source>Without the MTL the sun's height is unknown, so reflectance is not corrected for it, and is too low. Put the MTL file beside the bands.</source>
  <translation>Sin el MTL se desconoce la elevación solar, así que la reflectancia queda subestimada por un factor igual a su seno. Ponga el archivo MTL junto a las bandas.</translation>
</message>
<message>
  <source>SWIR2 is brighter than SWIR1, so the two may be swapped; check the bands in this log.</source>
  <translation>SWIR2 es más brillante que SWIR1, así que pueden estar intercambiadas; revise las bandas en este registro.</translation>
</message>
<message>
  <source>The scale tags lack the -0.2 offset of Level-2 counts, so the values decide the units. Check the units in this log.</source>
  <translation>A las etiquetas de escala les falta el desplazamiento de -0.2 del Nivel 2, así que los valores deciden las unidades. Compruebe las unidades en este registro.</translation>
</message>
<message>
  <source>Units: {units}, because {reason}.</source>
  <translation>Unidades: {units}, porque {reason}.</translation>
</message>
<message>
  <source>The units are taken to be '{units}', because {reason}; set UNITS if that is wrong.</source>
  <translation>Se supone que las unidades son '{units}', porque {reason}; indique UNITS si no es así.</translation>
</message>
<message>
  <source>Units: {units}, as set.</source>
  <translation>Unidades: {units}, según lo indicado.</translation>
</message>
<message>
  <source>The values look like '{units}', because {reason}; check UNITS.</source>
  <translation>Los valores parecen '{units}', porque {reason}; compruebe UNITS.</translation>
</message>
<message>
  <source>The temperatures are too high for degrees Celsius, so they are read as Fahrenheit. Check the units in this log.</source>
  <translation>Las temperaturas son demasiado altas para grados Celsius, así que se leen como Fahrenheit. Compruebe las unidades en este registro.</translation>
</message>
<message>
  <source>The thermal counts are taken to be Landsat 8's; those of Landsat 9 would come out about 8 K too cold. Use the files with their own names or their MTL.</source>
  <translation>Los niveles térmicos se toman como de Landsat 8; los de Landsat 9 saldrían unos 8 K más fríos. Use los archivos con sus nombres originales o con su MTL.</translation>
</message>
<message>
  <source>The {role} band is read as {unit}, judged by its values.</source>
  <translation>La banda {role} se lee como {unit}, a juzgar por sus valores.</translation>
</message>
<message>
  <source>The {role} band cannot be calibrated, and is kept as stored.</source>
  <translation>La banda {role} no se puede calibrar y conserva los valores almacenados.</translation>
</message>
<message>
  <source>clouds masked</source>
  <translation>nubes enmascaradas</translation>
</message>
<message>
  <source>clouds not masked</source>
  <translation>nubes sin enmascarar</translation>
</message>
<message>
  <source>clouds not masked in {count}</source>
  <translation>nubes sin enmascarar en {count}</translation>
</message>
<message>
  <source>pixels of {metres:.0f} m</source>
  <translation>píxeles de {metres:.0f} m</translation>
</message>
<message>
  <source>{name} lies far from {first}; leave it out, or set the AREA that you want.</source>
  <translation>{name} está lejos de {first}; quítela, o indique el AREA que desea.</translation>
</message>
<message>
  <source>One band number is set for two roles; give each role its own band.</source>
  <translation>Se indicó un mismo número de banda para dos funciones; asigne a cada función su propia banda.</translation>
</message>
<message>
  <source>Bands, as set: {listing}.</source>
  <translation>Bandas, según lo indicado: {listing}.</translation>
</message>
<message>
  <source>The bands have no names, and are taken as {listing}; set their numbers if not.</source>
  <translation>Las bandas no tienen nombre y se toman como {listing}; indique sus números si no es así.</translation>
</message>
<message>
  <source>Bands, from {basis}: {listing}.</source>
  <translation>Bandas, según {basis}: {listing}.</translation>
</message>
<message>
  <source>{name} is a result of Built-up Mapper; choose the image that it was made from.</source>
  <translation>{name} es un resultado de Built-up Mapper; elija la imagen con la que se hizo.</translation>
</message>
<message>
  <source>{name} is one band, and near and shortwave infrared (SWIR) bands are needed; put the product's other bands beside it, or combine them with 'Stack band files'.</source>
  <translation>{name} es una sola banda, y hacen falta las de infrarrojo cercano y de onda corta (SWIR); ponga a su lado las demás bandas del producto, o combínelas con 'Apilar archivos de bandas'.</translation>
</message>
<message>
  <source>None of the {count} bands of {name} is known to be shortwave infrared (SWIR), which an RGB image lacks; use a Landsat or Sentinel-2 image, or set the band numbers.</source>
  <translation>Ninguna de las {count} bandas de {name} se reconoce como infrarrojo de onda corta (SWIR), del que carece una imagen RGB; use una imagen Landsat o Sentinel-2, o indique los números de banda.</translation>
</message>
<message>
  <source>{first} is reflectance already, and {second} is not; scale all of the bands, or none.</source>
  <translation>{first} ya es reflectancia y {second} no; escale todas las bandas o ninguna.</translation>
</message>
<message>
  <source>According to {basis} the bands are '{units}', but their values do not fit, so another program has rescaled them. The units are detected from the values instead. Check the units in this log.</source>
  <translation>Según {basis}, las bandas están en '{units}', pero sus valores no encajan, así que fueron reescaladas. En su lugar, las unidades se detectan a partir de los valores. Compruebe las unidades en este registro.</translation>
</message>
<message>
  <source>The sensor or units that were set differ from the product's own, so the product's are used. Clear those settings.</source>
  <translation>El sensor o las unidades indicados difieren de los del producto, así que se usan los del producto. Borre esos ajustes.</translation>
</message>
<message>
  <source>{name} has a zero gain in the MTL, and holds no data; use another scene.</source>
  <translation>{name} tiene ganancia cero en el MTL y no contiene datos; use otra escena.</translation>
</message>
<message>
  <source>Units: {units}, from {basis}.</source>
  <translation>Unidades: {units}, según {basis}.</translation>
</message>
<message>
  <source>The band numbers that were set are ignored, as the product's files identify its bands. Clear those settings.</source>
  <translation>Se ignoran los números de banda indicados, ya que los archivos del producto identifican sus bandas. Borre esos ajustes.</translation>
</message>
<message>
  <source>Band {number} is an alpha band; choose the band with the score.</source>
  <translation>La banda {number} es una banda alfa; elija la banda con la puntuación.</translation>
</message>
<message>
  <source>The image has no quality band, so clouds are not masked; look for them in the image.</source>
  <translation>La imagen no tiene banda de calidad, así que no se enmascaran las nubes; búsquelas en la imagen.</translation>
</message>
<message>
  <source>By its values, {name} is taken for {coding}; check the masked clouds.</source>
  <translation>Por sus valores, {name} se toma como {coding}; revise las nubes enmascaradas.</translation>
</message>
<message>
  <source>Quality: {name}, {coding}, restored from its scaled values.</source>
  <translation>Calidad: {name}, {coding}, restaurada a partir de sus valores escalados.</translation>
</message>
<message>
  <source>Quality: {name}, {coding}.</source>
  <translation>Calidad: {name}, {coding}.</translation>
</message>
<message>
  <source>The values of '{band}' are not known quality codes, perhaps because they were averaged or resampled, so clouds are not masked; look for them in the image.</source>
  <translation>Los valores de '{band}' no son códigos de calidad conocidos, quizá porque se promediaron o remuestrearon, así que las nubes no se enmascaran; búsquelas en la imagen.</translation>
</message>
<message>
  <source>The codes of the band '{band}' are not known, so clouds are not masked; if it is QA_PIXEL, pixel_qa, Fmask or SCL, name it so.</source>
  <translation>No se conocen los códigos de la banda '{band}', así que no se enmascaran las nubes; si es QA_PIXEL, pixel_qa, Fmask o SCL, llámela así.</translation>
</message>
<message>
  <source>Band {number} holds only the values of Fmask, and is taken for a cloud mask; turn off MASK_CLOUDS if it is not one.</source>
  <translation>La banda {number} solo contiene valores de Fmask y se toma como máscara de nubes; desactive MASK_CLOUDS si no lo es.</translation>
</message>
<message>
  <source>Sharpening needs georeferenced bands; georeference them, or turn off PANSHARPEN.</source>
  <translation>El refinado necesita bandas georreferenciadas; georreferéncielas o desactive PANSHARPEN.</translation>
</message>
<message>
  <source>The panchromatic band does not overlap the other bands; use those of one scene.</source>
  <translation>La banda pancromática no se superpone con las demás; use bandas de una misma escena.</translation>
</message>
<message>
  <source>The values are read as kelvin x 100; as Landsat's Level-2 counts they would be a hard frost. Check the units in this log.</source>
  <translation>Los valores se leen como kelvin x 100; como valores de Landsat de nivel 2 serían una helada fuerte. Compruebe las unidades en este registro.</translation>
</message>
<message>
  <source>No name says that this is a temperature, so it is taken for one by its values alone. Check the units in this log.</source>
  <translation>Ningún nombre indica que esto sea una temperatura, así que se toma como tal solo por sus valores. Compruebe las unidades en este registro.</translation>
</message>
<message>
  <source>{name} holds no temperature in known units; give kelvin or degrees Celsius, or a Landsat image with its thermal band.</source>
  <translation>{name} no contiene una temperatura en unidades conocidas; indique kelvin o grados Celsius, o una imagen Landsat con su banda térmica.</translation>
</message>
<message>
  <source>black is 0.73, as the -0.2 offset is missing</source>
  <translation>el negro vale 0.73, porque falta el desplazamiento de -0.2</translation>
</message>
<message>
  <source>the values lie between 0 and 1</source>
  <translation>los valores están entre 0 y 1</translation>
</message>
<message>
  <source>the values fill the whole range of 16 bits</source>
  <translation>los valores ocupan todo el rango de 16 bits</translation>
</message>
<message>
  <source>the dark values are too low for 16-bit Landsat counts</source>
  <translation>los valores oscuros son demasiado bajos para niveles digitales Landsat de 16 bits</translation>
</message>
<message>
  <source>the values contradict the names</source>
  <translation>los valores contradicen los nombres</translation>
</message>
<message>
  <source>they are 16-bit counts, and the names or the sensor show their level</source>
  <translation>son niveles digitales de 16 bits, y los nombres o el sensor indican su nivel de procesamiento</translation>
</message>
<message>
  <source>the blue band is too dark for raw counts</source>
  <translation>la banda azul es demasiado oscura para ser niveles digitales brutos</translation>
</message>
<message>
  <source>this sensor has no 8-bit products, so the image was stretched</source>
  <translation>este sensor no tiene productos de 8 bits, así que se estiró el contraste de la imagen</translation>
</message>
<message>
  <source>they have 8 bits, though they may also be reflectance x 255</source>
  <translation>tienen 8 bits, aunque también pueden ser reflectancia x 255</translation>
</message>
<message>
  <source>the values lie between 1 and 255</source>
  <translation>los valores están entre 1 y 255</translation>
</message>
<message>
  <source>the darkest values pile up just above 0.2</source>
  <translation>los valores más oscuros se acumulan justo por encima de 0.2</translation>
</message>
<message>
  <source>nothing is dark enough to show a missing offset of -0.2</source>
  <translation>nada es lo bastante oscuro para mostrar si falta el desplazamiento de -0.2</translation>
</message>
<message>
  <source>the values are too dark to hold the offset</source>
  <translation>los valores son demasiado oscuros para tener el desplazamiento</translation>
</message>
<message>
  <source>the name shows a processing baseline that has no offset</source>
  <translation>el nombre indica una versión de procesamiento sin desplazamiento</translation>
</message>
<message>
  <source>the name shows a date or a baseline that has the offset</source>
  <translation>el nombre indica una fecha o una versión de procesamiento con desplazamiento</translation>
</message>
<message>
  <source>the darkest values pile up just above the offset</source>
  <translation>los valores más oscuros se acumulan justo por encima del desplazamiento</translation>
</message>
<message>
  <source>nothing in the image is dark enough to show an offset</source>
  <translation>nada en la imagen es tan oscuro como para revelar un desplazamiento</translation>
</message>
<message>
  <source>the dark values are below the zero of Level-2 counts</source>
  <translation>los valores oscuros están por debajo del cero de los niveles digitales de Nivel 2</translation>
</message>
<message>
  <source>they are 16-bit counts with blue haze</source>
  <translation>son niveles digitales de 16 bits con bruma en el azul</translation>
</message>
<message>
  <source>they are 16-bit counts above the zero of Level-2</source>
  <translation>son niveles digitales de 16 bits por encima del cero del Nivel 2</translation>
</message>
<message>
  <source>Read as '{units}', the values are not reflectance; set the units (UNITS) to what the image holds.</source>
  <translation>Leídos como '{units}', los valores no son reflectancia; ajuste las unidades (UNITS) a lo que contiene la imagen.</translation>
</message>
<message>
  <source>{path} is past the limit of {limit} GB unpacked; unpack the one product that you need.</source>
  <translation>{path} supera el límite de {limit} GB descomprimido; descomprima el producto que necesite.</translation>
</message>
<message>
  <source>{path} is empty, damaged or cut short; download it again.</source>
  <translation>{path} está vacío, dañado o incompleto; vuelva a descargarlo.</translation>
</message>
<message>
  <source>{path} is past the limit of {limit:,} files in an archive; unpack the one product that you need.</source>
  <translation>{path} supera el límite de {limit:,} archivos en un archivo comprimido; descomprima solo el producto que necesite.</translation>
</message>
<message>
  <source>the names of its files</source>
  <translation>los nombres de sus archivos</translation>
</message>
<message>
  <source>{path} holds no product, no band files with known names and no single raster; choose the image itself, or combine its bands with 'Stack band files'.</source>
  <translation>{path} no contiene un producto, archivos de banda con nombres conocidos ni un único ráster; elija la imagen misma, o combine sus bandas con 'Apilar archivos de bandas'.</translation>
</message>
<message>
  <source>{path} holds {count} products; choose a file of one, such as {name}.</source>
  <translation>{path} contiene {count} productos; elija un archivo de uno, como {name}.</translation>
</message>
<message>
  <source>{path} is not a folder; choose the one that holds the downloads.</source>
  <translation>{path} no es una carpeta; elija la que contiene las descargas.</translation>
</message>
<message>
  <source>{path} holds no download and no multi-band raster; choose the folder of images.</source>
  <translation>{path} no contiene descargas ni rásteres multibanda; elija la carpeta de las imágenes.</translation>
</message>
<message>
  <source>The sun is only {angle:.0f} degrees high, so shadows may spoil a map.</source>
  <translation>El sol está a solo {angle:.0f} grados de elevación, así que las sombras pueden estropear el mapa.</translation>
</message>
<message>
  <source>its MTL</source>
  <translation>su MTL</translation>
</message>
<message>
  <source>{name} is past the limit of {limit:,} bytes for metadata; choose the product's own metadata file.</source>
  <translation>{name} supera el límite de {limit:,} bytes para metadatos; elija el archivo de metadatos del propio producto.</translation>
</message>
<message>
  <source>{name} nests past the limit of {limit} levels; choose the product's own metadata file.</source>
  <translation>{name} supera el límite de {limit} niveles de anidación; elija el archivo de metadatos del propio producto.</translation>
</message>
<message>
  <source>{name} has no usable {key}; download the product again.</source>
  <translation>{name} no tiene un valor utilizable de {key}; vuelva a descargar el producto.</translation>
</message>
<message>
  <source>{name} is cut short or is not a Landsat MTL file; download the product again.</source>
  <translation>{name} está incompleto o no es un archivo MTL de Landsat; descargue de nuevo el producto.</translation>
</message>
<message>
  <source>There is nothing to map, as {name} is a night scene; use a daytime one.</source>
  <translation>No hay nada que cartografiar, ya que {name} es una escena nocturna; use una diurna.</translation>
</message>
<message>
  <source>{name} is a product of the {sensor} sensor, which has no shortwave infrared (SWIR) band; use a TM, ETM+ or OLI product of Landsat 4 to 9.</source>
  <translation>{name} es un producto del sensor {sensor}, que no tiene banda de infrarrojo de onda corta (SWIR); use un producto TM, ETM+ u OLI de Landsat 4 a 9.</translation>
</message>
<message>
  <source>{name} is missing from the product; put it with the product's other files.</source>
  <translation>Falta {name} en el producto; póngalo con los demás archivos del producto.</translation>
</message>
<message>
  <source>{name} is missing from the product, so clouds are not masked.</source>
  <translation>Falta {name} en el producto, así que no se enmascaran las nubes.</translation>
</message>
<message>
  <source>{mtl} names a file outside its product, {name}; download the product again.</source>
  <translation>{mtl} menciona un archivo ajeno a su producto, {name}; vuelva a descargar el producto.</translation>
</message>
<message>
  <source>{name} is cut short or is not Sentinel-2 metadata; download the product again.</source>
  <translation>{name} está incompleto o no es un archivo de metadatos de Sentinel-2; descargue de nuevo el producto.</translation>
</message>
<message>
  <source>its metadata</source>
  <translation>sus metadatos</translation>
</message>
<message>
  <source>{path} cannot be read, and may be damaged or cut short ({reason}); download or export it again.</source>
  <translation>{path} no se puede leer y puede estar dañado o incompleto ({reason}); vuelva a descargarlo o exportarlo.</translation>
</message>
<message>
  <source>{path} cannot be written ({reason}); check that the folder is writable, the disk has room and no program has the file open.</source>
  <translation>{path} no se puede escribir ({reason}); compruebe que se puede escribir en la carpeta, que hay espacio en el disco y que ningún programa tiene abierto el archivo.</translation>
</message>
<message>
  <source>{path} has no band {number}; choose a band from 1 to {count}.</source>
  <translation>{path} no tiene la banda {number}; elija una banda de 1 a {count}.</translation>
</message>
<message>
  <source>{path} does not exist; check the path.</source>
  <translation>{path} no existe; compruebe la ruta.</translation>
</message>
<message>
  <source>{path} is neither a raster nor a file of a known product; choose an image.</source>
  <translation>{path} no es un ráster ni un archivo de un producto conocido; elija una imagen.</translation>
</message>
<message>
  <source>{path} holds several rasters or none; choose one of its layers.</source>
  <translation>{path} contiene varios rásteres o ninguno; elija una de sus capas.</translation>
</message>
<message>
  <source>A coordinate system is not understood ({reason}); assign a known one.</source>
  <translation>No se reconoce un sistema de coordenadas ({reason}); asigne uno conocido.</translation>
</message>
<message>
  <source>The raster is {columns:,} x {rows:,} pixels, past the limit of {pixels:,} pixels or {side:,} a side; clip it into parts.</source>
  <translation>El ráster tiene {columns:,} x {rows:,} píxeles y supera el límite de {pixels:,} píxeles o {side:,} por lado; recórtelo en partes.</translation>
</message>
<message>
  <source>{path} is past the limit of {limit:,} bands; export the bands you need.</source>
  <translation>{path} supera el límite de {limit:,} bandas; exporte las que necesite.</translation>
</message>
<message>
  <source>{name} is a population density, and is read as people per km². Check that this is right.</source>
  <translation>{name} es una densidad de población, y se lee como habitantes por km². Compruebe que sea correcto.</translation>
</message>
<message>
  <source>The first band of {name} is read as people per cell; check that it is not a population density.</source>
  <translation>La primera banda de {name} se lee como personas por celda; compruebe que no sea una densidad de población.</translation>
</message>
<message>
  <source>{name} seems to have been resampled to smaller cells. Unless its counts were divided too, each person is counted many times; give the grid with its own cell size.</source>
  <translation>{name} parece remuestreado a celdas más pequeñas. Si sus recuentos no se dividieron también, cada persona se cuenta muchas veces; indique la malla con su tamaño de celda original.</translation>
</message>
<message>
  <source>{first} and {second} have the same year, and overlap; merge them into one grid, or set POPULATION_YEARS.</source>
  <translation>{first} y {second} son del mismo año y se superponen; únalos en una sola malla, o indique POPULATION_YEARS.</translation>
</message>
<message>
  <source>people per km²</source>
  <translation>habitantes por km²</translation>
</message>
<message>
  <source>people per cell</source>
  <translation>habitantes por celda</translation>
</message>
<message>
  <source>{people:,.0f} people in {year:g}</source>
  <translation>{people:,.0f} habitantes en {year:g}</translation>
</message>
<message>
  <source>{path} holds complex numbers; use an optical image.</source>
  <translation>{path} contiene números complejos; use una imagen óptica.</translation>
</message>
<message>
  <source>band names</source>
  <translation>los nombres de banda</translation>
</message>
<message>
  <source>wavelengths</source>
  <translation>las longitudes de onda</translation>
</message>
<message>
  <source>band names and values</source>
  <translation>los nombres y valores de las bandas</translation>
</message>
<message>
  <source>their order</source>
  <translation>su orden</translation>
</message>
<message>
  <source>The bands fit more than one sensor, so their roles are unknown; set the sensor (SENSOR) or the band numbers.</source>
  <translation>Las bandas encajan con más de un sensor, así que se desconocen sus funciones; indique el sensor (SENSOR) o los números de banda.</translation>
</message>
<message>
  <source>The polygons cannot be rasterised ({reason}); repair their geometry.</source>
  <translation>Los polígonos no se pueden rasterizar ({reason}); corrija su geometría.</translation>
</message>
<message>
  <source>Reflectance x 10,000</source>
  <translation>Reflectancia x 10 000</translation>
</message>
<message>
  <source>Collection 2 Level-2 counts</source>
  <translation>Niveles digitales de Colección 2, Nivel 2</translation>
</message>
<message>
  <source>Sentinel-2 counts with the 1,000 offset</source>
  <translation>Niveles digitales de Sentinel-2 con desplazamiento de 1000</translation>
</message>
<message>
  <source>Reflectance x 65,535</source>
  <translation>Reflectancia x 65 535</translation>
</message>
<message>
  <source>Reflectance x 255</source>
  <translation>Reflectancia x 255</translation>
</message>
<message>
  <source>Level-2 counts scaled without their -0.2 offset</source>
  <translation>Nivel 2 escalado sin su desplazamiento de -0.2</translation>
</message>
<message>
  <source>Level-2 counts divided by 10,000</source>
  <translation>Nivel 2 dividido entre 10 000</translation>
</message>
<message>
  <source>{name} has no {roles} band, which is needed here; use an image that has it, or set its band number.</source>
  <translation>{name} no tiene banda {roles}, necesaria aquí; use una imagen que la tenga o indique su número de banda.</translation>
</message>
<message>
  <source>The {role} band is left out: {reason}</source>
  <translation>Se excluye la banda {role}: {reason}</translation>
</message>
<message>
  <source>Band {number} is not one of the bands from blue to SWIR2; choose one that is.</source>
  <translation>La banda {number} no es una de las bandas del azul al SWIR2; elija una que lo sea.</translation>
</message>
<message>
  <source>{path} is on another grid, and cannot be aligned without georeferencing; georeference the rasters.</source>
  <translation>{path} tiene otra cuadrícula y no se puede alinear sin georreferenciación; georreferencie los rásteres.</translation>
</message>
<message>
  <source>{name} has values between its classes, so it was resampled by averaging, and built-up land has lost its edges. Resample the original by nearest neighbour, or give it as it is.</source>
  <translation>{name} tiene valores entre sus clases, así que se remuestreó promediando, y el suelo construido ha perdido sus bordes. Remuestree el original por vecino más próximo, o indíquelo tal cual.</translation>
</message>
<message>
  <source>classes {codes}</source>
  <translation>clases {codes}</translation>
</message>
<message>
  <source>{codes} is built-up, on {share:.0%}</source>
  <translation>{codes} es construido, en el {share:.0%}</translation>
</message>
<message>
  <source>{codes} is built-up</source>
  <translation>{codes} es construido</translation>
</message>
<message>
  <source>{codes} is no data</source>
  <translation>{codes} es sin datos</translation>
</message>
<message>
  <source>The class 0 of {name} is read as open land, but looks like fill beyond a border or under cloud. If it is, set the file's no-data value to 0.</source>
  <translation>La clase 0 de {name} se lee como terreno abierto, pero parece relleno fuera de un límite o bajo nubes. Si lo es, fije en 0 el valor sin datos del archivo.</translation>
</message>
<message>
  <source>{path} is another layer's style, so the labelling form is not saved; use another name.</source>
  <translation>{path} es el estilo de otra capa, así que no se guarda el formulario de etiquetado; use otro nombre.</translation>
</message>
<message>
  <source>New: built after {first}, by {last}</source>
  <translation>Nuevo: construido después de {first}, hasta {last}</translation>
</message>
<message>
  <source>Built-up in {year:g}</source>
  <translation>Construido en {year:g}</translation>
</message>
<message>
  <source>Not built-up in {year}</source>
  <translation>No construido en {year}</translation>
</message>
<message>
  <source>Open in {first} and {last}</source>
  <translation>No construido en {first} ni en {last}</translation>
</message>
<message>
  <source>Built-up in {first} and {last}</source>
  <translation>Construido en {first} y en {last}</translation>
</message>
<message>
  <source>Lost: built-up in {first} only</source>
  <translation>Perdido: construido solo en {first}</translation>
</message>
<message>
  <source>Not labelled</source>
  <translation>Sin etiquetar</translation>
</message>
<message>
  <source>Cannot tell</source>
  <translation>No se distingue</translation>
</message>
<message>
  <source>Water</source>
  <translation>Agua</translation>
</message>
<message>
  <source>Trees</source>
  <translation>Árboles</translation>
</message>
<message>
  <source>Grass</source>
  <translation>Hierba</translation>
</message>
<message>
  <source>Crops</source>
  <translation>Cultivos</translation>
</message>
<message>
  <source>Shrubs</source>
  <translation>Matorral</translation>
</message>
<message>
  <source>Wetland</source>
  <translation>Humedal</translation>
</message>
<message>
  <source>Mangroves</source>
  <translation>Manglares</translation>
</message>
<message>
  <source>Moss</source>
  <translation>Musgo</translation>
</message>
<message>
  <source>Rangeland</source>
  <translation>Pastizal</translation>
</message>
<message>
  <source>There is no band for {year:g}; set YEARS to some of: {years}.</source>
  <translation>No hay banda para {year:g}; indique en YEARS algunos de estos: {years}.</translation>
</message>
<message>
  <source>The map of {year:g}</source>
  <translation>El mapa de {year:g}</translation>
</message>
<message>
  <source>{name} has no coordinate system, so it is taken to have the map's. Check that this is right.</source>
  <translation>{name} no tiene sistema de coordenadas, así que se le supone el del mapa. Compruebe que sea correcto.</translation>
</message>
<message>
  <source>{name} holds only the class {value:g}, so all the rest is read as other land; if some of it is truly no data, give other land the value 0 and built-up land 1.</source>
  <translation>{name} solo contiene la clase {value:g}, así que el resto se lee como otro suelo; dé el valor 0 al otro suelo y 1 al construido si una parte realmente no tiene datos.</translation>
</message>
<message>
  <source>The map has no coordinate system, so its areas are in pixels; assign one to get hectares.</source>
  <translation>El mapa no tiene sistema de coordenadas, así que sus áreas están en píxeles; asígnele uno para obtener hectáreas.</translation>
</message>
<message>
  <source>{name} has several bands ({bands}), and the first band is used; set {parameter} to choose another.</source>
  <translation>{name} tiene varias bandas ({bands}), y se usa la primera; indique {parameter} para elegir otra.</translation>
</message>
<message>
  <source>{name} marks doubtful or bare land, but is read as a built-up map; check it.</source>
  <translation>{name} marca suelo dudoso o desnudo, pero se lee como un mapa de suelo construido; compruébelo.</translation>
</message>
<message>
  <source>{name} holds the value {value:g}, so it is not a map of 1 for built-up and 0 for other land; make one with a method, or with 'Threshold a score'.</source>
  <translation>{name} contiene el valor {value:g}, así que no es un mapa con 1 para construido y 0 para el resto; cree uno con un método o con 'Aplicar umbral a una puntuación'.</translation>
</message>
<message>
  <source>Landsat images courtesy of the U.S. Geological Survey.</source>
  <translation>Imágenes Landsat cortesía del U.S. Geological Survey.</translation>
</message>
<message>
  <source>Contains modified Copernicus Sentinel data.</source>
  <translation>Contiene datos modificados de Copernicus Sentinel.</translation>
</message>
<message>
  <source>{name} was made by a newer Built-up Mapper; update the plugin.</source>
  <translation>{name} se creó con una versión más reciente de Built-up Mapper; actualice el complemento.</translation>
</message>
<message>
  <source>{path} is in a format that cannot hold this result; use .tif, .img or, for one band, .gpkg.</source>
  <translation>{path} tiene un formato que no admite este resultado; use .tif, .img o, para una sola banda, .gpkg.</translation>
</message>
<message>
  <source>{path} cannot be written, as this GDAL has no {driver} driver; choose another format.</source>
  <translation>No se puede escribir {path}, porque este GDAL no tiene el controlador {driver}; elija otro formato.</translation>
</message>
<message>
  <source>{path} holds other layers, which would be lost; write to a new file.</source>
  <translation>{path} contiene otras capas, que se perderían; escriba en un archivo nuevo.</translation>
</message>
<message>
  <source>The no-data tag of {name} is 0, which would hide all that is not built-up, so 0 is read as other land; set the tag to another value if some of it is truly no data.</source>
  <translation>El valor sin datos de {name} es 0, lo que ocultaría todo lo no construido, así que 0 se lee como otro suelo; asigne otro valor si una parte realmente no tiene datos.</translation>
</message>
<message>
  <source>The no-data tag of {name} is 0, so land with that value is left out. If 0 means open land, remove the tag.</source>
  <translation>El valor sin datos de {name} es 0, así que se omite el terreno con ese valor. Si 0 significa terreno abierto, quite esa etiqueta.</translation>
</message>
<message>
  <source>{path} is in a format that cannot hold this result; use .gpkg, .shp, .geojson or .csv.</source>
  <translation>{path} tiene un formato que no admite este resultado; use .gpkg, .shp, .geojson o .csv.</translation>
</message>
<message>
  <source>the file is cut short</source>
  <translation>el archivo está incompleto</translation>
</message>
<message>
  <source>{path} is in the way, and was not made by this algorithm; move it, or choose another folder.</source>
  <translation>{path} ya existe y no lo creó este algoritmo; muévalo o elija otra carpeta.</translation>
</message>
<message>
  <source>In the maps from which {name} was made, some land vanishes and comes back. Here it stays built-up, so the years between the first and the last have more built-up land than their maps. Give the maps themselves to measure those years.</source>
  <translation>En los mapas con los que se hizo {name}, parte del suelo construido desaparece y vuelve. Aquí sigue construido, por lo que los años entre el primero y el último tienen más suelo construido que sus mapas. Indique los propios mapas para medir esos años.</translation>
</message>
<message>
  <source>years of building: {years}</source>
  <translation>años de construcción: {years}</translation>
</message>
<message>
  <source>0 is never built-up</source>
  <translation>0 es nunca construido</translation>
</message>
<message>
  <source>with lost land</source>
  <translation>con suelo perdido</translation>
</message>
<message>
  <source>{name} holds the value {value:g}, which is not a year; make it no data.</source>
  <translation>{name} contiene el valor {value:g}, que no es un año; márquelo como sin datos.</translation>
</message>
<message>
  <source>Some land in {name} was lost again, but {losses} is not beside it, so that land counts as built-up; keep the two files together.</source>
  <translation>Parte del suelo de {name} se perdió de nuevo, pero {losses} no está a su lado, así que ese suelo cuenta como construido; mantenga juntos los dos archivos.</translation>
</message>
<message>
  <source>New by {year:g}</source>
  <translation>Nuevo hasta {year:g}</translation>
</message>
<message>
  <source>Built before</source>
  <translation>Construido antes</translation>
</message>
<message>
  <source>New, outside the city</source>
  <translation>Nuevo, fuera de la ciudad</translation>
</message>
<message>
  <source>Lost by {year:g}</source>
  <translation>Perdido hasta {year:g}</translation>
</message>
<message>
  <source>{count} of {total}</source>
  <translation>{count} de {total}</translation>
</message>
<message>
  <source>Other</source>
  <translation>Otro</translation>
</message>
<message>
  <source>Not doubtful</source>
  <translation>No dudoso</translation>
</message>
<message>
  <source>Doubtful</source>
  <translation>Dudoso</translation>
</message>
<message>
  <source>Sparse</source>
  <translation>Disperso</translation>
</message>
<message>
  <source>Dense</source>
  <translation>Denso</translation>
</message>
<message>
  <source>{name} cannot be brought into the image's coordinate system ({reason}); check both.</source>
  <translation>{name} no se puede transformar al sistema de coordenadas de la imagen ({reason}); compruebe ambos.</translation>
</message>
<message>
  <source>Set VALUE_FIELD to the field of {name} that holds 0, 1 or a year; it has: {names}.</source>
  <translation>Indique en VALUE_FIELD el campo de {name} que contiene 0, 1 o un año; sus campos son: {names}.</translation>
</message>
<message>
  <source>Corrections that lie off the map, or have no polygon, are skipped: {count}. Check the layer.</source>
  <translation>Se omiten las correcciones que quedan fuera del mapa o no tienen polígono: {count}. Compruebe la capa.</translation>
</message>
<message>
  <source>A correction in {name} has the value '{value}'; use 0 for open land, 1 for built-up, or the year of building.</source>
  <translation>Una corrección de {name} tiene el valor '{value}'; use 0 para no construido, 1 para construido, o el año de construcción.</translation>
</message>
<message>
  <source>Reference points for a growth map have their own classes; leave BUILTUP_VALUES empty.</source>
  <translation>Los puntos de referencia de un mapa de crecimiento tienen sus propias clases; deje BUILTUP_VALUES vacío.</translation>
</message>
<message>
  <source>Nothing in {name} has a class; fill in the class field first.</source>
  <translation>Nada en {name} tiene clase; complete primero el campo de clase.</translation>
</message>
<message>
  <source>{name}: features used: {used}; unlabelled or off the map: {skipped}. Label the rest for a narrower interval.</source>
  <translation>{name}: entidades usadas: {used}; sin etiqueta o fuera del mapa: {skipped}. Etiquete el resto para estrechar el intervalo.</translation>
</message>
<message>
  <source>{used:,} of {count:,} features used</source>
  <translation>{used:,} de {count:,} entidades usadas</translation>
</message>
<message>
  <source>labelled for {years}</source>
  <translation>etiquetados para {years}</translation>
</message>
<message>
  <source>weighted by {count} strata</source>
  <translation>ponderados por {count} estratos</translation>
</message>
<message>
  <source>A stratum has under two labelled points, so some figures are undefined; label more points.</source>
  <translation>Un estrato tiene menos de dos puntos etiquetados, así que algunas cifras quedan indefinidas; etiquete más puntos.</translation>
</message>
<message>
  <source>one year</source>
  <translation>un solo año</translation>
</message>
<message>
  <source>{name} is labelled for {known}, and cannot tell what was built-up in {asked}; draw new points from this map, or set YEAR if the map is of another year.</source>
  <translation>{name} está etiquetado para {known} y no permite saber qué estaba construido en {asked}; genere puntos nuevos a partir de este mapa, o indique YEAR si el mapa es de otro año.</translation>
</message>
<message>
  <source>Points of {name} have a map_class that is not this map's ({count}), so they were drawn from another map, and the estimates may be far off. Assess that map, or draw new points.</source>
  <translation>Hay puntos de {name} con un map_class que no es el de este mapa ({count}), así que proceden de otro mapa y las estimaciones pueden ser muy erróneas. Evalúe ese mapa o genere puntos nuevos.</translation>
</message>
<message>
  <source>{name} has the class '{value}'; use 2 for new, 1 for built before, 0 for not built, or a year.</source>
  <translation>{name} tiene la clase '{value}'; use 2 para nuevo, 1 para construido antes, 0 para no construido, o un año.</translation>
</message>
<message>
  <source>{name} has the class '{value}'; use 1 and 0, or set BUILTUP_VALUES.</source>
  <translation>{name} tiene la clase '{value}'; use 1 y 0, o indique BUILTUP_VALUES.</translation>
</message>
<message>
  <source>{name} holds points that were added by hand, or drawn from different maps, so they have no common weights; remove those, and add points with 'Draw reference points'.</source>
  <translation>{name} contiene puntos añadidos a mano o generados a partir de mapas distintos, así que no tienen pesos comunes; elimínelos y añada puntos con 'Generar puntos de referencia'.</translation>
</message>
<message>
  <source>Features outside the map</source>
  <translation>Objetos fuera del mapa</translation>
</message>
<message>
  <source>Features without a point or polygon</source>
  <translation>Objetos sin punto ni polígono</translation>
</message>
<message>
  <source>Unlabelled features</source>
  <translation>Objetos sin etiquetar</translation>
</message>
<message>
  <source>The map is of {year}, and the points were labelled for {labelled}, so land that changed in between counts as error. Use data of the same years if you can.</source>
  <translation>El mapa es de {year} y los puntos se etiquetaron para {labelled}, así que el suelo que cambió entre tanto cuenta como error. Use datos de los mismos años si puede.</translation>
</message>
<message>
  <source>{layer} has no field '{field}'; choose one of: {names}.</source>
  <translation>{layer} no tiene el campo '{field}'; elija uno de estos: {names}.</translation>
</message>
<message>
  <source>{path} holds several layers or none; save the one you mean on its own.</source>
  <translation>{path} contiene varias capas o ninguna; guarde por separado la que desee.</translation>
</message>
<message>
  <source>In {name}, a dot is read as a separator of thousands.</source>
  <translation>En {name}, el punto se lee como separador de miles.</translation>
</message>
<message>
  <source>{name} holds {value}, which is not a whole number of people. If it has a separator of thousands, or is in thousands, write the full number without one.</source>
  <translation>{name} contiene {value}, que no es un número entero de personas. Si tiene separador de miles, o está en miles, escriba el número completo sin separador.</translation>
</message>
<message>
  <source>{name} has no usable point or polygon; lines and unreadable coordinates do not count.</source>
  <translation>{name} no tiene puntos ni polígonos utilizables; las líneas y las coordenadas ilegibles no cuentan.</translation>
</message>
<message>
  <source>{name} has no features; add some, or clear its filter.</source>
  <translation>{name} no tiene objetos; añada algunos o quite su filtro.</translation>
</message>
<message>
  <source>the surroundings</source>
  <translation>los alrededores</translation>
</message>
<message>
  <source>{name} overlaps only cloud or no data; put the samples on valid pixels.</source>
  <translation>{name} solo se superpone con nubes o áreas sin datos; sitúe las muestras sobre píxeles válidos.</translation>
</message>
<message>
  <source>{name} does not overlap the image; check its coordinate system, or use features on the image.</source>
  <translation>{name} no se superpone con la imagen; compruebe su sistema de coordenadas o use objetos situados sobre la imagen.</translation>
</message>
<message>
  <source>Points that {name} has more than once: {count}. Each counts once, or once for each of its different labels; keep one row for each point.</source>
  <translation>Puntos que {name} tiene más de una vez: {count}. Cada uno cuenta una vez, o una vez por cada etiqueta distinta; deje una fila por punto.</translation>
</message>
<message>
  <source>{name} seems to have been drawn by the strata in its field '{field}', whose areas are unknown, so the estimates may be far off. Add the fields map_class, stratum and stratum_ha, and name the labels 'reference'; or draw new points.</source>
  <translation>{name} parece muestreado según los estratos de su campo '{field}', cuyas áreas se desconocen, así que las estimaciones pueden estar muy desviadas. Añada los campos map_class, stratum y stratum_ha, y llame 'reference' a las etiquetas; o genere puntos nuevos.</translation>
</message>
<message>
  <source>{name} seems to have lost some of the fields map_class, stratum and stratum_ha, which give the points their weights, so the estimates may be far off. Use the file with all its fields.</source>
  <translation>{name} parece haber perdido alguno de los campos map_class, stratum y stratum_ha, que dan su peso a los puntos, así que las estimaciones pueden estar muy desviadas. Use el archivo con todos sus campos.</translation>
</message>
<message>
  <source>another program has changed the points</source>
  <translation>otro programa ha modificado los puntos</translation>
</message>
<message>
  <source>Points are labelled in a GeoPackage; save {name} as one.</source>
  <translation>Los puntos se etiquetan en un GeoPackage; guarde {name} en ese formato.</translation>
</message>
<message>
  <source>{path} has no coordinates among its columns ({names}); name them x and y, or lon and lat.</source>
  <translation>{path} no tiene coordenadas entre sus columnas ({names}); llámelas x e y, o lon y lat.</translation>
</message>
<message>
  <source>{path} cannot be read as a table ({reason}); save it as CSV.</source>
  <translation>{path} no se puede leer como tabla ({reason}); guárdelo como CSV.</translation>
</message>
<message>
  <source>{name} is not in UTF-8, and its code page is guessed to be {encoding}; if class names look wrong, save it as CSV UTF-8.</source>
  <translation>{name} no está en UTF-8, y se supone que su página de códigos es {encoding}; si los nombres de clase se ven mal, guárdelo como CSV UTF-8.</translation>
</message>
<message>
  <source>Features of ignored classes</source>
  <translation>Objetos de clases ignoradas</translation>
</message>
<message>
  <source>{name} is past the limit of {limit:,} classes; use a raster of classes.</source>
  <translation>{name} supera el límite de {limit:,} clases; use un ráster de clases.</translation>
</message>
<message>
  <source>{name} has no data where the map is; check that they overlap, and its no-data tag.</source>
  <translation>{name} no tiene datos donde está el mapa; compruebe que se superponen, y su valor sin datos.</translation>
</message>
<message>
  <source>Pixels outside the reference, unlabelled or ignored</source>
  <translation>Píxeles fuera de la referencia, sin etiquetar o ignorados</translation>
</message>
<message>
  <source>Class values are given without the field that holds them; set CLASS_FIELD.</source>
  <translation>Se indicaron valores de clase sin el campo que los contiene; indique CLASS_FIELD.</translation>
</message>
<message>
  <source>built-up</source>
  <translation>construido</translation>
</message>
<message>
  <source>outside the image</source>
  <translation>fuera de la imagen</translation>
</message>
<message>
  <source>without a point or polygon</source>
  <translation>sin punto ni polígono</translation>
</message>
<message>
  <source>unlabelled</source>
  <translation>sin etiquetar</translation>
</message>
<message>
  <source>ignored</source>
  <translation>en clases ignoradas</translation>
</message>
<message>
  <source>{name}: features that are skipped: {reasons}.</source>
  <translation>{name}: entidades omitidas: {reasons}.</translation>
</message>
<message>
  <source>Check the layer.</source>
  <translation>Compruebe la capa.</translation>
</message>
<message>
  <source>{name}: the class {codes} is taken to mean 'not labelled', and is left out; give it a code of 0 or more if it is a class.</source>
  <translation>{name}: la clase {codes} se interpreta como 'sin etiquetar' y se omite; dele un código de 0 o más si es una clase.</translation>
</message>
<message>
  <source>CLASS_FIELD is not set, so '{field}' of {name} is used. Check that this is right.</source>
  <translation>No se indicó CLASS_FIELD, así que se usa '{field}' de {name}. Compruebe que sea correcto.</translation>
</message>
<message>
  <source>{name} has classes in its field '{field}'; set CLASS_FIELD and BUILTUP_VALUES.</source>
  <translation>{name} tiene clases en su campo '{field}'; indique CLASS_FIELD y BUILTUP_VALUES.</translation>
</message>
<message>
  <source>Every feature of {name} is taken as built-up, though its field '{field}' has several classes; set CLASS_FIELD and BUILTUP_VALUES if that is wrong.</source>
  <translation>Todos los objetos de {name} se toman como construidos, aunque su campo '{field}' tiene varias clases; si no es correcto, defina CLASS_FIELD y BUILTUP_VALUES.</translation>
</message>
<message>
  <source>Only the class 1 of {name} is taken as built-up, and it has the classes {found}; set BUILTUP_VALUES if that is wrong.</source>
  <translation>Solo la clase 1 de {name} se toma como construida, y tiene las clases {found}; indique BUILTUP_VALUES si no es así.</translation>
</message>
<message>
  <source>Nothing in {name} has a built-up value ({wanted}); set BUILTUP_VALUES to some of: {found}.</source>
  <translation>Nada en {name} tiene un valor de suelo construido ({wanted}); indique en BUILTUP_VALUES algunos de estos: {found}.</translation>
</message>
<message>
  <source>{name} has no class {wanted}; it has: {found}. Check the spelling.</source>
  <translation>{name} no tiene la clase {wanted}; tiene: {found}. Compruebe la ortografía.</translation>
</message>
<message>
  <source>{name}: taken as not built-up: {classes}. Check that this is right.</source>
  <translation>{name}: se toma como no construido: {classes}. Compruebe que sea correcto.</translation>
</message>
<message>
  <source>{name} must have from 1 to {limit:,} towns.</source>
  <translation>{name} debe tener de 1 a {limit:,} ciudades.</translation>
</message>
<message>
  <source>{name} has points; set RADIUS to how far around each to map.</source>
  <translation>{name} tiene puntos; indique en RADIUS hasta qué distancia de cada uno cartografiar.</translation>
</message>
<message>
  <source>These zones have several rows, which are joined into one, with its people counted once: {zones}. If they are different places, give each its own name.</source>
  <translation>Estas zonas tienen varias filas, que se unen en una, con sus habitantes contados una vez: {zones}. Si son lugares distintos, dé a cada uno su propio nombre.</translation>
</message>
<message>
  <source>These zones occur more than once, and each row counts with its own people: {zones}. If the rows are parts of one place, dissolve them.</source>
  <translation>Estas zonas aparecen más de una vez, y cada fila cuenta con sus propios habitantes: {zones}. Si las filas son partes de un mismo lugar, disuélvalas.</translation>
</message>
<message>
  <source>{name} has no polygon, and points or lines cannot be zones; give their outlines.</source>
  <translation>{name} no tiene polígonos, y los puntos o las líneas no pueden ser zonas; indique sus contornos.</translation>
</message>
<message>
  <source>Rows of {name} that have no polygon, such as points and lines, are left out: {count}. Check the layer.</source>
  <translation>Se omiten las filas de {name} que no tienen polígono, como puntos y líneas: {count}. Compruebe la capa.</translation>
</message>
<message>
  <source>Mapped area</source>
  <translation>Área cartografiada</translation>
</message>
<message>
  <source>Outline</source>
  <translation>Contorno</translation>
</message>
<message>
  <source>QGIS cannot open {path}; check the file.</source>
  <translation>QGIS no puede abrir {path}; compruebe el archivo.</translation>
</message>
<message>
  <source>Click around the wrong land, and right-click to finish.</source>
  <translation>Haga clic alrededor del terreno erróneo, y clic derecho para terminar.</translation>
</message>
<message>
  <source>Apply the corrections</source>
  <translation>Aplicar las correcciones</translation>
</message>
<message>
  <source>This land is</source>
  <translation>Este terreno es</translation>
</message>
<message>
  <source>Study</source>
  <translation>Estudio</translation>
</message>
<message>
  <source>Lost again</source>
  <translation>Perdido después</translation>
</message>
<message>
  <source>New land by zone</source>
  <translation>Suelo nuevo por zona</translation>
</message>
<message>
  <source>New built-up land</source>
  <translation>Nuevo suelo construido</translation>
</message>
<message>
  <source>The land in {year}</source>
  <translation>El territorio en {year}</translation>
</message>
<message>
  <source>Label reference points</source>
  <translation>Etiquetar puntos de referencia</translation>
</message>
<message>
  <source>The maps are hidden while you label, so that they cannot influence your labels.</source>
  <translation>Los mapas se ocultan mientras etiqueta, para que no influyan en sus etiquetas.</translation>
</message>
<message>
  <source>All the points are labelled. Press 'Update the study'.</source>
  <translation>Todos los puntos están etiquetados. Pulse 'Actualizar el estudio'.</translation>
</message>
<message>
  <source>All the points are labelled. Press 'Assess accuracy'.</source>
  <translation>Todos los puntos están etiquetados. Pulse 'Evaluar la exactitud'.</translation>
</message>
<message>
  <source>There are too few labels for an interval; label more points.</source>
  <translation>Hay muy pocas etiquetas para un intervalo; etiquete más puntos.</translation>
</message>
<message>
  <source>Points that are still needed to reach your target: about {count:,}.</source>
  <translation>Puntos que aún faltan para alcanzar su objetivo: unos {count:,}.</translation>
</message>
<message>
  <source>Your target is reached.</source>
  <translation>Ha alcanzado su objetivo.</translation>
</message>
<message>
  <source>The earlier points were moved to {folder}.</source>
  <translation>Los puntos anteriores se movieron a {folder}.</translation>
</message>
<message>
  <source>The report is saved as {path}.</source>
  <translation>El informe se ha guardado como {path}.</translation>
</message>
<message>
  <source>A note on this point</source>
  <translation>Una nota sobre este punto</translation>
</message>
<message>
  <source>Other dates</source>
  <translation>Otras fechas</translation>
</message>
<message>
  <source>Steps through the clear dates of each year. The keys Up and Down do it too.</source>
  <translation>Recorre las fechas despejadas de cada año. También con las teclas Arriba y Abajo.</translation>
</message>
<message>
  <source>Space</source>
  <translation>Espacio</translation>
</message>
<message>
  <source>Back</source>
  <translation>Atrás</translation>
</message>
<message>
  <source>Next</source>
  <translation>Siguiente</translation>
</message>
<message>
  <source>Estimate so far</source>
  <translation>Estimación provisional</translation>
</message>
<message>
  <source>Add 100 points</source>
  <translation>Añadir 100 puntos</translation>
</message>
<message>
  <source>Close the points</source>
  <translation>Cerrar los puntos</translation>
</message>
<message>
  <source>Update the study</source>
  <translation>Actualizar el estudio</translation>
</message>
<message>
  <source>Closes the points, and puts their estimate into the study's report.</source>
  <translation>Cierra los puntos y pone su estimación en el informe del estudio.</translation>
</message>
<message>
  <source>Draw a new set of points</source>
  <translation>Generar un nuevo conjunto de puntos</translation>
</message>
<message>
  <source>The present points and their labels are moved to the folder 'earlier'.</source>
  <translation>Los puntos actuales y sus etiquetas se mueven a la carpeta 'earlier'.</translation>
</message>
<message>
  <source>Target:</source>
  <translation>Objetivo:</translation>
</message>
<message>
  <source>The margin of error that you want, as a percentage of the estimated area.</source>
  <translation>El margen de error que desea, como porcentaje del área estimada.</translation>
</message>
<message>
  <source>Point {number}</source>
  <translation>Punto {number}</translation>
</message>
<message>
  <source>{count} of {total} labelled</source>
  <translation>{count} de {total} etiquetados</translation>
</message>
<message>
  <source>Judge the outlined pixel. Plants are green, towns purple or grey, bare soil pink, and water dark.</source>
  <translation>Evalúe el píxel recuadrado. La vegetación se ve verde; las ciudades, moradas o grises; el suelo desnudo, rosa; y el agua, oscura.</translation>
</message>
<message>
  <source>No clear image</source>
  <translation>Sin imagen despejada</translation>
</message>
<message>
  <source>NDVI: plants</source>
  <translation>NDVI: vegetación</translation>
</message>
<message>
  <source>NDBI: built or bare</source>
  <translation>NDBI: construido o desnudo</translation>
</message>
<message>
  <source>New since the panel before</source>
  <translation>Nuevo desde el panel anterior</translation>
</message>
<message>
  <source>A panel for each year needs a raster of years; choose one, or the layout of one map.</source>
  <translation>Un panel por año necesita un ráster de años; elija uno, o la composición de un mapa.</translation>
</message>
<message>
  <source>The zones are not a whole layer in a file, so the project cannot keep them; save them first.</source>
  <translation>Las zonas no son una capa completa de un archivo, así que el proyecto no puede conservarlas; guárdelas primero.</translation>
</message>
<message>
  <source>Start labelling</source>
  <translation>Empezar a etiquetar</translation>
</message>
<message>
  <source>Label random points to get the area with a 95% interval. The points are saved beside the map. If they exist already, you continue where you stopped.</source>
  <translation>Etiquete puntos aleatorios para obtener el área con un intervalo del 95%. Los puntos se guardan junto al mapa. Si ya existen, continuará donde lo dejó.</translation>
</message>
<message>
  <source>Or any map, or raster of years</source>
  <translation>O cualquier mapa o ráster de años</translation>
</message>
<message>
  <source>And the folder of its images</source>
  <translation>Y la carpeta de sus imágenes</translation>
</message>
<message>
  <source>Choose the folder of a city, or a map.</source>
  <translation>Elija la carpeta de una ciudad, o un mapa.</translation>
</message>
<message>
  <source>Draw or apply corrections</source>
  <translation>Dibujar o aplicar correcciones</translation>
</message>
<message>
  <source>The study is being updated; wait until that is done.</source>
  <translation>El estudio se está actualizando; espere a que termine.</translation>
</message>
<message>
  <source>The study is being updated.</source>
  <translation>El estudio se está actualizando.</translation>
</message>
<message>
  <source>Open the report</source>
  <translation>Abrir el informe</translation>
</message>
<message>
  <source>Warnings: {count}</source>
  <translation>Advertencias: {count}</translation>
</message>
<message>
  <source>The study is updated.</source>
  <translation>El estudio está actualizado.</translation>
</message>
<message>
  <source>YEAR is not used, as a raster of years is assessed by its new land. Give the map of one year.</source>
  <translation>YEAR no se usa, porque un ráster de años se evalúa por su suelo nuevo. Dé el mapa de un solo año.</translation>
</message>
<message>
  <source>The points are for {first} and {last}, and {name} does not record its year. It is taken to be of {year}, which it matches better; set YEAR if that is wrong.</source>
  <translation>Los puntos son para {first} y {last}, y {name} no registra su año. Se supone que es de {year}, con el que concuerda mejor; indique YEAR si no es así.</translation>
</message>
<message>
  <source>Reference pixels on no data</source>
  <translation>Píxeles de referencia en áreas sin datos</translation>
</message>
<message>
  <source>A class is missing from the map or from the reference, so some figures are undefined or say little. Use a reference with both classes.</source>
  <translation>Falta una clase en el mapa o en la referencia, así que algunas cifras quedan indefinidas o dicen poco. Use una referencia con ambas clases.</translation>
</message>
<message>
  <source>{name} has no data under the reference, so the maps cannot be tested. Use one that covers the whole area.</source>
  <translation>{name} no tiene datos bajo la referencia, así que no se puede aplicar la prueba a los mapas. Use uno que cubra toda el área.</translation>
</message>
<message>
  <source>pixels</source>
  <translation>píxeles</translation>
</message>
<message>
  <source>Skipped</source>
  <translation>Omitidos</translation>
</message>
<message>
  <source>Reason</source>
  <translation>Motivo</translation>
</message>
<message>
  <source>Count</source>
  <translation>Cantidad</translation>
</message>
<message>
  <source>Total</source>
  <translation>Total</translation>
</message>
<message>
  <source>Producer's</source>
  <translation>Del productor</translation>
</message>
<message>
  <source>User's</source>
  <translation>Del usuario</translation>
</message>
<message>
  <source>Accuracy of the built-up land</source>
  <translation>Exactitud del suelo construido</translation>
</message>
<message>
  <source>Accuracy of the other land</source>
  <translation>Exactitud del resto del suelo</translation>
</message>
<message>
  <source>Figure</source>
  <translation>Medida</translation>
</message>
<message>
  <source>Of the sample</source>
  <translation>De la muestra</translation>
</message>
<message>
  <source>Of the area</source>
  <translation>Del área</translation>
</message>
<message>
  <source>Error matrix</source>
  <translation>Matriz de error</translation>
</message>
<message>
  <source>Map (rows) and reference (columns)</source>
  <translation>Mapa (filas) y referencia (columnas)</translation>
</message>
<message>
  <source>Reference pixels that both maps cover</source>
  <translation>Píxeles de referencia que cubren ambos mapas</translation>
</message>
<message>
  <source>Right only in {name}</source>
  <translation>Correctos solo en {name}</translation>
</message>
<message>
  <source>Chi-squared</source>
  <translation>Chi cuadrado</translation>
</message>
<message>
  <source>The better map, at the 5% level</source>
  <translation>El mejor mapa, al nivel del 5%</translation>
</message>
<message>
  <source>neither</source>
  <translation>ninguno</translation>
</message>
<message>
  <source>McNemar's test</source>
  <translation>Prueba de McNemar</translation>
</message>
<message>
  <source>Value</source>
  <translation>Valor</translation>
</message>
<message>
  <source>Accuracy of a built-up map</source>
  <translation>Exactitud de un mapa de suelo construido</translation>
</message>
<message>
  <source>against {name}</source>
  <translation>frente a {name}</translation>
</message>
<message>
  <source>Mapped built-up area, {unit}</source>
  <translation>Área construida según el mapa, {unit}</translation>
</message>
<message>
  <source>Overall accuracy, of the area</source>
  <translation>Exactitud global, del área</translation>
</message>
<message>
  <source>Reference pixels</source>
  <translation>Píxeles de referencia</translation>
</message>
<message>
  <source>The estimated area corrects the mapped one for the errors that the reference shows.</source>
  <translation>El área estimada corrige la del mapa según los errores que muestra la referencia.</translation>
</message>
<message>
  <source>Producer's accuracy is the share of the true class that the map found.</source>
  <translation>La exactitud del productor es la proporción de la clase real que el mapa encontró.</translation>
</message>
<message>
  <source>User's accuracy is the share of the mapped class that is right.</source>
  <translation>La exactitud del usuario es la proporción de la clase cartografiada que es correcta.</translation>
</message>
<message>
  <source>Figures of the area weigh each point by the area that it stands for. Quote those, and not the sample's.</source>
  <translation>Las cifras del área ponderan cada punto por el área que representa. Cite esas, y no las de la muestra.</translation>
</message>
<message>
  <source>Accuracy</source>
  <translation>Exactitud</translation>
</message>
<message>
  <source>The map was assessed at {count} points of a stratified random sample. Areas and accuracies were estimated with the weights of the strata that the points were drawn from (Stehman 2014), with 95% intervals (Olofsson et al. 2014). A stratum in which no error was found counted, in the interval of an area, as if a tenth of a point were wrong.</source>
  <translation>El mapa se evaluó en {count} puntos de una muestra aleatoria estratificada. Las áreas y las exactitudes se estimaron con los pesos de los estratos de los que se extrajeron los puntos (Stehman 2014), con intervalos del 95% (Olofsson et al. 2014). En el intervalo de un área, un estrato sin errores observados se contó como si una décima de punto fuera errónea.</translation>
</message>
<message>
  <source>The map was assessed at {count} reference pixels. Areas and accuracies were estimated with each mapped class weighted by its area, with 95% intervals (Olofsson et al. 2014).</source>
  <translation>El mapa se evaluó en {count} píxeles de referencia. Las áreas y las exactitudes se estimaron ponderando cada clase cartografiada por su área, con intervalos del 95% (Olofsson et al. 2014).</translation>
</message>
<message>
  <source>There are two references; give either REFERENCE or REFERENCE_RASTER.</source>
  <translation>Hay dos referencias; indique REFERENCE o REFERENCE_RASTER, pero no ambas.</translation>
</message>
<message>
  <source>There is no reference; give REFERENCE or REFERENCE_RASTER.</source>
  <translation>No hay referencia; indique REFERENCE o REFERENCE_RASTER.</translation>
</message>
<message>
  <source>The intervals and tests hold only for a probability sample, such as the points of 'Draw reference points'.</source>
  <translation>Los intervalos y las pruebas solo valen para una muestra probabilística, como los puntos de 'Generar puntos de referencia'.</translation>
</message>
<message>
  <source>Neighbouring pixels within a polygon or a raster are not independent, so the intervals are too narrow.</source>
  <translation>Los píxeles vecinos de un polígono o de un ráster no son independientes, así que estos resultados exageran la certeza.</translation>
</message>
<message>
  <source>{name} holds no years, so it shows no growth to compare with {years}; make a raster of years with 'Measure urban growth', or assess the map of one year.</source>
  <translation>{name} no contiene años, así que no muestra crecimiento que comparar con {years}; cree un ráster de años con 'Medir el crecimiento urbano', o evalúe el mapa de un año.</translation>
</message>
<message>
  <source>{name} covers {first:g} to {last:g}, so only {start:g} to {end:g} is assessed. Use data of the same years if you can.</source>
  <translation>{name} abarca de {first:g} a {last:g}, así que solo se evalúa de {start:g} a {end:g}. Use datos de los mismos años si puede.</translation>
</message>
<message>
  <source>{name} is read from {start:g} to {end:g}, and the map is of {first:g} to {last:g}, so growth in the other years counts as a difference. Use data of the same years if you can.</source>
  <translation>{name} se lee de {start:g} a {end:g} y el mapa es de {first:g} a {last:g}, así que el crecimiento de los otros años cuenta como diferencia. Use datos de los mismos años si puede.</translation>
</message>
<message>
  <source>{name} has no land that was never built-up, so the map's false alarms are not seen. If its no data means open land, make that 0.</source>
  <translation>{name} no tiene suelo que nunca se haya construido, así que no se ven las falsas alarmas del mapa. Si sus celdas sin datos son suelo abierto, póngalas a 0.</translation>
</message>
<message>
  <source>{name} covers only {share:.0%} of the map, and all figures are of that part. Use one that covers the whole area.</source>
  <translation>{name} cubre solo el {share:.0%} del mapa, y todas las cifras son de esa parte. Use uno que cubra toda el área.</translation>
</message>
<message>
  <source>{name} has the years {listed}, which cannot show the growth from {first:g} to {last:g}; use a raster of about those years.</source>
  <translation>{name} tiene los años {listed}, que no pueden mostrar el crecimiento de {first:g} a {last:g}; use un ráster de años parecidos.</translation>
</message>
<message>
  <source>The image has no date, so it is taken to be of {year}, the points' last year. Check that this is right.</source>
  <translation>La imagen no tiene fecha, así que se supone que es de {year}, el último año de los puntos. Compruebe que sea correcto.</translation>
</message>
<message>
  <source>No scored reference pixel has one of the BARE_VALUES; check them.</source>
  <translation>Ningún píxel de referencia evaluado tiene uno de los BARE_VALUES; revíselos.</translation>
</message>
<message>
  <source>{name} has no class field, so all of its features are built-up.</source>
  <translation>{name} no tiene campo de clase, así que todos sus objetos son suelo construido.</translation>
</message>
<message>
  <source>Reference pixels used for training or for a threshold</source>
  <translation>Píxeles de referencia usados para entrenar o para un umbral</translation>
</message>
<message>
  <source>The accuracies are of the area: each point is weighted by the stratum that it was drawn from.</source>
  <translation>Las exactitudes son del área: cada punto se pondera según el estrato del que se extrajo.</translation>
</message>
<message>
  <source>These points do not carry their strata, so the accuracies are of the sample, and not of the area. Draw new points to assess the whole map.</source>
  <translation>Estos puntos no llevan sus estratos, así que las exactitudes son de la muestra, y no del área. Genere puntos nuevos para evaluar todo el mapa.</translation>
</message>
<message>
  <source>The points are read for {year}.</source>
  <translation>Los puntos se leen para {year}.</translation>
</message>
<message>
  <source>No reference pixel is left to score, so the methods are not ranked; keep the reference apart from the samples.</source>
  <translation>No queda ningún píxel de referencia para evaluar, así que los métodos no se ordenan; mantenga la referencia separada de las muestras.</translation>
</message>
<message>
  <source>Share</source>
  <translation>Proporción</translation>
</message>
<message>
  <source>Areas</source>
  <translation>Áreas</translation>
</message>
<message>
  <source>Overall</source>
  <translation>Global</translation>
</message>
<message>
  <source>p against the first</source>
  <translation>p frente al primero</translation>
</message>
<message>
  <source>Bare land taken for town</source>
  <translation>Suelo desnudo tomado por ciudad</translation>
</message>
<message>
  <source>Methods, ranked by F1</source>
  <translation>Métodos, ordenados por F1</translation>
</message>
<message>
  <source>Comparison of built-up methods</source>
  <translation>Comparación de métodos de cartografía del suelo construido</translation>
</message>
<message>
  <source>Methods</source>
  <translation>Métodos</translation>
</message>
<message>
  <source>Built-up share, least to most</source>
  <translation>Proporción construida, de menor a mayor</translation>
</message>
<message>
  <source>Best F1: {name}</source>
  <translation>Mejor F1: {name}</translation>
</message>
<message>
  <source>How many methods call each pixel built-up. They can agree and be wrong, as on bare soil.</source>
  <translation>Cuántos métodos clasifican cada píxel como construido. Pueden coincidir y equivocarse, como en el suelo desnudo.</translation>
</message>
<message>
  <source>All are scored on the same {count:,} reference pixels. p is from McNemar's test: under 0.05, a method differs from the first in how many pixels it gets right.</source>
  <translation>Todos se evalúan con los mismos {count:,} píxeles de referencia. p proviene de la prueba de McNemar: por debajo de 0.05, un método difiere del primero en el número de píxeles que acierta.</translation>
</message>
<message>
  <source>Maps</source>
  <translation>Mapas</translation>
</message>
<message>
  <source>The map of each method.</source>
  <translation>El mapa de cada método.</translation>
</message>
<message>
  <source>Adapted from the paper</source>
  <translation>Adaptaciones respecto al artículo</translation>
</message>
<message>
  <source>Our choices, where the paper is silent</source>
  <translation>Elecciones nuestras, donde el artículo no lo dice</translation>
</message>
<message>
  <source>Warnings</source>
  <translation>Advertencias</translation>
</message>
<message>
  <source>Methods that could not run</source>
  <translation>Métodos que no se pudieron ejecutar</translation>
</message>
<message>
  <source>These methods were compared: {titles}.</source>
  <translation>Se compararon estos métodos: {titles}.</translation>
</message>
<message>
  <source>As in their papers, Zha and Xu use the product's raw counts.</source>
  <translation>Como en sus artículos, Zha y Xu usan los valores brutos del producto.</translation>
</message>
<message>
  <source>{method} is sharpened with the panchromatic band, and is compared at the centres of the image's pixels.</source>
  <translation>{method} se refina con la banda pancromática, y se compara en los centros de los píxeles de la imagen.</translation>
</message>
<message>
  <source>Beside the new land</source>
  <translation>Junto al suelo nuevo</translation>
</message>
<message>
  <source>Stratum</source>
  <translation>Estrato</translation>
</message>
<message>
  <source>Area, {unit}</source>
  <translation>Área, {unit}</translation>
</message>
<message>
  <source>Labelled points</source>
  <translation>Puntos etiquetados</translation>
</message>
<message>
  <source>The strata that the points were drawn from</source>
  <translation>Los estratos de los que se extrajeron los puntos</translation>
</message>
<message>
  <source>Error matrix, in shares of the area</source>
  <translation>Matriz de error, en proporciones del área</translation>
</message>
<message>
  <source>Class</source>
  <translation>Clase</translation>
</message>
<message>
  <source>Accuracy by area, with 95% intervals</source>
  <translation>Exactitud por área, con intervalos del 95%</translation>
</message>
<message>
  <source>IGNORE_VALUES is not used with a reference of years. Make those values no data in it.</source>
  <translation>IGNORE_VALUES no se usa con una referencia de años. Marque esos valores como sin datos en ella.</translation>
</message>
<message>
  <source>Left out, as its age is unknown</source>
  <translation>Omitido, porque se desconoce su edad</translation>
</message>
<message>
  <source>A raster of years is assessed by years, or by the classes 2 for new, 1 for built before and 0 for not built; leave BUILTUP_VALUES empty.</source>
  <translation>Un ráster de años se evalúa por años, o por las clases 2 para nuevo, 1 para construido antes y 0 para no construido; deje BUILTUP_VALUES vacío.</translation>
</message>
<message>
  <source>The points are for {first} to {last}, so only those years are assessed. Draw new points to assess the whole map.</source>
  <translation>Los puntos son para el periodo de {first} a {last}, así que solo se evalúan esos años. Genere puntos nuevos para evaluar todo el mapa.</translation>
</message>
<message>
  <source>No point outside the mapped new land was new, so the interval leaves out what the map missed; label more points.</source>
  <translation>Ningún punto fuera del suelo nuevo cartografiado era nuevo, así que el intervalo omite lo que el mapa no detectó; etiquete más puntos.</translation>
</message>
<message>
  <source>Accuracy of the new land against the rest</source>
  <translation>Exactitud del suelo nuevo frente al resto</translation>
</message>
<message>
  <source>Accuracy of urban growth</source>
  <translation>Exactitud del crecimiento urbano</translation>
</message>
<message>
  <source>Mapped new land, {unit}</source>
  <translation>Suelo nuevo cartografiado, {unit}</translation>
</message>
<message>
  <source>The points were drawn from only {share:.0%} of this map, so the estimates are of that part alone. Draw new points to assess the whole map.</source>
  <translation>Los puntos se generaron solo en el {share:.0%} de este mapa, así que las estimaciones se refieren únicamente a esa parte. Genere puntos nuevos para evaluar todo el mapa.</translation>
</message>
<message>
  <source>The points were drawn from another map, whose strata were not kept; draw a new set.</source>
  <translation>Los puntos se generaron a partir de otro mapa, cuyos estratos no se conservaron; genere un nuevo conjunto.</translation>
</message>
<message>
  <source>The points are for {labelled}, and the map is of {mapped}; draw a new set.</source>
  <translation>Los puntos son de {labelled}, y el mapa es de {mapped}; genere un nuevo conjunto.</translation>
</message>
<message>
  <source>The points were drawn from another outline, and stand for only {share:.0%} of this map; draw a new set.</source>
  <translation>Los puntos se generaron con otro contorno, y representan solo el {share:.0%} de este mapa; genere un nuevo conjunto.</translation>
</message>
<message>
  <source>{name} had labelled points, which are kept as {path}. To add points to a set, give it as POINTS.</source>
  <translation>{name} tenía puntos etiquetados, que se conservan como {path}. Para añadir puntos a un conjunto, indíquelo como POINTS.</translation>
</message>
<message>
  <source>{name} was not drawn from this map with these settings, so no points can be added to it; give the map that it was drawn from, or draw a new set.</source>
  <translation>{name} no se generó a partir de este mapa con estos ajustes, así que no se le pueden añadir puntos; indique el mapa del que se generó, o genere un conjunto nuevo.</translation>
</message>
<message>
  <source>The points are for {years}, and so are those that are added. Draw a new set for other years.</source>
  <translation>Los puntos son de {years}, y también los que se añaden. Sortee un conjunto nuevo para otros años.</translation>
</message>
<message>
  <source>Points: {builtup:,} on built-up land and {other:,} elsewhere.</source>
  <translation>Puntos: {builtup:,} en suelo construido y {other:,} en el resto.</translation>
</message>
<message>
  <source>Points: {new:,} on new land, {beside:,} beside it, {old:,} on land built before and {other:,} elsewhere.</source>
  <translation>Puntos: {new:,} en suelo nuevo, {beside:,} junto a él, {old:,} en suelo construido antes y {other:,} en el resto.</translation>
</message>
<message>
  <source>The map has only {count:,} valid pixels, so each has a point. Check that this is the right map.</source>
  <translation>El mapa solo tiene {count:,} píxeles válidos, así que cada uno tiene un punto. Compruebe que es el mapa correcto.</translation>
</message>
<message>
  <source>One class has too few points to estimate its accuracy ({count}); raise COUNT, or set a minimum.</source>
  <translation>Una clase tiene muy pocos puntos para estimar su exactitud ({count}); aumente COUNT o fije un mínimo.</translation>
</message>
<message>
  <source>Producer's accuracy, of the area</source>
  <translation>Exactitud del productor, del área</translation>
</message>
<message>
  <source>User's accuracy, of the area</source>
  <translation>Exactitud del usuario, del área</translation>
</message>
<message>
  <source>Overall accuracy, of the sample</source>
  <translation>Exactitud global, de la muestra</translation>
</message>
<message>
  <source>Producer's accuracy, of the sample</source>
  <translation>Exactitud del productor, de la muestra</translation>
</message>
<message>
  <source>User's accuracy, of the sample</source>
  <translation>Exactitud del usuario, de la muestra</translation>
</message>
<message>
  <source>F1, of the sample</source>
  <translation>F1, de la muestra</translation>
</message>
<message>
  <source>IoU, of the sample</source>
  <translation>IoU, de la muestra</translation>
</message>
<message>
  <source>Kappa, of the sample</source>
  <translation>Kappa, de la muestra</translation>
</message>
<message>
  <source>Value, with its 95% interval</source>
  <translation>Valor, con su intervalo del 95%</translation>
</message>
<message>
  <source>Output</source>
  <translation>Salida</translation>
</message>
<message>
  <source>As mapped</source>
  <translation>Según el mapa</translation>
</message>
<message>
  <source>Estimated, 95% interval</source>
  <translation>Estimada, intervalo del 95%</translation>
</message>
<message>
  <source>The cluster has no workers yet, so the batch waits; start some with 'dask worker'.</source>
  <translation>El clúster aún no tiene nodos de trabajo, así que el lote espera; inicie algunos con 'dask worker'.</translation>
</message>
<message>
  <source>The cluster could not finish it ({reason}); run the batch again.</source>
  <translation>El clúster no pudo terminarla ({reason}); vuelva a ejecutar el lote.</translation>
</message>
<message>
  <source>No Dask scheduler answers at {address} ({reason}); start one with 'dask scheduler', or leave SCHEDULER empty.</source>
  <translation>Ningún planificador de Dask responde en {address} ({reason}); inicie uno con 'dask scheduler' o deje SCHEDULER vacío.</translation>
</message>
<message>
  <source>A worker lacks builtup {version} with GDAL (it reports {found}); install them on every machine.</source>
  <translation>Un nodo de trabajo no tiene builtup {version} con GDAL, y responde {found}; instálelos en todos los equipos.</translation>
</message>
<message>
  <source>A worker has {package} {found}, and this machine {own}; if jobs fail, install the same version on every machine.</source>
  <translation>Un nodo de trabajo tiene {package} {found}, y este equipo, {own}; si las tareas fallan, instale la misma versión en todos los equipos.</translation>
</message>
<message>
  <source>A batch writes only maps; run the method on a product for its other outputs.</source>
  <translation>Un proceso por lotes solo escribe mapas; ejecute el método sobre un producto para obtener sus otras salidas.</translation>
</message>
<message>
  <source>mapped.</source>
  <translation>cartografiada.</translation>
</message>
<message>
  <source>finished earlier.</source>
  <translation>terminada antes.</translation>
</message>
<message>
  <source>failed.</source>
  <translation>falló.</translation>
</message>
<message>
  <source>Mapped: {mapped}. Finished earlier: {skipped}. Failed: {failed}. The areas and messages are in {table}.</source>
  <translation>Cartografiadas: {mapped}. Terminadas antes: {skipped}. Fallidas: {failed}. Las áreas y los mensajes están en {table}.</translation>
</message>
<message>
  <source>Failed ({count}): {towns}. {text}</source>
  <translation>Fallaron ({count}): {towns}. {text}</translation>
</message>
<message>
  <source>All towns have this warning. That of {name} is: {text}</source>
  <translation>Todas las ciudades tienen este aviso. El de {name} es: {text}</translation>
</message>
<message>
  <source>{count} towns ({towns}) have this warning. That of the first is: {text}</source>
  <translation>{count} ciudades ({towns}) tienen este aviso. El de la primera es: {text}</translation>
</message>
<message>
  <source>{low} to {high}</source>
  <translation>{low} a {high}</translation>
</message>
<message>
  <source>Failed, or no rate</source>
  <translation>Falló, o sin tasa</translation>
</message>
<message>
  <source>{path} holds the study of one city; choose another folder.</source>
  <translation>{path} contiene el estudio de una sola ciudad; elija otra carpeta.</translation>
</message>
<message>
  <source>towns: {count}</source>
  <translation>ciudades: {count}</translation>
</message>
<message>
  <source>Set YEARS, as all towns are compared in the same years.</source>
  <translation>Indique YEARS, ya que todas las ciudades se comparan en los mismos años.</translation>
</message>
<message>
  <source>Towns that an earlier run finished: {count}.</source>
  <translation>Ciudades que terminó una ejecución anterior: {count}.</translation>
</message>
<message>
  <source>It has no polygon, and no single point.</source>
  <translation>No tiene un polígono ni un único punto.</translation>
</message>
<message>
  <source>Towns compared</source>
  <translation>Comparación de ciudades</translation>
</message>
<message>
  <source>Each town was mapped on its own; its report has the details.</source>
  <translation>Cada ciudad se cartografió por separado; su informe da los detalles.</translation>
</message>
<message>
  <source>The figures are for the mapped area, so another outline gives other figures.</source>
  <translation>Las cifras son del área cartografiada, así que otro contorno da otras cifras.</translation>
</message>
<message>
  <source>Built-up area, {unit}</source>
  <translation>Área construida, {unit}</translation>
</message>
<message>
  <source>The towns in order of: {figure}.</source>
  <translation>Las ciudades ordenadas por: {figure}.</translation>
</message>
<message>
  <source>All towns</source>
  <translation>Todas las ciudades</translation>
</message>
<message>
  <source>Click a heading to sort by it, and a name for that town's report.</source>
  <translation>Pulse un encabezado para ordenar por él, y un nombre para ver el informe de esa ciudad.</translation>
</message>
<message>
  <source>A town of under {least} ha is too small for a rate.</source>
  <translation>Una ciudad de menos de {least} ha es demasiado pequeña para una tasa.</translation>
</message>
<message>
  <source>Annual rate of the median town</source>
  <translation>Tasa anual de la ciudad mediana</translation>
</message>
<message>
  <source>{name} grew fastest, by {rate} a year.</source>
  <translation>{name} creció más rápido, un {rate} al año.</translation>
</message>
<message>
  <source>These are mapped figures, so small differences between towns may be errors of the maps.</source>
  <translation>Son cifras cartografiadas, así que las diferencias pequeñas entre ciudades pueden ser errores de los mapas.</translation>
</message>
<message>
  <source>Where outlines overlap, the totals count that land twice.</source>
  <translation>Donde los contornos se superponen, los totales cuentan ese suelo dos veces.</translation>
</message>
<message>
  <source>SDG 11.3.1 ratio</source>
  <translation>Cociente ODS 11.3.1</translation>
</message>
<message>
  <source>m² per person</source>
  <translation>m² por persona</translation>
</message>
<message>
  <source>The towns in their last year</source>
  <translation>Las ciudades en su último año</translation>
</message>
<message>
  <source>Town</source>
  <translation>Ciudad</translation>
</message>
<message>
  <source>Land and people</source>
  <translation>Suelo y población</translation>
</message>
<message>
  <source>In {count} of {total} towns the built-up land grew faster than the population.</source>
  <translation>En {count} de {total} ciudades el suelo construido creció más rápido que la población.</translation>
</message>
<message>
  <source>Population growth per year</source>
  <translation>Crecimiento anual de la población</translation>
</message>
<message>
  <source>On the line, the density stayed the same. Towns above it spread out, and those below became denser.</source>
  <translation>Sobre la línea, la densidad no cambió. Las ciudades por encima se dispersaron, y las de debajo se densificaron.</translation>
</message>
<message>
  <source>The first {count} towns, each in a square of {km:g} km.</source>
  <translation>Las primeras {count} ciudades, cada una en un cuadrado de {km:g} km.</translation>
</message>
<message>
  <source>{name} is left out: {reason}</source>
  <translation>Se omite {name}: {reason}</translation>
</message>
<message>
  <source>{name} has no year within two of the study's, so it has no F1. Use data of the same years if you can.</source>
  <translation>{name} no tiene ningún año a dos o menos de los del estudio, así que no tiene F1. Use datos de los mismos años si puede.</translation>
</message>
<message>
  <source>The map of {year:g} agrees poorly with that of {name}, with an F1 of {f1:.2f}. Either may be wrong: look at where they differ in the report, and label reference points.</source>
  <translation>El mapa de {year:g} concuerda poco con el de {name}, con un F1 de {f1:.2f}. Cualquiera de los dos puede estar mal: mire en el informe dónde difieren, y etiquete puntos de referencia.</translation>
</message>
<message>
  <source>{name} covers only {share:.0%} of the study, so its areas are too small. Use one that covers the whole area.</source>
  <translation>{name} cubre solo el {share:.0%} del estudio, así que sus áreas son demasiado pequeñas. Use uno que cubra toda el área.</translation>
</message>
<message>
  <source>Other map</source>
  <translation>Otro mapa</translation>
</message>
<message>
  <source>Its year</source>
  <translation>Su año</translation>
</message>
<message>
  <source>Its area</source>
  <translation>Su área</translation>
</message>
<message>
  <source>Our year</source>
  <translation>Nuestro año</translation>
</message>
<message>
  <source>Our area</source>
  <translation>Nuestra área</translation>
</message>
<message>
  <source>Built-up land in other maps, where both have data, {unit}</source>
  <translation>Suelo construido en otros mapas, donde ambos tienen datos, {unit}</translation>
</message>
<message>
  <source>Agreement with other maps</source>
  <translation>Concordancia con otros mapas</translation>
</message>
<message>
  <source>Agreement is not accuracy, as both maps have errors. F1 is 1 where two maps show the same built-up land, and 0 where they share none.</source>
  <translation>La concordancia no es exactitud, porque ambos mapas tienen errores. F1 es 1 cuando dos mapas muestran el mismo suelo construido, y 0 cuando no comparten nada.</translation>
</message>
<message>
  <source>Other maps were brought onto our grid, and compared where both have data.</source>
  <translation>Los otros mapas se llevaron a nuestra malla y se compararon donde ambos tienen datos.</translation>
</message>
<message>
  <source>Both</source>
  <translation>Ambos</translation>
</message>
<message>
  <source>Only this map</source>
  <translation>Solo este mapa</translation>
</message>
<message>
  <source>Only {name}</source>
  <translation>Solo {name}</translation>
</message>
<message>
  <source>Built-up land in this map and in that of {name}.</source>
  <translation>Suelo construido en este mapa y en el de {name}.</translation>
</message>
<message>
  <source>Impact Observatory's land cover (Karra et al. 2021; CC BY 4.0) has pixels of 10 m. A pixel of ours is built-up in it if more than half is 'built area', which means settlement, as here.</source>
  <translation>La cobertura del suelo de Impact Observatory (Karra et al. 2021; CC BY 4.0) tiene píxeles de 10 m. Un píxel nuestro está construido en ella si más de la mitad es 'built area', que significa asentamiento, como aquí.</translation>
</message>
<message>
  <source>{name} is not a result of Built-up Mapper; pass a map through 'Measure urban growth' or 'Threshold a score' first.</source>
  <translation>{name} no es un resultado de Built-up Mapper; pase antes un mapa por 'Medir el crecimiento urbano' o 'Aplicar umbral a una puntuación'.</translation>
</message>
<message>
  <source>{range}; mapped {mapped}</source>
  <translation>{range}; cartografiado {mapped}</translation>
</message>
<message>
  <source>Estimates from labelled points, with 95% intervals</source>
  <translation>Estimaciones a partir de puntos etiquetados, con intervalos del 95%</translation>
</message>
<message>
  <source>Urban growth, {first:g} to {last:g}</source>
  <translation>Crecimiento urbano, de {first:g} a {last:g}</translation>
</message>
<message>
  <source>Built-up land</source>
  <translation>Suelo construido</translation>
</message>
<message>
  <source>Urban form</source>
  <translation>Forma urbana</translation>
</message>
<message>
  <source>Image</source>
  <translation>Imagen</translation>
</message>
<message>
  <source>At least {count} of {total}</source>
  <translation>Al menos {count} de {total}</translation>
</message>
<message>
  <source>{name} has no features, so it corrects nothing. Check the layer.</source>
  <translation>{name} no tiene entidades, así que no corrige nada. Compruebe la capa.</translation>
</message>
<message>
  <source>{name} was given before, so it replaces its own round. Polygons of that round that no longer count: {count}. They are kept in the folder 'earlier'. Draw them again if you need them.</source>
  <translation>{name} ya se indicó antes, así que sustituye a su propia ronda. Polígonos de esa ronda que ya no cuentan: {count}. Se conservan en la carpeta 'earlier'. Vuelva a dibujarlos si los necesita.</translation>
</message>
<message>
  <source>Corrections that lie outside the mapped area are kept, but change nothing: {count}. Check the layer.</source>
  <translation>Las correcciones que quedan fuera del área cartografiada se conservan, pero no cambian nada: {count}. Compruebe la capa.</translation>
</message>
<message>
  <source>Corrections of all rounds that are applied: {count}.</source>
  <translation>Correcciones de todas las rondas que se aplican: {count}.</translation>
</message>
<message>
  <source>Built-up in all years</source>
  <translation>Construido en todos los años</translation>
</message>
<message>
  <source>{name} was not made by 'Draw reference points'.</source>
  <translation>{name} no se creó con 'Generar puntos de referencia'.</translation>
</message>
<message>
  <source>The reference points have no labels yet.</source>
  <translation>Los puntos de referencia aún no tienen etiquetas.</translation>
</message>
<message>
  <source>The report has no estimate from the labelled points. {reason}</source>
  <translation>El informe no tiene estimación a partir de los puntos etiquetados. {reason}</translation>
</message>
<message>
  <source>From {count} labelled points, the true new land is estimated at {area} ± {margin} ha, with 95% confidence.</source>
  <translation>A partir de {count} puntos etiquetados, el suelo nuevo real se estima en {area} ± {margin} ha, con una confianza del 95%.</translation>
</message>
<message>
  <source>From {count} labelled points, the true built-up land is estimated at {area} ± {margin} ha, with 95% confidence.</source>
  <translation>A partir de {count} puntos etiquetados, el suelo construido real se estima en {area} ± {margin} ha, con un 95% de confianza.</translation>
</message>
<message>
  <source>From the labelled points, the ratio is estimated at {ratio} ({range}). The figures below are as mapped.</source>
  <translation>A partir de los puntos etiquetados, el cociente se estima en {ratio} ({range}). Las cifras siguientes son las cartografiadas.</translation>
</message>
<message>
  <source>Estimated</source>
  <translation>Estimado</translation>
</message>
<message>
  <source>95% interval</source>
  <translation>Intervalo del 95%</translation>
</message>
<message>
  <source>Estimates from labelled points</source>
  <translation>Estimaciones a partir de puntos etiquetados</translation>
</message>
<message>
  <source>Quote these estimates. The other figures of this report are as mapped, with the map's errors.</source>
  <translation>Cite estas estimaciones. Las demás cifras de este informe son las cartografiadas, con los errores del mapa.</translation>
</message>
<message>
  <source>Mapped and estimated figures</source>
  <translation>Cifras cartografiadas y estimadas</translation>
</message>
<message>
  <source>The points were labelled by the user of the plugin, whose panel shows each year's images.</source>
  <translation>Los puntos los etiquetó el usuario del complemento, cuyo panel muestra las imágenes de cada año.</translation>
</message>
<message>
  <source>The rates are estimated from the ratio of the two areas. Populations count as exact.</source>
  <translation>Las tasas se estiman a partir del cociente de las dos áreas. Las poblaciones se toman como exactas.</translation>
</message>
<message>
  <source>The intervals hold the error of sampling, and not errors in the labels.</source>
  <translation>Los intervalos recogen el error de muestreo, y no los errores de las etiquetas.</translation>
</message>
<message>
  <source>New land, estimated from the points</source>
  <translation>Suelo nuevo, estimado con los puntos</translation>
</message>
<message>
  <source>Main figures</source>
  <translation>Cifras principales</translation>
</message>
<message>
  <source>{path} holds no result of 'Map a city and its growth'; choose its folder.</source>
  <translation>{path} no contiene ningún resultado de 'Cartografiar una ciudad y su crecimiento'; elija su carpeta.</translation>
</message>
<message>
  <source>No image is from {year:g}; set YEARS to some of: {years}.</source>
  <translation>Ninguna imagen es de {year:g}; indique en YEARS algunos de: {years}.</translation>
</message>
<message>
  <source>{count} of the stored images end at the outline, so small areas and the land along the edge are mapped less well; use a new folder to fetch them with a margin.</source>
  <translation>{count} de las imágenes guardadas terminan en el contorno, así que las áreas pequeñas y el borde se cartografían peor; use una carpeta nueva para descargarlas con margen.</translation>
</message>
<message>
  <source>Only BAEM uses DENSE_SAMPLES, so they have no effect here; leave them out.</source>
  <translation>Solo BAEM usa DENSE_SAMPLES, así que aquí no tienen efecto; omítalas.</translation>
</message>
<message>
  <source>Give either an AREA or an EXTENT, and not both.</source>
  <translation>Indique un AREA o una EXTENT, pero no ambas.</translation>
</message>
<message>
  <source>The parts of the outline lie apart, and are mapped as one city. For a study of each, use 'Map and compare many towns'.</source>
  <translation>Las partes del contorno están separadas y se cartografían como una sola ciudad. Para un estudio de cada una, use 'Cartografiar y comparar muchas ciudades'.</translation>
</message>
<message>
  <source>MONTHS chooses among the scenes of a catalogue; all of your own images are used. Clear MONTHS, and give only the images that you want.</source>
  <translation>MONTHS elige entre las escenas de un catálogo; se usan todas sus imágenes propias. Vacíe MONTHS y dé solo las imágenes que desee.</translation>
</message>
<message>
  <source>The dates, sensor, units, bands and haze can be set only for your own images, and are not used. Clear those settings.</source>
  <translation>Las fechas, el sensor, las unidades, las bandas y la bruma solo se pueden indicar para imágenes propias, y no se usan. Borre esos ajustes.</translation>
</message>
<message>
  <source>zones</source>
  <translation>zonas</translation>
</message>
<message>
  <source>populations</source>
  <translation>poblaciones</translation>
</message>
<message>
  <source>land cover</source>
  <translation>cobertura del suelo</translation>
</message>
<message>
  <source>other maps</source>
  <translation>otros mapas</translation>
</message>
<message>
  <source>samples</source>
  <translation>muestras</translation>
</message>
<message>
  <source>The last run had inputs that this one is not given, so they are dropped: {names}. Give them again; next time, 'Update a study' keeps them.</source>
  <translation>La última ejecución tenía entradas que esta no recibe, así que se descartan: {names}. Indíquelas de nuevo; la próxima vez, 'Actualizar un estudio' las conserva.</translation>
</message>
<message>
  <source>The study's images are no longer in {path}; run 'Map a city and its growth' again.</source>
  <translation>Las imágenes del estudio ya no están en {path}; ejecute de nuevo 'Cartografiar una ciudad y su crecimiento'.</translation>
</message>
<message>
  <source>This study is from an earlier version, and has no record. Its outline, zones and populations are taken from its results. If it had samples or land cover, run 'Map a city and its growth' with them again.</source>
  <translation>Este estudio es de una versión anterior y no tiene registro. Su contorno, sus zonas y sus poblaciones se toman de sus resultados. Si tenía muestras o cobertura del suelo, ejecute de nuevo 'Cartografiar una ciudad y su crecimiento' con ellas.</translation>
</message>
<message>
  <source>the outline</source>
  <translation>el contorno</translation>
</message>
<message>
  <source>The shapes of the zones were not kept; run 'Map a city and its growth' with ZONES again.</source>
  <translation>No se conservaron las formas de las zonas; ejecute de nuevo 'Cartografiar una ciudad y su crecimiento' con ZONES.</translation>
</message>
<message>
  <source>In {year:g}, {area} ha were built-up, which is {share} of the land.</source>
  <translation>En {year:g} había {area} ha construidas, el {share} del territorio.</translation>
</message>
<message>
  <source>This figure includes the errors of the map. Label reference points to get a confidence interval.</source>
  <translation>Esta cifra incluye los errores del mapa. Etiquete puntos de referencia para obtener un intervalo de confianza.</translation>
</message>
<message>
  <source>{name} in OTHER_MAPS has no year; put one in its name.</source>
  <translation>{name} en OTHER_MAPS no tiene año; ponga uno en su nombre.</translation>
</message>
<message>
  <source>{name} in OTHER_MAPS repeats a year; merge its tiles.</source>
  <translation>{name} en OTHER_MAPS repite un año; una sus teselas.</translation>
</message>
<message>
  <source>An earlier run was stopped while it replaced the study; that is finished now.</source>
  <translation>Una ejecución anterior se detuvo mientras sustituía el estudio; ahora se ha completado.</translation>
</message>
<message>
  <source>Results of an earlier run were moved to {folder}: {names}.</source>
  <translation>Los resultados de una ejecución anterior se movieron a {folder}: {names}.</translation>
</message>
<message>
  <source>These files were changed after the last run, so they were moved to {folder}, and not overwritten: {names}. Look there for your changes.</source>
  <translation>Estos archivos cambiaron después de la última ejecución, así que se movieron a {folder} y no se sobrescribieron: {names}. Busque allí sus cambios.</translation>
</message>
<message>
  <source>To go on with your own project, move it back into the study's folder under another name.</source>
  <translation>Para seguir con su propio proyecto, devuélvalo a la carpeta del estudio con otro nombre.</translation>
</message>
<message>
  <source>You have changed {path}, so it is kept as it is; delete it to get a new one.</source>
  <translation>Ha modificado {path}, así que se conserva tal cual; elimínelo para obtener uno nuevo.</translation>
</message>
<message>
  <source>it is not a file of up to {size} MB</source>
  <translation>no es un archivo de hasta {size} MB</translation>
</message>
<message>
  <source>it lacks {key}</source>
  <translation>le falta {key}</translation>
</message>
<message>
  <source>The study's record {path} is damaged ({reason}). Move it to another folder, and run 'Map a city and its growth' again.</source>
  <translation>El registro del estudio {path} está dañado ({reason}). Muévalo a otra carpeta y ejecute de nuevo 'Cartografiar una ciudad y su crecimiento'.</translation>
</message>
<message>
  <source>{value} is of the wrong kind</source>
  <translation>{value} es de un tipo incorrecto</translation>
</message>
<message>
  <source>The study's input {path} is missing or damaged; put it back, or run 'Map a city and its growth' again.</source>
  <translation>La entrada {path} del estudio falta o está dañada; repóngala, o ejecute de nuevo 'Cartografiar una ciudad y su crecimiento'.</translation>
</message>
<message>
  <source>There is no second opinion, as {name}'s map cannot be had ({reason}).</source>
  <translation>No hay segunda opinión, porque no se puede obtener el mapa de {name} ({reason}).</translation>
</message>
<message>
  <source>There is no second opinion, as the catalogue has no map of {name} for this place.</source>
  <translation>No hay segunda opinión, porque el catálogo no tiene mapa de {name} para este lugar.</translation>
</message>
<message>
  <source>Set YEARS, such as 2000,2010,2020, or give your own images in IMAGES or FOLDER.</source>
  <translation>Indique YEARS, como 2000,2010,2020, o sus propias imágenes en IMAGES o FOLDER.</translation>
</message>
<message>
  <source>Mapping the built-up land. Images: {count}.</source>
  <translation>Cartografiando el suelo construido. Imágenes: {count}.</translation>
</message>
<message>
  <source>Measuring the form of the city, and its heat.</source>
  <translation>Midiendo la forma de la ciudad y su calor.</translation>
</message>
<message>
  <source>The form of the city</source>
  <translation>La forma de la ciudad</translation>
</message>
<message>
  <source>Heat</source>
  <translation>Calor</translation>
</message>
<message>
  <source>The thermal bands could not be fetched. Run 'Map a city and its growth' again to fetch them.</source>
  <translation>No se pudieron descargar las bandas térmicas. Ejecute de nuevo 'Cartografiar una ciudad y su crecimiento' para obtenerlas.</translation>
</message>
<message>
  <source>The images have no thermal band. Sentinel-2 and some Landsat products have none.</source>
  <translation>Las imágenes no tienen banda térmica. Sentinel-2 y algunos productos Landsat no la tienen.</translation>
</message>
<message>
  <source>Writing the report.</source>
  <translation>Escribiendo el informe.</translation>
</message>
<message>
  <source>This section is left out: {reason}</source>
  <translation>Se omite esta sección: {reason}</translation>
</message>
<message>
  <source>The study's image {path} is missing; put it back, or run 'Map a city and its growth' with the images where they are now.</source>
  <translation>Falta la imagen {path} del estudio; repóngala, o ejecute 'Cartografiar una ciudad y su crecimiento' con las imágenes donde estén ahora.</translation>
</message>
<message>
  <source>Give from 1 to {limit:,} images, in IMAGES or as a FOLDER.</source>
  <translation>Indique de 1 a {limit:,} imágenes, en IMAGES o como FOLDER.</translation>
</message>
<message>
  <source>{first} and {count} more images</source>
  <translation>{first} y {count} imágenes más</translation>
</message>
<message>
  <source>Several images cannot be sharpened together; prepare each one first.</source>
  <translation>No se pueden refinar varias imágenes a la vez; prepare antes cada una.</translation>
</message>
<message>
  <source>The result is on the grid of {name}, whose pixels are nearest to 30 m.</source>
  <translation>El resultado usa la cuadrícula de {name}, cuyos píxeles son los más cercanos a 30 m.</translation>
</message>
<message>
  <source>{name} misses the area, and is skipped.</source>
  <translation>{name} queda fuera del área y se omite.</translation>
</message>
<message>
  <source>{name} is given twice, and counts once.</source>
  <translation>{name} se ha indicado dos veces y cuenta una.</translation>
</message>
<message>
  <source>The {role} band is left out, as {name} does not have it.</source>
  <translation>Se omite la banda {role}, porque {name} no la tiene.</translation>
</message>
<message>
  <source>There is nothing to map, as every pixel is cloud; use another date, or turn off MASK_CLOUDS.</source>
  <translation>No hay nada que cartografiar, ya que todos los píxeles son nube; use otra fecha o desactive MASK_CLOUDS.</translation>
</message>
<message>
  <source>{share:.1%} of {name} lies off the image or on its no-data pixels, and is not in the result; combine neighbouring scenes to cover it.</source>
  <translation>El {share:.1%} de {name} queda fuera de la imagen o en sus píxeles sin datos, y no está en el resultado; combine escenas vecinas para cubrirlo.</translation>
</message>
<message>
  <source>Cloud and shadow hide {share:.1%} of the image, which is left out as no data. Add a clearer date if you can.</source>
  <translation>Las nubes y sus sombras ocultan el {share:.1%} de la imagen, que queda sin datos y no cuenta en ningún área. Añada una fecha más despejada si puede.</translation>
</message>
<message>
  <source>{name} is not an option here; the options are {names}.</source>
  <translation>{name} no es una opción aquí; las opciones son {names}.</translation>
</message>
<message>
  <source>There is more than 1 ha of built-up land per person in: {zones}. Check that the populations in {source} are not in thousands, or averaged to larger cells.</source>
  <translation>Hay más de 1 ha de suelo construido por persona en: {zones}. Compruebe que las poblaciones de {source} no estén en miles, ni promediadas a celdas mayores.</translation>
</message>
<message>
  <source>There are only {area:.2g} m² of built-up land per person, less than in the densest cities. Check {source} for too many people: a resampled grid, a fill value, or the people of a larger area.</source>
  <translation>Solo hay {area:.2g} m² de suelo construido por persona, menos que en las ciudades más densas. Compruebe si {source} tiene demasiados habitantes: una malla remuestreada, un valor de relleno o la población de un área mayor.</translation>
</message>
<message>
  <source>{source} has no built-up land. Unless there was no town yet, check its legend, or the images.</source>
  <translation>{source} no tiene suelo construido. Salvo que aún no hubiera ciudad, revise su leyenda o las imágenes.</translation>
</message>
<message>
  <source>{source} has only {share:.0%} of the built-up land of the map before it. Towns do not vanish, so check its legend and its year.</source>
  <translation>{source} tiene solo el {share:.0%} del suelo construido del mapa anterior. Las ciudades no desaparecen, así que revise su leyenda y su año.</translation>
</message>
<message>
  <source>Few towns grow by more than 10% a year, so the maps may differ in season or quality; check the new land.</source>
  <translation>Pocas ciudades crecen más de un 10% al año, así que los mapas pueden diferir en estación o en calidad; compruebe el suelo nuevo.</translation>
</message>
<message>
  <source>{source} is read as {low:.0f} to {high:.0f} °C, which land seldom has. Check its units, such as Fahrenheit, its no-data value and its clouds.</source>
  <translation>{source} se lee como {low:.0f} a {high:.0f} °C, algo raro en el suelo. Revise sus unidades, como Fahrenheit, su valor sin datos y sus nubes.</translation>
</message>
<message>
  <source>A heat island of {kelvin:.0f} K is very unlikely. Check {source} for cloud and fill values.</source>
  <translation>Una isla de calor de {kelvin:.0f} K es muy improbable. Compruebe si {source} tiene nubes o valores de relleno.</translation>
</message>
<message>
  <source>{source} gives {people:,.0f} people per hectare, which is too many people for any city. Check its units and its no-data value.</source>
  <translation>{source} da {people:,.0f} habitantes por hectárea, demasiados para cualquier ciudad. Revise sus unidades y su valor sin datos.</translation>
</message>
<message>
  <source>&lt;save the features used of {name} to a file, and give it here&gt;</source>
  <translation>&lt;guarde en un archivo los objetos usados de {name} e indíquelo aquí&gt;</translation>
</message>
<message>
  <source>The pixels differ greatly in size across the image, so its edges may be mapped wrongly; map it in parts with AREA, or reproject it.</source>
  <translation>El tamaño de los píxeles varía mucho a lo largo de la imagen, así que sus bordes pueden cartografiarse mal; cartografíela por partes con AREA, o reproyéctela.</translation>
</message>
<message>
  <source>Clouds are not masked, because cloud masking is turned off.</source>
  <translation>Las nubes no se enmascaran porque el enmascaramiento de nubes está desactivado.</translation>
</message>
<message>
  <source>a score, in band {number}</source>
  <translation>una puntuación, en la banda {number}</translation>
</message>
<message>
  <source>The image has no panchromatic band, so it is not sharpened; ETM+ and OLI have one at Level-1. Use such a product, or turn sharpening off.</source>
  <translation>La imagen no tiene banda pancromática, así que no se refina; ETM+ y OLI tienen una en el Nivel 1. Use un producto así o desactive el refinado.</translation>
</message>
<message>
  <source>The values are neither reflectance nor 8-bit TM counts, so the rules may not fit them; set the units (UNITS), or use the original product.</source>
  <translation>Los valores no son reflectancia ni niveles digitales TM de 8 bits, así que las reglas pueden no servir para ellos; indique las unidades (UNITS) o use el producto original.</translation>
</message>
<message>
  <source>The bands are sharpened onto the grid of the panchromatic band.</source>
  <translation>Las bandas se refinan a la cuadrícula de la banda pancromática.</translation>
</message>
<message>
  <source>Dark-object subtraction is skipped, as a Level-2 image is corrected for the atmosphere already. Turn it off.</source>
  <translation>Se omite la sustracción de objeto oscuro, ya que una imagen de Nivel 2 ya tiene corrección atmosférica. Desactive esa opción.</translation>
</message>
<message>
  <source>Dark-object subtraction takes off: {listing}.</source>
  <translation>La sustracción de objeto oscuro resta: {listing}.</translation>
</message>
<message>
  <source>No built-up sample of {name} overlaps valid pixels; move some onto a part of the image that has data and no cloud.</source>
  <translation>Ninguna muestra de suelo construido de {name} se superpone a píxeles válidos; mueva algunas a una parte de la imagen con datos y sin nubes.</translation>
</message>
<message>
  <source>Sample pixels that lie on cloud or no data, and are skipped: {count:,}.</source>
  <translation>Píxeles de muestra sobre nubes o sin datos, que se omiten: {count:,}.</translation>
</message>
<message>
  <source>{year} has too little clear imagery, and borrows {dates}; land built in between may get the wrong year. Allow more months or more cloud, or choose another year.</source>
  <translation>{year} tiene muy pocas imágenes despejadas y toma prestadas las de {dates}; el suelo construido entre medias puede recibir un año equivocado. Permita más meses o más nubes, o elija otro año.</translation>
</message>
<message>
  <source>The images of {year} show only {share:.0%} of the area. Allow more months or more cloud, or choose another year.</source>
  <translation>Las imágenes de {year} solo muestran el {share:.0%} del área. Permita más meses o más nubes, o elija otro año.</translation>
</message>
<message>
  <source>it is cloudy over the area</source>
  <translation>está nublada sobre el área</translation>
</message>
<message>
  <source>Tier 2, whose position is less exact</source>
  <translation>Tier 2, de posición menos exacta</translation>
</message>
<message>
  <source>Landsat 7 with gaps</source>
  <translation>Landsat 7 con huecos</translation>
</message>
<message>
  <source>a low sun</source>
  <translation>sol bajo</translation>
</message>
<message>
  <source>it is among the clearest of its season</source>
  <translation>está entre las más despejadas de su estación</translation>
</message>
<message>
  <source>it is borrowed for {year}</source>
  <translation>se toma prestada para {year}</translation>
</message>
<message>
  <source>it is another edition of a scene in this list</source>
  <translation>es otra edición de una escena de esta lista</translation>
</message>
<message>
  <source>others are as clear, or better spread</source>
  <translation>otras están igual de despejadas, o mejor repartidas</translation>
</message>
<message>
  <source>it is from another month</source>
  <translation>es de otro mes</translation>
</message>
<message>
  <source>the scene has more cloud than MAX_CLOUD</source>
  <translation>la escena tiene más nubes que MAX_CLOUD</translation>
</message>
<message>
  <source>it was taken at night</source>
  <translation>se tomó de noche</translation>
</message>
<message>
  <source>The values do not show whether they hold the 1,000 offset, so the catalogue is followed. Look at the image before you use it.</source>
  <translation>Los valores no muestran si llevan el desplazamiento de 1.000, así que se sigue al catálogo. Mire la imagen antes de usarla.</translation>
</message>
<message>
  <source>the catalogue</source>
  <translation>el catálogo</translation>
</message>
<message>
  <source>Scenes found for {year}: {count}.</source>
  <translation>Escenas encontradas para {year}: {count}.</translation>
</message>
<message>
  <source>Scenes that are in the folder already: {count}.</source>
  <translation>Escenas que ya están en la carpeta: {count}.</translation>
</message>
<message>
  <source>The {name} scenes for {period} cannot be fetched ({reasons}); check the connection and CATALOGUE, or try later.</source>
  <translation>No se pueden descargar las escenas de {name} de {period} ({reasons}); compruebe la conexión y CATALOGUE, o inténtelo más tarde.</translation>
</message>
<message>
  <source>The catalogue has no {name} scene of the area for {period}; choose other dates, or raise MAX_CLOUD.</source>
  <translation>El catálogo no tiene ninguna escena {name} del área para {period}; elija otras fechas, o aumente MAX_CLOUD.</translation>
</message>
<message>
  <source>No {name} scene for {period} can be used ({reasons}); choose other dates or settings, or try later.</source>
  <translation>No se puede usar ninguna escena {name} de {period} ({reasons}); elija otras fechas u otros ajustes, o inténtelo más tarde.</translation>
</message>
<message>
  <source>Looking at the clouds over the area.</source>
  <translation>Examinando las nubes sobre el área.</translation>
</message>
<message>
  <source>Scenes to fetch: {count}, about {size:,.1f} MB.</source>
  <translation>Escenas por obtener: {count}, unos {size:,.1f} MB.</translation>
</message>
<message>
  <source>it has no clear pixel in the area</source>
  <translation>no tiene ningún píxel despejado en el área</translation>
</message>
<message>
  <source>{name}: {share:.0%} of the area is clear.</source>
  <translation>{name}: el {share:.0%} del área está despejado.</translation>
</message>
<message>
  <source>YEARS holds {year:g}; images are fetched for whole years.</source>
  <translation>YEARS contiene {year:g}; las imágenes se descargan por años enteros.</translation>
</message>
<message>
  <source>START is after END; swap them.</source>
  <translation>START es posterior a END; intercámbielos.</translation>
</message>
<message>
  <source>{name}: the thermal band is left out ({reason}); run this again later to fetch it.</source>
  <translation>{name}: se omite la banda térmica ({reason}); vuelva a ejecutarlo más tarde para descargarla.</translation>
</message>
<message>
  <source>it cannot be read: {reason}</source>
  <translation>no se puede leer: {reason}</translation>
</message>
<message>
  <source>One scene after another cannot be read ({reason}); check the connection and CATALOGUE, and run this again, which keeps what is finished.</source>
  <translation>No se puede leer una escena tras otra ({reason}); revise la conexión y CATALOGUE, y vuelva a ejecutar, lo que conserva lo terminado.</translation>
</message>
<message>
  <source>There is no town here: no square kilometre is at least a quarter built-up.</source>
  <translation>Aquí no hay ninguna ciudad: ningún kilómetro cuadrado tiene construida al menos una cuarta parte.</translation>
</message>
<message>
  <source>{name} is the map of one year; make a raster of years with 'Measure urban growth'.</source>
  <translation>{name} es el mapa de un solo año; cree un ráster de años con 'Medir el crecimiento urbano'.</translation>
</message>
<message>
  <source>The form of a city has a limit of {pixels:,} pixels, and of {total:,} summed over all years; clip the map to the city, or set fewer YEARS.</source>
  <translation>La forma de una ciudad tiene un límite de {pixels:,} píxeles, y de {total:,} sumando todos los años; recorte el mapa a la ciudad, o indique menos años en YEARS.</translation>
</message>
<message>
  <source>{name} has no coordinate system, and urban form is measured in metres; assign one.</source>
  <translation>{name} no tiene sistema de coordenadas, y la forma urbana se mide en metros; asígnele uno.</translation>
</message>
<message>
  <source>Pixels of {size:.3g} m do not suit urban form, which is measured within a radius of 564 m; resample the map to 30 m.</source>
  <translation>Los píxeles de {size:.3g} m no son adecuados para la forma urbana, que se mide en un radio de 564 m; remuestree el mapa a 30 m.</translation>
</message>
<message>
  <source>The pixels are over 100 m wide, so the extent has no fringe of open space, and is too small. Use finer pixels if you can.</source>
  <translation>Los píxeles miden más de 100 m de ancho, así que la mancha urbana no tiene franja de espacio abierto y resulta demasiado pequeña. Use píxeles más finos si puede.</translation>
</message>
<message>
  <source>People per ha</source>
  <translation>Habitantes por ha</translation>
</message>
<message>
  <source>The urban extent</source>
  <translation>La mancha urbana</translation>
</message>
<message>
  <source>Kinds of growth, ha</source>
  <translation>Tipos de crecimiento, ha</translation>
</message>
<message>
  <source>Period</source>
  <translation>Periodo</translation>
</message>
<message>
  <source>Kinds of growth by zone, ha</source>
  <translation>Tipos de crecimiento por zona, ha</translation>
</message>
<message>
  <source>Zone</source>
  <translation>Zona</translation>
</message>
<message>
  <source>Infill lies inside the earlier urban extent, extension is joined to it, and leapfrog is apart from it but in the later extent. Inclusion is older built-up land that the city has taken in.</source>
  <translation>El relleno está dentro de la mancha urbana anterior, la extensión está unida a ella, y el crecimiento a saltos está separado de ella, pero dentro de la mancha posterior. La inclusión es suelo construido más antiguo que la ciudad ha absorbido.</translation>
</message>
<message>
  <source>Saturation is the built-up share of the extent, and openness is the open share of the land around its buildings. Proximity and cohesion are 1 for a round city, and less for a long or scattered one. Entropy is near 1 where the land is built on evenly at all distances from the centre.</source>
  <translation>La saturación es la proporción construida de la mancha urbana, y la apertura es la proporción no construida del suelo que rodea sus edificios. La proximidad y la cohesión valen 1 en una ciudad redonda, y menos en una alargada o dispersa. La entropía se acerca a 1 cuando el suelo está construido de manera uniforme a todas las distancias del centro.</translation>
</message>
<message>
  <source>The kinds of growth in each period.</source>
  <translation>Los tipos de crecimiento en cada periodo.</translation>
</message>
<message>
  <source>Distance from the centre, km</source>
  <translation>Distancia al centro, km</translation>
</message>
<message>
  <source>Built-up, %</source>
  <translation>Construido, %</translation>
</message>
<message>
  <source>Built-up density around the centre.</source>
  <translation>Densidad de suelo construido alrededor del centro.</translation>
</message>
<message>
  <source>New land by direction from the centre.</source>
  <translation>Suelo nuevo según la dirección desde el centro.</translation>
</message>
<message>
  <source>The urban extent and the kinds of growth follow the Atlas of Urban Expansion (Angel et al. 2016), as far as its rules could be inferred from other implementations. The extent consists of built-up pixels with at least a quarter of the land within 564 m built-up, the open land within 100 m of them, enclosed patches under 200 ha, and clusters that are linked by buffers of a quarter of each cluster's area.</source>
  <translation>La mancha urbana y los tipos de crecimiento siguen el Atlas of Urban Expansion (Angel et al. 2016), en la medida en que sus reglas pudieron deducirse de otras implementaciones. La mancha se compone de los píxeles construidos que tienen construida al menos una cuarta parte del suelo en un radio de 564 m, el suelo no construido a menos de 100 m de ellos, los enclaves de menos de 200 ha y los núcleos unidos por áreas de influencia de una cuarta parte de su superficie.</translation>
</message>
<message>
  <source>Shannon's entropy (Yeh and Li 2001) is computed from {count} rings of {width:g} m around the given centre.</source>
  <translation>La entropía de Shannon (Yeh y Li 2001) se calcula con {count} anillos de {width:g} m alrededor del centro indicado.</translation>
</message>
<message>
  <source>Shannon's entropy (Yeh and Li 2001) is computed from {count} rings of {width:g} m around the middle of the earliest extent.</source>
  <translation>La entropía de Shannon (Yeh y Li 2001) se calcula con {count} anillos de {width:g} m alrededor del centro de la mancha urbana más antigua.</translation>
</message>
<message>
  <source>In the urban form, water counts as open space, so a town on a coast or a lake seems more open.</source>
  <translation>En la forma urbana, el agua cuenta como espacio abierto, así que una ciudad costera o lacustre parece más abierta.</translation>
</message>
<message>
  <source>The city's extent, with the open space in it, is {extent} ha, of which {share} is built-up.</source>
  <translation>La mancha urbana, con el espacio abierto que contiene, mide {extent} ha, de las que el {share} está construido.</translation>
</message>
<message>
  <source>Of the new land in it, {infill:.0%} is infill, {extension:.0%} extension and {leapfrog:.0%} leapfrog.</source>
  <translation>De su suelo nuevo, el {infill:.0%} es relleno, el {extension:.0%} extensión y el {leapfrog:.0%} crecimiento a saltos.</translation>
</message>
<message>
  <source>These figures are computed from the map, so they include its errors.</source>
  <translation>Estas cifras se calculan a partir del mapa, así que incluyen sus errores.</translation>
</message>
<message>
  <source>The city runs off the map, so its extent is cut, and the figures of its form describe only a part of it; map a larger area.</source>
  <translation>La ciudad se sale del mapa, así que su mancha urbana queda cortada y las cifras de su forma describen solo una parte; cartografíe un área mayor.</translation>
</message>
<message>
  <source>There is no town yet in {years}, so all the land that was built since then counts as leapfrog. Start with a later year.</source>
  <translation>Todavía no hay ciudad en {years}, por lo que todo el suelo construido desde entonces cuenta como crecimiento a saltos. Empiece por un año posterior.</translation>
</message>
<message>
  <source>Much built-up land lies outside the urban extent in: {zones}. If the population includes its people, the density of the extent is too high. Use the people of the town alone.</source>
  <translation>Mucho suelo construido queda fuera de la mancha urbana en: {zones}. Si la población incluye a sus habitantes, la densidad de la mancha es demasiado alta. Use solo la población de la ciudad.</translation>
</message>
<message>
  <source>CENTRE must be one point on the map; check its position and its coordinate system.</source>
  <translation>CENTRE debe ser un único punto dentro del mapa; compruebe su posición y su sistema de coordenadas.</translation>
</message>
<message>
  <source>The layer of zones needs the zones; set ZONES.</source>
  <translation>La capa de zonas necesita las zonas; indique ZONES.</translation>
</message>
<message>
  <source>No data</source>
  <translation>Sin datos</translation>
</message>
<message>
  <source>{low} to {high} {unit} new</source>
  <translation>Suelo nuevo: de {low} a {high} {unit}</translation>
</message>
<message>
  <source>Made open land</source>
  <translation>Cambiado a no construido</translation>
</message>
<message>
  <source>Made built-up</source>
  <translation>Cambiado a construido</translation>
</message>
<message>
  <source>Given another year</source>
  <translation>Cambiado a otro año</translation>
</message>
<message>
  <source>Corrections by hand</source>
  <translation>Correcciones a mano</translation>
</message>
<message>
  <source>Change</source>
  <translation>Cambio</translation>
</message>
<message>
  <source>{name} does not record its year, so correct it with 0 and 1 only.</source>
  <translation>{name} no registra su año, así que corríjalo solo con 0 y 1.</translation>
</message>
<message>
  <source>Pixels inside the corrections that have no data, and are not changed: {count:,}. Correct them in a map that covers them.</source>
  <translation>Píxeles sin datos dentro de las correcciones, que no se cambian: {count:,}. Corríjalos en un mapa que los cubra.</translation>
</message>
<message>
  <source>{name} holds '{value}', and no date can be read from it; write it as YYYY-MM-DD.</source>
  <translation>{name} contiene '{value}', que no se puede leer como fecha; escríbala como AAAA-MM-DD.</translation>
</message>
<message>
  <source>{name} does not record its date; set DATES.</source>
  <translation>{name} no registra su fecha; indique DATES.</translation>
</message>
<message>
  <source>{name} is dated {year} by its name.</source>
  <translation>{name} se fecha en {year} por su nombre.</translation>
</message>
<message>
  <source>The folder's images are taken in the order of their names: {listing}; check DATES.</source>
  <translation>Las imágenes de la carpeta se toman en el orden de sus nombres: {listing}; revise DATES.</translation>
</message>
<message>
  <source>Growth needs clear images of at least two years; add some, or check DATES.</source>
  <translation>El crecimiento necesita imágenes despejadas de al menos dos años; añada algunas o revise DATES.</translation>
</message>
<message>
  <source>The clear images are from {first:g} to {last:g}, and cannot show {year:g}; change YEARS.</source>
  <translation>Las imágenes despejadas van de {first:g} a {last:g} y no pueden mostrar {year:g}; cambie YEARS.</translation>
</message>
<message>
  <source>No image is from {year:g}, so its map shows what was built by {earlier:g}. Choose years that have data of their own.</source>
  <translation>No hay ninguna imagen de {year:g}, así que su mapa muestra lo construido hasta {earlier:g}. Elija años que tengan datos propios.</translation>
</message>
<message>
  <source>{name} holds only one year, so it shows no growth; add a map.</source>
  <translation>{name} contiene un solo año, así que no muestra crecimiento; añada un mapa.</translation>
</message>
<message>
  <source>{name} runs from {first:g} to {last:g}, and cannot show {year:g}; change YEARS.</source>
  <translation>{name} va de {first:g} a {last:g} y no puede mostrar {year:g}; cambie YEARS.</translation>
</message>
<message>
  <source>{name} does not have the year {year:g}, so its figures are those of {earlier:g}. Choose years that have data of their own.</source>
  <translation>{name} no tiene el año {year:g}, así que sus cifras son las de {earlier:g}. Elija años que tengan datos propios.</translation>
</message>
<message>
  <source>The data are {shown:.3g} years apart, and the chosen years are {asked:g} apart, so the annual rates are wrong. Choose years that have data of their own.</source>
  <translation>Los datos distan {shown:.3g} años y los años elegidos distan {asked:g}, por lo que las tasas anuales son incorrectas. Elija años que tengan datos propios.</translation>
</message>
<message>
  <source>YEARS must hold from 2 to {limit} different years, separated by commas.</source>
  <translation>YEARS debe contener de 2 a {limit} años distintos, separados por comas.</translation>
</message>
<message>
  <source>The land cover has no data on {share:.0%} of the new land. Use one that covers the whole area.</source>
  <translation>La cobertura del suelo no tiene datos en el {share:.0%} del suelo nuevo. Use uno que cubra toda el área.</translation>
</message>
<message>
  <source>The table of replaced land needs a raster of land cover; set LAND_COVER.</source>
  <translation>La tabla de suelo sustituido necesita un ráster de cobertura del suelo; indique LAND_COVER.</translation>
</message>
<message>
  <source>These figures come directly from the maps, so each map's errors count as change. Label reference points to get a confidence interval.</source>
  <translation>Estas cifras salen directamente de los mapas, así que los errores de cada mapa cuentan como cambio. Etiquete puntos de referencia para obtener un intervalo de confianza.</translation>
</message>
<message>
  <source>Growth was measured in these maps: {names}.</source>
  <translation>El crecimiento se midió en estos mapas: {names}.</translation>
</message>
<message>
  <source>No pixel has data in all of the maps; check that they overlap, or leave out a cloudy one.</source>
  <translation>Ningún píxel tiene datos en todos los mapas; compruebe que se superponen o excluya alguno con nubes.</translation>
</message>
<message>
  <source>{share:.1%} of the mapped area has data at every date, and only that is counted.</source>
  <translation>El {share:.1%} del área cartografiada tiene datos en todas las fechas, y solo se cuenta esa parte.</translation>
</message>
<message>
  <source>Use maps with less cloud, or leave out a cloudy one.</source>
  <translation>Use mapas con menos nubes u omita uno nuboso.</translation>
</message>
<message>
  <source>No map has a pixel of the classes in BUILTUP_VALUES; check the maps' legend.</source>
  <translation>Ningún mapa tiene un píxel de las clases de BUILTUP_VALUES; revise la leyenda de los mapas.</translation>
</message>
<message>
  <source>The maps were made by different methods, whose differences count as change; use one method.</source>
  <translation>Los mapas se hicieron con métodos distintos, cuyas diferencias cuentan como cambio; use un solo método.</translation>
</message>
<message>
  <source>Carrying built-up land forward added {share:.1%} of the total.</source>
  <translation>Mantener como construido el suelo ya construido modificó el {share:.1%} de este.</translation>
</message>
<message>
  <source>Much built-up land vanishes between dates. That is mostly error, and about as much of the new land is error too; use images from the same season.</source>
  <translation>Mucho suelo construido desaparece entre fechas. En su mayor parte es error, y una cantidad parecida del suelo nuevo también lo es; use imágenes de la misma estación.</translation>
</message>
<message>
  <source>DISTANCE is limited to {pixels} pixels, so infill, extension and leapfrog are judged within {metres:.0f} m. Set a shorter distance.</source>
  <translation>DISTANCE se limita a {pixels} píxeles, así que el relleno, la extensión y el crecimiento a saltos se determinan en un radio de {metres:.0f} m. Indique una distancia menor.</translation>
</message>
<message>
  <source>{name} has no people in the area; check that it is a population grid of this place.</source>
  <translation>{name} no tiene habitantes en el área; compruebe que es una cuadrícula de población de este lugar.</translation>
</message>
<message>
  <source>{parameter} does not follow the order of its inputs, so {name} of {own} would count as {year:g}. The order is: {listing}. Change {parameter}, or leave it empty.</source>
  <translation>{parameter} no sigue el orden de sus entradas, así que {name}, de {own}, contaría como {year:g}. El orden es: {listing}. Cambie {parameter}, o déjelo vacío.</translation>
</message>
<message>
  <source>{name} is from {own}, and is given the year {year:g}; check {parameter}.</source>
  <translation>{name} es de {own}, y se le da el año {year:g}; revise {parameter}.</translation>
</message>
<message>
  <source>There is no count of people near {years}. The nearest rate of growth is continued for up to {limit} years. Further from a count, the population is unknown. Add the missing populations.</source>
  <translation>No hay ningún recuento de población cercano a {years}. La tasa de crecimiento más próxima se prolonga hasta {limit} años; más allá, la población se desconoce. Añada las poblaciones que faltan.</translation>
</message>
<message>
  <source>Write POPULATIONS as pairs, such as 1998:330000,2011:410000, or as numbers alone.</source>
  <translation>Escriba POPULATIONS como pares, por ejemplo 1998:330000,2011:410000, o solo como números.</translation>
</message>
<message>
  <source>Give the population as POPULATION_RASTERS, or as numbers and fields, and not both.</source>
  <translation>Indique la población como POPULATION_RASTERS o como números y campos, pero no de ambas formas.</translation>
</message>
<message>
  <source>The population grids have no years, so they are matched to the maps in the order given; set POPULATION_YEARS.</source>
  <translation>Las cuadrículas de población no tienen años, así que se emparejan con los mapas en el orden dado; indique POPULATION_YEARS.</translation>
</message>
<message>
  <source>{name} has several bands, and only the first would be read. Save each year's population as a file of its own.</source>
  <translation>{name} tiene varias bandas y solo se leería la primera. Guarde la población de cada año en un archivo propio.</translation>
</message>
<message>
  <source>Two population counts have the same year; give each year once.</source>
  <translation>Dos recuentos de población tienen el mismo año; indique cada año una sola vez.</translation>
</message>
<message>
  <source>{name} holds measurements, and LAND_COVER needs classes; classify it first.</source>
  <translation>{name} contiene mediciones, y LAND_COVER necesita clases; clasifíquelo primero.</translation>
</message>
<message>
  <source>The land that was built on was classified using {name}.</source>
  <translation>El suelo sobre el que se construyó se clasificó con {name}.</translation>
</message>
<message>
  <source>{name} seems to be of {year:g}, so it does not show what the land was in {first:g}; give land cover of about that year.</source>
  <translation>{name} parece ser de {year:g}, por lo que no muestra cómo era el suelo en {first:g}; indique una cobertura del suelo cercana a ese año.</translation>
</message>
<message>
  <source>The classes of {name} are named as those of {product}.</source>
  <translation>Las clases de {name} se nombran como las de {product}.</translation>
</message>
<message>
  <source>Built-up land went from {before} {unit} in {first:g} to {after} {unit} in {last:g}, and {new} {unit} were newly built.</source>
  <translation>El suelo construido pasó de {before} {unit} en {first:g} a {after} {unit} en {last:g}, con {new} {unit} de nueva construcción.</translation>
</message>
<message>
  <source>How much was built</source>
  <translation>Cuánto se construyó</translation>
</message>
<message>
  <source>This map</source>
  <translation>Este mapa</translation>
</message>
<message>
  <source>Built-up area in each year.</source>
  <translation>Área construida en cada año.</translation>
</message>
<message>
  <source>The totals leave out {amount} {unit} that are built-up in {year:g}, as too few earlier images show them.</source>
  <translation>Los totales omiten {amount} {unit} que están construidos en {year:g}, porque muy pocas imágenes anteriores los muestran.</translation>
</message>
<message>
  <source>When land was first built-up.</source>
  <translation>Cuándo se construyó el suelo por primera vez.</translation>
</message>
<message>
  <source>New</source>
  <translation>Nuevo</translation>
</message>
<message>
  <source>Lost</source>
  <translation>Perdido</translation>
</message>
<message>
  <source>Altered</source>
  <translation>Modificado</translation>
</message>
<message>
  <source>Built-up area by zone, {unit}</source>
  <translation>Área construida por zona, {unit}</translation>
</message>
<message>
  <source>Class {number}</source>
  <translation>Clase {number}</translation>
</message>
<message>
  <source>What the new land was before</source>
  <translation>Qué era antes el suelo nuevo</translation>
</message>
<message>
  <source>What the new land was before, by zone, {unit}</source>
  <translation>Qué era antes el suelo nuevo, por zona, {unit}</translation>
</message>
<message>
  <source>The land that was built on</source>
  <translation>El suelo sobre el que se construyó</translation>
</message>
<message>
  <source>The largest part of the new land, {share}, was of the class '{name}'.</source>
  <translation>La parte más grande del suelo nuevo, el {share}, era de la clase '{name}'.</translation>
</message>
<message>
  <source>Areas are measured on the ground, and include only the pixels that have data in every year.</source>
  <translation>Las áreas se miden sobre el terreno e incluyen solo los píxeles con datos en todos los años.</translation>
</message>
<message>
  <source>The annual rate is ln(later area / earlier area) / years.</source>
  <translation>La tasa anual es ln(área posterior / área anterior) / años.</translation>
</message>
<message>
  <source>New land is infill where at least {infill:.0%} of the land within {distance:g} m was built-up at the previous date, leapfrog where less than {leapfrog:.0%} was, and extension otherwise.</source>
  <translation>El suelo nuevo es relleno donde al menos el {infill:.0%} del suelo en un radio de {distance:g} m estaba construido en la fecha anterior, crecimiento a saltos donde lo estaba menos del {leapfrog:.0%}, y extensión en los demás casos.</translation>
</message>
<message>
  <source>Land that was built-up once is kept built-up; 'Altered' is what that added at each date.</source>
  <translation>El suelo que estuvo construido alguna vez se mantiene construido; 'Modificado' es lo que eso añadió en cada fecha.</translation>
</message>
<message>
  <source>The population hardly changed, so the ratio would mean nothing, and is left out.</source>
  <translation>La población apenas cambió, así que el cociente no tendría sentido y se omite.</translation>
</message>
<message>
  <source>The population or the built-up land shrank, so the ratio is left out; read the two rates separately.</source>
  <translation>La población o el suelo construido disminuyó, así que el cociente se omite; lea las dos tasas por separado.</translation>
</message>
<message>
  <source>The ratio cannot be given, as a part of the land has no data, or there was no town before.</source>
  <translation>No se puede dar el cociente, porque parte del territorio no tiene datos o antes no había ciudad.</translation>
</message>
<message>
  <source>The ratio is {ratio:.2f}. The built-up land stayed at about {after} m² per person.</source>
  <translation>El cociente es {ratio:.2f}. El suelo construido se mantuvo en unos {after} m² por persona.</translation>
</message>
<message>
  <source>The ratio is {ratio:.2f}. The town spread out, from {before} to {after} m² per person.</source>
  <translation>El cociente es {ratio:.2f}. La ciudad se dispersó: pasó de {before} a {after} m² por persona.</translation>
</message>
<message>
  <source>The ratio is {ratio:.2f}. The town became denser, from {before} to {after} m² per person.</source>
  <translation>El cociente es {ratio:.2f}. La ciudad se densificó: pasó de {before} a {after} m² por persona.</translation>
</message>
<message>
  <source>Linear land rate</source>
  <translation>Tasa lineal del suelo</translation>
</message>
<message>
  <source>Ratio</source>
  <translation>Cociente</translation>
</message>
<message>
  <source>m² per person before</source>
  <translation>m² por persona antes</translation>
</message>
<message>
  <source>m² per person after</source>
  <translation>m² por persona después</translation>
</message>
<message>
  <source>Total change in land</source>
  <translation>Cambio total del suelo</translation>
</message>
<message>
  <source>SDG 11.3.1 by period</source>
  <translation>ODS 11.3.1 por periodo</translation>
</message>
<message>
  <source>SDG 11.3.1 by zone, over all the years</source>
  <translation>ODS 11.3.1 por zona, en el conjunto de los años</translation>
</message>
<message>
  <source>Built-up area per person</source>
  <translation>Superficie construida por persona</translation>
</message>
<message>
  <source>Land and people: SDG 11.3.1</source>
  <translation>Suelo y población: ODS 11.3.1</translation>
</message>
<message>
  <source>The indicator is the rate at which built-up land grew, divided by the rate at which the population grew.</source>
  <translation>El indicador es la tasa de crecimiento del suelo construido dividida entre la tasa de crecimiento de la población.</translation>
</message>
<message>
  <source>A dash means that no meaningful ratio can be given: the population hardly changed, the population or the built-up land shrank, or data is missing.</source>
  <translation>Un guion indica que no se puede dar un cociente con sentido: la población apenas cambió, la población o el suelo construido disminuyó, o faltan datos.</translation>
</message>
<message>
  <source>SDG indicator 11.3.1 is the linear rate of built-up land, (later - earlier) / earlier / years, divided by the logarithmic rate of the population (UN-Habitat 2021), with a constant rate assumed between population counts. Built-up land here covers whole settlements, which is more than the buildings of the official definition.</source>
  <translation>El indicador ODS 11.3.1 es la tasa lineal del suelo construido, (posterior - anterior) / anterior / años, dividida entre la tasa logarítmica de la población (UN-Habitat 2021), suponiendo una tasa constante entre recuentos de población. Aquí el suelo construido abarca asentamientos enteros, es decir, más que los edificios de la definición oficial.</translation>
</message>
<message>
  <source>The SDG ratio is for the given outline, and not for the official city, so it is no official figure.</source>
  <translation>El cociente ODS es del contorno indicado, y no de la ciudad oficial, así que no es una cifra oficial.</translation>
</message>
<message>
  <source>Growth needs one raster of years, or from 2 to {limit} maps; choose them in MAPS. Codes that stand for years, as in GAIA and GISA, must be turned into years first.</source>
  <translation>El crecimiento necesita un ráster de años, o de 2 a {limit} mapas; elíjalos en MAPS. Los códigos que representan años, como en GAIA y GISA, deben convertirse antes en años.</translation>
</message>
<message>
  <source>{name} does not record its date; set YEARS.</source>
  <translation>{name} no tiene registrada su fecha; indique YEARS.</translation>
</message>
<message>
  <source>Two maps have the same year; set YEARS, with decimals such as 2020.5 if necessary.</source>
  <translation>Dos mapas tienen el mismo año; indique YEARS, con decimales como 2020.5 si es necesario.</translation>
</message>
<message>
  <source>The maps are not in the order of time, and POPULATIONS is read in their order; check it.</source>
  <translation>Los mapas no están en orden cronológico, y POPULATIONS se lee en el orden de los mapas; revíselo.</translation>
</message>
<message>
  <source>POPULATIONS seems to have commas between thousands; leave them out, or put semicolons between the years.</source>
  <translation>POPULATIONS parece tener comas entre los miles; quítelas, o separe los años con punto y coma.</translation>
</message>
<message>
  <source>{name} has {given} values where {count} are needed; give one for each date, separated by commas.</source>
  <translation>{name} tiene {given} valores y se necesitan {count}; indique uno por fecha, separados por comas.</translation>
</message>
<message>
  <source>Population fields are given without the zones that hold them; set ZONES.</source>
  <translation>Se indicaron campos de población sin las zonas que los contienen; indique ZONES.</translation>
</message>
<message>
  <source>Whole area</source>
  <translation>Toda el área</translation>
</message>
<message>
  <source>The zones are numbered. To name them, set ZONE_FIELD to '{field}'.</source>
  <translation>Las zonas están numeradas. Para darles nombre, indique '{field}' en ZONE_FIELD.</translation>
</message>
<message>
  <source>zones: {count}</source>
  <translation>zonas: {count}</translation>
</message>
<message>
  <source>These zones have no population in some year, so they have no SDG ratio, and the zones cannot be added up for that year: {zones}. Add the missing populations.</source>
  <translation>Estas zonas no tienen población en algún año, por lo que no tienen razón ODS, y las zonas no pueden sumarse en ese año: {zones}. Añada las poblaciones que faltan.</translation>
</message>
<message>
  <source>These zones lie partly off the maps or under cloud, so only a part of their area is measured, and they have no figures per person: {zones}. Map a larger area, or add clear dates.</source>
  <translation>Estas zonas quedan en parte fuera de los mapas o bajo nubes, así que solo se mide parte de su área y no tienen cifras por persona: {zones}. Cartografíe un área mayor o añada fechas despejadas.</translation>
</message>
<message>
  <source>The population grids do not cover these zones, so their population is unknown: {zones}. Add the missing populations.</source>
  <translation>Las cuadrículas de población no cubren estas zonas, así que su población se desconoce: {zones}. Añada las poblaciones que faltan.</translation>
</message>
<message>
  <source>A population grid has no data on a part of the built-up land, which is read as no people: {zones}. If the grid was clipped, the figures per person are wrong; use a whole one.</source>
  <translation>Una malla de población no tiene datos en parte del suelo construido, que se lee como deshabitado: {zones}. Si la malla se recortó, las cifras por persona son incorrectas; use una completa.</translation>
</message>
<message>
  <source>The zones do not cover the area exactly, so their populations are not added up; set POPULATIONS.</source>
  <translation>Las zonas no cubren exactamente el área, así que sus poblaciones no se suman; indique POPULATIONS.</translation>
</message>
<message>
  <source>The zones cover the area, so its population is the sum of theirs.</source>
  <translation>Las zonas cubren el área, así que la población de esta es la suma de las suyas.</translation>
</message>
<message>
  <source>stored as {units}</source>
  <translation>almacenada como {units}</translation>
</message>
<message>
  <source>{low:.0f} to {high:.0f} °C</source>
  <translation>{low:.0f} a {high:.0f} °C</translation>
</message>
<message>
  <source>An image has only the temperature, so the search for water and the indices are left out. A lake or the sea may count as rural land; leave it out with AREA.</source>
  <translation>Una imagen solo tiene la temperatura, así que se omiten la búsqueda de agua y los índices. Un lago o el mar pueden contar como suelo rural; exclúyalos con AREA.</translation>
</message>
<message>
  <source>The temperature's pixels are so large that they mix town and fields, and shrink the heat island. Use finer pixels if you can.</source>
  <translation>Los píxeles de temperatura son tan grandes que mezclan ciudad y campo, y reducen la isla de calor. Use píxeles más finos si puede.</translation>
</message>
<message>
  <source>land surface temperature</source>
  <translation>la temperatura de la superficie terrestre</translation>
</message>
<message>
  <source>brightness temperature, which is a few kelvin below the surface temperature</source>
  <translation>la temperatura de brillo, unos pocos kelvin inferior a la temperatura superficial</translation>
</message>
<message>
  <source>the thermal band's temperature, which may be surface temperature or brightness temperature</source>
  <translation>la temperatura de la banda térmica, que puede ser temperatura superficial o de brillo</translation>
</message>
<message>
  <source>No image is from about {year:g}, so heat is measured in {other:g}. Use data of the same years if you can.</source>
  <translation>No hay ninguna imagen cercana a {year:g}, por lo que el calor se mide en {other:g}. Use datos de los mismos años si puede.</translation>
</message>
<message>
  <source>The thermal band is not in known units, and is left out.</source>
  <translation>La banda térmica no está en unidades conocidas y se excluye.</translation>
</message>
<message>
  <source>The month is not known, so the image is left out.</source>
  <translation>No se conoce el mes, así que la imagen se excluye.</translation>
</message>
<message>
  <source>No image has a temperature in the chosen months; give Landsat images with their thermal band.</source>
  <translation>Ninguna imagen tiene temperatura en los meses elegidos; indique imágenes Landsat con su banda térmica.</translation>
</message>
<message>
  <source>No image is from about {year:g}, so those of {other} are used. The town may have been different then. Use data of the same years if you can.</source>
  <translation>No hay imágenes cercanas a {year:g}, así que se usan las de {other}. La ciudad pudo ser distinta entonces. Use datos de los mismos años si puede.</translation>
</message>
<message>
  <source>Surface and brightness temperature are never mixed, so this image is left out.</source>
  <translation>La temperatura superficial y la de brillo nunca se mezclan, así que esta imagen se excluye.</translation>
</message>
<message>
  <source>The images of the first and the last year are from different seasons, so the warming of the new land includes the effect of the season. Use images of the same months.</source>
  <translation>Las imágenes del primer y del último año son de estaciones distintas, por lo que el calentamiento del suelo nuevo incluye el efecto de la estación. Use imágenes de los mismos meses.</translation>
</message>
<message>
  <source>All land, °C</source>
  <translation>Todo el suelo, °C</translation>
</message>
<message>
  <source>Built-up, °C</source>
  <translation>Construido, °C</translation>
</message>
<message>
  <source>Rural, °C</source>
  <translation>Rural, °C</translation>
</message>
<message>
  <source>Temperature on each date</source>
  <translation>Temperatura en cada fecha</translation>
</message>
<message>
  <source>Date</source>
  <translation>Fecha</translation>
</message>
<message>
  <source>Mean temperature by zone</source>
  <translation>Temperatura media por zona</translation>
</message>
<message>
  <source>The mean of the dates. It is {kind}, in mid-morning, and not the air temperature.</source>
  <translation>La media de las fechas. Es {kind}, a media mañana, y no la temperatura del aire.</translation>
</message>
<message>
  <source>A zone's heat island is measured against the rural land of the whole area.</source>
  <translation>La isla de calor de una zona se mide frente al suelo rural de toda el área.</translation>
</message>
<message>
  <source>Temperature against {index}, without water: r = {r}.</source>
  <translation>Temperatura frente a {index}, sin el agua: r = {r}.</translation>
</message>
<message>
  <source>The temperature is {kind}. Images used: {count}.</source>
  <translation>Se mide {kind}. Imágenes usadas: {count}.</translation>
</message>
<message>
  <source>Each date was brought to a common level, found on the pixels that the dates share, before they were averaged. The heat island was found on each date, and then averaged.</source>
  <translation>Antes de promediarlas, las fechas se llevaron a un nivel común, calculado con los píxeles que comparten. La isla de calor se calculó en cada fecha y luego se promedió.</translation>
</message>
<message>
  <source>The heat island is the mean temperature of built-up land minus that of rural land. Rural land is the open land of the map more than 100 m from built-up land.</source>
  <translation>La isla de calor es la temperatura media del suelo construido menos la del suelo rural. El suelo rural es el suelo no construido del mapa a más de 100 m del suelo construido.</translation>
</message>
<message>
  <source>Water is left out.</source>
  <translation>El agua se excluye.</translation>
</message>
<message>
  <source>The temperature is that of the surface in mid-morning on clear days, and not that of the air.</source>
  <translation>La temperatura es la de la superficie a media mañana en días despejados, y no la del aire.</translation>
</message>
<message>
  <source>Landsat Level-2 uses the emissivity of 2000 to 2008, which bears on the warming of land built later.</source>
  <translation>Landsat Level-2 usa la emisividad de 2000 a 2008, lo que influye en el calentamiento del suelo construido después.</translation>
</message>
<message>
  <source>The warming of the new land is its change in temperature minus that of the rural land.</source>
  <translation>El calentamiento del suelo nuevo es su cambio de temperatura menos el del suelo rural.</translation>
</message>
<message>
  <source>The images of the first year are: {dates}.</source>
  <translation>Las imágenes del primer año son: {dates}.</translation>
</message>
<message>
  <source>Built-up land was {kelvin:.1f} K warmer than the rural land around it.</source>
  <translation>El suelo construido estaba {kelvin:.1f} K más caliente que el suelo rural de su entorno.</translation>
</message>
<message>
  <source>Built-up land was {kelvin:.1f} K cooler than the rural land, as is common by day in dry places.</source>
  <translation>El suelo construido estaba {kelvin:.1f} K más fresco que el suelo rural, algo habitual de día en lugares secos.</translation>
</message>
<message>
  <source>On single dates the difference was {low:+.1f} to {high:+.1f} K.</source>
  <translation>Según la fecha, la diferencia varió entre {low:+.1f} y {high:+.1f} K.</translation>
</message>
<message>
  <source>That is from one date, and it changes with the weather and the season.</source>
  <translation>Ese valor es de una sola fecha, y cambia con el tiempo atmosférico y la estación.</translation>
</message>
<message>
  <source>From {first:g} to {last:g}, the temperature of the new land changed by {kelvin:+.1f} K, compared with land that stayed open. That is most reliable if the images of both years are from the same season.</source>
  <translation>De {first:g} a {last:g}, la temperatura del suelo nuevo cambió {kelvin:+.1f} K respecto al suelo que siguió sin construir. El dato es más fiable si las imágenes de ambos años son de la misma estación.</translation>
</message>
<message>
  <source>No image has a temperature on the map's land; add clear dates.</source>
  <translation>Ninguna imagen tiene temperatura en el territorio del mapa; añada fechas despejadas.</translation>
</message>
<message>
  <source>Some dates share no clear pixel with the others, so the map may have seams; add dates.</source>
  <translation>Algunas fechas no comparten ningún píxel despejado con las demás, así que el mapa puede tener discontinuidades; añada fechas.</translation>
</message>
<message>
  <source>Heat island: {kelvin} K</source>
  <translation>Isla de calor: {kelvin} K</translation>
</message>
<message>
  <source>The temperature is {kind}.</source>
  <translation>Se mide {kind}.</translation>
</message>
<message>
  <source>Landsat 7 passed earlier in the day in its last years, so its late scenes are cooler.</source>
  <translation>Landsat 7 pasaba más temprano en sus últimos años, así que sus escenas tardías son más frías.</translation>
</message>
<message>
  <source>{name} begins in {first}; set YEAR to that year or a later one.</source>
  <translation>{name} empieza en {first}; indique en YEAR ese año o uno posterior.</translation>
</message>
<message>
  <source>The map shows {map_year:g} and the temperatures are of {year:g}, so the land that was built in between is in the wrong class; use a map of {year:g}.</source>
  <translation>El mapa muestra {map_year:g} y las temperaturas son de {year:g}, por lo que el suelo construido entre ambos años está en la clase equivocada; use un mapa de {year:g}.</translation>
</message>
<message>
  <source>Rural land is the open land of the map that lies more than 100 m from built-up land, without water.</source>
  <translation>El suelo rural es el suelo no construido del mapa situado a más de 100 m del suelo construido, sin el agua.</translation>
</message>
<message>
  <source>No date shows enough of both the town and the rural land, so no heat island can be measured; map a larger area, or add dates.</source>
  <translation>Ninguna fecha muestra a la vez suficiente ciudad y suelo rural, así que no se puede medir la isla de calor; cartografíe un área mayor o añada fechas.</translation>
</message>
<message>
  <source>{path} holds no points that were drawn from this map; rename the file, or move it to another folder.</source>
  <translation>{path} no contiene puntos generados a partir de este mapa; cambie el nombre del archivo o muévalo a otra carpeta.</translation>
</message>
<message>
  <source>It has no date; put one in its name.</source>
  <translation>No tiene fecha; ponga una en su nombre.</translation>
</message>
<message>
  <source>{name} has no clear pixel in the area, and is skipped.</source>
  <translation>{name} no tiene ningún píxel despejado en el área y se omite.</translation>
</message>
<message>
  <source>No image has a clear pixel in the area; add other dates.</source>
  <translation>Ninguna imagen tiene un píxel despejado en el área; añada otras fechas.</translation>
</message>
<message>
  <source>The samples adapt the network to {count} of the {total} images.</source>
  <translation>Las muestras adaptan la red a {count} de las {total} imágenes.</translation>
</message>
<message>
  <source>The samples change the whole map: about {gained} {unit} become built-up, and {lost} {unit} become open. To change only the land inside your polygons, use corrections.</source>
  <translation>Las muestras cambian todo el mapa: aproximadamente {gained} {unit} pasan a suelo construido, y {lost} {unit}, a no construido. Para cambiar solo el suelo dentro de sus polígonos, use correcciones.</translation>
</message>
<message>
  <source>As in the paper, the product's raw counts are used, and not its reflectance.</source>
  <translation>Como en el artículo, se usan los niveles digitales del producto y no su reflectancia.</translation>
</message>
<message>
  <source>Only the automatic method takes MORE_IMAGES; make a composite for this one.</source>
  <translation>Solo el método automático admite MORE_IMAGES; cree un compuesto para este.</translation>
</message>
<message>
  <source>The images are from {first} to {last}, so land that was built in between is doubtful; use 'Map growth from images' for that.</source>
  <translation>Las imágenes van de {first} a {last}, así que el suelo construido entre medias es dudoso; use para ello 'Cartografiar el crecimiento a partir de imágenes'.</translation>
</message>
<message>
  <source>The density map needs BAEM and polygons of densely built land; give DENSE_SAMPLES.</source>
  <translation>El mapa de densidad necesita BAEM y polígonos de suelo densamente construido; indique DENSE_SAMPLES.</translation>
</message>
<message>
  <source>The samples are not used with these settings; choose a variant or a CUT that needs them.</source>
  <translation>Las muestras no se usan con esta configuración; elija una variante o un CUT que las necesite.</translation>
</message>
<message>
  <source>Threshold: {threshold:.6g}.</source>
  <translation>Umbral: {threshold:.6g}.</translation>
</message>
<message>
  <source>Built-up: {part:,.1f} ha, {share:.1%} of {whole:,.1f} ha.</source>
  <translation>Construido: {part:,.1f} ha, el {share:.1%} de {whole:,.1f} ha.</translation>
</message>
<message>
  <source>The image has no coordinate system, so there are no areas, only {part:,} built-up pixels of {whole:,}; assign one to its file to get hectares.</source>
  <translation>La imagen no tiene sistema de coordenadas, así que no hay áreas, solo {part:,} píxeles construidos de {whole:,}; asigne uno a su archivo para obtener hectáreas.</translation>
</message>
<message>
  <source>The map is nearly empty, with {share:.2%} built-up.</source>
  <translation>El mapa está casi vacío, con un {share:.2%} de suelo construido.</translation>
</message>
<message>
  <source>The map is nearly full, with {share:.1%} built-up.</source>
  <translation>El mapa está casi lleno, con un {share:.1%} de suelo construido.</translation>
</message>
<message>
  <source>Images whose probabilities are in the cache already: {count}.</source>
  <translation>Imágenes cuyas probabilidades ya están en la caché: {count}.</translation>
</message>
<message>
  <source>as published</source>
  <translation>tal como se publicó</translation>
</message>
<message>
  <source>Share of the mapped area</source>
  <translation>Proporción del área cartografiada</translation>
</message>
<message>
  <source>This area is a count of pixels, and includes the map's errors. For an area with a confidence interval, use 'Draw reference points' and then 'Assess accuracy'.</source>
  <translation>Esta área es un recuento de píxeles e incluye los errores del mapa. Para obtener un área con intervalo de confianza, use 'Generar puntos de referencia' y luego 'Evaluar la exactitud'.</translation>
</message>
<message>
  <source>The score, from black to white.</source>
  <translation>La puntuación, de negro a blanco.</translation>
</message>
<message>
  <source>The map.</source>
  <translation>El mapa.</translation>
</message>
<message>
  <source>Score and threshold</source>
  <translation>Puntuación y umbral</translation>
</message>
<message>
  <source>The share of pixels at each score, with built-up ones in red and the threshold, {threshold:.4g}, dashed. A threshold in a deep valley is a safe one.</source>
  <translation>La proporción de píxeles en cada puntuación, con los construidos en rojo y el umbral, {threshold:.4g}, en línea discontinua. Un umbral en un valle profundo es seguro.</translation>
</message>
<message>
  <source>The method was run as published.</source>
  <translation>El método se ejecutó tal como se publicó.</translation>
</message>
<message>
  <source>Dark-object subtraction was applied, unless the image was corrected already.</source>
  <translation>Se aplicó la sustracción del objeto oscuro, salvo que la imagen ya estuviera corregida.</translation>
</message>
<message>
  <source>The bands were sharpened, if the image has a panchromatic band.</source>
  <translation>Las bandas se refinaron, si la imagen tiene una banda pancromática.</translation>
</message>
<message>
  <source>The map was cleaned with a median filter of {size} x {size} pixels.</source>
  <translation>El mapa se limpió con un filtro de mediana de {size} x {size} píxeles.</translation>
</message>
<message>
  <source>No median filter was applied.</source>
  <translation>No se aplicó ningún filtro de mediana.</translation>
</message>
<message>
  <source>These dates are left out, as snow hides the town: {dates}. Check that enough dates are left.</source>
  <translation>Estas fechas se omiten, porque la nieve oculta la ciudad: {dates}. Compruebe que queden suficientes fechas.</translation>
</message>
<message>
  <source>These dates are left out, as the network misses most of the town on them, perhaps under haze or a low sun: {dates}. Check that enough dates are left.</source>
  <translation>Estas fechas se omiten, porque en ellas la red no detecta la mayor parte de la ciudad, quizá por bruma o sol bajo: {dates}. Compruebe que queden suficientes fechas.</translation>
</message>
<message>
  <source>Snow lies on the town on {dates}, and their year has nothing better. Its town comes out too small, and old land may count as new or lost; add images without snow.</source>
  <translation>Hay nieve sobre la ciudad en {dates}, y su año no tiene nada mejor. Su ciudad resulta demasiado pequeña, y el suelo antiguo puede contar como nuevo o perdido; añada imágenes sin nieve.</translation>
</message>
<message>
  <source>On {dates} the network misses most of the town that other dates show, and there are too few dates to do without them; check those images, and add more.</source>
  <translation>En {dates} la red no detecta la mayor parte de la ciudad que muestran otras fechas, y hay muy pocas fechas para prescindir de ellas; revise esas imágenes y añada más.</translation>
</message>
<message>
  <source>{first} and {second} are in different units, and cannot be mixed; use their original products.</source>
  <translation>{first} y {second} están en unidades distintas y no se pueden mezclar; use sus productos originales.</translation>
</message>
<message>
  <source>Level-1 ({first}) is mixed with Level-2 ({second}), so haze will show as patches; use one level.</source>
  <translation>Se mezcla Nivel 1 ({first}) con Nivel 2 ({second}), así que la bruma aparecerá como manchas; use un solo nivel.</translation>
</message>
<message>
  <source>Raw counts differ between dates with the sun and the gains; use the original products.</source>
  <translation>Los valores brutos difieren entre fechas con el sol y las ganancias; use los productos originales.</translation>
</message>
<message>
  <source>No index is chosen; choose at least one in INDICES.</source>
  <translation>No se eligió ningún índice; elija al menos uno en INDICES.</translation>
</message>
<message>
  <source>No texture measure is chosen; set MEASURE.</source>
  <translation>No se eligió ninguna medida de textura; indique MEASURE.</translation>
</message>
<message>
  <source>The image in shortwave infrared, near infrared and red: plants are green, and towns purple or grey.</source>
  <translation>La imagen en infrarrojo de onda corta, infrarrojo cercano y rojo: la vegetación se ve verde y las ciudades, moradas o grises.</translation>
</message>
<message>
  <source>undated</source>
  <translation>sin fecha</translation>
</message>
<message>
  <source>Images used: {count} ({sensors}; {period}).</source>
  <translation>Imágenes usadas: {count} ({sensors}; {period}).</translation>
</message>
<message>
  <source>Built-up land was mapped by the automatic method, a small convolutional network that was trained mainly on labels from Dynamic World (Brown et al. 2022).</source>
  <translation>El suelo construido se cartografió con el método automático, una pequeña red convolucional entrenada principalmente con etiquetas de Dynamic World (Brown et al. 2022).</translation>
</message>
<message>
  <source>Built-up land was mapped by the method '{title}'.</source>
  <translation>El suelo construido se cartografió con el método '{title}'.</translation>
</message>
<message>
  <source>Built-up land is settlement, with its streets and gardens. Maps of roofs and paving, such as GHSL and WorldCover, are smaller by definition.</source>
  <translation>El suelo construido es el asentamiento, con sus calles y jardines. Los mapas de tejados y pavimento, como GHSL y WorldCover, son menores por definición.</translation>
</message>
<message>
  <source>The images are of these products: {products}.</source>
  <translation>Las imágenes son de estos productos: {products}.</translation>
</message>
<message>
  <source>The map's pixels are {metres:.0f} m wide.</source>
  <translation>Los píxeles del mapa miden {metres:.0f} m.</translation>
</message>
<message>
  <source>Images in which clouds were not masked: {count}.</source>
  <translation>Imágenes en las que no se enmascararon las nubes: {count}.</translation>
</message>
<message>
  <source>Clouds were masked with each product's own quality band, where there is one.</source>
  <translation>Las nubes se enmascararon con la banda de calidad de cada producto, cuando la hay.</translation>
</message>
<message>
  <source>Scene</source>
  <translation>Escena</translation>
</message>
<message>
  <source>Product</source>
  <translation>Producto</translation>
</message>
<message>
  <source>Counts for</source>
  <translation>Cuenta para</translation>
</message>
<message>
  <source>The images</source>
  <translation>Las imágenes</translation>
</message>
<message>
  <source>surface reflectance</source>
  <translation>reflectancia de superficie</translation>
</message>
<message>
  <source>Contains modified Copernicus Sentinel data {years}.</source>
  <translation>Contiene datos modificados de Copernicus Sentinel {years}.</translation>
</message>
<message>
  <source>{value}, no interval</source>
  <translation>{value}, sin intervalo</translation>
</message>
<message>
  <source>Mapping</source>
  <translation>Cartografía</translation>
</message>
<message>
  <source>The analysis was made with Built-up Mapper {version}.</source>
  <translation>El análisis se hizo con Built-up Mapper {version}.</translation>
</message>
<message>
  <source>Software</source>
  <translation>Software</translation>
</message>
<message>
  <source>Results</source>
  <translation>Resultados</translation>
</message>
<message>
  <source>Data</source>
  <translation>Datos</translation>
</message>
<message>
  <source>Limits</source>
  <translation>Limitaciones</translation>
</message>
<message>
  <source>References</source>
  <translation>Referencias</translation>
</message>
<message>
  <source>Log</source>
  <translation>Registro</translation>
</message>
<message>
  <source>A picture is left out here, as matplotlib is not installed.</source>
  <translation>Aquí se omite una ilustración, ya que matplotlib no está instalado.</translation>
</message>
<message>
  <source>Drag to move, and double-click to zoom.</source>
  <translation>Arrastre para desplazar y haga doble clic para ampliar.</translation>
</message>
<message>
  <source>Map</source>
  <translation>Mapa</translation>
</message>
<message>
  <source>To repeat this run</source>
  <translation>Para repetir esta ejecución</translation>
</message>
<message>
  <source>Figure {number}.</source>
  <translation>Figura {number}.</translation>
</message>
<message>
  <source>Table {number}.</source>
  <translation>Tabla {number}.</translation>
</message>
<message>
  <source>Contents</source>
  <translation>Contenido</translation>
</message>
<message>
  <source>Vegetation</source>
  <translation>Vegetación</translation>
</message>
<message>
  <source>The land that was built on was classed in the images of {year:g}: as water if it was water on most clear dates, as vegetation if its NDVI passed 0.3 on any date, and otherwise as bare.</source>
  <translation>El suelo sobre el que se construyó se clasificó en las imágenes de {year:g}: como agua si lo era en la mayoría de las fechas despejadas, como vegetación si su NDVI superó 0.3 en alguna fecha, y como suelo desnudo en los demás casos.</translation>
</message>
<message>
  <source>On that date {amount} of the changed land was water or snow.</source>
  <translation>En esa fecha, {amount} del suelo que cambió era agua o nieve.</translation>
</message>
<message>
  <source>The first year, {year:g}, rests on one date, whose errors count as growth.</source>
  <translation>El primer año, {year:g}, se basa en una sola fecha, cuyos errores cuentan como crecimiento.</translation>
</message>
<message>
  <source>Add images of {year:g}.</source>
  <translation>Añada imágenes de {year:g}.</translation>
</message>
<message>
  <source>The last year, {year:g}, rests on one date, whose errors count as change.</source>
  <translation>El último año, {year:g}, se basa en una sola fecha, cuyos errores cuentan como cambio.</translation>
</message>
<message>
  <source>Much of the result is doubtful: {doubtful:.1%} of the land, while {builtup:.1%} of the land is built-up. The report shows where; samples or more dates help.</source>
  <translation>Gran parte del resultado es dudosa: el {doubtful:.1%} del suelo, mientras que el {builtup:.1%} del suelo está construido. El informe muestra dónde; ayudan las muestras o más fechas.</translation>
</message>
<message>
  <source>The result is doubtful on {doubtful:.1%} of the land.</source>
  <translation>El resultado es dudoso en el {doubtful:.1%} del suelo.</translation>
</message>
<message>
  <source>No pixel is clear in two of the years; check that the images overlap, or add more.</source>
  <translation>Ningún píxel está despejado en dos de los años; compruebe que las imágenes se solapan, o añada más.</translation>
</message>
<message>
  <source>{share:.1%} of the mapped area is clear in enough of the years, and only that is counted.</source>
  <translation>El {share:.1%} del área cartografiada está despejado en suficientes años, y solo eso se cuenta.</translation>
</message>
<message>
  <source>Add images that show the rest.</source>
  <translation>Añada imágenes que muestren el resto.</translation>
</message>
<message>
  <source>Only {share:.0%} of the area is clear in {year:g}, so growth near that year is missed; add images of it.</source>
  <translation>Solo el {share:.0%} del área está despejado en {year:g}, así que se pierde el crecimiento cercano a ese año; añada imágenes de él.</translation>
</message>
<message>
  <source>{share:.1%} of the built-up land lies in narrow gaps of the first or the last year, such as Landsat 7's stripes. It gets the age of the land beside it, and is marked as doubtful; more dates help.</source>
  <translation>El {share:.1%} del suelo construido está en huecos estrechos del primer o del último año, como las franjas de Landsat 7. Recibe la edad del suelo contiguo y se marca como dudoso; más fechas ayudan.</translation>
</message>
<message>
  <source>No image shows {share:.1%} of the built-up land in {year:g} or before, so its age is unknown. It is no data in that year's map, and is left out of all figures; add images of {year:g}.</source>
  <translation>Ninguna imagen muestra el {share:.1%} del suelo construido en {year:g} o antes, así que se desconoce su edad. Queda sin datos en el mapa de ese año y fuera de todas las cifras; añada imágenes de {year:g}.</translation>
</message>
<message>
  <source>Clear dates of a pixel, mean</source>
  <translation>Fechas despejadas de un píxel, media</translation>
</message>
<message>
  <source>Area not seen</source>
  <translation>Área no vista</translation>
</message>
<message>
  <source>A small model then decided whether each pixel was built on, from the rise in its probability and the change in its spectrum and in those of its neighbours. Built-up land stays built-up, unless its loss is beyond doubt.</source>
  <translation>Después, un pequeño modelo decidió si se había construido en cada píxel, a partir del aumento de su probabilidad y del cambio de su espectro y del de sus vecinos. El suelo construido sigue construido, salvo que su pérdida sea indudable.</translation>
</message>
<message>
  <source>How far the map can be trusted</source>
  <translation>Hasta qué punto es fiable el mapa</translation>
</message>
<message>
  <source>These are mapped figures that no labelled points have checked: in tests the area of such new land was off by about a tenth, and by more where a year has few clear dates. Here {share:.0%} of the land is doubtful.</source>
  <translation>Son cifras del mapa, sin comprobar con puntos etiquetados: en las pruebas, el suelo nuevo así obtenido se desvió cerca de una décima parte, y más cuando un año tiene pocas fechas despejadas. Aquí, el {share:.0%} del territorio es dudoso.</translation>
</message>
<message>
  <source>Land is doubtful where the probability of its mapped class (open, old or new) is under 70%.</source>
  <translation>El suelo dudoso tiene una probabilidad inferior al 70% de estar bien cartografiado como no construido, antiguo o nuevo.</translation>
</message>
<message>
  <source>The largest new patches are left out here, as scipy is not installed.</source>
  <translation>Aquí se omiten las mayores manchas nuevas, porque scipy no está instalado.</translation>
</message>
<message>
  <source>{rank}. New by {year:g}, at {x:.7g}, {y:.7g}</source>
  <translation>{rank}. Nuevo hasta {year:g}, en {x:.7g}, {y:.7g}</translation>
</message>
<message>
  <source>The largest new patches, before and after</source>
  <translation>Las mayores manchas nuevas, antes y después</translation>
</message>
<message>
  <source>In shortwave infrared, near infrared and red. Judge for yourself whether the outlined land was built.</source>
  <translation>En infrarrojo de onda corta, infrarrojo cercano y rojo. Juzgue usted si el suelo contorneado se construyó.</translation>
</message>
<message>
  <source>The network was adapted to the user's samples.</source>
  <translation>La red se adaptó a las muestras del usuario.</translation>
</message>
<message>
  <source>The result was corrected by hand. Polygons: {count}.</source>
  <translation>El resultado se corrigió a mano. Polígonos: {count}.</translation>
</message>
<message>
  <source>The folder also holds maps of an earlier run, which do not belong to this one; move or delete them: {names}.</source>
  <translation>La carpeta contiene también mapas de una ejecución anterior, que no pertenecen a esta; muévalos o bórrelos: {names}.</translation>
</message>
<message>
  <source>{name} ({date}) is shifted against the other images (rows: {rows}, columns: {columns}), and was moved back; check its georeferencing.</source>
  <translation>{name} ({date}) está desplazada respecto a las demás imágenes (filas: {rows}, columnas: {columns}) y se recolocó; compruebe su georreferenciación.</translation>
</message>
</context>
</TS>
