<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Machine-translated. -->
<TS version="2.1" language="pt" sourcelanguage="en">
<context>
<name>builtup</name>
<message>
  <source>Assess accuracy</source>
  <translation>Avaliar acurácia</translation>
</message>
<message>
  <source>confusion matrix,validation,confidence interval</source>
  <translation>matriz de confusão,validação,intervalo de confiança,exatidão</translation>
</message>
<message>
  <source>Gives a map's error matrix, and its built-up area corrected for those errors, with a 95% interval.</source>
  <translation>Fornece a matriz de confusão de um mapa e a sua área construída corrigida desses erros, com um intervalo de 95%.</translation>
</message>
<message>
  <source>Points from 'Draw reference points' need no class settings, and can be used for any map of their area. Polygons and rasters work too, but the intervals are valid only for a probability sample. Never use the samples that trained the map.</source>
  <translation>Os pontos de 'Sortear pontos de referência' dispensam a configuração de classes e servem para qualquer mapa da sua área. Polígonos e rasters também funcionam, mas os intervalos só são válidos para uma amostra probabilística. Nunca use as amostras que treinaram o mapa.</translation>
</message>
<message>
  <source>If the map is a raster of the year first built-up, it estimates the area of new built-up land, and all figures refer to that land. A reference raster or a second map must then hold years too.</source>
  <translation>Se o mapa for um raster do ano de construção, estima a área construída nova, e todos os valores se referem a ela. Um raster de referência ou um segundo mapa deve então conter anos também.</translation>
</message>
<message>
  <source>Second map</source>
  <translation>Segundo mapa</translation>
</message>
<message>
  <source>McNemar's test says whether it is better or worse.</source>
  <translation>O teste de McNemar indica se ele é melhor ou pior.</translation>
</message>
<message>
  <source>Year of the map</source>
  <translation>Ano do mapa</translation>
</message>
<message>
  <source>Used with points that were drawn for growth. If not set: from the map.</source>
  <translation>Usado com pontos sorteados para o crescimento. Se não definido: obtido do mapa.</translation>
</message>
<message>
  <source>Band of the map</source>
  <translation>Banda do mapa</translation>
</message>
<message>
  <source>Band of the second map</source>
  <translation>Banda do segundo mapa</translation>
</message>
<message>
  <source>Estimated built-up area, {unit}</source>
  <translation>Área construída estimada, {unit}</translation>
</message>
<message>
  <source>ha</source>
  <translation>ha</translation>
</message>
<message>
  <source>Margin of error (95% confidence), ha</source>
  <translation>Margem de erro (95% de confiança), ha</translation>
</message>
<message>
  <source>Estimated new land, {unit}</source>
  <translation>Área nova estimada, {unit}</translation>
</message>
<message>
  <source>McNemar's chi-squared</source>
  <translation>Qui-quadrado de McNemar</translation>
</message>
<message>
  <source>McNemar's p</source>
  <translation>p de McNemar</translation>
</message>
<message>
  <source>city,town,settlement,impervious,Sentinel-2</source>
  <translation>cidade,vila,assentamento,impermeável,Sentinel-2</translation>
</message>
<message>
  <source>Maps built-up land with no settings and no samples.</source>
  <translation>Mapeia a área construída sem configurações nem amostras.</translation>
</message>
<message>
  <source>A small neural network, trained by us and shipped in the plugin, looks at each pixel and the land around it. The score is the probability that the pixel is built-up.</source>
  <translation>Uma pequena rede neural, treinada por nós e incluída no complemento, analisa cada pixel e o seu entorno. A pontuação é a probabilidade de o pixel ser construído.</translation>
</message>
<message>
  <source>It maps settlements with their streets and gardens, not single roofs. It may mistake quarries, building sites and unmasked clouds for built-up land, and miss houses under trees. The log warns when an image is unfamiliar or the map is doubtful.</source>
  <translation>Mapeia assentamentos com as suas ruas e jardins, e não telhados isolados. Pode confundir pedreiras, canteiros de obras e nuvens não mascaradas com área construída, e omitir casas sob árvores. O log avisa quando uma imagem é atípica ou o mapa é duvidoso.</translation>
</message>
<message>
  <source>The plugin's docs/model-card.md says what it was trained on, and how well it does.</source>
  <translation>O arquivo docs/model-card.md do complemento descreve os dados de treinamento e o desempenho da rede.</translation>
</message>
<message>
  <source>Other dates of about the same year, or neighbouring scenes. Each date makes the map better.</source>
  <translation>Outras datas, aproximadamente do mesmo ano, ou cenas vizinhas. Cada data melhora o mapa.</translation>
</message>
<message>
  <source>Further images</source>
  <translation>Imagens adicionais</translation>
</message>
<message>
  <source>Points or polygons of built-up land, of other land or of both, which adapt the network to the image.</source>
  <translation>Pontos ou polígonos de área construída, de outras áreas ou de ambas, que adaptam a rede à imagem.</translation>
</message>
<message>
  <source>thermal,pansharpen,density</source>
  <translation>termal,fusão pancromática,pansharpen,densidade</translation>
</message>
<message>
  <source>Adds surface heat to a built-up index, and finds its threshold from polygons that you draw.</source>
  <translation>Soma o calor da superfície a um índice de área construída e encontra o limiar a partir de polígonos que você desenha.</translation>
</message>
<message>
  <source>Choose it for Landsat 8 or 9 in a warm, green season. Draw a few whole built-up islands, such as villages amid fields; the frames around them are made for you. Without samples it uses Otsu's threshold.</source>
  <translation>Escolha-o para Landsat 8 ou 9 numa estação quente e verde. Desenhe algumas ilhas construídas inteiras, como povoados entre campos; as molduras ao redor são criadas automaticamente. Sem amostras, usa o limiar de Otsu.</translation>
</message>
<message>
  <source>Dry soil is hot too, and is mistaken for built-up land. In a desert a city is often the cooler part.</source>
  <translation>O solo seco também é quente e é confundido com área construída. No deserto, a cidade costuma ser a parte mais fresca.</translation>
</message>
<message>
  <source>Polygons of whole built-up islands, each surrounded by other land.</source>
  <translation>Polígonos de ilhas construídas inteiras, cada uma cercada por outras áreas.</translation>
</message>
<message>
  <source>Dense built-up samples</source>
  <translation>Amostras de área construída densa</translation>
</message>
<message>
  <source>Polygons of dense built-up land surrounded by sparser built-up land. A second search then makes the density map.</source>
  <translation>Polígonos de área construída densa cercada por área construída mais esparsa. Uma segunda busca gera então o mapa de densidade.</translation>
</message>
<message>
  <source>Band in MNDWI</source>
  <translation>Banda no MNDWI</translation>
</message>
<message>
  <source>The paper does not say which it uses.</source>
  <translation>O artigo não diz qual usa.</translation>
</message>
<message>
  <source>2 is dense and 1 sparse built-up land. It is made whenever there are dense samples.</source>
  <translation>2 é área construída densa e 1, esparsa. É gerado sempre que há amostras de área densa.</translation>
</message>
<message>
  <source>Density map</source>
  <translation>Mapa de densidade</translation>
</message>
<message>
  <source>Map a folder of downloads</source>
  <translation>Mapear uma pasta de produtos baixados</translation>
</message>
<message>
  <source>batch,many scenes,time series,cluster</source>
  <translation>lote,várias cenas,série temporal,cluster</translation>
</message>
<message>
  <source>Makes one map for each download and image in a folder and its sub-folders, and a table of their areas.</source>
  <translation>Gera um mapa para cada produto baixado e cada imagem de uma pasta e das suas subpastas, e uma tabela das áreas.</translation>
</message>
<message>
  <source>A download that fails gets a row with the reason, and the others are still mapped. Run it again to resume: what is finished with the same settings is skipped.</source>
  <translation>Um produto que falha recebe uma linha com o motivo, e os demais continuam a ser mapeados. Execute de novo para retomar: o que foi concluído com as mesmas configurações é ignorado.</translation>
</message>
<message>
  <source>Each scene is fitted on its own, and scenes overlap, so their areas must not simply be added up.</source>
  <translation>Cada cena é ajustada separadamente e as cenas se sobrepõem, por isso as suas áreas não devem ser simplesmente somadas.</translation>
</message>
<message>
  <source>Folder of downloads</source>
  <translation>Pasta de produtos baixados</translation>
</message>
<message>
  <source>Method</source>
  <translation>Método</translation>
</message>
<message>
  <source>Archives, unpacked products and multi-band rasters. Our own maps are left out.</source>
  <translation>Arquivos compactados, produtos descompactados e rasters multibanda. Os mapas do próprio complemento são excluídos.</translation>
</message>
<message>
  <source>Its options are among the advanced parameters; those of other methods are ignored.</source>
  <translation>As suas opções estão nos parâmetros avançados; as dos outros métodos são ignoradas.</translation>
</message>
<message>
  <source>Median filter, pixels</source>
  <translation>Filtro de mediana, pixels</translation>
</message>
<message>
  <source>An odd window size, or 0. If not set: the method's default.</source>
  <translation>Um tamanho de janela ímpar, ou 0. Se não definido: o padrão do método.</translation>
</message>
<message>
  <source>Folder for the maps</source>
  <translation>Pasta para os mapas</translation>
</message>
<message>
  <source>Choose the same folder again to resume.</source>
  <translation>Escolha a mesma pasta de novo para retomar.</translation>
</message>
<message>
  <source>One row for each download. If not set: summary.csv in the folder of the maps.</source>
  <translation>Uma linha para cada produto baixado. Se não definido: summary.csv na pasta dos mapas.</translation>
</message>
<message>
  <source>Downloads mapped</source>
  <translation>Produtos mapeados</translation>
</message>
<message>
  <source>Downloads finished earlier</source>
  <translation>Produtos concluídos antes</translation>
</message>
<message>
  <source>Downloads that failed</source>
  <translation>Produtos com falha</translation>
</message>
<message>
  <source>{name} is ignored, as this method does not have it. Leave it out.</source>
  <translation>{name} é ignorado, pois não existe neste método. Deixe-o de fora.</translation>
</message>
<message>
  <source>Map and compare many towns</source>
  <translation>Mapear e comparar muitas cidades</translation>
</message>
<message>
  <source>batch,ranking,many cities</source>
  <translation>lote,classificação,muitas cidades</translation>
</message>
<message>
  <source>Makes a whole study for each town of a layer, and a report that compares them.</source>
  <translation>Faz um estudo completo de cada cidade de uma camada e um relatório que as compara.</translation>
</message>
<message>
  <source>A town that fails gets a row with the reason, and the others are still mapped. Run it again to resume: towns that are finished with the same settings are left as they are.</source>
  <translation>Uma cidade que falha recebe uma linha com o motivo, e as outras continuam a ser mapeadas. Execute de novo para retomar: as cidades concluídas com as mesmas configurações ficam como estão.</translation>
</message>
<message>
  <source>The folder always has it. Set this to write it to another place.</source>
  <translation>A pasta sempre o contém. Defina para gravá-lo em outro lugar.</translation>
</message>
<message>
  <source>Towns</source>
  <translation>Cidades</translation>
</message>
<message>
  <source>An outline or a point for each town.</source>
  <translation>Um contorno ou um ponto por cidade.</translation>
</message>
<message>
  <source>Town name field</source>
  <translation>Campo do nome da cidade</translation>
</message>
<message>
  <source>If not set: a field such as 'name', or else numbers.</source>
  <translation>Se não definido: um campo como 'name' ou, senão, números.</translation>
</message>
<message>
  <source>Radius around a point, km</source>
  <translation>Raio em torno de um ponto, km</translation>
</message>
<message>
  <source>Needed only for points. Leave room for the largest town and its growth.</source>
  <translation>Necessário apenas para pontos. Deixe espaço para a maior cidade e o seu crescimento.</translation>
</message>
<message>
  <source>Years, such as 2000,2010,2020</source>
  <translation>Anos, como 2000,2010,2020</translation>
</message>
<message>
  <source>The same for all towns.</source>
  <translation>Os mesmos para todas as cidades.</translation>
</message>
<message>
  <source>Population fields of the towns</source>
  <translation>Campos de população das cidades</translation>
</message>
<message>
  <source>One for each year, in the same order, or each with its year in its name.</source>
  <translation>Um por ano, na mesma ordem, ou cada um com o seu ano no nome.</translation>
</message>
<message>
  <source>Folder for the towns</source>
  <translation>Pasta para as cidades</translation>
</message>
<message>
  <source>Table</source>
  <translation>Tabela</translation>
</message>
<message>
  <source>Report</source>
  <translation>Relatório</translation>
</message>
<message>
  <source>Towns mapped</source>
  <translation>Cidades mapeadas</translation>
</message>
<message>
  <source>Towns that failed</source>
  <translation>Cidades que falharam</translation>
</message>
<message>
  <source>Map a city and its growth</source>
  <translation>Mapear uma cidade e seu crescimento</translation>
</message>
<message>
  <source>change detection,sprawl,expansion,time series</source>
  <translation>detecção de mudanças,dispersão urbana,expansão,série temporal</translation>
</message>
<message>
  <source>Maps when land was built, from an outline and a list of years. The images are downloaded for you.</source>
  <translation>Mapeia quando cada área foi construída, a partir de um contorno e de uma lista de anos. As imagens são baixadas automaticamente.</translation>
</message>
<message>
  <source>It fetches the clearest images of each year, maps them all together, and writes a map for each year, a report on growth, form and heat, and a QGIS project. One year gives one map. A year with too little clear imagery borrows images from neighbouring years, and the report says so.</source>
  <translation>Obtém as imagens mais limpas de cada ano, mapeia todas em conjunto e grava um mapa para cada ano, um relatório sobre crescimento, forma e calor, e um projeto do QGIS. Um único ano gera um único mapa. Um ano com poucas imagens limpas recorre a imagens dos anos vizinhos, e o relatório informa isso.</translation>
</message>
<message>
  <source>With a folder of your own images it makes the same study, and needs no internet. You may then leave out the outline and the years.</source>
  <translation>Com uma pasta de imagens próprias, faz o mesmo estudo sem precisar de internet. Nesse caso, pode omitir o contorno e os anos.</translation>
</message>
<message>
  <source>One or more from 1982 on, or a range such as 2015-2020. With your own images and no years: each year that has an image.</source>
  <translation>Um ou mais a partir de 1982, ou um intervalo como 2015-2020. Com imagens próprias e sem anos: cada ano que tenha uma imagem.</translation>
</message>
<message>
  <source>Other maps to compare with</source>
  <translation>Outros mapas para comparar</translation>
</message>
<message>
  <source>A raster of years, such as WSF Evolution, or maps of 1 and 0 with a year in their names.</source>
  <translation>Um raster de anos, como o WSF Evolution, ou mapas de 1 e 0 com um ano no nome.</translation>
</message>
<message>
  <source>Folder for the images and maps</source>
  <translation>Pasta para as imagens e os mapas</translation>
</message>
<message>
  <source>Keep one folder for each city.</source>
  <translation>Mantenha uma pasta para cada cidade.</translation>
</message>
<message>
  <source>Compare methods</source>
  <translation>Comparar métodos</translation>
</message>
<message>
  <source>agreement,rank,ensemble</source>
  <translation>concordância,ranking,ensemble</translation>
</message>
<message>
  <source>Runs every method that the image and the samples allow, and the plain indices, side by side.</source>
  <translation>Executa, lado a lado, todos os métodos que a imagem e as amostras permitem, e os índices simples.</translation>
</message>
<message>
  <source>Use it to choose a method, or to see how much the choice matters. With a reference it ranks them; pixels that were used as samples are left out of the assessment.</source>
  <translation>Use-o para escolher um método ou para ver o quanto a escolha importa. Com uma referência, ordena os métodos; os pixels usados como amostras são excluídos da avaliação.</translation>
</message>
<message>
  <source>Agreement does not prove that a map is right: most methods make the same mistakes on bare soil.</source>
  <translation>A concordância não prova que um mapa está certo: a maioria dos métodos comete os mesmos erros em solo exposto.</translation>
</message>
<message>
  <source>If not set: the same as for the samples.</source>
  <translation>Se não definido: o mesmo das amostras.</translation>
</message>
<message>
  <source>Class field of the reference</source>
  <translation>Campo de classe da referência</translation>
</message>
<message>
  <source>Built-up classes of the reference</source>
  <translation>Classes de área construída da referência</translation>
</message>
<message>
  <source>Bare classes of the reference</source>
  <translation>Classes de solo exposto da referência</translation>
</message>
<message>
  <source>To show how much of them each method mistakes for built-up land. If not set: those named 'bare', 'soil' or 'sand'.</source>
  <translation>Para mostrar quanto delas cada método confunde com área construída. Se não definido: as chamadas bare, soil ou sand.</translation>
</message>
<message>
  <source>For the methods that learn, and for DFPS.</source>
  <translation>Para os métodos que aprendem e para o DFPS.</translation>
</message>
<message>
  <source>Agreement</source>
  <translation>Concordância</translation>
</message>
<message>
  <source>How many of the methods call each pixel built-up.</source>
  <translation>Quantos métodos classificam cada pixel como construído.</translation>
</message>
<message>
  <source>It gets the map of each method.</source>
  <translation>Recebe o mapa de cada método.</translation>
</message>
<message>
  <source>One row for each method, with its area and accuracy.</source>
  <translation>Uma linha para cada método, com a sua área e acurácia.</translation>
</message>
<message>
  <source>Combine images</source>
  <translation>Combinar imagens</translation>
</message>
<message>
  <source>composite,mosaic,median,greenest pixel,gap filling</source>
  <translation>composição,mosaico,mediana,pixel mais verde,preenchimento de falhas</translation>
</message>
<message>
  <source>Makes one cloud-free stack from several dates or neighbouring scenes, for the published methods.</source>
  <translation>Gera uma pilha de bandas sem nuvens a partir de várias datas ou de cenas vizinhas, para os métodos publicados.</translation>
</message>
<message>
  <source>It is on the first image's grid, extended to cover all the images. The automatic method does better if you give it the separate dates as further images.</source>
  <translation>Fica na grade da primeira imagem, ampliada para cobrir todas as imagens. O método automático funciona melhor se receber as datas separadas como imagens adicionais.</translation>
</message>
<message>
  <source>Rule</source>
  <translation>Regra</translation>
</message>
<message>
  <source>The greenest date keeps bare fields from being mistaken for built-up land. The first clear date makes a mosaic.</source>
  <translation>A data mais verde evita que campos com solo exposto sejam confundidos com área construída. A primeira data limpa gera um mosaico.</translation>
</message>
<message>
  <source>Median of each band</source>
  <translation>Mediana de cada banda</translation>
</message>
<message>
  <source>Greenest date</source>
  <translation>Data mais verde</translation>
</message>
<message>
  <source>First clear date, in the order given</source>
  <translation>Primeira data limpa, na ordem indicada</translation>
</message>
<message>
  <source>Clear dates</source>
  <translation>Datas limpas</translation>
</message>
<message>
  <source>How many of the images are clear at each pixel.</source>
  <translation>Quantas imagens estão limpas em cada pixel.</translation>
</message>
<message>
  <source>Correct a map by hand</source>
  <translation>Corrigir um mapa manualmente</translation>
</message>
<message>
  <source>edit,fix,reclassify,polygons</source>
  <translation>editar,corrigir,reclassificar,polígonos</translation>
</message>
<message>
  <source>Sets the class or the year inside your polygons, and changes nothing elsewhere.</source>
  <translation>Define a classe ou o ano dentro dos seus polígonos e não altera nada fora deles.</translation>
</message>
<message>
  <source>Use it for a quarry or a missed suburb. Samples are different: they change the whole map.</source>
  <translation>Use-o para uma pedreira ou um bairro omitido. As amostras são diferentes: alteram o mapa inteiro.</translation>
</message>
<message>
  <source>Corrected map</source>
  <translation>Mapa corrigido</translation>
</message>
<message>
  <source>A copy of the input, with the corrections.</source>
  <translation>Uma cópia da entrada, com as correções.</translation>
</message>
<message>
  <source>Changed area, ha</source>
  <translation>Área alterada, ha</translation>
</message>
<message>
  <source>Download images</source>
  <translation>Baixar imagens</translation>
</message>
<message>
  <source>online,search,catalogue</source>
  <translation>online,busca,catálogo,download</translation>
</message>
<message>
  <source>Fetches the clearest Landsat or Sentinel-2 scenes of an area, as prepared, cloud-masked stacks.</source>
  <translation>Obtém as cenas Landsat ou Sentinel-2 mais limpas de uma área, como pilhas de bandas preparadas e com máscara de nuvens.</translation>
</message>
<message>
  <source>It reads only the area's part of each scene, and chooses scenes from different seasons. The table says what was chosen, what was not, and why.</source>
  <translation>Lê apenas a parte de cada cena que cobre a área e escolhe cenas de estações diferentes. A tabela indica o que foi escolhido, o que não foi e por quê.</translation>
</message>
<message>
  <source>First day</source>
  <translation>Primeiro dia</translation>
</message>
<message>
  <source>As YYYY-MM-DD, or a year.</source>
  <translation>No formato AAAA-MM-DD, ou um ano.</translation>
</message>
<message>
  <source>Last day</source>
  <translation>Último dia</translation>
</message>
<message>
  <source>As YYYY-MM-DD, or a year. If not set: today.</source>
  <translation>No formato AAAA-MM-DD, ou um ano. Se não definido: hoje.</translation>
</message>
<message>
  <source>Folder for the images</source>
  <translation>Pasta para as imagens</translation>
</message>
<message>
  <source>It gets one stack for each scene.</source>
  <translation>Recebe uma pilha de bandas para cada cena.</translation>
</message>
<message>
  <source>One row for each scene that was found.</source>
  <translation>Uma linha para cada cena encontrada.</translation>
</message>
<message>
  <source>Images</source>
  <translation>Imagens</translation>
</message>
<message>
  <source>Measure urban form</source>
  <translation>Medir a forma urbana</translation>
</message>
<message>
  <source>sprawl,infill,leapfrog,compactness,entropy,urban extent</source>
  <translation>dispersão urbana,preenchimento,salto,leapfrog,compacidade,entropia,mancha urbana</translation>
</message>
<message>
  <source>Finds the city's extent in each year, and whether it grew by infill, extension or leapfrog.</source>
  <translation>Delimita a mancha urbana em cada ano e indica se a cidade cresceu por preenchimento, extensão ou salto.</translation>
</message>
<message>
  <source>It follows the Atlas of Urban Expansion, and also gives compactness, density by distance, growth by direction and entropy. The map must hold the whole city, with open land around it.</source>
  <translation>Segue o Atlas of Urban Expansion e fornece também a compacidade, a densidade por distância, o crescimento por direção e a entropia. O mapa deve conter a cidade inteira, com área aberta ao redor.</translation>
</message>
<message>
  <source>City centre</source>
  <translation>Centro da cidade</translation>
</message>
<message>
  <source>Years</source>
  <translation>Anos</translation>
</message>
<message>
  <source>Such as 1990,2005,2020. If not set: all the years of the raster.</source>
  <translation>Por exemplo, 1990,2005,2020. Se não definido: todos os anos do raster.</translation>
</message>
<message>
  <source>It selects the city to measure, and is the centre of the distance rings. If not set: the largest town.</source>
  <translation>Seleciona a cidade a medir e é o centro dos anéis de distância. Se não definido: a maior cidade.</translation>
</message>
<message>
  <source>Kinds of growth</source>
  <translation>Tipos de crescimento</translation>
</message>
<message>
  <source>0 open, 1 built before, 2 infill, 3 extension, 4 leapfrog, 5 inclusion, 6 new outside the city.</source>
  <translation>0 área aberta, 1 construída antes, 2 preenchimento, 3 extensão, 4 salto, 5 inclusão, 6 nova fora da cidade.</translation>
</message>
<message>
  <source>Urban extent</source>
  <translation>Mancha urbana</translation>
</message>
<message>
  <source>The city's outline in each year.</source>
  <translation>O contorno da cidade em cada ano.</translation>
</message>
<message>
  <source>One row for each zone and period.</source>
  <translation>Uma linha para cada zona e período.</translation>
</message>
<message>
  <source>Infill</source>
  <translation>Preenchimento</translation>
</message>
<message>
  <source>Extension</source>
  <translation>Extensão</translation>
</message>
<message>
  <source>Leapfrog</source>
  <translation>Salto</translation>
</message>
<message>
  <source>Inclusion</source>
  <translation>Inclusão</translation>
</message>
<message>
  <source>Extent, ha</source>
  <translation>Mancha urbana, ha</translation>
</message>
<message>
  <source>Saturation</source>
  <translation>Saturação</translation>
</message>
<message>
  <source>Openness</source>
  <translation>Abertura</translation>
</message>
<message>
  <source>Proximity</source>
  <translation>Proximidade</translation>
</message>
<message>
  <source>Cohesion</source>
  <translation>Coesão</translation>
</message>
<message>
  <source>Entropy</source>
  <translation>Entropia</translation>
</message>
<message>
  <source>Measure urban growth</source>
  <translation>Medir o crescimento urbano</translation>
</message>
<message>
  <source>Finds when land was first built-up, how fast the town grew, and whether by infill, extension or leapfrog.</source>
  <translation>Determina quando cada área foi construída, a que ritmo a cidade cresceu e se foi por preenchimento, extensão ou salto.</translation>
</message>
<message>
  <source>Give maps of two or more dates, made by one method from images from the same season. They may be on different grids. Only pixels with data at every date count, so clouds and gaps are never counted as change.</source>
  <translation>Forneça mapas de duas ou mais datas, feitos pelo mesmo método com imagens da mesma estação. Podem estar em grades diferentes. Só contam os pixels com dados em todas as datas, por isso nuvens e falhas nunca são contadas como mudança.</translation>
</message>
<message>
  <source>Prefer it for ready-made maps, or for those of a published method. Each map's errors show up as change, so if you have the images, 'Map a city and its growth' makes far fewer errors.</source>
  <translation>Prefira-o para mapas prontos ou os de um método publicado. Os erros de cada mapa aparecem como mudança; se tiver as imagens, 'Mapear uma cidade e seu crescimento' erra muito menos.</translation>
</message>
<message>
  <source>Built-up maps</source>
  <translation>Mapas de área construída</translation>
</message>
<message>
  <source>Two or more maps in any order, a file with a band for each year, or one raster of the year first built-up.</source>
  <translation>Dois ou mais mapas em qualquer ordem, um arquivo com uma banda para cada ano ou um raster do ano da primeira construção.</translation>
</message>
<message>
  <source>One for each map, in the same order, separated by commas. For a raster of years: the years to measure. If not set: from the maps.</source>
  <translation>Um para cada mapa, na mesma ordem, separados por vírgulas. Para um raster de anos: os anos a medir. Se não definido: obtidos dos mapas.</translation>
</message>
<message>
  <source>Measure the heat island</source>
  <translation>Medir a ilha de calor</translation>
</message>
<message>
  <source>temperature,thermal,heat island</source>
  <translation>temperatura,termal,ilha de calor urbana</translation>
</message>
<message>
  <source>Maps the surface temperature, and measures how much warmer the town is than the land around it.</source>
  <translation>Mapeia a temperatura da superfície e mede o quanto a cidade é mais quente que o seu entorno.</translation>
</message>
<message>
  <source>Give Landsat images with their thermal band, or rasters of temperature, ideally several from the hot season. With a raster of years, and images of its first year too, it tells how much the new land warmed.</source>
  <translation>Forneça imagens Landsat com a banda termal, ou rasters de temperatura, de preferência vários da estação quente. Com um raster de anos e também imagens do seu primeiro ano, indica o quanto a área nova aqueceu.</translation>
</message>
<message>
  <source>Year</source>
  <translation>Ano</translation>
</message>
<message>
  <source>Images within two years of it are used. If not set: the map's last year.</source>
  <translation>São usadas as imagens de até dois anos antes ou depois. Se não definido: o último ano do mapa.</translation>
</message>
<message>
  <source>Months</source>
  <translation>Meses</translation>
</message>
<message>
  <source>Such as 6-8. If not set: all.</source>
  <translation>Por exemplo, 6-8. Se não definido: todos.</translation>
</message>
<message>
  <source>Surface temperature</source>
  <translation>Temperatura da superfície</translation>
</message>
<message>
  <source>The mean of the dates, in degrees Celsius.</source>
  <translation>A média das datas, em graus Celsius.</translation>
</message>
<message>
  <source>One row for each date, and one for each zone.</source>
  <translation>Uma linha para cada data e uma para cada zona.</translation>
</message>
<message>
  <source>Heat island, K</source>
  <translation>Ilha de calor, K</translation>
</message>
<message>
  <source>Warming of the new land, K</source>
  <translation>Aquecimento da área nova, K</translation>
</message>
<message>
  <source>Correlation with {index}</source>
  <translation>Correlação com {index}</translation>
</message>
<message>
  <source>Spectral indices</source>
  <translation>Índices espectrais</translation>
</message>
<message>
  <source>tasseled cap,vegetation,water</source>
  <translation>tasseled cap,vegetação,água</translation>
</message>
<message>
  <source>Computes built-up, vegetation and water indices from calibrated bands.</source>
  <translation>Calcula índices de área construída, de vegetação e de água a partir de bandas calibradas.</translation>
</message>
<message>
  <source>An index alone mistakes bare soil, and often water, for built-up land. To make a map of one, follow this with 'Threshold a score'. BU with DFPS is the method of He and others (2010).</source>
  <translation>Um índice isolado confunde solo exposto, e muitas vezes água, com área construída. Para transformá-lo em mapa, execute depois 'Limiarizar uma pontuação'. BU com DFPS é o método de He et al. (2010).</translation>
</message>
<message>
  <source>Indices</source>
  <translation>Índices</translation>
</message>
<message>
  <source>The indices to compute, by name. EBBI needs a thermal band.</source>
  <translation>Os índices a calcular, pelo nome. O EBBI exige uma banda termal.</translation>
</message>
<message>
  <source>One named band for each index.</source>
  <translation>Uma banda nomeada para cada índice.</translation>
</message>
<message>
  <source>Ready-made models</source>
  <translation>Modelos prontos</translation>
</message>
<message>
  <source>From a download to a map with its accuracy</source>
  <translation>De um produto baixado a um mapa com acurácia</translation>
</message>
<message>
  <source>Maps a download automatically, and assesses the map against your reference.</source>
  <translation>Mapeia automaticamente um produto baixado e avalia o mapa com a sua referência.</translation>
</message>
<message>
  <source>Use it when you have reference data already. Otherwise make the map first, and draw points from it.</source>
  <translation>Use-o quando já tiver dados de referência. Caso contrário, faça primeiro o mapa e sorteie pontos a partir dele.</translation>
</message>
<message>
  <source>Reference</source>
  <translation>Referência</translation>
</message>
<message>
  <source>Points or polygons whose true class is known.</source>
  <translation>Pontos ou polígonos cuja classe verdadeira é conhecida.</translation>
</message>
<message>
  <source>Download</source>
  <translation>Produto baixado</translation>
</message>
<message>
  <source>Built-up map</source>
  <translation>Mapa de área construída</translation>
</message>
<message>
  <source>From two downloads to urban growth</source>
  <translation>De dois produtos baixados ao crescimento urbano</translation>
</message>
<message>
  <source>Maps the growth between two downloads automatically.</source>
  <translation>Mapeia automaticamente o crescimento entre dois produtos baixados.</translation>
</message>
<message>
  <source>Prefer it for a first look with only two images. For a study, use 'Map a city and its growth'.</source>
  <translation>Prefira-o para uma primeira olhada com só duas imagens. Para um estudo, use 'Mapear uma cidade e seu crescimento'.</translation>
</message>
<message>
  <source>Choose images from the same season with little cloud, ten or more years apart if you can.</source>
  <translation>Escolha imagens da mesma estação, com poucas nuvens e, se possível, com dez ou mais anos de intervalo.</translation>
</message>
<message>
  <source>The two years, separated by a comma. If not set: from the downloads.</source>
  <translation>Os dois anos, separados por vírgula. Se não definido: obtidos dos produtos.</translation>
</message>
<message>
  <source>Earlier download</source>
  <translation>Produto mais antigo</translation>
</message>
<message>
  <source>Later download</source>
  <translation>Produto mais recente</translation>
</message>
<message>
  <source>Year first built-up</source>
  <translation>Ano da primeira construção</translation>
</message>
<message>
  <source>support vector machine,supervised,variogram</source>
  <translation>máquina de vetores de suporte,supervisionado,variograma</translation>
</message>
<message>
  <source>Learns what built-up land looks like, in colour and texture, from samples of built-up land alone.</source>
  <translation>Aprende a aparência da área construída, em cor e textura, apenas com amostras de área construída.</translation>
</message>
<message>
  <source>Choose it where bare soil confuses the indices, and you can mark some hundreds of built-up pixels of every kind. It needs the Python package scikit-learn.</source>
  <translation>Escolha-o onde o solo exposto confunde os índices e você pode marcar algumas centenas de pixels construídos de todos os tipos. Exige o pacote Python scikit-learn.</translation>
</message>
<message>
  <source>It misses any kind of built-up land that is not in the samples. By design it also misses about a tenth of the pixels that look like the samples.</source>
  <translation>Omite qualquer tipo de área construída que não esteja nas amostras. Por concepção, omite também cerca de um décimo dos pixels parecidos com as amostras.</translation>
</message>
<message>
  <source>Points or polygons on built-up land: centre, suburbs and industry.</source>
  <translation>Pontos ou polígonos em área construída: centro, periferia e indústria.</translation>
</message>
<message>
  <source>None, the bands alone</source>
  <translation>Nenhuma, só as bandas</translation>
</message>
<message>
  <source>Nu</source>
  <translation>Nu</translation>
</message>
<message>
  <source>The share of the samples that may fall outside the class.</source>
  <translation>A proporção das amostras que pode ficar fora da classe.</translation>
</message>
<message>
  <source>Gamma</source>
  <translation>Gama</translation>
</message>
<message>
  <source>Higher values fit the samples more tightly. If not set: from the spread of the samples.</source>
  <translation>Valores maiores ajustam-se mais estreitamente às amostras. Se não definido: obtido da dispersão das amostras.</translation>
</message>
<message>
  <source>tasseled cap,principal component</source>
  <translation>tasseled cap,componente principal</translation>
</message>
<message>
  <source>Thresholds the second principal component of three indices and the tasseled cap, and removes water.</source>
  <translation>Limiariza o segundo componente principal de três índices e do tasseled cap, e remove a água.</translation>
</message>
<message>
  <source>Choose it for a scene in which town, vegetation, water and bare land are all well represented.</source>
  <translation>Escolha-o para uma cena em que cidade, vegetação, água e solo exposto estejam todos bem representados.</translation>
</message>
<message>
  <source>The component depends on what the scene holds, so maps of two scenes are not comparable, and in a dry scene, or one with mostly one land cover, it may show something other than built-up land. Setting an area for statistics helps.</source>
  <translation>O componente depende do conteúdo da cena, por isso os mapas de duas cenas não são comparáveis; numa cena seca, ou dominada por uma só cobertura, ele pode mostrar outra coisa que não a área construída. Definir uma área para estatísticas ajuda.</translation>
