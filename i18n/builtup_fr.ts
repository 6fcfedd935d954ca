<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Machine-translated. -->
<TS version="2.1" language="fr" sourcelanguage="en">
<context>
<name>builtup</name>
<message>
  <source>Assess accuracy</source>
  <translation>Évaluer la précision</translation>
</message>
<message>
  <source>confusion matrix,validation,confidence interval</source>
  <translation>matrice de confusion,validation,intervalle de confiance</translation>
</message>
<message>
  <source>Gives a map's error matrix, and its built-up area corrected for those errors, with a 95% interval.</source>
  <translation>Donne la matrice de confusion d'une carte et sa surface bâtie corrigée des erreurs, avec un intervalle à 95 %.</translation>
</message>
<message>
  <source>Points from 'Draw reference points' need no class settings, and can be used for any map of their area. Polygons and rasters work too, but the intervals are valid only for a probability sample. Never use the samples that trained the map.</source>
  <translation>Les points issus de « Tirer des points de référence » ne demandent aucun réglage de classes et servent pour toute carte de leur zone. Les polygones et les rasters conviennent aussi, mais les intervalles ne sont valables que pour un échantillon probabiliste. N'utilisez jamais les échantillons d'entraînement de la carte.</translation>
</message>
<message>
  <source>If the map is a raster of the year first built-up, it estimates the area of new built-up land, and all figures refer to that land. A reference raster or a second map must then hold years too.</source>
  <translation>Si la carte est un raster de l'année de construction, l'algorithme estime la surface du nouveau bâti, et tous les chiffres portent sur celui-ci. Un raster de référence ou une seconde carte doit alors aussi contenir des années.</translation>
</message>
<message>
  <source>Second map</source>
  <translation>Seconde carte</translation>
</message>
<message>
  <source>McNemar's test says whether it is better or worse.</source>
  <translation>Le test de McNemar indique si elle est meilleure ou moins bonne.</translation>
</message>
<message>
  <source>Year of the map</source>
  <translation>Année de la carte</translation>
</message>
<message>
  <source>Used with points that were drawn for growth. If not set: from the map.</source>
  <translation>Sert avec des points tirés pour la croissance. Par défaut : d'après la carte.</translation>
</message>
<message>
  <source>Band of the map</source>
  <translation>Bande de la carte</translation>
</message>
<message>
  <source>Band of the second map</source>
  <translation>Bande de la seconde carte</translation>
</message>
<message>
  <source>Estimated built-up area, {unit}</source>
  <translation>Surface bâtie estimée, {unit}</translation>
</message>
<message>
  <source>ha</source>
  <translation>ha</translation>
</message>
<message>
  <source>Margin of error (95% confidence), ha</source>
  <translation>Marge d'erreur (confiance à 95 %), ha</translation>
</message>
<message>
  <source>Estimated new land, {unit}</source>
  <translation>Nouveau bâti estimé, {unit}</translation>
</message>
<message>
  <source>McNemar's chi-squared</source>
  <translation>Khi-deux de McNemar</translation>
</message>
<message>
  <source>McNemar's p</source>
  <translation>p de McNemar</translation>
</message>
<message>
  <source>city,town,settlement,impervious,Sentinel-2</source>
  <translation>ville,agglomération,habitat,imperméabilisation,Sentinel-2</translation>
</message>
<message>
  <source>Maps built-up land with no settings and no samples.</source>
  <translation>Cartographie le bâti sans réglages ni échantillons.</translation>
</message>
<message>
  <source>A small neural network, trained by us and shipped in the plugin, looks at each pixel and the land around it. The score is the probability that the pixel is built-up.</source>
  <translation>Un petit réseau de neurones, entraîné par nos soins et fourni avec l'extension, examine chaque pixel et ses alentours. Le score est la probabilité que le pixel soit bâti.</translation>
</message>
<message>
  <source>It maps settlements with their streets and gardens, not single roofs. It may mistake quarries, building sites and unmasked clouds for built-up land, and miss houses under trees. The log warns when an image is unfamiliar or the map is doubtful.</source>
  <translation>Il cartographie les zones bâties avec leurs rues et leurs jardins, et non les toits un à un. Il peut prendre des carrières, des chantiers et des nuages non masqués pour du bâti, et omettre les maisons sous les arbres. Le journal avertit quand une image est inhabituelle ou que la carte est incertaine.</translation>
</message>
<message>
  <source>The plugin's docs/model-card.md says what it was trained on, and how well it does.</source>
  <translation>Le fichier docs/model-card.md de l'extension décrit ses données d'entraînement et ses performances.</translation>
</message>
<message>
  <source>Other dates of about the same year, or neighbouring scenes. Each date makes the map better.</source>
  <translation>D'autres dates, à peu près de la même année, ou des scènes voisines. Chaque date améliore la carte.</translation>
</message>
<message>
  <source>Further images</source>
  <translation>Images supplémentaires</translation>
</message>
<message>
  <source>Points or polygons of built-up land, of other land or of both, which adapt the network to the image.</source>
  <translation>Points ou polygones de bâti, de non-bâti ou des deux, qui adaptent le réseau à l'image.</translation>
</message>
<message>
  <source>thermal,pansharpen,density</source>
  <translation>thermique,affinage panchromatique,pansharpening,densité</translation>
</message>
<message>
  <source>Adds surface heat to a built-up index, and finds its threshold from polygons that you draw.</source>
  <translation>Ajoute la chaleur de surface à un indice de bâti, et trouve son seuil à partir de polygones que vous tracez.</translation>
</message>
<message>
  <source>Choose it for Landsat 8 or 9 in a warm, green season. Draw a few whole built-up islands, such as villages amid fields; the frames around them are made for you. Without samples it uses Otsu's threshold.</source>
  <translation>À choisir pour Landsat 8 ou 9 en saison chaude et verte. Tracez quelques îlots bâtis entiers, par exemple des villages au milieu des champs ; les cadres qui les entourent sont créés pour vous. Sans échantillons, le seuil d'Otsu est utilisé.</translation>
</message>
<message>
  <source>Dry soil is hot too, and is mistaken for built-up land. In a desert a city is often the cooler part.</source>
  <translation>Le sol sec est chaud lui aussi, et il est pris pour du bâti. Dans un désert, la ville est souvent la partie la plus fraîche.</translation>
</message>
<message>
  <source>Polygons of whole built-up islands, each surrounded by other land.</source>
  <translation>Polygones d'îlots bâtis entiers, chacun entouré de non-bâti.</translation>
</message>
<message>
  <source>Dense built-up samples</source>
  <translation>Échantillons de bâti dense</translation>
</message>
<message>
  <source>Polygons of dense built-up land surrounded by sparser built-up land. A second search then makes the density map.</source>
  <translation>Polygones de bâti dense entourés de bâti plus diffus. Une seconde recherche produit alors la carte de densité.</translation>
</message>
<message>
  <source>Band in MNDWI</source>
  <translation>Bande du MNDWI</translation>
</message>
<message>
  <source>The paper does not say which it uses.</source>
  <translation>L'article ne précise pas laquelle il utilise.</translation>
</message>
<message>
  <source>2 is dense and 1 sparse built-up land. It is made whenever there are dense samples.</source>
  <translation>2 correspond au bâti dense et 1 au bâti diffus. Elle est produite dès qu'il y a des échantillons de bâti dense.</translation>
</message>
<message>
  <source>Density map</source>
  <translation>Carte de densité</translation>
</message>
<message>
  <source>Map a folder of downloads</source>
  <translation>Cartographier un dossier de produits</translation>
</message>
<message>
  <source>batch,many scenes,time series,cluster</source>
  <translation>traitement par lots,scènes multiples,série temporelle,cluster</translation>
</message>
<message>
  <source>Makes one map for each download and image in a folder and its sub-folders, and a table of their areas.</source>
  <translation>Produit une carte pour chaque produit téléchargé et chaque image d'un dossier et de ses sous-dossiers, ainsi qu'un tableau de leurs surfaces.</translation>
</message>
<message>
  <source>A download that fails gets a row with the reason, and the others are still mapped. Run it again to resume: what is finished with the same settings is skipped.</source>
  <translation>Un produit en échec reçoit une ligne qui en donne la raison, et les autres sont tout de même cartographiés. Relancez pour reprendre : ce qui est déjà terminé avec les mêmes réglages est ignoré.</translation>
</message>
<message>
  <source>Each scene is fitted on its own, and scenes overlap, so their areas must not simply be added up.</source>
  <translation>Chaque scène est ajustée séparément et les scènes se recouvrent : il ne faut donc pas simplement additionner leurs surfaces.</translation>
</message>
<message>
  <source>Folder of downloads</source>
  <translation>Dossier des produits téléchargés</translation>
</message>
<message>
  <source>Method</source>
  <translation>Méthode</translation>
</message>
<message>
  <source>Archives, unpacked products and multi-band rasters. Our own maps are left out.</source>
  <translation>Archives, produits décompressés et rasters multibandes. Les cartes de l'extension sont exclues.</translation>
</message>
<message>
  <source>Its options are among the advanced parameters; those of other methods are ignored.</source>
  <translation>Ses options figurent dans les paramètres avancés ; celles des autres méthodes sont ignorées.</translation>
</message>
<message>
  <source>Median filter, pixels</source>
  <translation>Filtre médian, pixels</translation>
</message>
<message>
  <source>An odd window size, or 0. If not set: the method's default.</source>
  <translation>Une taille de fenêtre impaire, ou 0. Par défaut : celle de la méthode.</translation>
</message>
<message>
  <source>Folder for the maps</source>
  <translation>Dossier des cartes</translation>
</message>
<message>
  <source>Choose the same folder again to resume.</source>
  <translation>Choisissez à nouveau le même dossier pour reprendre.</translation>
</message>
<message>
  <source>One row for each download. If not set: summary.csv in the folder of the maps.</source>
  <translation>Une ligne par produit. Par défaut : summary.csv dans le dossier des cartes.</translation>
</message>
<message>
  <source>Downloads mapped</source>
  <translation>Produits cartographiés</translation>
</message>
<message>
  <source>Downloads finished earlier</source>
  <translation>Produits déjà traités</translation>
</message>
<message>
  <source>Downloads that failed</source>
  <translation>Produits en échec</translation>
</message>
<message>
  <source>{name} is ignored, as this method does not have it. Leave it out.</source>
  <translation>{name} est ignoré, car cette méthode n'a pas ce paramètre. Retirez-le.</translation>
</message>
<message>
  <source>Map and compare many towns</source>
  <translation>Cartographier et comparer de nombreuses villes</translation>
</message>
<message>
  <source>batch,ranking,many cities</source>
  <translation>lot,classement,nombreuses villes</translation>
</message>
<message>
  <source>Makes a whole study for each town of a layer, and a report that compares them.</source>
  <translation>Réalise une étude complète de chaque ville d'une couche, et un rapport qui les compare.</translation>
</message>
<message>
  <source>A town that fails gets a row with the reason, and the others are still mapped. Run it again to resume: towns that are finished with the same settings are left as they are.</source>
  <translation>Une ville en échec reçoit une ligne avec la raison, et les autres sont tout de même cartographiées. Relancez pour reprendre : les villes terminées avec les mêmes réglages restent telles quelles.</translation>
</message>
<message>
  <source>The folder always has it. Set this to write it to another place.</source>
  <translation>Le dossier le contient toujours. Indiquez un chemin pour l'écrire ailleurs.</translation>
</message>
<message>
  <source>Towns</source>
  <translation>Villes</translation>
</message>
<message>
  <source>An outline or a point for each town.</source>
  <translation>Un contour ou un point par ville.</translation>
</message>
<message>
  <source>Town name field</source>
  <translation>Champ du nom de la ville</translation>
</message>
<message>
  <source>If not set: a field such as 'name', or else numbers.</source>
  <translation>Par défaut : un champ tel que 'name', sinon des numéros.</translation>
</message>
<message>
  <source>Radius around a point, km</source>
  <translation>Rayon autour d'un point, km</translation>
</message>
<message>
  <source>Needed only for points. Leave room for the largest town and its growth.</source>
  <translation>Nécessaire seulement pour des points. Prévoyez la place de la plus grande ville et de sa croissance.</translation>
</message>
<message>
  <source>Years, such as 2000,2010,2020</source>
  <translation>Années, par exemple 2000,2010,2020</translation>
</message>
<message>
  <source>The same for all towns.</source>
  <translation>Les mêmes pour toutes les villes.</translation>
</message>
<message>
  <source>Population fields of the towns</source>
  <translation>Champs de population des villes</translation>
</message>
<message>
  <source>One for each year, in the same order, or each with its year in its name.</source>
  <translation>Un par année, dans le même ordre, ou chacun avec son année dans son nom.</translation>
</message>
<message>
  <source>Folder for the towns</source>
  <translation>Dossier des villes</translation>
</message>
<message>
  <source>Table</source>
  <translation>Tableau</translation>
</message>
<message>
  <source>Report</source>
  <translation>Rapport</translation>
</message>
<message>
  <source>Towns mapped</source>
  <translation>Villes cartographiées</translation>
</message>
<message>
  <source>Towns that failed</source>
  <translation>Villes en échec</translation>
</message>
<message>
  <source>Map a city and its growth</source>
  <translation>Cartographier une ville et sa croissance</translation>
</message>
<message>
  <source>change detection,sprawl,expansion,time series</source>
  <translation>détection de changements,étalement urbain,expansion,série temporelle</translation>
</message>
<message>
  <source>Maps when land was built, from an outline and a list of years. The images are downloaded for you.</source>
  <translation>Cartographie la date d'apparition du bâti à partir d'un contour et d'une liste d'années. Les images sont téléchargées pour vous.</translation>
</message>
<message>
  <source>It fetches the clearest images of each year, maps them all together, and writes a map for each year, a report on growth, form and heat, and a QGIS project. One year gives one map. A year with too little clear imagery borrows images from neighbouring years, and the report says so.</source>
  <translation>L'algorithme récupère les images les plus dégagées de chaque année, les traite ensemble, puis produit une carte par année, un rapport sur la croissance, la forme et la chaleur, et un projet QGIS. Une seule année donne une seule carte. Une année qui manque d'images dégagées en emprunte aux années voisines, et le rapport le signale.</translation>
</message>
<message>
  <source>With a folder of your own images it makes the same study, and needs no internet. You may then leave out the outline and the years.</source>
  <translation>Avec un dossier de vos propres images, la même étude est produite sans internet. Vous pouvez alors omettre le contour et les années.</translation>
</message>
<message>
  <source>One or more from 1982 on, or a range such as 2015-2020. With your own images and no years: each year that has an image.</source>
  <translation>Une ou plusieurs à partir de 1982, ou une plage comme 2015-2020. Avec vos propres images et sans années : chaque année qui a une image.</translation>
</message>
<message>
  <source>Other maps to compare with</source>
  <translation>Autres cartes à comparer</translation>
</message>
<message>
  <source>A raster of years, such as WSF Evolution, or maps of 1 and 0 with a year in their names.</source>
  <translation>Un raster d'années, comme WSF Evolution, ou des cartes de 1 et 0 dont le nom contient une année.</translation>
</message>
<message>
  <source>Folder for the images and maps</source>
  <translation>Dossier des images et des cartes</translation>
</message>
<message>
  <source>Keep one folder for each city.</source>
  <translation>Gardez un dossier par ville.</translation>
</message>
<message>
  <source>Compare methods</source>
  <translation>Comparer les méthodes</translation>
</message>
<message>
  <source>agreement,rank,ensemble</source>
  <translation>concordance,classement,ensemble</translation>
</message>
<message>
  <source>Runs every method that the image and the samples allow, and the plain indices, side by side.</source>
  <translation>Exécute côte à côte toutes les méthodes que permettent l'image et les échantillons, ainsi que les indices seuls.</translation>
</message>
<message>
  <source>Use it to choose a method, or to see how much the choice matters. With a reference it ranks them; pixels that were used as samples are left out of the assessment.</source>
  <translation>Sert à choisir une méthode, ou à voir combien ce choix compte. Avec une référence, les méthodes sont classées ; les pixels qui ont servi d'échantillons sont exclus de l'évaluation.</translation>
</message>
<message>
  <source>Agreement does not prove that a map is right: most methods make the same mistakes on bare soil.</source>
  <translation>La concordance ne prouve pas qu'une carte est juste : la plupart des méthodes font les mêmes erreurs sur le sol nu.</translation>
</message>
<message>
  <source>If not set: the same as for the samples.</source>
  <translation>Par défaut : comme pour les échantillons.</translation>
</message>
<message>
  <source>Class field of the reference</source>
  <translation>Champ de classe de la référence</translation>
</message>
<message>
  <source>Built-up classes of the reference</source>
  <translation>Classes de bâti de la référence</translation>
</message>
<message>
  <source>Bare classes of the reference</source>
  <translation>Classes de sol nu de la référence</translation>
</message>
<message>
  <source>To show how much of them each method mistakes for built-up land. If not set: those named 'bare', 'soil' or 'sand'.</source>
  <translation>Pour montrer quelle part chaque méthode en prend pour du bâti. Par défaut : celles nommées bare, soil ou sand.</translation>
</message>
<message>
  <source>For the methods that learn, and for DFPS.</source>
  <translation>Pour les méthodes par apprentissage et pour DFPS.</translation>
</message>
<message>
  <source>Agreement</source>
  <translation>Concordance</translation>
</message>
<message>
  <source>How many of the methods call each pixel built-up.</source>
  <translation>Nombre de méthodes qui classent chaque pixel comme bâti.</translation>
</message>
<message>
  <source>It gets the map of each method.</source>
  <translation>Il reçoit la carte de chaque méthode.</translation>
</message>
<message>
  <source>One row for each method, with its area and accuracy.</source>
  <translation>Une ligne par méthode, avec sa surface et sa précision.</translation>
</message>
<message>
  <source>Combine images</source>
  <translation>Combiner des images</translation>
</message>
<message>
  <source>composite,mosaic,median,greenest pixel,gap filling</source>
  <translation>composite,mosaïque,médiane,pixel le plus vert,comblement des lacunes</translation>
</message>
<message>
  <source>Makes one cloud-free stack from several dates or neighbouring scenes, for the published methods.</source>
  <translation>Produit un empilement sans nuages à partir de plusieurs dates ou de scènes voisines, pour les méthodes publiées.</translation>
</message>
<message>
  <source>It is on the first image's grid, extended to cover all the images. The automatic method does better if you give it the separate dates as further images.</source>
  <translation>Il suit la grille de la première image, étendue pour couvrir toutes les images. La méthode automatique fait mieux si vous lui donnez les dates séparément, comme images supplémentaires.</translation>
</message>
<message>
  <source>Rule</source>
  <translation>Règle</translation>
</message>
<message>
  <source>The greenest date keeps bare fields from being mistaken for built-up land. The first clear date makes a mosaic.</source>
  <translation>La date la plus verte évite de prendre les champs nus pour du bâti. La première date dégagée donne une mosaïque.</translation>
</message>
<message>
  <source>Median of each band</source>
  <translation>Médiane de chaque bande</translation>
</message>
<message>
  <source>Greenest date</source>
  <translation>Date la plus verte</translation>
</message>
<message>
  <source>First clear date, in the order given</source>
  <translation>Première date dégagée, dans l'ordre donné</translation>
</message>
<message>
  <source>Clear dates</source>
  <translation>Dates dégagées</translation>
</message>
<message>
  <source>How many of the images are clear at each pixel.</source>
  <translation>Nombre d'images dégagées en chaque pixel.</translation>
</message>
<message>
  <source>Correct a map by hand</source>
  <translation>Corriger une carte à la main</translation>
</message>
<message>
  <source>edit,fix,reclassify,polygons</source>
  <translation>modifier,corriger,reclasser,polygones</translation>
</message>
<message>
  <source>Sets the class or the year inside your polygons, and changes nothing elsewhere.</source>
  <translation>Fixe la classe ou l'année à l'intérieur de vos polygones, sans rien changer ailleurs.</translation>
</message>
<message>
  <source>Use it for a quarry or a missed suburb. Samples are different: they change the whole map.</source>
  <translation>À utiliser pour une carrière ou un quartier omis. Les échantillons, eux, modifient toute la carte.</translation>
</message>
<message>
  <source>Corrected map</source>
  <translation>Carte corrigée</translation>
</message>
<message>
  <source>A copy of the input, with the corrections.</source>
  <translation>Une copie de l'entrée, avec les corrections.</translation>
</message>
<message>
  <source>Changed area, ha</source>
  <translation>Surface modifiée, ha</translation>
</message>
<message>
  <source>Download images</source>
  <translation>Télécharger des images</translation>
</message>
<message>
  <source>online,search,catalogue</source>
  <translation>en ligne,recherche,catalogue</translation>
</message>
<message>
  <source>Fetches the clearest Landsat or Sentinel-2 scenes of an area, as prepared, cloud-masked stacks.</source>
  <translation>Récupère les scènes Landsat ou Sentinel-2 les plus dégagées d'une zone, sous forme d'empilements préparés, nuages masqués.</translation>
</message>
<message>
  <source>It reads only the area's part of each scene, and chooses scenes from different seasons. The table says what was chosen, what was not, and why.</source>
  <translation>Seule la partie de chaque scène qui couvre la zone est lue, et les scènes sont choisies dans différentes saisons. Le tableau indique ce qui a été retenu ou non, et pourquoi.</translation>
</message>
<message>
  <source>First day</source>
  <translation>Premier jour</translation>
</message>
<message>
  <source>As YYYY-MM-DD, or a year.</source>
  <translation>Au format AAAA-MM-JJ, ou une année.</translation>
</message>
<message>
  <source>Last day</source>
  <translation>Dernier jour</translation>
</message>
<message>
  <source>As YYYY-MM-DD, or a year. If not set: today.</source>
  <translation>Au format AAAA-MM-JJ, ou une année. Par défaut : aujourd'hui.</translation>
</message>
<message>
  <source>Folder for the images</source>
  <translation>Dossier des images</translation>
</message>
<message>
  <source>It gets one stack for each scene.</source>
  <translation>Il reçoit un empilement par scène.</translation>
</message>
<message>
  <source>One row for each scene that was found.</source>
  <translation>Une ligne par scène trouvée.</translation>
</message>
<message>
  <source>Images</source>
  <translation>Images</translation>
</message>
<message>
  <source>Measure urban form</source>
  <translation>Mesurer la forme urbaine</translation>
</message>
<message>
  <source>sprawl,infill,leapfrog,compactness,entropy,urban extent</source>
  <translation>étalement urbain,comblement,saute-mouton,compacité,entropie,tache urbaine</translation>
</message>
<message>
  <source>Finds the city's extent in each year, and whether it grew by infill, extension or leapfrog.</source>
  <translation>Détermine la tache urbaine de chaque année, et si la ville a grandi par comblement, par extension ou en saute-mouton.</translation>
</message>
<message>
  <source>It follows the Atlas of Urban Expansion, and also gives compactness, density by distance, growth by direction and entropy. The map must hold the whole city, with open land around it.</source>
  <translation>L'algorithme suit l'Atlas of Urban Expansion, et donne aussi la compacité, la densité selon la distance, la croissance par direction et l'entropie. La carte doit contenir toute la ville, avec des espaces non bâtis autour.</translation>
</message>
<message>
  <source>City centre</source>
  <translation>Centre-ville</translation>
</message>
<message>
  <source>Years</source>
  <translation>Années</translation>
</message>
<message>
  <source>Such as 1990,2005,2020. If not set: all the years of the raster.</source>
  <translation>Par exemple 1990,2005,2020. Par défaut : toutes les années du raster.</translation>
</message>
<message>
  <source>It selects the city to measure, and is the centre of the distance rings. If not set: the largest town.</source>
  <translation>Il désigne la ville à mesurer et sert de centre aux anneaux de distance. Par défaut : la plus grande ville.</translation>
</message>
<message>
  <source>Kinds of growth</source>
  <translation>Types de croissance</translation>
</message>
<message>
  <source>0 open, 1 built before, 2 infill, 3 extension, 4 leapfrog, 5 inclusion, 6 new outside the city.</source>
  <translation>0 non bâti, 1 déjà bâti, 2 comblement, 3 extension, 4 saute-mouton, 5 inclusion, 6 nouveau bâti hors de la ville.</translation>
</message>
<message>
  <source>Urban extent</source>
  <translation>Tache urbaine</translation>
</message>
<message>
  <source>The city's outline in each year.</source>
  <translation>Le contour de la ville pour chaque année.</translation>
</message>
<message>
  <source>One row for each zone and period.</source>
  <translation>Une ligne par zone et par période.</translation>
</message>
<message>
  <source>Infill</source>
  <translation>Comblement</translation>
</message>
<message>
  <source>Extension</source>
  <translation>Extension</translation>
</message>
<message>
  <source>Leapfrog</source>
  <translation>Saute-mouton</translation>
</message>
<message>
  <source>Inclusion</source>
  <translation>Inclusion</translation>
</message>
<message>
  <source>Extent, ha</source>
  <translation>Tache urbaine, ha</translation>
</message>
<message>
  <source>Saturation</source>
  <translation>Saturation</translation>
</message>
<message>
  <source>Openness</source>
  <translation>Ouverture</translation>
</message>
<message>
  <source>Proximity</source>
  <translation>Proximité</translation>
</message>
<message>
  <source>Cohesion</source>
  <translation>Cohésion</translation>
</message>
<message>
  <source>Entropy</source>
  <translation>Entropie</translation>
</message>
<message>
  <source>Measure urban growth</source>
  <translation>Mesurer la croissance urbaine</translation>
</message>
<message>
  <source>Finds when land was first built-up, how fast the town grew, and whether by infill, extension or leapfrog.</source>
  <translation>Détermine quand le bâti est apparu, à quel rythme la ville a grandi, et si c'est par comblement, par extension ou en saute-mouton.</translation>
</message>
<message>
  <source>Give maps of two or more dates, made by one method from images from the same season. They may be on different grids. Only pixels with data at every date count, so clouds and gaps are never counted as change.</source>
  <translation>Fournissez des cartes d'au moins deux dates, faites avec la même méthode sur des images de la même saison. Leurs grilles peuvent différer. Seuls comptent les pixels renseignés à toutes les dates : les nuages et les lacunes ne passent donc jamais pour des changements.</translation>
</message>
<message>
  <source>Prefer it for ready-made maps, or for those of a published method. Each map's errors show up as change, so if you have the images, 'Map a city and its growth' makes far fewer errors.</source>
  <translation>Préférez-le pour des cartes toutes faites, ou celles d'une méthode publiée. Les erreurs de chaque carte apparaissent comme des changements : si vous avez les images, « Cartographier une ville et sa croissance » fait bien moins d'erreurs.</translation>
</message>
<message>
  <source>Built-up maps</source>
  <translation>Cartes du bâti</translation>
</message>
<message>
  <source>Two or more maps in any order, a file with a band for each year, or one raster of the year first built-up.</source>
  <translation>Au moins deux cartes dans n'importe quel ordre, un fichier avec une bande par année, ou un raster de l'année d'apparition du bâti.</translation>
</message>
<message>
  <source>One for each map, in the same order, separated by commas. For a raster of years: the years to measure. If not set: from the maps.</source>
  <translation>Une par carte, dans le même ordre, séparées par des virgules. Pour un raster d'années : les années à mesurer. Par défaut : d'après les cartes.</translation>
</message>
<message>
  <source>Measure the heat island</source>
  <translation>Mesurer l'îlot de chaleur urbain</translation>
</message>
<message>
  <source>temperature,thermal,heat island</source>
  <translation>température,thermique,îlot de chaleur urbain</translation>
</message>
<message>
  <source>Maps the surface temperature, and measures how much warmer the town is than the land around it.</source>
  <translation>Cartographie la température de surface, et mesure de combien la ville est plus chaude que ses alentours.</translation>
</message>
<message>
  <source>Give Landsat images with their thermal band, or rasters of temperature, ideally several from the hot season. With a raster of years, and images of its first year too, it tells how much the new land warmed.</source>
  <translation>Fournissez des images Landsat avec leur bande thermique, ou des rasters de température, si possible plusieurs de la saison chaude. Avec un raster d'années, et aussi des images de sa première année, l'algorithme indique de combien les terrains nouvellement bâtis se sont réchauffés.</translation>
</message>
<message>
  <source>Year</source>
  <translation>Année</translation>
</message>
<message>
  <source>Images within two years of it are used. If not set: the map's last year.</source>
  <translation>Les images prises à deux ans près sont utilisées. Par défaut : la dernière année de la carte.</translation>
</message>
<message>
  <source>Months</source>
  <translation>Mois</translation>
</message>
<message>
  <source>Such as 6-8. If not set: all.</source>
  <translation>Par exemple 6-8. Par défaut : tous.</translation>
</message>
<message>
  <source>Surface temperature</source>
  <translation>Température de surface</translation>
</message>
<message>
  <source>The mean of the dates, in degrees Celsius.</source>
  <translation>La moyenne des dates, en degrés Celsius.</translation>
</message>
<message>
  <source>One row for each date, and one for each zone.</source>
  <translation>Une ligne par date, et une par zone.</translation>
</message>
<message>
  <source>Heat island, K</source>
  <translation>Îlot de chaleur, K</translation>
</message>
<message>
  <source>Warming of the new land, K</source>
  <translation>Réchauffement du nouveau bâti, K</translation>
</message>
<message>
  <source>Correlation with {index}</source>
  <translation>Corrélation avec {index}</translation>
</message>
<message>
  <source>Spectral indices</source>
  <translation>Indices spectraux</translation>
</message>
<message>
  <source>tasseled cap,vegetation,water</source>
  <translation>tasseled cap,végétation,eau</translation>
</message>
<message>
  <source>Computes built-up, vegetation and water indices from calibrated bands.</source>
  <translation>Calcule des indices de bâti, de végétation et d'eau à partir de bandes étalonnées.</translation>
</message>
<message>
  <source>An index alone mistakes bare soil, and often water, for built-up land. To make a map of one, follow this with 'Threshold a score'. BU with DFPS is the method of He and others (2010).</source>
  <translation>Un indice seul prend le sol nu, et souvent l'eau, pour du bâti. Pour en tirer une carte, lancez ensuite « Seuiller un score ». BU avec DFPS est la méthode de He et al. (2010).</translation>
</message>
<message>
  <source>Indices</source>
  <translation>Indices</translation>
</message>
<message>
  <source>The indices to compute, by name. EBBI needs a thermal band.</source>
  <translation>Les indices à calculer, par leur nom. EBBI demande une bande thermique.</translation>
</message>
<message>
  <source>One named band for each index.</source>
  <translation>Une bande nommée par indice.</translation>
</message>
<message>
  <source>Ready-made models</source>
  <translation>Modèles prêts à l'emploi</translation>
</message>
<message>
  <source>From a download to a map with its accuracy</source>
  <translation>D'un produit téléchargé à une carte et sa précision</translation>
</message>
<message>
  <source>Maps a download automatically, and assesses the map against your reference.</source>
  <translation>Cartographie automatiquement un produit téléchargé, et évalue la carte par rapport à votre référence.</translation>
</message>
<message>
  <source>Use it when you have reference data already. Otherwise make the map first, and draw points from it.</source>
  <translation>À utiliser si vous avez déjà des données de référence. Sinon, faites d'abord la carte, puis tirez-y des points.</translation>
</message>
<message>
  <source>Reference</source>
  <translation>Référence</translation>
</message>
<message>
  <source>Points or polygons whose true class is known.</source>
  <translation>Points ou polygones dont la classe réelle est connue.</translation>
</message>
<message>
  <source>Download</source>
  <translation>Produit téléchargé</translation>
</message>
<message>
  <source>Built-up map</source>
  <translation>Carte du bâti</translation>
</message>
<message>
  <source>From two downloads to urban growth</source>
  <translation>De deux produits téléchargés à la croissance urbaine</translation>
</message>
<message>
  <source>Maps the growth between two downloads automatically.</source>
  <translation>Cartographie automatiquement la croissance entre deux produits téléchargés.</translation>
</message>
<message>
  <source>Prefer it for a first look with only two images. For a study, use 'Map a city and its growth'.</source>
  <translation>Préférez-le pour un premier aperçu avec deux images seulement. Pour une étude, utilisez « Cartographier une ville et sa croissance ».</translation>
</message>
<message>
  <source>Choose images from the same season with little cloud, ten or more years apart if you can.</source>
  <translation>Choisissez des images de la même saison, peu nuageuses, si possible à dix ans d'écart ou plus.</translation>
</message>
<message>
  <source>The two years, separated by a comma. If not set: from the downloads.</source>
  <translation>Les deux années, séparées par une virgule. Par défaut : d'après les produits.</translation>
</message>
<message>
  <source>Earlier download</source>
  <translation>Produit le plus ancien</translation>
</message>
<message>
  <source>Later download</source>
  <translation>Produit le plus récent</translation>
</message>
<message>
  <source>Year first built-up</source>
  <translation>Année d'apparition du bâti</translation>
</message>
<message>
  <source>support vector machine,supervised,variogram</source>
  <translation>machine à vecteurs de support,supervisé,variogramme</translation>
</message>
<message>
  <source>Learns what built-up land looks like, in colour and texture, from samples of built-up land alone.</source>
  <translation>Apprend l'aspect du bâti, en couleur et en texture, à partir des seuls échantillons de bâti.</translation>
</message>
<message>
  <source>Choose it where bare soil confuses the indices, and you can mark some hundreds of built-up pixels of every kind. It needs the Python package scikit-learn.</source>
  <translation>À choisir là où le sol nu trompe les indices, si vous pouvez marquer quelques centaines de pixels bâtis de tous types. Nécessite le paquet Python scikit-learn.</translation>
</message>
<message>
  <source>It misses any kind of built-up land that is not in the samples. By design it also misses about a tenth of the pixels that look like the samples.</source>
  <translation>La méthode omet tout type de bâti absent des échantillons. Par construction, elle omet aussi environ un dixième des pixels qui ressemblent aux échantillons.</translation>
</message>
<message>
  <source>Points or polygons on built-up land: centre, suburbs and industry.</source>
  <translation>Points ou polygones sur du bâti : centre, banlieues et industrie.</translation>
</message>
<message>
  <source>None, the bands alone</source>
  <translation>Aucune, les bandes seules</translation>
</message>
<message>
  <source>Nu</source>
  <translation>Nu</translation>
</message>
<message>
  <source>The share of the samples that may fall outside the class.</source>
  <translation>La part des échantillons qui peut tomber hors de la classe.</translation>
</message>
<message>
  <source>Gamma</source>
  <translation>Gamma</translation>
</message>
<message>
  <source>Higher values fit the samples more tightly. If not set: from the spread of the samples.</source>
  <translation>Plus la valeur est élevée, plus l'ajustement aux échantillons est serré. Par défaut : d'après leur dispersion.</translation>
</message>
<message>
  <source>tasseled cap,principal component</source>
  <translation>tasseled cap,composante principale</translation>
</message>
<message>
  <source>Thresholds the second principal component of three indices and the tasseled cap, and removes water.</source>
  <translation>Seuille la deuxième composante principale de trois indices et du Tasseled Cap, et retire l'eau.</translation>
</message>
<message>
  <source>Choose it for a scene in which town, vegetation, water and bare land are all well represented.</source>
  <translation>À choisir pour une scène où la ville, la végétation, l'eau et le sol nu sont tous bien représentés.</translation>
</message>
<message>
  <source>The component depends on what the scene holds, so maps of two scenes are not comparable, and in a dry scene, or one with mostly one land cover, it may show something other than built-up land. Setting an area for statistics helps.</source>
  <translation>La composante dépend du contenu de la scène : les cartes de deux scènes ne sont donc pas comparables et, dans une scène sèche ou dominée par une seule occupation du sol, elle peut montrer autre chose que le bâti. Il est utile de définir une zone pour les statistiques.</translation>
</message>
<message>
  <source>Matrix</source>
  <translation>Matrice</translation>
</message>
<message>
  <source>The paper recommends covariance. With correlation, bare land is removed by its index, BAI.</source>
  <translation>L'article recommande la covariance. Avec la corrélation, le sol nu est retiré grâce à son indice, le BAI.</translation>
</message>
<message>
  <source>Covariance (CovPC2)</source>
  <translation>Covariance (CovPC2)</translation>
</message>
<message>
  <source>Correlation (CorPC2)</source>
  <translation>Corrélation (CorPC2)</translation>
</message>
<message>
  <source>Component</source>
  <translation>Composante</translation>