</message>
<message>
  <source>Matrix</source>
  <translation>Matriz</translation>
</message>
<message>
  <source>The paper recommends covariance. With correlation, bare land is removed by its index, BAI.</source>
  <translation>O artigo recomenda a covariância. Com a correlação, o solo exposto é removido pelo seu índice, o BAI.</translation>
</message>
<message>
  <source>Covariance (CovPC2)</source>
  <translation>Covariância (CovPC2)</translation>
</message>
<message>
  <source>Correlation (CorPC2)</source>
  <translation>Correlação (CorPC2)</translation>
</message>
<message>
  <source>Component</source>
  <translation>Componente</translation>
</message>
<message>
  <source>From 1 to 6. If not set: PC2, or PC1 if that shows the contrast.</source>
  <translation>De 1 a 6. Se não definido: PC2, ou PC1 se este mostrar o contraste.</translation>
</message>
<message>
  <source>Bare land where BAI is above</source>
  <translation>Solo exposto onde o BAI é maior que</translation>
</message>
<message>
  <source>If not set, it is found from samples that include bare land, or from the image.</source>
  <translation>Se não definido, é obtido de amostras que incluam solo exposto, ou da imagem.</translation>
</message>
<message>
  <source>For DFPS, the progressive search and the bare land threshold.</source>
  <translation>Para o DFPS, a busca progressiva e o limiar de solo exposto.</translation>
</message>
<message>
  <source>1 is land whose bare land index, BAI, is above its threshold.</source>
  <translation>1 é a área cujo índice de solo exposto, BAI, está acima do limiar.</translation>
</message>
<message>
  <source>Bare land</source>
  <translation>Solo exposto</translation>
</message>
<message>
  <source>Prepare a download</source>
  <translation>Preparar um produto baixado</translation>
</message>
<message>
  <source>calibrate,reflectance,temperature,cloud mask,MTL,USGS</source>
  <translation>calibrar,reflectância,temperatura,máscara de nuvens,MTL,USGS</translation>
</message>
<message>
  <source>Turns a Landsat, Sentinel-2 or HLS download into one calibrated, cloud-masked raster.</source>
  <translation>Converte um produto Landsat, Sentinel-2 ou HLS baixado num único raster calibrado e com máscara de nuvens.</translation>
</message>
<message>
  <source>The methods read a download directly, so use this to look at an image, to draw samples on it, or to keep a small clip of it.</source>
  <translation>Os métodos leem diretamente um produto baixado; use isto para ver uma imagem, desenhar amostras sobre ela ou guardar um pequeno recorte.</translation>
</message>
<message>
  <source>Make a print map</source>
  <translation>Criar um mapa para impressão</translation>
</message>
<message>
  <source>layout,print,publish,figure</source>
  <translation>layout,imprimir,publicar,figura</translation>
</message>
<message>
  <source>Makes a map for print of any of our results, as PDF or as PNG at 300 dpi.</source>
  <translation>Cria um mapa para impressão de qualquer resultado do complemento, em PDF ou em PNG a 300 dpi.</translation>
</message>
<message>
  <source>It has a title, a legend, a scale bar, a north arrow, the key figures and the imagery's credit. Save the project too if you want to go on editing the layout.</source>
  <translation>Tem título, legenda, barra de escala, seta do norte, os principais números e o crédito das imagens. Salve também o projeto se quiser continuar a editar o layout.</translation>
</message>
<message>
  <source>One map</source>
  <translation>Um mapa</translation>
</message>
<message>
  <source>A panel for each year</source>
  <translation>Um painel por ano</translation>
</message>
<message>
  <source>Result</source>
  <translation>Resultado</translation>
</message>
<message>
  <source>A map, a raster of years, or a map of form or heat.</source>
  <translation>Um mapa, um raster de anos ou um mapa de forma ou de calor.</translation>
</message>
<message>
  <source>Paper</source>
  <translation>Papel</translation>
</message>
<message>
  <source>Portrait or landscape is chosen to fit the city.</source>
  <translation>A orientação, retrato ou paisagem, é escolhida conforme a cidade.</translation>
</message>
<message>
  <source>Backdrop</source>
  <translation>Fundo</translation>
</message>
<message>
  <source>It is drawn pale. If not set: the picture in the city's folder.</source>
  <translation>É desenhado esmaecido. Se não definido: a imagem da pasta da cidade.</translation>
</message>
<message>
  <source>Layout</source>
  <translation>Layout</translation>
</message>
<message>
  <source>A raster of years can have a panel for each year, up to twelve.</source>
  <translation>Um raster de anos pode ter um painel por ano, até doze.</translation>
</message>
<message>
  <source>Print map</source>
  <translation>Mapa para impressão</translation>
</message>
<message>
  <source>A .pdf or a .png file.</source>
  <translation>Um arquivo .pdf ou .png.</translation>
</message>
<message>
  <source>QGIS project</source>
  <translation>Projeto do QGIS</translation>
</message>
<message>
  <source>It holds the layout, for further editing.</source>
  <translation>Contém o layout, para edição posterior.</translation>
</message>
<message>
  <source>{path} must end in {endings}.</source>
  <translation>{path} deve terminar em {endings}.</translation>
</message>
<message>
  <source>Draw reference points</source>
  <translation>Sortear pontos de referência</translation>
</message>
<message>
  <source>sample,stratified random,validation,ground truth</source>
  <translation>amostra,aleatória estratificada,validação,verdade de campo</translation>
</message>
<message>
  <source>Draws random points from both classes of a map, for you to label.</source>
  <translation>Sorteia pontos aleatórios nas duas classes de um mapa, para você rotular.</translation>
</message>
<message>
  <source>The quickest way to label is the panel 'Label reference points', in the toolbar, which also draws the points. You can also fill in the field 'reference' yourself, with the map hidden. Then run 'Assess accuracy' with these points as the reference.</source>
  <translation>A forma mais rápida de rotular é o painel 'Rotular pontos de referência', na barra de ferramentas, que também sorteia os pontos. Você também pode preencher o campo 'reference' por conta própria, com o mapa oculto. Depois execute 'Avaliar acurácia' com esses pontos como referência.</translation>
</message>
<message>
  <source>From a raster of the year first built-up, it draws points in new land, the land beside it, land built before, and all other land. Label them from imagery of the first and the last year.</source>
  <translation>Num raster do ano da primeira construção, sorteia pontos na área nova, na área vizinha a ela, na área construída antes e em todo o restante. Rotule-os com imagens do primeiro e do último ano.</translation>
</message>
<message>
  <source>Do not move or delete points: the confidence intervals are valid only if the points stay random.</source>
  <translation>Não mova nem exclua pontos: os intervalos de confiança só são válidos se os pontos permanecerem aleatórios.</translation>
</message>
<message>
  <source>Proportional to area</source>
  <translation>Proporcional à área</translation>
</message>
<message>
  <source>Equal</source>
  <translation>Igual</translation>
</message>
<message>
  <source>Proportional, with a minimum for each class</source>
  <translation>Proporcional, com um mínimo por classe</translation>
</message>
<message>
  <source>Number of points</source>
  <translation>Número de pontos</translation>
</message>
<message>
  <source>Four times as many points make the confidence interval half as wide.</source>
  <translation>Quatro vezes mais pontos reduzem o intervalo de confiança à metade.</translation>
</message>
<message>
  <source>Allocation</source>
  <translation>Alocação</translation>
</message>
<message>
  <source>How the points are shared between the classes. A small class needs a minimum.</source>
  <translation>Como os pontos são repartidos entre as classes. Uma classe pequena precisa de um mínimo.</translation>
</message>
<message>
  <source>Minimum for each class</source>
  <translation>Mínimo por classe</translation>
</message>
<message>
  <source>It is at most half of the points, or for growth a tenth.</source>
  <translation>É no máximo metade dos pontos ou, para o crescimento, um décimo.</translation>
</message>
<message>
  <source>Target standard error</source>
  <translation>Erro padrão desejado</translation>
</message>
<message>
  <source>The standard error of overall accuracy, such as 0.02. If set, it decides the number of points.</source>
  <translation>O erro padrão da acurácia global, como 0.02. Se definido, determina o número de pontos.</translation>
</message>
<message>
  <source>Expected user's accuracy</source>
  <translation>Acurácia do usuário esperada</translation>
</message>
<message>
  <source>A guess from 0.5 to 0.99, used with the target standard error.</source>
  <translation>Uma estimativa de 0.5 a 0.99, usada com o erro padrão desejado.</translation>
</message>
<message>
  <source>Random seed</source>
  <translation>Semente aleatória</translation>
</message>
<message>
  <source>The same seed draws the same points.</source>
  <translation>A mesma semente sorteia os mesmos pontos.</translation>
</message>
<message>
  <source>Stratum beside new land, metres</source>
  <translation>Estrato vizinho à área nova, metros</translation>
</message>
<message>
  <source>Most missed growth lies there, so points in it narrow the interval. 0 leaves it out.</source>
  <translation>A maior parte do crescimento omitido fica ali, por isso pontos nesse estrato estreitam o intervalo. 0 dispensa o estrato.</translation>
</message>
<message>
  <source>Existing points to extend</source>
  <translation>Pontos existentes a ampliar</translation>
</message>
<message>
  <source>A set that was drawn earlier, with its .strata.tif beside it. The output has these points with their labels, and the new points.</source>
  <translation>Um conjunto sorteado antes, com o seu .strata.tif ao lado. A saída tem esses pontos com os seus rótulos, e os pontos novos.</translation>
</message>
<message>
  <source>Reference points</source>
  <translation>Pontos de referência</translation>
</message>
<message>
  <source>With an empty reference field; 1 means built-up.</source>
  <translation>Com o campo reference vazio; 1 significa construído.</translation>
</message>
<message>
  <source>Stack band files</source>
  <translation>Empilhar arquivos de bandas</translation>
</message>
<message>
  <source>merge,combine,bands,layer stack,Sentinel-2</source>
  <translation>mesclar,combinar,bandas,empilhamento,layer stack,Sentinel-2</translation>
</message>
<message>
  <source>Combines separate band files into one raster that every method reads.</source>
  <translation>Combina arquivos de bandas separados num único raster que todos os métodos leem.</translation>
</message>
<message>
  <source>Use it for bands whose names do not tell which is which. They may be on different grids, and are aligned to the finest. Values that cannot be calibrated are kept, and marked as uncalibrated.</source>
  <translation>Use-o para bandas cujos nomes não indicam qual é qual. Podem estar em grades diferentes e são alinhadas à mais fina. Os valores que não podem ser calibrados são mantidos e marcados como não calibrados.</translation>
</message>
<message>
  <source>Second thermal</source>
  <translation>Segunda termal</translation>
</message>
<message>
  <source>Panchromatic</source>
  <translation>Pancromática</translation>
</message>
<message>
  <source>A single-band raster; leave it empty if you do not have the band.</source>
  <translation>Um raster de banda única; deixe vazio se não tiver a banda.</translation>
</message>
<message>
  <source>Quality band</source>
  <translation>Banda de qualidade</translation>
</message>
<message>
  <source>QA_PIXEL, pixel_qa, Fmask or SCL, to mask clouds. If not set: the one beside the bands, if any.</source>
  <translation>QA_PIXEL, pixel_qa, Fmask ou SCL, para mascarar nuvens. Se não definida: a que estiver junto das bandas, se houver.</translation>
</message>
<message>
  <source>Start here</source>
  <translation>Comece aqui</translation>
</message>
<message>
  <source>Get and prepare images</source>
  <translation>Obter e preparar imagens</translation>
</message>
<message>
  <source>Map your own images</source>
  <translation>Mapear suas próprias imagens</translation>
</message>
<message>
  <source>Map by a published method</source>
  <translation>Mapear por um método publicado</translation>
</message>
<message>
  <source>Measure accuracy and growth</source>
  <translation>Medir acurácia e crescimento</translation>
</message>
<message>
  <source>Study and publish</source>
  <translation>Estudar e publicar</translation>
</message>
<message>
  <source>built-up,urban</source>
  <translation>área construída,urbano</translation>
</message>
<message>
  <source>Cancelled; no unfinished file is left.</source>
  <translation>Cancelado; não restou nenhum arquivo inacabado.</translation>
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
  <translation>Vermelho</translation>
</message>
<message>
  <source>Near infrared</source>
  <translation>Infravermelho próximo</translation>
</message>
<message>
  <source>Shortwave infrared 1</source>
  <translation>Infravermelho de ondas curtas 1</translation>
</message>
<message>
  <source>Shortwave infrared 2</source>
  <translation>Infravermelho de ondas curtas 2</translation>
</message>
<message>
  <source>Thermal</source>
  <translation>Termal</translation>
</message>
<message>
  <source>Image, or any file of a download</source>
  <translation>Imagem, ou qualquer arquivo de um produto baixado</translation>
</message>
<message>
  <source>A multi-band raster, or a Landsat, Sentinel-2 or HLS download given as any of its files, its folder or its archive. A download is calibrated and cloud-masked as it is read.</source>
  <translation>Um raster multibanda, ou um produto Landsat, Sentinel-2 ou HLS baixado, indicado por qualquer dos seus arquivos, pela sua pasta ou pelo arquivo compactado. O produto é calibrado e tem as nuvens mascaradas durante a leitura.</translation>
</message>
<message>
  <source>Downloads or multi-band rasters, of any sensors and on any grids.</source>
  <translation>Produtos baixados ou rasters multibanda, de quaisquer sensores e em quaisquer grades.</translation>
</message>
<message>
  <source>Or a folder of images</source>
  <translation>Ou uma pasta de imagens</translation>
</message>
<message>
  <source>Every download and multi-band raster in it and its sub-folders.</source>
  <translation>Todos os produtos baixados e rasters multibanda da pasta e das suas subpastas.</translation>
</message>
<message>
  <source>Dates of the images</source>
  <translation>Datas das imagens</translation>
</message>
<message>
  <source>One for each image, as YYYY-MM-DD or a year, separated by commas. If not set: from the images.</source>
  <translation>Uma para cada imagem, no formato AAAA-MM-DD ou como ano, separadas por vírgulas. Se não definido: obtidas das imagens.</translation>
</message>
<message>
  <source>Area of interest</source>
  <translation>Área de interesse</translation>
</message>
<message>
  <source>Polygons in any CRS. The output is cropped to them, and has no data outside them.</source>
  <translation>Polígonos em qualquer SRC. A saída é recortada por eles e fica sem dados fora deles.</translation>
</message>
<message>
  <source>Area for statistics</source>
  <translation>Área para estatísticas</translation>
</message>
<message>
  <source>Polygons in which thresholds and components are fitted. They should include built-up land, vegetation and water.</source>
  <translation>Polígonos nos quais os limiares e os componentes são ajustados. Devem incluir área construída, vegetação e água.</translation>
</message>
<message>
  <source>Sensor</source>
  <translation>Sensor</translation>
</message>
<message>
  <source>Set it for a raster whose band names do not identify the sensor. A product's own metadata is always followed.</source>
  <translation>Defina-o para um raster cujos nomes de bandas não identificam o sensor. Os metadados do próprio produto sempre prevalecem.</translation>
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
  <translation>O que são os valores armazenados. O log informa o que foi detectado e por quê.</translation>
</message>
<message>
  <source>Cloud</source>
  <translation>Nuvem</translation>
</message>
<message>
  <source>Dilated cloud</source>
  <translation>Nuvem dilatada</translation>
</message>
<message>
  <source>Cirrus</source>
  <translation>Cirrus</translation>
</message>
<message>
  <source>Cloud shadow</source>
  <translation>Sombra de nuvem</translation>
</message>
<message>
  <source>Snow</source>
  <translation>Neve</translation>
</message>
<message>
  <source>Quality flags to mask</source>
  <translation>Indicadores de qualidade a mascarar</translation>
</message>
<message>
  <source>Bright roofs are sometimes flagged as cloud; untick a flag if roofs are missing from the result.</source>
  <translation>Telhados claros às vezes são marcados como nuvem; desmarque um indicador se faltarem telhados no resultado.</translation>
</message>
<message>
  <source>Mask clouds</source>
  <translation>Mascarar nuvens</translation>
</message>
<message>
  <source>Set cloudy pixels to no data, if the image has a quality band.</source>
  <translation>Define os pixels com nuvens como sem dados, se a imagem tiver uma banda de qualidade.</translation>
</message>
<message>
  <source>Dark-object subtraction</source>
  <translation>Subtração do objeto escuro</translation>
</message>
<message>
  <source>Remove haze from a Level-1 image, so that each band's darkest pixels reflect 1%.</source>
  <translation>Remove a névoa de uma imagem de Nível 1, de modo que os pixels mais escuros de cada banda reflitam 1%.</translation>
</message>
<message>
  <source>A band number that overrides detection, in a multi-band raster.</source>
  <translation>Um número de banda que prevalece sobre a detecção, num raster multibanda.</translation>
</message>
<message>
  <source>{role} band</source>
  <translation>Banda: {role}</translation>
</message>
<message>
  <source>Samples</source>
  <translation>Amostras</translation>
</message>
<message>
  <source>Class field</source>
  <translation>Campo de classe</translation>
</message>
<message>
  <source>The field with each feature's class. Without it every feature is built-up.</source>
  <translation>O campo com a classe de cada feição. Sem ele, todas as feições são área construída.</translation>
</message>
<message>
  <source>Built-up classes</source>
  <translation>Classes de área construída</translation>
</message>
<message>
  <source>The values that mean built-up, separated by commas. Letter case does not matter. If not set: 1.</source>
  <translation>Os valores que significam área construída, separados por vírgulas. Maiúsculas e minúsculas são indiferentes. Se não definido: 1.</translation>
</message>
<message>
  <source>Classes to ignore</source>
  <translation>Classes a ignorar</translation>
</message>
<message>
  <source>Values to leave out, such as cloud, separated by commas.</source>
  <translation>Valores a excluir, como nuvem, separados por vírgulas.</translation>
</message>
<message>
  <source>Threshold</source>
  <translation>Limiar</translation>
</message>
<message>
  <source>How the threshold is chosen. Automatic uses the method's own rule. DFPS needs built-up polygons as samples, and the progressive search needs samples of built-up and of other land.</source>
  <translation>Como o limiar é escolhido. Automático usa a regra do próprio método. O DFPS exige polígonos de área construída como amostras, e a busca progressiva exige amostras de área construída e de outras áreas.</translation>
</message>
<message>
  <source>Fixed threshold</source>
  <translation>Limiar fixo</translation>
</message>
<message>
  <source>With a fixed threshold, built-up is where the score is above this.</source>
  <translation>Com um limiar fixo, é construído tudo o que tem pontuação acima deste valor.</translation>
</message>
<message>
  <source>DFPS frame, pixels</source>
  <translation>Moldura do DFPS, pixels</translation>
</message>
<message>
  <source>The width of the frame that is made around each polygon.</source>
  <translation>A largura da moldura criada ao redor de cada polígono.</translation>
</message>
<message>
  <source>As published</source>
  <translation>Como publicado</translation>
</message>
<message>
  <source>Follow the paper exactly. When off, the method is adapted to the image, and the log says how.</source>
  <translation>Segue o artigo à risca. Se desativado, o método é adaptado à imagem, e o log informa como.</translation>
</message>
<message>
  <source>Sharpen to 15 m</source>
  <translation>Fusão para 15 m</translation>
</message>
<message>
  <source>Add the detail of the panchromatic band, which ETM+ and OLI have at Level-1.</source>
  <translation>Acrescenta o detalhe da banda pancromática, que o ETM+ e o OLI têm no Nível 1.</translation>
</message>
<message>
  <source>Name of the city</source>
  <translation>Nome da cidade</translation>
</message>
<message>
  <source>It is the title of the report or the map.</source>
  <translation>É o título do relatório ou do mapa.</translation>
</message>
<message>
  <source>1 is built-up and 0 other land; or a raster of the year first built-up.</source>
  <translation>1 é área construída e 0, outras áreas; ou um raster do ano da primeira construção.</translation>
</message>
<message>
  <source>For a raster with a band for each year. If not set: the first.</source>
  <translation>Para um raster com uma banda para cada ano. Se não definida: a primeira.</translation>
</message>
<message>
  <source>Reference raster</source>
  <translation>Raster de referência</translation>
</message>
<message>
  <source>True classes on any grid, in place of features.</source>
  <translation>Classes verdadeiras em qualquer grade, em vez de feições.</translation>
</message>
<message>
  <source>Band of the reference raster</source>
  <translation>Banda do raster de referência</translation>
</message>
<message>
  <source>One HTML file with the pictures, figures and settings.</source>
  <translation>Um arquivo HTML com as figuras, os números e as configurações.</translation>
</message>
<message>
  <source>All files</source>
  <translation>Todos os arquivos</translation>
</message>
<message>
  <source>Its metadata, any band file, its folder, or a .tar, .tar.gz or .zip archive.</source>
  <translation>Os seus metadados, qualquer arquivo de banda, a sua pasta ou um arquivo .tar, .tar.gz ou .zip.</translation>
</message>
<message>
  <source>Prepared stack</source>
  <translation>Pilha de bandas preparada</translation>
</message>
<message>
  <source>Named bands: reflectance from blue to SWIR2, then temperature in kelvin.</source>
  <translation>Bandas nomeadas: reflectância do azul ao SWIR2 e, depois, temperatura em kelvin.</translation>
</message>
<message>
  <source>The results go to a temporary folder, which QGIS deletes; move the folder to keep them.</source>
  <translation>Os resultados vão para uma pasta temporária, que o QGIS apaga; mova a pasta para guardá-los.</translation>
</message>
<message>
  <source>Dask scheduler</source>
  <translation>Escalonador Dask</translation>
</message>
<message>
  <source>The address of a cluster on a trusted network, whose workers see the same folders. If not set, the work runs on this computer.</source>
  <translation>O endereço de um cluster numa rede confiável, cujos workers acessam as mesmas pastas. Se não definido, o trabalho é executado neste computador.</translation>
</message>
<message>
  <source>It needs the internet, and no account. The bounds of your area and the dates are sent to the catalogue, by default Microsoft's Planetary Computer. A second run into the same folder fetches only what is missing.</source>
  <translation>Exige internet, mas nenhuma conta. Os limites da sua área e as datas são enviados ao catálogo, por padrão o Planetary Computer da Microsoft. Uma segunda execução na mesma pasta obtém apenas o que falta.</translation>
</message>
<message>
  <source>Outline of the city</source>
  <translation>Contorno da cidade</translation>
</message>
<message>
  <source>Polygons in any CRS.</source>
  <translation>Polígonos em qualquer SRC.</translation>
</message>
<message>
  <source>Or an extent</source>
  <translation>Ou uma extensão</translation>
</message>
<message>
  <source>A rectangle in place of an outline, such as the map's current extent.</source>
  <translation>Um retângulo em vez de um contorno, como a extensão atual do mapa.</translation>
</message>
<message>
  <source>Satellite</source>
  <translation>Satélite</translation>
</message>
<message>
  <source>Landsat has 30 m pixels from 1982 on, and Sentinel-2 10 m pixels from 2015 on.</source>
  <translation>O Landsat tem pixels de 30 m desde 1982, e o Sentinel-2, pixels de 10 m desde 2015.</translation>
</message>
<message>
  <source>Numbers such as 6,7,8 or 11-2. If not set: all the year.</source>
  <translation>Números como 6,7,8 ou 11-2. Se não definido: o ano todo.</translation>
</message>
<message>
  <source>Scenes per year</source>
  <translation>Cenas por ano</translation>
</message>
<message>
  <source>This number applies to each part of the area, so an area across two scenes gets twice as many.</source>
  <translation>Este número vale para cada parte da área, por isso uma área que abrange duas cenas recebe o dobro.</translation>
</message>
<message>
  <source>Maximum cloud cover of a scene, %</source>
  <translation>Cobertura máxima de nuvens da cena, %</translation>
</message>
<message>
  <source>Scenes with more cloud are skipped. The rest are chosen by how clear they are over the area.</source>
  <translation>As cenas com mais nuvens são ignoradas. As demais são escolhidas conforme estejam mais limpas sobre a área.</translation>
</message>
<message>
  <source>Catalogue</source>
  <translation>Catálogo</translation>
</message>
<message>
  <source>The root of a STAC API. Earth Search has Sentinel-2 at https://earth-search.aws.element84.com/v1.</source>
  <translation>A raiz de uma API STAC. O Earth Search tem Sentinel-2 em https://earth-search.aws.element84.com/v1.</translation>
</message>
<message>
  <source>Collection in the catalogue</source>
  <translation>Coleção no catálogo</translation>
</message>
<message>
  <source>Needed only where it has an unusual id.</source>
  <translation>Necessária apenas quando tem um id incomum.</translation>
</message>
<message>
  <source>Your own images, one by one</source>
  <translation>Imagens próprias, uma a uma</translation>
</message>
<message>
  <source>Folder of your own images, in place of downloads</source>
  <translation>Pasta de imagens próprias, em vez de downloads</translation>
</message>
<message>
  <source>Compare with Impact Observatory's map</source>
  <translation>Comparar com o mapa do Impact Observatory</translation>
</message>
<message>
  <source>It comes from the same catalogue, for a year from 2015 to 2025. Your own images fetch nothing.</source>
  <translation>Vem do mesmo catálogo, para um ano de 2015 a 2025. Com imagens próprias, nada é baixado.</translation>
</message>
<message>
  <source>For maps of land cover, such as 24 in MapBiomas or 50 in WorldCover. If not set: maps of 1 and 0.</source>
  <translation>Para mapas de cobertura da terra, como 24 no MapBiomas ou 50 no WorldCover. Se não definido: mapas de 1 e 0.</translation>
</message>
<message>
  <source>Zones</source>
  <translation>Zonas</translation>
</message>
<message>
  <source>Polygons, such as districts, that each get their own figures.</source>
  <translation>Polígonos, como distritos, cada um com os seus próprios números.</translation>
</message>
<message>
  <source>Zone name field</source>
  <translation>Campo do nome da zona</translation>
</message>
<message>
  <source>If not set, the zones are numbered.</source>
  <translation>Se não definido, as zonas são numeradas.</translation>
</message>
<message>
  <source>Populations</source>
  <translation>Populações</translation>
</message>
<message>
  <source>The population of the whole area: one number for each year, or pairs of a census year and a number, such as 2001:330000,2011:410000.</source>
  <translation>A população de toda a área: um número para cada ano, ou pares de ano do censo e número, como 2001:330000,2011:410000.</translation>
</message>
<message>
  <source>Population fields of the zones</source>
  <translation>Campos de população das zonas</translation>
</message>
<message>
  <source>One for each year, in the same order. Zones that cover the area give its population too.</source>
  <translation>Um para cada ano, na mesma ordem. Zonas que cobrem a área fornecem também a população dela.</translation>
</message>
<message>
  <source>Years of the populations</source>
  <translation>Anos das populações</translation>
</message>
<message>
  <source>One for each field or grid, if they are not the maps' years. A constant growth rate is assumed between them.</source>
  <translation>Um para cada campo ou grade, se não forem os anos dos mapas. Supõe-se uma taxa de crescimento constante entre eles.</translation>
</message>
<message>
  <source>Population grids</source>
  <translation>Grades de população</translation>
</message>
<message>
  <source>People per cell, such as GHS-POP or WorldPop, in any CRS.</source>
  <translation>Habitantes por célula, como GHS-POP ou WorldPop, em qualquer SRC.</translation>
</message>
<message>
  <source>Land cover of the first year</source>
  <translation>Cobertura da terra do primeiro ano</translation>
</message>
<message>
  <source>Any raster of classes, to tell what the new land was before.</source>
  <translation>Qualquer raster de classes, para indicar o que a área nova era antes.</translation>
</message>
<message>
  <source>Neighbourhood, metres</source>
  <translation>Vizinhança, metros</translation>
</message>
<message>
  <source>How far around new land to look, to tell infill, extension and leapfrog apart.</source>
  <translation>Até que distância da área nova observar, para distinguir preenchimento, extensão e salto.</translation>
</message>
<message>
  <source>Built-up stays built-up</source>
  <translation>O construído permanece construído</translation>
</message>
<message>
  <source>Carry built-up land forward to later dates. This fills in built-up land that a later map missed, but also keeps all land that was wrongly mapped as built-up.</source>
  <translation>Propaga a área construída para as datas seguintes. Isso completa a área construída que um mapa posterior omitiu, mas também mantém tudo o que foi mapeado como construído por engano.</translation>
</message>
<message>
  <source>0 is never built-up, and 65535 no data.</source>
  <translation>0 é nunca construído e 65535, sem dados.</translation>
</message>
<message>
  <source>One row for each zone and date.</source>
  <translation>Uma linha para cada zona e data.</translation>
</message>
<message>
  <source>Replaced land</source>
  <translation>Cobertura substituída</translation>
</message>
<message>
  <source>The new land of each zone, by what it was before.</source>
  <translation>A área nova de cada zona, segundo o que era antes.</translation>
</message>
<message>
  <source>Zones with their figures</source>
  <translation>Zonas com os seus números</translation>
</message>
<message>
  <source>The zones, shaded by their new land.</source>
  <translation>As zonas, coloridas conforme a sua área nova.</translation>
</message>
<message>
  <source>New built-up area, ha</source>
  <translation>Nova área construída, ha</translation>
</message>
<message>
  <source>Annual rate</source>
  <translation>Taxa anual</translation>
</message>
<message>
  <source>SDG 11.3.1 with the logarithmic land rate</source>
  <translation>ODS 11.3.1 com taxa logarítmica de consumo do solo</translation>
</message>
<message>
  <source>SDG 11.3.1 with the linear land rate</source>
  <translation>ODS 11.3.1 com taxa linear de consumo do solo</translation>
</message>
<message>
  <source>Built-up square metres per person, in the last year</source>
  <translation>Metros quadrados de área construída por habitante, no último ano</translation>
</message>
<message>
  <source>Built-up land of the last year that the figures leave out, ha</source>
  <translation>Área construída do último ano que os valores omitem, ha</translation>
</message>
<message>
  <source>Land whose class was the same in all the years, which adapts the network.</source>
  <translation>Áreas cuja classe foi a mesma em todos os anos, que adaptam a rede.</translation>
</message>
<message>
  <source>Corrections</source>
  <translation>Correções</translation>
</message>
<message>
  <source>Polygons in which you set the result by hand. Nothing changes outside them.</source>
  <translation>Polígonos nos quais você define o resultado manualmente. Nada muda fora deles.</translation>
</message>
<message>
  <source>Value field of the corrections</source>
  <translation>Campo de valor das correções</translation>
</message>
<message>
  <source>It holds 0 for open land, 1 for built-up in all years, or the year of building.</source>
  <translation>Contém 0 para área aberta, 1 para área construída em todos os anos, ou o ano da construção.</translation>
</message>
<message>
  <source>Built-up</source>
  <translation>Área construída</translation>
</message>
<message>
  <source>An odd window size that removes specks from the map; 0 for none.</source>
  <translation>Um tamanho de janela ímpar que remove pixels isolados do mapa; 0 para não filtrar.</translation>
</message>
<message>
  <source>1 is built-up, 0 other land or water, and 255 no data.</source>
  <translation>1 é área construída; 0, outras áreas ou água; e 255, sem dados.</translation>
</message>
<message>
  <source>Score</source>
  <translation>Pontuação</translation>
</message>
<message>
  <source>The values that are thresholded to make the map. A higher value is more likely to be built-up.</source>
  <translation>Os valores que são limiarizados para gerar o mapa. Quanto maior o valor, mais provável é a área construída.</translation>
</message>
<message>
  <source>Built-up polygons</source>
  <translation>Polígonos de área construída</translation>
</message>
<message>
  <source>One for each patch, with its hectares in area_ha.</source>
  <translation>Um para cada mancha, com os seus hectares em area_ha.</translation>
</message>
<message>
  <source>Built-up pixels</source>
  <translation>Pixels construídos</translation>
</message>
<message>
  <source>Built-up area, ha</source>
  <translation>Área construída, ha</translation>
</message>
<message>
  <source>Mapped area, ha</source>
  <translation>Área mapeada, ha</translation>
</message>
<message>
  <source>The folder always has it. Set this for a copy in another place.</source>
  <translation>A pasta sempre o contém. Defina isto para ter uma cópia em outro lugar.</translation>
</message>
<message>
  <source>Built-up area in the last year, ha</source>
  <translation>Área construída no último ano, ha</translation>
</message>
<message>
  <source>Half the 95% interval of the estimated new land, ha</source>
  <translation>Metade do intervalo de 95% da área nova estimada, ha</translation>
</message>
<message>
  <source>Agreement with Impact Observatory's map, F1</source>
  <translation>Concordância com o mapa do Impact Observatory, F1</translation>
</message>
<message>
  <source>Urban extent in the last year, ha</source>
  <translation>Extensão urbana no último ano, ha</translation>
</message>
<message>
  <source>{name} is a web map or a virtual layer, and a file-based raster is needed; download the image.</source>
  <translation>{name} é um mapa web ou uma camada virtual, e é preciso um raster em arquivo; baixe a imagem.</translation>
</message>
<message>
  <source>'{label}' ({key}) is needed; give it a value.</source>
  <translation>'{label}' ({key}) é obrigatório; informe um valor.</translation>
</message>
<message>
  <source>{value} cannot be opened or used as '{label}' ({key}); check the path or the value.</source>
  <translation>Não é possível abrir ou usar {value} como '{label}' ({key}); verifique o caminho ou o valor.</translation>
</message>
<message>
  <source>Texture</source>
  <translation>Textura</translation>
</message>
<message>
  <source>variogram,co-occurrence</source>
  <translation>variograma,coocorrência</translation>
</message>
<message>
  <source>Measures how much the pixels in a moving window differ, which is high in towns and low on fields.</source>
  <translation>Mede o quanto os pixels de uma janela móvel diferem entre si, o que é alto nas cidades e baixo nos campos.</translation>
</message>
<message>
  <source>The three variogram distances use all bands, and the co-occurrence measures use one band. The minimum over four directions keeps field edges and roads from looking like town. Rock and cloud edges are rough too.</source>
  <translation>As três distâncias de variograma usam todas as bandas, e as medidas de coocorrência usam uma só. O mínimo de quatro direções evita que bordas de campos e estradas pareçam cidade. Rochas e bordas de nuvens também são rugosas.</translation>
</message>
<message>
  <source>One band, with no data where the image has none.</source>
  <translation>Uma banda, sem dados onde a imagem não os tem.</translation>
</message>
<message>
  <source>Variogram, spectral angle</source>
  <translation>Variograma, ângulo espectral</translation>
</message>
<message>
  <source>Variogram, Euclidean distance</source>
  <translation>Variograma, distância euclidiana</translation>
</message>
<message>
  <source>Variogram, Mahalanobis distance</source>
  <translation>Variograma, distância de Mahalanobis</translation>
</message>
<message>
  <source>Co-occurrence mean</source>
  <translation>Coocorrência: média</translation>
</message>
<message>
  <source>Co-occurrence variance</source>
  <translation>Coocorrência: variância</translation>
</message>
<message>
  <source>Co-occurrence homogeneity</source>
  <translation>Coocorrência: homogeneidade</translation>
</message>
<message>
  <source>Co-occurrence contrast</source>
  <translation>Coocorrência: contraste</translation>