</message>
<message>
  <source>From 1 to 6. If not set: PC2, or PC1 if that shows the contrast.</source>
  <translation>De 1 à 6. Par défaut : PC2, ou PC1 si c'est elle qui montre le contraste.</translation>
</message>
<message>
  <source>Bare land where BAI is above</source>
  <translation>Sol nu si le BAI dépasse</translation>
</message>
<message>
  <source>If not set, it is found from samples that include bare land, or from the image.</source>
  <translation>Par défaut, il est déterminé d'après des échantillons comprenant du sol nu, ou d'après l'image.</translation>
</message>
<message>
  <source>For DFPS, the progressive search and the bare land threshold.</source>
  <translation>Pour DFPS, la recherche progressive et le seuil du sol nu.</translation>
</message>
<message>
  <source>1 is land whose bare land index, BAI, is above its threshold.</source>
  <translation>1 désigne les terrains dont l'indice de sol nu, le BAI, dépasse son seuil.</translation>
</message>
<message>
  <source>Bare land</source>
  <translation>Sol nu</translation>
</message>
<message>
  <source>Prepare a download</source>
  <translation>Préparer un produit téléchargé</translation>
</message>
<message>
  <source>calibrate,reflectance,temperature,cloud mask,MTL,USGS</source>
  <translation>étalonner,réflectance,température,masque de nuages,MTL,USGS</translation>
</message>
<message>
  <source>Turns a Landsat, Sentinel-2 or HLS download into one calibrated, cloud-masked raster.</source>
  <translation>Transforme un produit Landsat, Sentinel-2 ou HLS en un seul raster étalonné, nuages masqués.</translation>
</message>
<message>
  <source>The methods read a download directly, so use this to look at an image, to draw samples on it, or to keep a small clip of it.</source>
  <translation>Les méthodes lisent directement les produits téléchargés ; cet outil sert donc à regarder une image, à y tracer des échantillons ou à en garder un petit extrait.</translation>
</message>
<message>
  <source>Make a print map</source>
  <translation>Créer une carte à imprimer</translation>
</message>
<message>
  <source>layout,print,publish,figure</source>
  <translation>mise en page,imprimer,publier,figure</translation>
</message>
<message>
  <source>Makes a map for print of any of our results, as PDF or as PNG at 300 dpi.</source>
  <translation>Crée une carte à imprimer de n'importe quel résultat de l'extension, en PDF ou en PNG à 300 dpi.</translation>
</message>
<message>
  <source>It has a title, a legend, a scale bar, a north arrow, the key figures and the imagery's credit. Save the project too if you want to go on editing the layout.</source>
  <translation>Elle comporte un titre, une légende, une barre d'échelle, une flèche du nord, les chiffres clés et la source des images. Enregistrez aussi le projet si vous voulez retoucher la mise en page.</translation>
</message>
<message>
  <source>One map</source>
  <translation>Une carte</translation>
</message>
<message>
  <source>A panel for each year</source>
  <translation>Un panneau par année</translation>
</message>
<message>
  <source>Result</source>
  <translation>Résultat</translation>
</message>
<message>
  <source>A map, a raster of years, or a map of form or heat.</source>
  <translation>Une carte, un raster d'années, ou une carte de forme ou de chaleur.</translation>
</message>
<message>
  <source>Paper</source>
  <translation>Format du papier</translation>
</message>
<message>
  <source>Portrait or landscape is chosen to fit the city.</source>
  <translation>L'orientation, portrait ou paysage, est choisie selon la ville.</translation>
</message>
<message>
  <source>Backdrop</source>
  <translation>Fond</translation>
</message>
<message>
  <source>It is drawn pale. If not set: the picture in the city's folder.</source>
  <translation>Il est dessiné pâle. Par défaut : l'image du dossier de la ville.</translation>
</message>
<message>
  <source>Layout</source>
  <translation>Mise en page</translation>
</message>
<message>
  <source>A raster of years can have a panel for each year, up to twelve.</source>
  <translation>Un raster d'années peut avoir un panneau par année, jusqu'à douze.</translation>
</message>
<message>
  <source>Print map</source>
  <translation>Carte à imprimer</translation>
</message>
<message>
  <source>A .pdf or a .png file.</source>
  <translation>Un fichier .pdf ou .png.</translation>
</message>
<message>
  <source>QGIS project</source>
  <translation>Projet QGIS</translation>
</message>
<message>
  <source>It holds the layout, for further editing.</source>
  <translation>Il contient la mise en page, pour la retoucher.</translation>
</message>
<message>
  <source>{path} must end in {endings}.</source>
  <translation>{path} doit se terminer par {endings}.</translation>
</message>
<message>
  <source>Draw reference points</source>
  <translation>Tirer des points de référence</translation>
</message>
<message>
  <source>sample,stratified random,validation,ground truth</source>
  <translation>échantillon,aléatoire stratifié,validation,vérité terrain</translation>
</message>
<message>
  <source>Draws random points from both classes of a map, for you to label.</source>
  <translation>Tire des points au hasard dans les deux classes d'une carte, pour que vous les étiquetiez.</translation>
</message>
<message>
  <source>The quickest way to label is the panel 'Label reference points', in the toolbar, which also draws the points. You can also fill in the field 'reference' yourself, with the map hidden. Then run 'Assess accuracy' with these points as the reference.</source>
  <translation>Le plus rapide est le panneau « Étiqueter les points de référence », dans la barre d'outils, qui tire aussi les points. Vous pouvez aussi remplir vous-même le champ « reference », carte masquée. Lancez ensuite « Évaluer la précision » avec ces points comme référence.</translation>
</message>
<message>
  <source>From a raster of the year first built-up, it draws points in new land, the land beside it, land built before, and all other land. Label them from imagery of the first and the last year.</source>
  <translation>Dans un raster de l'année d'apparition du bâti, les points sont tirés dans le nouveau bâti, ses abords, le bâti antérieur et tout le reste. Étiquetez-les d'après des images de la première et de la dernière année.</translation>
</message>
<message>
  <source>Do not move or delete points: the confidence intervals are valid only if the points stay random.</source>
  <translation>Ne déplacez ni ne supprimez aucun point : les intervalles de confiance ne sont valables que si les points restent aléatoires.</translation>
</message>
<message>
  <source>Proportional to area</source>
  <translation>Proportionnelle à la surface</translation>
</message>
<message>
  <source>Equal</source>
  <translation>Égale</translation>
</message>
<message>
  <source>Proportional, with a minimum for each class</source>
  <translation>Proportionnelle, avec un minimum par classe</translation>
</message>
<message>
  <source>Number of points</source>
  <translation>Nombre de points</translation>
</message>
<message>
  <source>Four times as many points make the confidence interval half as wide.</source>
  <translation>Quatre fois plus de points réduisent de moitié l'intervalle de confiance.</translation>
</message>
<message>
  <source>Allocation</source>
  <translation>Répartition</translation>
</message>
<message>
  <source>How the points are shared between the classes. A small class needs a minimum.</source>
  <translation>Comment les points sont répartis entre les classes. Une petite classe demande un minimum.</translation>
</message>
<message>
  <source>Minimum for each class</source>
  <translation>Minimum par classe</translation>
</message>
<message>
  <source>It is at most half of the points, or for growth a tenth.</source>
  <translation>Au plus la moitié des points, ou un dixième pour la croissance.</translation>
</message>
<message>
  <source>Target standard error</source>
  <translation>Erreur type visée</translation>
</message>
<message>
  <source>The standard error of overall accuracy, such as 0.02. If set, it decides the number of points.</source>
  <translation>L'erreur type de la précision globale, par exemple 0.02. Si elle est définie, elle fixe le nombre de points.</translation>
</message>
<message>
  <source>Expected user's accuracy</source>
  <translation>Précision de l'utilisateur attendue</translation>
</message>
<message>
  <source>A guess from 0.5 to 0.99, used with the target standard error.</source>
  <translation>Une estimation de 0.5 à 0.99, utilisée avec l'erreur type visée.</translation>
</message>
<message>
  <source>Random seed</source>
  <translation>Graine aléatoire</translation>
</message>
<message>
  <source>The same seed draws the same points.</source>
  <translation>La même graine tire les mêmes points.</translation>
</message>
<message>
  <source>Stratum beside new land, metres</source>
  <translation>Strate aux abords du nouveau bâti, mètres</translation>
</message>
<message>
  <source>Most missed growth lies there, so points in it narrow the interval. 0 leaves it out.</source>
  <translation>L'essentiel de la croissance omise s'y trouve : y placer des points resserre donc l'intervalle. 0 supprime cette strate.</translation>
</message>
<message>
  <source>Existing points to extend</source>
  <translation>Points existants à compléter</translation>
</message>
<message>
  <source>A set that was drawn earlier, with its .strata.tif beside it. The output has these points with their labels, and the new points.</source>
  <translation>Un jeu tiré auparavant, avec son .strata.tif à côté. La sortie contient ces points avec leurs étiquettes, et les nouveaux points.</translation>
</message>
<message>
  <source>Reference points</source>
  <translation>Points de référence</translation>
</message>
<message>
  <source>With an empty reference field; 1 means built-up.</source>
  <translation>Avec un champ reference vide ; 1 signifie bâti.</translation>
</message>
<message>
  <source>Stack band files</source>
  <translation>Empiler des fichiers de bandes</translation>
</message>
<message>
  <source>merge,combine,bands,layer stack,Sentinel-2</source>
  <translation>fusionner,combiner,bandes,empilement,Sentinel-2</translation>
</message>
<message>
  <source>Combines separate band files into one raster that every method reads.</source>
  <translation>Réunit des fichiers de bandes séparés en un raster lisible par toutes les méthodes.</translation>
</message>
<message>
  <source>Use it for bands whose names do not tell which is which. They may be on different grids, and are aligned to the finest. Values that cannot be calibrated are kept, and marked as uncalibrated.</source>
  <translation>À utiliser quand les noms ne permettent pas d'identifier les bandes. Leurs grilles peuvent différer ; elles sont alignées sur la plus fine. Les valeurs impossibles à étalonner sont conservées et marquées comme non étalonnées.</translation>
</message>
<message>
  <source>Second thermal</source>
  <translation>Thermique 2</translation>
</message>
<message>
  <source>Panchromatic</source>
  <translation>Panchromatique</translation>
</message>
<message>
  <source>A single-band raster; leave it empty if you do not have the band.</source>
  <translation>Un raster monobande ; laissez vide si vous n'avez pas cette bande.</translation>
</message>
<message>
  <source>Quality band</source>
  <translation>Bande de qualité</translation>
</message>
<message>
  <source>QA_PIXEL, pixel_qa, Fmask or SCL, to mask clouds. If not set: the one beside the bands, if any.</source>
  <translation>QA_PIXEL, pixel_qa, Fmask ou SCL, pour masquer les nuages. Par défaut : celle qui accompagne les bandes, s'il y en a une.</translation>
</message>
<message>
  <source>Start here</source>
  <translation>Pour commencer</translation>
</message>
<message>
  <source>Get and prepare images</source>
  <translation>Obtenir et préparer des images</translation>
</message>
<message>
  <source>Map your own images</source>
  <translation>Cartographier vos propres images</translation>
</message>
<message>
  <source>Map by a published method</source>
  <translation>Cartographier par une méthode publiée</translation>
</message>
<message>
  <source>Measure accuracy and growth</source>
  <translation>Mesurer la précision et la croissance</translation>
</message>
<message>
  <source>Study and publish</source>
  <translation>Étudier et publier</translation>
</message>
<message>
  <source>built-up,urban</source>
  <translation>bâti,urbain</translation>
</message>
<message>
  <source>Cancelled; no unfinished file is left.</source>
  <translation>Annulé ; il ne reste aucun fichier inachevé.</translation>
</message>
<message>
  <source>Blue</source>
  <translation>Bleu</translation>
</message>
<message>
  <source>Green</source>
  <translation>Vert</translation>
</message>
<message>
  <source>Red</source>
  <translation>Rouge</translation>
</message>
<message>
  <source>Near infrared</source>
  <translation>Proche infrarouge</translation>
</message>
<message>
  <source>Shortwave infrared 1</source>
  <translation>Infrarouge à ondes courtes 1</translation>
</message>
<message>
  <source>Shortwave infrared 2</source>
  <translation>Infrarouge à ondes courtes 2</translation>
</message>
<message>
  <source>Thermal</source>
  <translation>Thermique</translation>
</message>
<message>
  <source>Image, or any file of a download</source>
  <translation>Image, ou un fichier d'un produit téléchargé</translation>
</message>
<message>
  <source>A multi-band raster, or a Landsat, Sentinel-2 or HLS download given as any of its files, its folder or its archive. A download is calibrated and cloud-masked as it is read.</source>
  <translation>Un raster multibande, ou un produit Landsat, Sentinel-2 ou HLS désigné par l'un de ses fichiers, son dossier ou son archive. Un produit est étalonné et ses nuages sont masqués à la lecture.</translation>
</message>
<message>
  <source>Downloads or multi-band rasters, of any sensors and on any grids.</source>
  <translation>Produits téléchargés ou rasters multibandes, quels que soient les capteurs et les grilles.</translation>
</message>
<message>
  <source>Or a folder of images</source>
  <translation>Ou un dossier d'images</translation>
</message>
<message>
  <source>Every download and multi-band raster in it and its sub-folders.</source>
  <translation>Tous les produits et rasters multibandes du dossier et de ses sous-dossiers.</translation>
</message>
<message>
  <source>Dates of the images</source>
  <translation>Dates des images</translation>
</message>
<message>
  <source>One for each image, as YYYY-MM-DD or a year, separated by commas. If not set: from the images.</source>
  <translation>Une par image, au format AAAA-MM-JJ ou une année, séparées par des virgules. Par défaut : d'après les images.</translation>
</message>
<message>
  <source>Area of interest</source>
  <translation>Zone d'intérêt</translation>
</message>
<message>
  <source>Polygons in any CRS. The output is cropped to them, and has no data outside them.</source>
  <translation>Polygones dans n'importe quel SCR. La sortie est découpée selon ces polygones, sans données en dehors.</translation>
</message>
<message>
  <source>Area for statistics</source>
  <translation>Zone pour les statistiques</translation>
</message>
<message>
  <source>Polygons in which thresholds and components are fitted. They should include built-up land, vegetation and water.</source>
  <translation>Polygones dans lesquels les seuils et les composantes sont ajustés. Ils devraient inclure du bâti, de la végétation et de l'eau.</translation>
</message>
<message>
  <source>Sensor</source>
  <translation>Capteur</translation>
</message>
<message>
  <source>Set it for a raster whose band names do not identify the sensor. A product's own metadata is always followed.</source>
  <translation>À définir pour un raster dont les noms de bandes n'identifient pas le capteur. Les métadonnées d'un produit priment toujours.</translation>
</message>
<message>
  <source>Detect</source>
  <translation>Détecter</translation>
</message>
<message>
  <source>Units</source>
  <translation>Unités</translation>
</message>
<message>
  <source>What the stored values are. The log says what was detected, and why.</source>
  <translation>La nature des valeurs stockées. Le journal indique ce qui a été détecté, et pourquoi.</translation>
</message>
<message>
  <source>Cloud</source>
  <translation>Nuage</translation>
</message>
<message>
  <source>Dilated cloud</source>
  <translation>Nuage dilaté</translation>
</message>
<message>
  <source>Cirrus</source>
  <translation>Cirrus</translation>
</message>
<message>
  <source>Cloud shadow</source>
  <translation>Ombre de nuage</translation>
</message>
<message>
  <source>Snow</source>
  <translation>Neige</translation>
</message>
<message>
  <source>Quality flags to mask</source>
  <translation>Indicateurs de qualité à masquer</translation>
</message>
<message>
  <source>Bright roofs are sometimes flagged as cloud; untick a flag if roofs are missing from the result.</source>
  <translation>Les toits clairs sont parfois signalés comme nuages ; décochez un indicateur s'il manque des toits dans le résultat.</translation>
</message>
<message>
  <source>Mask clouds</source>
  <translation>Masquer les nuages</translation>
</message>
<message>
  <source>Set cloudy pixels to no data, if the image has a quality band.</source>
  <translation>Marque les pixels nuageux comme sans données, si l'image a une bande de qualité.</translation>
</message>
<message>
  <source>Dark-object subtraction</source>
  <translation>Soustraction d'objet sombre</translation>
</message>
<message>
  <source>Remove haze from a Level-1 image, so that each band's darkest pixels reflect 1%.</source>
  <translation>Retire le voile atmosphérique d'une image de niveau 1, pour que les pixels les plus sombres de chaque bande aient une réflectance de 1 %.</translation>
</message>
<message>
  <source>A band number that overrides detection, in a multi-band raster.</source>
  <translation>Un numéro de bande qui prime sur la détection, dans un raster multibande.</translation>
</message>
<message>
  <source>{role} band</source>
  <translation>Bande {role}</translation>
</message>
<message>
  <source>Samples</source>
  <translation>Échantillons</translation>
</message>
<message>
  <source>Class field</source>
  <translation>Champ de classe</translation>
</message>
<message>
  <source>The field with each feature's class. Without it every feature is built-up.</source>
  <translation>Le champ qui contient la classe de chaque entité. Sans lui, toutes les entités sont du bâti.</translation>
</message>
<message>
  <source>Built-up classes</source>
  <translation>Classes de bâti</translation>
</message>
<message>
  <source>The values that mean built-up, separated by commas. Letter case does not matter. If not set: 1.</source>
  <translation>Les valeurs qui désignent le bâti, séparées par des virgules. La casse est ignorée. Par défaut : 1.</translation>
</message>
<message>
  <source>Classes to ignore</source>
  <translation>Classes à ignorer</translation>
</message>
<message>
  <source>Values to leave out, such as cloud, separated by commas.</source>
  <translation>Valeurs à exclure, par exemple nuage, séparées par des virgules.</translation>
</message>
<message>
  <source>Threshold</source>
  <translation>Seuil</translation>
</message>
<message>
  <source>How the threshold is chosen. Automatic uses the method's own rule. DFPS needs built-up polygons as samples, and the progressive search needs samples of built-up and of other land.</source>
  <translation>Comment le seuil est choisi. « Automatique » applique la règle propre à la méthode. DFPS demande des polygones de bâti comme échantillons, et la recherche progressive des échantillons de bâti et de non-bâti.</translation>
</message>
<message>
  <source>Fixed threshold</source>
  <translation>Seuil fixe</translation>
</message>
<message>
  <source>With a fixed threshold, built-up is where the score is above this.</source>
  <translation>Avec un seuil fixe, un pixel est bâti si son score dépasse cette valeur.</translation>
</message>
<message>
  <source>DFPS frame, pixels</source>
  <translation>Cadre DFPS, pixels</translation>
</message>
<message>
  <source>The width of the frame that is made around each polygon.</source>
  <translation>La largeur du cadre créé autour de chaque polygone.</translation>
</message>
<message>
  <source>As published</source>
  <translation>Comme dans l'article</translation>
</message>
<message>
  <source>Follow the paper exactly. When off, the method is adapted to the image, and the log says how.</source>
  <translation>Suit l'article à la lettre. Sinon, la méthode est adaptée à l'image, et le journal indique comment.</translation>
</message>
<message>
  <source>Sharpen to 15 m</source>
  <translation>Affiner à 15 m</translation>
</message>
<message>
  <source>Add the detail of the panchromatic band, which ETM+ and OLI have at Level-1.</source>
  <translation>Ajoute les détails de la bande panchromatique, dont ETM+ et OLI disposent au niveau 1.</translation>
</message>
<message>
  <source>Name of the city</source>
  <translation>Nom de la ville</translation>
</message>
<message>
  <source>It is the title of the report or the map.</source>
  <translation>Il sert de titre au rapport ou à la carte.</translation>
</message>
<message>
  <source>1 is built-up and 0 other land; or a raster of the year first built-up.</source>
  <translation>1 pour le bâti et 0 pour le non-bâti ; ou un raster de l'année d'apparition du bâti.</translation>
</message>
<message>
  <source>For a raster with a band for each year. If not set: the first.</source>
  <translation>Pour un raster ayant une bande par année. Par défaut : la première.</translation>
</message>
<message>
  <source>Reference raster</source>
  <translation>Raster de référence</translation>
</message>
<message>
  <source>True classes on any grid, in place of features.</source>
  <translation>Les classes réelles sur n'importe quelle grille, à la place d'entités.</translation>
</message>
<message>
  <source>Band of the reference raster</source>
  <translation>Bande du raster de référence</translation>
</message>
<message>
  <source>One HTML file with the pictures, figures and settings.</source>
  <translation>Un seul fichier HTML avec les illustrations, les chiffres et les réglages.</translation>
</message>
<message>
  <source>All files</source>
  <translation>Tous les fichiers</translation>
</message>
<message>
  <source>Its metadata, any band file, its folder, or a .tar, .tar.gz or .zip archive.</source>
  <translation>Ses métadonnées, un fichier de bande, son dossier, ou une archive .tar, .tar.gz ou .zip.</translation>
</message>
<message>
  <source>Prepared stack</source>
  <translation>Empilement préparé</translation>
</message>
<message>
  <source>Named bands: reflectance from blue to SWIR2, then temperature in kelvin.</source>
  <translation>Bandes nommées : réflectance du bleu au SWIR2, puis température en kelvins.</translation>
</message>
<message>
  <source>The results go to a temporary folder, which QGIS deletes; move the folder to keep them.</source>
  <translation>Les résultats vont dans un dossier temporaire, que QGIS supprime ; déplacez le dossier pour les garder.</translation>
</message>
<message>
  <source>Dask scheduler</source>
  <translation>Ordonnanceur Dask</translation>
</message>
<message>
  <source>The address of a cluster on a trusted network, whose workers see the same folders. If not set, the work runs on this computer.</source>
  <translation>L'adresse d'un cluster sur un réseau de confiance, dont les workers voient les mêmes dossiers. Par défaut, le calcul se fait sur cet ordinateur.</translation>
</message>
<message>
  <source>It needs the internet, and no account. The bounds of your area and the dates are sent to the catalogue, by default Microsoft's Planetary Computer. A second run into the same folder fetches only what is missing.</source>
  <translation>Il faut un accès à Internet, mais aucun compte. L'emprise de votre zone et les dates sont envoyées au catalogue, par défaut le Planetary Computer de Microsoft. Une seconde exécution dans le même dossier ne récupère que ce qui manque.</translation>
</message>
<message>
  <source>Outline of the city</source>
  <translation>Contour de la ville</translation>
</message>
<message>
  <source>Polygons in any CRS.</source>
  <translation>Polygones dans n'importe quel SCR.</translation>
</message>
<message>
  <source>Or an extent</source>
  <translation>Ou une emprise</translation>
</message>
<message>
  <source>A rectangle in place of an outline, such as the map's current extent.</source>
  <translation>Un rectangle à la place d'un contour, par exemple l'emprise actuelle de la carte.</translation>
</message>
<message>
  <source>Satellite</source>
  <translation>Satellite</translation>
</message>
<message>
  <source>Landsat has 30 m pixels from 1982 on, and Sentinel-2 10 m pixels from 2015 on.</source>
  <translation>Landsat a des pixels de 30 m depuis 1982, et Sentinel-2 des pixels de 10 m depuis 2015.</translation>
</message>
<message>
  <source>Numbers such as 6,7,8 or 11-2. If not set: all the year.</source>
  <translation>Des numéros comme 6,7,8 ou 11-2. Par défaut : toute l'année.</translation>
</message>
<message>
  <source>Scenes per year</source>
  <translation>Scènes par an</translation>
</message>
<message>
  <source>This number applies to each part of the area, so an area across two scenes gets twice as many.</source>
  <translation>Ce nombre vaut pour chaque partie de la zone : une zone à cheval sur deux scènes en reçoit donc le double.</translation>
</message>
<message>
  <source>Maximum cloud cover of a scene, %</source>
  <translation>Couverture nuageuse maximale d'une scène, %</translation>
</message>
<message>
  <source>Scenes with more cloud are skipped. The rest are chosen by how clear they are over the area.</source>
  <translation>Les scènes plus nuageuses sont ignorées. Parmi les autres, les plus dégagées sur la zone sont retenues.</translation>
</message>
<message>
  <source>Catalogue</source>
  <translation>Catalogue</translation>
</message>
<message>
  <source>The root of a STAC API. Earth Search has Sentinel-2 at https://earth-search.aws.element84.com/v1.</source>
  <translation>La racine d'une API STAC. Earth Search propose Sentinel-2 à l'adresse https://earth-search.aws.element84.com/v1.</translation>
</message>
<message>
  <source>Collection in the catalogue</source>
  <translation>Collection du catalogue</translation>
</message>
<message>
  <source>Needed only where it has an unusual id.</source>
  <translation>Utile seulement si son identifiant est inhabituel.</translation>
</message>
<message>
  <source>Your own images, one by one</source>
  <translation>Vos propres images, une par une</translation>
</message>
<message>
  <source>Folder of your own images, in place of downloads</source>
  <translation>Dossier de vos propres images, au lieu de téléchargements</translation>
</message>
<message>
  <source>Compare with Impact Observatory's map</source>
  <translation>Comparer avec la carte d'Impact Observatory</translation>
</message>
<message>
  <source>It comes from the same catalogue, for a year from 2015 to 2025. Your own images fetch nothing.</source>
  <translation>Elle vient du même catalogue, pour une année de 2015 à 2025. Avec vos propres images, rien n'est téléchargé.</translation>
</message>
<message>
  <source>For maps of land cover, such as 24 in MapBiomas or 50 in WorldCover. If not set: maps of 1 and 0.</source>
  <translation>Pour les cartes d'occupation du sol, par exemple 24 dans MapBiomas ou 50 dans WorldCover. Par défaut : cartes de 1 et de 0.</translation>
</message>
<message>
  <source>Zones</source>
  <translation>Zones</translation>
</message>
<message>
  <source>Polygons, such as districts, that each get their own figures.</source>
  <translation>Polygones, par exemple des quartiers, qui reçoivent chacun leurs propres chiffres.</translation>
</message>
<message>
  <source>Zone name field</source>
  <translation>Champ du nom des zones</translation>
</message>
<message>
  <source>If not set, the zones are numbered.</source>
  <translation>Par défaut, les zones sont numérotées.</translation>
</message>
<message>
  <source>Populations</source>
  <translation>Populations</translation>
</message>
<message>
  <source>The population of the whole area: one number for each year, or pairs of a census year and a number, such as 2001:330000,2011:410000.</source>
  <translation>La population de l'ensemble de la zone : un nombre par année, ou des paires formées d'une année de recensement et d'un nombre, par exemple 2001:330000,2011:410000.</translation>
</message>
<message>
  <source>Population fields of the zones</source>
  <translation>Champs de population des zones</translation>
</message>
<message>
  <source>One for each year, in the same order. Zones that cover the area give its population too.</source>
  <translation>Un par année, dans le même ordre. Des zones qui couvrent tout le territoire en donnent aussi la population.</translation>
</message>
<message>
  <source>Years of the populations</source>
  <translation>Années des populations</translation>
</message>
<message>
  <source>One for each field or grid, if they are not the maps' years. A constant growth rate is assumed between them.</source>
  <translation>Une par champ ou par grille, si ce ne sont pas les années des cartes. Le taux de croissance est supposé constant entre elles.</translation>
</message>
<message>
  <source>Population grids</source>
  <translation>Grilles de population</translation>
</message>
<message>
  <source>People per cell, such as GHS-POP or WorldPop, in any CRS.</source>
  <translation>Habitants par cellule, par exemple GHS-POP ou WorldPop, dans n'importe quel SCR.</translation>
</message>
<message>
  <source>Land cover of the first year</source>
  <translation>Occupation du sol de la première année</translation>
</message>
<message>
  <source>Any raster of classes, to tell what the new land was before.</source>
  <translation>N'importe quel raster de classes, pour savoir ce que le nouveau bâti a remplacé.</translation>
</message>
<message>
  <source>Neighbourhood, metres</source>
  <translation>Voisinage, mètres</translation>
</message>
<message>
  <source>How far around new land to look, to tell infill, extension and leapfrog apart.</source>
  <translation>Distance examinée autour du nouveau bâti pour distinguer comblement, extension et saute-mouton.</translation>
</message>
<message>
  <source>Built-up stays built-up</source>
  <translation>Le bâti reste bâti</translation>
</message>
<message>
  <source>Carry built-up land forward to later dates. This fills in built-up land that a later map missed, but also keeps all land that was wrongly mapped as built-up.</source>
  <translation>Reporte le bâti aux dates suivantes. Cela rétablit le bâti omis par une carte ultérieure, mais conserve aussi tout ce qui a été classé à tort comme bâti.</translation>
</message>
<message>
  <source>0 is never built-up, and 65535 no data.</source>
  <translation>0 signifie jamais bâti, et 65535 sans données.</translation>
</message>
<message>
  <source>One row for each zone and date.</source>
  <translation>Une ligne par zone et par date.</translation>
</message>
<message>
  <source>Replaced land</source>
  <translation>Terrains remplacés</translation>
</message>
<message>
  <source>The new land of each zone, by what it was before.</source>
  <translation>Le nouveau bâti de chaque zone, selon l'occupation antérieure.</translation>
</message>
<message>
  <source>Zones with their figures</source>
  <translation>Zones avec leurs chiffres</translation>
</message>
<message>
  <source>The zones, shaded by their new land.</source>
  <translation>Les zones, colorées selon leur nouveau bâti.</translation>
</message>
<message>
  <source>New built-up area, ha</source>
  <translation>Nouvelle surface bâtie, ha</translation>
</message>
<message>
  <source>Annual rate</source>
  <translation>Taux annuel</translation>
</message>
<message>
  <source>SDG 11.3.1 with the logarithmic land rate</source>
  <translation>ODD 11.3.1 avec le taux logarithmique du bâti</translation>
</message>
<message>
  <source>SDG 11.3.1 with the linear land rate</source>
  <translation>ODD 11.3.1 avec le taux linéaire du bâti</translation>
</message>
<message>
  <source>Built-up square metres per person, in the last year</source>
  <translation>Mètres carrés bâtis par habitant, la dernière année</translation>
</message>
<message>
  <source>Built-up land of the last year that the figures leave out, ha</source>
  <translation>Bâti de la dernière année exclu des chiffres, ha</translation>
</message>
<message>
  <source>Land whose class was the same in all the years, which adapts the network.</source>
  <translation>Terrains dont la classe est restée la même toutes les années, qui servent à adapter le réseau.</translation>
</message>
<message>
  <source>Corrections</source>
  <translation>Corrections</translation>
</message>
<message>
  <source>Polygons in which you set the result by hand. Nothing changes outside them.</source>
  <translation>Polygones dans lesquels vous fixez le résultat à la main. Rien ne change en dehors.</translation>
</message>
<message>
  <source>Value field of the corrections</source>
  <translation>Champ de valeur des corrections</translation>
</message>
<message>
  <source>It holds 0 for open land, 1 for built-up in all years, or the year of building.</source>
  <translation>Il contient 0 pour non bâti, 1 pour bâti toutes les années, ou l'année de construction.</translation>
</message>
<message>
  <source>Built-up</source>
  <translation>Bâti</translation>
</message>
<message>
  <source>An odd window size that removes specks from the map; 0 for none.</source>
  <translation>Une taille de fenêtre impaire qui retire de la carte les pixels isolés ; 0 pour ne pas filtrer.</translation>
</message>
<message>
  <source>1 is built-up, 0 other land or water, and 255 no data.</source>
  <translation>1 pour le bâti, 0 pour le non-bâti ou l'eau, et 255 pour l'absence de données.</translation>
</message>
<message>
  <source>Score</source>
  <translation>Score</translation>
</message>
<message>
  <source>The values that are thresholded to make the map. A higher value is more likely to be built-up.</source>
  <translation>Les valeurs seuillées pour obtenir la carte. Plus la valeur est élevée, plus le bâti est probable.</translation>
</message>
<message>
  <source>Built-up polygons</source>
  <translation>Polygones du bâti</translation>
</message>
<message>
  <source>One for each patch, with its hectares in area_ha.</source>
  <translation>Un par tache, avec ses hectares dans area_ha.</translation>
</message>
<message>
  <source>Built-up pixels</source>
  <translation>Pixels bâtis</translation>
</message>
<message>
  <source>Built-up area, ha</source>
  <translation>Surface bâtie, ha</translation>
</message>
<message>
  <source>Mapped area, ha</source>
  <translation>Surface cartographiée, ha</translation>
</message>
<message>
  <source>The folder always has it. Set this for a copy in another place.</source>
  <translation>Le dossier le contient toujours. Renseignez ceci pour une copie ailleurs.</translation>
</message>
<message>
  <source>Built-up area in the last year, ha</source>
  <translation>Surface bâtie la dernière année, ha</translation>
</message>
<message>
  <source>Half the 95% interval of the estimated new land, ha</source>
  <translation>Demi-intervalle à 95 % du nouveau bâti estimé, ha</translation>
</message>
<message>
  <source>Agreement with Impact Observatory's map, F1</source>
  <translation>Concordance avec la carte d'Impact Observatory, F1</translation>
</message>
<message>
  <source>Urban extent in the last year, ha</source>
  <translation>Étendue urbaine la dernière année, ha</translation>
</message>
<message>
  <source>{name} is a web map or a virtual layer, and a file-based raster is needed; download the image.</source>
  <translation>{name} est une carte web ou une couche virtuelle, or il faut un fichier raster ; téléchargez l'image.</translation>
</message>
<message>
  <source>'{label}' ({key}) is needed; give it a value.</source>
  <translation>« {label} » ({key}) est obligatoire ; donnez-lui une valeur.</translation>
</message>
<message>
  <source>{value} cannot be opened or used as '{label}' ({key}); check the path or the value.</source>
  <translation>Impossible d'ouvrir {value} ou de l'utiliser comme « {label} » ({key}) ; vérifiez le chemin ou la valeur.</translation>
</message>
<message>
  <source>Texture</source>
  <translation>Texture</translation>
</message>
<message>
  <source>variogram,co-occurrence</source>
  <translation>variogramme,cooccurrence</translation>
</message>
<message>
  <source>Measures how much the pixels in a moving window differ, which is high in towns and low on fields.</source>
  <translation>Mesure l'hétérogénéité des pixels dans une fenêtre glissante, forte en ville et faible dans les champs.</translation>
</message>
<message>
  <source>The three variogram distances use all bands, and the co-occurrence measures use one band. The minimum over four directions keeps field edges and roads from looking like town. Rock and cloud edges are rough too.</source>
  <translation>Les trois distances du variogramme utilisent toutes les bandes, et les mesures de cooccurrence une seule. Le minimum sur quatre directions évite que les limites de champs et les routes ressemblent à de la ville. La roche et les bords de nuages sont rugueux eux aussi.</translation>
</message>
<message>
  <source>One band, with no data where the image has none.</source>
  <translation>Une bande, sans données là où l'image n'en a pas.</translation>
</message>
<message>
  <source>Variogram, spectral angle</source>
  <translation>Variogramme, angle spectral</translation>
</message>
<message>
  <source>Variogram, Euclidean distance</source>
  <translation>Variogramme, distance euclidienne</translation>
</message>
<message>
  <source>Variogram, Mahalanobis distance</source>
  <translation>Variogramme, distance de Mahalanobis</translation>
</message>
<message>
  <source>Co-occurrence mean</source>
  <translation>Cooccurrence, moyenne</translation>
</message>
<message>
  <source>Co-occurrence variance</source>
  <translation>Cooccurrence, variance</translation>
</message>
<message>
  <source>Co-occurrence homogeneity</source>
  <translation>Cooccurrence, homogénéité</translation>
</message>
<message>
  <source>Co-occurrence contrast</source>
  <translation>Cooccurrence, contraste</translation>
</message>
<message>
  <source>Co-occurrence dissimilarity</source>
  <translation>Cooccurrence, dissimilarité</translation>
</message>
<message>
  <source>Co-occurrence entropy</source>
  <translation>Cooccurrence, entropie</translation>
</message>
<message>
  <source>Co-occurrence second moment</source>
  <translation>Cooccurrence, second moment</translation>
</message>
<message>
  <source>Co-occurrence correlation</source>
  <translation>Cooccurrence, corrélation</translation>
</message>
<message>
  <source>Texture measure</source>
  <translation>Mesure de texture</translation>
</message>
<message>
  <source>The spectral angle did best in the paper.</source>
  <translation>L'angle spectral a donné les meilleurs résultats dans l'article.</translation>
</message>
<message>
  <source>Window, pixels</source>
  <translation>Fenêtre, pixels</translation>
</message>
<message>
  <source>An odd size; 7 did best in the paper.</source>
  <translation>Une taille impaire ; 7 a donné les meilleurs résultats dans l'article.</translation>
</message>
<message>
  <source>Lag, pixels</source>
  <translation>Pas, pixels</translation>
</message>
<message>
  <source>The step between the pixels of a pair; less than the window.</source>
  <translation>L'écart entre les pixels d'une paire ; inférieur à la fenêtre.</translation>
</message>
<message>
  <source>Combine the four directions by</source>
  <translation>Combiner les quatre directions par</translation>
</message>
<message>
  <source>The minimum ignores straight edges, and the mean keeps them.</source>
  <translation>Le minimum ignore les contours rectilignes, et la moyenne les conserve.</translation>
</message>
<message>
  <source>Minimum</source>
  <translation>Minimum</translation>
</message>
<message>
  <source>Mean</source>
  <translation>Moyenne</translation>
</message>
<message>
  <source>Band for co-occurrence</source>
  <translation>Bande pour la cooccurrence</translation>
</message>
<message>
  <source>Its number in the raster, or Landsat's band number in a product. If not set: near infrared.</source>
  <translation>Son numéro dans le raster, ou le numéro de bande Landsat dans un produit. Par défaut : proche infrarouge.</translation>
</message>
<message>
  <source>Grey levels</source>
  <translation>Niveaux de gris</translation>
</message>
<message>
  <source>How many levels the band is reduced to for co-occurrence.</source>
  <translation>Nombre de niveaux auquel la bande est réduite pour la cooccurrence.</translation>
</message>
<message>
  <source>Otsu,DFPS,cut,reclassify</source>
  <translation>Otsu,DFPS,seuillage,reclasser</translation>
</message>
<message>
  <source>Makes a map from any raster in which higher values are more built-up.</source>
  <translation>Produit une carte à partir de tout raster dont les valeurs élevées indiquent le bâti.</translation>
</message>
<message>
  <source>Use it on an index or on a method's score. It does not remove water or bare soil, and Otsu's threshold splits any raster in two, whether or not there is a town.</source>
  <translation>À utiliser sur un indice ou sur le score d'une méthode. Ni l'eau ni le sol nu ne sont retirés, et le seuil d'Otsu coupe tout raster en deux, qu'il y ait une ville ou non.</translation>
</message>
<message>
  <source>An index or a score; higher is more built-up.</source>
  <translation>Un indice ou un score ; les valeurs élevées indiquent le bâti.</translation>
</message>
<message>
  <source>Band</source>
  <translation>Bande</translation>
</message>
<message>
  <source>The band that holds the score.</source>
  <translation>La bande qui contient le score.</translation>
</message>
<message>
  <source>For DFPS and the progressive search.</source>
  <translation>Pour DFPS et la recherche progressive.</translation>
</message>
<message>
  <source>Map growth from images</source>
  <translation>Cartographier la croissance à partir d'images</translation>
</message>
<message>
  <source>Finds the year in which each pixel was first built-up, from images of two or more years.</source>
  <translation>Détermine l'année d'apparition du bâti en chaque pixel, à partir d'images d'au moins deux années.</translation>
</message>
<message>
  <source>All dates are fitted together, and a change counts only where the reflectance changed too, so the errors and clouds of a single date do not become growth. Several images a year are far better than one.</source>
  <translation>Toutes les dates sont ajustées ensemble, et un changement ne compte que si la réflectance a changé aussi : les erreurs et les nuages d'une seule date ne passent donc pas pour de la croissance. Plusieurs images par an valent bien mieux qu'une.</translation>
</message>
<message>
  <source>Prefer it when you want only growth, as in a model. 'Map a city and its growth' takes your own images too, and adds form, heat and a QGIS project.</source>
  <translation>Préférez-le si vous ne voulez que la croissance, par exemple dans un modèle. « Cartographier une ville et sa croissance » accepte aussi vos images, et ajoute la forme, la chaleur et un projet QGIS.</translation>
</message>
<message>
  <source>The report shows the largest new patches before and after, for you to judge.</source>
  <translation>Le rapport montre les plus grandes taches nouvelles, avant et après, pour que vous en jugiez.</translation>
</message>
<message>
  <source>Years to report</source>
  <translation>Années à présenter</translation>
</message>
<message>
  <source>Such as 2000,2010 or 2015-2020. If not set: each year that has an image.</source>
  <translation>Par exemple 2000,2010 ou 2015-2020. Par défaut : chaque année ayant une image.</translation>
</message>
<message>
  <source>Doubtful land</source>
  <translation>Terrains incertains</translation>
</message>
<message>
  <source>1 where the result is doubtful, and 0 elsewhere.</source>
  <translation>1 là où le résultat est incertain, et 0 ailleurs.</translation>
</message>
<message>
  <source>It gets a built-up map for each year.</source>
  <translation>Il reçoit une carte du bâti par année.</translation>
</message>
<message>
  <source>Update a study</source>
  <translation>Mettre à jour une étude</translation>
</message>
<message>
  <source>run again,repeat,corrections,add years</source>
  <translation>relancer,répéter,corrections,ajouter des années</translation>
</message>
<message>
  <source>Makes a city's study again with its own settings, after you have labelled points or drawn corrections.</source>
  <translation>Refait l'étude d'une ville avec ses propres réglages, après l'étiquetage de points ou le dessin de corrections.</translation>
</message>
<message>
  <source>It keeps the outline, the zones, the populations and all earlier corrections. It uses the internet only for images that the folder lacks, such as those of new years. To change any other setting, run 'Map a city and its growth' into the same folder.</source>
  <translation>Le contour, les zones, les populations et toutes les corrections antérieures sont conservés. Internet ne sert que pour les images absentes du dossier, comme celles de nouvelles années. Pour changer un autre réglage, lancez « Cartographier une ville et sa croissance » dans le même dossier.</translation>
</message>
<message>
  <source>Folder of a city</source>
  <translation>Dossier d'une ville</translation>
</message>
<message>
  <source>The folder that 'Map a city and its growth' made.</source>
  <translation>Le dossier créé par « Cartographier une ville et sa croissance ».</translation>
</message>
<message>
  <source>Other years</source>
  <translation>Autres années</translation>
</message>
<message>
  <source>All the years to report, such as 2000,2010,2024. If not set: as before.</source>
  <translation>Toutes les années à présenter, comme 2000,2010,2024. Par défaut : comme avant.</translation>
</message>
<message>
  <source>maximum likelihood,principal component</source>
  <translation>maximum de vraisemblance,composante principale</translation>
</message>
<message>
  <source>Reduces the image to a vegetation, a built-up and a water index, and uses these to identify built-up land.</source>
  <translation>Réduit l'image à trois indices, de végétation, de bâti et d'eau, et s'en sert pour identifier le bâti.</translation>
</message>
<message>
  <source>Choose it for a city with water and green surroundings, with the city's outline as the area. The maximum likelihood variants need samples of every kind of land cover.</source>
  <translation>À choisir pour une ville avec de l'eau et des alentours verts, en prenant son contour comme zone. Les variantes par maximum de vraisemblance demandent des échantillons de chaque type d'occupation du sol.</translation>
</message>
<message>
  <source>Without samples it mistakes bare soil for built-up land, and the plain logic misses leafy suburbs.</source>
  <translation>Sans échantillons, la méthode prend le sol nu pour du bâti, et la règle logique simple omet les quartiers arborés.</translation>
</message>
<message>
  <source>Variant</source>
  <translation>Variante</translation>
</message>
<message>
  <source>How the three indices are combined.</source>
  <translation>Comment les trois indices sont combinés.</translation>
</message>
<message>
  <source>Built-up samples set the SAVI cap. Maximum likelihood needs other classes too.</source>
  <translation>Les échantillons de bâti fixent le plafond du SAVI. Le maximum de vraisemblance demande aussi d'autres classes.</translation>
</message>
<message>
  <source>Built-up where SAVI is below</source>
  <translation>Bâti si le SAVI est inférieur à</translation>
</message>
<message>
  <source>Computed on values scaled to Landsat TM counts, unless 'As published' is on. If not set: from the samples, else Otsu's threshold.</source>
  <translation>Calculé sur des valeurs ramenées aux comptes numériques Landsat TM, sauf si « Comme dans l'article » est coché. Par défaut : d'après les échantillons, sinon le seuil d'Otsu.</translation>
</message>
<message>
  <source>SAVI soil factor</source>
  <translation>Facteur de sol du SAVI</translation>
</message>
<message>
  <source>From 0 for dense vegetation to 1 for sparse.</source>
  <translation>De 0 pour une végétation dense à 1 pour une végétation clairsemée.</translation>
</message>
<message>
  <source>Maps land as built-up if it is brighter in shortwave than in near infrared, and not green.</source>
  <translation>Classe un terrain comme bâti s'il est plus clair dans l'infrarouge à ondes courtes que dans le proche infrarouge, et non végétalisé.</translation>
</message>
<message>
  <source>Choose it for a simple, well-known rule in a green season. It needs no samples.</source>
  <translation>À choisir pour une règle simple et bien connue, en saison verte. Aucun échantillon n'est nécessaire.</translation>
</message>
<message>
  <source>It mistakes bare soil and dry fields for built-up land. As published it suits raw 8-bit TM counts only, and gives an empty map on reflectance.</source>
  <translation>La méthode prend le sol nu et les champs secs pour du bâti. Telle que publiée, elle ne convient qu'aux comptes numériques TM bruts sur 8 bits, et donne une carte vide sur de la réflectance.</translation>
</message>
<message>
  <source>Vegetation where NDVI is above</source>
  <translation>Végétation si le NDVI dépasse</translation>
</message>
<message>
  <source>Computed on values scaled to Landsat TM counts, unless 'As published' is on. If not set: Otsu's threshold, or 0 with 'As published'.</source>
  <translation>Calculé sur des valeurs ramenées aux comptes numériques Landsat TM, sauf si « Comme dans l'article » est coché. Par défaut : le seuil d'Otsu, ou 0 avec « Comme dans l'article ».</translation>
</message>
<message>
  <source>Built-up where NDBI is above</source>
  <translation>Bâti si le NDBI dépasse</translation>
</message>
<message>
  <source>Computed on values scaled to Landsat TM counts, unless 'As published' is on. If not set: 0.</source>
  <translation>Calculé sur des valeurs ramenées aux comptes numériques Landsat TM, sauf si « Comme dans l'article » est coché. Par défaut : 0.</translation>
</message>
<message>
  <source>Class '{name}' has too few samples, {count} pixels where {needed} are needed; add samples or list it in IGNORE_VALUES.</source>
  <translation>La classe « {name} » a trop peu d'échantillons, {count} pixels alors qu'il en faut {needed} ; ajoutez-en ou inscrivez-la dans IGNORE_VALUES.</translation>
</message>
<message>
  <source>Class '{name}' has a singular covariance, as its pixels hardly vary; add varied samples.</source>
  <translation>La classe « {name} » a une covariance singulière, car ses pixels varient à peine ; ajoutez des échantillons variés.</translation>
</message>
<message>
  <source>Maximum likelihood needs samples of built-up and of other land; give SAMPLES with CLASS_FIELD and BUILTUP_VALUES.</source>
  <translation>Le maximum de vraisemblance demande des échantillons de bâti et de non-bâti ; fournissez SAMPLES avec CLASS_FIELD et BUILTUP_VALUES.</translation>
</message>
<message>
  <source>Correlations of the inputs with the components</source>
  <translation>Corrélations des entrées avec les composantes</translation>
</message>
<message>
  <source>Loadings</source>
  <translation>Coefficients des composantes</translation>
</message>
<message>
  <source>Variance, %</source>
  <translation>Variance, %</translation>
</message>
<message>
  <source>The network's weights, {path}, cannot be read ({reason}); install the plugin again.</source>
  <translation>Impossible de lire les poids du réseau, {path} ({reason}) ; réinstallez l'extension.</translation>
</message>
<message>
  <source>The automatic method needs values in known units; set the units (UNITS), or use the original product.</source>
  <translation>La méthode automatique demande des valeurs en unités connues ; définissez les unités (UNITS), ou utilisez le produit d'origine.</translation>
</message>
<message>
  <source>The image is raw counts, so typical gains of {sensor} are assumed; a product with its MTL is safer. Use one if you can.</source>
  <translation>L'image est en comptes numériques bruts : les gains habituels de {sensor} sont donc supposés ; un produit avec son MTL est plus sûr. Utilisez-en un si possible.</translation>
</message>
<message>
  <source>{share:.0%} of the image is unlike what the network was trained on, so the map may be wrong; check the bands and units in this log, and look for cloud or snow.</source>
  <translation>{share:.0%} de l'image ne ressemble pas aux données d'entraînement du réseau : la carte peut donc être fausse ; vérifiez les bandes et les unités dans ce journal, et cherchez des nuages ou de la neige.</translation>
</message>
<message>
  <source>Pixels of {size:.3g} m are beyond the network's range of {least:g} to {most:g} m, so the map may be wrong; use an image with pixels of 10 to 30 m.</source>
  <translation>Des pixels de {size:.3g} m sortent de la plage du réseau, de {least:g} à {most:g} m : la carte peut donc être fausse ; utilisez une image à pixels de 10 à 30 m.</translation>
</message>
<message>
  <source>{share:.0%} of the image looks like snow, in which most built-up land is missed; if it lies on the town, use a date without snow.</source>
  <translation>{share:.0%} de l'image ressemble à de la neige, sous laquelle l'essentiel du bâti est manqué ; si elle couvre la ville, utilisez une date sans neige.</translation>
</message>
<message>
  <source>Much of the map is doubtful: {doubtful:.1%} of the land has a probability between 0.3 and 0.7, against {sure:.1%} above that. Check it against the image; samples or more dates help.</source>
  <translation>Une grande partie de la carte est incertaine : {doubtful:.1%} du territoire a une probabilité entre 0.3 et 0.7, contre {sure:.1%} au-dessus. Comparez-la à l'image ; des échantillons ou d'autres dates peuvent aider.</translation>
</message>
<message>
  <source>Map built-up land automatically</source>
  <translation>Cartographier le bâti automatiquement</translation>
</message>
<message>
  <source>Automatic</source>
  <translation>Automatique</translation>
</message>
<message>
  <source>Network: weights {version}.</source>
  <translation>Réseau : poids {version}.</translation>
</message>
<message>
  <source>The pixels are {width:.3g} x {height:.3g} m, and the network sees them at {size:g} m.</source>
  <translation>Les pixels mesurent {width:.3g} x {height:.3g} m, et le réseau les voit à {size:g} m.</translation>
</message>
<message>
  <source>The network is adapted to {town:,} built-up and {other:,} other sample pixels, of which it had {agreed:.0%} right before.</source>
  <translation>Le réseau est adapté à {town:,} pixels d'échantillons bâtis et {other:,} non bâtis, dont il classait déjà correctement {agreed:.0%}.</translation>
</message>
<message>
  <source>Check that the classes are not swapped.</source>
  <translation>Vérifiez que les classes ne sont pas inversées.</translation>
</message>
<message>
  <source>BAEM with DFPS (Bhatti and Tripathi 2014)</source>
  <translation>BAEM avec DFPS (Bhatti and Tripathi 2014)</translation>
</message>
<message>
  <source>Components are of the uncentred bands, with positive loadings, and MNDWI uses {band}.</source>
  <translation>Les composantes sont celles des bandes non centrées, à coefficients positifs, et le MNDWI utilise {band}.</translation>
</message>
<message>
  <source>Water is removed, and left out of the threshold.</source>
  <translation>L'eau est retirée, et exclue du calcul du seuil.</translation>
</message>
<message>
  <source>The threshold is Otsu's over land; built-up polygons as samples allow the paper's DFPS.</source>
  <translation>Le seuil est celui d'Otsu, hors eau ; des polygones de bâti comme échantillons permettent le DFPS de l'article.</translation>
</message>
<message>
  <source>Dense built-up land is above {threshold:.6g}.</source>
  <translation>Le bâti dense est au-dessus de {threshold:.6g}.</translation>
</message>
<message>
  <source>All built-up land is dense by this threshold; draw dense samples inside less dense built-up land.</source>
  <translation>Avec ce seuil, tout le bâti est dense ; tracez les échantillons denses au sein d'un bâti moins dense.</translation>
</message>
<message>
  <source>The only thermal band takes the place of the thermal component.</source>
  <translation>L'unique bande thermique tient lieu de composante thermique.</translation>
</message>
<message>
  <source>{share:.1%} of the pixels have no temperature, so the median temperature is used for them. Add a clearer date if you can.</source>
  <translation>{share:.1%} des pixels n'ont pas de température : la température médiane leur est donc attribuée. Ajoutez si possible une date plus dégagée.</translation>
</message>
<message>
  <source>The thermal component is stretched, from its 1st to its 99th percentile over land, onto the span of the SWIR component.</source>
  <translation>La composante thermique est étirée, de son 1er à son 99e centile hors eau, sur la plage de la composante SWIR.</translation>
</message>
<message>
  <source>The image has no usable thermal band, so BAEM runs without its thermal term; use the whole product if you can.</source>
  <translation>L'image n'a pas de bande thermique utilisable : BAEM s'exécute donc sans son terme thermique ; utilisez si possible le produit complet.</translation>
</message>
<message>
  <source>Otsu</source>
  <translation>Otsu</translation>
</message>
<message>
  <source>Fixed value</source>
  <translation>Valeur fixe</translation>
</message>
<message>
  <source>DFPS</source>
  <translation>DFPS</translation>
</message>
<message>
  <source>Progressive search</source>
  <translation>Recherche progressive</translation>
</message>
<message>
  <source>A fixed threshold needs its value; set CUT_VALUE.</source>
  <translation>Un seuil fixe demande une valeur ; définissez CUT_VALUE.</translation>
</message>
<message>
  <source>CUT_VALUE is ignored, as the threshold (CUT) is not set to a fixed value. Leave it out.</source>
  <translation>CUT_VALUE est ignoré, car le seuil (CUT) n'est pas réglé sur une valeur fixe. Retirez-le.</translation>
</message>
<message>
  <source>DFPS needs built-up polygons larger than a pixel; give them as SAMPLES, or choose Otsu's threshold.</source>
  <translation>DFPS demande des polygones de bâti plus grands qu'un pixel ; fournissez-les dans SAMPLES, ou choisissez le seuil d'Otsu.</translation>
</message>
<message>
  <source>DFPS found no land inside the polygons or around them; draw built-up islands within the image.</source>
  <translation>DFPS n'a trouvé aucun terrain dans les polygones ou autour ; tracez des îlots bâtis à l'intérieur de l'image.</translation>
</message>
<message>
  <source>DFPS takes 20 paces a round in a frame of {ring} pixels, and ends when a round's success rates differ by at most 0.1 points, or a narrower search could change nothing.</source>
  <translation>DFPS fait 20 pas par itération dans un cadre de {ring} pixels, et s'arrête quand les taux de réussite d'une itération diffèrent d'au plus 0.1 point, ou qu'une recherche plus fine ne changerait rien.</translation>
</message>
<message>
  <source>Round</source>
  <translation>Itération</translation>
</message>
<message>
  <source>From</source>
  <translation>De</translation>
</message>
<message>
  <source>To</source>
  <translation>À</translation>
</message>
<message>
  <source>Pace</source>
  <translation>Pas</translation>
</message>
<message>
  <source>Best, %</source>
  <translation>Meilleur, %</translation>
</message>
<message>
  <source>Worst, %</source>
  <translation>Pire, %</translation>
</message>
<message>
  <source>DFPS rounds for dense built-up land</source>
  <translation>Itérations DFPS pour le bâti dense</translation>
</message>
<message>
  <source>DFPS rounds</source>
  <translation>Itérations DFPS</translation>
</message>
<message>
  <source>DFPS reached a success rate of only {rate:.0f}%, so the polygons hardly differ from their surroundings; outline whole built-up islands.</source>
  <translation>DFPS n'a atteint qu'un taux de réussite de {rate:.0f} % : les polygones se distinguent donc à peine de leurs alentours ; délimitez des îlots bâtis entiers.</translation>
</message>
<message>
  <source>The progressive search reached F1 {f1:.1%} on its own samples.</source>
  <translation>La recherche progressive a atteint un F1 de {f1:.1%} sur ses propres échantillons.</translation>
</message>
<message>
  <source>The progressive search needs samples of built-up and of other land; give SAMPLES with CLASS_FIELD and BUILTUP_VALUES.</source>
  <translation>La recherche progressive demande des échantillons de bâti et de non-bâti ; fournissez SAMPLES avec CLASS_FIELD et BUILTUP_VALUES.</translation>
</message>
<message>
  <source>Threshold a score</source>
  <translation>Seuiller un score</translation>
</message>
<message>
  <source>If that is wrong, check the band, or choose another threshold (CUT).</source>
  <translation>Si c'est une erreur, vérifiez la bande, ou choisissez un autre seuil (CUT).</translation>
</message>
<message>
  <source>This method needs the bands {roles}; add them.</source>
  <translation>Cette méthode demande les bandes {roles} ; ajoutez-les.</translation>
</message>
<message>
  <source>The bands and labels must have one shape, of rows and columns; resample them.</source>
  <translation>Les bandes et les étiquettes doivent avoir les mêmes dimensions, en lignes et en colonnes ; rééchantillonnez-les.</translation>
</message>
<message>
  <source>The bands must be reflectance from 0 to 1, or 8-bit with counts=True; rescale them.</source>
  <translation>Les bandes doivent être en réflectance de 0 à 1, ou sur 8 bits avec counts=True ; remettez-les à l'échelle.</translation>
</message>
<message>
  <source>Not built-up</source>
  <translation>Non bâti</translation>
</message>
<message>
  <source>Only CovPC2 and CorPC2 make the map of bare land (BARE).</source>
  <translation>Seules CovPC2 et CorPC2 produisent la carte du sol nu (BARE).</translation>
</message>
<message>
  <source>If that is wrong, turn off 'As published' (AS_PUBLISHED).</source>
  <translation>Si c'est une erreur, décochez « Comme dans l'article » (AS_PUBLISHED).</translation>
</message>
<message>
  <source>If that is wrong, check the bands and units in this log, give samples, or use an image of the green season.</source>
  <translation>Si c'est une erreur, vérifiez les bandes et les unités dans ce journal, fournissez des échantillons, ou utilisez une image de la saison verte.</translation>
</message>
<message>
  <source>These settings need samples; give points or polygons as SAMPLES.</source>
  <translation>Ces réglages demandent des échantillons ; fournissez des points ou des polygones dans SAMPLES.</translation>
</message>
<message>
  <source>There is nothing to map, as every valid pixel is water or snow; check the bands, or use another area.</source>
  <translation>Il n'y a rien à cartographier, car tous les pixels valides sont de l'eau ou de la neige ; vérifiez les bandes, ou changez de zone.</translation>
</message>
<message>
  <source>This rule was published for raw 8-bit TM counts and misses most built-up land on reflectance; turn off 'As published' (AS_PUBLISHED) for a usable map.</source>
  <translation>Cette règle a été publiée pour des comptes numériques TM bruts sur 8 bits, et omet l'essentiel du bâti sur de la réflectance ; décochez « Comme dans l'article » (AS_PUBLISHED) pour obtenir une carte utilisable.</translation>
</message>
<message>
  <source>Reflectance is converted to TM-equivalent counts, for which the rule was made.</source>
  <translation>La réflectance est convertie en comptes numériques équivalents TM, pour lesquels la règle a été conçue.</translation>
</message>
<message>
  <source>Texture and one-class SVM (Zhang 2014)</source>
  <translation>Texture et SVM à une classe (Zhang 2014)</translation>
</message>
<message>
  <source>The SVM has nu {nu:g} and gamma {gamma:.4g}.</source>
  <translation>Le SVM a un nu de {nu:g} et un gamma de {gamma:.4g}.</translation>
</message>
<message>
  <source>The spectral angle is in radians, and is not squared.</source>
  <translation>L'angle spectral est en radians, et n'est pas élevé au carré.</translation>
</message>
<message>
  <source>Trained on {count:,} pixels, with {vectors:,} support vectors.</source>
  <translation>Entraîné sur {count:,} pixels, avec {vectors:,} vecteurs de support.</translation>
</message>
<message>
  <source>Layers are scaled by their 2nd and 98th percentiles, and not by their extremes.</source>
  <translation>Les couches sont mises à l'échelle d'après leurs 2e et 98e centiles, et non leurs extrêmes.</translation>
</message>
<message>
  <source>There are too few built-up samples, {count} pixels where {needed} are needed; add some.</source>
  <translation>Il y a trop peu d'échantillons de bâti, {count} pixels alors qu'il en faut {needed} ; ajoutez-en.</translation>
</message>
<message>
  <source>All built-up samples have the same value; add varied samples.</source>
  <translation>Tous les échantillons de bâti ont la même valeur ; ajoutez des échantillons variés.</translation>
</message>
<message>
  <source>Only {count} built-up pixels are samples, so much built-up land will be missed; add more.</source>
  <translation>Seuls {count} pixels bâtis servent d'échantillons : beaucoup de bâti sera donc omis ; ajoutez-en.</translation>
</message>
<message>
  <source>{most:,} of the {count:,} sample pixels are drawn at random.</source>
  <translation>{most:,} des {count:,} pixels d'échantillons sont tirés au hasard.</translation>
</message>
<message>
  <source>Gamma is {gamma:.4g}, from the spread of the samples.</source>
  <translation>Gamma vaut {gamma:.4g}, d'après la dispersion des échantillons.</translation>
</message>
<message>
  <source>Second principal component (CovPC2, CorPC2)</source>
  <translation>Deuxième composante principale (CovPC2, CorPC2)</translation>
</message>
<message>
  <source>Bare land is BAI &gt; {cut:.4f}, Otsu's threshold over land.</source>
  <translation>Le sol nu correspond à BAI &gt; {cut:.4f}, seuil d'Otsu hors eau.</translation>
</message>
<message>
  <source>The tasseled cap is that of reflectance x 10,000.</source>
  <translation>Le Tasseled Cap est celui de la réflectance x 10 000.</translation>
</message>
<message>
  <source>The sign of the component is chosen so that it falls as SAVI rises over land.</source>
  <translation>Le signe de la composante est choisi pour qu'elle diminue quand le SAVI augmente, hors eau.</translation>
</message>
<message>
  <source>Water is MNDWI &gt; 0 on TM-equivalent counts, so shadowed city blocks stay land.</source>
  <translation>L'eau correspond à MNDWI &gt; 0 en comptes numériques équivalents TM : les îlots urbains à l'ombre ne sont donc pas pris pour de l'eau.</translation>
</message>
<message>
  <source>In this image the built-up contrast lies in PC1 and not in PC2; set COMPONENT to 1, or give a FIT_AREA with water and bare land.</source>
  <translation>Dans cette image, le contraste du bâti se trouve dans PC1 et non dans PC2 ; réglez COMPONENT sur 1, ou fournissez une FIT_AREA avec de l'eau et du sol nu.</translation>
</message>
<message>
  <source>PC1 is used, as it holds over twice as much of the contrast with vegetation as PC2.</source>
  <translation>PC1 est utilisée, car elle porte plus de deux fois plus de contraste avec la végétation que PC2.</translation>
</message>
<message>
  <source>Bare land is BAI &gt; {cut:.4f}, searched against the samples.</source>
  <translation>Le sol nu correspond à BAI &gt; {cut:.4f}, seuil recherché d'après les échantillons.</translation>
</message>
<message>
  <source>Without bare samples, bare land is BAI &gt; {cut:.4f}, found from the image.</source>
  <translation>Sans échantillons de sol nu, celui-ci correspond à BAI &gt; {cut:.4f}, seuil déterminé d'après l'image.</translation>
</message>
<message>
  <source>{index} alone</source>
  <translation>{index} seul</translation>
</message>
<message>
  <source>Threshold: {way}.</source>
  <translation>Seuil : {way}.</translation>
</message>
<message>
  <source>The bands have a singular covariance, as one is constant or a copy of others; use the spectral angle or the Euclidean distance.</source>
  <translation>Les bandes ont une covariance singulière, car l'une est constante ou reproduit les autres ; utilisez l'angle spectral ou la distance euclidienne.</translation>
</message>
<message>
  <source>Logic</source>
  <translation>Règle logique</translation>
</message>
<message>
  <source>Logic with a SAVI cap</source>
  <translation>Règle logique avec plafond du SAVI</translation>
</message>
<message>
  <source>Second principal component</source>
  <translation>Deuxième composante principale</translation>
</message>
<message>
  <source>Maximum likelihood on the indices</source>
  <translation>Maximum de vraisemblance sur les indices</translation>
</message>
<message>
  <source>Maximum likelihood on the bands</source>
  <translation>Maximum de vraisemblance sur les bandes</translation>
</message>
<message>
  <source>Three-index combination (Xu 2007)</source>
  <translation>Combinaison de trois indices (Xu 2007)</translation>
</message>
<message>
  <source>Otsu's threshold is applied to the component.</source>
  <translation>Le seuil d'Otsu est appliqué à la composante.</translation>
</message>
<message>
  <source>Without samples, the SAVI cap is {cap:.4f}, Otsu's threshold over land.</source>
  <translation>Sans échantillons, le plafond du SAVI est {cap:.4f}, seuil d'Otsu hors eau.</translation>
</message>
<message>
  <source>The SAVI cap is {cap:.4f}, the samples' largest SAVI without outliers.</source>
  <translation>Le plafond du SAVI est {cap:.4f}, le plus grand SAVI des échantillons hors valeurs aberrantes.</translation>
</message>
<message>
  <source>The score is {sign}PC{number}.</source>
  <translation>Le score est {sign}PC{number}.</translation>
</message>
<message>
  <source>The chosen component does not contrast NDBI with both SAVI and MNDWI, so it may not show built-up land; give a FIT_AREA with built-up land, vegetation and water, or use another variant.</source>
  <translation>La composante choisie n'oppose pas le NDBI à la fois au SAVI et au MNDWI : elle risque donc de ne pas montrer le bâti ; fournissez une FIT_AREA avec du bâti, de la végétation et de l'eau, ou changez de variante.</translation>
</message>
<message>
  <source>All classes have the same prior probability.</source>
  <translation>Toutes les classes ont la même probabilité a priori.</translation>
</message>
<message>
  <source>The thermal band is left out, as it is mostly missing, or does not vary within a class. Use another date if you need it.</source>
  <translation>La bande thermique est exclue, car elle manque en grande partie ou ne varie pas au sein d'une classe. Utilisez une autre date si vous en avez besoin.</translation>
</message>
<message>
  <source>The thermal band is among the bands that are classified.</source>
  <translation>La bande thermique fait partie des bandes classées.</translation>
</message>
<message>
  <source>NDBI recode (Zha 2003)</source>
  <translation>Recodage du NDBI (Zha 2003)</translation>
</message>
<message>
  <source>The NDVI threshold is {cut:.4f}, Otsu's threshold over land, instead of 0.</source>
  <translation>Le seuil du NDVI est {cut:.4f}, seuil d'Otsu hors eau, au lieu de 0.</translation>
</message>
<message>
  <source>unknown sensor</source>
  <translation>capteur inconnu</translation>
</message>
<message>
  <source>Reflectance 0-1</source>
  <translation>Réflectance 0-1</translation>
</message>
<message>
  <source>Level-1 counts</source>
  <translation>Comptes numériques de niveau 1</translation>
</message>
<message>
  <source>As stored</source>
  <translation>Valeurs stockées</translation>
</message>
<message>
  <source>These bands are missing: {names}.</source>
  <translation>Il manque ces bandes : {names}.</translation>
</message>
<message>
  <source>The tasseled cap needs the coefficients of a sensor; give `cap`.</source>
  <translation>Le Tasseled Cap demande les coefficients d'un capteur ; fournissez `cap`.</translation>
</message>
<message>
  <source>The sensor is unknown, so the tasseled cap of {sensor} is used; set the sensor (SENSOR) to be sure.</source>
  <translation>Le capteur est inconnu : le Tasseled Cap de {sensor} est donc utilisé ; définissez le capteur (SENSOR) pour plus de sûreté.</translation>
</message>
<message>
  <source>Tasseled cap: {source}.</source>
  <translation>Tasseled Cap : {source}.</translation>
</message>
<message>
  <source>This run is several times slower than usual, because neither numpy nor scipy has a fast matrix library (BLAS) here. The result is the same. Install scipy, or on Linux OpenBLAS, to speed it up.</source>
  <translation>Cette exécution est plusieurs fois plus lente que d'habitude, car ni numpy ni scipy n'a ici de bibliothèque matricielle rapide (BLAS). Le résultat est le même. Pour l'accélérer, installez scipy, ou OpenBLAS sous Linux.</translation>
</message>
<message>
  <source>There is nothing to map, as every valid pixel has the same value; use an image or area with more than one kind of land cover.</source>
  <translation>Il n'y a rien à cartographier, car tous les pixels valides ont la même valeur ; utilisez une image ou une zone ayant plusieurs types d'occupation du sol.</translation>
</message>
<message>
  <source>There is nothing to map, as the image is all no data; use another image or area.</source>
  <translation>Il n'y a rien à cartographier, car l'image est entièrement sans données ; changez d'image ou de zone.</translation>
</message>
<message>
  <source>This needs {name}, which is not installed; close QGIS, {how}</source>
  <translation>Il faut {name}, qui n'est pas installé ; fermez QGIS, {how}</translation>
</message>
<message>
  <source>scipy is not installed, so the study gets no form and no polygons of new land. To install it, close QGIS, {how}</source>
  <translation>scipy n'est pas installé : l'étude n'aura ni forme urbaine ni polygones du nouveau bâti. Pour l'installer, fermez QGIS, {how}</translation>
</message>
<message>
  <source>matplotlib is not installed, so the report gets no pictures. To install it, close QGIS, {how}</source>
  <translation>matplotlib n'est pas installé : le rapport n'aura pas de figures. Pour l'installer, fermez QGIS, {how}</translation>
</message>
<message>
  <source>run: {command}</source>
  <translation>exécutez : {command}</translation>
</message>
<message>
  <source>open the OSGeo4W Shell from QGIS's Start menu folder, and run: {command}</source>
  <translation>ouvrez OSGeo4W Shell depuis le dossier QGIS du menu Démarrer, et exécutez : {command}</translation>
</message>
<message>
  <source>open Terminal, and run: {command}</source>
  <translation>ouvrez le Terminal, et exécutez : {command}</translation>
</message>
<message>
  <source>undefined</source>
  <translation>indéfini</translation>
</message>
<message>
  <source>The inputs as they were read</source>
  <translation>Les entrées telles qu'elles ont été lues</translation>
</message>
<message>
  <source>Input</source>
  <translation>Entrée</translation>
</message>
<message>
  <source>Read as</source>
  <translation>Lue comme</translation>
</message>
<message>
  <source>Adapted from the paper: {change}</source>
  <translation>Adaptation par rapport à l'article : {change}</translation>
</message>
<message>
  <source>Our choice, where the paper is silent: {choice}</source>
  <translation>Notre choix, là où l'article ne dit rien : {choice}</translation>
</message>
<message>
  <source>{name} holds '{value}', which is not a number; correct it.</source>
  <translation>{name} contient « {value} », qui n'est pas un nombre ; corrigez-le.</translation>
</message>
<message>
  <source>{value!r} is not a choice here; use one of {names}.</source>
  <translation>{value!r} n'est pas un choix possible ici ; choisissez parmi {names}.</translation>
</message>
<message>
  <source>{name} is {value}, past its limit; use a value from {low:g} to {high:g}.</source>
  <translation>{name} vaut {value}, hors limites ; utilisez une valeur de {low:g} à {high:g}.</translation>
</message>
<message>
  <source>{name} is {size}, but a window needs a centre pixel; use an odd size.</source>
  <translation>{name} vaut {size}, mais une fenêtre doit avoir un pixel central ; utilisez une taille impaire.</translation>
</message>
<message>
  <source>The reply of {host} is not JSON; check CATALOGUE, and whether your network wants you to log in first.</source>
  <translation>La réponse de {host} n'est pas du JSON ; vérifiez CATALOGUE, et si votre réseau exige que vous vous identifiiez d'abord.</translation>
</message>
<message>
  <source>its reply is not JSON</source>
  <translation>sa réponse n'est pas du JSON</translation>
</message>
<message>
  <source>{host} does not answer ({reason}). The next try is in {wait:.0f} s, and the last in {left}.</source>
  <translation>{host} ne répond pas ({reason}). Prochain essai dans {wait:.0f} s, et dernier dans {left}.</translation>