</message>
<message>
  <source>Co-occurrence dissimilarity</source>
  <translation>Coocorrência: dissimilaridade</translation>
</message>
<message>
  <source>Co-occurrence entropy</source>
  <translation>Coocorrência: entropia</translation>
</message>
<message>
  <source>Co-occurrence second moment</source>
  <translation>Coocorrência: segundo momento</translation>
</message>
<message>
  <source>Co-occurrence correlation</source>
  <translation>Coocorrência: correlação</translation>
</message>
<message>
  <source>Texture measure</source>
  <translation>Medida de textura</translation>
</message>
<message>
  <source>The spectral angle did best in the paper.</source>
  <translation>O ângulo espectral teve o melhor resultado no artigo.</translation>
</message>
<message>
  <source>Window, pixels</source>
  <translation>Janela, pixels</translation>
</message>
<message>
  <source>An odd size; 7 did best in the paper.</source>
  <translation>Um tamanho ímpar; 7 teve o melhor resultado no artigo.</translation>
</message>
<message>
  <source>Lag, pixels</source>
  <translation>Passo (lag), pixels</translation>
</message>
<message>
  <source>The step between the pixels of a pair; less than the window.</source>
  <translation>A distância entre os pixels de um par; menor que a janela.</translation>
</message>
<message>
  <source>Combine the four directions by</source>
  <translation>Combinar as quatro direções por</translation>
</message>
<message>
  <source>The minimum ignores straight edges, and the mean keeps them.</source>
  <translation>O mínimo ignora bordas retas, e a média as mantém.</translation>
</message>
<message>
  <source>Minimum</source>
  <translation>Mínimo</translation>
</message>
<message>
  <source>Mean</source>
  <translation>Média</translation>
</message>
<message>
  <source>Band for co-occurrence</source>
  <translation>Banda para a coocorrência</translation>
</message>
<message>
  <source>Its number in the raster, or Landsat's band number in a product. If not set: near infrared.</source>
  <translation>O seu número no raster, ou o número da banda Landsat num produto. Se não definida: infravermelho próximo.</translation>
</message>
<message>
  <source>Grey levels</source>
  <translation>Níveis de cinza</translation>
</message>
<message>
  <source>How many levels the band is reduced to for co-occurrence.</source>
  <translation>A quantos níveis a banda é reduzida para a coocorrência.</translation>
</message>
<message>
  <source>Otsu,DFPS,cut,reclassify</source>
  <translation>Otsu,DFPS,corte,limiar,reclassificar</translation>
</message>
<message>
  <source>Makes a map from any raster in which higher values are more built-up.</source>
  <translation>Gera um mapa a partir de qualquer raster em que valores maiores indicam mais área construída.</translation>
</message>
<message>
  <source>Use it on an index or on a method's score. It does not remove water or bare soil, and Otsu's threshold splits any raster in two, whether or not there is a town.</source>
  <translation>Use-o num índice ou na pontuação de um método. Não remove água nem solo exposto, e o limiar de Otsu divide qualquer raster em dois, haja ou não uma cidade.</translation>
</message>
<message>
  <source>An index or a score; higher is more built-up.</source>
  <translation>Um índice ou uma pontuação; quanto maior, mais construído.</translation>
</message>
<message>
  <source>Band</source>
  <translation>Banda</translation>
</message>
<message>
  <source>The band that holds the score.</source>
  <translation>A banda que contém a pontuação.</translation>
</message>
<message>
  <source>For DFPS and the progressive search.</source>
  <translation>Para o DFPS e a busca progressiva.</translation>
</message>
<message>
  <source>Map growth from images</source>
  <translation>Mapear o crescimento a partir de imagens</translation>
</message>
<message>
  <source>Finds the year in which each pixel was first built-up, from images of two or more years.</source>
  <translation>Determina o ano em que cada pixel foi construído pela primeira vez, a partir de imagens de dois ou mais anos.</translation>
</message>
<message>
  <source>All dates are fitted together, and a change counts only where the reflectance changed too, so the errors and clouds of a single date do not become growth. Several images a year are far better than one.</source>
  <translation>Todas as datas são ajustadas em conjunto, e uma mudança só conta onde a reflectância também mudou; assim, os erros e as nuvens de uma única data não se tornam crescimento. Várias imagens por ano são muito melhores do que uma.</translation>
</message>
<message>
  <source>Prefer it when you want only growth, as in a model. 'Map a city and its growth' takes your own images too, and adds form, heat and a QGIS project.</source>
  <translation>Prefira-o se quiser só o crescimento, por exemplo num modelo. 'Mapear uma cidade e seu crescimento' também aceita suas imagens e acrescenta forma, calor e um projeto do QGIS.</translation>
</message>
<message>
  <source>The report shows the largest new patches before and after, for you to judge.</source>
  <translation>O relatório mostra as maiores manchas novas, antes e depois, para você julgar.</translation>
</message>
<message>
  <source>Years to report</source>
  <translation>Anos a apresentar</translation>
</message>
<message>
  <source>Such as 2000,2010 or 2015-2020. If not set: each year that has an image.</source>
  <translation>Por exemplo, 2000,2010 ou 2015-2020. Se não definido: cada ano que tiver imagem.</translation>
</message>
<message>
  <source>Doubtful land</source>
  <translation>Área duvidosa</translation>
</message>
<message>
  <source>1 where the result is doubtful, and 0 elsewhere.</source>
  <translation>1 onde o resultado é duvidoso e 0 no restante.</translation>
</message>
<message>
  <source>It gets a built-up map for each year.</source>
  <translation>Recebe um mapa de área construída para cada ano.</translation>
</message>
<message>
  <source>Update a study</source>
  <translation>Atualizar um estudo</translation>
</message>
<message>
  <source>run again,repeat,corrections,add years</source>
  <translation>executar de novo,repetir,correções,adicionar anos</translation>
</message>
<message>
  <source>Makes a city's study again with its own settings, after you have labelled points or drawn corrections.</source>
  <translation>Refaz o estudo de uma cidade com as suas próprias configurações, depois de rotular pontos ou desenhar correções.</translation>
</message>
<message>
  <source>It keeps the outline, the zones, the populations and all earlier corrections. It uses the internet only for images that the folder lacks, such as those of new years. To change any other setting, run 'Map a city and its growth' into the same folder.</source>
  <translation>Mantém o contorno, as zonas, as populações e todas as correções anteriores. Só usa a internet para as imagens que faltam na pasta, como as de anos novos. Para mudar outra configuração, execute 'Mapear uma cidade e seu crescimento' na mesma pasta.</translation>
</message>
<message>
  <source>Folder of a city</source>
  <translation>Pasta de uma cidade</translation>
</message>
<message>
  <source>The folder that 'Map a city and its growth' made.</source>
  <translation>A pasta criada por 'Mapear uma cidade e seu crescimento'.</translation>
</message>
<message>
  <source>Other years</source>
  <translation>Outros anos</translation>
</message>
<message>
  <source>All the years to report, such as 2000,2010,2024. If not set: as before.</source>
  <translation>Todos os anos a relatar, como 2000,2010,2024. Se não definido: como antes.</translation>
</message>
<message>
  <source>maximum likelihood,principal component</source>
  <translation>máxima verossimilhança,componente principal</translation>
</message>
<message>
  <source>Reduces the image to a vegetation, a built-up and a water index, and uses these to identify built-up land.</source>
  <translation>Reduz a imagem a três índices, de vegetação, de área construída e de água, e usa-os para identificar a área construída.</translation>
</message>
<message>
  <source>Choose it for a city with water and green surroundings, with the city's outline as the area. The maximum likelihood variants need samples of every kind of land cover.</source>
  <translation>Escolha-o para uma cidade com água e entorno verde, usando o contorno da cidade como área. As variantes de máxima verossimilhança exigem amostras de todos os tipos de cobertura da terra.</translation>
</message>
<message>
  <source>Without samples it mistakes bare soil for built-up land, and the plain logic misses leafy suburbs.</source>
  <translation>Sem amostras, confunde solo exposto com área construída, e a lógica simples omite bairros arborizados.</translation>
</message>
<message>
  <source>Variant</source>
  <translation>Variante</translation>
</message>
<message>
  <source>How the three indices are combined.</source>
  <translation>Como os três índices são combinados.</translation>
</message>
<message>
  <source>Built-up samples set the SAVI cap. Maximum likelihood needs other classes too.</source>
  <translation>As amostras de área construída definem o teto do SAVI. A máxima verossimilhança exige também outras classes.</translation>
</message>
<message>
  <source>Built-up where SAVI is below</source>
  <translation>Construído onde o SAVI é menor que</translation>
</message>
<message>
  <source>Computed on values scaled to Landsat TM counts, unless 'As published' is on. If not set: from the samples, else Otsu's threshold.</source>
  <translation>Calculado sobre valores convertidos em números digitais do Landsat TM, a menos que 'Como publicado' esteja ativado. Se não definido: obtido das amostras ou, na falta delas, o limiar de Otsu.</translation>
</message>
<message>
  <source>SAVI soil factor</source>
  <translation>Fator de solo do SAVI</translation>
</message>
<message>
  <source>From 0 for dense vegetation to 1 for sparse.</source>
  <translation>De 0 para vegetação densa a 1 para esparsa.</translation>
</message>
<message>
  <source>Maps land as built-up if it is brighter in shortwave than in near infrared, and not green.</source>
  <translation>Mapeia como construída a área que é mais clara no infravermelho de ondas curtas do que no próximo e que não é verde.</translation>
</message>
<message>
  <source>Choose it for a simple, well-known rule in a green season. It needs no samples.</source>
  <translation>Escolha-o se quiser uma regra simples e conhecida, numa estação verde. Não exige amostras.</translation>
</message>
<message>
  <source>It mistakes bare soil and dry fields for built-up land. As published it suits raw 8-bit TM counts only, and gives an empty map on reflectance.</source>
  <translation>Confunde solo exposto e campos secos com área construída. Como publicado, só serve para números digitais brutos de 8 bits do TM e gera um mapa vazio com reflectância.</translation>
</message>
<message>
  <source>Vegetation where NDVI is above</source>
  <translation>Vegetação onde o NDVI é maior que</translation>
</message>
<message>
  <source>Computed on values scaled to Landsat TM counts, unless 'As published' is on. If not set: Otsu's threshold, or 0 with 'As published'.</source>
  <translation>Calculado sobre valores convertidos em números digitais do Landsat TM, a menos que 'Como publicado' esteja ativado. Se não definido: o limiar de Otsu, ou 0 com 'Como publicado'.</translation>
</message>
<message>
  <source>Built-up where NDBI is above</source>
  <translation>Construído onde o NDBI é maior que</translation>
</message>
<message>
  <source>Computed on values scaled to Landsat TM counts, unless 'As published' is on. If not set: 0.</source>
  <translation>Calculado sobre valores convertidos em números digitais do Landsat TM, a menos que 'Como publicado' esteja ativado. Se não definido: 0.</translation>
</message>
<message>
  <source>Class '{name}' has too few samples, {count} pixels where {needed} are needed; add samples or list it in IGNORE_VALUES.</source>
  <translation>A classe '{name}' tem poucas amostras: {count} pixels, quando são necessários {needed}; adicione amostras ou inclua-a em IGNORE_VALUES.</translation>
</message>
<message>
  <source>Class '{name}' has a singular covariance, as its pixels hardly vary; add varied samples.</source>
  <translation>A classe '{name}' tem covariância singular, pois os seus pixels quase não variam; adicione amostras variadas.</translation>
</message>
<message>
  <source>Maximum likelihood needs samples of built-up and of other land; give SAMPLES with CLASS_FIELD and BUILTUP_VALUES.</source>
  <translation>A máxima verossimilhança exige amostras de área construída e de outras áreas; forneça SAMPLES com CLASS_FIELD e BUILTUP_VALUES.</translation>
</message>
<message>
  <source>Correlations of the inputs with the components</source>
  <translation>Correlações das entradas com os componentes</translation>
</message>
<message>
  <source>Loadings</source>
  <translation>Cargas</translation>
</message>
<message>
  <source>Variance, %</source>
  <translation>Variância, %</translation>
</message>
<message>
  <source>The network's weights, {path}, cannot be read ({reason}); install the plugin again.</source>
  <translation>Não é possível ler os pesos da rede, {path} ({reason}); reinstale o complemento.</translation>
</message>
<message>
  <source>The automatic method needs values in known units; set the units (UNITS), or use the original product.</source>
  <translation>O método automático exige valores em unidades conhecidas; defina as unidades (UNITS) ou use o produto original.</translation>
</message>
<message>
  <source>The image is raw counts, so typical gains of {sensor} are assumed; a product with its MTL is safer. Use one if you can.</source>
  <translation>A imagem está em números digitais brutos, por isso são adotados os ganhos típicos de {sensor}; um produto com o seu MTL é mais seguro. Use um se puder.</translation>
</message>
<message>
  <source>{share:.0%} of the image is unlike what the network was trained on, so the map may be wrong; check the bands and units in this log, and look for cloud or snow.</source>
  <translation>{share:.0%} da imagem difere dos dados de treinamento da rede, por isso o mapa pode estar errado; verifique as bandas e as unidades neste log e procure nuvens ou neve.</translation>
</message>
<message>
  <source>Pixels of {size:.3g} m are beyond the network's range of {least:g} to {most:g} m, so the map may be wrong; use an image with pixels of 10 to 30 m.</source>
  <translation>Pixels de {size:.3g} m estão fora da faixa da rede, de {least:g} a {most:g} m, por isso o mapa pode estar errado; use uma imagem com pixels de 10 a 30 m.</translation>
</message>
<message>
  <source>{share:.0%} of the image looks like snow, in which most built-up land is missed; if it lies on the town, use a date without snow.</source>
  <translation>{share:.0%} da imagem parece neve, sob a qual a maior parte da área construída é omitida; se ela cobre a cidade, use uma data sem neve.</translation>
</message>
<message>
  <source>Much of the map is doubtful: {doubtful:.1%} of the land has a probability between 0.3 and 0.7, against {sure:.1%} above that. Check it against the image; samples or more dates help.</source>
  <translation>Grande parte do mapa é duvidosa: {doubtful:.1%} da área tem probabilidade entre 0.3 e 0.7, contra {sure:.1%} acima disso. Compare-o com a imagem; amostras ou mais datas ajudam.</translation>
</message>
<message>
  <source>Map built-up land automatically</source>
  <translation>Mapear área construída automaticamente</translation>
</message>
<message>
  <source>Automatic</source>
  <translation>Automático</translation>
</message>
<message>
  <source>Network: weights {version}.</source>
  <translation>Rede: pesos {version}.</translation>
</message>
<message>
  <source>The pixels are {width:.3g} x {height:.3g} m, and the network sees them at {size:g} m.</source>
  <translation>Os pixels têm {width:.3g} x {height:.3g} m, e a rede os vê com {size:g} m.</translation>
</message>
<message>
  <source>The network is adapted to {town:,} built-up and {other:,} other sample pixels, of which it had {agreed:.0%} right before.</source>
  <translation>A rede foi adaptada a {town:,} pixels de amostra construídos e {other:,} de outras áreas, dos quais já acertava {agreed:.0%}.</translation>
</message>
<message>
  <source>Check that the classes are not swapped.</source>
  <translation>Verifique se as classes não estão trocadas.</translation>
</message>
<message>
  <source>BAEM with DFPS (Bhatti and Tripathi 2014)</source>
  <translation>BAEM com DFPS (Bhatti and Tripathi 2014)</translation>
</message>
<message>
  <source>Components are of the uncentred bands, with positive loadings, and MNDWI uses {band}.</source>
  <translation>Os componentes são das bandas não centradas, com cargas positivas, e o MNDWI usa {band}.</translation>
</message>
<message>
  <source>Water is removed, and left out of the threshold.</source>
  <translation>A água é removida e excluída do cálculo do limiar.</translation>
</message>
<message>
  <source>The threshold is Otsu's over land; built-up polygons as samples allow the paper's DFPS.</source>
  <translation>O limiar é o de Otsu sobre a terra firme; polígonos de área construída como amostras permitem usar o DFPS do artigo.</translation>
</message>
<message>
  <source>Dense built-up land is above {threshold:.6g}.</source>
  <translation>A área construída densa fica acima de {threshold:.6g}.</translation>
</message>
<message>
  <source>All built-up land is dense by this threshold; draw dense samples inside less dense built-up land.</source>
  <translation>Com este limiar, toda a área construída é densa; desenhe amostras densas dentro de área construída menos densa.</translation>
</message>
<message>
  <source>The only thermal band takes the place of the thermal component.</source>
  <translation>A única banda termal substitui o componente termal.</translation>
</message>
<message>
  <source>{share:.1%} of the pixels have no temperature, so the median temperature is used for them. Add a clearer date if you can.</source>
  <translation>{share:.1%} dos pixels não têm temperatura, por isso recebem a temperatura mediana. Adicione uma data mais limpa, se puder.</translation>
</message>
<message>
  <source>The thermal component is stretched, from its 1st to its 99th percentile over land, onto the span of the SWIR component.</source>
  <translation>O componente termal é reescalado, do seu percentil 1 ao 99 sobre a terra firme, para a amplitude do componente SWIR.</translation>
</message>
<message>
  <source>The image has no usable thermal band, so BAEM runs without its thermal term; use the whole product if you can.</source>
  <translation>A imagem não tem banda termal utilizável, por isso o BAEM é executado sem o termo termal; se puder, use o produto completo.</translation>
</message>
<message>
  <source>Otsu</source>
  <translation>Otsu</translation>
</message>
<message>
  <source>Fixed value</source>
  <translation>Valor fixo</translation>
</message>
<message>
  <source>DFPS</source>
  <translation>DFPS</translation>
</message>
<message>
  <source>Progressive search</source>
  <translation>Busca progressiva</translation>
</message>
<message>
  <source>A fixed threshold needs its value; set CUT_VALUE.</source>
  <translation>Um limiar fixo exige um valor; defina CUT_VALUE.</translation>
</message>
<message>
  <source>CUT_VALUE is ignored, as the threshold (CUT) is not set to a fixed value. Leave it out.</source>
  <translation>CUT_VALUE é ignorado, pois o limiar (CUT) não está definido como valor fixo. Deixe-o de fora.</translation>
</message>
<message>
  <source>DFPS needs built-up polygons larger than a pixel; give them as SAMPLES, or choose Otsu's threshold.</source>
  <translation>O DFPS exige polígonos de área construída maiores que um pixel; forneça-os em SAMPLES ou escolha o limiar de Otsu.</translation>
</message>
<message>
  <source>DFPS found no land inside the polygons or around them; draw built-up islands within the image.</source>
  <translation>O DFPS não encontrou terra firme dentro dos polígonos ou ao redor deles; desenhe ilhas construídas dentro da imagem.</translation>
</message>
<message>
  <source>DFPS takes 20 paces a round in a frame of {ring} pixels, and ends when a round's success rates differ by at most 0.1 points, or a narrower search could change nothing.</source>
  <translation>O DFPS dá 20 passos por rodada numa moldura de {ring} pixels e termina quando as taxas de acerto de uma rodada diferem no máximo 0.1 ponto, ou quando uma busca mais estreita nada mudaria.</translation>
</message>
<message>
  <source>Round</source>
  <translation>Rodada</translation>
</message>
<message>
  <source>From</source>
  <translation>De</translation>
</message>
<message>
  <source>To</source>
  <translation>Até</translation>
</message>
<message>
  <source>Pace</source>
  <translation>Passo</translation>
</message>
<message>
  <source>Best, %</source>
  <translation>Melhor, %</translation>
</message>
<message>
  <source>Worst, %</source>
  <translation>Pior, %</translation>
</message>
<message>
  <source>DFPS rounds for dense built-up land</source>
  <translation>Rodadas do DFPS para a área construída densa</translation>
</message>
<message>
  <source>DFPS rounds</source>
  <translation>Rodadas do DFPS</translation>
</message>
<message>
  <source>DFPS reached a success rate of only {rate:.0f}%, so the polygons hardly differ from their surroundings; outline whole built-up islands.</source>
  <translation>O DFPS atingiu uma taxa de acerto de apenas {rate:.0f}%, portanto os polígonos mal diferem do entorno; contorne ilhas construídas inteiras.</translation>
</message>
<message>
  <source>The progressive search reached F1 {f1:.1%} on its own samples.</source>
  <translation>A busca progressiva atingiu F1 de {f1:.1%} nas suas próprias amostras.</translation>
</message>
<message>
  <source>The progressive search needs samples of built-up and of other land; give SAMPLES with CLASS_FIELD and BUILTUP_VALUES.</source>
  <translation>A busca progressiva exige amostras de área construída e de outras áreas; forneça SAMPLES com CLASS_FIELD e BUILTUP_VALUES.</translation>
</message>
<message>
  <source>Threshold a score</source>
  <translation>Limiarizar uma pontuação</translation>
</message>
<message>
  <source>If that is wrong, check the band, or choose another threshold (CUT).</source>
  <translation>Se isso estiver errado, verifique a banda ou escolha outro limiar (CUT).</translation>
</message>
<message>
  <source>This method needs the bands {roles}; add them.</source>
  <translation>Este método exige as bandas {roles}; adicione-as.</translation>
</message>
<message>
  <source>The bands and labels must have one shape, of rows and columns; resample them.</source>
  <translation>As bandas e os rótulos devem ter as mesmas dimensões, em linhas e colunas; reamostre-os.</translation>
</message>
<message>
  <source>The bands must be reflectance from 0 to 1, or 8-bit with counts=True; rescale them.</source>
  <translation>As bandas devem estar em reflectância de 0 a 1, ou em 8 bits com counts=True; reescale-as.</translation>
</message>
<message>
  <source>Not built-up</source>
  <translation>Área não construída</translation>
</message>
<message>
  <source>Only CovPC2 and CorPC2 make the map of bare land (BARE).</source>
  <translation>Só CovPC2 e CorPC2 geram o mapa de solo exposto (BARE).</translation>
</message>
<message>
  <source>If that is wrong, turn off 'As published' (AS_PUBLISHED).</source>
  <translation>Se isso estiver errado, desative 'Como publicado' (AS_PUBLISHED).</translation>
</message>
<message>
  <source>If that is wrong, check the bands and units in this log, give samples, or use an image of the green season.</source>
  <translation>Se isso estiver errado, verifique as bandas e as unidades neste log, forneça amostras ou use uma imagem da estação verde.</translation>
</message>
<message>
  <source>These settings need samples; give points or polygons as SAMPLES.</source>
  <translation>Estas configurações exigem amostras; forneça pontos ou polígonos em SAMPLES.</translation>
</message>
<message>
  <source>There is nothing to map, as every valid pixel is water or snow; check the bands, or use another area.</source>
  <translation>Não há nada a mapear, pois todos os pixels válidos são água ou neve; verifique as bandas ou use outra área.</translation>
</message>
<message>
  <source>This rule was published for raw 8-bit TM counts and misses most built-up land on reflectance; turn off 'As published' (AS_PUBLISHED) for a usable map.</source>
  <translation>Esta regra foi publicada para números digitais brutos de 8 bits do TM e, com reflectância, omite a maior parte da área construída; desative 'Como publicado' (AS_PUBLISHED) para obter um mapa utilizável.</translation>
</message>
<message>
  <source>Reflectance is converted to TM-equivalent counts, for which the rule was made.</source>
  <translation>A reflectância é convertida em números digitais equivalentes aos do TM, para os quais a regra foi criada.</translation>
</message>
<message>
  <source>Texture and one-class SVM (Zhang 2014)</source>
  <translation>Textura e SVM de uma classe (Zhang 2014)</translation>
</message>
<message>
  <source>The SVM has nu {nu:g} and gamma {gamma:.4g}.</source>
  <translation>A SVM tem nu {nu:g} e gama {gamma:.4g}.</translation>
</message>
<message>
  <source>The spectral angle is in radians, and is not squared.</source>
  <translation>O ângulo espectral está em radianos e não é elevado ao quadrado.</translation>
</message>
<message>
  <source>Trained on {count:,} pixels, with {vectors:,} support vectors.</source>
  <translation>Treinada com {count:,} pixels, com {vectors:,} vetores de suporte.</translation>
</message>
<message>
  <source>Layers are scaled by their 2nd and 98th percentiles, and not by their extremes.</source>
  <translation>As camadas são reescaladas pelos percentis 2 e 98, e não pelos extremos.</translation>
</message>
<message>
  <source>There are too few built-up samples, {count} pixels where {needed} are needed; add some.</source>
  <translation>Há poucas amostras de área construída: {count} pixels, quando são necessários {needed}; adicione mais.</translation>
</message>
<message>
  <source>All built-up samples have the same value; add varied samples.</source>
  <translation>Todas as amostras de área construída têm o mesmo valor; adicione amostras variadas.</translation>
</message>
<message>
  <source>Only {count} built-up pixels are samples, so much built-up land will be missed; add more.</source>
  <translation>Há apenas {count} pixels construídos nas amostras, por isso muita área construída será omitida; adicione mais.</translation>
</message>
<message>
  <source>{most:,} of the {count:,} sample pixels are drawn at random.</source>
  <translation>São sorteados {most:,} dos {count:,} pixels de amostra.</translation>
</message>
<message>
  <source>Gamma is {gamma:.4g}, from the spread of the samples.</source>
  <translation>O gama é {gamma:.4g}, obtido da dispersão das amostras.</translation>
</message>
<message>
  <source>Second principal component (CovPC2, CorPC2)</source>
  <translation>Segundo componente principal (CovPC2, CorPC2)</translation>
</message>
<message>
  <source>Bare land is BAI &gt; {cut:.4f}, Otsu's threshold over land.</source>
  <translation>Solo exposto é BAI &gt; {cut:.4f}, o limiar de Otsu sobre a terra firme.</translation>
</message>
<message>
  <source>The tasseled cap is that of reflectance x 10,000.</source>
  <translation>O tasseled cap é o da reflectância x 10 000.</translation>
</message>
<message>
  <source>The sign of the component is chosen so that it falls as SAVI rises over land.</source>
  <translation>O sinal do componente é escolhido de modo que ele diminua quando o SAVI aumenta sobre a terra firme.</translation>
</message>
<message>
  <source>Water is MNDWI &gt; 0 on TM-equivalent counts, so shadowed city blocks stay land.</source>
  <translation>Água é MNDWI &gt; 0 em números digitais equivalentes aos do TM, para que quarteirões sombreados continuem a ser terra firme.</translation>
</message>
<message>
  <source>In this image the built-up contrast lies in PC1 and not in PC2; set COMPONENT to 1, or give a FIT_AREA with water and bare land.</source>
  <translation>Nesta imagem, o contraste da área construída está no PC1, e não no PC2; defina COMPONENT como 1 ou forneça uma FIT_AREA com água e solo exposto.</translation>
</message>
<message>
  <source>PC1 is used, as it holds over twice as much of the contrast with vegetation as PC2.</source>
  <translation>É usado o PC1, pois o seu contraste com a vegetação é mais que o dobro do contraste do PC2.</translation>
</message>
<message>
  <source>Bare land is BAI &gt; {cut:.4f}, searched against the samples.</source>
  <translation>Solo exposto é BAI &gt; {cut:.4f}, ajustado às amostras.</translation>
</message>
<message>
  <source>Without bare samples, bare land is BAI &gt; {cut:.4f}, found from the image.</source>
  <translation>Sem amostras de solo exposto, solo exposto é BAI &gt; {cut:.4f}, obtido da imagem.</translation>
</message>
<message>
  <source>{index} alone</source>
  <translation>Só {index}</translation>
</message>
<message>
  <source>Threshold: {way}.</source>
  <translation>Limiar: {way}.</translation>
</message>
<message>
  <source>The bands have a singular covariance, as one is constant or a copy of others; use the spectral angle or the Euclidean distance.</source>
  <translation>As bandas têm covariância singular, pois uma é constante ou cópia de outras; use o ângulo espectral ou a distância euclidiana.</translation>
</message>
<message>
  <source>Logic</source>
  <translation>Lógica</translation>
</message>
<message>
  <source>Logic with a SAVI cap</source>
  <translation>Lógica com teto de SAVI</translation>
</message>
<message>
  <source>Second principal component</source>
  <translation>Segundo componente principal</translation>
</message>
<message>
  <source>Maximum likelihood on the indices</source>
  <translation>Máxima verossimilhança nos índices</translation>
</message>
<message>
  <source>Maximum likelihood on the bands</source>
  <translation>Máxima verossimilhança nas bandas</translation>
</message>
<message>
  <source>Three-index combination (Xu 2007)</source>
  <translation>Combinação de três índices (Xu 2007)</translation>
</message>
<message>
  <source>Otsu's threshold is applied to the component.</source>
  <translation>O limiar de Otsu é aplicado ao componente.</translation>
</message>
<message>
  <source>Without samples, the SAVI cap is {cap:.4f}, Otsu's threshold over land.</source>
  <translation>Sem amostras, o teto do SAVI é {cap:.4f}, o limiar de Otsu sobre a terra firme.</translation>
</message>
<message>
  <source>The SAVI cap is {cap:.4f}, the samples' largest SAVI without outliers.</source>
  <translation>O teto do SAVI é {cap:.4f}, o maior SAVI das amostras, sem os valores atípicos.</translation>
</message>
<message>
  <source>The score is {sign}PC{number}.</source>
  <translation>A pontuação é {sign}PC{number}.</translation>
</message>
<message>
  <source>The chosen component does not contrast NDBI with both SAVI and MNDWI, so it may not show built-up land; give a FIT_AREA with built-up land, vegetation and water, or use another variant.</source>
  <translation>O componente escolhido não contrasta o NDBI com o SAVI e o MNDWI ao mesmo tempo, por isso pode não mostrar a área construída; forneça uma FIT_AREA com área construída, vegetação e água, ou use outra variante.</translation>
</message>
<message>
  <source>All classes have the same prior probability.</source>
  <translation>Todas as classes têm a mesma probabilidade a priori.</translation>
</message>
<message>
  <source>The thermal band is left out, as it is mostly missing, or does not vary within a class. Use another date if you need it.</source>
  <translation>A banda termal é excluída, pois está quase toda sem dados ou não varia dentro de uma classe. Use outra data se precisar dela.</translation>
</message>
<message>
  <source>The thermal band is among the bands that are classified.</source>
  <translation>A banda termal está entre as bandas classificadas.</translation>
</message>
<message>
  <source>NDBI recode (Zha 2003)</source>
  <translation>Recodificação do NDBI (Zha 2003)</translation>
</message>
<message>
  <source>The NDVI threshold is {cut:.4f}, Otsu's threshold over land, instead of 0.</source>
  <translation>O limiar do NDVI é {cut:.4f}, o limiar de Otsu sobre a terra firme, em vez de 0.</translation>
</message>
<message>
  <source>unknown sensor</source>
  <translation>sensor desconhecido</translation>
</message>
<message>
  <source>Reflectance 0-1</source>
  <translation>Reflectância 0-1</translation>
</message>
<message>
  <source>Level-1 counts</source>
  <translation>Números digitais de Nível 1</translation>
</message>
<message>
  <source>As stored</source>
  <translation>Como armazenado</translation>
</message>
<message>
  <source>These bands are missing: {names}.</source>
  <translation>Faltam estas bandas: {names}.</translation>
</message>
<message>
  <source>The tasseled cap needs the coefficients of a sensor; give `cap`.</source>
  <translation>O tasseled cap exige os coeficientes de um sensor; forneça `cap`.</translation>
</message>
<message>
  <source>The sensor is unknown, so the tasseled cap of {sensor} is used; set the sensor (SENSOR) to be sure.</source>
  <translation>O sensor é desconhecido, por isso é usado o tasseled cap de {sensor}; defina o sensor (SENSOR) para ter certeza.</translation>
</message>
<message>
  <source>Tasseled cap: {source}.</source>
  <translation>Tasseled cap: {source}.</translation>
</message>
<message>
  <source>This run is several times slower than usual, because neither numpy nor scipy has a fast matrix library (BLAS) here. The result is the same. Install scipy, or on Linux OpenBLAS, to speed it up.</source>
  <translation>Esta execução é várias vezes mais lenta que o normal, porque aqui nem o numpy nem o scipy têm uma biblioteca matricial rápida (BLAS). O resultado é o mesmo. Para acelerar, instale o scipy ou, no Linux, o OpenBLAS.</translation>
</message>
<message>
  <source>There is nothing to map, as every valid pixel has the same value; use an image or area with more than one kind of land cover.</source>
  <translation>Não há nada a mapear, pois todos os pixels válidos têm o mesmo valor; use uma imagem ou área com mais de um tipo de cobertura da terra.</translation>
</message>
<message>
  <source>There is nothing to map, as the image is all no data; use another image or area.</source>
  <translation>Não há nada a mapear, pois a imagem está toda sem dados; use outra imagem ou área.</translation>
</message>
<message>
  <source>This needs {name}, which is not installed; close QGIS, {how}</source>
  <translation>Isto exige {name}, que não está instalado; feche o QGIS, {how}</translation>
</message>
<message>
  <source>scipy is not installed, so the study gets no form and no polygons of new land. To install it, close QGIS, {how}</source>
  <translation>O scipy não está instalado, por isso o estudo fica sem forma urbana e sem polígonos da área nova. Para instalá-lo, feche o QGIS, {how}</translation>
</message>
<message>
  <source>matplotlib is not installed, so the report gets no pictures. To install it, close QGIS, {how}</source>
  <translation>O matplotlib não está instalado, por isso o relatório fica sem figuras. Para instalá-lo, feche o QGIS, {how}</translation>
</message>
<message>
  <source>run: {command}</source>
  <translation>execute: {command}</translation>
</message>
<message>
  <source>open the OSGeo4W Shell from QGIS's Start menu folder, and run: {command}</source>
  <translation>abra o OSGeo4W Shell na pasta do QGIS no menu Iniciar e execute: {command}</translation>
</message>
<message>
  <source>open Terminal, and run: {command}</source>
  <translation>abra o Terminal e execute: {command}</translation>
</message>
<message>
  <source>undefined</source>
  <translation>indefinido</translation>
</message>
<message>
  <source>The inputs as they were read</source>
  <translation>As entradas como foram lidas</translation>
</message>
<message>
  <source>Input</source>
  <translation>Entrada</translation>
</message>
<message>
  <source>Read as</source>
  <translation>Lida como</translation>
</message>
<message>
  <source>Adapted from the paper: {change}</source>
  <translation>Adaptado do artigo: {change}</translation>
</message>
<message>
  <source>Our choice, where the paper is silent: {choice}</source>
  <translation>Escolha nossa, onde o artigo é omisso: {choice}</translation>
</message>
<message>
  <source>{name} holds '{value}', which is not a number; correct it.</source>
  <translation>{name} contém '{value}', que não é um número; corrija-o.</translation>
</message>
<message>
  <source>{value!r} is not a choice here; use one of {names}.</source>
  <translation>{value!r} não é uma opção válida aqui; use uma destas: {names}.</translation>
</message>
<message>
  <source>{name} is {value}, past its limit; use a value from {low:g} to {high:g}.</source>
  <translation>{name} é {value}, fora do limite; use um valor de {low:g} a {high:g}.</translation>
</message>
<message>
  <source>{name} is {size}, but a window needs a centre pixel; use an odd size.</source>
  <translation>{name} é {size}, mas uma janela precisa de um pixel central; use um tamanho ímpar.</translation>
</message>
<message>
  <source>The reply of {host} is not JSON; check CATALOGUE, and whether your network wants you to log in first.</source>
  <translation>A resposta de {host} não é JSON; verifique CATALOGUE e se a sua rede exige login primeiro.</translation>
</message>
<message>
  <source>its reply is not JSON</source>
  <translation>a resposta não é JSON</translation>
</message>
<message>
  <source>{host} does not answer ({reason}). The next try is in {wait:.0f} s, and the last in {left}.</source>
  <translation>{host} não responde ({reason}). A próxima tentativa será em {wait:.0f} s, e a última, em {left}.</translation>
</message>
<message>
  <source>The catalogue links to another server, {link}, and the link is not followed; check CATALOGUE.</source>
  <translation>O catálogo aponta para outro servidor, {link}, e o link não é seguido; verifique CATALOGUE.</translation>
</message>
<message>
  <source>{host} cannot be reached ({reason}); check the internet connection, the proxy and CATALOGUE, or try later.</source>
  <translation>Não é possível acessar {host} ({reason}); verifique a conexão com a internet, o proxy e CATALOGUE, ou tente mais tarde.</translation>
</message>
<message>
  <source>{host} is busy or down ({reason}), which is not your fault. Run this again later, into the same folder: what is finished is kept.</source>
  <translation>{host} está ocupado ou indisponível ({reason}), e a culpa não é sua. Execute de novo mais tarde, na mesma pasta: o que foi concluído é mantido.</translation>
</message>
<message>
  <source>{host} has stopped answering ({reason}); it is busy, or the connection is lost. Run this again later, into the same folder: what is finished is kept.</source>
  <translation>{host} parou de responder ({reason}); está ocupado ou a conexão caiu. Execute de novo mais tarde, na mesma pasta: o que foi concluído é mantido.</translation>
</message>
<message>
  <source>{url} refuses the request (HTTP {status}); set CATALOGUE to the root of an open STAC API.</source>
  <translation>{url} recusa o pedido (HTTP {status}); defina CATALOGUE como a raiz de uma API STAC aberta.</translation>
</message>
<message>
  <source>it has no {role} band among its assets: {names}</source>
  <translation>não tem a banda {role} entre os seus assets: {names}</translation>
</message>
<message>
  <source>its files are not at an open http(s) URL</source>
  <translation>os seus arquivos não estão numa URL http(s) aberta</translation>
</message>
<message>
  <source>EXTENT must be west, south, east and north, and must not be empty.</source>
  <translation>EXTENT deve ser oeste, sul, leste e norte, e não pode ser vazia.</translation>
</message>
<message>
  <source>the extent</source>
  <translation>a extensão</translation>
</message>
<message>
  <source>The area spans {width:,.0f} x {height:,.0f} km, past the limit of {limit:,} square km or {side} km a side; zoom in, or select one city.</source>
  <translation>A área mede {width:,.0f} x {height:,.0f} km, acima do limite de {limit:,} km² ou {side} km de lado; aproxime o mapa ou selecione uma só cidade.</translation>
</message>
<message>
  <source>{name} has no polygon as large as a pixel; give the area's outline.</source>
  <translation>{name} não tem nenhum polígono com pelo menos o tamanho de um pixel; forneça o contorno da área.</translation>
</message>
<message>
  <source>{name} cannot be placed on the Earth; assign its right coordinate system.</source>
  <translation>Não é possível localizar {name} na Terra; atribua o sistema de coordenadas correto.</translation>
</message>
<message>
  <source>the server does not send parts of a file</source>
  <translation>o servidor não envia partes de um arquivo</translation>
</message>
<message>
  <source>it failed in an earlier run</source>
  <translation>falhou numa execução anterior</translation>
</message>
<message>
  <source>the server sends other bytes than were asked for</source>
  <translation>o servidor envia bytes diferentes dos pedidos</translation>
</message>
<message>
  <source>it misses the area</source>
  <translation>não cobre a área</translation>
</message>
<message>
  <source>a file is too large</source>
  <translation>um arquivo é grande demais</translation>
</message>
<message>
  <source>a file is damaged</source>
  <translation>um arquivo está danificado</translation>
</message>
<message>
  <source>CATALOGUE must be the plain http(s) URL of a STAC API, with no password or query.</source>
  <translation>CATALOGUE deve ser a URL http(s) simples de uma API STAC, sem senha nem parâmetros de consulta.</translation>
</message>
<message>
  <source>The catalogue does not answer, so the stored searches are used.</source>
  <translation>O catálogo não responde, por isso são usadas as buscas guardadas.</translation>
</message>
<message>
  <source>The catalogue does not answer, so the search of {day} is used for {year}; newer scenes are missing. Run this again later.</source>
  <translation>O catálogo não responde, por isso a busca de {day} é usada para {year}; faltam as cenas mais recentes. Execute de novo mais tarde.</translation>
</message>
<message>
  <source>Searching {url}. The bounds of the area are sent to it.</source>
  <translation>Pesquisando em {url}. Os limites da área são enviados a esse endereço.</translation>
</message>
<message>
  <source>{url} is not a STAC API that can be searched; check CATALOGUE.</source>
  <translation>{url} não é uma API STAC que permita buscas; verifique CATALOGUE.</translation>
</message>
<message>
  <source>The catalogue's reply holds no list of scenes; check CATALOGUE, or try later.</source>
  <translation>A resposta do catálogo não contém uma lista de cenas; verifique CATALOGUE ou tente mais tarde.</translation>
</message>
<message>
  <source>The catalogue's pages go round in a circle, so some scenes may be missing. Run this again later.</source>
  <translation>As páginas do catálogo se repetem em ciclo, por isso podem faltar algumas cenas. Execute de novo mais tarde.</translation>
</message>
<message>
  <source>The catalogue sends more than {pages} pages or {items:,} scenes for one year; use a smaller area.</source>
  <translation>O catálogo envia mais de {pages} páginas ou {items:,} cenas para um só ano; use uma área menor.</translation>
</message>
<message>
  <source>a file is not a georeferenced GeoTIFF</source>
  <translation>um arquivo não é um GeoTIFF georreferenciado</translation>
</message>
<message>
  <source>The catalogue gave no usable token for its files; try later.</source>
  <translation>O catálogo não forneceu um token utilizável para os seus arquivos; tente mais tarde.</translation>
</message>
<message>
  <source>The catalogue's token service is not working (HTTP 404), which is not your fault. Run this again later, into the same folder: what is finished is kept.</source>
  <translation>O serviço de tokens do catálogo não está funcionando (HTTP 404), e a culpa não é sua. Execute de novo mais tarde na mesma pasta: o que terminou é mantido.</translation>
</message>
<message>
  <source>the catalogue gives no token</source>
  <translation>o catálogo não fornece token</translation>
</message>
<message>
  <source>no answer in time</source>
  <translation>sem resposta a tempo</translation>
</message>
<message>
  <source>the connection was cut</source>
  <translation>a conexão foi interrompida</translation>
</message>
<message>
  <source>The catalogue's reply is past the limit of {limit} MB; check CATALOGUE.</source>
  <translation>A resposta do catálogo excede o limite de {limit} MB; verifique CATALOGUE.</translation>
</message>
<message>
  <source>The certificate of {host} is not trusted ({reason}). A proxy or an antivirus program may be inspecting the connection; add its certificate to the system's, or in QGIS under Options &gt; Authentication.</source>
  <translation>O certificado de {host} não é confiável ({reason}). Um proxy ou antivírus pode estar inspecionando a conexão; adicione o certificado dele aos do sistema ou, no QGIS, em Opções &gt; Autenticação.</translation>
</message>
<message>
  <source>The proxy wants a user name and a password, or refuses those it got; set them in the proxy settings.</source>
  <translation>O proxy exige nome de usuário e senha, ou recusa os que recebeu; defina-os nas configurações de proxy.</translation>
</message>
<message>
  <source>the proxy gives no connection to {host}: {reason}</source>
  <translation>o proxy não estabelece conexão com {host}: {reason}</translation>
</message>
<message>
  <source>The images need about {needed:,.0f} MB, and the disk of {folder} has {free:,.0f} MB free; choose another disk, a smaller area or fewer years.</source>
  <translation>As imagens precisam de cerca de {needed:,.0f} MB e o disco de {folder} tem {free:,.0f} MB livres; escolha outro disco, uma área menor ou menos anos.</translation>
</message>
<message>
  <source>'{name}' leads out of {folder}, so it is not touched.</source>
  <translation>'{name}' leva para fora de {folder}, por isso não é alterado.</translation>
</message>
<message>
  <source>{path} is damaged; move it to another folder.</source>
  <translation>{path} está danificado; mova-o para outra pasta.</translation>
</message>
<message>
  <source>another file is in the way</source>
  <translation>outro arquivo ocupa o lugar</translation>
</message>
<message>
  <source>{path} cannot be written, as Windows allows no '{part}' in a name; rename it.</source>
  <translation>Não é possível gravar {path}, pois o Windows não permite '{part}' num nome; mude o nome.</translation>
</message>
<message>
  <source>{path} is too long for Windows; choose a folder with a shorter path.</source>
  <translation>{path} é longo demais para o Windows; escolha uma pasta com um caminho mais curto.</translation>
</message>
<message>
  <source>Another run is using {folder}; wait for it, or choose another folder.</source>
  <translation>Outra execução está usando {folder}; aguarde ou escolha outra pasta.</translation>
</message>
<message>
  <source>{path} is also an input; write the output to another file.</source>
  <translation>{path} também é uma entrada; grave a saída em outro arquivo.</translation>
</message>
<message>
  <source>{path} is given for two outputs; give each its own file.</source>
  <translation>{path} foi indicado para duas saídas; use um arquivo para cada uma.</translation>
</message>
<message>
  <source>it is a folder</source>
  <translation>é uma pasta</translation>
</message>
<message>
  <source>{path} is open in QGIS or another program; remove its layer or close it, or choose another name.</source>
  <translation>{path} está aberto no QGIS ou em outro programa; remova a camada, feche-o ou escolha outro nome.</translation>
</message>
<message>
  <source>No band from blue to SWIR2 is given; choose a file for each band that you have.</source>
  <translation>Não foi fornecida nenhuma banda do azul ao SWIR2; escolha um arquivo para cada banda que tiver.</translation>
</message>
<message>
  <source>One file is given for two bands; choose each band's own file.</source>
  <translation>O mesmo arquivo foi indicado para duas bandas; escolha o arquivo próprio de cada banda.</translation>
</message>
<message>
  <source>{name} has several bands; give one single-band file each, or map it as it is.</source>
  <translation>{name} tem várias bandas; forneça um arquivo de banda única para cada uma ou mapeie-o como está.</translation>
</message>
<message>
  <source>Sensor: {sensor}.</source>
  <translation>Sensor: {sensor}.</translation>
</message>
<message>
  <source>In its product, {given} is not the {role} band; choose {right}.</source>
  <translation>No seu produto, {given} não é a banda {role}; escolha {right}.</translation>
</message>
<message>
  <source>{name} holds several images ({labels}), and only {label} is used. Give it to 'Combine images' or 'Map growth from images' to use them all.</source>
  <translation>{name} contém várias imagens ({labels}), e só {label} é usada. Use-o em 'Combinar imagens' ou 'Mapear o crescimento a partir de imagens' para aproveitar todas.</translation>
</message>
<message>
  <source>{name} holds one band at several dates ({labels}), and an image needs several bands of one date; export all the bands from blue to SWIR2.</source>
  <translation>{name} contém uma banda em várias datas ({labels}), e uma imagem precisa de várias bandas da mesma data; exporte todas as bandas do azul ao SWIR2.</translation>
</message>
<message>
  <source>Units: reflectance, from the scale and offset tags.</source>
  <translation>Unidades: reflectância, conforme as tags de escala e offset.</translation>
</message>
<message>
  <source>The values look like Sentinel-2's with their offset, which the scale tags do not remove; check UNITS.</source>
  <translation>Os valores parecem ser do Sentinel-2 com o seu offset, que as tags de escala não removem; verifique UNITS.</translation>
</message>
<message>
  <source>Units: {units}, from the stack's metadata.</source>
  <translation>Unidades: {units}, conforme os metadados da pilha de bandas.</translation>
</message>
<message>
  <source>Without the MTL the sun's height is unknown, so reflectance is not corrected for it, and is too low. Put the MTL file beside the bands.</source>
  <translation>Sem o MTL, a elevação solar é desconhecida, por isso a reflectância não é corrigida desse efeito e fica baixa demais. Coloque o arquivo MTL junto das bandas.</translation>
</message>
<message>
  <source>SWIR2 is brighter than SWIR1, so the two may be swapped; check the bands in this log.</source>
  <translation>O SWIR2 é mais claro que o SWIR1, por isso os dois podem estar trocados; verifique as bandas neste log.</translation>
</message>
<message>
  <source>The scale tags lack the -0.2 offset of Level-2 counts, so the values decide the units. Check the units in this log.</source>
  <translation>Falta nas tags de escala o offset de -0.2 dos números digitais de Nível 2, por isso as unidades são deduzidas dos valores. Verifique as unidades neste registro.</translation>
</message>
<message>
  <source>Units: {units}, because {reason}.</source>
  <translation>Unidades: {units}, porque {reason}.</translation>
</message>
<message>
  <source>The units are taken to be '{units}', because {reason}; set UNITS if that is wrong.</source>
  <translation>Supõe-se que as unidades sejam '{units}', porque {reason}; defina UNITS se isso estiver errado.</translation>
</message>
<message>
  <source>Units: {units}, as set.</source>
  <translation>Unidades: {units}, conforme definido.</translation>
</message>
<message>
  <source>The values look like '{units}', because {reason}; check UNITS.</source>
  <translation>Os valores parecem ser '{units}', porque {reason}; verifique UNITS.</translation>
</message>
<message>
  <source>The temperatures are too high for degrees Celsius, so they are read as Fahrenheit. Check the units in this log.</source>
  <translation>As temperaturas são altas demais para graus Celsius, por isso são lidas como Fahrenheit. Verifique as unidades neste registro.</translation>
</message>
<message>
  <source>The thermal counts are taken to be Landsat 8's; those of Landsat 9 would come out about 8 K too cold. Use the files with their own names or their MTL.</source>
  <translation>Supõe-se que os números digitais termais sejam do Landsat 8; os do Landsat 9 ficariam cerca de 8 K frios demais. Use os arquivos com os nomes originais ou com o seu MTL.</translation>
</message>
<message>
  <source>The {role} band is read as {unit}, judged by its values.</source>
  <translation>A banda {role} é lida como {unit}, a julgar pelos seus valores.</translation>
</message>
<message>
  <source>The {role} band cannot be calibrated, and is kept as stored.</source>
  <translation>A banda {role} não pode ser calibrada e é mantida como armazenada.</translation>
</message>
<message>
  <source>clouds masked</source>
  <translation>nuvens mascaradas</translation>
</message>
<message>
  <source>clouds not masked</source>
  <translation>nuvens não mascaradas</translation>
</message>
<message>
  <source>clouds not masked in {count}</source>
  <translation>nuvens não mascaradas em {count}</translation>
</message>
<message>
  <source>pixels of {metres:.0f} m</source>
  <translation>pixels de {metres:.0f} m</translation>
</message>
<message>
  <source>{name} lies far from {first}; leave it out, or set the AREA that you want.</source>
  <translation>{name} fica longe de {first}; exclua-o ou defina a AREA desejada.</translation>
</message>
<message>
  <source>One band number is set for two roles; give each role its own band.</source>
  <translation>O mesmo número de banda foi definido para duas funções; atribua uma banda própria a cada função.</translation>
</message>
<message>
  <source>Bands, as set: {listing}.</source>
  <translation>Bandas, conforme definido: {listing}.</translation>
</message>
<message>
  <source>The bands have no names, and are taken as {listing}; set their numbers if not.</source>
  <translation>As bandas não têm nome e são interpretadas como {listing}; se não for o caso, defina os seus números.</translation>
</message>
<message>
  <source>Bands, from {basis}: {listing}.</source>
  <translation>Bandas, conforme {basis}: {listing}.</translation>
</message>
<message>
  <source>{name} is a result of Built-up Mapper; choose the image that it was made from.</source>
  <translation>{name} é um resultado do Built-up Mapper; escolha a imagem que lhe deu origem.</translation>
</message>
<message>
  <source>{name} is one band, and near and shortwave infrared (SWIR) bands are needed; put the product's other bands beside it, or combine them with 'Stack band files'.</source>
  <translation>{name} é uma só banda, e são necessárias as do infravermelho próximo e de ondas curtas (SWIR); coloque as outras bandas do produto na mesma pasta ou combine-as com 'Empilhar arquivos de bandas'.</translation>
</message>
<message>
  <source>None of the {count} bands of {name} is known to be shortwave infrared (SWIR), which an RGB image lacks; use a Landsat or Sentinel-2 image, or set the band numbers.</source>
  <translation>Nenhuma das {count} bandas de {name} foi reconhecida como infravermelho de ondas curtas (SWIR), que uma imagem RGB não tem; use uma imagem Landsat ou Sentinel-2, ou defina os números das bandas.</translation>
</message>
<message>
  <source>{first} is reflectance already, and {second} is not; scale all of the bands, or none.</source>
  <translation>{first} já está em reflectância, e {second} não; reescale todas as bandas ou nenhuma.</translation>
</message>
<message>
  <source>According to {basis} the bands are '{units}', but their values do not fit, so another program has rescaled them. The units are detected from the values instead. Check the units in this log.</source>
  <translation>Segundo {basis}, as bandas são '{units}', mas os valores não condizem, portanto foram reescalados. As unidades são então detectadas a partir dos valores. Verifique as unidades neste registro.</translation>
</message>
<message>
  <source>The sensor or units that were set differ from the product's own, so the product's are used. Clear those settings.</source>
  <translation>O sensor ou as unidades definidos diferem dos do produto, por isso são usados os do produto. Limpe essas configurações.</translation>
</message>
<message>
  <source>{name} has a zero gain in the MTL, and holds no data; use another scene.</source>
  <translation>{name} tem ganho zero no MTL e não contém dados; use outra cena.</translation>
</message>
<message>
  <source>Units: {units}, from {basis}.</source>
  <translation>Unidades: {units}, conforme {basis}.</translation>
</message>
<message>
  <source>The band numbers that were set are ignored, as the product's files identify its bands. Clear those settings.</source>
  <translation>Os números de banda definidos são ignorados, pois os arquivos do produto identificam as bandas. Limpe essas configurações.</translation>
</message>
<message>
  <source>Band {number} is an alpha band; choose the band with the score.</source>
  <translation>A banda {number} é uma banda alfa; escolha a banda com a pontuação.</translation>
</message>
<message>
  <source>The image has no quality band, so clouds are not masked; look for them in the image.</source>
  <translation>A imagem não tem banda de qualidade, por isso as nuvens não são mascaradas; procure-as na imagem.</translation>
</message>
<message>
  <source>By its values, {name} is taken for {coding}; check the masked clouds.</source>
  <translation>Pelos seus valores, {name} é interpretada como {coding}; verifique as nuvens mascaradas.</translation>
</message>
<message>
  <source>Quality: {name}, {coding}, restored from its scaled values.</source>
  <translation>Qualidade: {name}, {coding}, restaurada a partir dos valores reescalados.</translation>
</message>
<message>
  <source>Quality: {name}, {coding}.</source>
  <translation>Qualidade: {name}, {coding}.</translation>
</message>
<message>
  <source>The values of '{band}' are not known quality codes, perhaps because they were averaged or resampled, so clouds are not masked; look for them in the image.</source>
  <translation>Os valores de '{band}' não são códigos de qualidade conhecidos, talvez por resultarem de média ou reamostragem, por isso as nuvens não são mascaradas; procure-as na imagem.</translation>
</message>
<message>
  <source>The codes of the band '{band}' are not known, so clouds are not masked; if it is QA_PIXEL, pixel_qa, Fmask or SCL, name it so.</source>
  <translation>Os códigos da banda '{band}' são desconhecidos, por isso as nuvens não são mascaradas; se for QA_PIXEL, pixel_qa, Fmask ou SCL, dê-lhe esse nome.</translation>
</message>
<message>
  <source>Band {number} holds only the values of Fmask, and is taken for a cloud mask; turn off MASK_CLOUDS if it is not one.</source>
  <translation>A banda {number} contém apenas valores do Fmask e é interpretada como máscara de nuvens; desative MASK_CLOUDS se não for o caso.</translation>
</message>
<message>
  <source>Sharpening needs georeferenced bands; georeference them, or turn off PANSHARPEN.</source>
  <translation>A fusão pancromática exige bandas georreferenciadas; faça o georreferenciamento ou desative PANSHARPEN.</translation>
</message>
<message>
  <source>The panchromatic band does not overlap the other bands; use those of one scene.</source>
  <translation>A banda pancromática não se sobrepõe às outras bandas; use bandas da mesma cena.</translation>
</message>
<message>
  <source>The values are read as kelvin x 100; as Landsat's Level-2 counts they would be a hard frost. Check the units in this log.</source>
  <translation>Os valores são lidos como kelvin x 100; como contagens de nível 2 do Landsat seriam um frio extremo. Verifique as unidades neste registro.</translation>
</message>
<message>
  <source>No name says that this is a temperature, so it is taken for one by its values alone. Check the units in this log.</source>
  <translation>Nenhum nome indica que isto é uma temperatura, por isso é tomado como tal só pelos valores. Verifique as unidades neste registro.</translation>
</message>
<message>
  <source>{name} holds no temperature in known units; give kelvin or degrees Celsius, or a Landsat image with its thermal band.</source>
  <translation>{name} não contém temperatura em unidades conhecidas; forneça kelvin ou graus Celsius, ou uma imagem Landsat com a banda termal.</translation>
</message>
<message>
  <source>black is 0.73, as the -0.2 offset is missing</source>
  <translation>o preto vale 0.73, pois falta o offset de -0.2</translation>
</message>
<message>
  <source>the values lie between 0 and 1</source>
  <translation>os valores ficam entre 0 e 1</translation>
</message>
<message>
  <source>the values fill the whole range of 16 bits</source>
  <translation>os valores ocupam toda a faixa de 16 bits</translation>
</message>
<message>
  <source>the dark values are too low for 16-bit Landsat counts</source>
  <translation>os valores escuros são baixos demais para números digitais Landsat de 16 bits</translation>
</message>
<message>
  <source>the values contradict the names</source>
  <translation>os valores contradizem os nomes</translation>
</message>
<message>
  <source>they are 16-bit counts, and the names or the sensor show their level</source>
  <translation>são números digitais de 16 bits, e os nomes ou o sensor indicam o nível</translation>
</message>
<message>
  <source>the blue band is too dark for raw counts</source>
  <translation>a banda azul é escura demais para números digitais brutos</translation>
</message>
<message>
  <source>this sensor has no 8-bit products, so the image was stretched</source>
  <translation>este sensor não tem produtos de 8 bits, portanto a imagem passou por realce de contraste</translation>
</message>
<message>
  <source>they have 8 bits, though they may also be reflectance x 255</source>
  <translation>têm 8 bits, embora também possam ser reflectância x 255</translation>
</message>
<message>
  <source>the values lie between 1 and 255</source>
  <translation>os valores ficam entre 1 e 255</translation>
</message>
<message>
  <source>the darkest values pile up just above 0.2</source>
  <translation>os valores mais escuros se concentram logo acima de 0.2</translation>
</message>
<message>
  <source>nothing is dark enough to show a missing offset of -0.2</source>
  <translation>nada é escuro o bastante para revelar a falta do offset de -0.2</translation>
</message>
<message>
  <source>the values are too dark to hold the offset</source>
  <translation>os valores são escuros demais para conter o offset</translation>
</message>
<message>
  <source>the name shows a processing baseline that has no offset</source>
  <translation>o nome indica uma versão de processamento (baseline) sem offset</translation>
</message>
<message>
  <source>the name shows a date or a baseline that has the offset</source>
  <translation>o nome indica uma data ou uma versão de processamento (baseline) com offset</translation>
</message>
<message>
  <source>the darkest values pile up just above the offset</source>
  <translation>os valores mais escuros se concentram logo acima do offset</translation>
</message>
<message>
  <source>nothing in the image is dark enough to show an offset</source>
  <translation>nada na imagem é escuro o bastante para revelar um offset</translation>
</message>
<message>
  <source>the dark values are below the zero of Level-2 counts</source>
  <translation>os valores escuros estão abaixo do zero dos números digitais de Nível 2</translation>
</message>
<message>
  <source>they are 16-bit counts with blue haze</source>
  <translation>são números digitais de 16 bits com névoa no azul</translation>
</message>
<message>
  <source>they are 16-bit counts above the zero of Level-2</source>
  <translation>são números digitais de 16 bits acima do zero do Nível 2</translation>
</message>
<message>
  <source>Read as '{units}', the values are not reflectance; set the units (UNITS) to what the image holds.</source>
  <translation>Lidos como '{units}', os valores não são reflectância; defina as unidades (UNITS) conforme o conteúdo da imagem.</translation>
</message>
<message>
  <source>{path} is past the limit of {limit} GB unpacked; unpack the one product that you need.</source>
  <translation>{path} excede o limite de {limit} GB quando descompactado; descompacte apenas o produto de que precisa.</translation>
</message>
<message>
  <source>{path} is empty, damaged or cut short; download it again.</source>
  <translation>{path} está vazio, danificado ou incompleto; baixe-o de novo.</translation>
</message>
<message>
  <source>{path} is past the limit of {limit:,} files in an archive; unpack the one product that you need.</source>
  <translation>{path} excede o limite de {limit:,} arquivos num arquivo compactado; descompacte apenas o produto de que precisa.</translation>
</message>
<message>
  <source>the names of its files</source>
  <translation>os nomes dos seus arquivos</translation>
</message>
<message>
  <source>{path} holds no product, no band files with known names and no single raster; choose the image itself, or combine its bands with 'Stack band files'.</source>
  <translation>{path} não contém um produto, nem arquivos de bandas com nomes conhecidos, nem um raster único; escolha a própria imagem ou combine as bandas com 'Empilhar arquivos de bandas'.</translation>
</message>
<message>
  <source>{path} holds {count} products; choose a file of one, such as {name}.</source>
  <translation>{path} contém {count} produtos; escolha um arquivo de um deles, como {name}.</translation>
</message>
<message>
  <source>{path} is not a folder; choose the one that holds the downloads.</source>
  <translation>{path} não é uma pasta; escolha a que contém os produtos baixados.</translation>
</message>
<message>
  <source>{path} holds no download and no multi-band raster; choose the folder of images.</source>
  <translation>{path} não contém produtos baixados nem rasters multibanda; escolha a pasta das imagens.</translation>
</message>
<message>
  <source>The sun is only {angle:.0f} degrees high, so shadows may spoil a map.</source>
  <translation>O sol está a apenas {angle:.0f} graus de elevação, por isso as sombras podem prejudicar o mapa.</translation>
</message>
<message>
  <source>its MTL</source>
  <translation>o seu MTL</translation>
</message>
<message>
  <source>{name} is past the limit of {limit:,} bytes for metadata; choose the product's own metadata file.</source>
  <translation>{name} excede o limite de {limit:,} bytes para metadados; escolha o arquivo de metadados do próprio produto.</translation>
</message>
<message>
  <source>{name} nests past the limit of {limit} levels; choose the product's own metadata file.</source>
  <translation>{name} excede o limite de {limit} níveis de aninhamento; escolha o arquivo de metadados do próprio produto.</translation>
</message>
<message>
  <source>{name} has no usable {key}; download the product again.</source>
  <translation>{name} não tem {key} utilizável; baixe o produto de novo.</translation>
</message>
<message>
  <source>{name} is cut short or is not a Landsat MTL file; download the product again.</source>
  <translation>{name} está incompleto ou não é um arquivo MTL do Landsat; baixe o produto de novo.</translation>
</message>
<message>
  <source>There is nothing to map, as {name} is a night scene; use a daytime one.</source>
  <translation>Não há nada a mapear, pois {name} é uma cena noturna; use uma cena diurna.</translation>
</message>
<message>
  <source>{name} is a product of the {sensor} sensor, which has no shortwave infrared (SWIR) band; use a TM, ETM+ or OLI product of Landsat 4 to 9.</source>
  <translation>{name} é um produto do sensor {sensor}, que não tem banda de infravermelho de ondas curtas (SWIR); use um produto TM, ETM+ ou OLI do Landsat 4 a 9.</translation>
</message>
<message>
  <source>{name} is missing from the product; put it with the product's other files.</source>
  <translation>Falta {name} no produto; coloque-o junto dos outros arquivos do produto.</translation>
</message>
<message>
  <source>{name} is missing from the product, so clouds are not masked.</source>
  <translation>Falta {name} no produto, por isso as nuvens não são mascaradas.</translation>
</message>
<message>
  <source>{mtl} names a file outside its product, {name}; download the product again.</source>
  <translation>{mtl} cita um arquivo fora do seu produto, {name}; baixe o produto de novo.</translation>
</message>
<message>
  <source>{name} is cut short or is not Sentinel-2 metadata; download the product again.</source>
  <translation>{name} está incompleto ou não contém metadados do Sentinel-2; baixe o produto de novo.</translation>
</message>
<message>
  <source>its metadata</source>
  <translation>os seus metadados</translation>
</message>
<message>
  <source>{path} cannot be read, and may be damaged or cut short ({reason}); download or export it again.</source>
  <translation>Não é possível ler {path}, que pode estar danificado ou incompleto ({reason}); baixe-o ou exporte-o de novo.</translation>
</message>
<message>
  <source>{path} cannot be written ({reason}); check that the folder is writable, the disk has room and no program has the file open.</source>
  <translation>Não é possível gravar {path} ({reason}); verifique se a pasta permite gravação, se há espaço em disco e se nenhum programa está com o arquivo aberto.</translation>
</message>
<message>
  <source>{path} has no band {number}; choose a band from 1 to {count}.</source>
  <translation>{path} não tem a banda {number}; escolha uma banda de 1 a {count}.</translation>
</message>
<message>
  <source>{path} does not exist; check the path.</source>
  <translation>{path} não existe; verifique o caminho.</translation>
</message>
<message>
  <source>{path} is neither a raster nor a file of a known product; choose an image.</source>
  <translation>{path} não é um raster nem um arquivo de um produto conhecido; escolha uma imagem.</translation>
</message>
<message>
  <source>{path} holds several rasters or none; choose one of its layers.</source>
  <translation>{path} contém vários rasters ou nenhum; escolha uma das suas camadas.</translation>
</message>
<message>
  <source>A coordinate system is not understood ({reason}); assign a known one.</source>
  <translation>Um sistema de coordenadas não foi reconhecido ({reason}); atribua um conhecido.</translation>
</message>
<message>
  <source>The raster is {columns:,} x {rows:,} pixels, past the limit of {pixels:,} pixels or {side:,} a side; clip it into parts.</source>
  <translation>O raster tem {columns:,} x {rows:,} pixels, acima do limite de {pixels:,} pixels ou {side:,} de lado; recorte-o em partes.</translation>
</message>
<message>
  <source>{path} is past the limit of {limit:,} bands; export the bands you need.</source>
  <translation>{path} excede o limite de {limit:,} bandas; exporte as bandas de que precisa.</translation>
</message>
<message>
  <source>{name} is a population density, and is read as people per km². Check that this is right.</source>
  <translation>{name} é uma densidade populacional, e é lido como habitantes por km². Verifique se isso está certo.</translation>
</message>
<message>
  <source>The first band of {name} is read as people per cell; check that it is not a population density.</source>
  <translation>A primeira banda de {name} é lida como habitantes por célula; confirme que não é uma densidade populacional.</translation>
</message>
<message>
  <source>{name} seems to have been resampled to smaller cells. Unless its counts were divided too, each person is counted many times; give the grid with its own cell size.</source>
  <translation>{name} parece ter sido reamostrado para células menores. Se as contagens não foram divididas também, cada pessoa é contada muitas vezes; forneça a grade com o tamanho de célula original.</translation>
</message>
<message>
  <source>{first} and {second} have the same year, and overlap; merge them into one grid, or set POPULATION_YEARS.</source>
  <translation>{first} e {second} são do mesmo ano e se sobrepõem; junte-os em uma só grade, ou defina POPULATION_YEARS.</translation>
</message>
<message>
  <source>people per km²</source>
  <translation>habitantes por km²</translation>
</message>
<message>
  <source>people per cell</source>
  <translation>habitantes por célula</translation>
</message>
<message>
  <source>{people:,.0f} people in {year:g}</source>
  <translation>{people:,.0f} habitantes em {year:g}</translation>
</message>
<message>
  <source>{path} holds complex numbers; use an optical image.</source>
  <translation>{path} contém números complexos; use uma imagem óptica.</translation>
</message>
<message>
  <source>band names</source>
  <translation>os nomes das bandas</translation>
</message>
<message>
  <source>wavelengths</source>
  <translation>os comprimentos de onda</translation>
</message>
<message>
  <source>band names and values</source>
  <translation>os nomes e os valores das bandas</translation>
</message>
<message>
  <source>their order</source>
  <translation>a sua ordem</translation>
</message>
<message>
  <source>The bands fit more than one sensor, so their roles are unknown; set the sensor (SENSOR) or the band numbers.</source>
  <translation>As bandas são compatíveis com mais de um sensor, por isso as suas funções são desconhecidas; defina o sensor (SENSOR) ou os números das bandas.</translation>
</message>
<message>
  <source>The polygons cannot be rasterised ({reason}); repair their geometry.</source>
  <translation>Não é possível rasterizar os polígonos ({reason}); corrija a geometria.</translation>
</message>
<message>
  <source>Reflectance x 10,000</source>
  <translation>Reflectância x 10 000</translation>
</message>
<message>
  <source>Collection 2 Level-2 counts</source>
  <translation>Números digitais da Coleção 2, Nível 2</translation>
</message>
<message>
  <source>Sentinel-2 counts with the 1,000 offset</source>
  <translation>Números digitais do Sentinel-2 com offset de 1000</translation>
</message>
<message>
  <source>Reflectance x 65,535</source>
  <translation>Reflectância x 65 535</translation>
</message>
<message>
  <source>Reflectance x 255</source>
  <translation>Reflectância x 255</translation>
</message>
<message>
  <source>Level-2 counts scaled without their -0.2 offset</source>
  <translation>Números digitais de Nível 2 reescalados sem o offset de -0.2</translation>
</message>
<message>
  <source>Level-2 counts divided by 10,000</source>
  <translation>Números digitais de Nível 2 divididos por 10 000</translation>
</message>
<message>
  <source>{name} has no {roles} band, which is needed here; use an image that has it, or set its band number.</source>
  <translation>{name} não tem a banda {roles}, necessária aqui; use uma imagem que a tenha ou defina o número da banda.</translation>
</message>
<message>
  <source>The {role} band is left out: {reason}</source>
  <translation>A banda {role} é excluída: {reason}</translation>