</message>
<message>
  <source>The catalogue links to another server, {link}, and the link is not followed; check CATALOGUE.</source>
  <translation>Le catalogue renvoie vers un autre serveur, {link}, et le lien n'est pas suivi ; vérifiez CATALOGUE.</translation>
</message>
<message>
  <source>{host} cannot be reached ({reason}); check the internet connection, the proxy and CATALOGUE, or try later.</source>
  <translation>{host} est injoignable ({reason}) ; vérifiez la connexion Internet, le proxy et CATALOGUE, ou réessayez plus tard.</translation>
</message>
<message>
  <source>{host} is busy or down ({reason}), which is not your fault. Run this again later, into the same folder: what is finished is kept.</source>
  <translation>{host} est surchargé ou en panne ({reason}) ; vous n'y êtes pour rien. Relancez plus tard dans le même dossier : ce qui est terminé est conservé.</translation>
</message>
<message>
  <source>{host} has stopped answering ({reason}); it is busy, or the connection is lost. Run this again later, into the same folder: what is finished is kept.</source>
  <translation>{host} ne répond plus ({reason}) ; il est surchargé, ou la connexion est perdue. Relancez plus tard dans le même dossier : ce qui est terminé est conservé.</translation>
</message>
<message>
  <source>{url} refuses the request (HTTP {status}); set CATALOGUE to the root of an open STAC API.</source>
  <translation>{url} refuse la requête (HTTP {status}) ; indiquez dans CATALOGUE la racine d'une API STAC ouverte.</translation>
</message>
<message>
  <source>it has no {role} band among its assets: {names}</source>
  <translation>elle n'a pas de bande {role} parmi ses ressources : {names}</translation>
</message>
<message>
  <source>its files are not at an open http(s) URL</source>
  <translation>ses fichiers ne sont pas à une URL http(s) ouverte</translation>
</message>
<message>
  <source>EXTENT must be west, south, east and north, and must not be empty.</source>
  <translation>EXTENT doit indiquer l'ouest, le sud, l'est et le nord, et ne pas être vide.</translation>
</message>
<message>
  <source>the extent</source>
  <translation>l'emprise</translation>
</message>
<message>
  <source>The area spans {width:,.0f} x {height:,.0f} km, past the limit of {limit:,} square km or {side} km a side; zoom in, or select one city.</source>
  <translation>La zone couvre {width:,.0f} x {height:,.0f} km, au-delà de la limite de {limit:,} km² ou de {side} km de côté ; zoomez, ou sélectionnez une seule ville.</translation>
</message>
<message>
  <source>{name} has no polygon as large as a pixel; give the area's outline.</source>
  <translation>{name} n'a aucun polygone aussi grand qu'un pixel ; fournissez le contour de la zone.</translation>
</message>
<message>
  <source>{name} cannot be placed on the Earth; assign its right coordinate system.</source>
  <translation>Impossible de situer {name} sur la Terre ; assignez-lui le bon SCR.</translation>
</message>
<message>
  <source>the server does not send parts of a file</source>
  <translation>le serveur n'envoie pas de parties de fichier</translation>
</message>
<message>
  <source>it failed in an earlier run</source>
  <translation>elle a échoué lors d'une exécution précédente</translation>
</message>
<message>
  <source>the server sends other bytes than were asked for</source>
  <translation>le serveur envoie d'autres octets que ceux demandés</translation>
</message>
<message>
  <source>it misses the area</source>
  <translation>elle est hors de la zone</translation>
</message>
<message>
  <source>a file is too large</source>
  <translation>un fichier est trop volumineux</translation>
</message>
<message>
  <source>a file is damaged</source>
  <translation>un fichier est endommagé</translation>
</message>
<message>
  <source>CATALOGUE must be the plain http(s) URL of a STAC API, with no password or query.</source>
  <translation>CATALOGUE doit être la simple URL http(s) d'une API STAC, sans mot de passe ni paramètres de requête.</translation>
</message>
<message>
  <source>The catalogue does not answer, so the stored searches are used.</source>
  <translation>Le catalogue ne répond pas : les recherches enregistrées sont utilisées.</translation>
</message>
<message>
  <source>The catalogue does not answer, so the search of {day} is used for {year}; newer scenes are missing. Run this again later.</source>
  <translation>Le catalogue ne répond pas : la recherche du {day} est donc utilisée pour {year} ; les scènes plus récentes manquent. Relancez plus tard.</translation>
</message>
<message>
  <source>Searching {url}. The bounds of the area are sent to it.</source>
  <translation>Recherche sur {url}. L'emprise de la zone lui est envoyée.</translation>
</message>
<message>
  <source>{url} is not a STAC API that can be searched; check CATALOGUE.</source>
  <translation>{url} n'est pas une API STAC interrogeable ; vérifiez CATALOGUE.</translation>
</message>
<message>
  <source>The catalogue's reply holds no list of scenes; check CATALOGUE, or try later.</source>
  <translation>La réponse du catalogue ne contient pas de liste de scènes ; vérifiez CATALOGUE, ou réessayez plus tard.</translation>
</message>
<message>
  <source>The catalogue's pages go round in a circle, so some scenes may be missing. Run this again later.</source>
  <translation>Les pages du catalogue tournent en boucle : des scènes peuvent donc manquer. Relancez plus tard.</translation>
</message>
<message>
  <source>The catalogue sends more than {pages} pages or {items:,} scenes for one year; use a smaller area.</source>
  <translation>Le catalogue envoie plus de {pages} pages ou de {items:,} scènes pour une seule année ; réduisez la zone.</translation>
</message>
<message>
  <source>a file is not a georeferenced GeoTIFF</source>
  <translation>un fichier n'est pas un GeoTIFF géoréférencé</translation>
</message>
<message>
  <source>The catalogue gave no usable token for its files; try later.</source>
  <translation>Le catalogue n'a pas fourni de jeton utilisable pour ses fichiers ; réessayez plus tard.</translation>
</message>
<message>
  <source>The catalogue's token service is not working (HTTP 404), which is not your fault. Run this again later, into the same folder: what is finished is kept.</source>
  <translation>Le service de jetons du catalogue ne fonctionne pas (HTTP 404), et vous n'y êtes pour rien. Relancez plus tard dans le même dossier : ce qui est terminé est conservé.</translation>
</message>
<message>
  <source>the catalogue gives no token</source>
  <translation>le catalogue ne donne pas de jeton</translation>
</message>
<message>
  <source>no answer in time</source>
  <translation>délai de réponse dépassé</translation>
</message>
<message>
  <source>the connection was cut</source>
  <translation>la connexion a été coupée</translation>
</message>
<message>
  <source>The catalogue's reply is past the limit of {limit} MB; check CATALOGUE.</source>
  <translation>La réponse du catalogue dépasse la limite de {limit} Mo ; vérifiez CATALOGUE.</translation>
</message>
<message>
  <source>The certificate of {host} is not trusted ({reason}). A proxy or an antivirus program may be inspecting the connection; add its certificate to the system's, or in QGIS under Options &gt; Authentication.</source>
  <translation>Le certificat de {host} n'est pas reconnu comme fiable ({reason}). Un proxy ou un antivirus inspecte peut-être la connexion ; ajoutez son certificat à ceux du système, ou dans QGIS sous Options &gt; Authentification.</translation>
</message>
<message>
  <source>The proxy wants a user name and a password, or refuses those it got; set them in the proxy settings.</source>
  <translation>Le proxy demande un nom d'utilisateur et un mot de passe, ou refuse ceux qu'il a reçus ; indiquez-les dans les paramètres du proxy.</translation>
</message>
<message>
  <source>the proxy gives no connection to {host}: {reason}</source>
  <translation>le proxy n'établit pas de connexion vers {host} : {reason}</translation>
</message>
<message>
  <source>The images need about {needed:,.0f} MB, and the disk of {folder} has {free:,.0f} MB free; choose another disk, a smaller area or fewer years.</source>
  <translation>Les images demandent environ {needed:,.0f} Mo et le disque de {folder} a {free:,.0f} Mo libres ; choisissez un autre disque, une zone plus petite ou moins d'années.</translation>
</message>
<message>
  <source>'{name}' leads out of {folder}, so it is not touched.</source>
  <translation>« {name} » mène hors de {folder} : il n'est donc pas modifié.</translation>
</message>
<message>
  <source>{path} is damaged; move it to another folder.</source>
  <translation>{path} est endommagé ; déplacez-le dans un autre dossier.</translation>
</message>
<message>
  <source>another file is in the way</source>
  <translation>un autre fichier occupe la place</translation>
</message>
<message>
  <source>{path} cannot be written, as Windows allows no '{part}' in a name; rename it.</source>
  <translation>Impossible d'écrire {path}, car Windows n'autorise pas « {part} » dans un nom ; renommez-le.</translation>
</message>
<message>
  <source>{path} is too long for Windows; choose a folder with a shorter path.</source>
  <translation>{path} est trop long pour Windows ; choisissez un dossier au chemin plus court.</translation>
</message>
<message>
  <source>Another run is using {folder}; wait for it, or choose another folder.</source>
  <translation>Une autre exécution utilise {folder} ; attendez qu'elle se termine, ou choisissez un autre dossier.</translation>
</message>
<message>
  <source>{path} is also an input; write the output to another file.</source>
  <translation>{path} est aussi une entrée ; écrivez la sortie dans un autre fichier.</translation>
</message>
<message>
  <source>{path} is given for two outputs; give each its own file.</source>
  <translation>{path} est indiqué pour deux sorties ; donnez à chacune son propre fichier.</translation>
</message>
<message>
  <source>it is a folder</source>
  <translation>c'est un dossier</translation>
</message>
<message>
  <source>{path} is open in QGIS or another program; remove its layer or close it, or choose another name.</source>
  <translation>{path} est ouvert dans QGIS ou un autre programme ; retirez sa couche ou fermez-le, ou choisissez un autre nom.</translation>
</message>
<message>
  <source>No band from blue to SWIR2 is given; choose a file for each band that you have.</source>
  <translation>Aucune bande du bleu au SWIR2 n'est fournie ; choisissez un fichier pour chaque bande dont vous disposez.</translation>
</message>
<message>
  <source>One file is given for two bands; choose each band's own file.</source>
  <translation>Un même fichier est indiqué pour deux bandes ; choisissez le fichier propre à chaque bande.</translation>
</message>
<message>
  <source>{name} has several bands; give one single-band file each, or map it as it is.</source>
  <translation>{name} a plusieurs bandes ; fournissez un fichier monobande par bande, ou cartographiez-le tel quel.</translation>
</message>
<message>
  <source>Sensor: {sensor}.</source>
  <translation>Capteur : {sensor}.</translation>
</message>
<message>
  <source>In its product, {given} is not the {role} band; choose {right}.</source>
  <translation>Dans son produit, {given} n'est pas la bande {role} ; choisissez {right}.</translation>
</message>
<message>
  <source>{name} holds several images ({labels}), and only {label} is used. Give it to 'Combine images' or 'Map growth from images' to use them all.</source>
  <translation>{name} contient plusieurs images ({labels}), et seule {label} est utilisée. Pour les utiliser toutes, passez-le à « Combiner des images » ou à « Cartographier la croissance à partir d'images ».</translation>
</message>
<message>
  <source>{name} holds one band at several dates ({labels}), and an image needs several bands of one date; export all the bands from blue to SWIR2.</source>
  <translation>{name} contient une seule bande à plusieurs dates ({labels}), or une image demande plusieurs bandes d'une même date ; exportez toutes les bandes du bleu au SWIR2.</translation>
</message>
<message>
  <source>Units: reflectance, from the scale and offset tags.</source>
  <translation>Unités : réflectance, d'après les balises d'échelle et de décalage.</translation>
</message>
<message>
  <source>The values look like Sentinel-2's with their offset, which the scale tags do not remove; check UNITS.</source>
  <translation>Les valeurs ressemblent à celles de Sentinel-2 avec leur décalage, que les balises d'échelle ne retirent pas ; vérifiez UNITS.</translation>
</message>
<message>
  <source>Units: {units}, from the stack's metadata.</source>
  <translation>Unités : {units}, d'après les métadonnées de l'empilement.</translation>
</message>
<message>
  <source>Without the MTL the sun's height is unknown, so reflectance is not corrected for it, and is too low. Put the MTL file beside the bands.</source>
  <translation>Sans le MTL, la hauteur du soleil est inconnue : la réflectance n'en est donc pas corrigée, et elle est trop faible. Placez le fichier MTL à côté des bandes.</translation>
</message>
<message>
  <source>SWIR2 is brighter than SWIR1, so the two may be swapped; check the bands in this log.</source>
  <translation>SWIR2 est plus clair que SWIR1 : les deux sont peut-être inversés ; vérifiez les bandes dans ce journal.</translation>
</message>
<message>
  <source>The scale tags lack the -0.2 offset of Level-2 counts, so the values decide the units. Check the units in this log.</source>
  <translation>Les balises d'échelle n'ont pas le décalage de -0.2 des comptes numériques de niveau 2 : les unités sont donc déduites des valeurs. Vérifiez les unités dans ce journal.</translation>
</message>
<message>
  <source>Units: {units}, because {reason}.</source>
  <translation>Unités : {units}, car {reason}.</translation>
</message>
<message>
  <source>The units are taken to be '{units}', because {reason}; set UNITS if that is wrong.</source>
  <translation>Les unités sont supposées être « {units} », car {reason} ; définissez UNITS si c'est une erreur.</translation>
</message>
<message>
  <source>Units: {units}, as set.</source>
  <translation>Unités : {units}, comme indiqué.</translation>
</message>
<message>
  <source>The values look like '{units}', because {reason}; check UNITS.</source>
  <translation>Les valeurs ressemblent à « {units} », car {reason} ; vérifiez UNITS.</translation>
</message>
<message>
  <source>The temperatures are too high for degrees Celsius, so they are read as Fahrenheit. Check the units in this log.</source>
  <translation>Les températures sont trop élevées pour des degrés Celsius : elles sont donc lues en Fahrenheit. Vérifiez les unités dans ce journal.</translation>
</message>
<message>
  <source>The thermal counts are taken to be Landsat 8's; those of Landsat 9 would come out about 8 K too cold. Use the files with their own names or their MTL.</source>
  <translation>Les comptes numériques thermiques sont supposés venir de Landsat 8 ; ceux de Landsat 9 donneraient environ 8 K de moins que la réalité. Utilisez les fichiers avec leur nom d'origine ou leur MTL.</translation>
</message>
<message>
  <source>The {role} band is read as {unit}, judged by its values.</source>
  <translation>La bande {role} est lue en {unit}, d'après ses valeurs.</translation>
</message>
<message>
  <source>The {role} band cannot be calibrated, and is kept as stored.</source>
  <translation>La bande {role} ne peut pas être étalonnée, et reste telle quelle.</translation>
</message>
<message>
  <source>clouds masked</source>
  <translation>nuages masqués</translation>
</message>
<message>
  <source>clouds not masked</source>
  <translation>nuages non masqués</translation>
</message>
<message>
  <source>clouds not masked in {count}</source>
  <translation>nuages non masqués dans {count}</translation>
</message>
<message>
  <source>pixels of {metres:.0f} m</source>
  <translation>pixels de {metres:.0f} m</translation>
</message>
<message>
  <source>{name} lies far from {first}; leave it out, or set the AREA that you want.</source>
  <translation>{name} se trouve loin de {first} ; retirez cette image, ou définissez la zone (AREA) voulue.</translation>
</message>
<message>
  <source>One band number is set for two roles; give each role its own band.</source>
  <translation>Un même numéro de bande est attribué à deux rôles ; donnez à chaque rôle sa propre bande.</translation>
</message>
<message>
  <source>Bands, as set: {listing}.</source>
  <translation>Bandes, comme indiqué : {listing}.</translation>
</message>
<message>
  <source>The bands have no names, and are taken as {listing}; set their numbers if not.</source>
  <translation>Les bandes n'ont pas de nom, et sont supposées être {listing} ; sinon, indiquez leurs numéros.</translation>
</message>
<message>
  <source>Bands, from {basis}: {listing}.</source>
  <translation>Bandes, d'après {basis} : {listing}.</translation>
</message>
<message>
  <source>{name} is a result of Built-up Mapper; choose the image that it was made from.</source>
  <translation>{name} est un résultat de Built-up Mapper ; choisissez l'image dont il est issu.</translation>
</message>
<message>
  <source>{name} is one band, and near and shortwave infrared (SWIR) bands are needed; put the product's other bands beside it, or combine them with 'Stack band files'.</source>
  <translation>{name} n'a qu'une bande, or il faut le proche infrarouge et l'infrarouge à ondes courtes (SWIR) ; placez les autres bandes du produit à côté, ou réunissez-les avec « Empiler des fichiers de bandes ».</translation>
</message>
<message>
  <source>None of the {count} bands of {name} is known to be shortwave infrared (SWIR), which an RGB image lacks; use a Landsat or Sentinel-2 image, or set the band numbers.</source>
  <translation>Aucune des {count} bandes de {name} n'est identifiée comme infrarouge à ondes courtes (SWIR), absent d'une image RVB ; utilisez une image Landsat ou Sentinel-2, ou indiquez les numéros des bandes.</translation>
</message>
<message>
  <source>{first} is reflectance already, and {second} is not; scale all of the bands, or none.</source>
  <translation>{first} est déjà en réflectance, mais pas {second} ; mettez à l'échelle toutes les bandes, ou aucune.</translation>
</message>
<message>
  <source>According to {basis} the bands are '{units}', but their values do not fit, so another program has rescaled them. The units are detected from the values instead. Check the units in this log.</source>
  <translation>D'après {basis}, les bandes sont en « {units} », mais leurs valeurs ne concordent pas : elles ont donc été remises à l'échelle. Les unités sont plutôt détectées d'après les valeurs. Vérifiez les unités dans ce journal.</translation>
</message>
<message>
  <source>The sensor or units that were set differ from the product's own, so the product's are used. Clear those settings.</source>
  <translation>Le capteur ou les unités indiqués diffèrent de ceux du produit : ce sont donc ceux du produit qui sont utilisés. Effacez ces réglages.</translation>
</message>
<message>
  <source>{name} has a zero gain in the MTL, and holds no data; use another scene.</source>
  <translation>{name} a un gain nul dans le MTL, et ne contient pas de données ; utilisez une autre scène.</translation>
</message>
<message>
  <source>Units: {units}, from {basis}.</source>
  <translation>Unités : {units}, d'après {basis}.</translation>
</message>
<message>
  <source>The band numbers that were set are ignored, as the product's files identify its bands. Clear those settings.</source>
  <translation>Les numéros de bandes indiqués sont ignorés, car les fichiers du produit identifient ses bandes. Effacez ces réglages.</translation>
</message>
<message>
  <source>Band {number} is an alpha band; choose the band with the score.</source>
  <translation>La bande {number} est une bande alpha ; choisissez la bande du score.</translation>
</message>
<message>
  <source>The image has no quality band, so clouds are not masked; look for them in the image.</source>
  <translation>L'image n'a pas de bande de qualité : les nuages ne sont donc pas masqués ; repérez-les dans l'image.</translation>
</message>
<message>
  <source>By its values, {name} is taken for {coding}; check the masked clouds.</source>
  <translation>D'après ses valeurs, {name} est interprété comme {coding} ; vérifiez les nuages masqués.</translation>
</message>
<message>
  <source>Quality: {name}, {coding}, restored from its scaled values.</source>
  <translation>Qualité : {name}, {coding}, reconstituée à partir de ses valeurs mises à l'échelle.</translation>
</message>
<message>
  <source>Quality: {name}, {coding}.</source>
  <translation>Qualité : {name}, {coding}.</translation>
</message>
<message>
  <source>The values of '{band}' are not known quality codes, perhaps because they were averaged or resampled, so clouds are not masked; look for them in the image.</source>
  <translation>Les valeurs de « {band} » ne sont pas des codes de qualité connus, peut-être parce qu'elles ont été moyennées ou rééchantillonnées : les nuages ne sont donc pas masqués ; repérez-les dans l'image.</translation>
</message>
<message>
  <source>The codes of the band '{band}' are not known, so clouds are not masked; if it is QA_PIXEL, pixel_qa, Fmask or SCL, name it so.</source>
  <translation>Les codes de la bande « {band} » sont inconnus : les nuages ne sont donc pas masqués ; s'il s'agit de QA_PIXEL, pixel_qa, Fmask ou SCL, nommez-la ainsi.</translation>
</message>
<message>
  <source>Band {number} holds only the values of Fmask, and is taken for a cloud mask; turn off MASK_CLOUDS if it is not one.</source>
  <translation>La bande {number} ne contient que des valeurs de Fmask, et est prise pour un masque de nuages ; désactivez MASK_CLOUDS si ce n'en est pas un.</translation>
</message>
<message>
  <source>Sharpening needs georeferenced bands; georeference them, or turn off PANSHARPEN.</source>
  <translation>L'affinage demande des bandes géoréférencées ; géoréférencez-les, ou désactivez PANSHARPEN.</translation>
</message>
<message>
  <source>The panchromatic band does not overlap the other bands; use those of one scene.</source>
  <translation>La bande panchromatique ne recouvre pas les autres bandes ; utilisez celles d'une même scène.</translation>
</message>
<message>
  <source>The values are read as kelvin x 100; as Landsat's Level-2 counts they would be a hard frost. Check the units in this log.</source>
  <translation>Les valeurs sont lues en kelvins x 100 ; en comptes Landsat de niveau 2, ce serait un gel sévère. Vérifiez les unités dans ce journal.</translation>
</message>
<message>
  <source>No name says that this is a temperature, so it is taken for one by its values alone. Check the units in this log.</source>
  <translation>Aucun nom n'indique qu'il s'agit d'une température : elle n'est reconnue qu'à ses valeurs. Vérifiez les unités dans ce journal.</translation>
</message>
<message>
  <source>{name} holds no temperature in known units; give kelvin or degrees Celsius, or a Landsat image with its thermal band.</source>
  <translation>{name} ne contient pas de température dans une unité connue ; fournissez des kelvins ou des degrés Celsius, ou une image Landsat avec sa bande thermique.</translation>
</message>
<message>
  <source>black is 0.73, as the -0.2 offset is missing</source>
  <translation>le noir vaut 0.73, faute du décalage de -0.2</translation>
</message>
<message>
  <source>the values lie between 0 and 1</source>
  <translation>les valeurs sont comprises entre 0 et 1</translation>
</message>
<message>
  <source>the values fill the whole range of 16 bits</source>
  <translation>les valeurs occupent toute la plage des 16 bits</translation>
</message>
<message>
  <source>the dark values are too low for 16-bit Landsat counts</source>
  <translation>les valeurs sombres sont trop basses pour des comptes numériques Landsat sur 16 bits</translation>
</message>
<message>
  <source>the values contradict the names</source>
  <translation>les valeurs contredisent les noms</translation>
</message>
<message>
  <source>they are 16-bit counts, and the names or the sensor show their level</source>
  <translation>ce sont des comptes numériques sur 16 bits, dont les noms ou le capteur indiquent le niveau</translation>
</message>
<message>
  <source>the blue band is too dark for raw counts</source>
  <translation>la bande bleue est trop sombre pour des comptes numériques bruts</translation>
</message>
<message>
  <source>this sensor has no 8-bit products, so the image was stretched</source>
  <translation>ce capteur n'a pas de produits sur 8 bits, et l'image a donc été étirée</translation>
</message>
<message>
  <source>they have 8 bits, though they may also be reflectance x 255</source>
  <translation>les valeurs sont sur 8 bits, même s'il peut aussi s'agir de réflectance x 255</translation>
</message>
<message>
  <source>the values lie between 1 and 255</source>
  <translation>les valeurs sont comprises entre 1 et 255</translation>
</message>
<message>
  <source>the darkest values pile up just above 0.2</source>
  <translation>les valeurs les plus sombres s'accumulent juste au-dessus de 0.2</translation>
</message>
<message>
  <source>nothing is dark enough to show a missing offset of -0.2</source>
  <translation>rien n'est assez sombre pour révéler l'absence d'un décalage de -0.2</translation>
</message>
<message>
  <source>the values are too dark to hold the offset</source>
  <translation>les valeurs sont trop sombres pour contenir le décalage</translation>
</message>
<message>
  <source>the name shows a processing baseline that has no offset</source>
  <translation>le nom indique une version de traitement sans décalage</translation>
</message>
<message>
  <source>the name shows a date or a baseline that has the offset</source>
  <translation>le nom indique une date ou une version de traitement avec décalage</translation>
</message>
<message>
  <source>the darkest values pile up just above the offset</source>
  <translation>les valeurs les plus sombres s'accumulent juste au-dessus du décalage</translation>
</message>
<message>
  <source>nothing in the image is dark enough to show an offset</source>
  <translation>rien dans l'image n'est assez sombre pour révéler un décalage</translation>
</message>
<message>
  <source>the dark values are below the zero of Level-2 counts</source>
  <translation>les valeurs sombres sont sous le zéro des comptes numériques de niveau 2</translation>
</message>
<message>
  <source>they are 16-bit counts with blue haze</source>
  <translation>ce sont des comptes numériques sur 16 bits avec un voile bleu</translation>
</message>
<message>
  <source>they are 16-bit counts above the zero of Level-2</source>
  <translation>ce sont des comptes numériques sur 16 bits au-dessus du zéro du niveau 2</translation>
</message>
<message>
  <source>Read as '{units}', the values are not reflectance; set the units (UNITS) to what the image holds.</source>
  <translation>Lues comme « {units} », les valeurs ne sont pas des réflectances ; réglez les unités (UNITS) selon le contenu de l'image.</translation>
</message>
<message>
  <source>{path} is past the limit of {limit} GB unpacked; unpack the one product that you need.</source>
  <translation>{path} dépasse la limite de {limit} Go après décompression ; extrayez seulement le produit qu'il vous faut.</translation>
</message>
<message>
  <source>{path} is empty, damaged or cut short; download it again.</source>
  <translation>{path} est vide, endommagé ou tronqué ; téléchargez-le à nouveau.</translation>
</message>
<message>
  <source>{path} is past the limit of {limit:,} files in an archive; unpack the one product that you need.</source>
  <translation>{path} dépasse la limite de {limit:,} fichiers par archive ; extrayez seulement le produit qu'il vous faut.</translation>
</message>
<message>
  <source>the names of its files</source>
  <translation>les noms de ses fichiers</translation>
</message>
<message>
  <source>{path} holds no product, no band files with known names and no single raster; choose the image itself, or combine its bands with 'Stack band files'.</source>
  <translation>{path} ne contient ni produit, ni fichiers de bandes aux noms connus, ni raster unique ; choisissez l'image elle-même, ou réunissez ses bandes avec « Empiler des fichiers de bandes ».</translation>
</message>
<message>
  <source>{path} holds {count} products; choose a file of one, such as {name}.</source>
  <translation>{path} contient {count} produits ; choisissez un fichier de l'un d'eux, par exemple {name}.</translation>
</message>
<message>
  <source>{path} is not a folder; choose the one that holds the downloads.</source>
  <translation>{path} n'est pas un dossier ; choisissez celui qui contient les produits téléchargés.</translation>
</message>
<message>
  <source>{path} holds no download and no multi-band raster; choose the folder of images.</source>
  <translation>{path} ne contient ni produit téléchargé ni raster multibande ; choisissez le dossier des images.</translation>
</message>
<message>
  <source>The sun is only {angle:.0f} degrees high, so shadows may spoil a map.</source>
  <translation>Le soleil n'est qu'à {angle:.0f} degrés de hauteur : les ombres peuvent donc fausser la carte.</translation>
</message>
<message>
  <source>its MTL</source>
  <translation>son MTL</translation>
</message>
<message>
  <source>{name} is past the limit of {limit:,} bytes for metadata; choose the product's own metadata file.</source>
  <translation>{name} dépasse la limite de {limit:,} octets pour des métadonnées ; choisissez le fichier de métadonnées du produit.</translation>
</message>
<message>
  <source>{name} nests past the limit of {limit} levels; choose the product's own metadata file.</source>
  <translation>{name} dépasse la limite de {limit} niveaux d'imbrication ; choisissez le fichier de métadonnées du produit.</translation>
</message>
<message>
  <source>{name} has no usable {key}; download the product again.</source>
  <translation>{name} n'a pas de {key} utilisable ; téléchargez à nouveau le produit.</translation>
</message>
<message>
  <source>{name} is cut short or is not a Landsat MTL file; download the product again.</source>
  <translation>{name} est tronqué ou n'est pas un fichier MTL Landsat ; téléchargez à nouveau le produit.</translation>
</message>
<message>
  <source>There is nothing to map, as {name} is a night scene; use a daytime one.</source>
  <translation>Il n'y a rien à cartographier, car {name} est une scène de nuit ; utilisez une scène de jour.</translation>
</message>
<message>
  <source>{name} is a product of the {sensor} sensor, which has no shortwave infrared (SWIR) band; use a TM, ETM+ or OLI product of Landsat 4 to 9.</source>
  <translation>{name} est un produit du capteur {sensor}, qui n'a pas de bande infrarouge à ondes courtes (SWIR) ; utilisez un produit TM, ETM+ ou OLI de Landsat 4 à 9.</translation>
</message>
<message>
  <source>{name} is missing from the product; put it with the product's other files.</source>
  <translation>{name} manque dans le produit ; placez-le avec les autres fichiers du produit.</translation>
</message>
<message>
  <source>{name} is missing from the product, so clouds are not masked.</source>
  <translation>{name} manque dans le produit : les nuages ne sont donc pas masqués.</translation>
</message>
<message>
  <source>{mtl} names a file outside its product, {name}; download the product again.</source>
  <translation>{mtl} désigne un fichier extérieur à son produit, {name} ; téléchargez à nouveau le produit.</translation>
</message>
<message>
  <source>{name} is cut short or is not Sentinel-2 metadata; download the product again.</source>
  <translation>{name} est tronqué ou n'est pas un fichier de métadonnées Sentinel-2 ; téléchargez à nouveau le produit.</translation>
</message>
<message>
  <source>its metadata</source>
  <translation>ses métadonnées</translation>
</message>
<message>
  <source>{path} cannot be read, and may be damaged or cut short ({reason}); download or export it again.</source>
  <translation>{path} est illisible, peut-être endommagé ou tronqué ({reason}) ; téléchargez-le ou exportez-le à nouveau.</translation>
</message>
<message>
  <source>{path} cannot be written ({reason}); check that the folder is writable, the disk has room and no program has the file open.</source>
  <translation>Impossible d'écrire {path} ({reason}) ; vérifiez que le dossier est accessible en écriture, qu'il reste de la place sur le disque et qu'aucun programme n'a ouvert le fichier.</translation>
</message>
<message>
  <source>{path} has no band {number}; choose a band from 1 to {count}.</source>
  <translation>{path} n'a pas de bande {number} ; choisissez une bande de 1 à {count}.</translation>
</message>
<message>
  <source>{path} does not exist; check the path.</source>
  <translation>{path} n'existe pas ; vérifiez le chemin.</translation>
</message>
<message>
  <source>{path} is neither a raster nor a file of a known product; choose an image.</source>
  <translation>{path} n'est ni un raster ni un fichier d'un produit connu ; choisissez une image.</translation>
</message>
<message>
  <source>{path} holds several rasters or none; choose one of its layers.</source>
  <translation>{path} contient plusieurs rasters ou aucun ; choisissez l'une de ses couches.</translation>
</message>
<message>
  <source>A coordinate system is not understood ({reason}); assign a known one.</source>
  <translation>Un SCR n'est pas reconnu ({reason}) ; assignez-en un connu.</translation>
</message>
<message>
  <source>The raster is {columns:,} x {rows:,} pixels, past the limit of {pixels:,} pixels or {side:,} a side; clip it into parts.</source>
  <translation>Le raster mesure {columns:,} x {rows:,} pixels, au-delà de la limite de {pixels:,} pixels ou de {side:,} de côté ; découpez-le en plusieurs parties.</translation>
</message>
<message>
  <source>{path} is past the limit of {limit:,} bands; export the bands you need.</source>
  <translation>{path} dépasse la limite de {limit:,} bandes ; exportez les bandes qu'il vous faut.</translation>
</message>
<message>
  <source>{name} is a population density, and is read as people per km². Check that this is right.</source>
  <translation>{name} est une densité de population, lue en habitants par km². Vérifiez que c'est exact.</translation>
</message>
<message>
  <source>The first band of {name} is read as people per cell; check that it is not a population density.</source>
  <translation>La première bande de {name} est lue en habitants par cellule ; vérifiez qu'il ne s'agit pas d'une densité de population.</translation>
</message>
<message>
  <source>{name} seems to have been resampled to smaller cells. Unless its counts were divided too, each person is counted many times; give the grid with its own cell size.</source>
  <translation>{name} semble avoir été rééchantillonné en cellules plus petites. Si ses effectifs n'ont pas été divisés aussi, chaque personne est comptée plusieurs fois ; fournissez la grille à sa résolution d'origine.</translation>
</message>
<message>
  <source>{first} and {second} have the same year, and overlap; merge them into one grid, or set POPULATION_YEARS.</source>
  <translation>{first} et {second} sont de la même année et se chevauchent ; fusionnez-les en une grille, ou renseignez POPULATION_YEARS.</translation>
</message>
<message>
  <source>people per km²</source>
  <translation>habitants par km²</translation>
</message>
<message>
  <source>people per cell</source>
  <translation>habitants par cellule</translation>
</message>
<message>
  <source>{people:,.0f} people in {year:g}</source>
  <translation>{people:,.0f} habitants en {year:g}</translation>
</message>
<message>
  <source>{path} holds complex numbers; use an optical image.</source>
  <translation>{path} contient des nombres complexes ; utilisez une image optique.</translation>
</message>
<message>
  <source>band names</source>
  <translation>les noms des bandes</translation>
</message>
<message>
  <source>wavelengths</source>
  <translation>les longueurs d'onde</translation>
</message>
<message>
  <source>band names and values</source>
  <translation>les noms et les valeurs des bandes</translation>
</message>
<message>
  <source>their order</source>
  <translation>leur ordre</translation>
</message>
<message>
  <source>The bands fit more than one sensor, so their roles are unknown; set the sensor (SENSOR) or the band numbers.</source>
  <translation>Les bandes correspondent à plusieurs capteurs : leurs rôles sont donc inconnus ; indiquez le capteur (SENSOR) ou les numéros des bandes.</translation>
</message>
<message>
  <source>The polygons cannot be rasterised ({reason}); repair their geometry.</source>
  <translation>Impossible de rastériser les polygones ({reason}) ; réparez leur géométrie.</translation>
</message>
<message>
  <source>Reflectance x 10,000</source>
  <translation>Réflectance x 10 000</translation>
</message>
<message>
  <source>Collection 2 Level-2 counts</source>
  <translation>Comptes numériques Collection 2, niveau 2</translation>
</message>
<message>
  <source>Sentinel-2 counts with the 1,000 offset</source>
  <translation>Comptes numériques Sentinel-2 avec le décalage de 1 000</translation>
</message>
<message>
  <source>Reflectance x 65,535</source>
  <translation>Réflectance x 65 535</translation>
</message>
<message>
  <source>Reflectance x 255</source>
  <translation>Réflectance x 255</translation>
</message>
<message>
  <source>Level-2 counts scaled without their -0.2 offset</source>
  <translation>Comptes numériques de niveau 2 mis à l'échelle sans leur décalage de -0.2</translation>
</message>
<message>
  <source>Level-2 counts divided by 10,000</source>
  <translation>Comptes numériques de niveau 2 divisés par 10 000</translation>
</message>
<message>
  <source>{name} has no {roles} band, which is needed here; use an image that has it, or set its band number.</source>
  <translation>{name} n'a pas de bande {roles}, nécessaire ici ; utilisez une image qui la contient, ou indiquez son numéro de bande.</translation>
</message>
<message>
  <source>The {role} band is left out: {reason}</source>
  <translation>La bande {role} est exclue : {reason}</translation>
</message>
<message>
  <source>Band {number} is not one of the bands from blue to SWIR2; choose one that is.</source>
  <translation>La bande {number} ne fait pas partie des bandes du bleu au SWIR2 ; choisissez l'une de celles-ci.</translation>
</message>
<message>
  <source>{path} is on another grid, and cannot be aligned without georeferencing; georeference the rasters.</source>
  <translation>{path} est sur une autre grille, et ne peut pas être aligné sans géoréférencement ; géoréférencez les rasters.</translation>