</message>
<message>
  <source>Band {number} is not one of the bands from blue to SWIR2; choose one that is.</source>
  <translation>A banda {number} não é uma das bandas do azul ao SWIR2; escolha uma que seja.</translation>
</message>
<message>
  <source>{path} is on another grid, and cannot be aligned without georeferencing; georeference the rasters.</source>
  <translation>{path} está em outra grade e não pode ser alinhado sem georreferenciamento; georreferencie os rasters.</translation>
</message>
<message>
  <source>{name} has values between its classes, so it was resampled by averaging, and built-up land has lost its edges. Resample the original by nearest neighbour, or give it as it is.</source>
  <translation>{name} tem valores entre as suas classes, portanto foi reamostrado por média, e a área construída perdeu as bordas. Reamostre o original por vizinho mais próximo, ou forneça-o como está.</translation>
</message>
<message>
  <source>classes {codes}</source>
  <translation>classes {codes}</translation>
</message>
<message>
  <source>{codes} is built-up, on {share:.0%}</source>
  <translation>{codes} é construído, em {share:.0%}</translation>
</message>
<message>
  <source>{codes} is built-up</source>
  <translation>{codes} é construído</translation>
</message>
<message>
  <source>{codes} is no data</source>
  <translation>{codes} é sem dados</translation>
</message>
<message>
  <source>The class 0 of {name} is read as open land, but looks like fill beyond a border or under cloud. If it is, set the file's no-data value to 0.</source>
  <translation>A classe 0 de {name} é lida como área aberta, mas parece preenchimento fora de um limite ou sob nuvens. Se for, defina como 0 o valor sem dados do arquivo.</translation>
</message>
<message>
  <source>{path} is another layer's style, so the labelling form is not saved; use another name.</source>
  <translation>{path} é o estilo de outra camada, por isso o formulário de rotulagem não é salvo; use outro nome.</translation>
</message>
<message>
  <source>New: built after {first}, by {last}</source>
  <translation>Nova: construída após {first}, até {last}</translation>
</message>
<message>
  <source>Built-up in {year:g}</source>
  <translation>Construída em {year:g}</translation>
</message>
<message>
  <source>Not built-up in {year}</source>
  <translation>Não construída em {year}</translation>
</message>
<message>
  <source>Open in {first} and {last}</source>
  <translation>Aberta em {first} e {last}</translation>
</message>
<message>
  <source>Built-up in {first} and {last}</source>
  <translation>Construída em {first} e {last}</translation>
</message>
<message>
  <source>Lost: built-up in {first} only</source>
  <translation>Perdida: construída só em {first}</translation>
</message>
<message>
  <source>Not labelled</source>
  <translation>Sem rótulo</translation>
</message>
<message>
  <source>Cannot tell</source>
  <translation>Não sei dizer</translation>
</message>
<message>
  <source>Water</source>
  <translation>Água</translation>
</message>
<message>
  <source>Trees</source>
  <translation>Árvores</translation>
</message>
<message>
  <source>Grass</source>
  <translation>Vegetação herbácea</translation>
</message>
<message>
  <source>Crops</source>
  <translation>Cultivos</translation>
</message>
<message>
  <source>Shrubs</source>
  <translation>Arbustos</translation>
</message>
<message>
  <source>Wetland</source>
  <translation>Área úmida</translation>
</message>
<message>
  <source>Mangroves</source>
  <translation>Manguezais</translation>
</message>
<message>
  <source>Moss</source>
  <translation>Musgo</translation>
</message>
<message>
  <source>Rangeland</source>
  <translation>Campos e pastagens</translation>
</message>
<message>
  <source>There is no band for {year:g}; set YEARS to some of: {years}.</source>
  <translation>Não há banda para {year:g}; defina YEARS com alguns destes: {years}.</translation>
</message>
<message>
  <source>The map of {year:g}</source>
  <translation>O mapa de {year:g}</translation>
</message>
<message>
  <source>{name} has no coordinate system, so it is taken to have the map's. Check that this is right.</source>
  <translation>{name} não tem sistema de coordenadas, por isso é adotado o do mapa. Verifique se isso está certo.</translation>
</message>
<message>
  <source>{name} holds only the class {value:g}, so all the rest is read as other land; if some of it is truly no data, give other land the value 0 and built-up land 1.</source>
  <translation>{name} contém apenas a classe {value:g}, por isso todo o resto é lido como outras áreas; se uma parte for realmente sem dados, atribua o valor 0 às outras áreas e 1 à área construída.</translation>
</message>
<message>
  <source>The map has no coordinate system, so its areas are in pixels; assign one to get hectares.</source>
  <translation>O mapa não tem sistema de coordenadas, por isso as áreas estão em pixels; atribua um para obter hectares.</translation>
</message>
<message>
  <source>{name} has several bands ({bands}), and the first band is used; set {parameter} to choose another.</source>
  <translation>{name} tem várias bandas ({bands}), e é usada a primeira; defina {parameter} para escolher outra.</translation>
</message>
<message>
  <source>{name} marks doubtful or bare land, but is read as a built-up map; check it.</source>
  <translation>{name} marca área duvidosa ou solo exposto, mas é lido como um mapa de área construída; verifique-o.</translation>
</message>
<message>
  <source>{name} holds the value {value:g}, so it is not a map of 1 for built-up and 0 for other land; make one with a method, or with 'Threshold a score'.</source>
  <translation>{name} contém o valor {value:g}, portanto não é um mapa com 1 para área construída e 0 para outras áreas; crie um com um dos métodos ou com 'Limiarizar uma pontuação'.</translation>
</message>
<message>
  <source>Landsat images courtesy of the U.S. Geological Survey.</source>
  <translation>Imagens Landsat cedidas pelo U.S. Geological Survey.</translation>
</message>
<message>
  <source>Contains modified Copernicus Sentinel data.</source>
  <translation>Contém dados Copernicus Sentinel modificados.</translation>
</message>
<message>
  <source>{name} was made by a newer Built-up Mapper; update the plugin.</source>
  <translation>{name} foi criado por uma versão mais recente do Built-up Mapper; atualize o complemento.</translation>
</message>
<message>
  <source>{path} is in a format that cannot hold this result; use .tif, .img or, for one band, .gpkg.</source>
  <translation>{path} está num formato que não comporta este resultado; use .tif, .img ou, para uma só banda, .gpkg.</translation>
</message>
<message>
  <source>{path} cannot be written, as this GDAL has no {driver} driver; choose another format.</source>
  <translation>Não é possível gravar {path}, pois este GDAL não tem o driver {driver}; escolha outro formato.</translation>
</message>
<message>
  <source>{path} holds other layers, which would be lost; write to a new file.</source>
  <translation>{path} contém outras camadas, que seriam perdidas; grave num novo arquivo.</translation>
</message>
<message>
  <source>The no-data tag of {name} is 0, which would hide all that is not built-up, so 0 is read as other land; set the tag to another value if some of it is truly no data.</source>
  <translation>O valor sem dados de {name} é 0, o que ocultaria tudo o que não é construído, por isso 0 é lido como outras áreas; defina outro valor sem dados se uma parte for realmente sem dados.</translation>
</message>
<message>
  <source>The no-data tag of {name} is 0, so land with that value is left out. If 0 means open land, remove the tag.</source>
  <translation>O valor sem dados de {name} é 0, por isso as áreas com esse valor são excluídas. Se 0 significa área aberta, remova essa definição.</translation>
</message>
<message>
  <source>{path} is in a format that cannot hold this result; use .gpkg, .shp, .geojson or .csv.</source>
  <translation>{path} está num formato que não comporta este resultado; use .gpkg, .shp, .geojson ou .csv.</translation>
</message>
<message>
  <source>the file is cut short</source>
  <translation>o arquivo está incompleto</translation>
</message>
<message>
  <source>{path} is in the way, and was not made by this algorithm; move it, or choose another folder.</source>
  <translation>{path} já existe e não foi criado por este algoritmo; mova-o ou escolha outra pasta.</translation>
</message>
<message>
  <source>In the maps from which {name} was made, some land vanishes and comes back. Here it stays built-up, so the years between the first and the last have more built-up land than their maps. Give the maps themselves to measure those years.</source>
  <translation>Nos mapas a partir dos quais {name} foi feito, parte da área construída desaparece e volta. Aqui ela continua construída, por isso os anos entre o primeiro e o último têm mais área construída do que os seus mapas. Forneça os próprios mapas para medir esses anos.</translation>
</message>
<message>
  <source>years of building: {years}</source>
  <translation>anos de construção: {years}</translation>
</message>
<message>
  <source>0 is never built-up</source>
  <translation>0 é nunca construído</translation>
</message>
<message>
  <source>with lost land</source>
  <translation>com área perdida</translation>
</message>
<message>
  <source>{name} holds the value {value:g}, which is not a year; make it no data.</source>
  <translation>{name} contém o valor {value:g}, que não é um ano; defina-o como sem dados.</translation>
</message>
<message>
  <source>Some land in {name} was lost again, but {losses} is not beside it, so that land counts as built-up; keep the two files together.</source>
  <translation>Parte da área construída de {name} foi depois perdida, mas {losses} não está na mesma pasta, por isso essa área conta como construída; mantenha os dois arquivos juntos.</translation>
</message>
<message>
  <source>New by {year:g}</source>
  <translation>Nova até {year:g}</translation>
</message>
<message>
  <source>Built before</source>
  <translation>Construída antes</translation>
</message>
<message>
  <source>New, outside the city</source>
  <translation>Nova, fora da cidade</translation>
</message>
<message>
  <source>Lost by {year:g}</source>
  <translation>Perdida até {year:g}</translation>
</message>
<message>
  <source>{count} of {total}</source>
  <translation>{count} de {total}</translation>
</message>
<message>
  <source>Other</source>
  <translation>Outras</translation>
</message>
<message>
  <source>Not doubtful</source>
  <translation>Não duvidosa</translation>
</message>
<message>
  <source>Doubtful</source>
  <translation>Duvidosa</translation>
</message>
<message>
  <source>Sparse</source>
  <translation>Esparsa</translation>
</message>
<message>
  <source>Dense</source>
  <translation>Densa</translation>
</message>
<message>
  <source>{name} cannot be brought into the image's coordinate system ({reason}); check both.</source>
  <translation>Não é possível transformar {name} para o sistema de coordenadas da imagem ({reason}); verifique ambos.</translation>
</message>
<message>
  <source>Set VALUE_FIELD to the field of {name} that holds 0, 1 or a year; it has: {names}.</source>
  <translation>Defina VALUE_FIELD como o campo de {name} que contém 0, 1 ou um ano; os campos são: {names}.</translation>
</message>
<message>
  <source>Corrections that lie off the map, or have no polygon, are skipped: {count}. Check the layer.</source>
  <translation>Correções ignoradas por estarem fora do mapa ou não terem polígono: {count}. Verifique a camada.</translation>
</message>
<message>
  <source>A correction in {name} has the value '{value}'; use 0 for open land, 1 for built-up, or the year of building.</source>
  <translation>Uma correção em {name} tem o valor '{value}'; use 0 para área aberta, 1 para área construída, ou o ano da construção.</translation>
</message>
<message>
  <source>Reference points for a growth map have their own classes; leave BUILTUP_VALUES empty.</source>
  <translation>Os pontos de referência de um mapa de crescimento têm suas próprias classes; deixe BUILTUP_VALUES vazio.</translation>
</message>
<message>
  <source>Nothing in {name} has a class; fill in the class field first.</source>
  <translation>Nada em {name} tem classe; preencha primeiro o campo de classe.</translation>
</message>
<message>
  <source>{name}: features used: {used}; unlabelled or off the map: {skipped}. Label the rest for a narrower interval.</source>
  <translation>{name}: feições usadas: {used}; sem rótulo ou fora do mapa: {skipped}. Rotule as demais para estreitar o intervalo.</translation>
</message>
<message>
  <source>{used:,} of {count:,} features used</source>
  <translation>{used:,} de {count:,} feições usadas</translation>
</message>
<message>
  <source>labelled for {years}</source>
  <translation>rotulados para {years}</translation>
</message>
<message>
  <source>weighted by {count} strata</source>
  <translation>ponderados por {count} estratos</translation>
</message>
<message>
  <source>A stratum has under two labelled points, so some figures are undefined; label more points.</source>
  <translation>Um estrato tem menos de dois pontos rotulados, por isso alguns valores ficam indefinidos; rotule mais pontos.</translation>
</message>
<message>
  <source>one year</source>
  <translation>um só ano</translation>
</message>
<message>
  <source>{name} is labelled for {known}, and cannot tell what was built-up in {asked}; draw new points from this map, or set YEAR if the map is of another year.</source>
  <translation>{name} foi rotulado para {known} e não indica o que era construído em {asked}; sorteie novos pontos a partir deste mapa, ou defina YEAR se o mapa for de outro ano.</translation>
</message>
<message>
  <source>Points of {name} have a map_class that is not this map's ({count}), so they were drawn from another map, and the estimates may be far off. Assess that map, or draw new points.</source>
  <translation>Há pontos de {name} com um map_class que não é o deste mapa ({count}), logo vêm de outro mapa, e as estimativas podem estar muito erradas. Avalie aquele mapa ou sorteie novos pontos.</translation>
</message>
<message>
  <source>{name} has the class '{value}'; use 2 for new, 1 for built before, 0 for not built, or a year.</source>
  <translation>{name} tem a classe '{value}'; use 2 para área nova, 1 para construída antes, 0 para não construída, ou um ano.</translation>
</message>
<message>
  <source>{name} has the class '{value}'; use 1 and 0, or set BUILTUP_VALUES.</source>
  <translation>{name} tem a classe '{value}'; use 1 e 0, ou defina BUILTUP_VALUES.</translation>
</message>
<message>
  <source>{name} holds points that were added by hand, or drawn from different maps, so they have no common weights; remove those, and add points with 'Draw reference points'.</source>
  <translation>{name} contém pontos adicionados manualmente ou sorteados a partir de mapas diferentes, que por isso não têm pesos comuns; remova-os e adicione pontos com 'Sortear pontos de referência'.</translation>
</message>
<message>
  <source>Features outside the map</source>
  <translation>Feições fora do mapa</translation>
</message>
<message>
  <source>Features without a point or polygon</source>
  <translation>Feições sem ponto nem polígono</translation>
</message>
<message>
  <source>Unlabelled features</source>
  <translation>Feições sem rótulo</translation>
</message>
<message>
  <source>The map is of {year}, and the points were labelled for {labelled}, so land that changed in between counts as error. Use data of the same years if you can.</source>
  <translation>O mapa é de {year}, e os pontos foram rotulados para {labelled}, por isso o que mudou nesse intervalo conta como erro. Use dados dos mesmos anos, se puder.</translation>
</message>
<message>
  <source>{layer} has no field '{field}'; choose one of: {names}.</source>
  <translation>{layer} não tem o campo '{field}'; escolha um destes: {names}.</translation>
</message>
<message>
  <source>{path} holds several layers or none; save the one you mean on its own.</source>
  <translation>{path} contém várias camadas ou nenhuma; salve separadamente a camada desejada.</translation>
</message>
<message>
  <source>In {name}, a dot is read as a separator of thousands.</source>
  <translation>Em {name}, o ponto é lido como separador de milhares.</translation>
</message>
<message>
  <source>{name} holds {value}, which is not a whole number of people. If it has a separator of thousands, or is in thousands, write the full number without one.</source>
  <translation>{name} contém {value}, que não é um número inteiro de habitantes. Se tiver separador de milhares ou estiver em milhares, escreva o número completo, sem separador.</translation>
</message>
<message>
  <source>{name} has no usable point or polygon; lines and unreadable coordinates do not count.</source>
  <translation>{name} não tem pontos nem polígonos utilizáveis; linhas e coordenadas ilegíveis não contam.</translation>
</message>
<message>
  <source>{name} has no features; add some, or clear its filter.</source>
  <translation>{name} não tem feições; adicione algumas ou limpe o filtro.</translation>
</message>
<message>
  <source>the surroundings</source>
  <translation>o entorno</translation>
</message>
<message>
  <source>{name} overlaps only cloud or no data; put the samples on valid pixels.</source>
  <translation>{name} só se sobrepõe a nuvens ou a pixels sem dados; coloque as amostras em pixels válidos.</translation>
</message>
<message>
  <source>{name} does not overlap the image; check its coordinate system, or use features on the image.</source>
  <translation>{name} não se sobrepõe à imagem; verifique o seu sistema de coordenadas ou use feições situadas na imagem.</translation>
</message>
<message>
  <source>Points that {name} has more than once: {count}. Each counts once, or once for each of its different labels; keep one row for each point.</source>
  <translation>Pontos que {name} tem mais de uma vez: {count}. Cada um conta uma vez, ou uma vez por rótulo diferente; mantenha uma linha por ponto.</translation>
</message>
<message>
  <source>{name} seems to have been drawn by the strata in its field '{field}', whose areas are unknown, so the estimates may be far off. Add the fields map_class, stratum and stratum_ha, and name the labels 'reference'; or draw new points.</source>
  <translation>{name} parece ter sido sorteado pelos estratos do campo '{field}', cujas áreas são desconhecidas, por isso as estimativas podem estar muito erradas. Adicione os campos map_class, stratum e stratum_ha, e chame os rótulos de 'reference'; ou sorteie pontos novos.</translation>
</message>
<message>
  <source>{name} seems to have lost some of the fields map_class, stratum and stratum_ha, which give the points their weights, so the estimates may be far off. Use the file with all its fields.</source>
  <translation>{name} parece ter perdido algum dos campos map_class, stratum e stratum_ha, que dão peso aos pontos, por isso as estimativas podem estar muito erradas. Use o arquivo com todos os campos.</translation>
</message>
<message>
  <source>another program has changed the points</source>
  <translation>outro programa alterou os pontos</translation>
</message>
<message>
  <source>Points are labelled in a GeoPackage; save {name} as one.</source>
  <translation>Os pontos são rotulados num GeoPackage; salve {name} nesse formato.</translation>
</message>
<message>
  <source>{path} has no coordinates among its columns ({names}); name them x and y, or lon and lat.</source>
  <translation>{path} não tem coordenadas entre as suas colunas ({names}); chame-as de x e y, ou lon e lat.</translation>
</message>
<message>
  <source>{path} cannot be read as a table ({reason}); save it as CSV.</source>
  <translation>Não é possível ler {path} como tabela ({reason}); salve-o como CSV.</translation>
</message>
<message>
  <source>{name} is not in UTF-8, and its code page is guessed to be {encoding}; if class names look wrong, save it as CSV UTF-8.</source>
  <translation>{name} não está em UTF-8, e a sua codificação parece ser {encoding}; se os nomes das classes aparecerem errados, salve-o como CSV UTF-8.</translation>
</message>
<message>
  <source>Features of ignored classes</source>
  <translation>Feições de classes ignoradas</translation>
</message>
<message>
  <source>{name} is past the limit of {limit:,} classes; use a raster of classes.</source>
  <translation>{name} excede o limite de {limit:,} classes; use um raster de classes.</translation>
</message>
<message>
  <source>{name} has no data where the map is; check that they overlap, and its no-data tag.</source>
  <translation>{name} não tem dados na área do mapa; verifique se os dois se sobrepõem e qual é o valor sem dados.</translation>
</message>
<message>
  <source>Pixels outside the reference, unlabelled or ignored</source>
  <translation>Pixels fora da referência, sem rótulo ou ignorados</translation>
</message>
<message>
  <source>Class values are given without the field that holds them; set CLASS_FIELD.</source>
  <translation>Foram indicados valores de classe sem o campo que os contém; defina CLASS_FIELD.</translation>
</message>
<message>
  <source>built-up</source>
  <translation>área construída</translation>
</message>
<message>
  <source>outside the image</source>
  <translation>fora da imagem</translation>
</message>
<message>
  <source>without a point or polygon</source>
  <translation>sem ponto nem polígono</translation>
</message>
<message>
  <source>unlabelled</source>
  <translation>sem rótulo</translation>
</message>
<message>
  <source>ignored</source>
  <translation>em classes ignoradas</translation>
</message>
<message>
  <source>{name}: features that are skipped: {reasons}.</source>
  <translation>{name}: feições descartadas: {reasons}.</translation>
</message>
<message>
  <source>Check the layer.</source>
  <translation>Verifique a camada.</translation>
</message>
<message>
  <source>{name}: the class {codes} is taken to mean 'not labelled', and is left out; give it a code of 0 or more if it is a class.</source>
  <translation>{name}: a classe {codes} é interpretada como 'sem rótulo' e é excluída; se for uma classe, atribua-lhe um código igual ou maior que 0.</translation>
</message>
<message>
  <source>CLASS_FIELD is not set, so '{field}' of {name} is used. Check that this is right.</source>
  <translation>CLASS_FIELD não foi definido, por isso é usado '{field}' de {name}. Verifique se isso está certo.</translation>
</message>
<message>
  <source>{name} has classes in its field '{field}'; set CLASS_FIELD and BUILTUP_VALUES.</source>
  <translation>{name} tem classes no campo '{field}'; defina CLASS_FIELD e BUILTUP_VALUES.</translation>
</message>
<message>
  <source>Every feature of {name} is taken as built-up, though its field '{field}' has several classes; set CLASS_FIELD and BUILTUP_VALUES if that is wrong.</source>
  <translation>Todas as feições de {name} são consideradas área construída, embora o campo '{field}' tenha várias classes; defina CLASS_FIELD e BUILTUP_VALUES se isso estiver errado.</translation>
</message>
<message>
  <source>Only the class 1 of {name} is taken as built-up, and it has the classes {found}; set BUILTUP_VALUES if that is wrong.</source>
  <translation>Só a classe 1 de {name} é considerada área construída, e as classes existentes são {found}; defina BUILTUP_VALUES se isso estiver errado.</translation>
</message>
<message>
  <source>Nothing in {name} has a built-up value ({wanted}); set BUILTUP_VALUES to some of: {found}.</source>
  <translation>Nada em {name} tem um valor de área construída ({wanted}); defina BUILTUP_VALUES com alguns destes: {found}.</translation>
</message>
<message>
  <source>{name} has no class {wanted}; it has: {found}. Check the spelling.</source>
  <translation>{name} não tem a classe {wanted}; tem: {found}. Verifique a grafia.</translation>
</message>
<message>
  <source>{name}: taken as not built-up: {classes}. Check that this is right.</source>
  <translation>{name}: classes consideradas não construídas: {classes}. Verifique se isso está certo.</translation>
</message>
<message>
  <source>{name} must have from 1 to {limit:,} towns.</source>
  <translation>{name} deve ter de 1 a {limit:,} cidades.</translation>
</message>
<message>
  <source>{name} has points; set RADIUS to how far around each to map.</source>
  <translation>{name} tem pontos; defina em RADIUS até que distância de cada um mapear.</translation>
</message>
<message>
  <source>These zones have several rows, which are joined into one, with its people counted once: {zones}. If they are different places, give each its own name.</source>
  <translation>Estas zonas têm várias linhas, que são unidas em uma, com os habitantes contados uma vez: {zones}. Se forem lugares diferentes, dê a cada um o seu próprio nome.</translation>
</message>
<message>
  <source>These zones occur more than once, and each row counts with its own people: {zones}. If the rows are parts of one place, dissolve them.</source>
  <translation>Estas zonas aparecem mais de uma vez, e cada linha conta com os seus próprios habitantes: {zones}. Se as linhas forem partes de um mesmo lugar, dissolva-as.</translation>
</message>
<message>
  <source>{name} has no polygon, and points or lines cannot be zones; give their outlines.</source>
  <translation>{name} não tem polígonos, e pontos ou linhas não podem ser zonas; forneça os seus contornos.</translation>
</message>
<message>
  <source>Rows of {name} that have no polygon, such as points and lines, are left out: {count}. Check the layer.</source>
  <translation>Linhas de {name} excluídas por não terem polígono, como pontos e linhas: {count}. Verifique a camada.</translation>
</message>
<message>
  <source>Mapped area</source>
  <translation>Área mapeada</translation>
</message>
<message>
  <source>Outline</source>
  <translation>Contorno</translation>
</message>
<message>
  <source>QGIS cannot open {path}; check the file.</source>
  <translation>O QGIS não consegue abrir {path}; verifique o arquivo.</translation>
</message>
<message>
  <source>Click around the wrong land, and right-click to finish.</source>
  <translation>Clique ao redor da área errada, e clique com o botão direito para terminar.</translation>
</message>
<message>
  <source>Apply the corrections</source>
  <translation>Aplicar as correções</translation>
</message>
<message>
  <source>This land is</source>
  <translation>Esta área é</translation>
</message>
<message>
  <source>Study</source>
  <translation>Estudo</translation>
</message>
<message>
  <source>Lost again</source>
  <translation>Perdida depois</translation>
</message>
<message>
  <source>New land by zone</source>
  <translation>Área nova por zona</translation>
</message>
<message>
  <source>New built-up land</source>
  <translation>Nova área construída</translation>
</message>
<message>
  <source>The land in {year}</source>
  <translation>O terreno em {year}</translation>
</message>
<message>
  <source>Label reference points</source>
  <translation>Rotular pontos de referência</translation>
</message>
<message>
  <source>The maps are hidden while you label, so that they cannot influence your labels.</source>
  <translation>Os mapas ficam ocultos enquanto você rotula, para não influenciarem os seus rótulos.</translation>
</message>
<message>
  <source>All the points are labelled. Press 'Update the study'.</source>
  <translation>Todos os pontos estão rotulados. Pressione 'Atualizar o estudo'.</translation>
</message>
<message>
  <source>All the points are labelled. Press 'Assess accuracy'.</source>
  <translation>Todos os pontos estão rotulados. Clique em 'Avaliar acurácia'.</translation>
</message>
<message>
  <source>There are too few labels for an interval; label more points.</source>
  <translation>Há poucos rótulos para calcular um intervalo; rotule mais pontos.</translation>
</message>
<message>
  <source>Points that are still needed to reach your target: about {count:,}.</source>
  <translation>Pontos que ainda faltam para atingir sua meta: cerca de {count:,}.</translation>
</message>
<message>
  <source>Your target is reached.</source>
  <translation>A sua meta foi atingida.</translation>
</message>
<message>
  <source>The earlier points were moved to {folder}.</source>
  <translation>Os pontos anteriores foram movidos para {folder}.</translation>
</message>
<message>
  <source>The report is saved as {path}.</source>
  <translation>O relatório foi salvo como {path}.</translation>
</message>
<message>
  <source>A note on this point</source>
  <translation>Uma nota sobre este ponto</translation>
</message>
<message>
  <source>Other dates</source>
  <translation>Outras datas</translation>
</message>
<message>
  <source>Steps through the clear dates of each year. The keys Up and Down do it too.</source>
  <translation>Percorre as datas sem nuvens de cada ano. As teclas Para cima e Para baixo também.</translation>
</message>
<message>
  <source>Space</source>
  <translation>Espaço</translation>
</message>
<message>
  <source>Back</source>
  <translation>Voltar</translation>
</message>
<message>
  <source>Next</source>
  <translation>Próximo</translation>
</message>
<message>
  <source>Estimate so far</source>
  <translation>Estimativa até agora</translation>
</message>
<message>
  <source>Add 100 points</source>
  <translation>Adicionar 100 pontos</translation>
</message>
<message>
  <source>Close the points</source>
  <translation>Fechar os pontos</translation>
</message>
<message>
  <source>Update the study</source>
  <translation>Atualizar o estudo</translation>
</message>
<message>
  <source>Closes the points, and puts their estimate into the study's report.</source>
  <translation>Fecha os pontos e põe a sua estimativa no relatório do estudo.</translation>
</message>
<message>
  <source>Draw a new set of points</source>
  <translation>Sortear um novo conjunto de pontos</translation>
</message>
<message>
  <source>The present points and their labels are moved to the folder 'earlier'.</source>
  <translation>Os pontos atuais e os seus rótulos são movidos para a pasta 'earlier'.</translation>
</message>
<message>
  <source>Target:</source>
  <translation>Meta:</translation>
</message>
<message>
  <source>The margin of error that you want, as a percentage of the estimated area.</source>
  <translation>A margem de erro desejada, em porcentagem da área estimada.</translation>
</message>
<message>
  <source>Point {number}</source>
  <translation>Ponto {number}</translation>
</message>
<message>
  <source>{count} of {total} labelled</source>
  <translation>{count} de {total} rotulados</translation>
</message>
<message>
  <source>Judge the outlined pixel. Plants are green, towns purple or grey, bare soil pink, and water dark.</source>
  <translation>Julgue o pixel contornado. A vegetação é verde; as cidades, roxas ou cinza; o solo exposto, rosa; e a água, escura.</translation>
</message>
<message>
  <source>No clear image</source>
  <translation>Nenhuma imagem limpa</translation>
</message>
<message>
  <source>NDVI: plants</source>
  <translation>NDVI: vegetação</translation>
</message>
<message>
  <source>NDBI: built or bare</source>
  <translation>NDBI: construído ou solo exposto</translation>
</message>
<message>
  <source>New since the panel before</source>
  <translation>Novo desde o painel anterior</translation>
</message>
<message>
  <source>A panel for each year needs a raster of years; choose one, or the layout of one map.</source>
  <translation>Um painel por ano precisa de um raster de anos; escolha um, ou o layout de um mapa.</translation>
</message>
<message>
  <source>The zones are not a whole layer in a file, so the project cannot keep them; save them first.</source>
  <translation>As zonas não são uma camada inteira em arquivo, por isso o projeto não pode mantê-las; salve-as primeiro.</translation>
</message>
<message>
  <source>Start labelling</source>
  <translation>Começar a rotular</translation>
</message>
<message>
  <source>Label random points to get the area with a 95% interval. The points are saved beside the map. If they exist already, you continue where you stopped.</source>
  <translation>Rotule pontos aleatórios para obter a área com um intervalo de 95%. Os pontos são salvos junto do mapa. Se já existirem, você continua de onde parou.</translation>
</message>
<message>
  <source>Or any map, or raster of years</source>
  <translation>Ou qualquer mapa ou raster de anos</translation>
</message>
<message>
  <source>And the folder of its images</source>
  <translation>E a pasta das suas imagens</translation>
</message>
<message>
  <source>Choose the folder of a city, or a map.</source>
  <translation>Escolha a pasta de uma cidade ou um mapa.</translation>
</message>
<message>
  <source>Draw or apply corrections</source>
  <translation>Desenhar ou aplicar correções</translation>
</message>
<message>
  <source>The study is being updated; wait until that is done.</source>
  <translation>O estudo está sendo atualizado; espere terminar.</translation>
</message>
<message>
  <source>The study is being updated.</source>
  <translation>O estudo está sendo atualizado.</translation>
</message>
<message>
  <source>Open the report</source>
  <translation>Abrir o relatório</translation>
</message>
<message>
  <source>Warnings: {count}</source>
  <translation>Avisos: {count}</translation>
</message>
<message>
  <source>The study is updated.</source>
  <translation>O estudo foi atualizado.</translation>
</message>
<message>
  <source>YEAR is not used, as a raster of years is assessed by its new land. Give the map of one year.</source>
  <translation>YEAR não é usado, pois um raster de anos é avaliado pela sua área nova. Forneça o mapa de um só ano.</translation>
</message>
<message>
  <source>The points are for {first} and {last}, and {name} does not record its year. It is taken to be of {year}, which it matches better; set YEAR if that is wrong.</source>
  <translation>Os pontos são para {first} e {last}, e {name} não registra o seu ano. Supõe-se que seja de {year}, ao qual corresponde melhor; defina YEAR se isso estiver errado.</translation>
</message>
<message>
  <source>Reference pixels on no data</source>
  <translation>Pixels de referência em área sem dados</translation>
</message>
<message>
  <source>A class is missing from the map or from the reference, so some figures are undefined or say little. Use a reference with both classes.</source>
  <translation>Falta uma classe no mapa ou na referência, por isso alguns valores ficam indefinidos ou dizem pouco. Use uma referência com as duas classes.</translation>
</message>
<message>
  <source>{name} has no data under the reference, so the maps cannot be tested. Use one that covers the whole area.</source>
  <translation>{name} não tem dados sob a referência, por isso os mapas não podem ser testados. Use um que cubra toda a área.</translation>
</message>
<message>
  <source>pixels</source>
  <translation>pixels</translation>
</message>
<message>
  <source>Skipped</source>
  <translation>Ignorados</translation>
</message>
<message>
  <source>Reason</source>
  <translation>Motivo</translation>
</message>
<message>
  <source>Count</source>
  <translation>Quantidade</translation>
</message>
<message>
  <source>Total</source>
  <translation>Total</translation>
</message>
<message>
  <source>Producer's</source>
  <translation>Do produtor</translation>
</message>
<message>
  <source>User's</source>
  <translation>Do usuário</translation>
</message>
<message>
  <source>Accuracy of the built-up land</source>
  <translation>Acurácia da área construída</translation>
</message>
<message>
  <source>Accuracy of the other land</source>
  <translation>Acurácia das outras áreas</translation>
</message>
<message>
  <source>Figure</source>
  <translation>Medida</translation>
</message>
<message>
  <source>Of the sample</source>
  <translation>Da amostra</translation>
</message>
<message>
  <source>Of the area</source>
  <translation>Da área</translation>
</message>
<message>
  <source>Error matrix</source>
  <translation>Matriz de confusão</translation>
</message>
<message>
  <source>Map (rows) and reference (columns)</source>
  <translation>Mapa (linhas) e referência (colunas)</translation>
</message>
<message>
  <source>Reference pixels that both maps cover</source>
  <translation>Pixels de referência cobertos pelos dois mapas</translation>
</message>
<message>
  <source>Right only in {name}</source>
  <translation>Corretos só em {name}</translation>
</message>
<message>
  <source>Chi-squared</source>
  <translation>Qui-quadrado</translation>
</message>
<message>
  <source>The better map, at the 5% level</source>
  <translation>O melhor mapa, ao nível de 5%</translation>
</message>
<message>
  <source>neither</source>
  <translation>nenhum</translation>
</message>
<message>
  <source>McNemar's test</source>
  <translation>Teste de McNemar</translation>
</message>
<message>
  <source>Value</source>
  <translation>Valor</translation>
</message>
<message>
  <source>Accuracy of a built-up map</source>
  <translation>Acurácia de um mapa de área construída</translation>
</message>
<message>
  <source>against {name}</source>
  <translation>em relação a {name}</translation>
</message>
<message>
  <source>Mapped built-up area, {unit}</source>
  <translation>Área construída mapeada, {unit}</translation>
</message>
<message>
  <source>Overall accuracy, of the area</source>
  <translation>Acurácia global, da área</translation>
</message>
<message>
  <source>Reference pixels</source>
  <translation>Pixels de referência</translation>
</message>
<message>
  <source>The estimated area corrects the mapped one for the errors that the reference shows.</source>
  <translation>A área estimada corrige a área mapeada dos erros que a referência revela.</translation>
</message>
<message>
  <source>Producer's accuracy is the share of the true class that the map found.</source>
  <translation>A acurácia do produtor é a proporção da classe verdadeira que o mapa encontrou.</translation>
</message>
<message>
  <source>User's accuracy is the share of the mapped class that is right.</source>
  <translation>A acurácia do usuário é a proporção da classe mapeada que está correta.</translation>
</message>
<message>
  <source>Figures of the area weigh each point by the area that it stands for. Quote those, and not the sample's.</source>
  <translation>Os valores da área ponderam cada ponto pela área que ele representa. Cite esses, e não os da amostra.</translation>
</message>
<message>
  <source>Accuracy</source>
  <translation>Acurácia</translation>
</message>
<message>
  <source>The map was assessed at {count} points of a stratified random sample. Areas and accuracies were estimated with the weights of the strata that the points were drawn from (Stehman 2014), with 95% intervals (Olofsson et al. 2014). A stratum in which no error was found counted, in the interval of an area, as if a tenth of a point were wrong.</source>
  <translation>O mapa foi avaliado em {count} pontos de uma amostra aleatória estratificada. As áreas e as acurácias foram estimadas com os pesos dos estratos em que os pontos foram sorteados (Stehman 2014), com intervalos de 95% (Olofsson et al. 2014). No intervalo de uma área, um estrato sem nenhum erro encontrado contou como se um décimo de ponto estivesse errado.</translation>
</message>
<message>
  <source>The map was assessed at {count} reference pixels. Areas and accuracies were estimated with each mapped class weighted by its area, with 95% intervals (Olofsson et al. 2014).</source>
  <translation>O mapa foi avaliado em {count} pixels de referência. As áreas e as acurácias foram estimadas ponderando cada classe mapeada pela sua área, com intervalos de 95% (Olofsson et al. 2014).</translation>
</message>
<message>
  <source>There are two references; give either REFERENCE or REFERENCE_RASTER.</source>
  <translation>Há duas referências; forneça apenas REFERENCE ou REFERENCE_RASTER.</translation>
</message>
<message>
  <source>There is no reference; give REFERENCE or REFERENCE_RASTER.</source>
  <translation>Não há referência; forneça REFERENCE ou REFERENCE_RASTER.</translation>
</message>
<message>
  <source>The intervals and tests hold only for a probability sample, such as the points of 'Draw reference points'.</source>
  <translation>Os intervalos e os testes só valem para uma amostra probabilística, como os pontos de 'Sortear pontos de referência'.</translation>
</message>
<message>
  <source>Neighbouring pixels within a polygon or a raster are not independent, so the intervals are too narrow.</source>
  <translation>Os pixels vizinhos de um polígono ou raster não são independentes, por isso os intervalos são estreitos demais.</translation>
</message>
<message>
  <source>{name} holds no years, so it shows no growth to compare with {years}; make a raster of years with 'Measure urban growth', or assess the map of one year.</source>
  <translation>{name} não contém anos, por isso não mostra crescimento para comparar com {years}; crie um raster de anos com 'Medir o crescimento urbano', ou avalie o mapa de um ano.</translation>
</message>
<message>
  <source>{name} covers {first:g} to {last:g}, so only {start:g} to {end:g} is assessed. Use data of the same years if you can.</source>
  <translation>{name} abrange de {first:g} a {last:g}, por isso só se avalia de {start:g} a {end:g}. Use dados dos mesmos anos, se puder.</translation>
</message>
<message>
  <source>{name} is read from {start:g} to {end:g}, and the map is of {first:g} to {last:g}, so growth in the other years counts as a difference. Use data of the same years if you can.</source>
  <translation>{name} é lido de {start:g} a {end:g} e o mapa é de {first:g} a {last:g}, por isso o crescimento dos outros anos conta como diferença. Use dados dos mesmos anos, se puder.</translation>
</message>
<message>
  <source>{name} has no land that was never built-up, so the map's false alarms are not seen. If its no data means open land, make that 0.</source>
  <translation>{name} não tem terra que nunca foi construída, por isso os falsos alarmes do mapa não são vistos. Se o seu valor sem dados significa terra aberta, mude-o para 0.</translation>
</message>
<message>
  <source>{name} covers only {share:.0%} of the map, and all figures are of that part. Use one that covers the whole area.</source>
  <translation>{name} cobre apenas {share:.0%} do mapa, e todos os números são dessa parte. Use um que cubra toda a área.</translation>
</message>
<message>
  <source>{name} has the years {listed}, which cannot show the growth from {first:g} to {last:g}; use a raster of about those years.</source>
  <translation>{name} tem os anos {listed}, que não podem mostrar o crescimento de {first:g} a {last:g}; use um raster de anos próximos.</translation>
</message>
<message>
  <source>The image has no date, so it is taken to be of {year}, the points' last year. Check that this is right.</source>
  <translation>A imagem não tem data, por isso supõe-se que seja de {year}, o último ano dos pontos. Verifique se isso está certo.</translation>
</message>
<message>
  <source>No scored reference pixel has one of the BARE_VALUES; check them.</source>
  <translation>Nenhum pixel de referência avaliado tem um dos BARE_VALUES; verifique-os.</translation>
</message>
<message>
  <source>{name} has no class field, so all of its features are built-up.</source>
  <translation>{name} não tem campo de classe, por isso todas as suas feições são área construída.</translation>
</message>
<message>
  <source>Reference pixels used for training or for a threshold</source>
  <translation>Pixels de referência usados no treinamento ou num limiar</translation>
</message>
<message>
  <source>The accuracies are of the area: each point is weighted by the stratum that it was drawn from.</source>
  <translation>As acurácias são da área: cada ponto é ponderado pelo estrato em que foi sorteado.</translation>
</message>
<message>
  <source>These points do not carry their strata, so the accuracies are of the sample, and not of the area. Draw new points to assess the whole map.</source>
  <translation>Estes pontos não trazem os seus estratos, por isso as acurácias são da amostra, e não da área. Sorteie novos pontos para avaliar todo o mapa.</translation>
</message>
<message>
  <source>The points are read for {year}.</source>
  <translation>Os pontos são lidos para {year}.</translation>
</message>
<message>
  <source>No reference pixel is left to score, so the methods are not ranked; keep the reference apart from the samples.</source>
  <translation>Não resta nenhum pixel de referência para avaliar, por isso os métodos não são ordenados; mantenha a referência separada das amostras.</translation>
</message>
<message>
  <source>Share</source>
  <translation>Proporção</translation>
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
  <translation>p em relação ao primeiro</translation>
</message>
<message>
  <source>Bare land taken for town</source>
  <translation>Solo exposto confundido com cidade</translation>
</message>
<message>
  <source>Methods, ranked by F1</source>
  <translation>Métodos, ordenados por F1</translation>
</message>
<message>
  <source>Comparison of built-up methods</source>
  <translation>Comparação de métodos para área construída</translation>
</message>
<message>
  <source>Methods</source>
  <translation>Métodos</translation>
</message>
<message>
  <source>Built-up share, least to most</source>
  <translation>Proporção construída, da menor à maior</translation>
</message>
<message>
  <source>Best F1: {name}</source>
  <translation>Melhor F1: {name}</translation>
</message>
<message>
  <source>How many methods call each pixel built-up. They can agree and be wrong, as on bare soil.</source>
  <translation>Quantos métodos classificam cada pixel como construído. Eles podem concordar e estar errados, como em solo exposto.</translation>
</message>
<message>
  <source>All are scored on the same {count:,} reference pixels. p is from McNemar's test: under 0.05, a method differs from the first in how many pixels it gets right.</source>
  <translation>Todos são avaliados nos mesmos {count:,} pixels de referência. O p vem do teste de McNemar: abaixo de 0.05, um método difere do primeiro no número de pixels que acerta.</translation>
</message>
<message>
  <source>Maps</source>
  <translation>Mapas</translation>
</message>
<message>
  <source>The map of each method.</source>
  <translation>O mapa de cada método.</translation>
</message>
<message>
  <source>Adapted from the paper</source>
  <translation>Adaptado do artigo</translation>
</message>
<message>
  <source>Our choices, where the paper is silent</source>
  <translation>Escolhas nossas, onde o artigo é omisso</translation>
</message>
<message>
  <source>Warnings</source>
  <translation>Avisos</translation>
</message>
<message>
  <source>Methods that could not run</source>
  <translation>Métodos que não puderam ser executados</translation>
</message>
<message>
  <source>These methods were compared: {titles}.</source>
  <translation>Foram comparados estes métodos: {titles}.</translation>
</message>
<message>
  <source>As in their papers, Zha and Xu use the product's raw counts.</source>
  <translation>Como nos seus artigos, Zha e Xu usam os números digitais brutos do produto.</translation>
</message>
<message>
  <source>{method} is sharpened with the panchromatic band, and is compared at the centres of the image's pixels.</source>
  <translation>{method} usa a fusão com a banda pancromática e é comparado nos centros dos pixels da imagem.</translation>
</message>
<message>
  <source>Beside the new land</source>
  <translation>Ao lado da área nova</translation>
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
  <translation>Pontos rotulados</translation>
</message>
<message>
  <source>The strata that the points were drawn from</source>
  <translation>Os estratos de onde os pontos foram sorteados</translation>
</message>
<message>
  <source>Error matrix, in shares of the area</source>
  <translation>Matriz de erro, em proporções da área</translation>
</message>
<message>
  <source>Class</source>
  <translation>Classe</translation>
</message>
<message>
  <source>Accuracy by area, with 95% intervals</source>
  <translation>Acurácia por área, com intervalos de 95%</translation>
</message>
<message>
  <source>IGNORE_VALUES is not used with a reference of years. Make those values no data in it.</source>
  <translation>IGNORE_VALUES não é usado com uma referência de anos. Marque nela esses valores como sem dados.</translation>
</message>
<message>
  <source>Left out, as its age is unknown</source>
  <translation>Omitido, porque a idade é desconhecida</translation>
</message>
<message>
  <source>A raster of years is assessed by years, or by the classes 2 for new, 1 for built before and 0 for not built; leave BUILTUP_VALUES empty.</source>
  <translation>Um raster de anos é avaliado por anos, ou pelas classes 2 para novo, 1 para construído antes e 0 para não construído; deixe BUILTUP_VALUES vazio.</translation>
</message>
<message>
  <source>The points are for {first} to {last}, so only those years are assessed. Draw new points to assess the whole map.</source>
  <translation>Os pontos são para {first} a {last}, por isso só esses anos são avaliados. Sorteie novos pontos para avaliar todo o mapa.</translation>
</message>
<message>
  <source>No point outside the mapped new land was new, so the interval leaves out what the map missed; label more points.</source>
  <translation>Nenhum ponto fora da área nova mapeada era novo, por isso o intervalo não inclui o que o mapa omitiu; rotule mais pontos.</translation>
</message>
<message>
  <source>Accuracy of the new land against the rest</source>
  <translation>Acurácia da área nova em relação ao restante</translation>
</message>
<message>
  <source>Accuracy of urban growth</source>
  <translation>Acurácia do crescimento urbano</translation>
</message>
<message>
  <source>Mapped new land, {unit}</source>
  <translation>Área nova mapeada, {unit}</translation>
</message>
<message>
  <source>The points were drawn from only {share:.0%} of this map, so the estimates are of that part alone. Draw new points to assess the whole map.</source>
  <translation>Os pontos foram sorteados em apenas {share:.0%} deste mapa, por isso as estimativas valem só para essa parte. Sorteie novos pontos para avaliar todo o mapa.</translation>
</message>
<message>
  <source>The points were drawn from another map, whose strata were not kept; draw a new set.</source>
  <translation>Os pontos foram sorteados de outro mapa, cujos estratos não foram guardados; sorteie um novo conjunto.</translation>
</message>
<message>
  <source>The points are for {labelled}, and the map is of {mapped}; draw a new set.</source>
  <translation>Os pontos são de {labelled}, e o mapa é de {mapped}; sorteie um novo conjunto.</translation>
</message>
<message>
  <source>The points were drawn from another outline, and stand for only {share:.0%} of this map; draw a new set.</source>
  <translation>Os pontos foram sorteados em outro contorno, e representam só {share:.0%} deste mapa; sorteie um novo conjunto.</translation>
</message>
<message>
  <source>{name} had labelled points, which are kept as {path}. To add points to a set, give it as POINTS.</source>
  <translation>{name} tinha pontos rotulados, que são guardados como {path}. Para adicionar pontos a um conjunto, forneça-o como POINTS.</translation>
</message>
<message>
  <source>{name} was not drawn from this map with these settings, so no points can be added to it; give the map that it was drawn from, or draw a new set.</source>
  <translation>{name} não foi sorteado a partir deste mapa com estas configurações, por isso não pode receber mais pontos; forneça o mapa usado no sorteio ou sorteie um novo conjunto.</translation>
</message>
<message>
  <source>The points are for {years}, and so are those that are added. Draw a new set for other years.</source>
  <translation>Os pontos são de {years}, assim como os que são adicionados. Sorteie um novo conjunto para outros anos.</translation>
</message>
<message>
  <source>Points: {builtup:,} on built-up land and {other:,} elsewhere.</source>
  <translation>Pontos: {builtup:,} em área construída e {other:,} no restante.</translation>
</message>
<message>
  <source>Points: {new:,} on new land, {beside:,} beside it, {old:,} on land built before and {other:,} elsewhere.</source>
  <translation>Pontos: {new:,} em área nova, {beside:,} na sua vizinhança, {old:,} em área construída antes e {other:,} no restante.</translation>
</message>
<message>
  <source>The map has only {count:,} valid pixels, so each has a point. Check that this is the right map.</source>
  <translation>O mapa tem apenas {count:,} pixels válidos, por isso cada um recebe um ponto. Verifique se este é o mapa certo.</translation>
</message>
<message>
  <source>One class has too few points to estimate its accuracy ({count}); raise COUNT, or set a minimum.</source>
  <translation>Uma classe tem poucos pontos para estimar sua exatidão ({count}); aumente COUNT ou defina um mínimo.</translation>
</message>
<message>
  <source>Producer's accuracy, of the area</source>
  <translation>Acurácia do produtor, da área</translation>
</message>
<message>
  <source>User's accuracy, of the area</source>
  <translation>Acurácia do usuário, da área</translation>
</message>
<message>
  <source>Overall accuracy, of the sample</source>
  <translation>Acurácia global, da amostra</translation>
</message>
<message>
  <source>Producer's accuracy, of the sample</source>
  <translation>Acurácia do produtor, da amostra</translation>
</message>
<message>
  <source>User's accuracy, of the sample</source>
  <translation>Acurácia do usuário, da amostra</translation>
</message>
<message>
  <source>F1, of the sample</source>
  <translation>F1, da amostra</translation>
</message>
<message>
  <source>IoU, of the sample</source>
  <translation>IoU, da amostra</translation>
</message>
<message>
  <source>Kappa, of the sample</source>
  <translation>Kappa, da amostra</translation>
</message>
<message>
  <source>Value, with its 95% interval</source>
  <translation>Valor, com intervalo de 95%</translation>
</message>
<message>
  <source>Output</source>
  <translation>Saída</translation>
</message>
<message>
  <source>As mapped</source>
  <translation>Mapeada</translation>
</message>
<message>
  <source>Estimated, 95% interval</source>
  <translation>Estimada, intervalo de 95%</translation>
</message>
<message>
  <source>The cluster has no workers yet, so the batch waits; start some with 'dask worker'.</source>
  <translation>O cluster ainda não tem workers, por isso o lote aguarda; inicie alguns com 'dask worker'.</translation>
</message>
<message>
  <source>The cluster could not finish it ({reason}); run the batch again.</source>
  <translation>O cluster não conseguiu concluí-lo ({reason}); execute o lote de novo.</translation>
</message>
<message>
  <source>No Dask scheduler answers at {address} ({reason}); start one with 'dask scheduler', or leave SCHEDULER empty.</source>
  <translation>Nenhum escalonador Dask responde em {address} ({reason}); inicie um com 'dask scheduler' ou deixe SCHEDULER vazio.</translation>
</message>
<message>
  <source>A worker lacks builtup {version} with GDAL (it reports {found}); install them on every machine.</source>
  <translation>Um worker não tem builtup {version} com GDAL (informa {found}); instale-os em todas as máquinas.</translation>
</message>
<message>
  <source>A worker has {package} {found}, and this machine {own}; if jobs fail, install the same version on every machine.</source>
  <translation>Um worker tem {package} {found}, e esta máquina, {own}; se as tarefas falharem, instale a mesma versão em todas as máquinas.</translation>
</message>
<message>
  <source>A batch writes only maps; run the method on a product for its other outputs.</source>
  <translation>Um lote grava apenas mapas; execute o método num produto para obter as outras saídas.</translation>
</message>
<message>
  <source>mapped.</source>
  <translation>mapeado.</translation>
</message>
<message>
  <source>finished earlier.</source>
  <translation>concluído antes.</translation>
</message>
<message>
  <source>failed.</source>
  <translation>falhou.</translation>
</message>
<message>
  <source>Mapped: {mapped}. Finished earlier: {skipped}. Failed: {failed}. The areas and messages are in {table}.</source>
  <translation>Mapeados: {mapped}. Concluídos antes: {skipped}. Com falha: {failed}. As áreas e as mensagens estão em {table}.</translation>
</message>
<message>
  <source>Failed ({count}): {towns}. {text}</source>
  <translation>Falharam ({count}): {towns}. {text}</translation>
</message>
<message>
  <source>All towns have this warning. That of {name} is: {text}</source>
  <translation>Todas as cidades têm este aviso. O de {name} é: {text}</translation>
</message>
<message>
  <source>{count} towns ({towns}) have this warning. That of the first is: {text}</source>
  <translation>{count} cidades ({towns}) têm este aviso. O da primeira é: {text}</translation>
</message>
<message>
  <source>{low} to {high}</source>
  <translation>{low} a {high}</translation>
</message>
<message>
  <source>Failed, or no rate</source>
  <translation>Falhou, ou sem taxa</translation>
</message>
<message>
  <source>{path} holds the study of one city; choose another folder.</source>
  <translation>{path} contém o estudo de uma só cidade; escolha outra pasta.</translation>
</message>
<message>
  <source>towns: {count}</source>
  <translation>cidades: {count}</translation>
</message>
<message>
  <source>Set YEARS, as all towns are compared in the same years.</source>
  <translation>Defina YEARS, pois todas as cidades são comparadas nos mesmos anos.</translation>
</message>
<message>
  <source>Towns that an earlier run finished: {count}.</source>
  <translation>Cidades concluídas por uma execução anterior: {count}.</translation>
</message>
<message>
  <source>It has no polygon, and no single point.</source>
  <translation>Não tem um polígono nem um ponto único.</translation>
</message>
<message>
  <source>Towns compared</source>
  <translation>Comparação de cidades</translation>
</message>
<message>
  <source>Each town was mapped on its own; its report has the details.</source>
  <translation>Cada cidade foi mapeada separadamente; o seu relatório traz os detalhes.</translation>
</message>
<message>
  <source>The figures are for the mapped area, so another outline gives other figures.</source>
  <translation>Os valores são da área mapeada, por isso outro contorno dá outros valores.</translation>
</message>
<message>
  <source>Built-up area, {unit}</source>
  <translation>Área construída, {unit}</translation>
</message>
<message>
  <source>The towns in order of: {figure}.</source>
  <translation>As cidades ordenadas por: {figure}.</translation>
</message>
<message>
  <source>All towns</source>
  <translation>Todas as cidades</translation>
</message>
<message>
  <source>Click a heading to sort by it, and a name for that town's report.</source>
  <translation>Clique em um cabeçalho para ordenar por ele, e em um nome para ver o relatório da cidade.</translation>
</message>
<message>
  <source>A town of under {least} ha is too small for a rate.</source>
  <translation>Uma cidade com menos de {least} ha é pequena demais para uma taxa.</translation>
</message>
<message>
  <source>Annual rate of the median town</source>
  <translation>Taxa anual da cidade mediana</translation>
</message>
<message>
  <source>{name} grew fastest, by {rate} a year.</source>
  <translation>{name} cresceu mais rápido, {rate} ao ano.</translation>
</message>
<message>
  <source>These are mapped figures, so small differences between towns may be errors of the maps.</source>
  <translation>São números mapeados, por isso pequenas diferenças entre cidades podem ser erros dos mapas.</translation>
</message>
<message>
  <source>Where outlines overlap, the totals count that land twice.</source>
  <translation>Onde os contornos se sobrepõem, os totais contam essa terra duas vezes.</translation>
</message>
<message>
  <source>SDG 11.3.1 ratio</source>
  <translation>Razão ODS 11.3.1</translation>
</message>
<message>
  <source>m² per person</source>
  <translation>m² por pessoa</translation>
</message>
<message>
  <source>The towns in their last year</source>
  <translation>As cidades no seu último ano</translation>
</message>
<message>
  <source>Town</source>
  <translation>Cidade</translation>
</message>
<message>
  <source>Land and people</source>
  <translation>Terra e população</translation>
</message>
<message>
  <source>In {count} of {total} towns the built-up land grew faster than the population.</source>
  <translation>Em {count} de {total} cidades a área construída cresceu mais rápido do que a população.</translation>
</message>
<message>
  <source>Population growth per year</source>
  <translation>Crescimento anual da população</translation>
</message>
<message>
  <source>On the line, the density stayed the same. Towns above it spread out, and those below became denser.</source>
  <translation>Sobre a linha, a densidade não mudou. As cidades acima dela se espalharam, e as de baixo ficaram mais densas.</translation>
</message>
<message>
  <source>The first {count} towns, each in a square of {km:g} km.</source>
  <translation>As primeiras {count} cidades, cada uma em um quadrado de {km:g} km.</translation>
</message>
<message>
  <source>{name} is left out: {reason}</source>
  <translation>{name} fica de fora: {reason}</translation>
</message>
<message>
  <source>{name} has no year within two of the study's, so it has no F1. Use data of the same years if you can.</source>
  <translation>{name} não tem nenhum ano a até dois dos do estudo, por isso não tem F1. Use dados dos mesmos anos, se puder.</translation>
</message>
<message>
  <source>The map of {year:g} agrees poorly with that of {name}, with an F1 of {f1:.2f}. Either may be wrong: look at where they differ in the report, and label reference points.</source>
  <translation>O mapa de {year:g} concorda pouco com o de {name}, com um F1 de {f1:.2f}. Qualquer um pode estar errado: veja no relatório onde diferem, e rotule pontos de referência.</translation>
</message>
<message>
  <source>{name} covers only {share:.0%} of the study, so its areas are too small. Use one that covers the whole area.</source>
  <translation>{name} cobre só {share:.0%} do estudo, por isso as suas áreas são pequenas demais. Use um que cubra toda a área.</translation>
</message>
<message>
  <source>Other map</source>
  <translation>Outro mapa</translation>
</message>
<message>
  <source>Its year</source>
  <translation>Ano dele</translation>
</message>
<message>
  <source>Its area</source>
  <translation>Área dele</translation>
</message>
<message>
  <source>Our year</source>
  <translation>Nosso ano</translation>
</message>
<message>
  <source>Our area</source>
  <translation>Nossa área</translation>
</message>
<message>
  <source>Built-up land in other maps, where both have data, {unit}</source>
  <translation>Área construída em outros mapas, onde ambos têm dados, {unit}</translation>
</message>
<message>
  <source>Agreement with other maps</source>
  <translation>Concordância com outros mapas</translation>
</message>
<message>
  <source>Agreement is not accuracy, as both maps have errors. F1 is 1 where two maps show the same built-up land, and 0 where they share none.</source>
  <translation>Concordância não é acurácia, pois ambos os mapas têm erros. O F1 é 1 quando dois mapas mostram a mesma área construída, e 0 quando não têm nada em comum.</translation>
</message>
<message>
  <source>Other maps were brought onto our grid, and compared where both have data.</source>
  <translation>Os outros mapas foram levados à nossa grade e comparados onde ambos têm dados.</translation>
</message>
<message>
  <source>Both</source>
  <translation>Ambos</translation>
</message>
<message>
  <source>Only this map</source>
  <translation>Só este mapa</translation>
</message>
<message>
  <source>Only {name}</source>
  <translation>Só {name}</translation>
</message>
<message>
  <source>Built-up land in this map and in that of {name}.</source>
  <translation>Área construída neste mapa e no de {name}.</translation>
</message>
<message>
  <source>Impact Observatory's land cover (Karra et al. 2021; CC BY 4.0) has pixels of 10 m. A pixel of ours is built-up in it if more than half is 'built area', which means settlement, as here.</source>
  <translation>A cobertura do solo do Impact Observatory (Karra et al. 2021; CC BY 4.0) tem pixels de 10 m. Um pixel nosso é construído nela se mais da metade for 'built area', que significa assentamento, como aqui.</translation>
</message>
<message>
  <source>{name} is not a result of Built-up Mapper; pass a map through 'Measure urban growth' or 'Threshold a score' first.</source>
  <translation>{name} não é um resultado do Built-up Mapper; processe primeiro o mapa com 'Medir o crescimento urbano' ou 'Limiarizar uma pontuação'.</translation>
</message>
<message>
  <source>{range}; mapped {mapped}</source>
  <translation>{range}; mapeado {mapped}</translation>
</message>
<message>
  <source>Estimates from labelled points, with 95% intervals</source>
  <translation>Estimativas a partir de pontos rotulados, com intervalos de 95%</translation>
</message>
<message>
  <source>Urban growth, {first:g} to {last:g}</source>
  <translation>Crescimento urbano, {first:g} a {last:g}</translation>
</message>
<message>
  <source>Built-up land</source>
  <translation>Área construída</translation>
</message>
<message>
  <source>Urban form</source>
  <translation>Forma urbana</translation>
</message>
<message>
  <source>Image</source>
  <translation>Imagem</translation>
</message>
<message>
  <source>At least {count} of {total}</source>
  <translation>Pelo menos {count} de {total}</translation>
</message>
<message>
  <source>{name} has no features, so it corrects nothing. Check the layer.</source>
  <translation>{name} não tem feições, por isso não corrige nada. Verifique a camada.</translation>
</message>
<message>
  <source>{name} was given before, so it replaces its own round. Polygons of that round that no longer count: {count}. They are kept in the folder 'earlier'. Draw them again if you need them.</source>
  <translation>{name} já foi fornecido antes, por isso substitui a sua própria rodada. Polígonos dessa rodada que já não contam: {count}. Eles ficam guardados na pasta 'earlier'. Desenhe-os de novo se precisar deles.</translation>
</message>
<message>
  <source>Corrections that lie outside the mapped area are kept, but change nothing: {count}. Check the layer.</source>
  <translation>As correções fora da área mapeada são guardadas, mas não mudam nada: {count}. Verifique a camada.</translation>
</message>
<message>
  <source>Corrections of all rounds that are applied: {count}.</source>
  <translation>Correções de todas as rodadas que são aplicadas: {count}.</translation>
</message>
<message>
  <source>Built-up in all years</source>
  <translation>Construído em todos os anos</translation>
</message>
<message>
  <source>{name} was not made by 'Draw reference points'.</source>
  <translation>{name} não foi criado por 'Sortear pontos de referência'.</translation>
</message>
<message>
  <source>The reference points have no labels yet.</source>
  <translation>Os pontos de referência ainda não têm rótulos.</translation>
</message>
<message>
  <source>The report has no estimate from the labelled points. {reason}</source>
  <translation>O relatório não tem estimativa a partir dos pontos rotulados. {reason}</translation>
</message>
<message>
  <source>From {count} labelled points, the true new land is estimated at {area} ± {margin} ha, with 95% confidence.</source>
  <translation>Com base em {count} pontos rotulados, a área nova real é estimada em {area} ± {margin} ha, com 95% de confiança.</translation>
</message>
<message>
  <source>From {count} labelled points, the true built-up land is estimated at {area} ± {margin} ha, with 95% confidence.</source>
  <translation>A partir de {count} pontos rotulados, a área construída real é estimada em {area} ± {margin} ha, com 95% de confiança.</translation>
</message>
<message>
  <source>From the labelled points, the ratio is estimated at {ratio} ({range}). The figures below are as mapped.</source>
  <translation>A partir dos pontos rotulados, a razão é estimada em {ratio} ({range}). Os valores abaixo são os mapeados.</translation>
</message>
<message>
  <source>Estimated</source>
  <translation>Estimado</translation>
</message>
<message>
  <source>95% interval</source>
  <translation>Intervalo de 95%</translation>
</message>
<message>
  <source>Estimates from labelled points</source>
  <translation>Estimativas a partir de pontos rotulados</translation>
</message>
<message>
  <source>Quote these estimates. The other figures of this report are as mapped, with the map's errors.</source>
  <translation>Cite estas estimativas. Os outros valores deste relatório são os mapeados, com os erros do mapa.</translation>
</message>
<message>
  <source>Mapped and estimated figures</source>
  <translation>Valores mapeados e estimados</translation>
</message>
<message>
  <source>The points were labelled by the user of the plugin, whose panel shows each year's images.</source>
  <translation>Os pontos foram rotulados pelo usuário do complemento, cujo painel mostra as imagens de cada ano.</translation>
</message>
<message>
  <source>The rates are estimated from the ratio of the two areas. Populations count as exact.</source>
  <translation>As taxas são estimadas a partir da razão entre as duas áreas. As populações são tomadas como exatas.</translation>
</message>
<message>
  <source>The intervals hold the error of sampling, and not errors in the labels.</source>
  <translation>Os intervalos contêm o erro de amostragem, e não os erros dos rótulos.</translation>
</message>
<message>
  <source>New land, estimated from the points</source>
  <translation>Área nova, estimada pelos pontos</translation>
</message>
<message>
  <source>Main figures</source>
  <translation>Números principais</translation>
</message>
<message>
  <source>{path} holds no result of 'Map a city and its growth'; choose its folder.</source>
  <translation>{path} não contém nenhum resultado de 'Mapear uma cidade e seu crescimento'; escolha a pasta desse resultado.</translation>
</message>
<message>
  <source>No image is from {year:g}; set YEARS to some of: {years}.</source>
  <translation>Nenhuma imagem é de {year:g}; defina YEARS com alguns de: {years}.</translation>
</message>
<message>
  <source>{count} of the stored images end at the outline, so small areas and the land along the edge are mapped less well; use a new folder to fetch them with a margin.</source>
  <translation>{count} das imagens armazenadas terminam no contorno, por isso as áreas pequenas e a faixa junto à borda são mapeadas com menos qualidade; use uma nova pasta para baixá-las com margem.</translation>
</message>
<message>
  <source>Only BAEM uses DENSE_SAMPLES, so they have no effect here; leave them out.</source>
  <translation>Só o BAEM usa DENSE_SAMPLES, que aqui não têm efeito; deixe-as de fora.</translation>
</message>
<message>
  <source>Give either an AREA or an EXTENT, and not both.</source>
  <translation>Forneça AREA ou EXTENT, mas não ambas.</translation>
</message>
<message>
  <source>The parts of the outline lie apart, and are mapped as one city. For a study of each, use 'Map and compare many towns'.</source>
  <translation>As partes do contorno estão afastadas e são mapeadas como uma só cidade. Para um estudo de cada uma, use 'Mapear e comparar muitas cidades'.</translation>
</message>
<message>
  <source>MONTHS chooses among the scenes of a catalogue; all of your own images are used. Clear MONTHS, and give only the images that you want.</source>
  <translation>MONTHS escolhe entre as cenas de um catálogo; todas as suas imagens próprias são usadas. Limpe MONTHS e forneça apenas as imagens desejadas.</translation>
</message>
<message>
  <source>The dates, sensor, units, bands and haze can be set only for your own images, and are not used. Clear those settings.</source>
  <translation>As datas, o sensor, as unidades, as bandas e a névoa só podem ser definidos para imagens próprias, e não são usados. Limpe essas configurações.</translation>
</message>
<message>
  <source>zones</source>
  <translation>zonas</translation>
</message>
<message>
  <source>populations</source>
  <translation>populações</translation>
</message>
<message>
  <source>land cover</source>
  <translation>cobertura do solo</translation>
</message>
<message>
  <source>other maps</source>
  <translation>outros mapas</translation>
</message>
<message>
  <source>samples</source>
  <translation>amostras</translation>
</message>
<message>
  <source>The last run had inputs that this one is not given, so they are dropped: {names}. Give them again; next time, 'Update a study' keeps them.</source>
  <translation>A última execução tinha entradas que esta não recebeu, por isso são descartadas: {names}. Forneça-as de novo; da próxima vez, 'Atualizar um estudo' as mantém.</translation>
</message>
<message>
  <source>The study's images are no longer in {path}; run 'Map a city and its growth' again.</source>
  <translation>As imagens do estudo já não estão em {path}; execute de novo 'Mapear uma cidade e seu crescimento'.</translation>
</message>
<message>
  <source>This study is from an earlier version, and has no record. Its outline, zones and populations are taken from its results. If it had samples or land cover, run 'Map a city and its growth' with them again.</source>
  <translation>Este estudo é de uma versão anterior e não tem registro. O contorno, as zonas e as populações são obtidos dos seus resultados. Se ele tinha amostras ou cobertura do solo, execute de novo 'Mapear uma cidade e seu crescimento' com elas.</translation>
</message>
<message>
  <source>the outline</source>
  <translation>o contorno</translation>
</message>
<message>
  <source>The shapes of the zones were not kept; run 'Map a city and its growth' with ZONES again.</source>
  <translation>As formas das zonas não foram guardadas; execute de novo 'Mapear uma cidade e seu crescimento' com ZONES.</translation>
</message>
<message>
  <source>In {year:g}, {area} ha were built-up, which is {share} of the land.</source>
  <translation>Em {year:g}, havia {area} ha de área construída, o que corresponde a {share} do território.</translation>
</message>
<message>
  <source>This figure includes the errors of the map. Label reference points to get a confidence interval.</source>
  <translation>Este valor inclui os erros do mapa. Rotule pontos de referência para obter um intervalo de confiança.</translation>
</message>
<message>
  <source>{name} in OTHER_MAPS has no year; put one in its name.</source>
  <translation>{name} em OTHER_MAPS não tem ano; ponha um no nome.</translation>
</message>
<message>
  <source>{name} in OTHER_MAPS repeats a year; merge its tiles.</source>
  <translation>{name} em OTHER_MAPS repete um ano; junte os seus blocos.</translation>
</message>
<message>
  <source>An earlier run was stopped while it replaced the study; that is finished now.</source>
  <translation>Uma execução anterior foi interrompida enquanto substituía o estudo; isso foi concluído agora.</translation>
</message>
<message>
  <source>Results of an earlier run were moved to {folder}: {names}.</source>
  <translation>Os resultados de uma execução anterior foram movidos para {folder}: {names}.</translation>
</message>
<message>
  <source>These files were changed after the last run, so they were moved to {folder}, and not overwritten: {names}. Look there for your changes.</source>
  <translation>Estes arquivos foram alterados depois da última execução, por isso foram movidos para {folder}, e não sobrescritos: {names}. Procure lá as suas alterações.</translation>
</message>
<message>
  <source>To go on with your own project, move it back into the study's folder under another name.</source>
  <translation>Para continuar com o seu próprio projeto, mova-o de volta para a pasta do estudo com outro nome.</translation>
</message>
<message>
  <source>You have changed {path}, so it is kept as it is; delete it to get a new one.</source>
  <translation>Você alterou {path}, por isso ele é mantido como está; apague-o para obter um novo.</translation>
</message>
<message>
  <source>it is not a file of up to {size} MB</source>
  <translation>não é um arquivo de até {size} MB</translation>