</message>
<message>
  <source>{name} has values between its classes, so it was resampled by averaging, and built-up land has lost its edges. Resample the original by nearest neighbour, or give it as it is.</source>
  <translation>{name} a des valeurs entre ses classes : il a été rééchantillonné par moyenne, et le bâti a perdu ses bords. Rééchantillonnez l'original au plus proche voisin, ou fournissez-le tel quel.</translation>
</message>
<message>
  <source>classes {codes}</source>
  <translation>classes {codes}</translation>
</message>
<message>
  <source>{codes} is built-up, on {share:.0%}</source>
  <translation>{codes} est le bâti, sur {share:.0%}</translation>
</message>
<message>
  <source>{codes} is built-up</source>
  <translation>{codes} est le bâti</translation>
</message>
<message>
  <source>{codes} is no data</source>
  <translation>{codes} est sans données</translation>
</message>
<message>
  <source>The class 0 of {name} is read as open land, but looks like fill beyond a border or under cloud. If it is, set the file's no-data value to 0.</source>
  <translation>La classe 0 de {name} est lue comme non bâtie, mais ressemble à un remplissage hors d'une limite ou sous des nuages. Si c'est le cas, réglez la valeur NoData du fichier sur 0.</translation>
</message>
<message>
  <source>{path} is another layer's style, so the labelling form is not saved; use another name.</source>
  <translation>{path} est le style d'une autre couche : le formulaire d'étiquetage n'est donc pas enregistré ; utilisez un autre nom.</translation>
</message>
<message>
  <source>New: built after {first}, by {last}</source>
  <translation>Nouveau : bâti après {first}, au plus tard en {last}</translation>
</message>
<message>
  <source>Built-up in {year:g}</source>
  <translation>Bâti en {year:g}</translation>
</message>
<message>
  <source>Not built-up in {year}</source>
  <translation>Non bâti en {year}</translation>
</message>
<message>
  <source>Open in {first} and {last}</source>
  <translation>Non bâti en {first} et en {last}</translation>
</message>
<message>
  <source>Built-up in {first} and {last}</source>
  <translation>Bâti en {first} et en {last}</translation>
</message>
<message>
  <source>Lost: built-up in {first} only</source>
  <translation>Disparu : bâti en {first} seulement</translation>
</message>
<message>
  <source>Not labelled</source>
  <translation>Non étiqueté</translation>
</message>
<message>
  <source>Cannot tell</source>
  <translation>Indéterminable</translation>
</message>
<message>
  <source>Water</source>
  <translation>Eau</translation>
</message>
<message>
  <source>Trees</source>
  <translation>Arbres</translation>
</message>
<message>
  <source>Grass</source>
  <translation>Prairies</translation>
</message>
<message>
  <source>Crops</source>
  <translation>Cultures</translation>
</message>
<message>
  <source>Shrubs</source>
  <translation>Arbustes</translation>
</message>
<message>
  <source>Wetland</source>
  <translation>Zones humides</translation>
</message>
<message>
  <source>Mangroves</source>
  <translation>Mangroves</translation>
</message>
<message>
  <source>Moss</source>
  <translation>Mousses</translation>
</message>
<message>
  <source>Rangeland</source>
  <translation>Terres de parcours</translation>
</message>
<message>
  <source>There is no band for {year:g}; set YEARS to some of: {years}.</source>
  <translation>Il n'y a pas de bande pour {year:g} ; choisissez YEARS parmi : {years}.</translation>
</message>
<message>
  <source>The map of {year:g}</source>
  <translation>La carte de {year:g}</translation>
</message>
<message>
  <source>{name} has no coordinate system, so it is taken to have the map's. Check that this is right.</source>
  <translation>{name} n'a pas de SCR : celui de la carte lui est donc appliqué. Vérifiez que c'est exact.</translation>
</message>
<message>
  <source>{name} holds only the class {value:g}, so all the rest is read as other land; if some of it is truly no data, give other land the value 0 and built-up land 1.</source>
  <translation>{name} ne contient que la classe {value:g} : tout le reste est donc lu comme non bâti ; si une partie est réellement sans données, donnez la valeur 0 au non-bâti et 1 au bâti.</translation>
</message>
<message>
  <source>The map has no coordinate system, so its areas are in pixels; assign one to get hectares.</source>
  <translation>La carte n'a pas de SCR : ses surfaces sont donc en pixels ; assignez-en un pour obtenir des hectares.</translation>
</message>
<message>
  <source>{name} has several bands ({bands}), and the first band is used; set {parameter} to choose another.</source>
  <translation>{name} a plusieurs bandes ({bands}), et la première est utilisée ; définissez {parameter} pour en choisir une autre.</translation>
</message>
<message>
  <source>{name} marks doubtful or bare land, but is read as a built-up map; check it.</source>
  <translation>{name} indique les terres douteuses ou nues, mais est lu comme une carte du bâti ; vérifiez-le.</translation>
</message>
<message>
  <source>{name} holds the value {value:g}, so it is not a map of 1 for built-up and 0 for other land; make one with a method, or with 'Threshold a score'.</source>
  <translation>{name} contient la valeur {value:g} : ce n'est donc pas une carte avec 1 pour le bâti et 0 pour le non-bâti ; créez-en une avec une méthode, ou avec « Seuiller un score ».</translation>
</message>
<message>
  <source>Landsat images courtesy of the U.S. Geological Survey.</source>
  <translation>Images Landsat fournies par l'U.S. Geological Survey.</translation>
</message>
<message>
  <source>Contains modified Copernicus Sentinel data.</source>
  <translation>Contient des données Copernicus Sentinel modifiées.</translation>
</message>
<message>
  <source>{name} was made by a newer Built-up Mapper; update the plugin.</source>
  <translation>{name} a été créé par une version plus récente de Built-up Mapper ; mettez l'extension à jour.</translation>
</message>
<message>
  <source>{path} is in a format that cannot hold this result; use .tif, .img or, for one band, .gpkg.</source>
  <translation>Le format de {path} ne peut pas contenir ce résultat ; utilisez .tif, .img ou, pour une seule bande, .gpkg.</translation>
</message>
<message>
  <source>{path} cannot be written, as this GDAL has no {driver} driver; choose another format.</source>
  <translation>Impossible d'écrire {path}, car ce GDAL n'a pas de pilote {driver} ; choisissez un autre format.</translation>
</message>
<message>
  <source>{path} holds other layers, which would be lost; write to a new file.</source>
  <translation>{path} contient d'autres couches, qui seraient perdues ; écrivez dans un nouveau fichier.</translation>
</message>
<message>
  <source>The no-data tag of {name} is 0, which would hide all that is not built-up, so 0 is read as other land; set the tag to another value if some of it is truly no data.</source>
  <translation>La valeur NoData de {name} est 0, ce qui masquerait tout le non-bâti : 0 est donc lu comme non bâti ; choisissez une autre valeur NoData si une partie est réellement sans données.</translation>
</message>
<message>
  <source>The no-data tag of {name} is 0, so land with that value is left out. If 0 means open land, remove the tag.</source>
  <translation>La valeur NoData de {name} est 0 : les terrains ayant cette valeur sont donc exclus. Si 0 signifie non bâti, supprimez la valeur NoData.</translation>
</message>
<message>
  <source>{path} is in a format that cannot hold this result; use .gpkg, .shp, .geojson or .csv.</source>
  <translation>Le format de {path} ne peut pas contenir ce résultat ; utilisez .gpkg, .shp, .geojson ou .csv.</translation>
</message>
<message>
  <source>the file is cut short</source>
  <translation>le fichier est tronqué</translation>
</message>
<message>
  <source>{path} is in the way, and was not made by this algorithm; move it, or choose another folder.</source>
  <translation>{path} existe déjà, et n'a pas été créé par cet algorithme ; déplacez-le, ou choisissez un autre dossier.</translation>
</message>
<message>
  <source>In the maps from which {name} was made, some land vanishes and comes back. Here it stays built-up, so the years between the first and the last have more built-up land than their maps. Give the maps themselves to measure those years.</source>
  <translation>Dans les cartes dont {name} est issu, une partie du bâti disparaît puis revient. Ici elle reste bâtie : les années entre la première et la dernière ont donc plus de bâti que leurs cartes. Fournissez les cartes elles-mêmes pour mesurer ces années.</translation>
</message>
<message>
  <source>years of building: {years}</source>
  <translation>années de construction : {years}</translation>
</message>
<message>
  <source>0 is never built-up</source>
  <translation>0 signifie jamais bâti</translation>
</message>
<message>
  <source>with lost land</source>
  <translation>avec le bâti disparu</translation>
</message>
<message>
  <source>{name} holds the value {value:g}, which is not a year; make it no data.</source>
  <translation>{name} contient la valeur {value:g}, qui n'est pas une année ; déclarez-la comme NoData.</translation>
</message>
<message>
  <source>Some land in {name} was lost again, but {losses} is not beside it, so that land counts as built-up; keep the two files together.</source>
  <translation>Une partie du bâti de {name} a ensuite disparu, mais {losses} n'est pas à côté : elle compte donc comme bâtie ; gardez les deux fichiers ensemble.</translation>
</message>
<message>
  <source>New by {year:g}</source>
  <translation>Nouveau, au plus tard en {year:g}</translation>
</message>
<message>
  <source>Built before</source>
  <translation>Déjà bâti</translation>
</message>
<message>
  <source>New, outside the city</source>
  <translation>Nouveau, hors de la ville</translation>
</message>
<message>
  <source>Lost by {year:g}</source>
  <translation>Disparu, au plus tard en {year:g}</translation>
</message>
<message>
  <source>{count} of {total}</source>
  <translation>{count} sur {total}</translation>
</message>
<message>
  <source>Other</source>
  <translation>Autre</translation>
</message>
<message>
  <source>Not doubtful</source>
  <translation>Sans incertitude notable</translation>
</message>
<message>
  <source>Doubtful</source>
  <translation>Incertain</translation>
</message>
<message>
  <source>Sparse</source>
  <translation>Diffus</translation>
</message>
<message>
  <source>Dense</source>
  <translation>Dense</translation>
</message>
<message>
  <source>{name} cannot be brought into the image's coordinate system ({reason}); check both.</source>
  <translation>Impossible de reprojeter {name} dans le SCR de l'image ({reason}) ; vérifiez les deux.</translation>
</message>
<message>
  <source>Set VALUE_FIELD to the field of {name} that holds 0, 1 or a year; it has: {names}.</source>
  <translation>Indiquez dans VALUE_FIELD le champ de {name} qui contient 0, 1 ou une année ; champs disponibles : {names}.</translation>
</message>
<message>
  <source>Corrections that lie off the map, or have no polygon, are skipped: {count}. Check the layer.</source>
  <translation>Corrections ignorées, car hors de la carte ou sans polygone : {count}. Vérifiez la couche.</translation>
</message>
<message>
  <source>A correction in {name} has the value '{value}'; use 0 for open land, 1 for built-up, or the year of building.</source>
  <translation>Une correction de {name} a la valeur « {value} » ; utilisez 0 pour non bâti, 1 pour bâti, ou l'année de construction.</translation>
</message>
<message>
  <source>Reference points for a growth map have their own classes; leave BUILTUP_VALUES empty.</source>
  <translation>Les points de référence d'une carte de croissance ont leurs propres classes ; laissez BUILTUP_VALUES vide.</translation>
</message>
<message>
  <source>Nothing in {name} has a class; fill in the class field first.</source>
  <translation>Rien dans {name} n'a de classe ; remplissez d'abord le champ de classe.</translation>
</message>
<message>
  <source>{name}: features used: {used}; unlabelled or off the map: {skipped}. Label the rest for a narrower interval.</source>
  <translation>{name} : entités utilisées : {used} ; sans étiquette ou hors de la carte : {skipped}. Étiquetez les autres pour resserrer l'intervalle.</translation>
</message>
<message>
  <source>{used:,} of {count:,} features used</source>
  <translation>{used:,} entités utilisées sur {count:,}</translation>
</message>
<message>
  <source>labelled for {years}</source>
  <translation>étiquetés pour {years}</translation>
</message>
<message>
  <source>weighted by {count} strata</source>
  <translation>pondérés selon {count} strates</translation>
</message>
<message>
  <source>A stratum has under two labelled points, so some figures are undefined; label more points.</source>
  <translation>Une strate a moins de deux points étiquetés : certains chiffres sont donc indéfinis ; étiquetez davantage de points.</translation>
</message>
<message>
  <source>one year</source>
  <translation>une seule année</translation>
</message>
<message>
  <source>{name} is labelled for {known}, and cannot tell what was built-up in {asked}; draw new points from this map, or set YEAR if the map is of another year.</source>
  <translation>{name} est étiqueté pour {known}, et ne peut pas indiquer ce qui était bâti en {asked} ; tirez de nouveaux points de cette carte, ou définissez YEAR si la carte est d'une autre année.</translation>
</message>
<message>
  <source>Points of {name} have a map_class that is not this map's ({count}), so they were drawn from another map, and the estimates may be far off. Assess that map, or draw new points.</source>
  <translation>Des points de {name} ont un map_class qui n'est pas celui de cette carte ({count}) : ils viennent d'une autre carte, et les estimations peuvent être très fausses. Évaluez cette autre carte, ou tirez de nouveaux points.</translation>
</message>
<message>
  <source>{name} has the class '{value}'; use 2 for new, 1 for built before, 0 for not built, or a year.</source>
  <translation>{name} contient la classe « {value} » ; utilisez 2 pour nouveau, 1 pour déjà bâti, 0 pour non bâti, ou une année.</translation>
</message>
<message>
  <source>{name} has the class '{value}'; use 1 and 0, or set BUILTUP_VALUES.</source>
  <translation>{name} contient la classe « {value} » ; utilisez 1 et 0, ou définissez BUILTUP_VALUES.</translation>
</message>
<message>
  <source>{name} holds points that were added by hand, or drawn from different maps, so they have no common weights; remove those, and add points with 'Draw reference points'.</source>
  <translation>{name} contient des points ajoutés à la main, ou tirés de cartes différentes, qui n'ont donc pas de pondération commune ; retirez-les, et ajoutez des points avec « Tirer des points de référence ».</translation>
</message>
<message>
  <source>Features outside the map</source>
  <translation>Entités hors de la carte</translation>
</message>
<message>
  <source>Features without a point or polygon</source>
  <translation>Entités sans point ni polygone</translation>
</message>
<message>
  <source>Unlabelled features</source>
  <translation>Entités non étiquetées</translation>
</message>
<message>
  <source>The map is of {year}, and the points were labelled for {labelled}, so land that changed in between counts as error. Use data of the same years if you can.</source>
  <translation>La carte est de {year}, et les points ont été étiquetés pour {labelled} : ce qui a changé entre-temps compte donc comme erreur. Utilisez si possible des données des mêmes années.</translation>
</message>
<message>
  <source>{layer} has no field '{field}'; choose one of: {names}.</source>
  <translation>{layer} n'a pas de champ « {field} » ; choisissez parmi : {names}.</translation>
</message>
<message>
  <source>{path} holds several layers or none; save the one you mean on its own.</source>
  <translation>{path} contient plusieurs couches ou aucune ; enregistrez à part la couche voulue.</translation>
</message>
<message>
  <source>In {name}, a dot is read as a separator of thousands.</source>
  <translation>Dans {name}, le point est lu comme séparateur de milliers.</translation>
</message>
<message>
  <source>{name} holds {value}, which is not a whole number of people. If it has a separator of thousands, or is in thousands, write the full number without one.</source>
  <translation>{name} contient {value}, qui n'est pas un nombre entier d'habitants. S'il comporte un séparateur de milliers, ou s'il est exprimé en milliers, écrivez le nombre complet sans séparateur.</translation>
</message>
<message>
  <source>{name} has no usable point or polygon; lines and unreadable coordinates do not count.</source>
  <translation>{name} n'a aucun point ni polygone utilisable ; les lignes et les coordonnées illisibles ne comptent pas.</translation>
</message>
<message>
  <source>{name} has no features; add some, or clear its filter.</source>
  <translation>{name} n'a aucune entité ; ajoutez-en, ou effacez son filtre.</translation>
</message>
<message>
  <source>the surroundings</source>
  <translation>les alentours</translation>
</message>
<message>
  <source>{name} overlaps only cloud or no data; put the samples on valid pixels.</source>
  <translation>{name} ne recouvre que des nuages ou des pixels sans données ; placez les échantillons sur des pixels valides.</translation>
</message>
<message>
  <source>{name} does not overlap the image; check its coordinate system, or use features on the image.</source>
  <translation>{name} ne recouvre pas l'image ; vérifiez son SCR, ou utilisez des entités situées sur l'image.</translation>
</message>
<message>
  <source>Points that {name} has more than once: {count}. Each counts once, or once for each of its different labels; keep one row for each point.</source>
  <translation>Points présents plusieurs fois dans {name} : {count}. Chacun compte une fois, ou une fois par étiquette différente ; gardez une ligne par point.</translation>
</message>
<message>
  <source>{name} seems to have been drawn by the strata in its field '{field}', whose areas are unknown, so the estimates may be far off. Add the fields map_class, stratum and stratum_ha, and name the labels 'reference'; or draw new points.</source>
  <translation>{name} semble tiré selon les strates de son champ « {field} », dont les surfaces sont inconnues : les estimations peuvent donc être très fausses. Ajoutez les champs map_class, stratum et stratum_ha, et nommez les étiquettes « reference » ; ou tirez de nouveaux points.</translation>
</message>
<message>
  <source>{name} seems to have lost some of the fields map_class, stratum and stratum_ha, which give the points their weights, so the estimates may be far off. Use the file with all its fields.</source>
  <translation>{name} semble avoir perdu certains des champs map_class, stratum et stratum_ha, qui donnent leur poids aux points : les estimations peuvent donc être très fausses. Utilisez le fichier avec tous ses champs.</translation>
</message>
<message>
  <source>another program has changed the points</source>
  <translation>un autre programme a modifié les points</translation>
</message>
<message>
  <source>Points are labelled in a GeoPackage; save {name} as one.</source>
  <translation>Les points s'étiquettent dans un GeoPackage ; enregistrez {name} dans ce format.</translation>
</message>
<message>
  <source>{path} has no coordinates among its columns ({names}); name them x and y, or lon and lat.</source>
  <translation>{path} n'a pas de coordonnées parmi ses colonnes ({names}) ; nommez-les x et y, ou lon et lat.</translation>
</message>
<message>
  <source>{path} cannot be read as a table ({reason}); save it as CSV.</source>
  <translation>Impossible de lire {path} comme une table ({reason}) ; enregistrez-le en CSV.</translation>
</message>
<message>
  <source>{name} is not in UTF-8, and its code page is guessed to be {encoding}; if class names look wrong, save it as CSV UTF-8.</source>
  <translation>{name} n'est pas en UTF-8, et son encodage est supposé être {encoding} ; si les noms de classes s'affichent mal, enregistrez-le en CSV UTF-8.</translation>
</message>
<message>
  <source>Features of ignored classes</source>
  <translation>Entités des classes ignorées</translation>
</message>
<message>
  <source>{name} is past the limit of {limit:,} classes; use a raster of classes.</source>
  <translation>{name} dépasse la limite de {limit:,} classes ; utilisez un raster de classes.</translation>
</message>
<message>
  <source>{name} has no data where the map is; check that they overlap, and its no-data tag.</source>
  <translation>{name} n'a pas de données à l'emplacement de la carte ; vérifiez leur recouvrement, et sa valeur NoData.</translation>
</message>
<message>
  <source>Pixels outside the reference, unlabelled or ignored</source>
  <translation>Pixels hors de la référence, non étiquetés ou ignorés</translation>
</message>
<message>
  <source>Class values are given without the field that holds them; set CLASS_FIELD.</source>
  <translation>Des valeurs de classe sont indiquées sans le champ qui les contient ; définissez CLASS_FIELD.</translation>
</message>
<message>
  <source>built-up</source>
  <translation>bâti</translation>
</message>
<message>
  <source>outside the image</source>
  <translation>hors de l'image</translation>
</message>
<message>
  <source>without a point or polygon</source>
  <translation>sans point ni polygone</translation>
</message>
<message>
  <source>unlabelled</source>
  <translation>sans étiquette</translation>
</message>
<message>
  <source>ignored</source>
  <translation>dans des classes ignorées</translation>
</message>
<message>
  <source>{name}: features that are skipped: {reasons}.</source>
  <translation>{name} : entités écartées : {reasons}.</translation>
</message>
<message>
  <source>Check the layer.</source>
  <translation>Vérifiez la couche.</translation>
</message>
<message>
  <source>{name}: the class {codes} is taken to mean 'not labelled', and is left out; give it a code of 0 or more if it is a class.</source>
  <translation>{name} : la classe {codes} est comprise comme « non étiqueté », et exclue ; donnez-lui un code de 0 ou plus si c'est une vraie classe.</translation>
</message>
<message>
  <source>CLASS_FIELD is not set, so '{field}' of {name} is used. Check that this is right.</source>
  <translation>CLASS_FIELD n'est pas défini : le champ « {field} » de {name} est donc utilisé. Vérifiez que c'est exact.</translation>
</message>
<message>
  <source>{name} has classes in its field '{field}'; set CLASS_FIELD and BUILTUP_VALUES.</source>
  <translation>{name} a des classes dans son champ « {field} » ; définissez CLASS_FIELD et BUILTUP_VALUES.</translation>
</message>
<message>
  <source>Every feature of {name} is taken as built-up, though its field '{field}' has several classes; set CLASS_FIELD and BUILTUP_VALUES if that is wrong.</source>
  <translation>Toutes les entités de {name} sont considérées comme bâties, bien que son champ « {field} » ait plusieurs classes ; définissez CLASS_FIELD et BUILTUP_VALUES si c'est une erreur.</translation>
</message>
<message>
  <source>Only the class 1 of {name} is taken as built-up, and it has the classes {found}; set BUILTUP_VALUES if that is wrong.</source>
  <translation>Seule la classe 1 de {name} est considérée comme bâtie, parmi les classes {found} ; définissez BUILTUP_VALUES si c'est une erreur.</translation>
</message>
<message>
  <source>Nothing in {name} has a built-up value ({wanted}); set BUILTUP_VALUES to some of: {found}.</source>
  <translation>Rien dans {name} n'a de valeur de bâti ({wanted}) ; choisissez BUILTUP_VALUES parmi : {found}.</translation>
</message>
<message>
  <source>{name} has no class {wanted}; it has: {found}. Check the spelling.</source>
  <translation>{name} n'a pas de classe {wanted} ; classes présentes : {found}. Vérifiez l'orthographe.</translation>
</message>
<message>
  <source>{name}: taken as not built-up: {classes}. Check that this is right.</source>
  <translation>{name} : classes considérées comme non bâties : {classes}. Vérifiez que c'est exact.</translation>
</message>
<message>
  <source>{name} must have from 1 to {limit:,} towns.</source>
  <translation>{name} doit contenir de 1 à {limit:,} villes.</translation>
</message>
<message>
  <source>{name} has points; set RADIUS to how far around each to map.</source>
  <translation>{name} contient des points ; indiquez dans RADIUS la distance à cartographier autour de chacun.</translation>
</message>
<message>
  <source>These zones have several rows, which are joined into one, with its people counted once: {zones}. If they are different places, give each its own name.</source>
  <translation>Ces zones ont plusieurs lignes, réunies en une seule, dont les habitants sont comptés une fois : {zones}. S'il s'agit de lieux différents, donnez à chacun son propre nom.</translation>
</message>
<message>
  <source>These zones occur more than once, and each row counts with its own people: {zones}. If the rows are parts of one place, dissolve them.</source>
  <translation>Ces zones figurent plusieurs fois, et chaque ligne compte avec ses propres habitants : {zones}. Si les lignes sont des parties d'un même lieu, regroupez-les.</translation>
</message>
<message>
  <source>{name} has no polygon, and points or lines cannot be zones; give their outlines.</source>
  <translation>{name} n'a aucun polygone, et des points ou des lignes ne peuvent pas être des zones ; fournissez leurs contours.</translation>
</message>
<message>
  <source>Rows of {name} that have no polygon, such as points and lines, are left out: {count}. Check the layer.</source>
  <translation>Lignes de {name} exclues, car sans polygone, comme les points et les traits : {count}. Vérifiez la couche.</translation>
</message>
<message>
  <source>Mapped area</source>
  <translation>Surface cartographiée</translation>
</message>
<message>
  <source>Outline</source>
  <translation>Contour</translation>
</message>
<message>
  <source>QGIS cannot open {path}; check the file.</source>
  <translation>QGIS ne peut pas ouvrir {path} ; vérifiez le fichier.</translation>
</message>
<message>
  <source>Click around the wrong land, and right-click to finish.</source>
  <translation>Cliquez autour du terrain erroné, puis faites un clic droit pour terminer.</translation>
</message>
<message>
  <source>Apply the corrections</source>
  <translation>Appliquer les corrections</translation>
</message>
<message>
  <source>This land is</source>
  <translation>Ce terrain est</translation>
</message>
<message>
  <source>Study</source>
  <translation>Étude</translation>
</message>
<message>
  <source>Lost again</source>
  <translation>Bâti disparu</translation>
</message>
<message>
  <source>New land by zone</source>
  <translation>Nouveau bâti par zone</translation>
</message>
<message>
  <source>New built-up land</source>
  <translation>Nouveau bâti</translation>
</message>
<message>
  <source>The land in {year}</source>
  <translation>Le territoire en {year}</translation>
</message>
<message>
  <source>Label reference points</source>
  <translation>Étiqueter les points de référence</translation>
</message>
<message>
  <source>The maps are hidden while you label, so that they cannot influence your labels.</source>
  <translation>Les cartes sont masquées pendant l'étiquetage, pour ne pas vous influencer.</translation>
</message>
<message>
  <source>All the points are labelled. Press 'Update the study'.</source>
  <translation>Tous les points sont étiquetés. Cliquez sur « Mettre à jour l'étude ».</translation>
</message>
<message>
  <source>All the points are labelled. Press 'Assess accuracy'.</source>
  <translation>Tous les points sont étiquetés. Cliquez sur « Évaluer la précision ».</translation>
</message>
<message>
  <source>There are too few labels for an interval; label more points.</source>
  <translation>Il y a trop peu d'étiquettes pour un intervalle ; étiquetez davantage de points.</translation>
</message>
<message>
  <source>Points that are still needed to reach your target: about {count:,}.</source>
  <translation>Points encore nécessaires pour atteindre votre objectif : environ {count:,}.</translation>
</message>
<message>
  <source>Your target is reached.</source>
  <translation>Votre objectif est atteint.</translation>
</message>
<message>
  <source>The earlier points were moved to {folder}.</source>
  <translation>Les points précédents ont été déplacés dans {folder}.</translation>
</message>
<message>
  <source>The report is saved as {path}.</source>
  <translation>Le rapport est enregistré sous {path}.</translation>
</message>
<message>
  <source>A note on this point</source>
  <translation>Une note sur ce point</translation>
</message>
<message>
  <source>Other dates</source>
  <translation>Autres dates</translation>
</message>
<message>
  <source>Steps through the clear dates of each year. The keys Up and Down do it too.</source>
  <translation>Parcourt les dates dégagées de chaque année. Les touches Haut et Bas aussi.</translation>
</message>
<message>
  <source>Space</source>
  <translation>Espace</translation>
</message>
<message>
  <source>Back</source>
  <translation>Précédent</translation>
</message>
<message>
  <source>Next</source>
  <translation>Suivant</translation>
</message>
<message>
  <source>Estimate so far</source>
  <translation>Estimation provisoire</translation>
</message>
<message>
  <source>Add 100 points</source>
  <translation>Ajouter 100 points</translation>
</message>
<message>
  <source>Close the points</source>
  <translation>Fermer les points</translation>
</message>
<message>
  <source>Update the study</source>
  <translation>Mettre à jour l'étude</translation>
</message>
<message>
  <source>Closes the points, and puts their estimate into the study's report.</source>
  <translation>Ferme les points et inscrit leur estimation dans le rapport de l'étude.</translation>
</message>
<message>
  <source>Draw a new set of points</source>
  <translation>Tirer un nouveau jeu de points</translation>
</message>
<message>
  <source>The present points and their labels are moved to the folder 'earlier'.</source>
  <translation>Les points actuels et leurs étiquettes sont déplacés dans le dossier « earlier ».</translation>
</message>
<message>
  <source>Target:</source>
  <translation>Objectif :</translation>
</message>
<message>
  <source>The margin of error that you want, as a percentage of the estimated area.</source>
  <translation>La marge d'erreur souhaitée, en pourcentage de la surface estimée.</translation>
</message>
<message>
  <source>Point {number}</source>
  <translation>Point {number}</translation>
</message>
<message>
  <source>{count} of {total} labelled</source>
  <translation>Étiquetés : {count} sur {total}</translation>
</message>
<message>
  <source>Judge the outlined pixel. Plants are green, towns purple or grey, bare soil pink, and water dark.</source>
  <translation>Jugez le pixel encadré. La végétation est verte, la ville violette ou grise, le sol nu rose et l'eau sombre.</translation>
</message>
<message>
  <source>No clear image</source>
  <translation>Aucune image dégagée</translation>
</message>
<message>
  <source>NDVI: plants</source>
  <translation>NDVI : végétation</translation>
</message>
<message>
  <source>NDBI: built or bare</source>
  <translation>NDBI : bâti ou sol nu</translation>
</message>
<message>
  <source>New since the panel before</source>
  <translation>Nouveau depuis le panneau précédent</translation>
</message>
<message>
  <source>A panel for each year needs a raster of years; choose one, or the layout of one map.</source>
  <translation>Un panneau par année demande un raster d'années ; choisissez-en un, ou la mise en page à une carte.</translation>
</message>
<message>
  <source>The zones are not a whole layer in a file, so the project cannot keep them; save them first.</source>
  <translation>Les zones ne forment pas une couche entière dans un fichier : le projet ne peut donc pas les conserver ; enregistrez-les d'abord.</translation>
</message>
<message>
  <source>Start labelling</source>
  <translation>Commencer l'étiquetage</translation>
</message>
<message>
  <source>Label random points to get the area with a 95% interval. The points are saved beside the map. If they exist already, you continue where you stopped.</source>
  <translation>Étiquetez des points aléatoires pour obtenir la surface avec un intervalle à 95 %. Les points sont enregistrés à côté de la carte. S'ils existent déjà, vous reprenez là où vous en étiez.</translation>
</message>
<message>
  <source>Or any map, or raster of years</source>
  <translation>Ou une carte, ou un raster d'années</translation>
</message>
<message>
  <source>And the folder of its images</source>
  <translation>Et le dossier de ses images</translation>
</message>
<message>
  <source>Choose the folder of a city, or a map.</source>
  <translation>Choisissez le dossier d'une ville, ou une carte.</translation>
</message>
<message>
  <source>Draw or apply corrections</source>
  <translation>Dessiner ou appliquer des corrections</translation>
</message>
<message>
  <source>The study is being updated; wait until that is done.</source>
  <translation>L'étude est en cours de mise à jour ; attendez la fin.</translation>
</message>
<message>
  <source>The study is being updated.</source>
  <translation>L'étude est en cours de mise à jour.</translation>
</message>
<message>
  <source>Open the report</source>
  <translation>Ouvrir le rapport</translation>
</message>
<message>
  <source>Warnings: {count}</source>
  <translation>Avertissements : {count}</translation>
</message>
<message>
  <source>The study is updated.</source>
  <translation>L'étude est à jour.</translation>
</message>
<message>
  <source>YEAR is not used, as a raster of years is assessed by its new land. Give the map of one year.</source>
  <translation>YEAR n'est pas utilisé, car un raster d'années est évalué sur ses nouvelles surfaces. Donnez la carte d'une seule année.</translation>
</message>
<message>
  <source>The points are for {first} and {last}, and {name} does not record its year. It is taken to be of {year}, which it matches better; set YEAR if that is wrong.</source>
  <translation>Les points portent sur {first} et {last}, et {name} n'indique pas son année. L'année {year}, qui lui correspond mieux, est retenue ; définissez YEAR si c'est une erreur.</translation>
</message>
<message>
  <source>Reference pixels on no data</source>
  <translation>Pixels de référence hors des données</translation>
</message>
<message>
  <source>A class is missing from the map or from the reference, so some figures are undefined or say little. Use a reference with both classes.</source>
  <translation>Une classe manque dans la carte ou dans la référence : certains chiffres sont donc indéfinis ou peu parlants. Utilisez une référence qui a les deux classes.</translation>
</message>
<message>
  <source>{name} has no data under the reference, so the maps cannot be tested. Use one that covers the whole area.</source>
  <translation>{name} n'a pas de données sous la référence : les cartes ne peuvent donc pas être testées. Utilisez-en un qui couvre toute la zone.</translation>
</message>
<message>
  <source>pixels</source>
  <translation>pixels</translation>
</message>
<message>
  <source>Skipped</source>
  <translation>Éléments ignorés</translation>
</message>
<message>
  <source>Reason</source>
  <translation>Raison</translation>
</message>
<message>
  <source>Count</source>
  <translation>Nombre</translation>
</message>
<message>
  <source>Total</source>
  <translation>Total</translation>
</message>
<message>
  <source>Producer's</source>
  <translation>Préc. producteur</translation>
</message>
<message>
  <source>User's</source>
  <translation>Préc. utilisateur</translation>
</message>
<message>
  <source>Accuracy of the built-up land</source>
  <translation>Précision du bâti</translation>
</message>
<message>
  <source>Accuracy of the other land</source>
  <translation>Précision du non-bâti</translation>
</message>
<message>
  <source>Figure</source>
  <translation>Indicateur</translation>
</message>
<message>
  <source>Of the sample</source>
  <translation>Sur l'échantillon</translation>
</message>
<message>
  <source>Of the area</source>
  <translation>Sur la surface</translation>
</message>
<message>
  <source>Error matrix</source>
  <translation>Matrice de confusion</translation>
</message>
<message>
  <source>Map (rows) and reference (columns)</source>
  <translation>Carte (lignes) et référence (colonnes)</translation>
</message>
<message>
  <source>Reference pixels that both maps cover</source>
  <translation>Pixels de référence couverts par les deux cartes</translation>
</message>
<message>
  <source>Right only in {name}</source>
  <translation>Corrects seulement dans {name}</translation>
</message>
<message>
  <source>Chi-squared</source>
  <translation>Khi-deux</translation>
</message>
<message>
  <source>The better map, at the 5% level</source>
  <translation>La meilleure carte, au seuil de 5 %</translation>
</message>
<message>
  <source>neither</source>
  <translation>aucune</translation>
</message>
<message>
  <source>McNemar's test</source>
  <translation>Test de McNemar</translation>
</message>
<message>
  <source>Value</source>
  <translation>Valeur</translation>
</message>
<message>
  <source>Accuracy of a built-up map</source>
  <translation>Précision d'une carte du bâti</translation>
</message>
<message>
  <source>against {name}</source>
  <translation>par rapport à {name}</translation>
</message>
<message>
  <source>Mapped built-up area, {unit}</source>
  <translation>Surface bâtie cartographiée, {unit}</translation>
</message>
<message>
  <source>Overall accuracy, of the area</source>
  <translation>Précision globale, sur la surface</translation>
</message>
<message>
  <source>Reference pixels</source>
  <translation>Pixels de référence</translation>
</message>
<message>
  <source>The estimated area corrects the mapped one for the errors that the reference shows.</source>
  <translation>La surface estimée corrige la surface cartographiée des erreurs que révèle la référence.</translation>
</message>
<message>
  <source>Producer's accuracy is the share of the true class that the map found.</source>
  <translation>La précision du producteur est la part de la classe réelle que la carte a trouvée.</translation>
</message>
<message>
  <source>User's accuracy is the share of the mapped class that is right.</source>
  <translation>La précision de l'utilisateur est la part de la classe cartographiée qui est correcte.</translation>
</message>
<message>
  <source>Figures of the area weigh each point by the area that it stands for. Quote those, and not the sample's.</source>
  <translation>Les chiffres sur la surface pondèrent chaque point par la surface qu'il représente. Citez ceux-là, et non ceux de l'échantillon.</translation>
</message>
<message>
  <source>Accuracy</source>
  <translation>Précision</translation>
</message>
<message>
  <source>The map was assessed at {count} points of a stratified random sample. Areas and accuracies were estimated with the weights of the strata that the points were drawn from (Stehman 2014), with 95% intervals (Olofsson et al. 2014). A stratum in which no error was found counted, in the interval of an area, as if a tenth of a point were wrong.</source>
  <translation>La carte a été évaluée en {count} points d'un échantillon aléatoire stratifié. Les surfaces et les précisions ont été estimées avec les poids des strates dont les points sont issus (Stehman 2014), avec des intervalles à 95 % (Olofsson et al. 2014). Dans l'intervalle d'une surface, une strate sans erreur observée a compté comme si un dixième de point y était faux.</translation>
</message>
<message>
  <source>The map was assessed at {count} reference pixels. Areas and accuracies were estimated with each mapped class weighted by its area, with 95% intervals (Olofsson et al. 2014).</source>
  <translation>La carte a été évaluée sur {count} pixels de référence. Les surfaces et les précisions ont été estimées en pondérant chaque classe cartographiée par sa surface, avec des intervalles à 95 % (Olofsson et al. 2014).</translation>
</message>
<message>
  <source>There are two references; give either REFERENCE or REFERENCE_RASTER.</source>
  <translation>Il y a deux références ; fournissez soit REFERENCE, soit REFERENCE_RASTER.</translation>
</message>
<message>
  <source>There is no reference; give REFERENCE or REFERENCE_RASTER.</source>
  <translation>Il n'y a pas de référence ; fournissez REFERENCE ou REFERENCE_RASTER.</translation>
</message>
<message>
  <source>The intervals and tests hold only for a probability sample, such as the points of 'Draw reference points'.</source>
  <translation>Les intervalles et les tests ne valent que pour un échantillon probabiliste, comme les points de « Tirer des points de référence ».</translation>
</message>
<message>
  <source>Neighbouring pixels within a polygon or a raster are not independent, so the intervals are too narrow.</source>
  <translation>Les pixels voisins d'un polygone ou d'un raster ne sont pas indépendants : les intervalles sont donc trop étroits.</translation>
</message>
<message>
  <source>{name} holds no years, so it shows no growth to compare with {years}; make a raster of years with 'Measure urban growth', or assess the map of one year.</source>
  <translation>{name} ne contient pas d'années et ne montre donc aucune croissance à comparer avec {years} ; créez un raster d'années avec « Mesurer la croissance urbaine », ou évaluez la carte d'une seule année.</translation>
</message>
<message>
  <source>{name} covers {first:g} to {last:g}, so only {start:g} to {end:g} is assessed. Use data of the same years if you can.</source>
  <translation>{name} couvre {first:g} à {last:g} : seule la période {start:g} à {end:g} est donc évaluée. Utilisez si possible des données des mêmes années.</translation>
</message>
<message>
  <source>{name} is read from {start:g} to {end:g}, and the map is of {first:g} to {last:g}, so growth in the other years counts as a difference. Use data of the same years if you can.</source>
  <translation>{name} est lu de {start:g} à {end:g} et la carte va de {first:g} à {last:g} : la croissance des autres années compte donc comme une différence. Utilisez si possible des données des mêmes années.</translation>
</message>
<message>
  <source>{name} has no land that was never built-up, so the map's false alarms are not seen. If its no data means open land, make that 0.</source>
  <translation>{name} n'a aucun terrain jamais bâti : les fausses alertes de la carte ne se voient donc pas. Si l'absence de données y désigne le terrain non bâti, remplacez-la par 0.</translation>
</message>
<message>
  <source>{name} covers only {share:.0%} of the map, and all figures are of that part. Use one that covers the whole area.</source>
  <translation>{name} ne couvre que {share:.0%} de la carte, et tous les chiffres portent sur cette partie. Utilisez-en un qui couvre toute la zone.</translation>
</message>
<message>
  <source>{name} has the years {listed}, which cannot show the growth from {first:g} to {last:g}; use a raster of about those years.</source>
  <translation>{name} contient les années {listed}, qui ne peuvent pas montrer la croissance de {first:g} à {last:g} ; utilisez un raster d'années proches.</translation>
</message>
<message>
  <source>The image has no date, so it is taken to be of {year}, the points' last year. Check that this is right.</source>
  <translation>L'image n'a pas de date : elle est donc supposée être de {year}, dernière année des points. Vérifiez que c'est exact.</translation>
</message>
<message>
  <source>No scored reference pixel has one of the BARE_VALUES; check them.</source>
  <translation>Aucun pixel de référence évalué n'a l'une des valeurs de BARE_VALUES ; vérifiez-les.</translation>
</message>
<message>
  <source>{name} has no class field, so all of its features are built-up.</source>
  <translation>{name} n'a pas de champ de classe : toutes ses entités sont donc du bâti.</translation>
</message>
<message>
  <source>Reference pixels used for training or for a threshold</source>
  <translation>Pixels de référence utilisés pour l'entraînement ou pour un seuil</translation>
</message>
<message>
  <source>The accuracies are of the area: each point is weighted by the stratum that it was drawn from.</source>
  <translation>Les précisions portent sur la surface : chaque point est pondéré selon la strate dont il est issu.</translation>
</message>
<message>
  <source>These points do not carry their strata, so the accuracies are of the sample, and not of the area. Draw new points to assess the whole map.</source>
  <translation>Ces points n'indiquent pas leur strate : les précisions portent donc sur l'échantillon, et non sur la surface. Tirez de nouveaux points pour évaluer toute la carte.</translation>
</message>
<message>
  <source>The points are read for {year}.</source>
  <translation>Les points sont lus pour {year}.</translation>
</message>
<message>
  <source>No reference pixel is left to score, so the methods are not ranked; keep the reference apart from the samples.</source>
  <translation>Il ne reste aucun pixel de référence à évaluer : les méthodes ne sont donc pas classées ; séparez la référence des échantillons.</translation>
</message>
<message>
  <source>Share</source>
  <translation>Part</translation>
</message>
<message>
  <source>Areas</source>
  <translation>Surfaces</translation>
</message>
<message>
  <source>Overall</source>
  <translation>Préc. globale</translation>
</message>
<message>
  <source>p against the first</source>
  <translation>p face à la première</translation>
</message>
<message>
  <source>Bare land taken for town</source>
  <translation>Sol nu pris pour du bâti</translation>
</message>
<message>
  <source>Methods, ranked by F1</source>
  <translation>Méthodes, classées par F1</translation>
</message>
<message>
  <source>Comparison of built-up methods</source>
  <translation>Comparaison des méthodes de cartographie du bâti</translation>
</message>
<message>
  <source>Methods</source>
  <translation>Méthodes</translation>
</message>
<message>
  <source>Built-up share, least to most</source>
  <translation>Part du bâti, du minimum au maximum</translation>
</message>
<message>
  <source>Best F1: {name}</source>
  <translation>Meilleur F1 : {name}</translation>
</message>
<message>
  <source>How many methods call each pixel built-up. They can agree and be wrong, as on bare soil.</source>
  <translation>Nombre de méthodes qui classent chaque pixel comme bâti. Elles peuvent concorder et se tromper, comme sur le sol nu.</translation>
</message>
<message>
  <source>All are scored on the same {count:,} reference pixels. p is from McNemar's test: under 0.05, a method differs from the first in how many pixels it gets right.</source>
  <translation>Toutes sont évaluées sur les mêmes {count:,} pixels de référence. p provient du test de McNemar : en dessous de 0.05, une méthode diffère de la première par son nombre de pixels corrects.</translation>
</message>
<message>
  <source>Maps</source>
  <translation>Cartes</translation>
</message>
<message>
  <source>The map of each method.</source>
  <translation>La carte de chaque méthode.</translation>
</message>
<message>
  <source>Adapted from the paper</source>
  <translation>Adaptations par rapport à l'article</translation>
</message>
<message>
  <source>Our choices, where the paper is silent</source>
  <translation>Nos choix, là où l'article ne dit rien</translation>
</message>
<message>
  <source>Warnings</source>
  <translation>Avertissements</translation>
</message>
<message>
  <source>Methods that could not run</source>
  <translation>Méthodes qui n'ont pas pu être exécutées</translation>
</message>
<message>
  <source>These methods were compared: {titles}.</source>
  <translation>Ces méthodes ont été comparées : {titles}.</translation>
</message>
<message>
  <source>As in their papers, Zha and Xu use the product's raw counts.</source>
  <translation>Comme dans leurs articles, Zha et Xu utilisent les comptes numériques bruts du produit.</translation>
</message>
<message>
  <source>{method} is sharpened with the panchromatic band, and is compared at the centres of the image's pixels.</source>
  <translation>La méthode {method} est affinée avec la bande panchromatique, et comparée aux centres des pixels de l'image.</translation>
</message>
<message>
  <source>Beside the new land</source>
  <translation>À côté du nouveau bâti</translation>
</message>
<message>
  <source>Stratum</source>
  <translation>Strate</translation>
</message>
<message>
  <source>Area, {unit}</source>
  <translation>Surface, {unit}</translation>
</message>
<message>
  <source>Labelled points</source>
  <translation>Points étiquetés</translation>
</message>
<message>
  <source>The strata that the points were drawn from</source>
  <translation>Les strates dans lesquelles les points ont été tirés</translation>
</message>
<message>
  <source>Error matrix, in shares of the area</source>
  <translation>Matrice d'erreur, en parts de la surface</translation>
</message>
<message>
  <source>Class</source>
  <translation>Classe</translation>
</message>
<message>
  <source>Accuracy by area, with 95% intervals</source>
  <translation>Précision en surface, avec intervalles à 95 %</translation>
</message>
<message>
  <source>IGNORE_VALUES is not used with a reference of years. Make those values no data in it.</source>
  <translation>IGNORE_VALUES n'est pas utilisé avec une référence d'années. Mettez-y ces valeurs en absence de données.</translation>
</message>
<message>
  <source>Left out, as its age is unknown</source>
  <translation>Exclu, car son âge est inconnu</translation>
</message>
<message>
  <source>A raster of years is assessed by years, or by the classes 2 for new, 1 for built before and 0 for not built; leave BUILTUP_VALUES empty.</source>
  <translation>Un raster d'années s'évalue par années, ou par les classes 2 pour nouveau, 1 pour déjà bâti et 0 pour non bâti ; laissez BUILTUP_VALUES vide.</translation>
</message>
<message>
  <source>The points are for {first} to {last}, so only those years are assessed. Draw new points to assess the whole map.</source>
  <translation>Les points portent sur la période de {first} à {last} : seules ces années sont donc évaluées. Tirez de nouveaux points pour évaluer toute la carte.</translation>
</message>
<message>
  <source>No point outside the mapped new land was new, so the interval leaves out what the map missed; label more points.</source>
  <translation>Aucun point hors du nouveau bâti cartographié n'était nouveau : l'intervalle ne tient donc pas compte des omissions de la carte ; étiquetez davantage de points.</translation>
</message>
<message>
  <source>Accuracy of the new land against the rest</source>
  <translation>Précision du nouveau bâti par rapport au reste</translation>
</message>
<message>
  <source>Accuracy of urban growth</source>
  <translation>Précision de la croissance urbaine</translation>
</message>
<message>
  <source>Mapped new land, {unit}</source>
  <translation>Nouveau bâti cartographié, {unit}</translation>
</message>
<message>
  <source>The points were drawn from only {share:.0%} of this map, so the estimates are of that part alone. Draw new points to assess the whole map.</source>
  <translation>Les points n'ont été tirés que sur {share:.0%} de cette carte : les estimations ne portent donc que sur cette partie. Tirez de nouveaux points pour évaluer toute la carte.</translation>
</message>
<message>
  <source>The points were drawn from another map, whose strata were not kept; draw a new set.</source>
  <translation>Les points ont été tirés d'une autre carte, dont les strates n'ont pas été conservées ; tirez un nouveau jeu.</translation>
</message>
<message>
  <source>The points are for {labelled}, and the map is of {mapped}; draw a new set.</source>
  <translation>Les points portent sur {labelled}, et la carte sur {mapped} ; tirez un nouveau jeu.</translation>
</message>
<message>
  <source>The points were drawn from another outline, and stand for only {share:.0%} of this map; draw a new set.</source>
  <translation>Les points ont été tirés dans un autre contour et ne représentent que {share:.0%} de cette carte ; tirez un nouveau jeu.</translation>
</message>
<message>
  <source>{name} had labelled points, which are kept as {path}. To add points to a set, give it as POINTS.</source>
  <translation>{name} contenait des points étiquetés, conservés sous {path}. Pour ajouter des points à un jeu, fournissez-le dans POINTS.</translation>
</message>
<message>
  <source>{name} was not drawn from this map with these settings, so no points can be added to it; give the map that it was drawn from, or draw a new set.</source>
  <translation>{name} n'a pas été tiré de cette carte avec ces réglages : impossible donc d'y ajouter des points ; fournissez la carte dont il est issu, ou tirez un nouveau jeu.</translation>
</message>
<message>
  <source>The points are for {years}, and so are those that are added. Draw a new set for other years.</source>
  <translation>Les points portent sur {years}, comme ceux qui sont ajoutés. Tirez un nouveau jeu pour d'autres années.</translation>
</message>
<message>
  <source>Points: {builtup:,} on built-up land and {other:,} elsewhere.</source>
  <translation>Points : {builtup:,} sur le bâti et {other:,} ailleurs.</translation>
</message>
<message>
  <source>Points: {new:,} on new land, {beside:,} beside it, {old:,} on land built before and {other:,} elsewhere.</source>
  <translation>Points : {new:,} sur le nouveau bâti, {beside:,} à ses abords, {old:,} sur le bâti antérieur et {other:,} ailleurs.</translation>
</message>
<message>
  <source>The map has only {count:,} valid pixels, so each has a point. Check that this is the right map.</source>
  <translation>La carte n'a que {count:,} pixels valides : chacun reçoit donc un point. Vérifiez qu'il s'agit de la bonne carte.</translation>
</message>
<message>
  <source>One class has too few points to estimate its accuracy ({count}); raise COUNT, or set a minimum.</source>
  <translation>Une classe a trop peu de points pour estimer sa précision ({count}) ; augmentez COUNT, ou fixez un minimum.</translation>
</message>
<message>
  <source>Producer's accuracy, of the area</source>
  <translation>Précision du producteur, sur la surface</translation>
</message>
<message>
  <source>User's accuracy, of the area</source>
  <translation>Précision de l'utilisateur, sur la surface</translation>
</message>
<message>
  <source>Overall accuracy, of the sample</source>
  <translation>Précision globale, sur l'échantillon</translation>
</message>
<message>
  <source>Producer's accuracy, of the sample</source>
  <translation>Précision du producteur, sur l'échantillon</translation>
</message>
<message>
  <source>User's accuracy, of the sample</source>
  <translation>Précision de l'utilisateur, sur l'échantillon</translation>
</message>
<message>
  <source>F1, of the sample</source>
  <translation>F1, sur l'échantillon</translation>
</message>
<message>
  <source>IoU, of the sample</source>
  <translation>IoU, sur l'échantillon</translation>
</message>
<message>
  <source>Kappa, of the sample</source>
  <translation>Kappa, sur l'échantillon</translation>
</message>
<message>
  <source>Value, with its 95% interval</source>
  <translation>Valeur, avec son intervalle à 95 %</translation>
</message>
<message>
  <source>Output</source>
  <translation>Sortie</translation>
</message>
<message>
  <source>As mapped</source>
  <translation>Cartographiée</translation>
</message>
<message>
  <source>Estimated, 95% interval</source>
  <translation>Estimée, intervalle à 95 %</translation>
</message>
<message>
  <source>The cluster has no workers yet, so the batch waits; start some with 'dask worker'.</source>
  <translation>Le cluster n'a pas encore de workers : le lot est donc en attente ; lancez-en avec « dask worker ».</translation>
</message>
<message>
  <source>The cluster could not finish it ({reason}); run the batch again.</source>
  <translation>Le cluster n'a pas pu le terminer ({reason}) ; relancez le lot.</translation>
</message>
<message>
  <source>No Dask scheduler answers at {address} ({reason}); start one with 'dask scheduler', or leave SCHEDULER empty.</source>
  <translation>Aucun ordonnanceur Dask ne répond à {address} ({reason}) ; lancez-en un avec « dask scheduler », ou laissez SCHEDULER vide.</translation>
</message>
<message>
  <source>A worker lacks builtup {version} with GDAL (it reports {found}); install them on every machine.</source>
  <translation>Un worker n'a pas builtup {version} avec GDAL (il indique {found}) ; installez-les sur chaque machine.</translation>
</message>
<message>
  <source>A worker has {package} {found}, and this machine {own}; if jobs fail, install the same version on every machine.</source>
  <translation>Un worker a {package} {found}, et cette machine {own} ; si des tâches échouent, installez la même version sur chaque machine.</translation>
</message>
<message>
  <source>A batch writes only maps; run the method on a product for its other outputs.</source>
  <translation>Un traitement par lots n'écrit que des cartes ; exécutez la méthode sur un produit pour obtenir ses autres sorties.</translation>
</message>
<message>
  <source>mapped.</source>
  <translation>cartographié.</translation>
</message>
<message>
  <source>finished earlier.</source>
  <translation>déjà traité.</translation>
</message>
<message>
  <source>failed.</source>
  <translation>en échec.</translation>
</message>
<message>
  <source>Mapped: {mapped}. Finished earlier: {skipped}. Failed: {failed}. The areas and messages are in {table}.</source>
  <translation>Cartographiés : {mapped}. Déjà traités : {skipped}. En échec : {failed}. Les surfaces et les messages sont dans {table}.</translation>
</message>
<message>
  <source>Failed ({count}): {towns}. {text}</source>
  <translation>En échec ({count}) : {towns}. {text}</translation>
</message>
<message>
  <source>All towns have this warning. That of {name} is: {text}</source>
  <translation>Toutes les villes ont cet avertissement. Celui de {name} est : {text}</translation>
</message>
<message>
  <source>{count} towns ({towns}) have this warning. That of the first is: {text}</source>
  <translation>{count} villes ({towns}) ont cet avertissement. Celui de la première est : {text}</translation>
</message>
<message>
  <source>{low} to {high}</source>
  <translation>{low} à {high}</translation>
</message>
<message>
  <source>Failed, or no rate</source>
  <translation>Échec, ou pas de taux</translation>
</message>
<message>
  <source>{path} holds the study of one city; choose another folder.</source>
  <translation>{path} contient l'étude d'une seule ville ; choisissez un autre dossier.</translation>
</message>
<message>
  <source>towns: {count}</source>
  <translation>villes : {count}</translation>
</message>
<message>
  <source>Set YEARS, as all towns are compared in the same years.</source>
  <translation>Indiquez YEARS, car toutes les villes sont comparées aux mêmes années.</translation>
</message>
<message>
  <source>Towns that an earlier run finished: {count}.</source>
  <translation>Villes terminées par une exécution précédente : {count}.</translation>
</message>
<message>
  <source>It has no polygon, and no single point.</source>
  <translation>Elle n'a ni polygone ni point unique.</translation>
</message>
<message>
  <source>Towns compared</source>
  <translation>Comparaison de villes</translation>
</message>
<message>
  <source>Each town was mapped on its own; its report has the details.</source>
  <translation>Chaque ville a été cartographiée séparément ; son rapport donne les détails.</translation>
</message>
<message>
  <source>The figures are for the mapped area, so another outline gives other figures.</source>
  <translation>Les chiffres valent pour la zone cartographiée : un autre contour donne d'autres chiffres.</translation>
</message>
<message>
  <source>Built-up area, {unit}</source>
  <translation>Surface bâtie, {unit}</translation>
</message>
<message>
  <source>The towns in order of: {figure}.</source>
  <translation>Les villes classées par : {figure}.</translation>
</message>
<message>
  <source>All towns</source>
  <translation>Toutes les villes</translation>
</message>
<message>
  <source>Click a heading to sort by it, and a name for that town's report.</source>
  <translation>Cliquez sur un en-tête pour trier, et sur un nom pour ouvrir le rapport de la ville.</translation>
</message>
<message>
  <source>A town of under {least} ha is too small for a rate.</source>
  <translation>Une ville de moins de {least} ha est trop petite pour un taux.</translation>
</message>
<message>
  <source>Annual rate of the median town</source>
  <translation>Taux annuel de la ville médiane</translation>
</message>
<message>
  <source>{name} grew fastest, by {rate} a year.</source>
  <translation>{name} a connu la croissance la plus rapide, {rate} par an.</translation>
</message>
<message>
  <source>These are mapped figures, so small differences between towns may be errors of the maps.</source>
  <translation>Ce sont des chiffres cartographiés : de petits écarts entre villes peuvent venir des erreurs des cartes.</translation>
</message>
<message>
  <source>Where outlines overlap, the totals count that land twice.</source>
  <translation>Là où les contours se chevauchent, les totaux comptent ce terrain deux fois.</translation>
</message>
<message>
  <source>SDG 11.3.1 ratio</source>
  <translation>Ratio ODD 11.3.1</translation>
</message>
<message>
  <source>m² per person</source>
  <translation>m² par personne</translation>
</message>
<message>
  <source>The towns in their last year</source>
  <translation>Les villes à leur dernière année</translation>
</message>
<message>
  <source>Town</source>
  <translation>Ville</translation>
</message>
<message>
  <source>Land and people</source>
  <translation>Sol et population</translation>
</message>
<message>
  <source>In {count} of {total} towns the built-up land grew faster than the population.</source>
  <translation>Dans {count} villes sur {total}, le bâti a crû plus vite que la population.</translation>
</message>
<message>
  <source>Population growth per year</source>
  <translation>Croissance annuelle de la population</translation>
</message>
<message>
  <source>On the line, the density stayed the same. Towns above it spread out, and those below became denser.</source>
  <translation>Sur la ligne, la densité n'a pas changé. Les villes au-dessus se sont étalées, celles en dessous se sont densifiées.</translation>
</message>
<message>
  <source>The first {count} towns, each in a square of {km:g} km.</source>
  <translation>Les {count} premières villes, chacune dans un carré de {km:g} km.</translation>
</message>
<message>
  <source>{name} is left out: {reason}</source>
  <translation>L'image {name} est exclue : {reason}</translation>
</message>
<message>
  <source>{name} has no year within two of the study's, so it has no F1. Use data of the same years if you can.</source>
  <translation>{name} n'a aucune année à deux ans au plus de celles de l'étude, et n'a donc pas de F1. Utilisez si possible des données des mêmes années.</translation>
</message>
<message>
  <source>The map of {year:g} agrees poorly with that of {name}, with an F1 of {f1:.2f}. Either may be wrong: look at where they differ in the report, and label reference points.</source>
  <translation>La carte de {year:g} concorde mal avec celle de {name}, avec un F1 de {f1:.2f}. L'une ou l'autre peut être fausse : voyez dans le rapport où elles diffèrent, et étiquetez des points de référence.</translation>
</message>
<message>
  <source>{name} covers only {share:.0%} of the study, so its areas are too small. Use one that covers the whole area.</source>
  <translation>{name} ne couvre que {share:.0%} de l'étude : ses surfaces sont donc trop petites. Utilisez-en un qui couvre toute la zone.</translation>
</message>
<message>
  <source>Other map</source>
  <translation>Autre carte</translation>
</message>
<message>
  <source>Its year</source>
  <translation>Son année</translation>
</message>
<message>
  <source>Its area</source>
  <translation>Sa surface</translation>
</message>
<message>
  <source>Our year</source>
  <translation>Notre année</translation>
</message>
<message>
  <source>Our area</source>
  <translation>Notre surface</translation>
</message>
<message>
  <source>Built-up land in other maps, where both have data, {unit}</source>
  <translation>Bâti dans d'autres cartes, là où les deux ont des données, {unit}</translation>
</message>
<message>
  <source>Agreement with other maps</source>
  <translation>Concordance avec d'autres cartes</translation>
</message>
<message>
  <source>Agreement is not accuracy, as both maps have errors. F1 is 1 where two maps show the same built-up land, and 0 where they share none.</source>
  <translation>La concordance n'est pas la précision, car les deux cartes ont des erreurs. Le F1 vaut 1 quand deux cartes montrent le même bâti, et 0 quand elles n'en partagent aucun.</translation>
</message>
<message>
  <source>Other maps were brought onto our grid, and compared where both have data.</source>
  <translation>Les autres cartes ont été ramenées à notre grille, et comparées là où les deux ont des données.</translation>
</message>
<message>
  <source>Both</source>
  <translation>Les deux</translation>
</message>
<message>
  <source>Only this map</source>
  <translation>Cette carte seulement</translation>
</message>
<message>
  <source>Only {name}</source>
  <translation>{name} seulement</translation>
</message>
<message>
  <source>Built-up land in this map and in that of {name}.</source>
  <translation>Le bâti dans cette carte et dans celle de {name}.</translation>
</message>
<message>
  <source>Impact Observatory's land cover (Karra et al. 2021; CC BY 4.0) has pixels of 10 m. A pixel of ours is built-up in it if more than half is 'built area', which means settlement, as here.</source>
  <translation>L'occupation du sol d'Impact Observatory (Karra et al. 2021 ; CC BY 4.0) a des pixels de 10 m. Un de nos pixels y est bâti si plus de la moitié est « built area », c'est-à-dire un espace habité, comme ici.</translation>
</message>
<message>
  <source>{name} is not a result of Built-up Mapper; pass a map through 'Measure urban growth' or 'Threshold a score' first.</source>
  <translation>{name} n'est pas un résultat de Built-up Mapper ; passez d'abord la carte par « Mesurer la croissance urbaine » ou « Seuiller un score ».</translation>
</message>
<message>
  <source>{range}; mapped {mapped}</source>
  <translation>{range} ; cartographié {mapped}</translation>
</message>
<message>
  <source>Estimates from labelled points, with 95% intervals</source>
  <translation>Estimations d'après les points étiquetés, avec intervalles à 95 %</translation>
</message>
<message>
  <source>Urban growth, {first:g} to {last:g}</source>
  <translation>Croissance urbaine, de {first:g} à {last:g}</translation>
</message>
<message>
  <source>Built-up land</source>
  <translation>Zones bâties</translation>
</message>
<message>
  <source>Urban form</source>
  <translation>Forme urbaine</translation>
</message>
<message>
  <source>Image</source>
  <translation>Image</translation>
</message>
<message>
  <source>At least {count} of {total}</source>
  <translation>Au moins {count} sur {total}</translation>
</message>
<message>
  <source>{name} has no features, so it corrects nothing. Check the layer.</source>
  <translation>{name} n'a aucune entité et ne corrige donc rien. Vérifiez la couche.</translation>
</message>
<message>
  <source>{name} was given before, so it replaces its own round. Polygons of that round that no longer count: {count}. They are kept in the folder 'earlier'. Draw them again if you need them.</source>
  <translation>{name} a déjà été fourni et remplace donc sa propre série. Polygones de cette série qui ne comptent plus : {count}. Ils sont conservés dans le dossier « earlier ». Redessinez-les si vous en avez besoin.</translation>
</message>
<message>
  <source>Corrections that lie outside the mapped area are kept, but change nothing: {count}. Check the layer.</source>
  <translation>Les corrections situées hors de la zone cartographiée sont conservées, mais ne changent rien : {count}. Vérifiez la couche.</translation>
</message>
<message>
  <source>Corrections of all rounds that are applied: {count}.</source>
  <translation>Corrections appliquées, toutes séries confondues : {count}.</translation>
</message>
<message>
  <source>Built-up in all years</source>
  <translation>Bâti toutes les années</translation>
</message>
<message>
  <source>{name} was not made by 'Draw reference points'.</source>
  <translation>{name} n'a pas été créé par « Tirer des points de référence ».</translation>
</message>
<message>
  <source>The reference points have no labels yet.</source>
  <translation>Les points de référence n'ont pas encore d'étiquettes.</translation>
</message>
<message>
  <source>The report has no estimate from the labelled points. {reason}</source>
  <translation>Le rapport ne contient pas d'estimation issue des points étiquetés. {reason}</translation>
</message>
<message>
  <source>From {count} labelled points, the true new land is estimated at {area} ± {margin} ha, with 95% confidence.</source>
  <translation>D'après {count} points étiquetés, la surface réelle du nouveau bâti est estimée à {area} ± {margin} ha, avec une confiance de 95 %.</translation>
</message>
<message>
  <source>From {count} labelled points, the true built-up land is estimated at {area} ± {margin} ha, with 95% confidence.</source>
  <translation>D'après {count} points étiquetés, le bâti réel est estimé à {area} ± {margin} ha, avec une confiance de 95 %.</translation>
</message>
<message>
  <source>From the labelled points, the ratio is estimated at {ratio} ({range}). The figures below are as mapped.</source>
  <translation>D'après les points étiquetés, le ratio est estimé à {ratio} ({range}). Les chiffres ci-dessous sont ceux de la carte.</translation>
</message>
<message>
  <source>Estimated</source>
  <translation>Estimé</translation>
</message>
<message>
  <source>95% interval</source>
  <translation>Intervalle à 95 %</translation>
</message>
<message>
  <source>Estimates from labelled points</source>
  <translation>Estimations d'après les points étiquetés</translation>
</message>
<message>
  <source>Quote these estimates. The other figures of this report are as mapped, with the map's errors.</source>
  <translation>Citez ces estimations. Les autres chiffres de ce rapport sont ceux de la carte, avec ses erreurs.</translation>
</message>
<message>
  <source>Mapped and estimated figures</source>
  <translation>Chiffres cartographiés et estimés</translation>
</message>
<message>
  <source>The points were labelled by the user of the plugin, whose panel shows each year's images.</source>
  <translation>Les points ont été étiquetés par l'utilisateur de l'extension, dont le panneau montre les images de chaque année.</translation>
</message>
<message>
  <source>The rates are estimated from the ratio of the two areas. Populations count as exact.</source>
  <translation>Les taux sont estimés d'après le rapport des deux surfaces. Les populations sont tenues pour exactes.</translation>
</message>
<message>
  <source>The intervals hold the error of sampling, and not errors in the labels.</source>
  <translation>Les intervalles couvrent l'erreur d'échantillonnage, et non les erreurs des étiquettes.</translation>
</message>
<message>
  <source>New land, estimated from the points</source>
  <translation>Nouveau bâti, estimé d'après les points</translation>
</message>
<message>
  <source>Main figures</source>
  <translation>Chiffres principaux</translation>
</message>
<message>
  <source>{path} holds no result of 'Map a city and its growth'; choose its folder.</source>
  <translation>{path} ne contient aucun résultat de « Cartographier une ville et sa croissance » ; choisissez son dossier.</translation>
</message>
<message>
  <source>No image is from {year:g}; set YEARS to some of: {years}.</source>
  <translation>Aucune image ne date de {year:g} ; choisissez YEARS parmi : {years}.</translation>
</message>
<message>
  <source>{count} of the stored images end at the outline, so small areas and the land along the edge are mapped less well; use a new folder to fetch them with a margin.</source>
  <translation>{count} des images enregistrées s'arrêtent au contour : les petites zones et les bordures sont donc moins bien cartographiées ; utilisez un nouveau dossier pour les récupérer avec une marge.</translation>
</message>
<message>
  <source>Only BAEM uses DENSE_SAMPLES, so they have no effect here; leave them out.</source>
  <translation>Seul BAEM utilise DENSE_SAMPLES, qui sont donc sans effet ici ; retirez-les.</translation>
</message>
<message>
  <source>Give either an AREA or an EXTENT, and not both.</source>
  <translation>Fournissez soit AREA, soit EXTENT, mais pas les deux.</translation>
</message>
<message>
  <source>The parts of the outline lie apart, and are mapped as one city. For a study of each, use 'Map and compare many towns'.</source>
  <translation>Les parties du contour sont éloignées et sont cartographiées comme une seule ville. Pour une étude de chacune, utilisez 'Cartographier et comparer de nombreuses villes'.</translation>
</message>
<message>
  <source>MONTHS chooses among the scenes of a catalogue; all of your own images are used. Clear MONTHS, and give only the images that you want.</source>
  <translation>MONTHS choisit parmi les scènes d'un catalogue ; toutes vos propres images sont utilisées. Videz MONTHS et ne donnez que les images voulues.</translation>
</message>
<message>
  <source>The dates, sensor, units, bands and haze can be set only for your own images, and are not used. Clear those settings.</source>
  <translation>Les dates, le capteur, les unités, les bandes et la brume ne se règlent que pour vos propres images, et ne sont pas utilisés. Effacez ces réglages.</translation>
</message>
<message>
  <source>zones</source>
  <translation>zones</translation>
</message>
<message>
  <source>populations</source>
  <translation>populations</translation>
</message>
<message>
  <source>land cover</source>
  <translation>occupation du sol</translation>
</message>
<message>
  <source>other maps</source>
  <translation>autres cartes</translation>
</message>
<message>
  <source>samples</source>
  <translation>échantillons</translation>
</message>
<message>
  <source>The last run had inputs that this one is not given, so they are dropped: {names}. Give them again; next time, 'Update a study' keeps them.</source>
  <translation>La dernière exécution avait des entrées absentes de celle-ci, qui sont donc abandonnées : {names}. Fournissez-les de nouveau ; la prochaine fois, « Mettre à jour une étude » les conserve.</translation>
</message>
<message>
  <source>The study's images are no longer in {path}; run 'Map a city and its growth' again.</source>
  <translation>Les images de l'étude ne sont plus dans {path} ; relancez « Cartographier une ville et sa croissance ».</translation>
</message>
<message>
  <source>This study is from an earlier version, and has no record. Its outline, zones and populations are taken from its results. If it had samples or land cover, run 'Map a city and its growth' with them again.</source>
  <translation>Cette étude vient d'une version antérieure et n'a pas de registre. Son contour, ses zones et ses populations sont tirés de ses résultats. Si elle avait des échantillons ou une occupation du sol, relancez « Cartographier une ville et sa croissance » avec ceux-ci.</translation>
</message>
<message>
  <source>the outline</source>
  <translation>le contour</translation>
</message>
<message>
  <source>The shapes of the zones were not kept; run 'Map a city and its growth' with ZONES again.</source>
  <translation>Les formes des zones n'ont pas été conservées ; relancez « Cartographier une ville et sa croissance » avec ZONES.</translation>
</message>
<message>
  <source>In {year:g}, {area} ha were built-up, which is {share} of the land.</source>
  <translation>En {year:g}, {area} ha étaient bâtis, soit {share} du territoire.</translation>
</message>
<message>
  <source>This figure includes the errors of the map. Label reference points to get a confidence interval.</source>
  <translation>Ce chiffre inclut les erreurs de la carte. Étiquetez des points de référence pour obtenir un intervalle de confiance.</translation>
</message>
<message>
  <source>{name} in OTHER_MAPS has no year; put one in its name.</source>
  <translation>{name} dans OTHER_MAPS n'a pas d'année ; mettez-en une dans son nom.</translation>
</message>
<message>
  <source>{name} in OTHER_MAPS repeats a year; merge its tiles.</source>
  <translation>{name} dans OTHER_MAPS répète une année ; fusionnez ses tuiles.</translation>
</message>
<message>
  <source>An earlier run was stopped while it replaced the study; that is finished now.</source>
  <translation>Une exécution antérieure a été arrêtée pendant qu'elle remplaçait l'étude ; c'est maintenant terminé.</translation>
</message>
<message>
  <source>Results of an earlier run were moved to {folder}: {names}.</source>
  <translation>Les résultats d'une exécution précédente ont été déplacés dans {folder} : {names}.</translation>
</message>
<message>
  <source>These files were changed after the last run, so they were moved to {folder}, and not overwritten: {names}. Look there for your changes.</source>
  <translation>Ces fichiers ont été modifiés après la dernière exécution ; ils ont donc été déplacés dans {folder}, et non écrasés : {names}. Vous y trouverez vos modifications.</translation>
</message>
<message>
  <source>To go on with your own project, move it back into the study's folder under another name.</source>
  <translation>Pour continuer avec votre propre projet, remettez-le dans le dossier de l'étude sous un autre nom.</translation>
</message>
<message>
  <source>You have changed {path}, so it is kept as it is; delete it to get a new one.</source>
  <translation>Vous avez modifié {path} : il est donc conservé tel quel ; supprimez-le pour en obtenir un nouveau.</translation>
</message>
<message>
  <source>it is not a file of up to {size} MB</source>
  <translation>ce n'est pas un fichier d'au plus {size} Mo</translation>
</message>
<message>
  <source>it lacks {key}</source>
  <translation>il manque {key}</translation>
</message>
<message>
  <source>The study's record {path} is damaged ({reason}). Move it to another folder, and run 'Map a city and its growth' again.</source>
  <translation>Le fichier de suivi de l'étude {path} est endommagé ({reason}). Déplacez-le dans un autre dossier, et relancez « Cartographier une ville et sa croissance ».</translation>