</message>
<message>
  <source>it lacks {key}</source>
  <translation>falta {key}</translation>
</message>
<message>
  <source>The study's record {path} is damaged ({reason}). Move it to another folder, and run 'Map a city and its growth' again.</source>
  <translation>O registro do estudo {path} está danificado ({reason}). Mova-o para outra pasta e execute de novo 'Mapear uma cidade e seu crescimento'.</translation>
</message>
<message>
  <source>{value} is of the wrong kind</source>
  <translation>{value} é do tipo errado</translation>
</message>
<message>
  <source>The study's input {path} is missing or damaged; put it back, or run 'Map a city and its growth' again.</source>
  <translation>A entrada {path} do estudo está ausente ou danificada; reponha-a, ou execute de novo 'Mapear uma cidade e seu crescimento'.</translation>
</message>
<message>
  <source>There is no second opinion, as {name}'s map cannot be had ({reason}).</source>
  <translation>Não há segunda opinião, porque não é possível obter o mapa de {name} ({reason}).</translation>
</message>
<message>
  <source>There is no second opinion, as the catalogue has no map of {name} for this place.</source>
  <translation>Não há segunda opinião, porque o catálogo não tem mapa de {name} para este lugar.</translation>
</message>
<message>
  <source>Set YEARS, such as 2000,2010,2020, or give your own images in IMAGES or FOLDER.</source>
  <translation>Defina YEARS, como 2000,2010,2020, ou forneça imagens próprias em IMAGES ou FOLDER.</translation>
</message>
<message>
  <source>Mapping the built-up land. Images: {count}.</source>
  <translation>Mapeando a área construída. Imagens: {count}.</translation>
</message>
<message>
  <source>Measuring the form of the city, and its heat.</source>
  <translation>Medindo a forma da cidade e seu calor.</translation>
</message>
<message>
  <source>The form of the city</source>
  <translation>A forma da cidade</translation>
</message>
<message>
  <source>Heat</source>
  <translation>Calor</translation>
</message>
<message>
  <source>The thermal bands could not be fetched. Run 'Map a city and its growth' again to fetch them.</source>
  <translation>Não foi possível baixar as bandas térmicas. Execute de novo 'Mapear uma cidade e seu crescimento' para obtê-las.</translation>
</message>
<message>
  <source>The images have no thermal band. Sentinel-2 and some Landsat products have none.</source>
  <translation>As imagens não têm banda termal. O Sentinel-2 e alguns produtos Landsat não a têm.</translation>
</message>
<message>
  <source>Writing the report.</source>
  <translation>Escrevendo o relatório.</translation>
</message>
<message>
  <source>This section is left out: {reason}</source>
  <translation>Esta seção foi omitida: {reason}</translation>
</message>
<message>
  <source>The study's image {path} is missing; put it back, or run 'Map a city and its growth' with the images where they are now.</source>
  <translation>Falta a imagem {path} do estudo; reponha-a, ou execute 'Mapear uma cidade e seu crescimento' com as imagens onde estão agora.</translation>
</message>
<message>
  <source>Give from 1 to {limit:,} images, in IMAGES or as a FOLDER.</source>
  <translation>Forneça de 1 a {limit:,} imagens, em IMAGES ou como FOLDER.</translation>
</message>
<message>
  <source>{first} and {count} more images</source>
  <translation>{first} e mais {count} imagens</translation>
</message>
<message>
  <source>Several images cannot be sharpened together; prepare each one first.</source>
  <translation>Não é possível fazer a fusão pancromática de várias imagens juntas; prepare primeiro cada uma.</translation>
</message>
<message>
  <source>The result is on the grid of {name}, whose pixels are nearest to 30 m.</source>
  <translation>O resultado fica na grade de {name}, cujos pixels são os mais próximos de 30 m.</translation>
</message>
<message>
  <source>{name} misses the area, and is skipped.</source>
  <translation>{name} não cobre a área e fica de fora.</translation>
</message>
<message>
  <source>{name} is given twice, and counts once.</source>
  <translation>{name} aparece duas vezes e conta uma só.</translation>
</message>
<message>
  <source>The {role} band is left out, as {name} does not have it.</source>
  <translation>A banda {role} é excluída, pois {name} não a tem.</translation>
</message>
<message>
  <source>There is nothing to map, as every pixel is cloud; use another date, or turn off MASK_CLOUDS.</source>
  <translation>Não há nada a mapear, pois todos os pixels são nuvem; use outra data ou desative MASK_CLOUDS.</translation>
</message>
<message>
  <source>{share:.1%} of {name} lies off the image or on its no-data pixels, and is not in the result; combine neighbouring scenes to cover it.</source>
  <translation>{share:.1%} de {name} fica fora da imagem ou em pixels sem dados e não consta do resultado; combine cenas vizinhas para cobrir essa parte.</translation>
</message>
<message>
  <source>Cloud and shadow hide {share:.1%} of the image, which is left out as no data. Add a clearer date if you can.</source>
  <translation>Nuvens e sombras ocultam {share:.1%} da imagem, parte que é excluída como sem dados. Adicione uma data mais limpa, se puder.</translation>
</message>
<message>
  <source>{name} is not an option here; the options are {names}.</source>
  <translation>{name} não é uma opção aqui; as opções são {names}.</translation>
</message>
<message>
  <source>There is more than 1 ha of built-up land per person in: {zones}. Check that the populations in {source} are not in thousands, or averaged to larger cells.</source>
  <translation>Há mais de 1 ha de área construída por habitante em: {zones}. Confirme que as populações de {source} não estão em milhares, nem são médias em células maiores.</translation>
</message>
<message>
  <source>There are only {area:.2g} m² of built-up land per person, less than in the densest cities. Check {source} for too many people: a resampled grid, a fill value, or the people of a larger area.</source>
  <translation>Há só {area:.2g} m² de área construída por habitante, menos que nas cidades mais densas. Verifique se {source} tem habitantes demais: uma grade reamostrada, um valor de preenchimento ou a população de uma área maior.</translation>
</message>
<message>
  <source>{source} has no built-up land. Unless there was no town yet, check its legend, or the images.</source>
  <translation>{source} não tem área construída. A menos que ainda não houvesse cidade, verifique a legenda ou as imagens.</translation>
</message>
<message>
  <source>{source} has only {share:.0%} of the built-up land of the map before it. Towns do not vanish, so check its legend and its year.</source>
  <translation>{source} tem só {share:.0%} da área construída do mapa anterior. Cidades não desaparecem, por isso verifique a legenda e o ano.</translation>
</message>
<message>
  <source>Few towns grow by more than 10% a year, so the maps may differ in season or quality; check the new land.</source>
  <translation>Poucas cidades crescem mais de 10% ao ano, por isso os mapas podem diferir na estação ou na qualidade; verifique a área nova.</translation>
</message>
<message>
  <source>{source} is read as {low:.0f} to {high:.0f} °C, which land seldom has. Check its units, such as Fahrenheit, its no-data value and its clouds.</source>
  <translation>{source} é lido como {low:.0f} a {high:.0f} °C, o que é raro no solo. Verifique as unidades, como Fahrenheit, o valor sem dados e as nuvens.</translation>
</message>
<message>
  <source>A heat island of {kelvin:.0f} K is very unlikely. Check {source} for cloud and fill values.</source>
  <translation>Uma ilha de calor de {kelvin:.0f} K é muito improvável. Verifique se {source} tem nuvens ou valores de preenchimento.</translation>
</message>
<message>
  <source>{source} gives {people:,.0f} people per hectare, which is too many people for any city. Check its units and its no-data value.</source>
  <translation>{source} dá {people:,.0f} habitantes por hectare, demais para qualquer cidade. Verifique as unidades e o valor sem dados.</translation>
</message>
<message>
  <source>&lt;save the features used of {name} to a file, and give it here&gt;</source>
  <translation>&lt;salve num arquivo as feições usadas de {name} e indique-o aqui&gt;</translation>
</message>
<message>
  <source>The pixels differ greatly in size across the image, so its edges may be mapped wrongly; map it in parts with AREA, or reproject it.</source>
  <translation>O tamanho dos pixels varia muito ao longo da imagem, por isso as bordas podem ser mal mapeadas; mapeie-a em partes com AREA ou reprojete-a.</translation>
</message>
<message>
  <source>Clouds are not masked, because cloud masking is turned off.</source>
  <translation>As nuvens não são mascaradas, porque a máscara de nuvens está desativada.</translation>
</message>
<message>
  <source>a score, in band {number}</source>
  <translation>uma pontuação, na banda {number}</translation>
</message>
<message>
  <source>The image has no panchromatic band, so it is not sharpened; ETM+ and OLI have one at Level-1. Use such a product, or turn sharpening off.</source>
  <translation>A imagem não tem banda pancromática, por isso não há fusão; o ETM+ e o OLI têm essa banda no Nível 1. Use um produto desses ou desative a fusão.</translation>
</message>
<message>
  <source>The values are neither reflectance nor 8-bit TM counts, so the rules may not fit them; set the units (UNITS), or use the original product.</source>
  <translation>Os valores não são reflectância nem números digitais de 8 bits do TM, por isso as regras podem não servir; defina as unidades (UNITS) ou use o produto original.</translation>
</message>
<message>
  <source>The bands are sharpened onto the grid of the panchromatic band.</source>
  <translation>As bandas são fundidas na grade da banda pancromática.</translation>
</message>
<message>
  <source>Dark-object subtraction is skipped, as a Level-2 image is corrected for the atmosphere already. Turn it off.</source>
  <translation>A subtração do objeto escuro não é aplicada, pois uma imagem de Nível 2 já tem correção atmosférica. Desative essa opção.</translation>
</message>
<message>
  <source>Dark-object subtraction takes off: {listing}.</source>
  <translation>A subtração do objeto escuro retira: {listing}.</translation>
</message>
<message>
  <source>No built-up sample of {name} overlaps valid pixels; move some onto a part of the image that has data and no cloud.</source>
  <translation>Nenhuma amostra de área construída de {name} cobre pixels válidos; mova algumas para uma parte da imagem com dados e sem nuvens.</translation>
</message>
<message>
  <source>Sample pixels that lie on cloud or no data, and are skipped: {count:,}.</source>
  <translation>Pixels de amostra sobre nuvem ou sem dados, ignorados: {count:,}.</translation>
</message>
<message>
  <source>{year} has too little clear imagery, and borrows {dates}; land built in between may get the wrong year. Allow more months or more cloud, or choose another year.</source>
  <translation>{year} tem poucas imagens limpas e recorre a {dates}; o que foi construído nesse intervalo pode receber o ano errado. Permita mais meses ou mais nuvens, ou escolha outro ano.</translation>
</message>
<message>
  <source>The images of {year} show only {share:.0%} of the area. Allow more months or more cloud, or choose another year.</source>
  <translation>As imagens de {year} mostram apenas {share:.0%} da área. Permita mais meses ou mais nuvens, ou escolha outro ano.</translation>
</message>
<message>
  <source>it is cloudy over the area</source>
  <translation>há nuvens sobre a área</translation>
</message>
<message>
  <source>Tier 2, whose position is less exact</source>
  <translation>Tier 2, de posição menos exata</translation>
</message>
<message>
  <source>Landsat 7 with gaps</source>
  <translation>Landsat 7 com falhas</translation>
</message>
<message>
  <source>a low sun</source>
  <translation>sol baixo</translation>
</message>
<message>
  <source>it is among the clearest of its season</source>
  <translation>está entre as mais limpas da sua estação</translation>
</message>
<message>
  <source>it is borrowed for {year}</source>
  <translation>é aproveitada para {year}</translation>
</message>
<message>
  <source>it is another edition of a scene in this list</source>
  <translation>é outra versão de uma cena desta lista</translation>
</message>
<message>
  <source>others are as clear, or better spread</source>
  <translation>outras são igualmente limpas ou mais bem distribuídas</translation>
</message>
<message>
  <source>it is from another month</source>
  <translation>é de outro mês</translation>
</message>
<message>
  <source>the scene has more cloud than MAX_CLOUD</source>
  <translation>a cena tem mais nuvens que MAX_CLOUD</translation>
</message>
<message>
  <source>it was taken at night</source>
  <translation>foi obtida à noite</translation>
</message>
<message>
  <source>The values do not show whether they hold the 1,000 offset, so the catalogue is followed. Look at the image before you use it.</source>
  <translation>Os valores não revelam se contêm o offset de 1000, por isso segue-se o catálogo. Veja a imagem antes de usá-la.</translation>
</message>
<message>
  <source>the catalogue</source>
  <translation>o catálogo</translation>
</message>
<message>
  <source>Scenes found for {year}: {count}.</source>
  <translation>Cenas encontradas para {year}: {count}.</translation>
</message>
<message>
  <source>Scenes that are in the folder already: {count}.</source>
  <translation>Cenas que já estão na pasta: {count}.</translation>
</message>
<message>
  <source>The {name} scenes for {period} cannot be fetched ({reasons}); check the connection and CATALOGUE, or try later.</source>
  <translation>Não é possível baixar as cenas {name} de {period} ({reasons}); verifique a conexão e CATALOGUE, ou tente mais tarde.</translation>
</message>
<message>
  <source>The catalogue has no {name} scene of the area for {period}; choose other dates, or raise MAX_CLOUD.</source>
  <translation>O catálogo não tem nenhuma cena {name} da área para {period}; escolha outras datas ou aumente MAX_CLOUD.</translation>
</message>
<message>
  <source>No {name} scene for {period} can be used ({reasons}); choose other dates or settings, or try later.</source>
  <translation>Nenhuma cena {name} de {period} pode ser usada ({reasons}); escolha outras datas ou configurações, ou tente mais tarde.</translation>
</message>
<message>
  <source>Looking at the clouds over the area.</source>
  <translation>Verificando as nuvens sobre a área.</translation>
</message>
<message>
  <source>Scenes to fetch: {count}, about {size:,.1f} MB.</source>
  <translation>Cenas a baixar: {count}, cerca de {size:,.1f} MB.</translation>
</message>
<message>
  <source>it has no clear pixel in the area</source>
  <translation>não tem nenhum pixel limpo na área</translation>
</message>
<message>
  <source>{name}: {share:.0%} of the area is clear.</source>
  <translation>{name}: {share:.0%} da área está limpa.</translation>
</message>
<message>
  <source>YEARS holds {year:g}; images are fetched for whole years.</source>
  <translation>YEARS contém {year:g}; as imagens são baixadas para anos inteiros.</translation>
</message>
<message>
  <source>START is after END; swap them.</source>
  <translation>START é posterior a END; troque-os.</translation>
</message>
<message>
  <source>{name}: the thermal band is left out ({reason}); run this again later to fetch it.</source>
  <translation>{name}: a banda térmica fica de fora ({reason}); execute de novo mais tarde para baixá-la.</translation>
</message>
<message>
  <source>it cannot be read: {reason}</source>
  <translation>não pode ser lida: {reason}</translation>
</message>
<message>
  <source>One scene after another cannot be read ({reason}); check the connection and CATALOGUE, and run this again, which keeps what is finished.</source>
  <translation>A leitura falha em uma cena após outra ({reason}); verifique a conexão e CATALOGUE e execute de novo: o que foi concluído é mantido.</translation>
</message>
<message>
  <source>There is no town here: no square kilometre is at least a quarter built-up.</source>
  <translation>Não há cidade aqui: nenhum quilômetro quadrado tem pelo menos um quarto de área construída.</translation>
</message>
<message>
  <source>{name} is the map of one year; make a raster of years with 'Measure urban growth'.</source>
  <translation>{name} é o mapa de um só ano; crie um raster de anos com 'Medir o crescimento urbano'.</translation>
</message>
<message>
  <source>The form of a city has a limit of {pixels:,} pixels, and of {total:,} summed over all years; clip the map to the city, or set fewer YEARS.</source>
  <translation>A análise da forma urbana tem um limite de {pixels:,} pixels, e de {total:,} na soma de todos os anos; recorte o mapa pela cidade ou defina menos anos em YEARS.</translation>
</message>
<message>
  <source>{name} has no coordinate system, and urban form is measured in metres; assign one.</source>
  <translation>{name} não tem sistema de coordenadas, e a forma urbana é medida em metros; atribua um.</translation>
</message>
<message>
  <source>Pixels of {size:.3g} m do not suit urban form, which is measured within a radius of 564 m; resample the map to 30 m.</source>
  <translation>Pixels de {size:.3g} m não servem para a forma urbana, que é medida num raio de 564 m; reamostre o mapa para 30 m.</translation>
</message>
<message>
  <source>The pixels are over 100 m wide, so the extent has no fringe of open space, and is too small. Use finer pixels if you can.</source>
  <translation>Os pixels têm mais de 100 m de largura, por isso a mancha urbana fica sem a franja de espaço aberto e é pequena demais. Use pixels menores, se puder.</translation>
</message>
<message>
  <source>People per ha</source>
  <translation>Habitantes por ha</translation>
</message>
<message>
  <source>The urban extent</source>
  <translation>A mancha urbana</translation>
</message>
<message>
  <source>Kinds of growth, ha</source>
  <translation>Tipos de crescimento, ha</translation>
</message>
<message>
  <source>Period</source>
  <translation>Período</translation>
</message>
<message>
  <source>Kinds of growth by zone, ha</source>
  <translation>Tipos de crescimento por zona, ha</translation>
</message>
<message>
  <source>Zone</source>
  <translation>Zona</translation>
</message>
<message>
  <source>Infill lies inside the earlier urban extent, extension is joined to it, and leapfrog is apart from it but in the later extent. Inclusion is older built-up land that the city has taken in.</source>
  <translation>O preenchimento (infill) fica dentro da mancha urbana anterior, a extensão é contígua a ela, e o salto (leapfrog) fica separado dela, mas dentro da mancha posterior. A inclusão é a área construída mais antiga que a cidade absorveu.</translation>
</message>
<message>
  <source>Saturation is the built-up share of the extent, and openness is the open share of the land around its buildings. Proximity and cohesion are 1 for a round city, and less for a long or scattered one. Entropy is near 1 where the land is built on evenly at all distances from the centre.</source>
  <translation>A saturação é a proporção construída da mancha urbana, e a abertura é a proporção de área aberta ao redor das suas construções. A proximidade e a coesão valem 1 numa cidade circular, e menos numa cidade alongada ou dispersa. A entropia fica perto de 1 onde a ocupação é uniforme a todas as distâncias do centro.</translation>
</message>
<message>
  <source>The kinds of growth in each period.</source>
  <translation>Os tipos de crescimento em cada período.</translation>
</message>
<message>
  <source>Distance from the centre, km</source>
  <translation>Distância ao centro, km</translation>
</message>
<message>
  <source>Built-up, %</source>
  <translation>Área construída, %</translation>
</message>
<message>
  <source>Built-up density around the centre.</source>
  <translation>Densidade de área construída ao redor do centro.</translation>
</message>
<message>
  <source>New land by direction from the centre.</source>
  <translation>Área nova por direção a partir do centro.</translation>
</message>
<message>
  <source>The urban extent and the kinds of growth follow the Atlas of Urban Expansion (Angel et al. 2016), as far as its rules could be inferred from other implementations. The extent consists of built-up pixels with at least a quarter of the land within 564 m built-up, the open land within 100 m of them, enclosed patches under 200 ha, and clusters that are linked by buffers of a quarter of each cluster's area.</source>
  <translation>A mancha urbana e os tipos de crescimento seguem o Atlas of Urban Expansion (Angel et al. 2016), na medida em que as suas regras puderam ser deduzidas de outras implementações. A mancha é formada pelos pixels construídos com pelo menos um quarto de área construída num raio de 564 m, pela área aberta a até 100 m deles, pelos vazios internos com menos de 200 ha e pelos aglomerados ligados por buffers de um quarto da sua área.</translation>
</message>
<message>
  <source>Shannon's entropy (Yeh and Li 2001) is computed from {count} rings of {width:g} m around the given centre.</source>
  <translation>A entropia de Shannon (Yeh and Li 2001) é calculada com {count} anéis de {width:g} m ao redor do centro indicado.</translation>
</message>
<message>
  <source>Shannon's entropy (Yeh and Li 2001) is computed from {count} rings of {width:g} m around the middle of the earliest extent.</source>
  <translation>A entropia de Shannon (Yeh and Li 2001) é calculada com {count} anéis de {width:g} m ao redor do centro da mancha urbana mais antiga.</translation>
</message>
<message>
  <source>In the urban form, water counts as open space, so a town on a coast or a lake seems more open.</source>
  <translation>Na forma urbana, a água conta como espaço aberto, por isso uma cidade no litoral ou à beira de um lago parece mais aberta.</translation>
</message>
<message>
  <source>The city's extent, with the open space in it, is {extent} ha, of which {share} is built-up.</source>
  <translation>A mancha urbana, incluindo os seus espaços abertos, tem {extent} ha, dos quais {share} são área construída.</translation>
</message>
<message>
  <source>Of the new land in it, {infill:.0%} is infill, {extension:.0%} extension and {leapfrog:.0%} leapfrog.</source>
  <translation>Da sua área nova, {infill:.0%} são preenchimento, {extension:.0%} extensão e {leapfrog:.0%} salto.</translation>
</message>
<message>
  <source>These figures are computed from the map, so they include its errors.</source>
  <translation>Estes valores são calculados a partir do mapa, por isso incluem os seus erros.</translation>
</message>
<message>
  <source>The city runs off the map, so its extent is cut, and the figures of its form describe only a part of it; map a larger area.</source>
  <translation>A cidade ultrapassa o mapa, por isso a mancha urbana fica cortada e as medidas de forma descrevem só uma parte dela; mapeie uma área maior.</translation>
</message>
<message>
  <source>There is no town yet in {years}, so all the land that was built since then counts as leapfrog. Start with a later year.</source>
  <translation>Ainda não há cidade em {years}, por isso toda a área construída desde então conta como salto. Comece por um ano posterior.</translation>
</message>
<message>
  <source>Much built-up land lies outside the urban extent in: {zones}. If the population includes its people, the density of the extent is too high. Use the people of the town alone.</source>
  <translation>Muita área construída fica fora da mancha urbana em: {zones}. Se a população inclui os seus habitantes, a densidade da mancha é alta demais. Use apenas a população da cidade.</translation>
</message>
<message>
  <source>CENTRE must be one point on the map; check its position and its coordinate system.</source>
  <translation>CENTRE deve ser um único ponto dentro do mapa; verifique a sua posição e o seu sistema de coordenadas.</translation>
</message>
<message>
  <source>The layer of zones needs the zones; set ZONES.</source>
  <translation>A camada de zonas exige as zonas; defina ZONES.</translation>
</message>
<message>
  <source>No data</source>
  <translation>Sem dados</translation>
</message>
<message>
  <source>{low} to {high} {unit} new</source>
  <translation>{low} a {high} {unit} de área nova</translation>
</message>
<message>
  <source>Made open land</source>
  <translation>Passou a área aberta</translation>
</message>
<message>
  <source>Made built-up</source>
  <translation>Passou a área construída</translation>
</message>
<message>
  <source>Given another year</source>
  <translation>Recebeu outro ano</translation>
</message>
<message>
  <source>Corrections by hand</source>
  <translation>Correções manuais</translation>
</message>
<message>
  <source>Change</source>
  <translation>Alteração</translation>
</message>
<message>
  <source>{name} does not record its year, so correct it with 0 and 1 only.</source>
  <translation>{name} não registra o seu ano, por isso corrija-o apenas com 0 e 1.</translation>
</message>
<message>
  <source>Pixels inside the corrections that have no data, and are not changed: {count:,}. Correct them in a map that covers them.</source>
  <translation>Pixels sem dados dentro das correções, que não são alterados: {count:,}. Corrija-os num mapa que os cubra.</translation>
</message>
<message>
  <source>{name} holds '{value}', and no date can be read from it; write it as YYYY-MM-DD.</source>
  <translation>{name} contém '{value}', que não pode ser lido como data; escreva no formato AAAA-MM-DD.</translation>
</message>
<message>
  <source>{name} does not record its date; set DATES.</source>
  <translation>{name} não registra a sua data; defina DATES.</translation>
</message>
<message>
  <source>{name} is dated {year} by its name.</source>
  <translation>Pelo nome, {name} é de {year}.</translation>
</message>
<message>
  <source>The folder's images are taken in the order of their names: {listing}; check DATES.</source>
  <translation>As imagens da pasta são lidas na ordem dos nomes: {listing}; verifique DATES.</translation>
</message>
<message>
  <source>Growth needs clear images of at least two years; add some, or check DATES.</source>
  <translation>O crescimento exige imagens limpas de pelo menos dois anos; adicione algumas ou verifique DATES.</translation>
</message>
<message>
  <source>The clear images are from {first:g} to {last:g}, and cannot show {year:g}; change YEARS.</source>
  <translation>As imagens limpas vão de {first:g} a {last:g} e não podem mostrar {year:g}; altere YEARS.</translation>
</message>
<message>
  <source>No image is from {year:g}, so its map shows what was built by {earlier:g}. Choose years that have data of their own.</source>
  <translation>Nenhuma imagem é de {year:g}, por isso o seu mapa mostra o que foi construído até {earlier:g}. Escolha anos que tenham dados próprios.</translation>
</message>
<message>
  <source>{name} holds only one year, so it shows no growth; add a map.</source>
  <translation>{name} contém um só ano, por isso não mostra crescimento; adicione um mapa.</translation>
</message>
<message>
  <source>{name} runs from {first:g} to {last:g}, and cannot show {year:g}; change YEARS.</source>
  <translation>{name} vai de {first:g} a {last:g} e não pode mostrar {year:g}; altere YEARS.</translation>
</message>
<message>
  <source>{name} does not have the year {year:g}, so its figures are those of {earlier:g}. Choose years that have data of their own.</source>
  <translation>{name} não tem o ano {year:g}, por isso os valores desse ano são os de {earlier:g}. Escolha anos que tenham dados próprios.</translation>
</message>
<message>
  <source>The data are {shown:.3g} years apart, and the chosen years are {asked:g} apart, so the annual rates are wrong. Choose years that have data of their own.</source>
  <translation>Os dados distam {shown:.3g} anos, e os anos escolhidos distam {asked:g}, por isso as taxas anuais estão erradas. Escolha anos que tenham dados próprios.</translation>
</message>
<message>
  <source>YEARS must hold from 2 to {limit} different years, separated by commas.</source>
  <translation>YEARS deve conter de 2 a {limit} anos diferentes, separados por vírgulas.</translation>
</message>
<message>
  <source>The land cover has no data on {share:.0%} of the new land. Use one that covers the whole area.</source>
  <translation>A cobertura da terra não tem dados em {share:.0%} da área nova. Use um que cubra toda a área.</translation>
</message>
<message>
  <source>The table of replaced land needs a raster of land cover; set LAND_COVER.</source>
  <translation>A tabela de cobertura substituída exige um raster de cobertura da terra; defina LAND_COVER.</translation>
</message>
<message>
  <source>These figures come directly from the maps, so each map's errors count as change. Label reference points to get a confidence interval.</source>
  <translation>Estes valores vêm diretamente dos mapas, por isso os erros de cada mapa contam como mudança. Rotule pontos de referência para obter um intervalo de confiança.</translation>
</message>
<message>
  <source>Growth was measured in these maps: {names}.</source>
  <translation>O crescimento foi medido nestes mapas: {names}.</translation>
</message>
<message>
  <source>No pixel has data in all of the maps; check that they overlap, or leave out a cloudy one.</source>
  <translation>Nenhum pixel tem dados em todos os mapas; verifique se eles se sobrepõem ou exclua um que tenha nuvens.</translation>
</message>
<message>
  <source>{share:.1%} of the mapped area has data at every date, and only that is counted.</source>
  <translation>{share:.1%} da área mapeada tem dados em todas as datas, e só essa parte é contada.</translation>
</message>
<message>
  <source>Use maps with less cloud, or leave out a cloudy one.</source>
  <translation>Use mapas com menos nuvens ou retire um nublado.</translation>
</message>
<message>
  <source>No map has a pixel of the classes in BUILTUP_VALUES; check the maps' legend.</source>
  <translation>Nenhum mapa tem pixels das classes de BUILTUP_VALUES; verifique a legenda dos mapas.</translation>
</message>
<message>
  <source>The maps were made by different methods, whose differences count as change; use one method.</source>
  <translation>Os mapas foram feitos por métodos diferentes, cujas diferenças contam como mudança; use um só método.</translation>
</message>
<message>
  <source>Carrying built-up land forward added {share:.1%} of the total.</source>
  <translation>Propagar a área construída para as datas seguintes acrescentou {share:.1%} do total.</translation>
</message>
<message>
  <source>Much built-up land vanishes between dates. That is mostly error, and about as much of the new land is error too; use images from the same season.</source>
  <translation>Muita área construída desaparece entre as datas. Isso é sobretudo erro, e uma parte semelhante da área nova também é erro; use imagens da mesma estação.</translation>
</message>
<message>
  <source>DISTANCE is limited to {pixels} pixels, so infill, extension and leapfrog are judged within {metres:.0f} m. Set a shorter distance.</source>
  <translation>DISTANCE é limitada a {pixels} pixels, por isso preenchimento, extensão e salto são avaliados num raio de {metres:.0f} m. Defina uma distância menor.</translation>
</message>
<message>
  <source>{name} has no people in the area; check that it is a population grid of this place.</source>
  <translation>{name} não tem habitantes na área; verifique se é uma grade de população deste lugar.</translation>
</message>
<message>
  <source>{parameter} does not follow the order of its inputs, so {name} of {own} would count as {year:g}. The order is: {listing}. Change {parameter}, or leave it empty.</source>
  <translation>{parameter} não segue a ordem das entradas, por isso {name}, de {own}, contaria como {year:g}. A ordem é: {listing}. Altere {parameter} ou deixe-o vazio.</translation>
</message>
<message>
  <source>{name} is from {own}, and is given the year {year:g}; check {parameter}.</source>
  <translation>{name} é de {own}, mas recebeu o ano {year:g}; verifique {parameter}.</translation>
</message>
<message>
  <source>There is no count of people near {years}. The nearest rate of growth is continued for up to {limit} years. Further from a count, the population is unknown. Add the missing populations.</source>
  <translation>Não há contagem de população perto de {years}. A taxa de crescimento mais próxima é prolongada por até {limit} anos; além disso, a população é desconhecida. Adicione as populações que faltam.</translation>
</message>
<message>
  <source>Write POPULATIONS as pairs, such as 1998:330000,2011:410000, or as numbers alone.</source>
  <translation>Escreva POPULATIONS em pares, como 1998:330000,2011:410000, ou apenas como números.</translation>
</message>
<message>
  <source>Give the population as POPULATION_RASTERS, or as numbers and fields, and not both.</source>
  <translation>Forneça a população como POPULATION_RASTERS ou como números e campos, mas não das duas formas.</translation>
</message>
<message>
  <source>The population grids have no years, so they are matched to the maps in the order given; set POPULATION_YEARS.</source>
  <translation>As grades de população não têm ano, por isso são associadas aos mapas na ordem indicada; defina POPULATION_YEARS.</translation>
</message>
<message>
  <source>{name} has several bands, and only the first would be read. Save each year's population as a file of its own.</source>
  <translation>{name} tem várias bandas e só a primeira seria lida. Salve a população de cada ano em um arquivo próprio.</translation>
</message>
<message>
  <source>Two population counts have the same year; give each year once.</source>
  <translation>Duas contagens de população têm o mesmo ano; indique cada ano uma só vez.</translation>
</message>
<message>
  <source>{name} holds measurements, and LAND_COVER needs classes; classify it first.</source>
  <translation>{name} contém medições, e LAND_COVER exige classes; classifique-o primeiro.</translation>
</message>
<message>
  <source>The land that was built on was classified using {name}.</source>
  <translation>A área que foi ocupada por construções foi classificada com {name}.</translation>
</message>
<message>
  <source>{name} seems to be of {year:g}, so it does not show what the land was in {first:g}; give land cover of about that year.</source>
  <translation>{name} parece ser de {year:g}, por isso não mostra o que a terra era em {first:g}; forneça uma cobertura da terra próxima desse ano.</translation>
</message>
<message>
  <source>The classes of {name} are named as those of {product}.</source>
  <translation>As classes de {name} recebem os nomes das de {product}.</translation>
</message>
<message>
  <source>Built-up land went from {before} {unit} in {first:g} to {after} {unit} in {last:g}, and {new} {unit} were newly built.</source>
  <translation>A área construída passou de {before} {unit} em {first:g} para {after} {unit} em {last:g}, com {new} {unit} de área nova.</translation>
</message>
<message>
  <source>How much was built</source>
  <translation>Quanto foi construído</translation>
</message>
<message>
  <source>This map</source>
  <translation>Este mapa</translation>
</message>
<message>
  <source>Built-up area in each year.</source>
  <translation>Área construída em cada ano.</translation>
</message>
<message>
  <source>The totals leave out {amount} {unit} that are built-up in {year:g}, as too few earlier images show them.</source>
  <translation>Os totais omitem {amount} {unit} construídos em {year:g}, porque poucas imagens anteriores os mostram.</translation>
</message>
<message>
  <source>When land was first built-up.</source>
  <translation>Quando cada área foi construída pela primeira vez.</translation>
</message>
<message>
  <source>New</source>
  <translation>Nova</translation>
</message>
<message>
  <source>Lost</source>
  <translation>Perdida</translation>
</message>
<message>
  <source>Altered</source>
  <translation>Alterada</translation>
</message>
<message>
  <source>Built-up area by zone, {unit}</source>
  <translation>Área construída por zona, {unit}</translation>
</message>
<message>
  <source>Class {number}</source>
  <translation>Classe {number}</translation>
</message>
<message>
  <source>What the new land was before</source>
  <translation>O que a área nova era antes</translation>
</message>
<message>
  <source>What the new land was before, by zone, {unit}</source>
  <translation>O que a área nova era antes, por zona, {unit}</translation>
</message>
<message>
  <source>The land that was built on</source>
  <translation>A área ocupada por construções</translation>
</message>
<message>
  <source>The largest part of the new land, {share}, was of the class '{name}'.</source>
  <translation>A maior parcela da área nova, {share}, era da classe '{name}'.</translation>
</message>
<message>
  <source>Areas are measured on the ground, and include only the pixels that have data in every year.</source>
  <translation>As áreas são medidas no terreno e incluem apenas os pixels com dados em todos os anos.</translation>
</message>
<message>
  <source>The annual rate is ln(later area / earlier area) / years.</source>
  <translation>A taxa anual é ln(área posterior / área anterior) / anos.</translation>
</message>
<message>
  <source>New land is infill where at least {infill:.0%} of the land within {distance:g} m was built-up at the previous date, leapfrog where less than {leapfrog:.0%} was, and extension otherwise.</source>
  <translation>A área nova é preenchimento onde pelo menos {infill:.0%} do terreno num raio de {distance:g} m estava construído na data anterior, salto onde essa proporção era menor que {leapfrog:.0%}, e extensão nos demais casos.</translation>
</message>
<message>
  <source>Land that was built-up once is kept built-up; 'Altered' is what that added at each date.</source>
  <translation>A área uma vez construída é mantida como construída; 'Alterada' é o que isso acrescentou em cada data.</translation>