</message>
<message>
  <source>{value} is of the wrong kind</source>
  <translation>{value} n'est pas du bon type</translation>
</message>
<message>
  <source>The study's input {path} is missing or damaged; put it back, or run 'Map a city and its growth' again.</source>
  <translation>L'entrée {path} de l'étude est absente ou endommagée ; remettez-la, ou relancez « Cartographier une ville et sa croissance ».</translation>
</message>
<message>
  <source>There is no second opinion, as {name}'s map cannot be had ({reason}).</source>
  <translation>Il n'y a pas de second avis, car la carte de {name} est indisponible ({reason}).</translation>
</message>
<message>
  <source>There is no second opinion, as the catalogue has no map of {name} for this place.</source>
  <translation>Il n'y a pas de second avis, car le catalogue n'a pas de carte de {name} pour ce lieu.</translation>
</message>
<message>
  <source>Set YEARS, such as 2000,2010,2020, or give your own images in IMAGES or FOLDER.</source>
  <translation>Renseignez YEARS, comme 2000,2010,2020, ou fournissez vos propres images dans IMAGES ou FOLDER.</translation>
</message>
<message>
  <source>Mapping the built-up land. Images: {count}.</source>
  <translation>Cartographie des zones bâties. Images : {count}.</translation>
</message>
<message>
  <source>Measuring the form of the city, and its heat.</source>
  <translation>Mesure de la forme de la ville et de sa chaleur.</translation>
</message>
<message>
  <source>The form of the city</source>
  <translation>La forme de la ville</translation>
</message>
<message>
  <source>Heat</source>
  <translation>Chaleur</translation>
</message>
<message>
  <source>The thermal bands could not be fetched. Run 'Map a city and its growth' again to fetch them.</source>
  <translation>Les bandes thermiques n'ont pas pu être téléchargées. Relancez « Cartographier une ville et sa croissance » pour les obtenir.</translation>
</message>
<message>
  <source>The images have no thermal band. Sentinel-2 and some Landsat products have none.</source>
  <translation>Les images n'ont pas de bande thermique. Sentinel-2 et certains produits Landsat n'en ont pas.</translation>
</message>
<message>
  <source>Writing the report.</source>
  <translation>Rédaction du rapport.</translation>
</message>
<message>
  <source>This section is left out: {reason}</source>
  <translation>Cette section est omise : {reason}</translation>
</message>
<message>
  <source>The study's image {path} is missing; put it back, or run 'Map a city and its growth' with the images where they are now.</source>
  <translation>L'image {path} de l'étude est absente ; remettez-la, ou lancez « Cartographier une ville et sa croissance » avec les images à leur emplacement actuel.</translation>
</message>
<message>
  <source>Give from 1 to {limit:,} images, in IMAGES or as a FOLDER.</source>
  <translation>Fournissez de 1 à {limit:,} images, dans IMAGES ou dans un dossier (FOLDER).</translation>
</message>
<message>
  <source>{first} and {count} more images</source>
  <translation>{first} et {count} autres images</translation>
</message>
<message>
  <source>Several images cannot be sharpened together; prepare each one first.</source>
  <translation>Plusieurs images ne peuvent pas être affinées ensemble ; préparez d'abord chacune d'elles.</translation>
</message>
<message>
  <source>The result is on the grid of {name}, whose pixels are nearest to 30 m.</source>
  <translation>Le résultat suit la grille de {name}, dont les pixels sont les plus proches de 30 m.</translation>
</message>
<message>
  <source>{name} misses the area, and is skipped.</source>
  <translation>L'image {name} est hors de la zone, et ignorée.</translation>
</message>
<message>
  <source>{name} is given twice, and counts once.</source>
  <translation>L'image {name} est fournie deux fois, et ne compte qu'une fois.</translation>
</message>
<message>
  <source>The {role} band is left out, as {name} does not have it.</source>
  <translation>La bande {role} est exclue, car {name} ne l'a pas.</translation>
</message>
<message>
  <source>There is nothing to map, as every pixel is cloud; use another date, or turn off MASK_CLOUDS.</source>
  <translation>Il n'y a rien à cartographier, car tous les pixels sont nuageux ; changez de date, ou désactivez MASK_CLOUDS.</translation>
</message>
<message>
  <source>{share:.1%} of {name} lies off the image or on its no-data pixels, and is not in the result; combine neighbouring scenes to cover it.</source>
  <translation>{share:.1%} de {name} se trouve hors de l'image ou sur ses pixels sans données, et ne figure pas dans le résultat ; combinez des scènes voisines pour couvrir cette partie.</translation>
</message>
<message>
  <source>Cloud and shadow hide {share:.1%} of the image, which is left out as no data. Add a clearer date if you can.</source>
  <translation>Les nuages et leurs ombres cachent {share:.1%} de l'image ; cette partie est laissée sans données. Ajoutez si possible une date plus dégagée.</translation>
</message>
<message>
  <source>{name} is not an option here; the options are {names}.</source>
  <translation>{name} n'est pas une option ici ; les options sont {names}.</translation>
</message>
<message>
  <source>There is more than 1 ha of built-up land per person in: {zones}. Check that the populations in {source} are not in thousands, or averaged to larger cells.</source>
  <translation>Il y a plus de 1 ha de bâti par habitant dans : {zones}. Vérifiez que les populations de {source} ne sont pas en milliers, ni moyennées sur des cellules plus grandes.</translation>
</message>
<message>
  <source>There are only {area:.2g} m² of built-up land per person, less than in the densest cities. Check {source} for too many people: a resampled grid, a fill value, or the people of a larger area.</source>
  <translation>Il n'y a que {area:.2g} m² de bâti par habitant, moins que dans les villes les plus denses. Vérifiez si {source} compte trop d'habitants : grille rééchantillonnée, valeur de remplissage ou population d'une zone plus vaste.</translation>
</message>
<message>
  <source>{source} has no built-up land. Unless there was no town yet, check its legend, or the images.</source>
  <translation>{source} n'a aucun bâti. À moins que la ville n'ait pas encore existé, vérifiez sa légende ou les images.</translation>
</message>
<message>
  <source>{source} has only {share:.0%} of the built-up land of the map before it. Towns do not vanish, so check its legend and its year.</source>
  <translation>{source} n'a que {share:.0%} du bâti de la carte précédente. Les villes ne disparaissent pas : vérifiez sa légende et son année.</translation>
</message>
<message>
  <source>Few towns grow by more than 10% a year, so the maps may differ in season or quality; check the new land.</source>
  <translation>Peu de villes croissent de plus de 10 % par an : les cartes diffèrent peut-être par la saison ou la qualité ; vérifiez le nouveau bâti.</translation>
</message>
<message>
  <source>{source} is read as {low:.0f} to {high:.0f} °C, which land seldom has. Check its units, such as Fahrenheit, its no-data value and its clouds.</source>
  <translation>{source} est lu de {low:.0f} à {high:.0f} °C, ce qui est rare au sol. Vérifiez ses unités, comme le Fahrenheit, sa valeur NoData et ses nuages.</translation>
</message>
<message>
  <source>A heat island of {kelvin:.0f} K is very unlikely. Check {source} for cloud and fill values.</source>
  <translation>Un îlot de chaleur de {kelvin:.0f} K est très improbable. Cherchez des nuages et des valeurs de remplissage dans {source}.</translation>
</message>
<message>
  <source>{source} gives {people:,.0f} people per hectare, which is too many people for any city. Check its units and its no-data value.</source>
  <translation>{source} donne {people:,.0f} habitants par hectare, ce qui est trop pour toute ville. Vérifiez ses unités et sa valeur NoData.</translation>
</message>
<message>
  <source>&lt;save the features used of {name} to a file, and give it here&gt;</source>
  <translation>&lt;enregistrez dans un fichier les entités utilisées de {name}, et indiquez-le ici&gt;</translation>
</message>
<message>
  <source>The pixels differ greatly in size across the image, so its edges may be mapped wrongly; map it in parts with AREA, or reproject it.</source>
  <translation>La taille des pixels varie beaucoup dans l'image : ses bords peuvent donc être mal cartographiés ; traitez-la par parties avec AREA, ou reprojetez-la.</translation>
</message>
<message>
  <source>Clouds are not masked, because cloud masking is turned off.</source>
  <translation>Les nuages ne sont pas masqués, car le masquage est désactivé.</translation>
</message>
<message>
  <source>a score, in band {number}</source>
  <translation>un score, dans la bande {number}</translation>
</message>
<message>
  <source>The image has no panchromatic band, so it is not sharpened; ETM+ and OLI have one at Level-1. Use such a product, or turn sharpening off.</source>
  <translation>L'image n'a pas de bande panchromatique : elle n'est donc pas affinée ; ETM+ et OLI en ont une au niveau 1. Utilisez un tel produit ou désactivez l'affinage.</translation>
</message>
<message>
  <source>The values are neither reflectance nor 8-bit TM counts, so the rules may not fit them; set the units (UNITS), or use the original product.</source>
  <translation>Les valeurs ne sont ni des réflectances ni des comptes numériques TM sur 8 bits : les règles risquent donc de ne pas leur convenir ; définissez les unités (UNITS), ou utilisez le produit d'origine.</translation>
</message>
<message>
  <source>The bands are sharpened onto the grid of the panchromatic band.</source>
  <translation>Les bandes sont affinées sur la grille de la bande panchromatique.</translation>
</message>
<message>
  <source>Dark-object subtraction is skipped, as a Level-2 image is corrected for the atmosphere already. Turn it off.</source>
  <translation>La soustraction d'objet sombre n'est pas appliquée, car une image de niveau 2 est déjà corrigée des effets atmosphériques. Désactivez cette option.</translation>
</message>
<message>
  <source>Dark-object subtraction takes off: {listing}.</source>
  <translation>La soustraction d'objet sombre retire : {listing}.</translation>
</message>
<message>
  <source>No built-up sample of {name} overlaps valid pixels; move some onto a part of the image that has data and no cloud.</source>
  <translation>Aucun échantillon de bâti de {name} ne recouvre de pixels valides ; déplacez-en sur une partie de l'image avec des données et sans nuages.</translation>
</message>
<message>
  <source>Sample pixels that lie on cloud or no data, and are skipped: {count:,}.</source>
  <translation>Pixels d'échantillon sous les nuages ou sans données, ignorés : {count:,}.</translation>
</message>
<message>
  <source>{year} has too little clear imagery, and borrows {dates}; land built in between may get the wrong year. Allow more months or more cloud, or choose another year.</source>
  <translation>L'année {year} manque d'images dégagées, et emprunte {dates} ; ce qui a été bâti entre-temps peut recevoir une année erronée. Autorisez plus de mois ou de nuages, ou choisissez une autre année.</translation>
</message>
<message>
  <source>The images of {year} show only {share:.0%} of the area. Allow more months or more cloud, or choose another year.</source>
  <translation>Les images de {year} ne montrent que {share:.0%} de la zone. Autorisez plus de mois ou de nuages, ou choisissez une autre année.</translation>
</message>
<message>
  <source>it is cloudy over the area</source>
  <translation>elle est nuageuse sur la zone</translation>
</message>
<message>
  <source>Tier 2, whose position is less exact</source>
  <translation>Tier 2, dont la géolocalisation est moins précise</translation>
</message>
<message>
  <source>Landsat 7 with gaps</source>
  <translation>Landsat 7 avec des lacunes</translation>
</message>
<message>
  <source>a low sun</source>
  <translation>un soleil bas</translation>
</message>
<message>
  <source>it is among the clearest of its season</source>
  <translation>elle est parmi les plus dégagées de sa saison</translation>
</message>
<message>
  <source>it is borrowed for {year}</source>
  <translation>elle est empruntée pour {year}</translation>
</message>
<message>
  <source>it is another edition of a scene in this list</source>
  <translation>c'est une autre version d'une scène de cette liste</translation>
</message>
<message>
  <source>others are as clear, or better spread</source>
  <translation>d'autres sont aussi dégagées, ou mieux réparties</translation>
</message>
<message>
  <source>it is from another month</source>
  <translation>elle est d'un autre mois</translation>
</message>
<message>
  <source>the scene has more cloud than MAX_CLOUD</source>
  <translation>la couverture nuageuse de la scène dépasse MAX_CLOUD</translation>
</message>
<message>
  <source>it was taken at night</source>
  <translation>elle a été prise de nuit</translation>
</message>
<message>
  <source>The values do not show whether they hold the 1,000 offset, so the catalogue is followed. Look at the image before you use it.</source>
  <translation>Les valeurs ne montrent pas si elles contiennent le décalage de 1 000 : le catalogue fait donc foi. Regardez l'image avant de l'utiliser.</translation>
</message>
<message>
  <source>the catalogue</source>
  <translation>le catalogue</translation>
</message>
<message>
  <source>Scenes found for {year}: {count}.</source>
  <translation>Scènes trouvées pour {year} : {count}.</translation>
</message>
<message>
  <source>Scenes that are in the folder already: {count}.</source>
  <translation>Scènes déjà présentes dans le dossier : {count}.</translation>
</message>
<message>
  <source>The {name} scenes for {period} cannot be fetched ({reasons}); check the connection and CATALOGUE, or try later.</source>
  <translation>Les scènes {name} de {period} ne peuvent pas être téléchargées ({reasons}) ; vérifiez la connexion et CATALOGUE, ou réessayez plus tard.</translation>
</message>
<message>
  <source>The catalogue has no {name} scene of the area for {period}; choose other dates, or raise MAX_CLOUD.</source>
  <translation>Le catalogue n'a aucune scène {name} de la zone pour {period} ; choisissez d'autres dates, ou augmentez MAX_CLOUD.</translation>
</message>
<message>
  <source>No {name} scene for {period} can be used ({reasons}); choose other dates or settings, or try later.</source>
  <translation>Aucune scène {name} n'est utilisable pour {period} ({reasons}) ; choisissez d'autres dates ou réglages, ou réessayez plus tard.</translation>
</message>
<message>
  <source>Looking at the clouds over the area.</source>
  <translation>Examen des nuages sur la zone.</translation>
</message>
<message>
  <source>Scenes to fetch: {count}, about {size:,.1f} MB.</source>
  <translation>Scènes à récupérer : {count}, environ {size:,.1f} Mo.</translation>
</message>
<message>
  <source>it has no clear pixel in the area</source>
  <translation>elle n'a aucun pixel dégagé dans la zone</translation>
</message>
<message>
  <source>{name}: {share:.0%} of the area is clear.</source>
  <translation>{name} : zone dégagée à {share:.0%}.</translation>
</message>
<message>
  <source>YEARS holds {year:g}; images are fetched for whole years.</source>
  <translation>YEARS contient {year:g} ; les images sont récupérées par années entières.</translation>
</message>
<message>
  <source>START is after END; swap them.</source>
  <translation>START est postérieur à END ; inversez-les.</translation>
</message>
<message>
  <source>{name}: the thermal band is left out ({reason}); run this again later to fetch it.</source>
  <translation>{name} : la bande thermique est omise ({reason}) ; relancez plus tard pour la télécharger.</translation>
</message>
<message>
  <source>it cannot be read: {reason}</source>
  <translation>elle est illisible : {reason}</translation>
</message>
<message>
  <source>One scene after another cannot be read ({reason}); check the connection and CATALOGUE, and run this again, which keeps what is finished.</source>
  <translation>Plusieurs scènes de suite sont illisibles ({reason}) ; vérifiez la connexion et CATALOGUE, puis relancez : ce qui est terminé est conservé.</translation>
</message>
<message>
  <source>There is no town here: no square kilometre is at least a quarter built-up.</source>
  <translation>Il n'y a pas de ville ici : aucun kilomètre carré n'est bâti au moins au quart.</translation>
</message>
<message>
  <source>{name} is the map of one year; make a raster of years with 'Measure urban growth'.</source>
  <translation>{name} est la carte d'une seule année ; créez un raster d'années avec « Mesurer la croissance urbaine ».</translation>
</message>
<message>
  <source>The form of a city has a limit of {pixels:,} pixels, and of {total:,} summed over all years; clip the map to the city, or set fewer YEARS.</source>
  <translation>La mesure de la forme urbaine est limitée à {pixels:,} pixels, et à {total:,} au total sur toutes les années ; découpez la carte autour de la ville, ou indiquez moins d'années dans YEARS.</translation>
</message>
<message>
  <source>{name} has no coordinate system, and urban form is measured in metres; assign one.</source>
  <translation>{name} n'a pas de SCR, or la forme urbaine se mesure en mètres ; assignez-en un.</translation>
</message>
<message>
  <source>Pixels of {size:.3g} m do not suit urban form, which is measured within a radius of 564 m; resample the map to 30 m.</source>
  <translation>Des pixels de {size:.3g} m ne conviennent pas à la forme urbaine, mesurée dans un rayon de 564 m ; rééchantillonnez la carte à 30 m.</translation>
</message>
<message>
  <source>The pixels are over 100 m wide, so the extent has no fringe of open space, and is too small. Use finer pixels if you can.</source>
  <translation>Les pixels font plus de 100 m de large : la tache urbaine n'a donc pas de frange d'espaces ouverts, et elle est trop petite. Utilisez si possible des pixels plus fins.</translation>
</message>
<message>
  <source>People per ha</source>
  <translation>Habitants par ha</translation>
</message>
<message>
  <source>The urban extent</source>
  <translation>La tache urbaine</translation>
</message>
<message>
  <source>Kinds of growth, ha</source>
  <translation>Types de croissance, ha</translation>
</message>
<message>
  <source>Period</source>
  <translation>Période</translation>
</message>
<message>
  <source>Kinds of growth by zone, ha</source>
  <translation>Types de croissance par zone, ha</translation>
</message>
<message>
  <source>Zone</source>
  <translation>Zone</translation>
</message>
<message>
  <source>Infill lies inside the earlier urban extent, extension is joined to it, and leapfrog is apart from it but in the later extent. Inclusion is older built-up land that the city has taken in.</source>
  <translation>Le comblement se situe dans la tache urbaine antérieure, l'extension lui est contiguë, et le saute-mouton en est détaché mais appartient à la tache ultérieure. L'inclusion est du bâti plus ancien que la ville a absorbé.</translation>
</message>
<message>
  <source>Saturation is the built-up share of the extent, and openness is the open share of the land around its buildings. Proximity and cohesion are 1 for a round city, and less for a long or scattered one. Entropy is near 1 where the land is built on evenly at all distances from the centre.</source>
  <translation>La saturation est la part bâtie de la tache urbaine, et l'ouverture la part non bâtie des terrains autour de ses bâtiments. La proximité et la cohésion valent 1 pour une ville ronde, et moins pour une ville allongée ou dispersée. L'entropie est proche de 1 quand le bâti est réparti uniformément à toutes les distances du centre.</translation>
</message>
<message>
  <source>The kinds of growth in each period.</source>
  <translation>Les types de croissance pour chaque période.</translation>
</message>
<message>
  <source>Distance from the centre, km</source>
  <translation>Distance au centre, km</translation>
</message>
<message>
  <source>Built-up, %</source>
  <translation>Bâti, %</translation>
</message>
<message>
  <source>Built-up density around the centre.</source>
  <translation>Densité du bâti autour du centre.</translation>
</message>
<message>
  <source>New land by direction from the centre.</source>
  <translation>Nouveau bâti par direction depuis le centre.</translation>
</message>
<message>
  <source>The urban extent and the kinds of growth follow the Atlas of Urban Expansion (Angel et al. 2016), as far as its rules could be inferred from other implementations. The extent consists of built-up pixels with at least a quarter of the land within 564 m built-up, the open land within 100 m of them, enclosed patches under 200 ha, and clusters that are linked by buffers of a quarter of each cluster's area.</source>
  <translation>La tache urbaine et les types de croissance suivent l'Atlas of Urban Expansion (Angel et al. 2016), dans la mesure où ses règles ont pu être déduites d'autres implémentations. La tache urbaine comprend les pixels bâtis dont le voisinage de 564 m est bâti au moins au quart, les espaces ouverts situés à moins de 100 m de ceux-ci, les enclaves de moins de 200 ha, et les agrégats reliés par des zones tampons d'un quart de leur surface.</translation>
</message>
<message>
  <source>Shannon's entropy (Yeh and Li 2001) is computed from {count} rings of {width:g} m around the given centre.</source>
  <translation>L'entropie de Shannon (Yeh and Li 2001) est calculée sur {count} anneaux de {width:g} m autour du centre indiqué.</translation>
</message>
<message>
  <source>Shannon's entropy (Yeh and Li 2001) is computed from {count} rings of {width:g} m around the middle of the earliest extent.</source>
  <translation>L'entropie de Shannon (Yeh and Li 2001) est calculée sur {count} anneaux de {width:g} m autour du milieu de la tache urbaine la plus ancienne.</translation>
</message>
<message>
  <source>In the urban form, water counts as open space, so a town on a coast or a lake seems more open.</source>
  <translation>Dans la forme urbaine, l'eau compte comme espace ouvert : une ville au bord de la mer ou d'un lac paraît donc plus ouverte.</translation>
</message>
<message>
  <source>The city's extent, with the open space in it, is {extent} ha, of which {share} is built-up.</source>
  <translation>La tache urbaine, espaces ouverts compris, couvre {extent} ha, bâtis à {share}.</translation>
</message>
<message>
  <source>Of the new land in it, {infill:.0%} is infill, {extension:.0%} extension and {leapfrog:.0%} leapfrog.</source>
  <translation>Le nouveau bâti s'y répartit en {infill:.0%} de comblement, {extension:.0%} d'extension et {leapfrog:.0%} de saute-mouton.</translation>
</message>
<message>
  <source>These figures are computed from the map, so they include its errors.</source>
  <translation>Ces chiffres sont calculés d'après la carte, et incluent donc ses erreurs.</translation>
</message>
<message>
  <source>The city runs off the map, so its extent is cut, and the figures of its form describe only a part of it; map a larger area.</source>
  <translation>La ville déborde de la carte : sa tache urbaine est donc tronquée, et les indicateurs de forme n'en décrivent qu'une partie ; cartographiez une zone plus grande.</translation>
</message>
<message>
  <source>There is no town yet in {years}, so all the land that was built since then counts as leapfrog. Start with a later year.</source>
  <translation>Il n'y a pas encore de ville en {years} : tout ce qui a été bâti depuis compte donc comme saute-mouton. Commencez par une année plus tardive.</translation>
</message>
<message>
  <source>Much built-up land lies outside the urban extent in: {zones}. If the population includes its people, the density of the extent is too high. Use the people of the town alone.</source>
  <translation>Beaucoup de bâti se trouve hors de la tache urbaine dans : {zones}. Si la population inclut ses habitants, la densité de la tache urbaine est trop élevée. Utilisez la seule population de la ville.</translation>
</message>
<message>
  <source>CENTRE must be one point on the map; check its position and its coordinate system.</source>
  <translation>CENTRE doit être un seul point situé sur la carte ; vérifiez sa position et son SCR.</translation>
</message>
<message>
  <source>The layer of zones needs the zones; set ZONES.</source>
  <translation>La couche des zones demande des zones ; définissez ZONES.</translation>
</message>
<message>
  <source>No data</source>
  <translation>Sans données</translation>
</message>
<message>
  <source>{low} to {high} {unit} new</source>
  <translation>{low} à {high} {unit} de nouveau bâti</translation>
</message>
<message>
  <source>Made open land</source>
  <translation>Passé en non bâti</translation>
</message>
<message>
  <source>Made built-up</source>
  <translation>Passé en bâti</translation>
</message>
<message>
  <source>Given another year</source>
  <translation>Année modifiée</translation>
</message>
<message>
  <source>Corrections by hand</source>
  <translation>Corrections manuelles</translation>
</message>
<message>
  <source>Change</source>
  <translation>Modification</translation>
</message>
<message>
  <source>{name} does not record its year, so correct it with 0 and 1 only.</source>
  <translation>{name} n'indique pas son année : ne corrigez donc qu'avec 0 et 1.</translation>
</message>
<message>
  <source>Pixels inside the corrections that have no data, and are not changed: {count:,}. Correct them in a map that covers them.</source>
  <translation>Pixels sans données dans les corrections, laissés tels quels : {count:,}. Corrigez-les dans une carte qui les couvre.</translation>
</message>
<message>
  <source>{name} holds '{value}', and no date can be read from it; write it as YYYY-MM-DD.</source>
  <translation>{name} contient « {value} », où aucune date n'est lisible ; écrivez-la au format AAAA-MM-JJ.</translation>
</message>
<message>
  <source>{name} does not record its date; set DATES.</source>
  <translation>{name} n'indique pas sa date ; définissez DATES.</translation>
</message>
<message>
  <source>{name} is dated {year} by its name.</source>
  <translation>D'après son nom, {name} date de {year}.</translation>
</message>
<message>
  <source>The folder's images are taken in the order of their names: {listing}; check DATES.</source>
  <translation>Les images du dossier sont prises dans l'ordre de leurs noms : {listing} ; vérifiez DATES.</translation>
</message>
<message>
  <source>Growth needs clear images of at least two years; add some, or check DATES.</source>
  <translation>La croissance demande des images dégagées d'au moins deux années ; ajoutez-en, ou vérifiez DATES.</translation>
</message>
<message>
  <source>The clear images are from {first:g} to {last:g}, and cannot show {year:g}; change YEARS.</source>
  <translation>Les images dégagées vont de {first:g} à {last:g}, et ne peuvent pas montrer {year:g} ; modifiez YEARS.</translation>
</message>
<message>
  <source>No image is from {year:g}, so its map shows what was built by {earlier:g}. Choose years that have data of their own.</source>
  <translation>Aucune image ne date de {year:g} : sa carte montre donc ce qui était bâti en {earlier:g}. Choisissez des années qui ont leurs propres données.</translation>
</message>
<message>
  <source>{name} holds only one year, so it shows no growth; add a map.</source>
  <translation>{name} ne contient qu'une année, et ne montre donc pas de croissance ; ajoutez une carte.</translation>
</message>
<message>
  <source>{name} runs from {first:g} to {last:g}, and cannot show {year:g}; change YEARS.</source>
  <translation>{name} va de {first:g} à {last:g}, et ne peut pas montrer {year:g} ; modifiez YEARS.</translation>
</message>
<message>
  <source>{name} does not have the year {year:g}, so its figures are those of {earlier:g}. Choose years that have data of their own.</source>
  <translation>{name} ne contient pas l'année {year:g} : ses chiffres sont donc ceux de {earlier:g}. Choisissez des années qui ont leurs propres données.</translation>
</message>
<message>
  <source>The data are {shown:.3g} years apart, and the chosen years are {asked:g} apart, so the annual rates are wrong. Choose years that have data of their own.</source>
  <translation>Les données sont séparées de {shown:.3g} ans, et les années choisies de {asked:g} : les taux annuels sont donc faux. Choisissez des années qui ont leurs propres données.</translation>
</message>
<message>
  <source>YEARS must hold from 2 to {limit} different years, separated by commas.</source>
  <translation>YEARS doit contenir de 2 à {limit} années différentes, séparées par des virgules.</translation>
</message>
<message>
  <source>The land cover has no data on {share:.0%} of the new land. Use one that covers the whole area.</source>
  <translation>L'occupation du sol n'a pas de données sur {share:.0%} du nouveau bâti. Utilisez-en un qui couvre toute la zone.</translation>
</message>
<message>
  <source>The table of replaced land needs a raster of land cover; set LAND_COVER.</source>
  <translation>Le tableau des terrains remplacés demande un raster d'occupation du sol ; définissez LAND_COVER.</translation>
</message>
<message>
  <source>These figures come directly from the maps, so each map's errors count as change. Label reference points to get a confidence interval.</source>
  <translation>Ces chiffres viennent directement des cartes : les erreurs de chacune comptent donc comme des changements. Étiquetez des points de référence pour obtenir un intervalle de confiance.</translation>
</message>
<message>
  <source>Growth was measured in these maps: {names}.</source>
  <translation>La croissance a été mesurée sur ces cartes : {names}.</translation>
</message>
<message>
  <source>No pixel has data in all of the maps; check that they overlap, or leave out a cloudy one.</source>
  <translation>Aucun pixel n'a de données dans toutes les cartes ; vérifiez qu'elles se recouvrent, ou retirez une carte nuageuse.</translation>
</message>
<message>
  <source>{share:.1%} of the mapped area has data at every date, and only that is counted.</source>
  <translation>{share:.1%} de la surface cartographiée a des données à toutes les dates, et seule cette partie est comptée.</translation>
</message>
<message>
  <source>Use maps with less cloud, or leave out a cloudy one.</source>
  <translation>Utilisez des cartes moins nuageuses, ou écartez une carte nuageuse.</translation>
</message>
<message>
  <source>No map has a pixel of the classes in BUILTUP_VALUES; check the maps' legend.</source>
  <translation>Aucune carte n'a de pixel des classes de BUILTUP_VALUES ; vérifiez la légende des cartes.</translation>
</message>
<message>
  <source>The maps were made by different methods, whose differences count as change; use one method.</source>
  <translation>Les cartes ont été faites par des méthodes différentes, dont les écarts comptent comme des changements ; utilisez une seule méthode.</translation>
</message>
<message>
  <source>Carrying built-up land forward added {share:.1%} of the total.</source>
  <translation>Le report du bâti aux dates suivantes a ajouté {share:.1%} du total.</translation>
</message>
<message>
  <source>Much built-up land vanishes between dates. That is mostly error, and about as much of the new land is error too; use images from the same season.</source>
  <translation>Beaucoup de bâti disparaît d'une date à l'autre. Il s'agit surtout d'erreurs, et le nouveau bâti en contient à peu près autant ; utilisez des images de la même saison.</translation>
</message>
<message>
  <source>DISTANCE is limited to {pixels} pixels, so infill, extension and leapfrog are judged within {metres:.0f} m. Set a shorter distance.</source>
  <translation>DISTANCE est limité à {pixels} pixels : le comblement, l'extension et le saute-mouton sont donc évalués dans un rayon de {metres:.0f} m. Indiquez une distance plus courte.</translation>
</message>
<message>
  <source>{name} has no people in the area; check that it is a population grid of this place.</source>
  <translation>{name} ne compte aucun habitant dans la zone ; vérifiez qu'il s'agit d'une grille de population de ce lieu.</translation>
</message>
<message>
  <source>{parameter} does not follow the order of its inputs, so {name} of {own} would count as {year:g}. The order is: {listing}. Change {parameter}, or leave it empty.</source>
  <translation>{parameter} ne suit pas l'ordre de ses entrées : {name}, de {own}, compterait donc pour {year:g}. L'ordre est : {listing}. Modifiez {parameter}, ou laissez-le vide.</translation>
</message>
<message>
  <source>{name} is from {own}, and is given the year {year:g}; check {parameter}.</source>
  <translation>{name} date de {own}, et reçoit l'année {year:g} ; vérifiez {parameter}.</translation>
</message>
<message>
  <source>There is no count of people near {years}. The nearest rate of growth is continued for up to {limit} years. Further from a count, the population is unknown. Add the missing populations.</source>
  <translation>Il n'y a pas de chiffre de population proche de {years}. Le taux de croissance le plus proche est prolongé sur {limit} ans au plus ; au-delà, la population est inconnue. Ajoutez les populations manquantes.</translation>
</message>
<message>
  <source>Write POPULATIONS as pairs, such as 1998:330000,2011:410000, or as numbers alone.</source>
  <translation>Écrivez POPULATIONS sous forme de paires, par exemple 1998:330000,2011:410000, ou de nombres seuls.</translation>
</message>
<message>
  <source>Give the population as POPULATION_RASTERS, or as numbers and fields, and not both.</source>
  <translation>Fournissez la population soit par POPULATION_RASTERS, soit par des nombres et des champs, mais pas les deux.</translation>
</message>
<message>
  <source>The population grids have no years, so they are matched to the maps in the order given; set POPULATION_YEARS.</source>
  <translation>Les grilles de population n'ont pas d'année : elles sont donc associées aux cartes dans l'ordre donné ; définissez POPULATION_YEARS.</translation>
</message>
<message>
  <source>{name} has several bands, and only the first would be read. Save each year's population as a file of its own.</source>
  <translation>{name} a plusieurs bandes, et seule la première serait lue. Enregistrez la population de chaque année dans un fichier distinct.</translation>
</message>
<message>
  <source>Two population counts have the same year; give each year once.</source>
  <translation>Deux chiffres de population ont la même année ; n'indiquez chaque année qu'une fois.</translation>
</message>
<message>
  <source>{name} holds measurements, and LAND_COVER needs classes; classify it first.</source>
  <translation>{name} contient des mesures, or LAND_COVER demande des classes ; faites-en d'abord une classification.</translation>
</message>
<message>
  <source>The land that was built on was classified using {name}.</source>
  <translation>Les terrains urbanisés ont été classés à l'aide de {name}.</translation>
</message>
<message>
  <source>{name} seems to be of {year:g}, so it does not show what the land was in {first:g}; give land cover of about that year.</source>
  <translation>{name} semble dater de {year:g} et ne montre donc pas ce qu'était le sol en {first:g} ; donnez une occupation du sol proche de cette année.</translation>
</message>
<message>
  <source>The classes of {name} are named as those of {product}.</source>
  <translation>Les classes de {name} sont nommées comme celles de {product}.</translation>
</message>
<message>
  <source>Built-up land went from {before} {unit} in {first:g} to {after} {unit} in {last:g}, and {new} {unit} were newly built.</source>
  <translation>Le bâti est passé de {before} {unit} en {first:g} à {after} {unit} en {last:g}, et {new} {unit} ont été nouvellement bâtis.</translation>
</message>
<message>
  <source>How much was built</source>
  <translation>Ce qui a été bâti</translation>
</message>
<message>
  <source>This map</source>
  <translation>Cette carte</translation>
</message>
<message>
  <source>Built-up area in each year.</source>
  <translation>Surface bâtie pour chaque année.</translation>
</message>
<message>
  <source>The totals leave out {amount} {unit} that are built-up in {year:g}, as too few earlier images show them.</source>
  <translation>Les totaux excluent {amount} {unit} bâtis en {year:g}, car trop peu d'images antérieures les montrent.</translation>
</message>
<message>
  <source>When land was first built-up.</source>
  <translation>Date d'apparition du bâti.</translation>
</message>
<message>
  <source>New</source>
  <translation>Nouveau</translation>
</message>
<message>
  <source>Lost</source>
  <translation>Disparu</translation>
</message>
<message>
  <source>Altered</source>
  <translation>Ajusté</translation>
</message>
<message>
  <source>Built-up area by zone, {unit}</source>
  <translation>Surface bâtie par zone, {unit}</translation>
</message>
<message>
  <source>Class {number}</source>
  <translation>Classe {number}</translation>
</message>
<message>
  <source>What the new land was before</source>
  <translation>Ce que le nouveau bâti a remplacé</translation>
</message>
<message>
  <source>What the new land was before, by zone, {unit}</source>
  <translation>Ce que le nouveau bâti a remplacé, par zone, {unit}</translation>
</message>
<message>
  <source>The land that was built on</source>
  <translation>Les terrains urbanisés</translation>
</message>
<message>
  <source>The largest part of the new land, {share}, was of the class '{name}'.</source>
  <translation>La plus grande part des terrains nouvellement bâtis, {share}, appartenait à la classe « {name} ».</translation>
</message>
<message>
  <source>Areas are measured on the ground, and include only the pixels that have data in every year.</source>
  <translation>Les surfaces sont mesurées au sol, et ne comprennent que les pixels renseignés toutes les années.</translation>
</message>
<message>
  <source>The annual rate is ln(later area / earlier area) / years.</source>
  <translation>Le taux annuel est ln(surface finale / surface initiale) / nombre d'années.</translation>
</message>
<message>
  <source>New land is infill where at least {infill:.0%} of the land within {distance:g} m was built-up at the previous date, leapfrog where less than {leapfrog:.0%} was, and extension otherwise.</source>
  <translation>Le nouveau bâti relève du comblement si au moins {infill:.0%} des terrains dans un rayon de {distance:g} m étaient bâtis à la date précédente, du saute-mouton si moins de {leapfrog:.0%} l'étaient, et de l'extension sinon.</translation>
</message>
<message>
  <source>Land that was built-up once is kept built-up; 'Altered' is what that added at each date.</source>
  <translation>Un terrain bâti une fois reste bâti ; « Ajusté » indique ce que cela a ajouté à chaque date.</translation>
</message>
<message>
  <source>The population hardly changed, so the ratio would mean nothing, and is left out.</source>
  <translation>La population a très peu changé : le ratio n'aurait pas de sens, et il est omis.</translation>
</message>
<message>
  <source>The population or the built-up land shrank, so the ratio is left out; read the two rates separately.</source>
  <translation>La population ou le bâti a diminué : le ratio est donc omis ; lisez les deux taux séparément.</translation>
</message>
<message>
  <source>The ratio cannot be given, as a part of the land has no data, or there was no town before.</source>
  <translation>Le ratio ne peut pas être donné, car une partie du territoire est sans données, ou il n'y avait pas de ville auparavant.</translation>
</message>
<message>
  <source>The ratio is {ratio:.2f}. The built-up land stayed at about {after} m² per person.</source>
  <translation>Le ratio est de {ratio:.2f}. Le bâti est resté à environ {after} m² par habitant.</translation>
</message>
<message>
  <source>The ratio is {ratio:.2f}. The town spread out, from {before} to {after} m² per person.</source>
  <translation>Le ratio est de {ratio:.2f}. La ville s'est étalée, passant de {before} à {after} m² par habitant.</translation>
</message>
<message>
  <source>The ratio is {ratio:.2f}. The town became denser, from {before} to {after} m² per person.</source>
  <translation>Le ratio est de {ratio:.2f}. La ville s'est densifiée, passant de {before} à {after} m² par habitant.</translation>
</message>
<message>
  <source>Linear land rate</source>
  <translation>Taux linéaire du bâti</translation>
</message>
<message>
  <source>Ratio</source>
  <translation>Ratio</translation>
</message>
<message>
  <source>m² per person before</source>
  <translation>m² par habitant avant</translation>
</message>
<message>
  <source>m² per person after</source>
  <translation>m² par habitant après</translation>
</message>
<message>
  <source>Total change in land</source>
  <translation>Variation totale du bâti</translation>
</message>
<message>
  <source>SDG 11.3.1 by period</source>
  <translation>ODD 11.3.1 par période</translation>
</message>
<message>
  <source>SDG 11.3.1 by zone, over all the years</source>
  <translation>ODD 11.3.1 par zone, sur l'ensemble des années</translation>
</message>
<message>
  <source>Built-up area per person</source>
  <translation>Surface bâtie par habitant</translation>
</message>
<message>
  <source>Land and people: SDG 11.3.1</source>
  <translation>Bâti et population : ODD 11.3.1</translation>
</message>
<message>
  <source>The indicator is the rate at which built-up land grew, divided by the rate at which the population grew.</source>
  <translation>L'indicateur est le taux de croissance du bâti divisé par le taux de croissance de la population.</translation>
</message>
<message>
  <source>A dash means that no meaningful ratio can be given: the population hardly changed, the population or the built-up land shrank, or data is missing.</source>
  <translation>Un tiret signifie qu'aucun ratio pertinent ne peut être donné : la population a très peu changé, la population ou le bâti a diminué, ou des données manquent.</translation>
</message>
<message>
  <source>SDG indicator 11.3.1 is the linear rate of built-up land, (later - earlier) / earlier / years, divided by the logarithmic rate of the population (UN-Habitat 2021), with a constant rate assumed between population counts. Built-up land here covers whole settlements, which is more than the buildings of the official definition.</source>
  <translation>L'indicateur ODD 11.3.1 est le taux linéaire du bâti, (final - initial) / initial / nombre d'années, divisé par le taux logarithmique de la population (UN-Habitat 2021), supposé constant entre deux dénombrements. Le bâti couvre ici les zones bâties dans leur ensemble, soit plus que les seuls bâtiments de la définition officielle.</translation>
</message>
<message>
  <source>The SDG ratio is for the given outline, and not for the official city, so it is no official figure.</source>
  <translation>Le ratio ODD vaut pour le contour fourni, et non pour la ville officielle : ce n'est donc pas un chiffre officiel.</translation>
</message>
<message>
  <source>Growth needs one raster of years, or from 2 to {limit} maps; choose them in MAPS. Codes that stand for years, as in GAIA and GISA, must be turned into years first.</source>
  <translation>La croissance demande un raster d'années, ou de 2 à {limit} cartes ; choisissez-les dans MAPS. Les codes qui représentent des années, comme dans GAIA et GISA, doivent d'abord être convertis en années.</translation>
</message>
<message>
  <source>{name} does not record its date; set YEARS.</source>
  <translation>{name} n'indique pas sa date ; définissez YEARS.</translation>
</message>
<message>
  <source>Two maps have the same year; set YEARS, with decimals such as 2020.5 if necessary.</source>
  <translation>Deux cartes ont la même année ; définissez YEARS, au besoin avec des décimales comme 2020.5.</translation>
</message>
<message>
  <source>The maps are not in the order of time, and POPULATIONS is read in their order; check it.</source>
  <translation>Les cartes ne sont pas dans l'ordre chronologique, et POPULATIONS est lu dans leur ordre ; vérifiez-le.</translation>
</message>
<message>
  <source>POPULATIONS seems to have commas between thousands; leave them out, or put semicolons between the years.</source>
  <translation>POPULATIONS semble contenir des virgules entre les milliers ; retirez-les, ou séparez les années par des points-virgules.</translation>
</message>
<message>
  <source>{name} has {given} values where {count} are needed; give one for each date, separated by commas.</source>
  <translation>{name} a {given} valeurs alors qu'il en faut {count} ; donnez-en une par date, séparées par des virgules.</translation>
</message>
<message>
  <source>Population fields are given without the zones that hold them; set ZONES.</source>
  <translation>Des champs de population sont indiqués sans les zones qui les contiennent ; définissez ZONES.</translation>
</message>
<message>
  <source>Whole area</source>
  <translation>Ensemble du territoire</translation>
</message>
<message>
  <source>The zones are numbered. To name them, set ZONE_FIELD to '{field}'.</source>
  <translation>Les zones sont numérotées. Pour les nommer, réglez ZONE_FIELD sur « {field} ».</translation>
</message>
<message>
  <source>zones: {count}</source>
  <translation>zones : {count}</translation>
</message>
<message>
  <source>These zones have no population in some year, so they have no SDG ratio, and the zones cannot be added up for that year: {zones}. Add the missing populations.</source>
  <translation>Ces zones n'ont pas de population pour une année : elles n'ont donc pas de ratio ODD, et les zones ne peuvent pas être additionnées pour cette année : {zones}. Ajoutez les populations manquantes.</translation>
</message>
<message>
  <source>These zones lie partly off the maps or under cloud, so only a part of their area is measured, and they have no figures per person: {zones}. Map a larger area, or add clear dates.</source>
  <translation>Ces zones sont en partie hors des cartes ou sous les nuages ; seule une partie de leur surface est donc mesurée, et elles n'ont pas de chiffres par habitant : {zones}. Cartographiez une zone plus grande, ou ajoutez des dates dégagées.</translation>
</message>
<message>
  <source>The population grids do not cover these zones, so their population is unknown: {zones}. Add the missing populations.</source>
  <translation>Les grilles de population ne couvrent pas ces zones, dont la population est donc inconnue : {zones}. Ajoutez les populations manquantes.</translation>
</message>
<message>
  <source>A population grid has no data on a part of the built-up land, which is read as no people: {zones}. If the grid was clipped, the figures per person are wrong; use a whole one.</source>
  <translation>Une grille de population n'a pas de données sur une partie du bâti, lue comme inhabitée : {zones}. Si la grille a été découpée, les chiffres par habitant sont faux ; utilisez une grille entière.</translation>
</message>
<message>
  <source>The zones do not cover the area exactly, so their populations are not added up; set POPULATIONS.</source>
  <translation>Les zones ne couvrent pas exactement le territoire : leurs populations ne sont donc pas additionnées ; définissez POPULATIONS.</translation>
</message>
<message>
  <source>The zones cover the area, so its population is the sum of theirs.</source>
  <translation>Les zones couvrent le territoire : sa population est donc la somme des leurs.</translation>
</message>
<message>
  <source>stored as {units}</source>
  <translation>stockée en {units}</translation>
</message>
<message>
  <source>{low:.0f} to {high:.0f} °C</source>
  <translation>{low:.0f} à {high:.0f} °C</translation>
</message>
<message>
  <source>An image has only the temperature, so the search for water and the indices are left out. A lake or the sea may count as rural land; leave it out with AREA.</source>
  <translation>Une image n'a que la température : la recherche de l'eau et les indices sont donc omis. Un lac ou la mer peut compter comme espace rural ; excluez-le avec AREA.</translation>
</message>
<message>
  <source>The temperature's pixels are so large that they mix town and fields, and shrink the heat island. Use finer pixels if you can.</source>
  <translation>Les pixels de température sont si grands qu'ils mêlent ville et champs, et réduisent l'îlot de chaleur. Utilisez si possible des pixels plus fins.</translation>
</message>
<message>
  <source>land surface temperature</source>
  <translation>la température de surface du sol</translation>
</message>
<message>
  <source>brightness temperature, which is a few kelvin below the surface temperature</source>
  <translation>la température de brillance, inférieure de quelques kelvins à la température de surface</translation>
</message>
<message>
  <source>the thermal band's temperature, which may be surface temperature or brightness temperature</source>
  <translation>la température de la bande thermique, qui peut être une température de surface ou de brillance</translation>
</message>
<message>
  <source>No image is from about {year:g}, so heat is measured in {other:g}. Use data of the same years if you can.</source>
  <translation>Aucune image n'est proche de {year:g} : la chaleur est donc mesurée en {other:g}. Utilisez si possible des données des mêmes années.</translation>
</message>
<message>
  <source>The thermal band is not in known units, and is left out.</source>
  <translation>La bande thermique n'est pas en unités connues, et elle est exclue.</translation>
</message>
<message>
  <source>The month is not known, so the image is left out.</source>
  <translation>Le mois est inconnu : l'image est donc exclue.</translation>
</message>
<message>
  <source>No image has a temperature in the chosen months; give Landsat images with their thermal band.</source>
  <translation>Aucune image n'a de température pour les mois choisis ; fournissez des images Landsat avec leur bande thermique.</translation>
</message>
<message>
  <source>No image is from about {year:g}, so those of {other} are used. The town may have been different then. Use data of the same years if you can.</source>
  <translation>Aucune image ne date des environs de {year:g} : celles de {other} sont donc utilisées. La ville était peut-être alors différente. Utilisez si possible des données des mêmes années.</translation>
</message>
<message>
  <source>Surface and brightness temperature are never mixed, so this image is left out.</source>
  <translation>Les températures de surface et de brillance ne sont jamais mélangées : cette image est donc exclue.</translation>
</message>
<message>
  <source>The images of the first and the last year are from different seasons, so the warming of the new land includes the effect of the season. Use images of the same months.</source>
  <translation>Les images de la première et de la dernière année sont de saisons différentes : le réchauffement du nouveau bâti inclut donc l'effet de la saison. Utilisez des images des mêmes mois.</translation>
</message>
<message>
  <source>All land, °C</source>
  <translation>Ensemble, °C</translation>
</message>
<message>
  <source>Built-up, °C</source>
  <translation>Bâti, °C</translation>
</message>
<message>
  <source>Rural, °C</source>
  <translation>Rural, °C</translation>
</message>
<message>
  <source>Temperature on each date</source>
  <translation>Température à chaque date</translation>
</message>
<message>
  <source>Date</source>
  <translation>Date</translation>
</message>
<message>
  <source>Mean temperature by zone</source>
  <translation>Température moyenne par zone</translation>
</message>
<message>
  <source>The mean of the dates. It is {kind}, in mid-morning, and not the air temperature.</source>
  <translation>La moyenne des dates. Il s'agit de {kind}, en milieu de matinée, et non de la température de l'air.</translation>
</message>
<message>
  <source>A zone's heat island is measured against the rural land of the whole area.</source>
  <translation>L'îlot de chaleur d'une zone est mesuré par rapport aux terres rurales de tout le territoire.</translation>
</message>
<message>
  <source>Temperature against {index}, without water: r = {r}.</source>
  <translation>Température en fonction de {index}, hors eau : r = {r}.</translation>
</message>
<message>
  <source>The temperature is {kind}. Images used: {count}.</source>
  <translation>La grandeur mesurée est {kind}. Images utilisées : {count}.</translation>
</message>
<message>
  <source>Each date was brought to a common level, found on the pixels that the dates share, before they were averaged. The heat island was found on each date, and then averaged.</source>
  <translation>Avant d'en faire la moyenne, les dates ont été ramenées à un même niveau, déterminé sur leurs pixels communs. L'îlot de chaleur a été calculé à chaque date, puis moyenné.</translation>
</message>
<message>
  <source>The heat island is the mean temperature of built-up land minus that of rural land. Rural land is the open land of the map more than 100 m from built-up land.</source>
  <translation>L'îlot de chaleur est la température moyenne du bâti moins celle de l'espace rural. L'espace rural est le non-bâti de la carte situé à plus de 100 m du bâti.</translation>
</message>
<message>
  <source>Water is left out.</source>
  <translation>L'eau est exclue.</translation>
</message>
<message>
  <source>The temperature is that of the surface in mid-morning on clear days, and not that of the air.</source>
  <translation>La température est celle de la surface en milieu de matinée par temps clair, et non celle de l'air.</translation>
</message>
<message>
  <source>Landsat Level-2 uses the emissivity of 2000 to 2008, which bears on the warming of land built later.</source>
  <translation>Landsat Level-2 utilise l'émissivité de 2000 à 2008, ce qui influe sur le réchauffement des terrains bâtis ensuite.</translation>
</message>
<message>
  <source>The warming of the new land is its change in temperature minus that of the rural land.</source>
  <translation>Le réchauffement du nouveau bâti est sa variation de température moins celle de l'espace rural.</translation>
</message>
<message>
  <source>The images of the first year are: {dates}.</source>
  <translation>Les images de la première année sont : {dates}.</translation>
</message>
<message>
  <source>Built-up land was {kelvin:.1f} K warmer than the rural land around it.</source>
  <translation>Le bâti était plus chaud de {kelvin:.1f} K que l'espace rural environnant.</translation>
</message>
<message>
  <source>Built-up land was {kelvin:.1f} K cooler than the rural land, as is common by day in dry places.</source>
  <translation>Le bâti était plus frais de {kelvin:.1f} K que l'espace rural, ce qui est courant de jour dans les régions sèches.</translation>
</message>
<message>
  <source>On single dates the difference was {low:+.1f} to {high:+.1f} K.</source>
  <translation>Selon les dates, l'écart allait de {low:+.1f} à {high:+.1f} K.</translation>
</message>
<message>
  <source>That is from one date, and it changes with the weather and the season.</source>
  <translation>Ce chiffre repose sur une seule date, et varie avec la météo et la saison.</translation>
</message>
<message>
  <source>From {first:g} to {last:g}, the temperature of the new land changed by {kelvin:+.1f} K, compared with land that stayed open. That is most reliable if the images of both years are from the same season.</source>
  <translation>De {first:g} à {last:g}, la température des terrains nouvellement bâtis a varié de {kelvin:+.1f} K par rapport aux terrains restés non bâtis. Ce chiffre est plus fiable si les images des deux années sont de la même saison.</translation>
</message>
<message>
  <source>No image has a temperature on the map's land; add clear dates.</source>
  <translation>Aucune image n'a de température sur le territoire de la carte ; ajoutez des dates dégagées.</translation>
</message>
<message>
  <source>Some dates share no clear pixel with the others, so the map may have seams; add dates.</source>
  <translation>Certaines dates n'ont aucun pixel dégagé en commun avec les autres : la carte peut donc présenter des raccords ; ajoutez des dates.</translation>
</message>
<message>
  <source>Heat island: {kelvin} K</source>
  <translation>Îlot de chaleur : {kelvin} K</translation>
</message>
<message>
  <source>The temperature is {kind}.</source>
  <translation>La grandeur mesurée est {kind}.</translation>
</message>
<message>
  <source>Landsat 7 passed earlier in the day in its last years, so its late scenes are cooler.</source>
  <translation>Landsat 7 passait plus tôt dans la journée durant ses dernières années : ses scènes tardives sont donc plus fraîches.</translation>
</message>
<message>
  <source>{name} begins in {first}; set YEAR to that year or a later one.</source>
  <translation>{name} commence en {first} ; réglez YEAR sur cette année ou une année ultérieure.</translation>
</message>
<message>
  <source>The map shows {map_year:g} and the temperatures are of {year:g}, so the land that was built in between is in the wrong class; use a map of {year:g}.</source>
  <translation>La carte montre {map_year:g} et les températures datent de {year:g} : ce qui a été bâti entre-temps est donc dans la mauvaise classe ; utilisez une carte de {year:g}.</translation>
</message>
<message>
  <source>Rural land is the open land of the map that lies more than 100 m from built-up land, without water.</source>
  <translation>L'espace rural est le non-bâti de la carte situé à plus de 100 m du bâti, hors eau.</translation>
</message>
<message>
  <source>No date shows enough of both the town and the rural land, so no heat island can be measured; map a larger area, or add dates.</source>
  <translation>Aucune date ne montre assez à la fois la ville et l'espace rural : aucun îlot de chaleur ne peut donc être mesuré ; cartographiez une zone plus grande, ou ajoutez des dates.</translation>
</message>
<message>
  <source>{path} holds no points that were drawn from this map; rename the file, or move it to another folder.</source>
  <translation>{path} ne contient aucun point tiré de cette carte ; renommez le fichier, ou déplacez-le dans un autre dossier.</translation>
</message>
<message>
  <source>It has no date; put one in its name.</source>
  <translation>Elle n'a pas de date ; ajoutez-en une à son nom.</translation>
</message>
<message>
  <source>{name} has no clear pixel in the area, and is skipped.</source>
  <translation>L'image {name} n'a aucun pixel dégagé dans la zone, et elle est ignorée.</translation>
</message>
<message>
  <source>No image has a clear pixel in the area; add other dates.</source>
  <translation>Aucune image n'a de pixel dégagé dans la zone ; ajoutez d'autres dates.</translation>
</message>
<message>
  <source>The samples adapt the network to {count} of the {total} images.</source>
  <translation>Les échantillons adaptent le réseau à {count} des {total} images.</translation>
</message>
<message>
  <source>The samples change the whole map: about {gained} {unit} become built-up, and {lost} {unit} become open. To change only the land inside your polygons, use corrections.</source>
  <translation>Les échantillons modifient toute la carte : environ {gained} {unit} deviennent bâtis, et {lost} {unit} non bâtis. Pour ne modifier que l'intérieur de vos polygones, utilisez des corrections.</translation>
</message>
<message>
  <source>As in the paper, the product's raw counts are used, and not its reflectance.</source>
  <translation>Comme dans l'article, ce sont les comptes numériques bruts du produit qui sont utilisés, et non sa réflectance.</translation>
</message>
<message>
  <source>Only the automatic method takes MORE_IMAGES; make a composite for this one.</source>
  <translation>Seule la méthode automatique accepte MORE_IMAGES ; pour celle-ci, créez un composite.</translation>
</message>
<message>
  <source>The images are from {first} to {last}, so land that was built in between is doubtful; use 'Map growth from images' for that.</source>
  <translation>Les images vont de {first} à {last} : ce qui a été bâti entre-temps est donc incertain ; utilisez pour cela « Cartographier la croissance à partir d'images ».</translation>
</message>
<message>
  <source>The density map needs BAEM and polygons of densely built land; give DENSE_SAMPLES.</source>
  <translation>La carte de densité demande BAEM et des polygones de bâti dense ; fournissez DENSE_SAMPLES.</translation>
</message>
<message>
  <source>The samples are not used with these settings; choose a variant or a CUT that needs them.</source>
  <translation>Les échantillons ne servent pas avec ces réglages ; choisissez une variante ou un seuil (CUT) qui les utilise.</translation>
</message>
<message>
  <source>Threshold: {threshold:.6g}.</source>
  <translation>Seuil : {threshold:.6g}.</translation>
</message>
<message>
  <source>Built-up: {part:,.1f} ha, {share:.1%} of {whole:,.1f} ha.</source>
  <translation>Bâti : {part:,.1f} ha, soit {share:.1%} de {whole:,.1f} ha.</translation>
</message>
<message>
  <source>The image has no coordinate system, so there are no areas, only {part:,} built-up pixels of {whole:,}; assign one to its file to get hectares.</source>
  <translation>L'image n'a pas de SCR : il n'y a donc pas de surfaces, seulement {part:,} pixels bâtis sur {whole:,} ; assignez-en un à son fichier pour obtenir des hectares.</translation>
</message>
<message>
  <source>The map is nearly empty, with {share:.2%} built-up.</source>
  <translation>La carte est presque vide, avec {share:.2%} de bâti.</translation>
</message>
<message>
  <source>The map is nearly full, with {share:.1%} built-up.</source>
  <translation>La carte est presque pleine, avec {share:.1%} de bâti.</translation>
</message>
<message>
  <source>Images whose probabilities are in the cache already: {count}.</source>
  <translation>Images dont les probabilités sont déjà en cache : {count}.</translation>
</message>
<message>
  <source>as published</source>
  <translation>tel que publié</translation>
</message>
<message>
  <source>Share of the mapped area</source>
  <translation>Part de la surface cartographiée</translation>
</message>
<message>
  <source>This area is a count of pixels, and includes the map's errors. For an area with a confidence interval, use 'Draw reference points' and then 'Assess accuracy'.</source>
  <translation>Cette surface est un décompte de pixels, et inclut les erreurs de la carte. Pour une surface avec un intervalle de confiance, utilisez « Tirer des points de référence » puis « Évaluer la précision ».</translation>
</message>
<message>
  <source>The score, from black to white.</source>
  <translation>Le score, du noir au blanc.</translation>
</message>
<message>
  <source>The map.</source>
  <translation>La carte.</translation>
</message>
<message>
  <source>Score and threshold</source>
  <translation>Score et seuil</translation>
</message>
<message>
  <source>The share of pixels at each score, with built-up ones in red and the threshold, {threshold:.4g}, dashed. A threshold in a deep valley is a safe one.</source>
  <translation>La part des pixels pour chaque score, avec les pixels bâtis en rouge et le seuil, {threshold:.4g}, en tirets. Un seuil situé dans un creux marqué est fiable.</translation>
</message>
<message>
  <source>The method was run as published.</source>
  <translation>La méthode a été appliquée telle que publiée.</translation>
</message>
<message>
  <source>Dark-object subtraction was applied, unless the image was corrected already.</source>
  <translation>La soustraction de l'objet sombre a été appliquée, sauf si l'image était déjà corrigée.</translation>
</message>
<message>
  <source>The bands were sharpened, if the image has a panchromatic band.</source>
  <translation>Les bandes ont été affinées, si l'image a une bande panchromatique.</translation>
</message>
<message>
  <source>The map was cleaned with a median filter of {size} x {size} pixels.</source>
  <translation>La carte a été nettoyée par un filtre médian de {size} x {size} pixels.</translation>
</message>
<message>
  <source>No median filter was applied.</source>
  <translation>Aucun filtre médian n'a été appliqué.</translation>
</message>
<message>
  <source>These dates are left out, as snow hides the town: {dates}. Check that enough dates are left.</source>
  <translation>Ces dates sont exclues, car la neige cache la ville : {dates}. Vérifiez qu'il reste assez de dates.</translation>
</message>
<message>
  <source>These dates are left out, as the network misses most of the town on them, perhaps under haze or a low sun: {dates}. Check that enough dates are left.</source>
  <translation>Ces dates sont exclues, car le réseau y manque l'essentiel de la ville, peut-être à cause de la brume ou d'un soleil bas : {dates}. Vérifiez qu'il reste assez de dates.</translation>
</message>
<message>
  <source>Snow lies on the town on {dates}, and their year has nothing better. Its town comes out too small, and old land may count as new or lost; add images without snow.</source>
  <translation>La neige couvre la ville le {dates}, et leur année n'a rien de mieux. Sa ville ressort trop petite, et le bâti ancien peut compter comme nouveau ou disparu ; ajoutez des images sans neige.</translation>
</message>
<message>
  <source>On {dates} the network misses most of the town that other dates show, and there are too few dates to do without them; check those images, and add more.</source>
  <translation>Le {dates}, le réseau manque l'essentiel de la ville que montrent d'autres dates, et il y a trop peu de dates pour s'en passer ; vérifiez ces images et ajoutez-en.</translation>
</message>
<message>
  <source>{first} and {second} are in different units, and cannot be mixed; use their original products.</source>
  <translation>{first} et {second} sont dans des unités différentes, et ne peuvent pas être mélangés ; utilisez leurs produits d'origine.</translation>
</message>
<message>
  <source>Level-1 ({first}) is mixed with Level-2 ({second}), so haze will show as patches; use one level.</source>
  <translation>Le niveau 1 ({first}) est mélangé au niveau 2 ({second}) : le voile atmosphérique formera donc des taches ; utilisez un seul niveau.</translation>
</message>
<message>
  <source>Raw counts differ between dates with the sun and the gains; use the original products.</source>
  <translation>Les comptes numériques bruts varient d'une date à l'autre avec le soleil et les gains ; utilisez les produits d'origine.</translation>
</message>
<message>
  <source>No index is chosen; choose at least one in INDICES.</source>
  <translation>Aucun indice n'est choisi ; choisissez-en au moins un dans INDICES.</translation>
</message>
<message>
  <source>No texture measure is chosen; set MEASURE.</source>
  <translation>Aucune mesure de texture n'est choisie ; définissez MEASURE.</translation>
</message>
<message>
  <source>The image in shortwave infrared, near infrared and red: plants are green, and towns purple or grey.</source>
  <translation>L'image en infrarouge à ondes courtes, proche infrarouge et rouge : la végétation est verte, et la ville violette ou grise.</translation>
</message>
<message>
  <source>undated</source>
  <translation>sans date</translation>
</message>
<message>
  <source>Images used: {count} ({sensors}; {period}).</source>
  <translation>Images utilisées : {count} ({sensors} ; {period}).</translation>
</message>
<message>
  <source>Built-up land was mapped by the automatic method, a small convolutional network that was trained mainly on labels from Dynamic World (Brown et al. 2022).</source>
  <translation>Le bâti a été cartographié par la méthode automatique, un petit réseau convolutif entraîné principalement sur des étiquettes de Dynamic World (Brown et al. 2022).</translation>
</message>
<message>
  <source>Built-up land was mapped by the method '{title}'.</source>
  <translation>Le bâti a été cartographié par la méthode « {title} ».</translation>
</message>
<message>
  <source>Built-up land is settlement, with its streets and gardens. Maps of roofs and paving, such as GHSL and WorldCover, are smaller by definition.</source>
  <translation>Le bâti désigne ici l'espace habité, avec ses rues et ses jardins. Les cartes de toits et de revêtements, comme GHSL et WorldCover, sont plus petites par définition.</translation>
</message>
<message>
  <source>The images are of these products: {products}.</source>
  <translation>Les images proviennent de ces produits : {products}.</translation>
</message>
<message>
  <source>The map's pixels are {metres:.0f} m wide.</source>
  <translation>Les pixels de la carte mesurent {metres:.0f} m.</translation>
</message>
<message>
  <source>Images in which clouds were not masked: {count}.</source>
  <translation>Images dont les nuages n'ont pas été masqués : {count}.</translation>
</message>
<message>
  <source>Clouds were masked with each product's own quality band, where there is one.</source>
  <translation>Les nuages ont été masqués avec la bande de qualité de chaque produit, quand il en a une.</translation>
</message>
<message>
  <source>Scene</source>
  <translation>Scène</translation>
</message>
<message>
  <source>Product</source>
  <translation>Produit</translation>
</message>
<message>
  <source>Counts for</source>
  <translation>Compte pour</translation>
</message>
<message>
  <source>The images</source>
  <translation>Les images</translation>
</message>
<message>
  <source>surface reflectance</source>
  <translation>réflectance de surface</translation>
</message>
<message>
  <source>Contains modified Copernicus Sentinel data {years}.</source>
  <translation>Contient des données Copernicus Sentinel modifiées {years}.</translation>
</message>
<message>
  <source>{value}, no interval</source>
  <translation>{value}, sans intervalle</translation>
</message>
<message>
  <source>Mapping</source>
  <translation>Cartographie</translation>
</message>
<message>
  <source>The analysis was made with Built-up Mapper {version}.</source>
  <translation>L'analyse a été réalisée avec Built-up Mapper {version}.</translation>
</message>
<message>
  <source>Software</source>
  <translation>Logiciel</translation>
</message>
<message>
  <source>Results</source>
  <translation>Résultats</translation>
</message>
<message>
  <source>Data</source>
  <translation>Données</translation>
</message>
<message>
  <source>Limits</source>
  <translation>Limites</translation>
</message>
<message>
  <source>References</source>
  <translation>Références</translation>
</message>
<message>
  <source>Log</source>
  <translation>Journal</translation>
</message>
<message>
  <source>A picture is left out here, as matplotlib is not installed.</source>
  <translation>Une illustration est omise ici, car matplotlib n'est pas installé.</translation>
</message>
<message>
  <source>Drag to move, and double-click to zoom.</source>
  <translation>Faites glisser pour vous déplacer, et double-cliquez pour zoomer.</translation>
</message>
<message>
  <source>Map</source>
  <translation>Carte</translation>
</message>
<message>
  <source>To repeat this run</source>
  <translation>Pour reproduire cette exécution</translation>
</message>
<message>
  <source>Figure {number}.</source>
  <translation>Figure {number}.</translation>
</message>
<message>
  <source>Table {number}.</source>
  <translation>Tableau {number}.</translation>
</message>
<message>
  <source>Contents</source>
  <translation>Sommaire</translation>
</message>
<message>
  <source>Vegetation</source>
  <translation>Végétation</translation>
</message>
<message>
  <source>The land that was built on was classed in the images of {year:g}: as water if it was water on most clear dates, as vegetation if its NDVI passed 0.3 on any date, and otherwise as bare.</source>
  <translation>Les terrains urbanisés ont été classés d'après les images de {year:g} : en eau s'ils étaient en eau à la plupart des dates dégagées, en végétation si leur NDVI dépassait 0.3 à au moins une date, et sinon en sol nu.</translation>
</message>
<message>
  <source>On that date {amount} of the changed land was water or snow.</source>
  <translation>À cette date, l'eau ou la neige couvrait {amount} des terres qui ont changé.</translation>
</message>
<message>
  <source>The first year, {year:g}, rests on one date, whose errors count as growth.</source>
  <translation>La première année, {year:g}, repose sur une seule date, dont les erreurs comptent comme de la croissance.</translation>
</message>
<message>
  <source>Add images of {year:g}.</source>
  <translation>Ajoutez des images de {year:g}.</translation>
</message>
<message>
  <source>The last year, {year:g}, rests on one date, whose errors count as change.</source>
  <translation>La dernière année, {year:g}, repose sur une seule date, dont les erreurs comptent comme des changements.</translation>
</message>
<message>
  <source>Much of the result is doubtful: {doubtful:.1%} of the land, while {builtup:.1%} of the land is built-up. The report shows where; samples or more dates help.</source>
  <translation>Une grande partie du résultat est douteuse : {doubtful:.1%} du territoire, alors que {builtup:.1%} du territoire est bâti. Le rapport montre où ; des échantillons ou davantage de dates peuvent aider.</translation>
</message>
<message>
  <source>The result is doubtful on {doubtful:.1%} of the land.</source>
  <translation>Le résultat est incertain sur {doubtful:.1%} du territoire.</translation>
</message>
<message>
  <source>No pixel is clear in two of the years; check that the images overlap, or add more.</source>
  <translation>Aucun pixel n'est dégagé pour deux des années ; vérifiez que les images se recouvrent, ou ajoutez-en.</translation>
</message>
<message>
  <source>{share:.1%} of the mapped area is clear in enough of the years, and only that is counted.</source>
  <translation>{share:.1%} de la surface cartographiée est dégagée pour assez d'années, et seule cette partie est comptée.</translation>
</message>
<message>
  <source>Add images that show the rest.</source>
  <translation>Ajoutez des images qui montrent le reste.</translation>
</message>
<message>
  <source>Only {share:.0%} of the area is clear in {year:g}, so growth near that year is missed; add images of it.</source>
  <translation>La zone n'est dégagée qu'à {share:.0%} en {year:g} : la croissance autour de cette année échappe donc à la carte ; ajoutez des images de cette année.</translation>
</message>
<message>
  <source>{share:.1%} of the built-up land lies in narrow gaps of the first or the last year, such as Landsat 7's stripes. It gets the age of the land beside it, and is marked as doubtful; more dates help.</source>
  <translation>{share:.1%} du bâti se trouve dans d'étroites lacunes de la première ou de la dernière année, comme les bandes vides de Landsat 7. Il reçoit l'âge du terrain voisin et est marqué comme douteux ; davantage de dates aident.</translation>
</message>
<message>
  <source>No image shows {share:.1%} of the built-up land in {year:g} or before, so its age is unknown. It is no data in that year's map, and is left out of all figures; add images of {year:g}.</source>
  <translation>{share:.1%} du bâti n'est visible sur aucune image de {year:g} ou d'avant : son âge est donc inconnu. Il est sans données dans la carte de cette année, et exclu de tous les chiffres ; ajoutez des images de {year:g}.</translation>
</message>
<message>
  <source>Clear dates of a pixel, mean</source>
  <translation>Dates dégagées par pixel, moyenne</translation>
</message>
<message>
  <source>Area not seen</source>
  <translation>Surface non observée</translation>
</message>
<message>
  <source>A small model then decided whether each pixel was built on, from the rise in its probability and the change in its spectrum and in those of its neighbours. Built-up land stays built-up, unless its loss is beyond doubt.</source>
  <translation>Un petit modèle a ensuite déterminé si chaque pixel avait été bâti, d'après la hausse de sa probabilité et le changement de son spectre et de ceux de ses voisins. Le bâti reste bâti, sauf si sa disparition ne fait aucun doute.</translation>
</message>
<message>
  <source>How far the map can be trusted</source>
  <translation>Fiabilité de la carte</translation>
</message>
<message>
  <source>These are mapped figures that no labelled points have checked: in tests the area of such new land was off by about a tenth, and by more where a year has few clear dates. Here {share:.0%} of the land is doubtful.</source>
  <translation>Ces chiffres sont issus de la carte, et aucun point étiqueté ne les a vérifiés : lors des tests, l'écart sur le nouveau bâti était d'environ un dixième, et davantage quand une année a peu de dates dégagées. Ici, {share:.0%} du territoire est incertain.</translation>
</message>
<message>
  <source>Land is doubtful where the probability of its mapped class (open, old or new) is under 70%.</source>
  <translation>Un terrain est incertain s'il a moins de 70 % de probabilité d'être correctement classé comme non bâti, ancien ou nouveau.</translation>
</message>
<message>
  <source>The largest new patches are left out here, as scipy is not installed.</source>
  <translation>Les plus grandes taches nouvelles sont omises ici, car scipy n'est pas installé.</translation>
</message>
<message>
  <source>{rank}. New by {year:g}, at {x:.7g}, {y:.7g}</source>
  <translation>{rank}. Nouveau, au plus tard en {year:g}, à {x:.7g}, {y:.7g}</translation>
</message>
<message>
  <source>The largest new patches, before and after</source>
  <translation>Les plus grandes taches nouvelles, avant et après</translation>
</message>
<message>
  <source>In shortwave infrared, near infrared and red. Judge for yourself whether the outlined land was built.</source>
  <translation>En infrarouge à ondes courtes, proche infrarouge et rouge. Jugez par vous-même si le terrain délimité a été bâti.</translation>
</message>
<message>
  <source>The network was adapted to the user's samples.</source>
  <translation>Le réseau a été adapté aux échantillons de l'utilisateur.</translation>
</message>
<message>
  <source>The result was corrected by hand. Polygons: {count}.</source>
  <translation>Le résultat a été corrigé à la main. Polygones : {count}.</translation>
</message>
<message>
  <source>The folder also holds maps of an earlier run, which do not belong to this one; move or delete them: {names}.</source>
  <translation>Le dossier contient aussi des cartes d'une exécution précédente, sans rapport avec celle-ci ; déplacez-les ou supprimez-les : {names}.</translation>
</message>
<message>
  <source>{name} ({date}) is shifted against the other images (rows: {rows}, columns: {columns}), and was moved back; check its georeferencing.</source>
  <translation>{name} ({date}) est décalée par rapport aux autres images (lignes : {rows}, colonnes : {columns}) et a été recalée ; vérifiez son géoréférencement.</translation>
</message>
</context>
</TS>