</message>
<message>
  <source>The population hardly changed, so the ratio would mean nothing, and is left out.</source>
  <translation>A população quase não mudou, por isso a razão não teria significado e é omitida.</translation>
</message>
<message>
  <source>The population or the built-up land shrank, so the ratio is left out; read the two rates separately.</source>
  <translation>A população ou a área construída diminuiu, por isso a razão é omitida; leia as duas taxas separadamente.</translation>
</message>
<message>
  <source>The ratio cannot be given, as a part of the land has no data, or there was no town before.</source>
  <translation>Não é possível calcular a razão, pois parte da área está sem dados ou não havia cidade antes.</translation>
</message>
<message>
  <source>The ratio is {ratio:.2f}. The built-up land stayed at about {after} m² per person.</source>
  <translation>A razão é {ratio:.2f}. A área construída manteve-se em cerca de {after} m² por habitante.</translation>
</message>
<message>
  <source>The ratio is {ratio:.2f}. The town spread out, from {before} to {after} m² per person.</source>
  <translation>A razão é {ratio:.2f}. A cidade se espalhou, passando de {before} para {after} m² por habitante.</translation>
</message>
<message>
  <source>The ratio is {ratio:.2f}. The town became denser, from {before} to {after} m² per person.</source>
  <translation>A razão é {ratio:.2f}. A cidade se adensou, passando de {before} para {after} m² por habitante.</translation>
</message>
<message>
  <source>Linear land rate</source>
  <translation>Taxa linear da área</translation>
</message>
<message>
  <source>Ratio</source>
  <translation>Razão</translation>
</message>
<message>
  <source>m² per person before</source>
  <translation>m² por habitante antes</translation>
</message>
<message>
  <source>m² per person after</source>
  <translation>m² por habitante depois</translation>
</message>
<message>
  <source>Total change in land</source>
  <translation>Variação total da área</translation>
</message>
<message>
  <source>SDG 11.3.1 by period</source>
  <translation>ODS 11.3.1 por período</translation>
</message>
<message>
  <source>SDG 11.3.1 by zone, over all the years</source>
  <translation>ODS 11.3.1 por zona, no conjunto dos anos</translation>
</message>
<message>
  <source>Built-up area per person</source>
  <translation>Área construída por habitante</translation>
</message>
<message>
  <source>Land and people: SDG 11.3.1</source>
  <translation>Solo e população: ODS 11.3.1</translation>
</message>
<message>
  <source>The indicator is the rate at which built-up land grew, divided by the rate at which the population grew.</source>
  <translation>O indicador é a taxa de crescimento da área construída dividida pela taxa de crescimento da população.</translation>
</message>
<message>
  <source>A dash means that no meaningful ratio can be given: the population hardly changed, the population or the built-up land shrank, or data is missing.</source>
  <translation>Um traço significa que não há uma razão com significado: a população quase não mudou, a população ou a área construída diminuiu, ou faltam dados.</translation>
</message>
<message>
  <source>SDG indicator 11.3.1 is the linear rate of built-up land, (later - earlier) / earlier / years, divided by the logarithmic rate of the population (UN-Habitat 2021), with a constant rate assumed between population counts. Built-up land here covers whole settlements, which is more than the buildings of the official definition.</source>
  <translation>O indicador ODS 11.3.1 é a taxa linear da área construída, (posterior - anterior) / anterior / anos, dividida pela taxa logarítmica da população (UN-Habitat 2021), supondo uma taxa constante entre as contagens de população. Aqui a área construída abrange assentamentos inteiros, o que é mais do que os edifícios da definição oficial.</translation>
</message>
<message>
  <source>The SDG ratio is for the given outline, and not for the official city, so it is no official figure.</source>
  <translation>A razão ODS é do contorno fornecido, e não da cidade oficial, por isso não é um valor oficial.</translation>
</message>
<message>
  <source>Growth needs one raster of years, or from 2 to {limit} maps; choose them in MAPS. Codes that stand for years, as in GAIA and GISA, must be turned into years first.</source>
  <translation>O crescimento exige um raster de anos ou de 2 a {limit} mapas; escolha-os em MAPS. Códigos que representam anos, como no GAIA e no GISA, devem ser convertidos antes em anos.</translation>
</message>
<message>
  <source>{name} does not record its date; set YEARS.</source>
  <translation>{name} não registra a sua data; defina YEARS.</translation>
</message>
<message>
  <source>Two maps have the same year; set YEARS, with decimals such as 2020.5 if necessary.</source>
  <translation>Dois mapas têm o mesmo ano; defina YEARS, se necessário com decimais, como 2020.5.</translation>
</message>
<message>
  <source>The maps are not in the order of time, and POPULATIONS is read in their order; check it.</source>
  <translation>Os mapas não estão em ordem cronológica, e POPULATIONS é lido na ordem deles; verifique-o.</translation>
</message>
<message>
  <source>POPULATIONS seems to have commas between thousands; leave them out, or put semicolons between the years.</source>
  <translation>POPULATIONS parece ter vírgulas como separador de milhares; retire-as ou separe os anos com ponto e vírgula.</translation>
</message>
<message>
  <source>{name} has {given} values where {count} are needed; give one for each date, separated by commas.</source>
  <translation>{name} tem {given} valores, quando são necessários {count}; forneça um para cada data, separados por vírgulas.</translation>
</message>
<message>
  <source>Population fields are given without the zones that hold them; set ZONES.</source>
  <translation>Foram indicados campos de população sem as zonas que os contêm; defina ZONES.</translation>
</message>
<message>
  <source>Whole area</source>
  <translation>Toda a área</translation>
</message>
<message>
  <source>The zones are numbered. To name them, set ZONE_FIELD to '{field}'.</source>
  <translation>As zonas estão numeradas. Para dar-lhes nome, defina ZONE_FIELD como '{field}'.</translation>
</message>
<message>
  <source>zones: {count}</source>
  <translation>zonas: {count}</translation>
</message>
<message>
  <source>These zones have no population in some year, so they have no SDG ratio, and the zones cannot be added up for that year: {zones}. Add the missing populations.</source>
  <translation>Estas zonas não têm população em algum ano, por isso não têm razão do ODS, e as zonas não podem ser somadas nesse ano: {zones}. Adicione as populações que faltam.</translation>
</message>
<message>
  <source>These zones lie partly off the maps or under cloud, so only a part of their area is measured, and they have no figures per person: {zones}. Map a larger area, or add clear dates.</source>
  <translation>Estas zonas ficam em parte fora dos mapas ou sob nuvens, por isso só uma parte da sua área é medida e elas não têm valores por habitante: {zones}. Mapeie uma área maior ou adicione datas limpas.</translation>
</message>
<message>
  <source>The population grids do not cover these zones, so their population is unknown: {zones}. Add the missing populations.</source>
  <translation>As grades de população não cobrem estas zonas, por isso a sua população é desconhecida: {zones}. Adicione as populações que faltam.</translation>
</message>
<message>
  <source>A population grid has no data on a part of the built-up land, which is read as no people: {zones}. If the grid was clipped, the figures per person are wrong; use a whole one.</source>
  <translation>Uma grade de população não tem dados em parte da área construída, que é lida como desabitada: {zones}. Se a grade foi recortada, os valores por pessoa estão errados; use uma grade inteira.</translation>
</message>
<message>
  <source>The zones do not cover the area exactly, so their populations are not added up; set POPULATIONS.</source>
  <translation>As zonas não cobrem exatamente a área, por isso as suas populações não são somadas; defina POPULATIONS.</translation>
</message>
<message>
  <source>The zones cover the area, so its population is the sum of theirs.</source>
  <translation>As zonas cobrem a área, por isso a população desta é a soma das populações das zonas.</translation>
</message>
<message>
  <source>stored as {units}</source>
  <translation>armazenada como {units}</translation>
</message>
<message>
  <source>{low:.0f} to {high:.0f} °C</source>
  <translation>{low:.0f} a {high:.0f} °C</translation>
</message>
<message>
  <source>An image has only the temperature, so the search for water and the indices are left out. A lake or the sea may count as rural land; leave it out with AREA.</source>
  <translation>Uma imagem tem só a temperatura, por isso a busca de água e os índices são omitidos. Um lago ou o mar pode contar como área rural; exclua-o com AREA.</translation>
</message>
<message>
  <source>The temperature's pixels are so large that they mix town and fields, and shrink the heat island. Use finer pixels if you can.</source>
  <translation>Os pixels de temperatura são tão grandes que misturam cidade e campo, e reduzem a ilha de calor. Use pixels menores, se puder.</translation>
</message>
<message>
  <source>land surface temperature</source>
  <translation>a temperatura da superfície terrestre</translation>
</message>
<message>
  <source>brightness temperature, which is a few kelvin below the surface temperature</source>
  <translation>a temperatura de brilho, que fica alguns kelvins abaixo da temperatura da superfície</translation>
</message>
<message>
  <source>the thermal band's temperature, which may be surface temperature or brightness temperature</source>
  <translation>a temperatura da banda termal, que pode ser a da superfície ou a de brilho</translation>
</message>
<message>
  <source>No image is from about {year:g}, so heat is measured in {other:g}. Use data of the same years if you can.</source>
  <translation>Nenhuma imagem é próxima de {year:g}, por isso o calor é medido em {other:g}. Use dados dos mesmos anos, se puder.</translation>
</message>
<message>
  <source>The thermal band is not in known units, and is left out.</source>
  <translation>A banda termal não está em unidades conhecidas e é excluída.</translation>
</message>
<message>
  <source>The month is not known, so the image is left out.</source>
  <translation>O mês é desconhecido, por isso a imagem é excluída.</translation>
</message>
<message>
  <source>No image has a temperature in the chosen months; give Landsat images with their thermal band.</source>
  <translation>Nenhuma imagem tem temperatura nos meses escolhidos; forneça imagens Landsat com a banda termal.</translation>
</message>
<message>
  <source>No image is from about {year:g}, so those of {other} are used. The town may have been different then. Use data of the same years if you can.</source>
  <translation>Nenhuma imagem é próxima de {year:g}, por isso são usadas as de {other}. A cidade pode ter sido diferente nessa época. Use dados dos mesmos anos, se puder.</translation>
</message>
<message>
  <source>Surface and brightness temperature are never mixed, so this image is left out.</source>
  <translation>A temperatura da superfície e a de brilho nunca são misturadas, por isso esta imagem é excluída.</translation>
</message>
<message>
  <source>The images of the first and the last year are from different seasons, so the warming of the new land includes the effect of the season. Use images of the same months.</source>
  <translation>As imagens do primeiro e do último ano são de estações diferentes, por isso o aquecimento da área nova inclui o efeito da estação. Use imagens dos mesmos meses.</translation>
</message>
<message>
  <source>All land, °C</source>
  <translation>Toda a área, °C</translation>
</message>
<message>
  <source>Built-up, °C</source>
  <translation>Construída, °C</translation>
</message>
<message>
  <source>Rural, °C</source>
  <translation>Rural, °C</translation>
</message>
<message>
  <source>Temperature on each date</source>
  <translation>Temperatura em cada data</translation>
</message>
<message>
  <source>Date</source>
  <translation>Data</translation>
</message>
<message>
  <source>Mean temperature by zone</source>
  <translation>Temperatura média por zona</translation>
</message>
<message>
  <source>The mean of the dates. It is {kind}, in mid-morning, and not the air temperature.</source>
  <translation>A média das datas. É {kind}, no meio da manhã, e não a temperatura do ar.</translation>
</message>
<message>
  <source>A zone's heat island is measured against the rural land of the whole area.</source>
  <translation>A ilha de calor de uma zona é medida em relação à área rural de toda a área de estudo.</translation>
</message>
<message>
  <source>Temperature against {index}, without water: r = {r}.</source>
  <translation>Temperatura em função de {index}, sem a água: r = {r}.</translation>
</message>
<message>
  <source>The temperature is {kind}. Images used: {count}.</source>
  <translation>A grandeza medida é {kind}. Imagens usadas: {count}.</translation>
</message>
<message>
  <source>Each date was brought to a common level, found on the pixels that the dates share, before they were averaged. The heat island was found on each date, and then averaged.</source>
  <translation>Antes do cálculo da média, cada data foi ajustada a um nível comum, obtido dos pixels que as datas têm em comum. A ilha de calor foi calculada em cada data, e depois foi feita a média.</translation>
</message>
<message>
  <source>The heat island is the mean temperature of built-up land minus that of rural land. Rural land is the open land of the map more than 100 m from built-up land.</source>
  <translation>A ilha de calor é a temperatura média da área construída menos a da área rural. A área rural é a área aberta do mapa a mais de 100 m da área construída.</translation>
</message>
<message>
  <source>Water is left out.</source>
  <translation>A água é excluída.</translation>
</message>
<message>
  <source>The temperature is that of the surface in mid-morning on clear days, and not that of the air.</source>
  <translation>A temperatura é a da superfície no meio da manhã em dias limpos, e não a do ar.</translation>
</message>
<message>
  <source>Landsat Level-2 uses the emissivity of 2000 to 2008, which bears on the warming of land built later.</source>
  <translation>O Landsat Level-2 usa a emissividade de 2000 a 2008, o que influi no aquecimento da área construída depois.</translation>
</message>
<message>
  <source>The warming of the new land is its change in temperature minus that of the rural land.</source>
  <translation>O aquecimento da área nova é a sua variação de temperatura menos a da área rural.</translation>
</message>
<message>
  <source>The images of the first year are: {dates}.</source>
  <translation>As imagens do primeiro ano são: {dates}.</translation>
</message>
<message>
  <source>Built-up land was {kelvin:.1f} K warmer than the rural land around it.</source>
  <translation>A área construída estava {kelvin:.1f} K mais quente que a área rural ao redor.</translation>
</message>
<message>
  <source>Built-up land was {kelvin:.1f} K cooler than the rural land, as is common by day in dry places.</source>
  <translation>A área construída estava {kelvin:.1f} K mais fria que a área rural, como é comum durante o dia em regiões secas.</translation>
</message>
<message>
  <source>On single dates the difference was {low:+.1f} to {high:+.1f} K.</source>
  <translation>Nas datas individuais, a diferença foi de {low:+.1f} a {high:+.1f} K.</translation>
</message>
<message>
  <source>That is from one date, and it changes with the weather and the season.</source>
  <translation>Esse valor vem de uma só data e varia com o tempo e a estação.</translation>
</message>
<message>
  <source>From {first:g} to {last:g}, the temperature of the new land changed by {kelvin:+.1f} K, compared with land that stayed open. That is most reliable if the images of both years are from the same season.</source>
  <translation>De {first:g} a {last:g}, a temperatura da área nova variou {kelvin:+.1f} K em relação à área que permaneceu aberta. Esse valor é mais confiável se as imagens dos dois anos forem da mesma estação.</translation>
</message>
<message>
  <source>No image has a temperature on the map's land; add clear dates.</source>
  <translation>Nenhuma imagem tem temperatura na área do mapa; adicione datas limpas.</translation>
</message>
<message>
  <source>Some dates share no clear pixel with the others, so the map may have seams; add dates.</source>
  <translation>Algumas datas não têm pixels limpos em comum com as outras, por isso o mapa pode ter emendas visíveis; adicione datas.</translation>
</message>
<message>
  <source>Heat island: {kelvin} K</source>
  <translation>Ilha de calor: {kelvin} K</translation>
</message>
<message>
  <source>The temperature is {kind}.</source>
  <translation>A grandeza medida é {kind}.</translation>
</message>
<message>
  <source>Landsat 7 passed earlier in the day in its last years, so its late scenes are cooler.</source>
  <translation>O Landsat 7 passava mais cedo nos seus últimos anos, por isso as suas cenas tardias são mais frias.</translation>
</message>
<message>
  <source>{name} begins in {first}; set YEAR to that year or a later one.</source>
  <translation>{name} começa em {first}; defina YEAR como esse ano ou um posterior.</translation>
</message>
<message>
  <source>The map shows {map_year:g} and the temperatures are of {year:g}, so the land that was built in between is in the wrong class; use a map of {year:g}.</source>
  <translation>O mapa mostra {map_year:g} e as temperaturas são de {year:g}, por isso a área construída nesse intervalo está na classe errada; use um mapa de {year:g}.</translation>
</message>
<message>
  <source>Rural land is the open land of the map that lies more than 100 m from built-up land, without water.</source>
  <translation>A área rural é a área aberta do mapa situada a mais de 100 m da área construída, sem contar a água.</translation>
</message>
<message>
  <source>No date shows enough of both the town and the rural land, so no heat island can be measured; map a larger area, or add dates.</source>
  <translation>Nenhuma data mostra o suficiente da cidade e da área rural ao mesmo tempo, por isso não é possível medir a ilha de calor; mapeie uma área maior ou adicione datas.</translation>
</message>
<message>
  <source>{path} holds no points that were drawn from this map; rename the file, or move it to another folder.</source>
  <translation>{path} não contém pontos sorteados deste mapa; renomeie o arquivo ou mova-o para outra pasta.</translation>
</message>
<message>
  <source>It has no date; put one in its name.</source>
  <translation>Não tem data; inclua uma no nome.</translation>
</message>
<message>
  <source>{name} has no clear pixel in the area, and is skipped.</source>
  <translation>{name} não tem nenhum pixel limpo na área e fica de fora.</translation>
</message>
<message>
  <source>No image has a clear pixel in the area; add other dates.</source>
  <translation>Nenhuma imagem tem pixels limpos na área; adicione outras datas.</translation>
</message>
<message>
  <source>The samples adapt the network to {count} of the {total} images.</source>
  <translation>As amostras adaptam a rede a {count} das {total} imagens.</translation>
</message>
<message>
  <source>The samples change the whole map: about {gained} {unit} become built-up, and {lost} {unit} become open. To change only the land inside your polygons, use corrections.</source>
  <translation>As amostras alteram o mapa inteiro: cerca de {gained} {unit} passam a área construída, e {lost} {unit}, a área aberta. Para alterar apenas o interior dos seus polígonos, use correções.</translation>
</message>
<message>
  <source>As in the paper, the product's raw counts are used, and not its reflectance.</source>
  <translation>Como no artigo, são usados os números digitais brutos do produto, e não a sua reflectância.</translation>
</message>
<message>
  <source>Only the automatic method takes MORE_IMAGES; make a composite for this one.</source>
  <translation>Só o método automático aceita MORE_IMAGES; para este método, crie uma composição.</translation>
</message>
<message>
  <source>The images are from {first} to {last}, so land that was built in between is doubtful; use 'Map growth from images' for that.</source>
  <translation>As imagens vão de {first} a {last}, por isso o que foi construído nesse intervalo é duvidoso; para isso, use 'Mapear o crescimento a partir de imagens'.</translation>
</message>
<message>
  <source>The density map needs BAEM and polygons of densely built land; give DENSE_SAMPLES.</source>
  <translation>O mapa de densidade exige o BAEM e polígonos de área densamente construída; forneça DENSE_SAMPLES.</translation>
</message>
<message>
  <source>The samples are not used with these settings; choose a variant or a CUT that needs them.</source>
  <translation>As amostras não são usadas com estas configurações; escolha uma variante ou um CUT que precise delas.</translation>
</message>
<message>
  <source>Threshold: {threshold:.6g}.</source>
  <translation>Limiar: {threshold:.6g}.</translation>
</message>
<message>
  <source>Built-up: {part:,.1f} ha, {share:.1%} of {whole:,.1f} ha.</source>
  <translation>Área construída: {part:,.1f} ha, {share:.1%} de {whole:,.1f} ha.</translation>
</message>
<message>
  <source>The image has no coordinate system, so there are no areas, only {part:,} built-up pixels of {whole:,}; assign one to its file to get hectares.</source>
  <translation>A imagem não tem sistema de coordenadas, por isso não há áreas, apenas {part:,} pixels construídos de {whole:,}; atribua um ao arquivo para obter hectares.</translation>
</message>
<message>
  <source>The map is nearly empty, with {share:.2%} built-up.</source>
  <translation>O mapa está quase vazio, com {share:.2%} de área construída.</translation>
</message>
<message>
  <source>The map is nearly full, with {share:.1%} built-up.</source>
  <translation>O mapa está quase cheio, com {share:.1%} de área construída.</translation>
</message>
<message>
  <source>Images whose probabilities are in the cache already: {count}.</source>
  <translation>Imagens cujas probabilidades já estão em cache: {count}.</translation>
</message>
<message>
  <source>as published</source>
  <translation>como publicado</translation>
</message>
<message>
  <source>Share of the mapped area</source>
  <translation>Proporção da área mapeada</translation>
</message>
<message>
  <source>This area is a count of pixels, and includes the map's errors. For an area with a confidence interval, use 'Draw reference points' and then 'Assess accuracy'.</source>
  <translation>Esta área é uma contagem de pixels e inclui os erros do mapa. Para uma área com intervalo de confiança, use 'Sortear pontos de referência' e depois 'Avaliar acurácia'.</translation>
</message>
<message>
  <source>The score, from black to white.</source>
  <translation>A pontuação, do preto ao branco.</translation>
</message>
<message>
  <source>The map.</source>
  <translation>O mapa.</translation>
</message>
<message>
  <source>Score and threshold</source>
  <translation>Pontuação e limiar</translation>
</message>
<message>
  <source>The share of pixels at each score, with built-up ones in red and the threshold, {threshold:.4g}, dashed. A threshold in a deep valley is a safe one.</source>
  <translation>A proporção de pixels em cada pontuação, com os construídos em vermelho e o limiar, {threshold:.4g}, tracejado. Um limiar num vale profundo é seguro.</translation>
</message>
<message>
  <source>The method was run as published.</source>
  <translation>O método foi executado como publicado.</translation>
</message>
<message>
  <source>Dark-object subtraction was applied, unless the image was corrected already.</source>
  <translation>Foi aplicada a subtração do objeto escuro, a menos que a imagem já estivesse corrigida.</translation>
</message>
<message>
  <source>The bands were sharpened, if the image has a panchromatic band.</source>
  <translation>As bandas foram fusionadas, se a imagem tem uma banda pancromática.</translation>
</message>
<message>
  <source>The map was cleaned with a median filter of {size} x {size} pixels.</source>
  <translation>O mapa foi limpo com um filtro de mediana de {size} x {size} pixels.</translation>
</message>
<message>
  <source>No median filter was applied.</source>
  <translation>Nenhum filtro de mediana foi aplicado.</translation>
</message>
<message>
  <source>These dates are left out, as snow hides the town: {dates}. Check that enough dates are left.</source>
  <translation>Estas datas são omitidas, porque a neve esconde a cidade: {dates}. Verifique se restam datas suficientes.</translation>
</message>
<message>
  <source>These dates are left out, as the network misses most of the town on them, perhaps under haze or a low sun: {dates}. Check that enough dates are left.</source>
  <translation>Estas datas são omitidas, porque nelas a rede não detecta a maior parte da cidade, talvez por névoa ou sol baixo: {dates}. Verifique se restam datas suficientes.</translation>
</message>
<message>
  <source>Snow lies on the town on {dates}, and their year has nothing better. Its town comes out too small, and old land may count as new or lost; add images without snow.</source>
  <translation>Há neve sobre a cidade em {dates}, e o ano não tem nada melhor. A sua cidade sai pequena demais, e a área antiga pode contar como nova ou perdida; adicione imagens sem neve.</translation>
</message>
<message>
  <source>On {dates} the network misses most of the town that other dates show, and there are too few dates to do without them; check those images, and add more.</source>
  <translation>Em {dates} a rede não detecta a maior parte da cidade que outras datas mostram, e há poucas datas para dispensá-las; verifique essas imagens e adicione mais.</translation>
</message>
<message>
  <source>{first} and {second} are in different units, and cannot be mixed; use their original products.</source>
  <translation>{first} e {second} estão em unidades diferentes e não podem ser misturados; use os produtos originais.</translation>
</message>
<message>
  <source>Level-1 ({first}) is mixed with Level-2 ({second}), so haze will show as patches; use one level.</source>
  <translation>O Nível 1 ({first}) está misturado com o Nível 2 ({second}), por isso a névoa aparecerá em manchas; use um só nível.</translation>
</message>
<message>
  <source>Raw counts differ between dates with the sun and the gains; use the original products.</source>
  <translation>Os números digitais brutos variam entre as datas com o sol e os ganhos; use os produtos originais.</translation>
</message>
<message>
  <source>No index is chosen; choose at least one in INDICES.</source>
  <translation>Nenhum índice foi escolhido; escolha pelo menos um em INDICES.</translation>
</message>
<message>
  <source>No texture measure is chosen; set MEASURE.</source>
  <translation>Nenhuma medida de textura foi escolhida; defina MEASURE.</translation>
</message>
<message>
  <source>The image in shortwave infrared, near infrared and red: plants are green, and towns purple or grey.</source>
  <translation>A imagem em infravermelho de ondas curtas, infravermelho próximo e vermelho: a vegetação é verde, e as cidades, roxas ou cinza.</translation>
</message>
<message>
  <source>undated</source>
  <translation>sem data</translation>
</message>
<message>
  <source>Images used: {count} ({sensors}; {period}).</source>
  <translation>Imagens usadas: {count} ({sensors}; {period}).</translation>
</message>
<message>
  <source>Built-up land was mapped by the automatic method, a small convolutional network that was trained mainly on labels from Dynamic World (Brown et al. 2022).</source>
  <translation>A área construída foi mapeada pelo método automático, uma pequena rede convolucional treinada principalmente com rótulos do Dynamic World (Brown et al. 2022).</translation>
</message>
<message>
  <source>Built-up land was mapped by the method '{title}'.</source>
  <translation>A área construída foi mapeada pelo método '{title}'.</translation>
</message>
<message>
  <source>Built-up land is settlement, with its streets and gardens. Maps of roofs and paving, such as GHSL and WorldCover, are smaller by definition.</source>
  <translation>A área construída é o assentamento, com as suas ruas e jardins. Mapas de telhados e pavimento, como o GHSL e o WorldCover, são menores por definição.</translation>
</message>
<message>
  <source>The images are of these products: {products}.</source>
  <translation>As imagens são destes produtos: {products}.</translation>
</message>
<message>
  <source>The map's pixels are {metres:.0f} m wide.</source>
  <translation>Os pixels do mapa medem {metres:.0f} m.</translation>
</message>
<message>
  <source>Images in which clouds were not masked: {count}.</source>
  <translation>Imagens em que as nuvens não foram mascaradas: {count}.</translation>
</message>
<message>
  <source>Clouds were masked with each product's own quality band, where there is one.</source>
  <translation>As nuvens foram mascaradas com a banda de qualidade de cada produto, quando existe.</translation>
</message>
<message>
  <source>Scene</source>
  <translation>Cena</translation>
</message>
<message>
  <source>Product</source>
  <translation>Produto</translation>
</message>
<message>
  <source>Counts for</source>
  <translation>Conta para</translation>
</message>
<message>
  <source>The images</source>
  <translation>As imagens</translation>
</message>
<message>
  <source>surface reflectance</source>
  <translation>reflectância de superfície</translation>
</message>
<message>
  <source>Contains modified Copernicus Sentinel data {years}.</source>
  <translation>Contém dados modificados do Copernicus Sentinel {years}.</translation>
</message>
<message>
  <source>{value}, no interval</source>
  <translation>{value}, sem intervalo</translation>
</message>
<message>
  <source>Mapping</source>
  <translation>Mapeamento</translation>
</message>
<message>
  <source>The analysis was made with Built-up Mapper {version}.</source>
  <translation>A análise foi feita com o Built-up Mapper {version}.</translation>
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
  <translation>Dados</translation>
</message>
<message>
  <source>Limits</source>
  <translation>Limitações</translation>
</message>
<message>
  <source>References</source>
  <translation>Referências</translation>
</message>
<message>
  <source>Log</source>
  <translation>Log</translation>
</message>
<message>
  <source>A picture is left out here, as matplotlib is not installed.</source>
  <translation>Uma figura foi omitida aqui, pois o matplotlib não está instalado.</translation>
</message>
<message>
  <source>Drag to move, and double-click to zoom.</source>
  <translation>Arraste para mover e clique duas vezes para ampliar.</translation>
</message>
<message>
  <source>Map</source>
  <translation>Mapa</translation>
</message>
<message>
  <source>To repeat this run</source>
  <translation>Para repetir esta execução</translation>
</message>
<message>
  <source>Figure {number}.</source>
  <translation>Figura {number}.</translation>
</message>
<message>
  <source>Table {number}.</source>
  <translation>Tabela {number}.</translation>
</message>
<message>
  <source>Contents</source>
  <translation>Conteúdo</translation>
</message>
<message>
  <source>Vegetation</source>
  <translation>Vegetação</translation>
</message>
<message>
  <source>The land that was built on was classed in the images of {year:g}: as water if it was water on most clear dates, as vegetation if its NDVI passed 0.3 on any date, and otherwise as bare.</source>
  <translation>A área ocupada por construções foi classificada nas imagens de {year:g}: como água, se era água na maioria das datas limpas; como vegetação, se o NDVI passou de 0.3 em alguma data; e como solo exposto nos demais casos.</translation>
</message>
<message>
  <source>On that date {amount} of the changed land was water or snow.</source>
  <translation>Nessa data, havia água ou neve em {amount} da área que mudou.</translation>
</message>
<message>
  <source>The first year, {year:g}, rests on one date, whose errors count as growth.</source>
  <translation>O primeiro ano, {year:g}, baseia-se numa só data, cujos erros contam como crescimento.</translation>
</message>
<message>
  <source>Add images of {year:g}.</source>
  <translation>Adicione imagens de {year:g}.</translation>
</message>
<message>
  <source>The last year, {year:g}, rests on one date, whose errors count as change.</source>
  <translation>O último ano, {year:g}, baseia-se numa só data, cujos erros contam como mudança.</translation>
</message>
<message>
  <source>Much of the result is doubtful: {doubtful:.1%} of the land, while {builtup:.1%} of the land is built-up. The report shows where; samples or more dates help.</source>
  <translation>Grande parte do resultado é duvidosa: {doubtful:.1%} da área, enquanto {builtup:.1%} da área é construída. O relatório mostra onde; amostras ou mais datas ajudam.</translation>
</message>
<message>
  <source>The result is doubtful on {doubtful:.1%} of the land.</source>
  <translation>O resultado é duvidoso em {doubtful:.1%} do território.</translation>
</message>
<message>
  <source>No pixel is clear in two of the years; check that the images overlap, or add more.</source>
  <translation>Nenhum pixel está limpo em dois dos anos; verifique se as imagens se sobrepõem ou adicione mais.</translation>
</message>
<message>
  <source>{share:.1%} of the mapped area is clear in enough of the years, and only that is counted.</source>
  <translation>{share:.1%} da área mapeada está limpa num número suficiente de anos, e só essa parte é contada.</translation>
</message>
<message>
  <source>Add images that show the rest.</source>
  <translation>Adicione imagens que mostrem o restante.</translation>
</message>
<message>
  <source>Only {share:.0%} of the area is clear in {year:g}, so growth near that year is missed; add images of it.</source>
  <translation>Apenas {share:.0%} da área está limpa em {year:g}, por isso o crescimento perto desse ano é omitido; adicione imagens desse ano.</translation>
</message>
<message>
  <source>{share:.1%} of the built-up land lies in narrow gaps of the first or the last year, such as Landsat 7's stripes. It gets the age of the land beside it, and is marked as doubtful; more dates help.</source>
  <translation>{share:.1%} da área construída fica em falhas estreitas do primeiro ou do último ano, como as faixas do Landsat 7. Ela recebe a idade da área vizinha e é marcada como duvidosa; mais datas ajudam.</translation>
</message>
<message>
  <source>No image shows {share:.1%} of the built-up land in {year:g} or before, so its age is unknown. It is no data in that year's map, and is left out of all figures; add images of {year:g}.</source>
  <translation>{share:.1%} da área construída não aparece em nenhuma imagem de {year:g} ou anterior, por isso a sua idade é desconhecida. Essa parte fica sem dados no mapa desse ano e é excluída de todos os valores; adicione imagens de {year:g}.</translation>
</message>
<message>
  <source>Clear dates of a pixel, mean</source>
  <translation>Datas limpas por pixel, média</translation>
</message>
<message>
  <source>Area not seen</source>
  <translation>Área não observada</translation>
</message>
<message>
  <source>A small model then decided whether each pixel was built on, from the rise in its probability and the change in its spectrum and in those of its neighbours. Built-up land stays built-up, unless its loss is beyond doubt.</source>
  <translation>Em seguida, um pequeno modelo decidiu se cada pixel foi construído, com base no aumento da sua probabilidade e na mudança do seu espectro e do espectro dos vizinhos. A área construída permanece construída, a menos que a sua perda seja indubitável.</translation>
</message>
<message>
  <source>How far the map can be trusted</source>
  <translation>Até que ponto o mapa é confiável</translation>
</message>
<message>
  <source>These are mapped figures that no labelled points have checked: in tests the area of such new land was off by about a tenth, and by more where a year has few clear dates. Here {share:.0%} of the land is doubtful.</source>
  <translation>Estes são valores mapeados, não verificados com pontos rotulados: nos testes, a área nova assim obtida teve erro de cerca de um décimo, e maior quando um ano tem poucas datas limpas. Aqui, {share:.0%} do território é duvidoso.</translation>
</message>
<message>
  <source>Land is doubtful where the probability of its mapped class (open, old or new) is under 70%.</source>
  <translation>A área duvidosa tem probabilidade inferior a 70% de estar corretamente mapeada como aberta, antiga ou nova.</translation>
</message>
<message>
  <source>The largest new patches are left out here, as scipy is not installed.</source>
  <translation>As maiores manchas novas foram omitidas aqui, pois o scipy não está instalado.</translation>
</message>
<message>
  <source>{rank}. New by {year:g}, at {x:.7g}, {y:.7g}</source>
  <translation>{rank}. Nova até {year:g}, em {x:.7g}, {y:.7g}</translation>
</message>
<message>
  <source>The largest new patches, before and after</source>
  <translation>As maiores manchas novas, antes e depois</translation>
</message>
<message>
  <source>In shortwave infrared, near infrared and red. Judge for yourself whether the outlined land was built.</source>
  <translation>Em infravermelho de ondas curtas, infravermelho próximo e vermelho. Julgue você mesmo se a área contornada foi construída.</translation>
</message>
<message>
  <source>The network was adapted to the user's samples.</source>
  <translation>A rede foi adaptada às amostras do usuário.</translation>
</message>
<message>
  <source>The result was corrected by hand. Polygons: {count}.</source>
  <translation>O resultado foi corrigido à mão. Polígonos: {count}.</translation>
</message>
<message>
  <source>The folder also holds maps of an earlier run, which do not belong to this one; move or delete them: {names}.</source>
  <translation>A pasta também contém mapas de uma execução anterior, que não pertencem a esta; mova-os ou apague-os: {names}.</translation>
</message>
<message>
  <source>{name} ({date}) is shifted against the other images (rows: {rows}, columns: {columns}), and was moved back; check its georeferencing.</source>
  <translation>{name} ({date}) está deslocada em relação às outras imagens (linhas: {rows}, colunas: {columns}) e foi reposicionada; verifique seu georreferenciamento.</translation>
</message>
</context>
</TS>
