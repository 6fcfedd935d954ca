<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Machine-translated. -->
<TS version="2.1" language="zh_CN" sourcelanguage="en">
<context>
<name>builtup</name>
<message>
  <source>Assess accuracy</source>
  <translation>精度评价</translation>
</message>
<message>
  <source>confusion matrix,validation,confidence interval</source>
  <translation>混淆矩阵,验证,置信区间</translation>
</message>
<message>
  <source>Gives a map's error matrix, and its built-up area corrected for those errors, with a 95% interval.</source>
  <translation>给出分类图的误差矩阵，以及按误差校正后的建设用地面积及其 95% 置信区间。</translation>
</message>
<message>
  <source>Points from 'Draw reference points' need no class settings, and can be used for any map of their area. Polygons and rasters work too, but the intervals are valid only for a probability sample. Never use the samples that trained the map.</source>
  <translation>“抽取参考点”得到的点无需设置类别，可用于其所在区域的任何分类图。也可使用多边形和栅格，但置信区间仅对概率样本有效。切勿使用训练该分类图的样本。</translation>
</message>
<message>
  <source>If the map is a raster of the year first built-up, it estimates the area of new built-up land, and all figures refer to that land. A reference raster or a second map must then hold years too.</source>
  <translation>如果分类图是建成年份栅格，则估计新增建设用地的面积，所有指标均针对新增用地。此时参考栅格或第二幅图也必须是年份栅格。</translation>
</message>
<message>
  <source>Second map</source>
  <translation>第二幅分类图</translation>
</message>
<message>
  <source>McNemar's test says whether it is better or worse.</source>
  <translation>用 McNemar 检验判断它更好还是更差。</translation>
</message>
<message>
  <source>Year of the map</source>
  <translation>分类图的年份</translation>
</message>
<message>
  <source>Used with points that were drawn for growth. If not set: from the map.</source>
  <translation>用于为城市扩张抽取的点。未设置时：取自分类图。</translation>
</message>
<message>
  <source>Band of the map</source>
  <translation>地图的波段</translation>
</message>
<message>
  <source>Band of the second map</source>
  <translation>第二幅地图的波段</translation>
</message>
<message>
  <source>Estimated built-up area, {unit}</source>
  <translation>建设用地估计面积（{unit}）</translation>
</message>
<message>
  <source>ha</source>
  <translation>公顷</translation>
</message>
<message>
  <source>Margin of error (95% confidence), ha</source>
  <translation>误差幅度（95% 置信度，公顷）</translation>
</message>
<message>
  <source>Estimated new land, {unit}</source>
  <translation>估计的新增用地，{unit}</translation>
</message>
<message>
  <source>McNemar's chi-squared</source>
  <translation>McNemar 卡方值</translation>
</message>
<message>
  <source>McNemar's p</source>
  <translation>McNemar p 值</translation>
</message>
<message>
  <source>city,town,settlement,impervious,Sentinel-2</source>
  <translation>城市,城镇,居民地,不透水面,Sentinel-2</translation>
</message>
<message>
  <source>Maps built-up land with no settings and no samples.</source>
  <translation>无需设置和样本即可绘制建设用地。</translation>
</message>
<message>
  <source>A small neural network, trained by us and shipped in the plugin, looks at each pixel and the land around it. The score is the probability that the pixel is built-up.</source>
  <translation>由我们训练并随插件提供的小型神经网络会查看每个像元及其周围的土地。得分是该像元属于建设用地的概率。</translation>
</message>
<message>
  <source>It maps settlements with their streets and gardens, not single roofs. It may mistake quarries, building sites and unmasked clouds for built-up land, and miss houses under trees. The log warns when an image is unfamiliar or the map is doubtful.</source>
  <translation>提取的是包含街道和庭院的居民地，而非单个屋顶。可能把采石场、工地和未掩膜的云误分为建设用地，也可能漏掉树下的房屋。影像不常见或分类图存疑时，日志会给出警告。</translation>
</message>
<message>
  <source>The plugin's docs/model-card.md says what it was trained on, and how well it does.</source>
  <translation>插件的 docs/model-card.md 说明了其训练数据和效果。</translation>
</message>
<message>
  <source>Other dates of about the same year, or neighbouring scenes. Each date makes the map better.</source>
  <translation>大致同一年的其他日期或相邻的景。每多一个日期，地图就更好。</translation>
</message>
<message>
  <source>Further images</source>
  <translation>更多影像</translation>
</message>
<message>
  <source>Points or polygons of built-up land, of other land or of both, which adapt the network to the image.</source>
  <translation>建设用地、其他土地或两者的点或多边形，用于使网络适应该影像。</translation>
</message>
<message>
  <source>thermal,pansharpen,density</source>
  <translation>热红外,全色锐化,密度</translation>
</message>
<message>
  <source>Adds surface heat to a built-up index, and finds its threshold from polygons that you draw.</source>
  <translation>在建设用地指数中加入地表热信息，并根据您绘制的多边形确定阈值。</translation>
</message>
<message>
  <source>Choose it for Landsat 8 or 9 in a warm, green season. Draw a few whole built-up islands, such as villages amid fields; the frames around them are made for you. Without samples it uses Otsu's threshold.</source>
  <translation>适用于温暖、植被茂盛季节的 Landsat 8 或 9 影像。请勾绘几个完整的孤立建设用地斑块，如农田中的村庄；其外围缓冲带会自动生成。没有样本时使用 Otsu 阈值。</translation>
</message>
<message>
  <source>Dry soil is hot too, and is mistaken for built-up land. In a desert a city is often the cooler part.</source>
  <translation>干燥土壤温度也高，会被误分为建设用地。在沙漠中，城市往往反而较凉。</translation>
</message>
<message>
  <source>Polygons of whole built-up islands, each surrounded by other land.</source>
  <translation>完整的孤立建设用地斑块的多边形，每块均被其他土地包围。</translation>
</message>
<message>
  <source>Dense built-up samples</source>
  <translation>高密度建设用地样本</translation>
</message>
<message>
  <source>Polygons of dense built-up land surrounded by sparser built-up land. A second search then makes the density map.</source>
  <translation>被较低密度建设用地包围的高密度建设用地多边形。据此进行第二次搜索，生成密度图。</translation>
</message>
<message>
  <source>Band in MNDWI</source>
  <translation>MNDWI 所用波段</translation>
</message>
<message>
  <source>The paper does not say which it uses.</source>
  <translation>论文未说明使用哪一个。</translation>
</message>
<message>
  <source>2 is dense and 1 sparse built-up land. It is made whenever there are dense samples.</source>
  <translation>2 为高密度建设用地，1 为低密度建设用地。只要有高密度样本就会生成。</translation>
</message>
<message>
  <source>Density map</source>
  <translation>密度图</translation>
</message>
<message>
  <source>Map a folder of downloads</source>
  <translation>批量提取文件夹中的数据包</translation>
</message>
<message>
  <source>batch,many scenes,time series,cluster</source>
  <translation>批处理,多景,时间序列,集群</translation>
</message>
<message>
  <source>Makes one map for each download and image in a folder and its sub-folders, and a table of their areas.</source>
  <translation>为文件夹及其子文件夹中的每个下载产品和影像生成一幅地图，并给出面积表。</translation>
</message>
<message>
  <source>A download that fails gets a row with the reason, and the others are still mapped. Run it again to resume: what is finished with the same settings is skipped.</source>
  <translation>失败的数据包会记录一行并注明原因，其余的照常提取。再次运行即可继续：以相同设置完成的部分会被跳过。</translation>
</message>
<message>
  <source>Each scene is fitted on its own, and scenes overlap, so their areas must not simply be added up.</source>
  <translation>各景单独拟合，且相互重叠，因此面积不能直接相加。</translation>
</message>
<message>
  <source>Folder of downloads</source>
  <translation>数据包文件夹</translation>
</message>
<message>
  <source>Method</source>
  <translation>方法</translation>
</message>
<message>
  <source>Archives, unpacked products and multi-band rasters. Our own maps are left out.</source>
  <translation>压缩包、已解压的产品和多波段栅格。本插件生成的地图除外。</translation>
</message>
<message>
  <source>Its options are among the advanced parameters; those of other methods are ignored.</source>
  <translation>其选项位于高级参数中；其他方法的选项会被忽略。</translation>
</message>
<message>
  <source>Median filter, pixels</source>
  <translation>中值滤波（像元）</translation>
</message>
<message>
  <source>An odd window size, or 0. If not set: the method's default.</source>
  <translation>奇数窗口大小，或 0。未设置时：该方法的默认值。</translation>
</message>
<message>
  <source>Folder for the maps</source>
  <translation>分类图文件夹</translation>
</message>
<message>
  <source>Choose the same folder again to resume.</source>
  <translation>再次选择同一文件夹即可继续。</translation>
</message>
<message>
  <source>One row for each download. If not set: summary.csv in the folder of the maps.</source>
  <translation>每个数据包一行。未设置时：分类图文件夹中的 summary.csv。</translation>
</message>
<message>
  <source>Downloads mapped</source>
  <translation>已提取的数据包数</translation>
</message>
<message>
  <source>Downloads finished earlier</source>
  <translation>此前已完成的数据包数</translation>
</message>
<message>
  <source>Downloads that failed</source>
  <translation>失败的数据包数</translation>
</message>
<message>
  <source>{name} is ignored, as this method does not have it. Leave it out.</source>
  <translation>此方法没有 {name}，已忽略。请去掉该项。</translation>
</message>
<message>
  <source>Map and compare many towns</source>
  <translation>多城镇制图与比较</translation>
</message>
<message>
  <source>batch,ranking,many cities</source>
  <translation>批量,排名,多城市</translation>
</message>
<message>
  <source>Makes a whole study for each town of a layer, and a report that compares them.</source>
  <translation>为图层中的每个城镇生成完整研究，并生成一份比较报告。</translation>
</message>
<message>
  <source>A town that fails gets a row with the reason, and the others are still mapped. Run it again to resume: towns that are finished with the same settings are left as they are.</source>
  <translation>失败的城镇会得到一行原因说明，其余城镇照常制图。再次运行即可继续：已按相同设置完成的城镇保持不变。</translation>
</message>
<message>
  <source>The folder always has it. Set this to write it to another place.</source>
  <translation>文件夹中总会包含它。设置此项可写到其他位置。</translation>
</message>
<message>
  <source>Towns</source>
  <translation>城镇</translation>
</message>
<message>
  <source>An outline or a point for each town.</source>
  <translation>每个城镇一个轮廓或一个点。</translation>
</message>
<message>
  <source>Town name field</source>
  <translation>城镇名称字段</translation>
</message>
<message>
  <source>If not set: a field such as 'name', or else numbers.</source>
  <translation>未设置时：使用 'name' 之类的字段，否则使用编号。</translation>
</message>
<message>
  <source>Radius around a point, km</source>
  <translation>点周围的半径，km</translation>
</message>
<message>
  <source>Needed only for points. Leave room for the largest town and its growth.</source>
  <translation>仅对点需要。请为最大的城镇及其增长留出空间。</translation>
</message>
<message>
  <source>Years, such as 2000,2010,2020</source>
  <translation>年份，如 2000,2010,2020</translation>
</message>
<message>
  <source>The same for all towns.</source>
  <translation>所有城镇相同。</translation>
</message>
<message>
  <source>Population fields of the towns</source>
  <translation>城镇的人口字段</translation>
</message>
<message>
  <source>One for each year, in the same order, or each with its year in its name.</source>
  <translation>每年一个，顺序相同；或在各自名称中带有年份。</translation>
</message>
<message>
  <source>Folder for the towns</source>
  <translation>城镇文件夹</translation>
</message>
<message>
  <source>Table</source>
  <translation>表格</translation>
</message>
<message>
  <source>Report</source>
  <translation>报告</translation>
</message>
<message>
  <source>Towns mapped</source>
  <translation>已制图的城镇</translation>
</message>
<message>
  <source>Towns that failed</source>
  <translation>失败的城镇</translation>
</message>
<message>
  <source>Map a city and its growth</source>
  <translation>绘制城市及其扩张</translation>
</message>
<message>
  <source>change detection,sprawl,expansion,time series</source>
  <translation>变化检测,蔓延,扩张,时间序列</translation>
</message>
<message>
  <source>Maps when land was built, from an outline and a list of years. The images are downloaded for you.</source>
  <translation>根据城市轮廓和一组年份，绘制土地的建成时间。影像会自动下载。</translation>
</message>
<message>
  <source>It fetches the clearest images of each year, maps them all together, and writes a map for each year, a report on growth, form and heat, and a QGIS project. One year gives one map. A year with too little clear imagery borrows images from neighbouring years, and the report says so.</source>
  <translation>获取每年最晴朗的影像并一同分类，输出每年的分类图、一份关于扩张、形态和热环境的报告，以及一个 QGIS 工程。只给一个年份则得到一幅图。某年晴空影像太少时，会借用相邻年份的影像，并在报告中说明。</translation>
</message>
<message>
  <source>With a folder of your own images it makes the same study, and needs no internet. You may then leave out the outline and the years.</source>
  <translation>使用自有影像的文件夹也能完成同样的研究，且无需联网。此时可以不提供轮廓和年份。</translation>
</message>
<message>
  <source>One or more from 1982 on, or a range such as 2015-2020. With your own images and no years: each year that has an image.</source>
  <translation>1982 年起的一个或多个年份，或 2015-2020 这样的范围。使用自有影像且未设置年份时：有影像的每一年。</translation>
</message>
<message>
  <source>Other maps to compare with</source>
  <translation>用于比较的其他地图</translation>
</message>
<message>
  <source>A raster of years, such as WSF Evolution, or maps of 1 and 0 with a year in their names.</source>
  <translation>年份栅格（如 WSF Evolution），或名称中含年份的 1/0 分类图。</translation>
</message>
<message>
  <source>Folder for the images and maps</source>
  <translation>影像和地图的文件夹</translation>
</message>
<message>
  <source>Keep one folder for each city.</source>
  <translation>每个城市请使用一个文件夹。</translation>
</message>
<message>
  <source>Compare methods</source>
  <translation>方法比较</translation>
</message>
<message>
  <source>agreement,rank,ensemble</source>
  <translation>一致性,排名,集成</translation>
</message>
<message>
  <source>Runs every method that the image and the samples allow, and the plain indices, side by side.</source>
  <translation>运行影像和样本所支持的全部方法以及各单一指数，并列比较。</translation>
</message>
<message>
  <source>Use it to choose a method, or to see how much the choice matters. With a reference it ranks them; pixels that were used as samples are left out of the assessment.</source>
  <translation>用于选择方法，或了解方法的选择有多大影响。有参考数据时会对各方法排名；用作样本的像元不参与评价。</translation>
</message>
<message>
  <source>Agreement does not prove that a map is right: most methods make the same mistakes on bare soil.</source>
  <translation>结果一致并不能证明分类图正确：大多数方法在裸土上会犯同样的错误。</translation>
</message>
<message>
  <source>If not set: the same as for the samples.</source>
  <translation>未设置时：与样本的相同。</translation>
</message>
<message>
  <source>Class field of the reference</source>
  <translation>参考数据的类别字段</translation>
</message>
<message>
  <source>Built-up classes of the reference</source>
  <translation>参考数据的建设用地类别</translation>
</message>
<message>
  <source>Bare classes of the reference</source>
  <translation>参考数据中的裸地类别</translation>
</message>
<message>
  <source>To show how much of them each method mistakes for built-up land. If not set: those named 'bare', 'soil' or 'sand'.</source>
  <translation>用于显示各方法把其中多少误分为建设用地。未设置时：名为 bare、soil 或 sand 的类别。</translation>
</message>
<message>
  <source>For the methods that learn, and for DFPS.</source>
  <translation>用于需要训练的方法和 DFPS。</translation>
</message>
<message>
  <source>Agreement</source>
  <translation>一致性</translation>
</message>
<message>
  <source>How many of the methods call each pixel built-up.</source>
  <translation>每个像元被多少种方法判为建设用地。</translation>
</message>
<message>
  <source>It gets the map of each method.</source>
  <translation>各方法的分类图将写入其中。</translation>
</message>
<message>
  <source>One row for each method, with its area and accuracy.</source>
  <translation>每种方法一行，含面积和精度。</translation>
</message>
<message>
  <source>Combine images</source>
  <translation>合成影像</translation>
</message>
<message>
  <source>composite,mosaic,median,greenest pixel,gap filling</source>
  <translation>合成,镶嵌,中值,最绿像元,填补空缺</translation>
</message>
<message>
  <source>Makes one cloud-free stack from several dates or neighbouring scenes, for the published methods.</source>
  <translation>由多个日期或相邻的景生成一个无云的波段堆栈，供已发表的方法使用。</translation>
</message>
<message>
  <source>It is on the first image's grid, extended to cover all the images. The automatic method does better if you give it the separate dates as further images.</source>
  <translation>结果采用第一幅影像的格网，并扩展至覆盖所有影像。若把各期影像分别作为“更多影像”提供，自动方法的效果更好。</translation>
</message>
<message>
  <source>Rule</source>
  <translation>规则</translation>
</message>
<message>
  <source>The greenest date keeps bare fields from being mistaken for built-up land. The first clear date makes a mosaic.</source>
  <translation>“最绿日期”可避免裸露农田被误分为建设用地。“首个晴空日期”生成镶嵌影像。</translation>
</message>
<message>
  <source>Median of each band</source>
  <translation>各波段的中值</translation>
</message>
<message>
  <source>Greenest date</source>
  <translation>最绿日期</translation>
</message>
<message>
  <source>First clear date, in the order given</source>
  <translation>首个晴空日期，按给定顺序</translation>
</message>
<message>
  <source>Clear dates</source>
  <translation>晴空日期数</translation>
</message>
<message>
  <source>How many of the images are clear at each pixel.</source>
  <translation>每个像元处有多少幅影像为晴空。</translation>
</message>
<message>
  <source>Correct a map by hand</source>
  <translation>手动修正分类图</translation>
</message>
<message>
  <source>edit,fix,reclassify,polygons</source>
  <translation>编辑,修正,重分类,多边形</translation>
</message>
<message>
  <source>Sets the class or the year inside your polygons, and changes nothing elsewhere.</source>
  <translation>设定多边形内的类别或年份，其他地方保持不变。</translation>
</message>
<message>
  <source>Use it for a quarry or a missed suburb. Samples are different: they change the whole map.</source>
  <translation>可用于采石场或漏分的郊区。样本则不同：样本会改变整幅图。</translation>
</message>
<message>
  <source>Corrected map</source>
  <translation>修正后的分类图</translation>
</message>
<message>
  <source>A copy of the input, with the corrections.</source>
  <translation>输入的副本，已应用修正。</translation>
</message>
<message>
  <source>Changed area, ha</source>
  <translation>改动面积（公顷）</translation>
</message>
<message>
  <source>Download images</source>
  <translation>下载影像</translation>
</message>
<message>
  <source>online,search,catalogue</source>
  <translation>在线,搜索,目录</translation>
</message>
<message>
  <source>Fetches the clearest Landsat or Sentinel-2 scenes of an area, as prepared, cloud-masked stacks.</source>
  <translation>获取某区域最晴朗的 Landsat 或 Sentinel-2 影像，生成已掩云的波段堆栈。</translation>
</message>
<message>
  <source>It reads only the area's part of each scene, and chooses scenes from different seasons. The table says what was chosen, what was not, and why.</source>
  <translation>只读取每景中位于区域内的部分，并选取不同季节的影像。表格会列出哪些入选、哪些未入选及其原因。</translation>
</message>
<message>
  <source>First day</source>
  <translation>起始日期</translation>
</message>
<message>
  <source>As YYYY-MM-DD, or a year.</source>
  <translation>格式为 YYYY-MM-DD，或年份。</translation>
</message>
<message>
  <source>Last day</source>
  <translation>结束日期</translation>
</message>
<message>
  <source>As YYYY-MM-DD, or a year. If not set: today.</source>
  <translation>格式为 YYYY-MM-DD，或年份。如未设置：今天。</translation>
</message>
<message>
  <source>Folder for the images</source>
  <translation>影像文件夹</translation>
</message>
<message>
  <source>It gets one stack for each scene.</source>
  <translation>每景的波段堆栈将写入其中。</translation>
</message>
<message>
  <source>One row for each scene that was found.</source>
  <translation>找到的每一景占一行。</translation>
</message>
<message>
  <source>Images</source>
  <translation>影像</translation>
</message>
<message>
  <source>Measure urban form</source>
  <translation>城市形态分析</translation>
</message>
<message>
  <source>sprawl,infill,leapfrog,compactness,entropy,urban extent</source>
  <translation>蔓延,填充式,飞地式,紧凑度,熵,城市范围</translation>
</message>
<message>
  <source>Finds the city's extent in each year, and whether it grew by infill, extension or leapfrog.</source>
  <translation>确定每年的城市范围，并判断扩张属于填充式、边缘式还是飞地式。</translation>
</message>
<message>
  <source>It follows the Atlas of Urban Expansion, and also gives compactness, density by distance, growth by direction and entropy. The map must hold the whole city, with open land around it.</source>
  <translation>遵循 Atlas of Urban Expansion 的方法，还给出紧凑度、随距离变化的密度、各方向的扩张和熵。分类图须包含整个城市及其周围的未建设用地。</translation>
</message>
<message>
  <source>City centre</source>
  <translation>城市中心</translation>
</message>
<message>
  <source>Years</source>
  <translation>年份</translation>
</message>
<message>
  <source>Such as 1990,2005,2020. If not set: all the years of the raster.</source>
  <translation>如 1990,2005,2020。未设置时：栅格中的所有年份。</translation>
</message>
<message>
  <source>It selects the city to measure, and is the centre of the distance rings. If not set: the largest town.</source>
  <translation>用于选定要分析的城市，也是距离圈层的中心。未设置时：最大的城镇。</translation>
</message>
<message>
  <source>Kinds of growth</source>
  <translation>扩张类型</translation>
</message>
<message>
  <source>0 open, 1 built before, 2 infill, 3 extension, 4 leapfrog, 5 inclusion, 6 new outside the city.</source>
  <translation>0 未建成，1 原有，2 填充式，3 边缘式，4 飞地式，5 并入式，6 城市外新增。</translation>
</message>
<message>
  <source>Urban extent</source>
  <translation>城市范围</translation>
</message>
<message>
  <source>The city's outline in each year.</source>
  <translation>城市每年的轮廓。</translation>
</message>
<message>
  <source>One row for each zone and period.</source>
  <translation>每个分区每个时段一行。</translation>
</message>
<message>
  <source>Infill</source>
  <translation>填充式</translation>
</message>
<message>
  <source>Extension</source>
  <translation>边缘式</translation>
</message>
<message>
  <source>Leapfrog</source>
  <translation>飞地式</translation>
</message>
<message>
  <source>Inclusion</source>
  <translation>并入式</translation>
</message>
<message>
  <source>Extent, ha</source>
  <translation>城市范围（公顷）</translation>
</message>
<message>
  <source>Saturation</source>
  <translation>饱和度</translation>
</message>
<message>
  <source>Openness</source>
  <translation>开敞度</translation>
</message>
<message>
  <source>Proximity</source>
  <translation>邻近度</translation>
</message>
<message>
  <source>Cohesion</source>
  <translation>凝聚度</translation>
</message>
<message>
  <source>Entropy</source>
  <translation>熵</translation>
</message>
<message>
  <source>Measure urban growth</source>
  <translation>城市扩张分析</translation>
</message>
<message>
  <source>Finds when land was first built-up, how fast the town grew, and whether by infill, extension or leapfrog.</source>
  <translation>分析土地何时首次成为建设用地、城镇扩张有多快，以及属于填充式、边缘式还是飞地式。</translation>
</message>
<message>
  <source>Give maps of two or more dates, made by one method from images from the same season. They may be on different grids. Only pixels with data at every date count, so clouds and gaps are never counted as change.</source>
  <translation>请提供两期或多期分类图，须用同一方法由同一季节的影像得到。格网可以不同。只统计各期均有数据的像元，因此云和数据空缺不会被计为变化。</translation>
</message>
<message>
  <source>Prefer it for ready-made maps, or for those of a published method. Each map's errors show up as change, so if you have the images, 'Map a city and its growth' makes far fewer errors.</source>
  <translation>适用于现成的图或已发表方法得到的图。每幅图的误差都会表现为变化；如果有影像，“绘制城市及其扩张”的误差要小得多。</translation>
</message>
<message>
  <source>Built-up maps</source>
  <translation>建设用地图</translation>
</message>
<message>
  <source>Two or more maps in any order, a file with a band for each year, or one raster of the year first built-up.</source>
  <translation>任意顺序的两幅或多幅地图、每年一个波段的文件，或一个首次建成年份栅格。</translation>
</message>
<message>
  <source>One for each map, in the same order, separated by commas. For a raster of years: the years to measure. If not set: from the maps.</source>
  <translation>每幅地图一个，顺序相同，以逗号分隔。对于年份栅格：要量算的年份。未设置时：取自地图。</translation>
</message>
<message>
  <source>Measure the heat island</source>
  <translation>热岛分析</translation>
</message>
<message>
  <source>temperature,thermal,heat island</source>
  <translation>温度,热红外,热岛</translation>
</message>
<message>
  <source>Maps the surface temperature, and measures how much warmer the town is than the land around it.</source>
  <translation>绘制地表温度图，并计算城镇比周围土地热多少。</translation>
</message>
<message>
  <source>Give Landsat images with their thermal band, or rasters of temperature, ideally several from the hot season. With a raster of years, and images of its first year too, it tells how much the new land warmed.</source>
  <translation>请提供含热红外波段的 Landsat 影像或温度栅格，最好是炎热季节的多幅。若提供年份栅格及其首年的影像，还可得出新增用地升温多少。</translation>
</message>
<message>
  <source>Year</source>
  <translation>年份</translation>
</message>
<message>
  <source>Images within two years of it are used. If not set: the map's last year.</source>
  <translation>使用该年前后两年内的影像。未设置时：分类图的末年。</translation>
</message>
<message>
  <source>Months</source>
  <translation>月份</translation>
</message>
<message>
  <source>Such as 6-8. If not set: all.</source>
  <translation>如 6-8。未设置时：全部。</translation>
</message>
<message>
  <source>Surface temperature</source>
  <translation>地表温度</translation>
</message>
<message>
  <source>The mean of the dates, in degrees Celsius.</source>
  <translation>各日期的均值，单位为摄氏度。</translation>
</message>
<message>
  <source>One row for each date, and one for each zone.</source>
  <translation>每个日期一行，每个分区一行。</translation>
</message>
<message>
  <source>Heat island, K</source>
  <translation>热岛强度（K）</translation>
</message>
<message>
  <source>Warming of the new land, K</source>
  <translation>新增用地升温（K）</translation>
</message>
<message>
  <source>Correlation with {index}</source>
  <translation>与 {index} 的相关系数</translation>
</message>
<message>
  <source>Spectral indices</source>
  <translation>光谱指数</translation>
</message>
<message>
  <source>tasseled cap,vegetation,water</source>
  <translation>缨帽变换,植被,水体</translation>
</message>
<message>
  <source>Computes built-up, vegetation and water indices from calibrated bands.</source>
  <translation>由定标后的波段计算建设用地、植被和水体指数。</translation>
</message>
<message>
  <source>An index alone mistakes bare soil, and often water, for built-up land. To make a map of one, follow this with 'Threshold a score'. BU with DFPS is the method of He and others (2010).</source>
  <translation>仅用指数会把裸土误分为建设用地，水体也常被误分。要由指数生成分类图，请接着运行“得分阈值分割”。BU 加 DFPS 即 He 等（2010）的方法。</translation>
</message>
<message>
  <source>Indices</source>
  <translation>指数</translation>
</message>
<message>
  <source>The indices to compute, by name. EBBI needs a thermal band.</source>
  <translation>按名称选择要计算的指数。EBBI 需要热红外波段。</translation>
</message>
<message>
  <source>One named band for each index.</source>
  <translation>每个指数一个已命名的波段。</translation>
</message>
<message>
  <source>Ready-made models</source>
  <translation>预置模型</translation>
</message>
<message>
  <source>From a download to a map with its accuracy</source>
  <translation>从数据包到分类图及其精度</translation>
</message>
<message>
  <source>Maps a download automatically, and assesses the map against your reference.</source>
  <translation>自动对下载的数据制图，并用您的参考数据评价地图。</translation>
</message>
<message>
  <source>Use it when you have reference data already. Otherwise make the map first, and draw points from it.</source>
  <translation>适用于已有参考数据的情况。否则请先生成分类图，再从中抽取参考点。</translation>
</message>
<message>
  <source>Reference</source>
  <translation>参考数据</translation>
</message>
<message>
  <source>Points or polygons whose true class is known.</source>
  <translation>真实类别已知的点或多边形。</translation>
</message>
<message>
  <source>Download</source>
  <translation>下载产品</translation>
</message>
<message>
  <source>Built-up map</source>
  <translation>建设用地图</translation>
</message>
<message>
  <source>From two downloads to urban growth</source>
  <translation>从两个数据包到城市扩张</translation>
</message>
<message>
  <source>Maps the growth between two downloads automatically.</source>
  <translation>自动绘制两份下载数据之间的扩张。</translation>
</message>
<message>
  <source>Prefer it for a first look with only two images. For a study, use 'Map a city and its growth'.</source>
  <translation>适用于只有两景影像时的初步查看。正式研究请使用“绘制城市及其扩张”。</translation>
</message>
<message>
  <source>Choose images from the same season with little cloud, ten or more years apart if you can.</source>
  <translation>请选择同一季节、云量少的影像，最好相隔十年以上。</translation>
</message>
<message>
  <source>The two years, separated by a comma. If not set: from the downloads.</source>
  <translation>两个年份，用英文逗号分隔。未设置时：从数据包读取。</translation>
</message>
<message>
  <source>Earlier download</source>
  <translation>前期数据包</translation>
</message>
<message>
  <source>Later download</source>
  <translation>后期数据包</translation>
</message>
<message>
  <source>Year first built-up</source>
  <translation>首次成为建设用地的年份</translation>
</message>
<message>
  <source>support vector machine,supervised,variogram</source>
  <translation>支持向量机,监督分类,变异函数</translation>
</message>
<message>
  <source>Learns what built-up land looks like, in colour and texture, from samples of built-up land alone.</source>
  <translation>仅用建设用地样本，学习建设用地的颜色和纹理特征。</translation>
</message>
<message>
  <source>Choose it where bare soil confuses the indices, and you can mark some hundreds of built-up pixels of every kind. It needs the Python package scikit-learn.</source>
  <translation>适用于裸土干扰指数、且您能标出数百个涵盖各类建设用地的像元的情况。需要 Python 包 scikit-learn。</translation>
</message>
<message>
  <source>It misses any kind of built-up land that is not in the samples. By design it also misses about a tenth of the pixels that look like the samples.</source>
  <translation>样本中没有的建设用地类型都会漏分。按其设计，与样本相似的像元也会漏掉约十分之一。</translation>
</message>
<message>
  <source>Points or polygons on built-up land: centre, suburbs and industry.</source>
  <translation>建设用地上的点或多边形：市中心、郊区和工业区。</translation>
</message>
<message>
  <source>None, the bands alone</source>
  <translation>无，仅用波段</translation>
</message>
<message>
  <source>Nu</source>
  <translation>Nu</translation>
</message>
<message>
  <source>The share of the samples that may fall outside the class.</source>
  <translation>允许落在该类之外的样本比例。</translation>
</message>
<message>
  <source>Gamma</source>
  <translation>Gamma</translation>
</message>
<message>
  <source>Higher values fit the samples more tightly. If not set: from the spread of the samples.</source>
  <translation>值越大，对样本拟合越紧。未设置时：由样本的离散程度确定。</translation>
</message>
<message>
  <source>tasseled cap,principal component</source>
  <translation>缨帽变换,主成分</translation>
</message>
<message>
  <source>Thresholds the second principal component of three indices and the tasseled cap, and removes water.</source>
  <translation>对三个指数与缨帽变换的第二主成分进行阈值分割，并去除水体。</translation>
</message>
<message>
  <source>Choose it for a scene in which town, vegetation, water and bare land are all well represented.</source>
  <translation>适用于城镇、植被、水体和裸地都较多的影像。</translation>
</message>
<message>
  <source>The component depends on what the scene holds, so maps of two scenes are not comparable, and in a dry scene, or one with mostly one land cover, it may show something other than built-up land. Setting an area for statistics helps.</source>
  <translation>主成分取决于影像的内容，因此两景影像的分类图不可比；在干旱或以单一地类为主的影像中，它反映的可能不是建设用地。设置统计区域会有帮助。</translation>
</message>
<message>
  <source>Matrix</source>
  <translation>矩阵</translation>
</message>
<message>
  <source>The paper recommends covariance. With correlation, bare land is removed by its index, BAI.</source>
  <translation>论文推荐协方差矩阵。使用相关矩阵时，用裸地指数 BAI 去除裸地。</translation>
</message>
<message>
  <source>Covariance (CovPC2)</source>
  <translation>协方差矩阵（CovPC2）</translation>
</message>
<message>
  <source>Correlation (CorPC2)</source>
  <translation>相关矩阵（CorPC2）</translation>
</message>
<message>
  <source>Component</source>
  <translation>主成分</translation>
</message>
<message>
  <source>From 1 to 6. If not set: PC2, or PC1 if that shows the contrast.</source>
  <translation>1 至 6。未设置时：PC2；若 PC1 呈现该对比，则用 PC1。</translation>
</message>
<message>
  <source>Bare land where BAI is above</source>
  <translation>BAI 高于此值为裸地</translation>
</message>
<message>
  <source>If not set, it is found from samples that include bare land, or from the image.</source>
  <translation>如未设置，则由含裸地的样本或由影像求得。</translation>
</message>
<message>
  <source>For DFPS, the progressive search and the bare land threshold.</source>
  <translation>用于 DFPS、渐进搜索和裸地阈值。</translation>
</message>
<message>
  <source>1 is land whose bare land index, BAI, is above its threshold.</source>
  <translation>1 表示裸地指数 BAI 高于阈值的陆地。</translation>
</message>
<message>
  <source>Bare land</source>
  <translation>裸地</translation>
</message>
<message>
  <source>Prepare a download</source>
  <translation>准备下载产品</translation>
</message>
<message>
  <source>calibrate,reflectance,temperature,cloud mask,MTL,USGS</source>
  <translation>定标,反射率,温度,云掩膜,MTL,USGS</translation>
</message>
<message>
  <source>Turns a Landsat, Sentinel-2 or HLS download into one calibrated, cloud-masked raster.</source>
  <translation>将 Landsat、Sentinel-2 或 HLS 下载产品转换为一个已定标并掩膜云的栅格。</translation>
</message>
<message>
  <source>The methods read a download directly, so use this to look at an image, to draw samples on it, or to keep a small clip of it.</source>
  <translation>各方法可直接读取数据包，因此本工具用于查看影像、在其上勾绘样本，或保存一小块裁剪影像。</translation>
</message>
<message>
  <source>Make a print map</source>
  <translation>制作打印地图</translation>
</message>
<message>
  <source>layout,print,publish,figure</source>
  <translation>布局,打印,发布,插图</translation>
</message>
<message>
  <source>Makes a map for print of any of our results, as PDF or as PNG at 300 dpi.</source>
  <translation>将本插件的任一结果制成打印地图，格式为 PDF 或 300 dpi 的 PNG。</translation>
</message>
<message>
  <source>It has a title, a legend, a scale bar, a north arrow, the key figures and the imagery's credit. Save the project too if you want to go on editing the layout.</source>
  <translation>包含标题、图例、比例尺、指北针、关键数据和影像来源。如需继续编辑布局，请同时保存工程。</translation>
</message>
<message>
  <source>One map</source>
  <translation>单幅地图</translation>
</message>
<message>
  <source>A panel for each year</source>
  <translation>每年一幅小图</translation>
</message>
<message>
  <source>Result</source>
  <translation>结果</translation>
</message>
<message>
  <source>A map, a raster of years, or a map of form or heat.</source>
  <translation>分类图、年份栅格、形态图或温度图。</translation>
</message>
<message>
  <source>Paper</source>
  <translation>纸张</translation>
</message>
<message>
  <source>Portrait or landscape is chosen to fit the city.</source>
  <translation>根据城市形状自动选择纵向或横向。</translation>
</message>
<message>
  <source>Backdrop</source>
  <translation>底图</translation>
</message>
<message>
  <source>It is drawn pale. If not set: the picture in the city's folder.</source>
  <translation>以浅色绘制。未设置时：使用城市文件夹中的图片。</translation>
</message>
<message>
  <source>Layout</source>
  <translation>版式</translation>
</message>
<message>
  <source>A raster of years can have a panel for each year, up to twelve.</source>
  <translation>年份栅格可以每年一幅小图，最多十二幅。</translation>
</message>
<message>
  <source>Print map</source>
  <translation>打印地图</translation>
</message>
<message>
  <source>A .pdf or a .png file.</source>
  <translation>.pdf 或 .png 文件。</translation>
</message>
<message>
  <source>QGIS project</source>
  <translation>QGIS 工程</translation>
</message>
<message>
  <source>It holds the layout, for further editing.</source>
  <translation>其中包含布局，可继续编辑。</translation>
</message>
<message>
  <source>{path} must end in {endings}.</source>
  <translation>{path} 必须以 {endings} 结尾。</translation>
</message>
<message>
  <source>Draw reference points</source>
  <translation>抽取参考点</translation>
</message>
<message>
  <source>sample,stratified random,validation,ground truth</source>
  <translation>抽样,分层随机,验证,地面真值</translation>
</message>
<message>
  <source>Draws random points from both classes of a map, for you to label.</source>
  <translation>从分类图的两个类别中随机抽取点，供您标注。</translation>
</message>
<message>
  <source>The quickest way to label is the panel 'Label reference points', in the toolbar, which also draws the points. You can also fill in the field 'reference' yourself, with the map hidden. Then run 'Assess accuracy' with these points as the reference.</source>
  <translation>最快的标注方式是使用工具栏中的“标注参考点”面板，它也能抽取点。也可以隐藏分类图，自行填写 'reference' 字段。然后以这些点为参考数据运行“精度评价”。</translation>
</message>
<message>
  <source>From a raster of the year first built-up, it draws points in new land, the land beside it, land built before, and all other land. Label them from imagery of the first and the last year.</source>
  <translation>对于首次成为建设用地的年份栅格，会在新增用地、其邻近土地、原有建设用地和其余土地中抽取点。请根据首年和末年的影像标注。</translation>
</message>
<message>
  <source>Do not move or delete points: the confidence intervals are valid only if the points stay random.</source>
  <translation>不要移动或删除点：只有点保持随机，置信区间才有效。</translation>
</message>
<message>
  <source>Proportional to area</source>
  <translation>按面积比例</translation>
</message>
<message>
  <source>Equal</source>
  <translation>等量</translation>
</message>
<message>
  <source>Proportional, with a minimum for each class</source>
  <translation>按比例，且每类不少于最少点数</translation>
</message>
<message>
  <source>Number of points</source>
  <translation>点数</translation>
</message>
<message>
  <source>Four times as many points make the confidence interval half as wide.</source>
  <translation>点数增至四倍，置信区间的宽度减半。</translation>
</message>
<message>
  <source>Allocation</source>
  <translation>分配方式</translation>
</message>
<message>
  <source>How the points are shared between the classes. A small class needs a minimum.</source>
  <translation>点在各类别间如何分配。面积小的类别需要设置最少点数。</translation>
</message>
<message>
  <source>Minimum for each class</source>
  <translation>每类最少点数</translation>
</message>
<message>
  <source>It is at most half of the points, or for growth a tenth.</source>
  <translation>最多为总点数的一半；用于扩张时最多为十分之一。</translation>
</message>
<message>
  <source>Target standard error</source>
  <translation>目标标准误</translation>
</message>
<message>
  <source>The standard error of overall accuracy, such as 0.02. If set, it decides the number of points.</source>
  <translation>总体精度的标准误，如 0.02。设置后，点数由它决定。</translation>
</message>
<message>
  <source>Expected user's accuracy</source>
  <translation>预期用户精度</translation>
</message>
<message>
  <source>A guess from 0.5 to 0.99, used with the target standard error.</source>
  <translation>0.5 到 0.99 的估计值，与目标标准误配合使用。</translation>
</message>
<message>
  <source>Random seed</source>
  <translation>随机种子</translation>
</message>
<message>
  <source>The same seed draws the same points.</source>
  <translation>种子相同，抽取的点也相同。</translation>
</message>
<message>
  <source>Stratum beside new land, metres</source>
  <translation>新增用地邻近层（米）</translation>
</message>
<message>
  <source>Most missed growth lies there, so points in it narrow the interval. 0 leaves it out.</source>
  <translation>漏分的扩张大多位于此层，在其中布点可缩小置信区间。设为 0 则不使用。</translation>
</message>
<message>
  <source>Existing points to extend</source>
  <translation>要扩充的已有点</translation>
</message>
<message>
  <source>A set that was drawn earlier, with its .strata.tif beside it. The output has these points with their labels, and the new points.</source>
  <translation>先前抽取的一组点，其 .strata.tif 须在旁边。输出包含这些点及其标注，以及新增的点。</translation>
</message>
<message>
  <source>Reference points</source>
  <translation>参考点</translation>
</message>
<message>
  <source>With an empty reference field; 1 means built-up.</source>
  <translation>带有空的参考类别字段；1 表示建设用地。</translation>
</message>
<message>
  <source>Stack band files</source>
  <translation>合成波段文件</translation>
</message>
<message>
  <source>merge,combine,bands,layer stack,Sentinel-2</source>
  <translation>合并,组合,波段,波段合成,Sentinel-2</translation>
</message>
<message>
  <source>Combines separate band files into one raster that every method reads.</source>
  <translation>将单独的波段文件合成为一个各方法都能读取的栅格。</translation>
</message>
<message>
  <source>Use it for bands whose names do not tell which is which. They may be on different grids, and are aligned to the finest. Values that cannot be calibrated are kept, and marked as uncalibrated.</source>
  <translation>用于无法从名称辨别的波段。各波段的格网可以不同，会对齐到最精细的格网。无法定标的值将保留，并标记为未定标。</translation>
</message>
<message>
  <source>Second thermal</source>
  <translation>第二热红外</translation>
</message>
<message>
  <source>Panchromatic</source>
  <translation>全色</translation>
</message>
<message>
  <source>A single-band raster; leave it empty if you do not have the band.</source>
  <translation>单波段栅格；没有该波段则留空。</translation>
</message>
<message>
  <source>Quality band</source>
  <translation>质量波段</translation>
</message>
<message>
  <source>QA_PIXEL, pixel_qa, Fmask or SCL, to mask clouds. If not set: the one beside the bands, if any.</source>
  <translation>用于掩膜云的 QA_PIXEL、pixel_qa、Fmask 或 SCL。未设置时：使用波段旁的质量波段（如有）。</translation>
</message>
<message>
  <source>Start here</source>
  <translation>从这里开始</translation>
</message>
<message>
  <source>Get and prepare images</source>
  <translation>获取并准备影像</translation>
</message>
<message>
  <source>Map your own images</source>
  <translation>用自己的影像制图</translation>
</message>
<message>
  <source>Map by a published method</source>
  <translation>用已发表的方法提取</translation>
</message>
<message>
  <source>Measure accuracy and growth</source>
  <translation>精度与扩张分析</translation>
</message>
<message>
  <source>Study and publish</source>
  <translation>研究与发布</translation>
</message>
<message>
  <source>built-up,urban</source>
  <translation>建设用地,城市</translation>
</message>
<message>
  <source>Cancelled; no unfinished file is left.</source>
  <translation>已取消；未留下未完成的文件。</translation>
</message>
<message>
  <source>Blue</source>
  <translation>蓝光</translation>
</message>
<message>
  <source>Green</source>
  <translation>绿光</translation>
</message>
<message>
  <source>Red</source>
  <translation>红光</translation>
</message>
<message>
  <source>Near infrared</source>
  <translation>近红外</translation>
</message>
<message>
  <source>Shortwave infrared 1</source>
  <translation>短波红外 1</translation>
</message>
<message>
  <source>Shortwave infrared 2</source>
  <translation>短波红外 2</translation>
</message>
<message>
  <source>Thermal</source>
  <translation>热红外</translation>
</message>
<message>
  <source>Image, or any file of a download</source>
  <translation>影像，或下载产品中的任一文件</translation>
</message>
<message>
  <source>A multi-band raster, or a Landsat, Sentinel-2 or HLS download given as any of its files, its folder or its archive. A download is calibrated and cloud-masked as it is read.</source>
  <translation>多波段栅格，或以任一文件、文件夹或压缩包给出的 Landsat、Sentinel-2 或 HLS 下载产品。下载产品在读取时定标并掩膜云。</translation>
</message>
<message>
  <source>Downloads or multi-band rasters, of any sensors and on any grids.</source>
  <translation>下载的数据或多波段栅格，传感器和格网不限。</translation>
</message>
<message>
  <source>Or a folder of images</source>
  <translation>或一个影像文件夹</translation>
</message>
<message>
  <source>Every download and multi-band raster in it and its sub-folders.</source>
  <translation>该文件夹及其子文件夹中的所有下载数据和多波段栅格。</translation>
</message>
<message>
  <source>Dates of the images</source>
  <translation>影像日期</translation>
</message>
<message>
  <source>One for each image, as YYYY-MM-DD or a year, separated by commas. If not set: from the images.</source>
  <translation>每幅影像一个，格式为 YYYY-MM-DD 或年份，以逗号分隔。如未设置：取自影像。</translation>
</message>
<message>
  <source>Area of interest</source>
  <translation>研究区</translation>
</message>
<message>
  <source>Polygons in any CRS. The output is cropped to them, and has no data outside them.</source>
  <translation>任意坐标系的多边形。输出按其裁剪，多边形之外为无数据。</translation>
</message>
<message>
  <source>Area for statistics</source>
  <translation>统计区域</translation>
</message>
<message>
  <source>Polygons in which thresholds and components are fitted. They should include built-up land, vegetation and water.</source>
  <translation>用于拟合阈值和主成分的多边形。其中应包含建设用地、植被和水体。</translation>
</message>
<message>
  <source>Sensor</source>
  <translation>传感器</translation>
</message>
<message>
  <source>Set it for a raster whose band names do not identify the sensor. A product's own metadata is always followed.</source>
  <translation>栅格的波段名称无法表明传感器时请设置此项。产品自带元数据时，始终以元数据为准。</translation>
</message>
<message>
  <source>Detect</source>
  <translation>自动检测</translation>
</message>
<message>
  <source>Units</source>
  <translation>单位</translation>
</message>
<message>
  <source>What the stored values are. The log says what was detected, and why.</source>
  <translation>所存数值的含义。日志会说明检测结果及依据。</translation>
</message>
<message>
  <source>Cloud</source>
  <translation>云</translation>
</message>
<message>
  <source>Dilated cloud</source>
  <translation>云膨胀区</translation>
</message>
<message>
  <source>Cirrus</source>
  <translation>卷云</translation>
</message>
<message>
  <source>Cloud shadow</source>
  <translation>云阴影</translation>
</message>
<message>
  <source>Snow</source>
  <translation>雪</translation>
</message>
<message>
  <source>Quality flags to mask</source>
  <translation>要掩膜的质量标记</translation>
</message>
<message>
  <source>Bright roofs are sometimes flagged as cloud; untick a flag if roofs are missing from the result.</source>
  <translation>明亮的屋顶有时会被标记为云；若结果中缺少屋顶，请取消勾选相应标记。</translation>
</message>
<message>
  <source>Mask clouds</source>
  <translation>云掩膜</translation>
</message>
<message>
  <source>Set cloudy pixels to no data, if the image has a quality band.</source>
  <translation>若影像有质量波段，则将有云像元设为无数据。</translation>
</message>
<message>
  <source>Dark-object subtraction</source>
  <translation>暗像元法大气校正</translation>
</message>
<message>
  <source>Remove haze from a Level-1 image, so that each band's darkest pixels reflect 1%.</source>
  <translation>去除 Level-1 影像中的霾，使各波段最暗像元的反射率为 1%。</translation>
</message>
<message>
  <source>A band number that overrides detection, in a multi-band raster.</source>
  <translation>多波段栅格中的波段号，优先于自动检测。</translation>
</message>
<message>
  <source>{role} band</source>
  <translation>{role}波段</translation>
</message>
<message>
  <source>Samples</source>
  <translation>样本</translation>
</message>
<message>
  <source>Class field</source>
  <translation>类别字段</translation>
</message>
<message>
  <source>The field with each feature's class. Without it every feature is built-up.</source>
  <translation>存放各要素类别的字段。未指定时，所有要素均视为建设用地。</translation>
</message>
<message>
  <source>Built-up classes</source>
  <translation>建设用地类别</translation>
</message>
<message>
  <source>The values that mean built-up, separated by commas. Letter case does not matter. If not set: 1.</source>
  <translation>表示建设用地的值，用英文逗号分隔，不区分大小写。未设置时：1。</translation>
</message>
<message>
  <source>Classes to ignore</source>
  <translation>要忽略的类别</translation>
</message>
<message>
  <source>Values to leave out, such as cloud, separated by commas.</source>
  <translation>要排除的值（如云），用英文逗号分隔。</translation>
</message>
<message>
  <source>Threshold</source>
  <translation>阈值</translation>
</message>
<message>
  <source>How the threshold is chosen. Automatic uses the method's own rule. DFPS needs built-up polygons as samples, and the progressive search needs samples of built-up and of other land.</source>
  <translation>阈值的确定方式。“自动”使用方法自身的规则。DFPS 需要建设用地多边形作为样本，渐进搜索需要建设用地和其他土地的样本。</translation>
</message>
<message>
  <source>Fixed threshold</source>
  <translation>固定阈值</translation>
</message>
<message>
  <source>With a fixed threshold, built-up is where the score is above this.</source>
  <translation>使用固定阈值时，得分高于此值即为建设用地。</translation>
</message>
<message>
  <source>DFPS frame, pixels</source>
  <translation>DFPS 缓冲带（像元）</translation>
</message>
<message>
  <source>The width of the frame that is made around each polygon.</source>
  <translation>在每个多边形外围生成的缓冲带宽度。</translation>
</message>
<message>
  <source>As published</source>
  <translation>遵循原文</translation>
</message>
<message>
  <source>Follow the paper exactly. When off, the method is adapted to the image, and the log says how.</source>
  <translation>严格遵循论文。关闭时，方法会根据影像调整，并在日志中说明。</translation>
</message>
<message>
  <source>Sharpen to 15 m</source>
  <translation>锐化至 15 米</translation>
</message>
<message>
  <source>Add the detail of the panchromatic band, which ETM+ and OLI have at Level-1.</source>
  <translation>融入全色波段的细节；ETM+ 和 OLI 的 Level-1 产品有该波段。</translation>
</message>
<message>
  <source>Name of the city</source>
  <translation>城市名称</translation>
</message>
<message>
  <source>It is the title of the report or the map.</source>
  <translation>用作报告或地图的标题。</translation>
</message>
<message>
  <source>1 is built-up and 0 other land; or a raster of the year first built-up.</source>
  <translation>1 为建设用地，0 为其他土地；或首次建成年份栅格。</translation>
</message>
<message>
  <source>For a raster with a band for each year. If not set: the first.</source>
  <translation>用于每年一个波段的栅格。未设置时：第一个波段。</translation>
</message>
<message>
  <source>Reference raster</source>
  <translation>参考栅格</translation>
</message>
<message>
  <source>True classes on any grid, in place of features.</source>
  <translation>任意网格上的真实类别，可代替要素。</translation>
</message>
<message>
  <source>Band of the reference raster</source>
  <translation>参考栅格的波段</translation>
</message>
<message>
  <source>One HTML file with the pictures, figures and settings.</source>
  <translation>包含图片、数据和设置的单个 HTML 文件。</translation>
</message>
<message>
  <source>All files</source>
  <translation>所有文件</translation>
</message>
<message>
  <source>Its metadata, any band file, its folder, or a .tar, .tar.gz or .zip archive.</source>
  <translation>其元数据、任一波段文件、文件夹，或 .tar、.tar.gz、.zip 压缩包。</translation>
</message>
<message>
  <source>Prepared stack</source>
  <translation>预处理后的多波段影像</translation>
</message>
<message>
  <source>Named bands: reflectance from blue to SWIR2, then temperature in kelvin.</source>
  <translation>已命名的波段：蓝光至 SWIR2 的反射率，其后为温度（开尔文）。</translation>
</message>
<message>
  <source>The results go to a temporary folder, which QGIS deletes; move the folder to keep them.</source>
  <translation>结果将写入临时文件夹，QGIS 会将其删除；如需保留，请移走该文件夹。</translation>
</message>
<message>
  <source>Dask scheduler</source>
  <translation>Dask 调度器</translation>
</message>
<message>
  <source>The address of a cluster on a trusted network, whose workers see the same folders. If not set, the work runs on this computer.</source>
  <translation>可信网络中集群的地址，其工作节点须能访问相同的文件夹。未设置时，在本机运行。</translation>
</message>
<message>
  <source>It needs the internet, and no account. The bounds of your area and the dates are sent to the catalogue, by default Microsoft's Planetary Computer. A second run into the same folder fetches only what is missing.</source>
  <translation>需要联网，无需账户。区域的范围和日期会发送给目录服务，默认为微软的 Planetary Computer。再次运行到同一文件夹时只获取缺少的部分。</translation>
</message>
<message>
  <source>Outline of the city</source>
  <translation>城市轮廓</translation>
</message>
<message>
  <source>Polygons in any CRS.</source>
  <translation>任意坐标系的多边形。</translation>
</message>
<message>
  <source>Or an extent</source>
  <translation>或一个范围</translation>
</message>
<message>
  <source>A rectangle in place of an outline, such as the map's current extent.</source>
  <translation>用矩形代替轮廓，例如地图的当前范围。</translation>
</message>
<message>
  <source>Satellite</source>
  <translation>卫星</translation>
</message>
<message>
  <source>Landsat has 30 m pixels from 1982 on, and Sentinel-2 10 m pixels from 2015 on.</source>
  <translation>Landsat 自 1982 年起，像元为 30 米；Sentinel-2 自 2015 年起，像元为 10 米。</translation>
</message>
<message>
  <source>Numbers such as 6,7,8 or 11-2. If not set: all the year.</source>
  <translation>如 6,7,8 或 11-2 的数字。如未设置：全年。</translation>
</message>
<message>
  <source>Scenes per year</source>
  <translation>每年景数</translation>
</message>
<message>
  <source>This number applies to each part of the area, so an area across two scenes gets twice as many.</source>
  <translation>此数量针对区域的每一部分，因此跨两景的区域会得到两倍的景数。</translation>
</message>
<message>
  <source>Maximum cloud cover of a scene, %</source>
  <translation>单景最大云量（%）</translation>
</message>
<message>
  <source>Scenes with more cloud are skipped. The rest are chosen by how clear they are over the area.</source>
  <translation>云量更高的影像会被跳过。其余的按区域上空的晴朗程度选取。</translation>
</message>
<message>
  <source>Catalogue</source>
  <translation>目录服务</translation>
</message>
<message>
  <source>The root of a STAC API. Earth Search has Sentinel-2 at https://earth-search.aws.element84.com/v1.</source>
  <translation>STAC API 的根地址。Earth Search 在 https://earth-search.aws.element84.com/v1 提供 Sentinel-2。</translation>
</message>
<message>
  <source>Collection in the catalogue</source>
  <translation>目录中的数据集</translation>
</message>
<message>
  <source>Needed only where it has an unusual id.</source>
  <translation>仅当其标识不常见时才需要。</translation>
</message>
<message>
  <source>Your own images, one by one</source>
  <translation>自有影像（逐个选择）</translation>
</message>
<message>
  <source>Folder of your own images, in place of downloads</source>
  <translation>自有影像的文件夹（代替下载）</translation>
</message>
<message>
  <source>Compare with Impact Observatory's map</source>
  <translation>与 Impact Observatory 的地图比较</translation>
</message>
<message>
  <source>It comes from the same catalogue, for a year from 2015 to 2025. Your own images fetch nothing.</source>
  <translation>该图取自同一目录，适用于 2015 至 2025 年中的一年。使用自有影像时不下载任何数据。</translation>
</message>
<message>
  <source>For maps of land cover, such as 24 in MapBiomas or 50 in WorldCover. If not set: maps of 1 and 0.</source>
  <translation>用于土地覆盖图，例如 MapBiomas 中的 24 或 WorldCover 中的 50。未设置时：由 1 和 0 组成的地图。</translation>
</message>
<message>
  <source>Zones</source>
  <translation>分区</translation>
</message>
<message>
  <source>Polygons, such as districts, that each get their own figures.</source>
  <translation>需要分别统计的多边形，如行政区。</translation>
</message>
<message>
  <source>Zone name field</source>
  <translation>分区名称字段</translation>
</message>
<message>
  <source>If not set, the zones are numbered.</source>
  <translation>未设置时，分区按序编号。</translation>
</message>
<message>
  <source>Populations</source>
  <translation>人口</translation>
</message>
<message>
  <source>The population of the whole area: one number for each year, or pairs of a census year and a number, such as 2001:330000,2011:410000.</source>
  <translation>全区域的人口：每年一个数，或普查年份与人口数成对给出，如 2001:330000,2011:410000。</translation>
</message>
<message>
  <source>Population fields of the zones</source>
  <translation>分区的人口字段</translation>
</message>
<message>
  <source>One for each year, in the same order. Zones that cover the area give its population too.</source>
  <translation>每年一个，顺序与年份相同。若分区覆盖全区域，也可得出全区域的人口。</translation>
</message>
<message>
  <source>Years of the populations</source>
  <translation>人口数据的年份</translation>
</message>
<message>
  <source>One for each field or grid, if they are not the maps' years. A constant growth rate is assumed between them.</source>
  <translation>与分类图的年份不同时，每个字段或格网给出一个年份。假定各年份之间增长率不变。</translation>
</message>
<message>
  <source>Population grids</source>
  <translation>人口格网</translation>
</message>
<message>
  <source>People per cell, such as GHS-POP or WorldPop, in any CRS.</source>
  <translation>每个像元的人数，如 GHS-POP 或 WorldPop，坐标系不限。</translation>
</message>
<message>
  <source>Land cover of the first year</source>
  <translation>首年的土地覆盖</translation>
</message>
<message>
  <source>Any raster of classes, to tell what the new land was before.</source>
  <translation>任意分类栅格，用于判断新增用地原来的地类。</translation>
</message>
<message>
  <source>Neighbourhood, metres</source>
  <translation>邻域（米）</translation>
</message>
<message>
  <source>How far around new land to look, to tell infill, extension and leapfrog apart.</source>
  <translation>区分填充式、边缘式和飞地式时，考察新增用地周围多远的范围。</translation>
</message>
<message>
  <source>Built-up stays built-up</source>
  <translation>建设用地不逆转</translation>
</message>
<message>
  <source>Carry built-up land forward to later dates. This fills in built-up land that a later map missed, but also keeps all land that was wrongly mapped as built-up.</source>
  <translation>将建设用地延续到之后各期。这能补上后期分类图漏分的建设用地，但也会保留所有被误分为建设用地的土地。</translation>
</message>
<message>
  <source>0 is never built-up, and 65535 no data.</source>
  <translation>0 为始终不是建设用地，65535 为无数据。</translation>
</message>
<message>
  <source>One row for each zone and date.</source>
  <translation>每个分区每期一行。</translation>
</message>
<message>
  <source>Replaced land</source>
  <translation>被占用土地</translation>
</message>
<message>
  <source>The new land of each zone, by what it was before.</source>
  <translation>各分区的新增用地，按原地类统计。</translation>
</message>
<message>
  <source>Zones with their figures</source>
  <translation>带统计数据的分区</translation>
</message>
<message>
  <source>The zones, shaded by their new land.</source>
  <translation>各分区，按新增用地着色。</translation>
</message>
<message>
  <source>New built-up area, ha</source>
  <translation>新增建设用地面积（公顷）</translation>
</message>
<message>
  <source>Annual rate</source>
  <translation>年增长率</translation>
</message>
<message>
  <source>SDG 11.3.1 with the logarithmic land rate</source>
  <translation>SDG 11.3.1（对数土地消耗率）</translation>
</message>
<message>
  <source>SDG 11.3.1 with the linear land rate</source>
  <translation>SDG 11.3.1（线性土地消耗率）</translation>
</message>
<message>
  <source>Built-up square metres per person, in the last year</source>
  <translation>末年人均建设用地面积（平方米）</translation>
</message>
<message>
  <source>Built-up land of the last year that the figures leave out, ha</source>
  <translation>未计入指标的末年建设用地，公顷</translation>
</message>
<message>
  <source>Land whose class was the same in all the years, which adapts the network.</source>
  <translation>各年份类别均不变的土地，用于调整网络。</translation>
</message>
<message>
  <source>Corrections</source>
  <translation>修正区</translation>
</message>
<message>
  <source>Polygons in which you set the result by hand. Nothing changes outside them.</source>
  <translation>手动设定结果的多边形。多边形之外保持不变。</translation>
</message>
<message>
  <source>Value field of the corrections</source>
  <translation>修正区的值字段</translation>
</message>
<message>
  <source>It holds 0 for open land, 1 for built-up in all years, or the year of building.</source>
  <translation>0 为未建成，1 为所有年份均为建设用地，或填建成年份。</translation>
</message>
<message>
  <source>Built-up</source>
  <translation>建设用地</translation>
</message>
<message>
  <source>An odd window size that removes specks from the map; 0 for none.</source>
  <translation>用于去除图中碎斑的奇数窗口大小；0 为不滤波。</translation>
</message>
<message>
  <source>1 is built-up, 0 other land or water, and 255 no data.</source>
  <translation>1 为建设用地，0 为其他土地或水体，255 为无数据。</translation>
</message>
<message>
  <source>Score</source>
  <translation>得分</translation>
</message>
<message>
  <source>The values that are thresholded to make the map. A higher value is more likely to be built-up.</source>
  <translation>经阈值分割生成分类图的数值。值越高，越可能是建设用地。</translation>
</message>
<message>
  <source>Built-up polygons</source>
  <translation>建设用地多边形</translation>
</message>
<message>
  <source>One for each patch, with its hectares in area_ha.</source>
  <translation>每个斑块一个，其公顷数存于 area_ha。</translation>
</message>
<message>
  <source>Built-up pixels</source>
  <translation>建设用地像元数</translation>
</message>
<message>
  <source>Built-up area, ha</source>
  <translation>建设用地面积（公顷）</translation>
</message>
<message>
  <source>Mapped area, ha</source>
  <translation>制图面积（公顷）</translation>
</message>
<message>
  <source>The folder always has it. Set this for a copy in another place.</source>
  <translation>文件夹中总会有此文件。设置此项可在别处另存一份。</translation>
</message>
<message>
  <source>Built-up area in the last year, ha</source>
  <translation>末年的建设用地面积，公顷</translation>
</message>
<message>
  <source>Half the 95% interval of the estimated new land, ha</source>
  <translation>新增用地估计值的 95% 置信区间半宽，公顷</translation>
</message>
<message>
  <source>Agreement with Impact Observatory's map, F1</source>
  <translation>与 Impact Observatory 地图的一致性，F1</translation>
</message>
<message>
  <source>Urban extent in the last year, ha</source>
  <translation>末年城市范围，公顷</translation>
</message>
<message>
  <source>{name} is a web map or a virtual layer, and a file-based raster is needed; download the image.</source>
  <translation>{name} 是网络地图或虚拟图层，而这里需要基于文件的栅格；请下载影像。</translation>
</message>
<message>
  <source>'{label}' ({key}) is needed; give it a value.</source>
  <translation>“{label}”（{key}）为必填项；请为其赋值。</translation>
</message>
<message>
  <source>{value} cannot be opened or used as '{label}' ({key}); check the path or the value.</source>
  <translation>{value} 无法打开或无法用作“{label}”（{key}）；请检查路径或值。</translation>
</message>
<message>
  <source>Texture</source>
  <translation>纹理</translation>
</message>
<message>
  <source>variogram,co-occurrence</source>
  <translation>变异函数,共生矩阵</translation>
</message>
<message>
  <source>Measures how much the pixels in a moving window differ, which is high in towns and low on fields.</source>
  <translation>度量移动窗口内像元的差异程度，城镇高而农田低。</translation>
</message>
<message>
  <source>The three variogram distances use all bands, and the co-occurrence measures use one band. The minimum over four directions keeps field edges and roads from looking like town. Rock and cloud edges are rough too.</source>
  <translation>三种变异函数距离使用所有波段，共生矩阵测度使用一个波段。取四个方向的最小值可避免田块边界和道路看起来像城镇。岩石和云的边缘纹理也很粗糙。</translation>
</message>
<message>
  <source>One band, with no data where the image has none.</source>
  <translation>单个波段，影像无数据处也为无数据。</translation>
</message>
<message>
  <source>Variogram, spectral angle</source>
  <translation>变异函数（光谱角）</translation>
</message>
<message>
  <source>Variogram, Euclidean distance</source>
  <translation>变异函数（欧氏距离）</translation>
</message>
<message>
  <source>Variogram, Mahalanobis distance</source>
  <translation>变异函数（马氏距离）</translation>
</message>
<message>
  <source>Co-occurrence mean</source>
  <translation>共生矩阵均值</translation>
</message>
<message>
  <source>Co-occurrence variance</source>
  <translation>共生矩阵方差</translation>
</message>
<message>
  <source>Co-occurrence homogeneity</source>
  <translation>共生矩阵同质性</translation>
</message>
<message>
  <source>Co-occurrence contrast</source>
  <translation>共生矩阵对比度</translation>
</message>
<message>
  <source>Co-occurrence dissimilarity</source>
  <translation>共生矩阵相异性</translation>
</message>
<message>
  <source>Co-occurrence entropy</source>
  <translation>共生矩阵熵</translation>
</message>
<message>
  <source>Co-occurrence second moment</source>
  <translation>共生矩阵二阶矩</translation>
</message>
<message>
  <source>Co-occurrence correlation</source>
  <translation>共生矩阵相关性</translation>
</message>
<message>
  <source>Texture measure</source>
  <translation>纹理测度</translation>
</message>
<message>
  <source>The spectral angle did best in the paper.</source>
  <translation>论文中光谱角效果最好。</translation>
</message>
<message>
  <source>Window, pixels</source>
  <translation>窗口（像元）</translation>
</message>
<message>
  <source>An odd size; 7 did best in the paper.</source>
  <translation>须为奇数；论文中 7 效果最好。</translation>
</message>
<message>
  <source>Lag, pixels</source>
  <translation>滞后距（像元）</translation>
</message>
<message>
  <source>The step between the pixels of a pair; less than the window.</source>
  <translation>像元对中两个像元的间距；须小于窗口。</translation>
</message>
<message>
  <source>Combine the four directions by</source>
  <translation>四个方向的合并方式</translation>
</message>
<message>
  <source>The minimum ignores straight edges, and the mean keeps them.</source>
  <translation>最小值会忽略直线边缘，均值则会保留。</translation>
</message>
<message>
  <source>Minimum</source>
  <translation>最小值</translation>
</message>
<message>
  <source>Mean</source>
  <translation>均值</translation>
</message>
<message>
  <source>Band for co-occurrence</source>
  <translation>共生矩阵所用波段</translation>
</message>
<message>
  <source>Its number in the raster, or Landsat's band number in a product. If not set: near infrared.</source>
  <translation>栅格中的波段号，或产品中的 Landsat 波段号。未设置时：近红外。</translation>
</message>
<message>
  <source>Grey levels</source>
  <translation>灰度级</translation>
</message>
<message>
  <source>How many levels the band is reduced to for co-occurrence.</source>
  <translation>计算共生矩阵时波段量化的级数。</translation>
</message>
<message>
  <source>Otsu,DFPS,cut,reclassify</source>
  <translation>Otsu,DFPS,分割,重分类</translation>
</message>
<message>
  <source>Makes a map from any raster in which higher values are more built-up.</source>
  <translation>由任何值越高越可能是建设用地的栅格生成分类图。</translation>
</message>
<message>
  <source>Use it on an index or on a method's score. It does not remove water or bare soil, and Otsu's threshold splits any raster in two, whether or not there is a town.</source>
  <translation>用于指数或某种方法的得分。它不会去除水体或裸土，而且无论有没有城镇，Otsu 阈值都会把栅格分成两类。</translation>
</message>
<message>
  <source>An index or a score; higher is more built-up.</source>
  <translation>指数或得分；越高越可能是建设用地。</translation>
</message>
<message>
  <source>Band</source>
  <translation>波段</translation>
</message>
<message>
  <source>The band that holds the score.</source>
  <translation>得分所在的波段。</translation>
</message>
<message>
  <source>For DFPS and the progressive search.</source>
  <translation>用于 DFPS 和渐进搜索。</translation>
</message>
<message>
  <source>Map growth from images</source>
  <translation>由影像绘制扩张图</translation>
</message>
<message>
  <source>Finds the year in which each pixel was first built-up, from images of two or more years.</source>
  <translation>根据两年或更多年份的影像，求出每个像元首次建成的年份。</translation>
</message>
<message>
  <source>All dates are fitted together, and a change counts only where the reflectance changed too, so the errors and clouds of a single date do not become growth. Several images a year are far better than one.</source>
  <translation>所有日期一同拟合，且只有反射率也发生变化时才计为变化，因此单期的误差和云不会被当作扩张。每年多幅影像远好于一幅。</translation>
</message>
<message>
  <source>Prefer it when you want only growth, as in a model. 'Map a city and its growth' takes your own images too, and adds form, heat and a QGIS project.</source>
  <translation>只需要扩张结果时（例如在模型中）请选用。“绘制城市及其扩张”同样可用自有影像，并增加形态、热环境和 QGIS 工程。</translation>
</message>
<message>
  <source>The report shows the largest new patches before and after, for you to judge.</source>
  <translation>报告显示最大的新增斑块的前后影像，供您判断。</translation>
</message>
<message>
  <source>Years to report</source>
  <translation>要报告的年份</translation>
</message>
<message>
  <source>Such as 2000,2010 or 2015-2020. If not set: each year that has an image.</source>
  <translation>例如 2000,2010 或 2015-2020。未设置时：每个有影像的年份。</translation>
</message>
<message>
  <source>Doubtful land</source>
  <translation>存疑区域</translation>
</message>
<message>
  <source>1 where the result is doubtful, and 0 elsewhere.</source>
  <translation>结果存疑处为 1，其余为 0。</translation>
</message>
<message>
  <source>It gets a built-up map for each year.</source>
  <translation>每年的建设用地地图将写入其中。</translation>
</message>
<message>
  <source>Update a study</source>
  <translation>更新研究</translation>
</message>
<message>
  <source>run again,repeat,corrections,add years</source>
  <translation>重新运行,重复,修正,添加年份</translation>
</message>
<message>
  <source>Makes a city's study again with its own settings, after you have labelled points or drawn corrections.</source>
  <translation>在标注点或绘制修正区之后，按原有设置重新生成一个城市的研究。</translation>
</message>
<message>
  <source>It keeps the outline, the zones, the populations and all earlier corrections. It uses the internet only for images that the folder lacks, such as those of new years. To change any other setting, run 'Map a city and its growth' into the same folder.</source>
  <translation>轮廓、分区、人口和先前的所有修正都会保留。仅在文件夹缺少影像（如新增年份的影像）时才联网。要更改其他设置，请在同一文件夹中运行“绘制城市及其扩张”。</translation>
</message>
<message>
  <source>Folder of a city</source>
  <translation>城市文件夹</translation>
</message>
<message>
  <source>The folder that 'Map a city and its growth' made.</source>
  <translation>由“绘制城市及其扩张”生成的文件夹。</translation>
</message>
<message>
  <source>Other years</source>
  <translation>其他年份</translation>
</message>
<message>
  <source>All the years to report, such as 2000,2010,2024. If not set: as before.</source>
  <translation>要报告的全部年份，如 2000,2010,2024。未设置时：与之前相同。</translation>
</message>
<message>
  <source>maximum likelihood,principal component</source>
  <translation>最大似然,主成分</translation>
</message>
<message>
  <source>Reduces the image to a vegetation, a built-up and a water index, and uses these to identify built-up land.</source>
  <translation>将影像压缩为植被、建设用地和水体三个指数，并据此识别建设用地。</translation>
</message>
<message>
  <source>Choose it for a city with water and green surroundings, with the city's outline as the area. The maximum likelihood variants need samples of every kind of land cover.</source>
  <translation>适用于有水体、周边植被茂盛的城市，并以城市边界为研究区。最大似然变体需要每种土地覆盖类型的样本。</translation>
</message>
<message>
  <source>Without samples it mistakes bare soil for built-up land, and the plain logic misses leafy suburbs.</source>
  <translation>没有样本时会把裸土误分为建设用地，单纯的逻辑运算还会漏掉绿树成荫的郊区。</translation>
</message>
<message>
  <source>Variant</source>
  <translation>变体</translation>
</message>
<message>
  <source>How the three indices are combined.</source>
  <translation>三个指数的组合方式。</translation>
</message>
<message>
  <source>Built-up samples set the SAVI cap. Maximum likelihood needs other classes too.</source>
  <translation>建设用地样本用于确定 SAVI 上限。最大似然法还需要其他类别。</translation>
</message>
<message>
  <source>Built-up where SAVI is below</source>
  <translation>SAVI 低于此值为建设用地</translation>
</message>
<message>
  <source>Computed on values scaled to Landsat TM counts, unless 'As published' is on. If not set: from the samples, else Otsu's threshold.</source>
  <translation>除非开启“遵循原文”，否则基于换算为 Landsat TM DN 值的数值计算。未设置时：由样本确定，没有样本则用 Otsu 阈值。</translation>
</message>
<message>
  <source>SAVI soil factor</source>
  <translation>SAVI 土壤调节因子</translation>
</message>
<message>
  <source>From 0 for dense vegetation to 1 for sparse.</source>
  <translation>从 0（植被茂密）到 1（植被稀疏）。</translation>
</message>
<message>
  <source>Maps land as built-up if it is brighter in shortwave than in near infrared, and not green.</source>
  <translation>短波红外比近红外更亮且不是绿色植被的土地，即分为建设用地。</translation>
</message>
<message>
  <source>Choose it for a simple, well-known rule in a green season. It needs no samples.</source>
  <translation>规则简单、广为人知，适用于植被茂盛的季节。无需样本。</translation>
</message>
<message>
  <source>It mistakes bare soil and dry fields for built-up land. As published it suits raw 8-bit TM counts only, and gives an empty map on reflectance.</source>
  <translation>会把裸土和干燥农田误分为建设用地。原文方法仅适用于原始 8 位 TM DN 值，用于反射率会得到空白的分类图。</translation>
</message>
<message>
  <source>Vegetation where NDVI is above</source>
  <translation>NDVI 高于此值为植被</translation>
</message>
<message>
  <source>Computed on values scaled to Landsat TM counts, unless 'As published' is on. If not set: Otsu's threshold, or 0 with 'As published'.</source>
  <translation>除非开启“遵循原文”，否则基于换算为 Landsat TM DN 值的数值计算。未设置时：Otsu 阈值；开启“遵循原文”时为 0。</translation>
</message>
<message>
  <source>Built-up where NDBI is above</source>
  <translation>NDBI 高于此值为建设用地</translation>
</message>
<message>
  <source>Computed on values scaled to Landsat TM counts, unless 'As published' is on. If not set: 0.</source>
  <translation>除非开启“遵循原文”，否则基于换算为 Landsat TM DN 值的数值计算。未设置时：0。</translation>
</message>
<message>
  <source>Class '{name}' has too few samples, {count} pixels where {needed} are needed; add samples or list it in IGNORE_VALUES.</source>
  <translation>类别“{name}”的样本太少，只有 {count} 个像元，需要 {needed} 个；请添加样本，或将其列入 IGNORE_VALUES。</translation>
</message>
<message>
  <source>Class '{name}' has a singular covariance, as its pixels hardly vary; add varied samples.</source>
  <translation>类别“{name}”的像元几乎没有差异，协方差矩阵奇异；请添加多样的样本。</translation>
</message>
<message>
  <source>Maximum likelihood needs samples of built-up and of other land; give SAMPLES with CLASS_FIELD and BUILTUP_VALUES.</source>
  <translation>最大似然法需要建设用地和其他土地的样本；请提供 SAMPLES，并设置 CLASS_FIELD 和 BUILTUP_VALUES。</translation>
</message>
<message>
  <source>Correlations of the inputs with the components</source>
  <translation>输入与各主成分的相关系数</translation>
</message>
<message>
  <source>Loadings</source>
  <translation>载荷</translation>
</message>
<message>
  <source>Variance, %</source>
  <translation>方差贡献率（%）</translation>
</message>
<message>
  <source>The network's weights, {path}, cannot be read ({reason}); install the plugin again.</source>
  <translation>无法读取网络权重 {path}（{reason}）；请重新安装插件。</translation>
</message>
<message>
  <source>The automatic method needs values in known units; set the units (UNITS), or use the original product.</source>
  <translation>自动方法需要单位已知的数值；请设置单位（UNITS），或使用原始产品。</translation>
</message>
<message>
  <source>The image is raw counts, so typical gains of {sensor} are assumed; a product with its MTL is safer. Use one if you can.</source>
  <translation>影像为原始 DN 值，因此假定采用 {sensor} 的典型增益；使用带 MTL 的产品更可靠。请尽量使用此类产品。</translation>
</message>
<message>
  <source>{share:.0%} of the image is unlike what the network was trained on, so the map may be wrong; check the bands and units in this log, and look for cloud or snow.</source>
  <translation>影像的 {share:.0%} 与网络的训练数据不同，地图可能有误；请检查本日志中的波段和单位，并查看是否有云或雪。</translation>
</message>
<message>
  <source>Pixels of {size:.3g} m are beyond the network's range of {least:g} to {most:g} m, so the map may be wrong; use an image with pixels of 10 to 30 m.</source>
  <translation>{size:.3g} 米的像元超出网络 {least:g} 至 {most:g} 米的范围，地图可能有误；请使用像元为 10 至 30 米的影像。</translation>
</message>
<message>
  <source>{share:.0%} of the image looks like snow, in which most built-up land is missed; if it lies on the town, use a date without snow.</source>
  <translation>影像中 {share:.0%} 看起来是积雪，积雪下的建设用地大多会被漏分；如果积雪覆盖城区，请使用无雪的日期。</translation>
</message>
<message>
  <source>Much of the map is doubtful: {doubtful:.1%} of the land has a probability between 0.3 and 0.7, against {sure:.1%} above that. Check it against the image; samples or more dates help.</source>
  <translation>地图的很大部分存疑：{doubtful:.1%} 的土地概率在 0.3 至 0.7 之间，高于此的为 {sure:.1%}。请对照影像检查；样本或更多日期会有帮助。</translation>
</message>
<message>
  <source>Map built-up land automatically</source>
  <translation>自动提取建设用地</translation>
</message>
<message>
  <source>Automatic</source>
  <translation>自动</translation>
</message>
<message>
  <source>Network: weights {version}.</source>
  <translation>网络：权重 {version}。</translation>
</message>
<message>
  <source>The pixels are {width:.3g} x {height:.3g} m, and the network sees them at {size:g} m.</source>
  <translation>像元为 {width:.3g} x {height:.3g} 米，网络按 {size:g} 米查看。</translation>
</message>
<message>
  <source>The network is adapted to {town:,} built-up and {other:,} other sample pixels, of which it had {agreed:.0%} right before.</source>
  <translation>网络已适应 {town:,} 个建设用地样本像元和 {other:,} 个其他样本像元，此前其正确率为 {agreed:.0%}。</translation>
</message>
<message>
  <source>Check that the classes are not swapped.</source>
  <translation>请检查类别是否颠倒。</translation>
</message>
<message>
  <source>BAEM with DFPS (Bhatti and Tripathi 2014)</source>
  <translation>BAEM 加 DFPS（Bhatti 和 Tripathi 2014）</translation>
</message>
<message>
  <source>Components are of the uncentred bands, with positive loadings, and MNDWI uses {band}.</source>
  <translation>主成分取自未中心化的波段，载荷为正；MNDWI 使用 {band}。</translation>
</message>
<message>
  <source>Water is removed, and left out of the threshold.</source>
  <translation>水体已去除，且不参与阈值计算。</translation>
</message>
<message>
  <source>The threshold is Otsu's over land; built-up polygons as samples allow the paper's DFPS.</source>
  <translation>阈值为陆地范围的 Otsu 阈值；以建设用地多边形为样本即可使用论文中的 DFPS。</translation>
</message>
<message>
  <source>Dense built-up land is above {threshold:.6g}.</source>
  <translation>高于 {threshold:.6g} 为高密度建设用地。</translation>
</message>
<message>
  <source>All built-up land is dense by this threshold; draw dense samples inside less dense built-up land.</source>
  <translation>按此阈值，所有建设用地都是高密度；请在较低密度的建设用地内部绘制高密度样本。</translation>
</message>
<message>
  <source>The only thermal band takes the place of the thermal component.</source>
  <translation>以仅有的一个热红外波段代替两个波段的主成分。</translation>
</message>
<message>
  <source>{share:.1%} of the pixels have no temperature, so the median temperature is used for them. Add a clearer date if you can.</source>
  <translation>{share:.1%} 的像元没有温度，已用温度中值代替。如有可能，请添加更晴朗日期的影像。</translation>
</message>
<message>
  <source>The thermal component is stretched, from its 1st to its 99th percentile over land, onto the span of the SWIR component.</source>
  <translation>热红外主成分按其在陆地上的第 1 至第 99 百分位数拉伸到 SWIR 主成分的范围。</translation>
</message>
<message>
  <source>The image has no usable thermal band, so BAEM runs without its thermal term; use the whole product if you can.</source>
  <translation>影像没有可用的热红外波段，因此 BAEM 不含热红外项；请尽量使用完整产品。</translation>
</message>
<message>
  <source>Otsu</source>
  <translation>Otsu</translation>
</message>
<message>
  <source>Fixed value</source>
  <translation>固定值</translation>
</message>
<message>
  <source>DFPS</source>
  <translation>DFPS</translation>
</message>
<message>
  <source>Progressive search</source>
  <translation>渐进搜索</translation>
</message>
<message>
  <source>A fixed threshold needs its value; set CUT_VALUE.</source>
  <translation>固定阈值需要数值；请设置 CUT_VALUE。</translation>
</message>
<message>
  <source>CUT_VALUE is ignored, as the threshold (CUT) is not set to a fixed value. Leave it out.</source>
  <translation>阈值（CUT）未设为固定值，因此忽略 CUT_VALUE。请去掉该项。</translation>
</message>
<message>
  <source>DFPS needs built-up polygons larger than a pixel; give them as SAMPLES, or choose Otsu's threshold.</source>
  <translation>DFPS 需要大于一个像元的建设用地多边形；请通过 SAMPLES 提供，或选择 Otsu 阈值。</translation>
</message>
<message>
  <source>DFPS found no land inside the polygons or around them; draw built-up islands within the image.</source>
  <translation>DFPS 在多边形内部或周围未找到陆地；请在影像范围内勾绘孤立的建设用地斑块。</translation>
</message>
<message>
  <source>DFPS takes 20 paces a round in a frame of {ring} pixels, and ends when a round's success rates differ by at most 0.1 points, or a narrower search could change nothing.</source>
  <translation>DFPS 在 {ring} 像元宽的外框内每轮取 20 步，当一轮的成功率相差不超过 0.1 个百分点，或再缩小搜索也不会改变结果时结束。</translation>
</message>
<message>
  <source>Round</source>
  <translation>轮次</translation>
</message>
<message>
  <source>From</source>
  <translation>起始值</translation>
</message>
<message>
  <source>To</source>
  <translation>终止值</translation>
</message>
<message>
  <source>Pace</source>
  <translation>步长</translation>
</message>
<message>
  <source>Best, %</source>
  <translation>最高（%）</translation>
</message>
<message>
  <source>Worst, %</source>
  <translation>最低（%）</translation>
</message>
<message>
  <source>DFPS rounds for dense built-up land</source>
  <translation>高密度建设用地的 DFPS 各轮搜索</translation>
</message>
<message>
  <source>DFPS rounds</source>
  <translation>DFPS 各轮搜索</translation>
</message>
<message>
  <source>DFPS reached a success rate of only {rate:.0f}%, so the polygons hardly differ from their surroundings; outline whole built-up islands.</source>
  <translation>DFPS 的成功率仅为 {rate:.0f}%，说明多边形与周围差别很小；请勾绘完整的孤立建设用地斑块。</translation>
</message>
<message>
  <source>The progressive search reached F1 {f1:.1%} on its own samples.</source>
  <translation>渐进搜索在其自身样本上的 F1 达到 {f1:.1%}。</translation>
</message>
<message>
  <source>The progressive search needs samples of built-up and of other land; give SAMPLES with CLASS_FIELD and BUILTUP_VALUES.</source>
  <translation>渐进搜索需要建设用地和其他土地的样本；请提供 SAMPLES，并设置 CLASS_FIELD 和 BUILTUP_VALUES。</translation>
</message>
<message>
  <source>Threshold a score</source>
  <translation>得分阈值分割</translation>
</message>
<message>
  <source>If that is wrong, check the band, or choose another threshold (CUT).</source>
  <translation>如与实际不符，请检查波段，或选择其他阈值（CUT）。</translation>
</message>
<message>
  <source>This method needs the bands {roles}; add them.</source>
  <translation>此方法需要波段 {roles}；请添加。</translation>
</message>
<message>
  <source>The bands and labels must have one shape, of rows and columns; resample them.</source>
  <translation>各波段和标签的行列形状必须相同；请重采样。</translation>
</message>
<message>
  <source>The bands must be reflectance from 0 to 1, or 8-bit with counts=True; rescale them.</source>
  <translation>波段必须是 0 到 1 的反射率，或在 counts=True 时为 8 位值；请重新缩放。</translation>
</message>
<message>
  <source>Not built-up</source>
  <translation>非建设用地</translation>
</message>
<message>
  <source>Only CovPC2 and CorPC2 make the map of bare land (BARE).</source>
  <translation>只有 CovPC2 和 CorPC2 能生成裸地图（BARE）。</translation>
</message>
<message>
  <source>If that is wrong, turn off 'As published' (AS_PUBLISHED).</source>
  <translation>如与实际不符，请关闭“遵循原文”（AS_PUBLISHED）。</translation>
</message>
<message>
  <source>If that is wrong, check the bands and units in this log, give samples, or use an image of the green season.</source>
  <translation>如与实际不符，请检查本日志中的波段和单位、提供样本，或使用植被茂盛季节的影像。</translation>
</message>
<message>
  <source>These settings need samples; give points or polygons as SAMPLES.</source>
  <translation>这些设置需要样本；请在 SAMPLES 中提供点或多边形。</translation>
</message>
<message>
  <source>There is nothing to map, as every valid pixel is water or snow; check the bands, or use another area.</source>
  <translation>所有有效像元都是水体或积雪，没有可提取的内容；请检查波段，或换一个区域。</translation>
</message>
<message>
  <source>This rule was published for raw 8-bit TM counts and misses most built-up land on reflectance; turn off 'As published' (AS_PUBLISHED) for a usable map.</source>
  <translation>原文的规则针对原始 8 位 TM DN 值，用于反射率会漏掉大部分建设用地；请关闭“遵循原文”（AS_PUBLISHED）以得到可用的分类图。</translation>
</message>
<message>
  <source>Reflectance is converted to TM-equivalent counts, for which the rule was made.</source>
  <translation>反射率已转换为 TM 等效 DN 值，该规则正是为此设计的。</translation>
</message>
<message>
  <source>Texture and one-class SVM (Zhang 2014)</source>
  <translation>纹理与单类 SVM（Zhang 2014）</translation>
</message>
<message>
  <source>The SVM has nu {nu:g} and gamma {gamma:.4g}.</source>
  <translation>SVM 的 nu 为 {nu:g}，gamma 为 {gamma:.4g}。</translation>
</message>
<message>
  <source>The spectral angle is in radians, and is not squared.</source>
  <translation>光谱角以弧度计，且不取平方。</translation>
</message>
<message>
  <source>Trained on {count:,} pixels, with {vectors:,} support vectors.</source>
  <translation>已用 {count:,} 个像元训练，得到 {vectors:,} 个支持向量。</translation>
</message>
<message>
  <source>Layers are scaled by their 2nd and 98th percentiles, and not by their extremes.</source>
  <translation>各特征层按第 2 和第 98 百分位数缩放，而非按极值。</translation>
</message>
<message>
  <source>There are too few built-up samples, {count} pixels where {needed} are needed; add some.</source>
  <translation>建设用地样本太少，只有 {count} 个像元，需要 {needed} 个；请添加样本。</translation>
</message>
<message>
  <source>All built-up samples have the same value; add varied samples.</source>
  <translation>所有建设用地样本的值都相同；请添加多样的样本。</translation>
</message>
<message>
  <source>Only {count} built-up pixels are samples, so much built-up land will be missed; add more.</source>
  <translation>建设用地样本只有 {count} 个像元，会漏掉大量建设用地；请增加样本。</translation>
</message>
<message>
  <source>{most:,} of the {count:,} sample pixels are drawn at random.</source>
  <translation>从 {count:,} 个样本像元中随机抽取了 {most:,} 个。</translation>
</message>
<message>
  <source>Gamma is {gamma:.4g}, from the spread of the samples.</source>
  <translation>Gamma 为 {gamma:.4g}，由样本的离散程度确定。</translation>
</message>
<message>
  <source>Second principal component (CovPC2, CorPC2)</source>
  <translation>第二主成分（CovPC2、CorPC2）</translation>
</message>
<message>
  <source>Bare land is BAI &gt; {cut:.4f}, Otsu's threshold over land.</source>
  <translation>裸地为 BAI &gt; {cut:.4f}，即陆地上的 Otsu 阈值。</translation>
</message>
<message>
  <source>The tasseled cap is that of reflectance x 10,000.</source>
  <translation>缨帽变换基于反射率 x 10000。</translation>
</message>
<message>
  <source>The sign of the component is chosen so that it falls as SAVI rises over land.</source>
  <translation>主成分的符号取为使其在陆地上随 SAVI 升高而降低。</translation>
</message>
<message>
  <source>Water is MNDWI &gt; 0 on TM-equivalent counts, so shadowed city blocks stay land.</source>
  <translation>水体按 TM 等效 DN 值的 MNDWI &gt; 0 判定，使阴影中的街区仍为陆地。</translation>
</message>
<message>
  <source>In this image the built-up contrast lies in PC1 and not in PC2; set COMPONENT to 1, or give a FIT_AREA with water and bare land.</source>
  <translation>本影像中建设用地的反差体现在 PC1 而非 PC2；请将 COMPONENT 设为 1，或提供含水体和裸地的 FIT_AREA。</translation>
</message>
<message>
  <source>PC1 is used, as it holds over twice as much of the contrast with vegetation as PC2.</source>
  <translation>使用 PC1，因为它所含的与植被的反差超过 PC2 的两倍。</translation>
</message>
<message>
  <source>Bare land is BAI &gt; {cut:.4f}, searched against the samples.</source>
  <translation>BAI &gt; {cut:.4f} 为裸地，该值根据样本搜索得到。</translation>
</message>
<message>
  <source>Without bare samples, bare land is BAI &gt; {cut:.4f}, found from the image.</source>
  <translation>没有裸地样本，以 BAI &gt; {cut:.4f} 为裸地，该值由影像确定。</translation>
</message>
<message>
  <source>{index} alone</source>
  <translation>仅用 {index}</translation>
</message>
<message>
  <source>Threshold: {way}.</source>
  <translation>阈值：{way}。</translation>
</message>
<message>
  <source>The bands have a singular covariance, as one is constant or a copy of others; use the spectral angle or the Euclidean distance.</source>
  <translation>某个波段为常数或与其他波段重复，协方差矩阵奇异；请使用光谱角或欧氏距离。</translation>
</message>
<message>
  <source>Logic</source>
  <translation>逻辑运算</translation>
</message>
<message>
  <source>Logic with a SAVI cap</source>
  <translation>带 SAVI 上限的逻辑运算</translation>
</message>
<message>
  <source>Second principal component</source>
  <translation>第二主成分</translation>
</message>
<message>
  <source>Maximum likelihood on the indices</source>
  <translation>基于指数的最大似然法</translation>
</message>
<message>
  <source>Maximum likelihood on the bands</source>
  <translation>基于波段的最大似然法</translation>
</message>
<message>
  <source>Three-index combination (Xu 2007)</source>
  <translation>三指数合成（Xu 2007）</translation>
</message>
<message>
  <source>Otsu's threshold is applied to the component.</source>
  <translation>对主成分应用 Otsu 阈值。</translation>
</message>
<message>
  <source>Without samples, the SAVI cap is {cap:.4f}, Otsu's threshold over land.</source>
  <translation>没有样本，SAVI 上限取 {cap:.4f}，即陆地范围的 Otsu 阈值。</translation>
</message>
<message>
  <source>The SAVI cap is {cap:.4f}, the samples' largest SAVI without outliers.</source>
  <translation>SAVI 上限为 {cap:.4f}，即剔除异常值后样本的最大 SAVI。</translation>
</message>
<message>
  <source>The score is {sign}PC{number}.</source>
  <translation>得分为 {sign}PC{number}。</translation>
</message>
<message>
  <source>The chosen component does not contrast NDBI with both SAVI and MNDWI, so it may not show built-up land; give a FIT_AREA with built-up land, vegetation and water, or use another variant.</source>
  <translation>所选主成分中 NDBI 未同时与 SAVI 和 MNDWI 形成对比，可能无法反映建设用地；请提供包含建设用地、植被和水体的 FIT_AREA，或改用其他变体。</translation>
</message>
<message>
  <source>All classes have the same prior probability.</source>
  <translation>所有类别的先验概率相同。</translation>
</message>
<message>
  <source>The thermal band is left out, as it is mostly missing, or does not vary within a class. Use another date if you need it.</source>
  <translation>已略去热红外波段，因为它大部分缺失，或在某个类别内没有变化。如需使用该波段，请换用其他日期。</translation>
</message>
<message>
  <source>The thermal band is among the bands that are classified.</source>
  <translation>参与分类的波段包括热红外波段。</translation>
</message>
<message>
  <source>NDBI recode (Zha 2003)</source>
  <translation>NDBI 重编码（Zha 2003）</translation>
</message>
<message>
  <source>The NDVI threshold is {cut:.4f}, Otsu's threshold over land, instead of 0.</source>
  <translation>NDVI 阈值为 {cut:.4f}，即陆地上的 Otsu 阈值，而不是 0。</translation>
</message>
<message>
  <source>unknown sensor</source>
  <translation>未知传感器</translation>
</message>
<message>
  <source>Reflectance 0-1</source>
  <translation>反射率 0-1</translation>
</message>
<message>
  <source>Level-1 counts</source>
  <translation>Level-1 DN 值</translation>
</message>
<message>
  <source>As stored</source>
  <translation>按存储值</translation>
</message>
<message>
  <source>These bands are missing: {names}.</source>
  <translation>缺少以下波段：{names}。</translation>
</message>
<message>
  <source>The tasseled cap needs the coefficients of a sensor; give `cap`.</source>
  <translation>缨帽变换需要传感器的系数；请提供 `cap`。</translation>
</message>
<message>
  <source>The sensor is unknown, so the tasseled cap of {sensor} is used; set the sensor (SENSOR) to be sure.</source>
  <translation>传感器未知，因此使用 {sensor} 的缨帽变换；为确保无误，请设置传感器（SENSOR）。</translation>
</message>
<message>
  <source>Tasseled cap: {source}.</source>
  <translation>缨帽变换：{source}。</translation>
</message>
<message>
  <source>This run is several times slower than usual, because neither numpy nor scipy has a fast matrix library (BLAS) here. The result is the same. Install scipy, or on Linux OpenBLAS, to speed it up.</source>
  <translation>本次运行比平时慢数倍，因为此处的 numpy 和 scipy 都没有快速矩阵库（BLAS）。结果不受影响。安装 scipy（Linux 上为 OpenBLAS）可以加快速度。</translation>
</message>
<message>
  <source>There is nothing to map, as every valid pixel has the same value; use an image or area with more than one kind of land cover.</source>
  <translation>所有有效像元的值都相同，没有可提取的内容；请使用含多种土地覆盖类型的影像或区域。</translation>
</message>
<message>
  <source>There is nothing to map, as the image is all no data; use another image or area.</source>
  <translation>影像全部为无数据，没有可提取的内容；请换用其他影像或区域。</translation>
</message>
<message>
  <source>This needs {name}, which is not installed; close QGIS, {how}</source>
  <translation>此功能需要 {name}，但尚未安装；请关闭 QGIS，{how}</translation>
</message>
<message>
  <source>scipy is not installed, so the study gets no form and no polygons of new land. To install it, close QGIS, {how}</source>
  <translation>未安装 scipy，因此研究中没有城市形态和新增用地多边形。如需安装，请关闭 QGIS，{how}</translation>
</message>
<message>
  <source>matplotlib is not installed, so the report gets no pictures. To install it, close QGIS, {how}</source>
  <translation>未安装 matplotlib，因此报告中没有图。如需安装，请关闭 QGIS，{how}</translation>
</message>
<message>
  <source>run: {command}</source>
  <translation>运行：{command}</translation>
</message>
<message>
  <source>open the OSGeo4W Shell from QGIS's Start menu folder, and run: {command}</source>
  <translation>从“开始”菜单的 QGIS 文件夹打开 OSGeo4W Shell，并运行：{command}</translation>
</message>
<message>
  <source>open Terminal, and run: {command}</source>
  <translation>打开“终端”，并运行：{command}</translation>
</message>
<message>
  <source>undefined</source>
  <translation>未定义</translation>
</message>
<message>
  <source>The inputs as they were read</source>
  <translation>输入数据的读取方式</translation>
</message>
<message>
  <source>Input</source>
  <translation>输入</translation>
</message>
<message>
  <source>Read as</source>
  <translation>读取为</translation>
</message>
<message>
  <source>Adapted from the paper: {change}</source>
  <translation>对论文方法的调整：{change}</translation>
</message>
<message>
  <source>Our choice, where the paper is silent: {choice}</source>
  <translation>论文未说明之处，我们的选择：{choice}</translation>
</message>
<message>
  <source>{name} holds '{value}', which is not a number; correct it.</source>
  <translation>{name} 含有“{value}”，不是数字；请更正。</translation>
</message>
<message>
  <source>{value!r} is not a choice here; use one of {names}.</source>
  <translation>{value!r} 不是可选值；请使用以下之一：{names}。</translation>
</message>
<message>
  <source>{name} is {value}, past its limit; use a value from {low:g} to {high:g}.</source>
  <translation>{name} 为 {value}，超出限制；请使用 {low:g} 到 {high:g} 的值。</translation>
</message>
<message>
  <source>{name} is {size}, but a window needs a centre pixel; use an odd size.</source>
  <translation>{name} 为 {size}，但窗口需要中心像元；请使用奇数。</translation>
</message>
<message>
  <source>The reply of {host} is not JSON; check CATALOGUE, and whether your network wants you to log in first.</source>
  <translation>{host} 的回复不是 JSON；请检查 CATALOGUE，以及您的网络是否要求先登录。</translation>
</message>
<message>
  <source>its reply is not JSON</source>
  <translation>其响应不是 JSON</translation>
</message>
<message>
  <source>{host} does not answer ({reason}). The next try is in {wait:.0f} s, and the last in {left}.</source>
  <translation>{host} 没有响应（{reason}）。{wait:.0f} 秒后重试，最后一次尝试在 {left} 后。</translation>
</message>
<message>
  <source>The catalogue links to another server, {link}, and the link is not followed; check CATALOGUE.</source>
  <translation>目录服务链接到另一台服务器 {link}，未访问该链接；请检查 CATALOGUE。</translation>
</message>
<message>
  <source>{host} cannot be reached ({reason}); check the internet connection, the proxy and CATALOGUE, or try later.</source>
  <translation>无法连接 {host}（{reason}）；请检查网络连接、代理和 CATALOGUE，或稍后再试。</translation>
</message>
<message>
  <source>{host} is busy or down ({reason}), which is not your fault. Run this again later, into the same folder: what is finished is kept.</source>
  <translation>{host} 繁忙或已停机（{reason}），这不是您的问题。请稍后使用同一文件夹再次运行：已完成的部分会保留。</translation>
</message>
<message>
  <source>{host} has stopped answering ({reason}); it is busy, or the connection is lost. Run this again later, into the same folder: what is finished is kept.</source>
  <translation>{host} 已停止响应（{reason}）；服务繁忙或连接中断。请稍后在同一文件夹中重新运行：已完成的部分会保留。</translation>
</message>
<message>
  <source>{url} refuses the request (HTTP {status}); set CATALOGUE to the root of an open STAC API.</source>
  <translation>{url} 拒绝了请求（HTTP {status}）；请将 CATALOGUE 设为开放的 STAC API 的根地址。</translation>
</message>
<message>
  <source>it has no {role} band among its assets: {names}</source>
  <translation>其资源中没有 {role} 波段：{names}</translation>
</message>
<message>
  <source>its files are not at an open http(s) URL</source>
  <translation>其文件不在开放的 http(s) URL 上</translation>
</message>
<message>
  <source>EXTENT must be west, south, east and north, and must not be empty.</source>
  <translation>EXTENT 必须为西、南、东、北，且不能为空。</translation>
</message>
<message>
  <source>the extent</source>
  <translation>该范围</translation>
</message>
<message>
  <source>The area spans {width:,.0f} x {height:,.0f} km, past the limit of {limit:,} square km or {side} km a side; zoom in, or select one city.</source>
  <translation>区域跨度为 {width:,.0f} x {height:,.0f} 千米，超过 {limit:,} 平方千米或边长 {side} 千米的上限；请放大地图，或只选择一个城市。</translation>
</message>
<message>
  <source>{name} has no polygon as large as a pixel; give the area's outline.</source>
  <translation>{name} 没有达到一个像元大小的多边形；请给出区域的轮廓。</translation>
</message>
<message>
  <source>{name} cannot be placed on the Earth; assign its right coordinate system.</source>
  <translation>无法确定 {name} 在地球上的位置；请为其指定正确的坐标系。</translation>
</message>
<message>
  <source>the server does not send parts of a file</source>
  <translation>服务器不支持发送文件的一部分</translation>
</message>
<message>
  <source>it failed in an earlier run</source>
  <translation>在之前的运行中已失败</translation>
</message>
<message>
  <source>the server sends other bytes than were asked for</source>
  <translation>服务器发送的字节与请求的不同</translation>
</message>
<message>
  <source>it misses the area</source>
  <translation>不在区域内</translation>
</message>
<message>
  <source>a file is too large</source>
  <translation>文件过大</translation>
</message>
<message>
  <source>a file is damaged</source>
  <translation>文件已损坏</translation>
</message>
<message>
  <source>CATALOGUE must be the plain http(s) URL of a STAC API, with no password or query.</source>
  <translation>CATALOGUE 必须是 STAC API 的普通 http(s) URL，不含密码或查询参数。</translation>
</message>
<message>
  <source>The catalogue does not answer, so the stored searches are used.</source>
  <translation>目录服务无响应，因此使用已保存的检索结果。</translation>
</message>
<message>
  <source>The catalogue does not answer, so the search of {day} is used for {year}; newer scenes are missing. Run this again later.</source>
  <translation>目录没有响应，因此 {year} 年使用 {day} 的搜索结果；缺少更新的景。请稍后重新运行。</translation>
</message>
<message>
  <source>Searching {url}. The bounds of the area are sent to it.</source>
  <translation>正在搜索 {url}。区域的边界范围会发送给它。</translation>
</message>
<message>
  <source>{url} is not a STAC API that can be searched; check CATALOGUE.</source>
  <translation>{url} 不是可搜索的 STAC API；请检查 CATALOGUE。</translation>
</message>
<message>
  <source>The catalogue's reply holds no list of scenes; check CATALOGUE, or try later.</source>
  <translation>目录服务的回复中没有影像列表；请检查 CATALOGUE，或稍后再试。</translation>
</message>
<message>
  <source>The catalogue's pages go round in a circle, so some scenes may be missing. Run this again later.</source>
  <translation>目录服务的分页出现循环，可能缺少一些景。请稍后重新运行。</translation>
</message>
<message>
  <source>The catalogue sends more than {pages} pages or {items:,} scenes for one year; use a smaller area.</source>
  <translation>目录服务对一个年份返回了超过 {pages} 页或 {items:,} 景；请使用较小的区域。</translation>
</message>
<message>
  <source>a file is not a georeferenced GeoTIFF</source>
  <translation>文件不是带地理参考的 GeoTIFF</translation>
</message>
<message>
  <source>The catalogue gave no usable token for its files; try later.</source>
  <translation>目录服务未提供可用的文件令牌；请稍后再试。</translation>
</message>
<message>
  <source>The catalogue's token service is not working (HTTP 404), which is not your fault. Run this again later, into the same folder: what is finished is kept.</source>
  <translation>目录的令牌服务出现故障（HTTP 404），这不是您的问题。请稍后在同一文件夹中重新运行：已完成的部分会保留。</translation>
</message>
<message>
  <source>the catalogue gives no token</source>
  <translation>目录未提供令牌</translation>
</message>
<message>
  <source>no answer in time</source>
  <translation>响应超时</translation>
</message>
<message>
  <source>the connection was cut</source>
  <translation>连接被中断</translation>
</message>
<message>
  <source>The catalogue's reply is past the limit of {limit} MB; check CATALOGUE.</source>
  <translation>目录服务的回复超过 {limit} MB 的上限；请检查 CATALOGUE。</translation>
</message>
<message>
  <source>The certificate of {host} is not trusted ({reason}). A proxy or an antivirus program may be inspecting the connection; add its certificate to the system's, or in QGIS under Options &gt; Authentication.</source>
  <translation>{host} 的证书不受信任（{reason}）。可能有代理或杀毒软件在检查连接；请将其证书添加到系统中，或在 QGIS 的“选项 &gt; 认证”中添加。</translation>
</message>
<message>
  <source>The proxy wants a user name and a password, or refuses those it got; set them in the proxy settings.</source>
  <translation>代理需要用户名和密码，或拒绝了所提供的凭据；请在代理设置中填写。</translation>
</message>
<message>
  <source>the proxy gives no connection to {host}: {reason}</source>
  <translation>代理无法连接到 {host}：{reason}</translation>
</message>
<message>
  <source>The images need about {needed:,.0f} MB, and the disk of {folder} has {free:,.0f} MB free; choose another disk, a smaller area or fewer years.</source>
  <translation>影像约需 {needed:,.0f} MB，而 {folder} 所在磁盘仅剩 {free:,.0f} MB；请选择其他磁盘、更小的区域或更少的年份。</translation>
</message>
<message>
  <source>'{name}' leads out of {folder}, so it is not touched.</source>
  <translation>“{name}”指向 {folder} 之外，因此未作改动。</translation>
</message>
<message>
  <source>{path} is damaged; move it to another folder.</source>
  <translation>{path} 已损坏；请将其移到其他文件夹。</translation>
</message>
<message>
  <source>another file is in the way</source>
  <translation>该位置已有其他文件</translation>
</message>
<message>
  <source>{path} cannot be written, as Windows allows no '{part}' in a name; rename it.</source>
  <translation>无法写入 {path}，因为 Windows 不允许名称中含有“{part}”；请重命名。</translation>
</message>
<message>
  <source>{path} is too long for Windows; choose a folder with a shorter path.</source>
  <translation>{path} 对 Windows 来说太长；请选择路径更短的文件夹。</translation>
</message>
<message>
  <source>Another run is using {folder}; wait for it, or choose another folder.</source>
  <translation>另一个运行正在使用 {folder}；请等待其结束，或选择其他文件夹。</translation>
</message>
<message>
  <source>{path} is also an input; write the output to another file.</source>
  <translation>{path} 同时也是输入；请将输出写入其他文件。</translation>
</message>
<message>
  <source>{path} is given for two outputs; give each its own file.</source>
  <translation>{path} 被用于两个输出；请分别指定不同的文件。</translation>
</message>
<message>
  <source>it is a folder</source>
  <translation>这是一个文件夹</translation>
</message>
<message>
  <source>{path} is open in QGIS or another program; remove its layer or close it, or choose another name.</source>
  <translation>{path} 已在 QGIS 或其他程序中打开；请移除其图层或将其关闭，或另选名称。</translation>
</message>
<message>
  <source>No band from blue to SWIR2 is given; choose a file for each band that you have.</source>
  <translation>未提供蓝光至 SWIR2 的任何波段；请为已有的每个波段选择文件。</translation>
</message>
<message>
  <source>One file is given for two bands; choose each band's own file.</source>
  <translation>同一文件被用于两个波段；请为每个波段选择各自的文件。</translation>
</message>
<message>
  <source>{name} has several bands; give one single-band file each, or map it as it is.</source>
  <translation>{name} 有多个波段；请分别提供单波段文件，或直接用它提取。</translation>
</message>
<message>
  <source>Sensor: {sensor}.</source>
  <translation>传感器：{sensor}。</translation>
</message>
<message>
  <source>In its product, {given} is not the {role} band; choose {right}.</source>
  <translation>在其产品中，{given} 不是 {role} 波段；请选择 {right}。</translation>
</message>
<message>
  <source>{name} holds several images ({labels}), and only {label} is used. Give it to 'Combine images' or 'Map growth from images' to use them all.</source>
  <translation>{name} 含有多幅影像（{labels}），仅使用 {label}。如需全部使用，请将其用于“合成影像”或“由影像绘制扩张图”。</translation>
</message>
<message>
  <source>{name} holds one band at several dates ({labels}), and an image needs several bands of one date; export all the bands from blue to SWIR2.</source>
  <translation>{name} 含有同一波段的多个日期（{labels}），而影像需要同一日期的多个波段；请导出从蓝光到 SWIR2 的所有波段。</translation>
</message>
<message>
  <source>Units: reflectance, from the scale and offset tags.</source>
  <translation>单位：反射率，依据比例和偏移标签。</translation>
</message>
<message>
  <source>The values look like Sentinel-2's with their offset, which the scale tags do not remove; check UNITS.</source>
  <translation>数值像是带偏移量的 Sentinel-2 数据，而缩放标签未去除该偏移量；请检查 UNITS。</translation>
</message>
<message>
  <source>Units: {units}, from the stack's metadata.</source>
  <translation>单位：{units}，依据多波段影像的元数据。</translation>
</message>
<message>
  <source>Without the MTL the sun's height is unknown, so reflectance is not corrected for it, and is too low. Put the MTL file beside the bands.</source>
  <translation>没有 MTL，太阳高度角未知，因此反射率偏低，为实际值乘以该角的正弦。请将 MTL 文件放在波段文件旁。</translation>
</message>
<message>
  <source>SWIR2 is brighter than SWIR1, so the two may be swapped; check the bands in this log.</source>
  <translation>SWIR2 比 SWIR1 更亮，两者可能被调换；请检查本日志中的波段。</translation>
</message>
<message>
  <source>The scale tags lack the -0.2 offset of Level-2 counts, so the values decide the units. Check the units in this log.</source>
  <translation>比例标签缺少 Level-2 的 -0.2 偏移量，因此根据数值判断单位。请核对本日志中的单位。</translation>
</message>
<message>
  <source>Units: {units}, because {reason}.</source>
  <translation>单位：{units}，因为{reason}。</translation>
</message>
<message>
  <source>The units are taken to be '{units}', because {reason}; set UNITS if that is wrong.</source>
  <translation>单位被认定为“{units}”，因为{reason}；如有误，请设置 UNITS。</translation>
</message>
<message>
  <source>Units: {units}, as set.</source>
  <translation>单位：{units}，依据设置。</translation>
</message>
<message>
  <source>The values look like '{units}', because {reason}; check UNITS.</source>
  <translation>数值看起来像“{units}”，因为{reason}；请检查 UNITS。</translation>
</message>
<message>
  <source>The temperatures are too high for degrees Celsius, so they are read as Fahrenheit. Check the units in this log.</source>
  <translation>温度值对摄氏度而言过高，因此按华氏度读取。请核对本日志中的单位。</translation>
</message>
<message>
  <source>The thermal counts are taken to be Landsat 8's; those of Landsat 9 would come out about 8 K too cold. Use the files with their own names or their MTL.</source>
  <translation>热红外数值按 Landsat 8 处理；若为 Landsat 9，结果将偏低约 8 K。请使用保留原名或带有 MTL 的文件。</translation>
</message>
<message>
  <source>The {role} band is read as {unit}, judged by its values.</source>
  <translation>根据数值判断，{role} 波段按 {unit} 读取。</translation>
</message>
<message>
  <source>The {role} band cannot be calibrated, and is kept as stored.</source>
  <translation>{role} 波段无法定标，保留存储值。</translation>
</message>
<message>
  <source>clouds masked</source>
  <translation>已掩膜云</translation>
</message>
<message>
  <source>clouds not masked</source>
  <translation>未掩膜云</translation>
</message>
<message>
  <source>clouds not masked in {count}</source>
  <translation>其中 {count} 幅未掩膜云</translation>
</message>
<message>
  <source>pixels of {metres:.0f} m</source>
  <translation>像元 {metres:.0f} 米</translation>
</message>
<message>
  <source>{name} lies far from {first}; leave it out, or set the AREA that you want.</source>
  <translation>{name} 距 {first} 很远；请去掉它，或设置所需的 AREA。</translation>
</message>
<message>
  <source>One band number is set for two roles; give each role its own band.</source>
  <translation>同一波段号被指定给两种波段；请分别指定不同的波段号。</translation>
</message>
<message>
  <source>Bands, as set: {listing}.</source>
  <translation>波段（依据设置）：{listing}。</translation>
</message>
<message>
  <source>The bands have no names, and are taken as {listing}; set their numbers if not.</source>
  <translation>波段没有名称，被认定为 {listing}；如有误，请设置波段号。</translation>
</message>
<message>
  <source>Bands, from {basis}: {listing}.</source>
  <translation>波段（依据{basis}）：{listing}。</translation>
</message>
<message>
  <source>{name} is a result of Built-up Mapper; choose the image that it was made from.</source>
  <translation>{name} 是 Built-up Mapper 的结果；请选择生成它所用的影像。</translation>
</message>
<message>
  <source>{name} is one band, and near and shortwave infrared (SWIR) bands are needed; put the product's other bands beside it, or combine them with 'Stack band files'.</source>
  <translation>{name} 只有一个波段，而需要近红外和短波红外（SWIR）波段；请把产品的其他波段放在旁边，或用“合成波段文件”合并。</translation>
</message>
<message>
  <source>None of the {count} bands of {name} is known to be shortwave infrared (SWIR), which an RGB image lacks; use a Landsat or Sentinel-2 image, or set the band numbers.</source>
  <translation>{name} 的 {count} 个波段均无法确认为短波红外（SWIR），RGB 影像没有该波段；请使用 Landsat 或 Sentinel-2 影像，或设置波段号。</translation>
</message>
<message>
  <source>{first} is reflectance already, and {second} is not; scale all of the bands, or none.</source>
  <translation>{first} 已是反射率，而 {second} 不是；请缩放所有波段，或都不缩放。</translation>
</message>
<message>
  <source>According to {basis} the bands are '{units}', but their values do not fit, so another program has rescaled them. The units are detected from the values instead. Check the units in this log.</source>
  <translation>依据{basis}，波段应为“{units}”，但数值不符，说明已被重新缩放。改为根据数值检测单位。请核对本日志中的单位。</translation>
</message>
<message>
  <source>The sensor or units that were set differ from the product's own, so the product's are used. Clear those settings.</source>
  <translation>所设的传感器或单位与产品自身的不同，已采用产品的。请清除这些设置。</translation>
</message>
<message>
  <source>{name} has a zero gain in the MTL, and holds no data; use another scene.</source>
  <translation>{name} 在 MTL 中的增益为零，不含数据；请换用另一景影像。</translation>
</message>
<message>
  <source>Units: {units}, from {basis}.</source>
  <translation>单位：{units}，依据{basis}。</translation>
</message>
<message>
  <source>The band numbers that were set are ignored, as the product's files identify its bands. Clear those settings.</source>
  <translation>产品的文件已表明各波段，因此忽略所设的波段号。请清除这些设置。</translation>
</message>
<message>
  <source>Band {number} is an alpha band; choose the band with the score.</source>
  <translation>波段 {number} 是 Alpha 波段；请选择得分所在的波段。</translation>
</message>
<message>
  <source>The image has no quality band, so clouds are not masked; look for them in the image.</source>
  <translation>影像没有质量波段，因此未掩膜云；请在影像中查看是否有云。</translation>
</message>
<message>
  <source>By its values, {name} is taken for {coding}; check the masked clouds.</source>
  <translation>根据数值，{name} 被当作 {coding}；请检查被掩膜的云。</translation>
</message>
<message>
  <source>Quality: {name}, {coding}, restored from its scaled values.</source>
  <translation>质量：{name}，{coding}，已从缩放后的值还原。</translation>
</message>
<message>
  <source>Quality: {name}, {coding}.</source>
  <translation>质量：{name}，{coding}。</translation>
</message>
<message>
  <source>The values of '{band}' are not known quality codes, perhaps because they were averaged or resampled, so clouds are not masked; look for them in the image.</source>
  <translation>“{band}”的值不是已知的质量编码，可能经过了平均或重采样，因此未进行云掩膜；请检查影像中是否有云。</translation>
</message>
<message>
  <source>The codes of the band '{band}' are not known, so clouds are not masked; if it is QA_PIXEL, pixel_qa, Fmask or SCL, name it so.</source>
  <translation>波段“{band}”的代码未知，因此未掩膜云；若它是 QA_PIXEL、pixel_qa、Fmask 或 SCL，请如此命名。</translation>
</message>
<message>
  <source>Band {number} holds only the values of Fmask, and is taken for a cloud mask; turn off MASK_CLOUDS if it is not one.</source>
  <translation>波段 {number} 只含 Fmask 的值，已视为云掩膜；如果不是，请关闭 MASK_CLOUDS。</translation>
</message>
<message>
  <source>Sharpening needs georeferenced bands; georeference them, or turn off PANSHARPEN.</source>
  <translation>锐化需要经过地理配准的波段；请进行地理配准，或关闭 PANSHARPEN。</translation>
</message>
<message>
  <source>The panchromatic band does not overlap the other bands; use those of one scene.</source>
  <translation>全色波段与其他波段不重叠；请使用同一景的波段。</translation>
</message>
<message>
  <source>The values are read as kelvin x 100; as Landsat's Level-2 counts they would be a hard frost. Check the units in this log.</source>
  <translation>数值按开尔文 x 100 读取；若按 Landsat 二级产品计数值读取则为严寒。请核对本日志中的单位。</translation>
</message>
<message>
  <source>No name says that this is a temperature, so it is taken for one by its values alone. Check the units in this log.</source>
  <translation>没有名称表明这是温度，因此仅凭数值将其视为温度。请核对本日志中的单位。</translation>
</message>
<message>
  <source>{name} holds no temperature in known units; give kelvin or degrees Celsius, or a Landsat image with its thermal band.</source>
  <translation>{name} 不含单位已知的温度；请提供开尔文或摄氏度数据，或含热红外波段的 Landsat 影像。</translation>
</message>
<message>
  <source>black is 0.73, as the -0.2 offset is missing</source>
  <translation>黑色的值为 0.73，因为缺少 -0.2 偏移量</translation>
</message>
<message>
  <source>the values lie between 0 and 1</source>
  <translation>数值介于 0 和 1 之间</translation>
</message>
<message>
  <source>the values fill the whole range of 16 bits</source>
  <translation>数值占满了 16 位的整个范围</translation>
</message>
<message>
  <source>the dark values are too low for 16-bit Landsat counts</source>
  <translation>暗像元值对 16 位 Landsat DN 值而言过低</translation>
</message>
<message>
  <source>the values contradict the names</source>
  <translation>数值与名称矛盾</translation>
</message>
<message>
  <source>they are 16-bit counts, and the names or the sensor show their level</source>
  <translation>数值为 16 位 DN 值，且名称或传感器表明了其级别</translation>
</message>
<message>
  <source>the blue band is too dark for raw counts</source>
  <translation>蓝光波段太暗，不可能是原始 DN 值</translation>
</message>
<message>
  <source>this sensor has no 8-bit products, so the image was stretched</source>
  <translation>该传感器没有 8 位产品，可见影像经过拉伸</translation>
</message>
<message>
  <source>they have 8 bits, though they may also be reflectance x 255</source>
  <translation>数值为 8 位，但也可能是反射率 x 255</translation>
</message>
<message>
  <source>the values lie between 1 and 255</source>
  <translation>数值介于 1 和 255 之间</translation>
</message>
<message>
  <source>the darkest values pile up just above 0.2</source>
  <translation>最暗的值集中在略高于 0.2 处</translation>
</message>
<message>
  <source>nothing is dark enough to show a missing offset of -0.2</source>
  <translation>没有足够暗的地物来判断是否缺少 -0.2 偏移量</translation>
</message>
<message>
  <source>the values are too dark to hold the offset</source>
  <translation>数值太暗，不可能含有偏移量</translation>
</message>
<message>
  <source>the name shows a processing baseline that has no offset</source>
  <translation>名称表明其处理基线没有偏移量</translation>
</message>
<message>
  <source>the name shows a date or a baseline that has the offset</source>
  <translation>名称表明其日期或处理基线带有偏移量</translation>
</message>
<message>
  <source>the darkest values pile up just above the offset</source>
  <translation>最暗的值集中在略高于偏移量处</translation>
</message>
<message>
  <source>nothing in the image is dark enough to show an offset</source>
  <translation>影像中没有足够暗的地物可显示偏移量</translation>
</message>
<message>
  <source>the dark values are below the zero of Level-2 counts</source>
  <translation>暗像元值低于 Level-2 DN 值的零点</translation>
</message>
<message>
  <source>they are 16-bit counts with blue haze</source>
  <translation>数值为 16 位 DN 值，且蓝光波段有霾</translation>
</message>
<message>
  <source>they are 16-bit counts above the zero of Level-2</source>
  <translation>数值为 16 位 DN 值，且高于 Level-2 的零点</translation>
</message>
<message>
  <source>Read as '{units}', the values are not reflectance; set the units (UNITS) to what the image holds.</source>
  <translation>按“{units}”读取时，数值不是反射率；请按影像的实际内容设置单位（UNITS）。</translation>
</message>
<message>
  <source>{path} is past the limit of {limit} GB unpacked; unpack the one product that you need.</source>
  <translation>{path} 解压后超过 {limit} GB 的上限；请只解压所需的产品。</translation>
</message>
<message>
  <source>{path} is empty, damaged or cut short; download it again.</source>
  <translation>{path} 为空、已损坏或不完整；请重新下载。</translation>
</message>
<message>
  <source>{path} is past the limit of {limit:,} files in an archive; unpack the one product that you need.</source>
  <translation>{path} 超出压缩包内 {limit:,} 个文件的上限；请解压出所需的那个产品。</translation>
</message>
<message>
  <source>the names of its files</source>
  <translation>其文件名</translation>
</message>
<message>
  <source>{path} holds no product, no band files with known names and no single raster; choose the image itself, or combine its bands with 'Stack band files'.</source>
  <translation>{path} 中没有产品、名称可识别的波段文件或单个栅格；请直接选择影像，或用“合成波段文件”合并其波段。</translation>
</message>
<message>
  <source>{path} holds {count} products; choose a file of one, such as {name}.</source>
  <translation>{path} 包含 {count} 个产品；请选择其中之一的文件，例如 {name}。</translation>
</message>
<message>
  <source>{path} is not a folder; choose the one that holds the downloads.</source>
  <translation>{path} 不是文件夹；请选择存放数据包的文件夹。</translation>
</message>
<message>
  <source>{path} holds no download and no multi-band raster; choose the folder of images.</source>
  <translation>{path} 中没有下载产品或多波段栅格；请选择存放影像的文件夹。</translation>
</message>
<message>
  <source>The sun is only {angle:.0f} degrees high, so shadows may spoil a map.</source>
  <translation>太阳高度角仅 {angle:.0f} 度，阴影可能影响分类图。</translation>
</message>
<message>
  <source>its MTL</source>
  <translation>其 MTL</translation>
</message>
<message>
  <source>{name} is past the limit of {limit:,} bytes for metadata; choose the product's own metadata file.</source>
  <translation>{name} 超过元数据 {limit:,} 字节的上限；请选择产品自身的元数据文件。</translation>
</message>
<message>
  <source>{name} nests past the limit of {limit} levels; choose the product's own metadata file.</source>
  <translation>{name} 的嵌套超过 {limit} 层的上限；请选择产品自身的元数据文件。</translation>
</message>
<message>
  <source>{name} has no usable {key}; download the product again.</source>
  <translation>{name} 没有可用的 {key}；请重新下载产品。</translation>
</message>
<message>
  <source>{name} is cut short or is not a Landsat MTL file; download the product again.</source>
  <translation>{name} 不完整或不是 Landsat MTL 文件；请重新下载产品。</translation>
</message>
<message>
  <source>There is nothing to map, as {name} is a night scene; use a daytime one.</source>
  <translation>{name} 是夜间影像，没有可提取的内容；请使用白天的影像。</translation>
</message>
<message>
  <source>{name} is a product of the {sensor} sensor, which has no shortwave infrared (SWIR) band; use a TM, ETM+ or OLI product of Landsat 4 to 9.</source>
  <translation>{name} 是 {sensor} 传感器的产品，没有短波红外（SWIR）波段；请使用 Landsat 4 至 9 的 TM、ETM+ 或 OLI 产品。</translation>
</message>
<message>
  <source>{name} is missing from the product; put it with the product's other files.</source>
  <translation>产品缺少 {name}；请将其与产品的其他文件放在一起。</translation>
</message>
<message>
  <source>{name} is missing from the product, so clouds are not masked.</source>
  <translation>产品中缺少 {name}，因此未做云掩膜。</translation>
</message>
<message>
  <source>{mtl} names a file outside its product, {name}; download the product again.</source>
  <translation>{mtl} 指向其产品之外的文件 {name}；请重新下载产品。</translation>
</message>
<message>
  <source>{name} is cut short or is not Sentinel-2 metadata; download the product again.</source>
  <translation>{name} 不完整或不是 Sentinel-2 元数据；请重新下载产品。</translation>
</message>
<message>
  <source>its metadata</source>
  <translation>其元数据</translation>
</message>
<message>
  <source>{path} cannot be read, and may be damaged or cut short ({reason}); download or export it again.</source>
  <translation>{path} 无法读取，可能已损坏或不完整（{reason}）；请重新下载或导出。</translation>
</message>
<message>
  <source>{path} cannot be written ({reason}); check that the folder is writable, the disk has room and no program has the file open.</source>
  <translation>{path} 无法写入（{reason}）；请确认文件夹可写、磁盘空间充足，且没有程序占用该文件。</translation>
</message>
<message>
  <source>{path} has no band {number}; choose a band from 1 to {count}.</source>
  <translation>{path} 没有波段 {number}；请选择 1 到 {count} 的波段。</translation>
</message>
<message>
  <source>{path} does not exist; check the path.</source>
  <translation>{path} 不存在；请检查路径。</translation>
</message>
<message>
  <source>{path} is neither a raster nor a file of a known product; choose an image.</source>
  <translation>{path} 既不是栅格，也不是已知产品的文件；请选择影像。</translation>
</message>
<message>
  <source>{path} holds several rasters or none; choose one of its layers.</source>
  <translation>{path} 含有多个栅格或没有栅格；请选择其中一个图层。</translation>
</message>
<message>
  <source>A coordinate system is not understood ({reason}); assign a known one.</source>
  <translation>无法识别某个坐标系（{reason}）；请指定已知的坐标系。</translation>
</message>
<message>
  <source>The raster is {columns:,} x {rows:,} pixels, past the limit of {pixels:,} pixels or {side:,} a side; clip it into parts.</source>
  <translation>栅格为 {columns:,} x {rows:,} 像元，超出总计 {pixels:,} 个像元或单边 {side:,} 个像元的上限；请分块裁剪。</translation>
</message>
<message>
  <source>{path} is past the limit of {limit:,} bands; export the bands you need.</source>
  <translation>{path} 超出 {limit:,} 个波段的上限；请导出所需的波段。</translation>
</message>
<message>
  <source>{name} is a population density, and is read as people per km². Check that this is right.</source>
  <translation>{name} 是人口密度，按每平方千米人数读取。请确认是否正确。</translation>
</message>
<message>
  <source>The first band of {name} is read as people per cell; check that it is not a population density.</source>
  <translation>{name} 的第一个波段按每个像元的人数读取；请确认它不是人口密度。</translation>
</message>
<message>
  <source>{name} seems to have been resampled to smaller cells. Unless its counts were divided too, each person is counted many times; give the grid with its own cell size.</source>
  <translation>{name} 似乎被重采样到了更小的网格。除非人数也相应做了分摊，否则每个人会被重复计算多次；请提供原始网格大小的数据。</translation>
</message>
<message>
  <source>{first} and {second} have the same year, and overlap; merge them into one grid, or set POPULATION_YEARS.</source>
  <translation>{first} 和 {second} 年份相同且相互重叠；请将其合并为一个网格，或设置 POPULATION_YEARS。</translation>
</message>
<message>
  <source>people per km²</source>
  <translation>每平方千米人数</translation>
</message>
<message>
  <source>people per cell</source>
  <translation>每个网格的人数</translation>
</message>
<message>
  <source>{people:,.0f} people in {year:g}</source>
  <translation>{year:g} 年 {people:,.0f} 人</translation>
</message>
<message>
  <source>{path} holds complex numbers; use an optical image.</source>
  <translation>{path} 含有复数；请使用光学影像。</translation>
</message>
<message>
  <source>band names</source>
  <translation>波段名称</translation>
</message>
<message>
  <source>wavelengths</source>
  <translation>波长</translation>
</message>
<message>
  <source>band names and values</source>
  <translation>波段名称和数值</translation>
</message>
<message>
  <source>their order</source>
  <translation>波段顺序</translation>
</message>
<message>
  <source>The bands fit more than one sensor, so their roles are unknown; set the sensor (SENSOR) or the band numbers.</source>
  <translation>这些波段与多种传感器相符，无法确定各是什么波段；请设置传感器（SENSOR）或波段号。</translation>
</message>
<message>
  <source>The polygons cannot be rasterised ({reason}); repair their geometry.</source>
  <translation>无法绘制多边形（{reason}）；请修复其几何图形。</translation>
</message>
<message>
  <source>Reflectance x 10,000</source>
  <translation>反射率 x 10,000</translation>
</message>
<message>
  <source>Collection 2 Level-2 counts</source>
  <translation>Collection 2 Level-2 DN 值</translation>
</message>
<message>
  <source>Sentinel-2 counts with the 1,000 offset</source>
  <translation>带 1,000 偏移量的 Sentinel-2 DN 值</translation>
</message>
<message>
  <source>Reflectance x 65,535</source>
  <translation>反射率 x 65,535</translation>
</message>
<message>
  <source>Reflectance x 255</source>
  <translation>反射率 x 255</translation>
</message>
<message>
  <source>Level-2 counts scaled without their -0.2 offset</source>
  <translation>已缩放但缺少 -0.2 偏移量的 Level-2 值</translation>
</message>
<message>
  <source>Level-2 counts divided by 10,000</source>
  <translation>除以 10,000 的 Level-2 值</translation>
</message>
<message>
  <source>{name} has no {roles} band, which is needed here; use an image that has it, or set its band number.</source>
  <translation>{name} 没有此处所需的 {roles} 波段；请使用含该波段的影像，或设置其波段号。</translation>
</message>
<message>
  <source>The {role} band is left out: {reason}</source>
  <translation>未使用 {role} 波段：{reason}</translation>
</message>
<message>
  <source>Band {number} is not one of the bands from blue to SWIR2; choose one that is.</source>
  <translation>波段 {number} 不属于蓝光至 SWIR2 的波段；请从中选择一个。</translation>
</message>
<message>
  <source>{path} is on another grid, and cannot be aligned without georeferencing; georeference the rasters.</source>
  <translation>{path} 的网格不同，未经地理配准无法对齐；请对栅格进行地理配准。</translation>
</message>
<message>
  <source>{name} has values between its classes, so it was resampled by averaging, and built-up land has lost its edges. Resample the original by nearest neighbour, or give it as it is.</source>
  <translation>{name} 含有介于类别之间的值，说明它经过了平均式重采样，建设用地的边缘已丢失。请用最近邻法重采样原始数据，或直接提供原始数据。</translation>
</message>
<message>
  <source>classes {codes}</source>
  <translation>类别 {codes}</translation>
</message>
<message>
  <source>{codes} is built-up, on {share:.0%}</source>
  <translation>{codes} 为建设用地，占 {share:.0%}</translation>
</message>
<message>
  <source>{codes} is built-up</source>
  <translation>{codes} 为建设用地</translation>
</message>
<message>
  <source>{codes} is no data</source>
  <translation>{codes} 为无数据</translation>
</message>
<message>
  <source>The class 0 of {name} is read as open land, but looks like fill beyond a border or under cloud. If it is, set the file's no-data value to 0.</source>
  <translation>{name} 的类别 0 按未建设用地读取，但它看起来像边界外或云下的填充值。如果确实如此，请将文件的无数据值设为 0。</translation>
</message>
<message>
  <source>{path} is another layer's style, so the labelling form is not saved; use another name.</source>
  <translation>{path} 是另一图层的样式，因此未保存标注表单；请使用其他名称。</translation>
</message>
<message>
  <source>New: built after {first}, by {last}</source>
  <translation>新增：{first} 年之后至 {last} 年建成</translation>
</message>
<message>
  <source>Built-up in {year:g}</source>
  <translation>{year:g} 年的建设用地</translation>
</message>
<message>
  <source>Not built-up in {year}</source>
  <translation>{year} 年未建成</translation>
</message>
<message>
  <source>Open in {first} and {last}</source>
  <translation>{first} 年和 {last} 年均未建成</translation>
</message>
<message>
  <source>Built-up in {first} and {last}</source>
  <translation>{first} 年和 {last} 年均为建设用地</translation>
</message>
<message>
  <source>Lost: built-up in {first} only</source>
  <translation>消失：仅 {first} 年为建设用地</translation>
</message>
<message>
  <source>Not labelled</source>
  <translation>未标注</translation>
</message>
<message>
  <source>Cannot tell</source>
  <translation>无法判断</translation>
</message>
<message>
  <source>Water</source>
  <translation>水体</translation>
</message>
<message>
  <source>Trees</source>
  <translation>林地</translation>
</message>
<message>
  <source>Grass</source>
  <translation>草地</translation>
</message>
<message>
  <source>Crops</source>
  <translation>耕地</translation>
</message>
<message>
  <source>Shrubs</source>
  <translation>灌丛</translation>
</message>
<message>
  <source>Wetland</source>
  <translation>湿地</translation>
</message>
<message>
  <source>Mangroves</source>
  <translation>红树林</translation>
</message>
<message>
  <source>Moss</source>
  <translation>苔藓</translation>
</message>
<message>
  <source>Rangeland</source>
  <translation>灌草地</translation>
</message>
<message>
  <source>There is no band for {year:g}; set YEARS to some of: {years}.</source>
  <translation>没有 {year:g} 年的波段；请从以下年份中选择 YEARS：{years}。</translation>
</message>
<message>
  <source>The map of {year:g}</source>
  <translation>{year:g} 年的分类图</translation>
</message>
<message>
  <source>{name} has no coordinate system, so it is taken to have the map's. Check that this is right.</source>
  <translation>{name} 没有坐标系，因此视为与地图相同。请确认是否正确。</translation>
</message>
<message>
  <source>{name} holds only the class {value:g}, so all the rest is read as other land; if some of it is truly no data, give other land the value 0 and built-up land 1.</source>
  <translation>{name} 只含类别 {value:g}，因此其余部分读作其他土地；若其中确有无数据区域，请将其他土地设为 0、建设用地设为 1。</translation>
</message>
<message>
  <source>The map has no coordinate system, so its areas are in pixels; assign one to get hectares.</source>
  <translation>分类图没有坐标系，因此面积以像元计；指定坐标系后可得到公顷数。</translation>
</message>
<message>
  <source>{name} has several bands ({bands}), and the first band is used; set {parameter} to choose another.</source>
  <translation>{name} 有多个波段（{bands}），使用的是第一个；如需选择其他波段，请设置 {parameter}。</translation>
</message>
<message>
  <source>{name} marks doubtful or bare land, but is read as a built-up map; check it.</source>
  <translation>{name} 标记的是存疑区域或裸地，却被当作建设用地图读取；请检查。</translation>
</message>
<message>
  <source>{name} holds the value {value:g}, so it is not a map of 1 for built-up and 0 for other land; make one with a method, or with 'Threshold a score'.</source>
  <translation>{name} 含有值 {value:g}，不是以 1 表示建设用地、0 表示其他土地的分类图；请用某种方法或“得分阈值分割”生成。</translation>
</message>
<message>
  <source>Landsat images courtesy of the U.S. Geological Survey.</source>
  <translation>Landsat 影像由美国地质调查局提供。</translation>
</message>
<message>
  <source>Contains modified Copernicus Sentinel data.</source>
  <translation>包含经修改的 Copernicus Sentinel 数据。</translation>
</message>
<message>
  <source>{name} was made by a newer Built-up Mapper; update the plugin.</source>
  <translation>{name} 由更新版本的 Built-up Mapper 生成；请更新插件。</translation>
</message>
<message>
  <source>{path} is in a format that cannot hold this result; use .tif, .img or, for one band, .gpkg.</source>
  <translation>{path} 的格式无法保存此结果；请使用 .tif、.img，单波段也可用 .gpkg。</translation>
</message>
<message>
  <source>{path} cannot be written, as this GDAL has no {driver} driver; choose another format.</source>
  <translation>无法写入 {path}，因为此 GDAL 没有 {driver} 驱动；请选择其他格式。</translation>
</message>
<message>
  <source>{path} holds other layers, which would be lost; write to a new file.</source>
  <translation>{path} 含有其他图层，写入会使其丢失；请写入新文件。</translation>
</message>
<message>
  <source>The no-data tag of {name} is 0, which would hide all that is not built-up, so 0 is read as other land; set the tag to another value if some of it is truly no data.</source>
  <translation>{name} 的无数据标记为 0，这会隐藏所有非建设用地，因此将 0 读作其他土地；若其中确有无数据区域，请将标记设为其他值。</translation>
</message>
<message>
  <source>The no-data tag of {name} is 0, so land with that value is left out. If 0 means open land, remove the tag.</source>
  <translation>{name} 的无数据值为 0，因此该值的土地被排除。如果 0 表示未建设用地，请删除该标记。</translation>
</message>
<message>
  <source>{path} is in a format that cannot hold this result; use .gpkg, .shp, .geojson or .csv.</source>
  <translation>{path} 的格式无法保存此结果；请使用 .gpkg、.shp、.geojson 或 .csv。</translation>
</message>
<message>
  <source>the file is cut short</source>
  <translation>文件不完整</translation>
</message>
<message>
  <source>{path} is in the way, and was not made by this algorithm; move it, or choose another folder.</source>
  <translation>{path} 已存在，且不是本算法生成的；请移走它，或选择其他文件夹。</translation>
</message>
<message>
  <source>In the maps from which {name} was made, some land vanishes and comes back. Here it stays built-up, so the years between the first and the last have more built-up land than their maps. Give the maps themselves to measure those years.</source>
  <translation>在生成 {name} 所用的地图中，部分建设用地消失后又重新出现。在此栅格中它们始终算作建设用地，因此首年与末年之间各年的建设用地多于原地图。如需统计这些年份，请直接提供各年的图。</translation>
</message>
<message>
  <source>years of building: {years}</source>
  <translation>建成年份：{years}</translation>
</message>
<message>
  <source>0 is never built-up</source>
  <translation>0 为从未建成</translation>
</message>
<message>
  <source>with lost land</source>
  <translation>含消失的用地</translation>
</message>
<message>
  <source>{name} holds the value {value:g}, which is not a year; make it no data.</source>
  <translation>{name} 含有值 {value:g}，它不是年份；请将其设为无数据。</translation>
</message>
<message>
  <source>Some land in {name} was lost again, but {losses} is not beside it, so that land counts as built-up; keep the two files together.</source>
  <translation>{name} 中有部分土地后来消失，但 {losses} 不在其旁边，因此这些土地仍计为建设用地；请将两个文件放在一起。</translation>
</message>
<message>
  <source>New by {year:g}</source>
  <translation>至 {year:g} 年新增</translation>
</message>
<message>
  <source>Built before</source>
  <translation>原有建设用地</translation>
</message>
<message>
  <source>New, outside the city</source>
  <translation>城市外新增</translation>
</message>
<message>
  <source>Lost by {year:g}</source>
  <translation>至 {year:g} 年消失</translation>
</message>
<message>
  <source>{count} of {total}</source>
  <translation>{count} / {total}</translation>
</message>
<message>
  <source>Other</source>
  <translation>其他</translation>
</message>
<message>
  <source>Not doubtful</source>
  <translation>无疑</translation>
</message>
<message>
  <source>Doubtful</source>
  <translation>存疑</translation>
</message>
<message>
  <source>Sparse</source>
  <translation>低密度</translation>
</message>
<message>
  <source>Dense</source>
  <translation>高密度</translation>
</message>
<message>
  <source>{name} cannot be brought into the image's coordinate system ({reason}); check both.</source>
  <translation>{name} 无法转换到影像的坐标系（{reason}）；请检查两者的坐标系。</translation>
</message>
<message>
  <source>Set VALUE_FIELD to the field of {name} that holds 0, 1 or a year; it has: {names}.</source>
  <translation>请将 VALUE_FIELD 设为 {name} 中存放 0、1 或年份的字段；现有字段：{names}。</translation>
</message>
<message>
  <source>Corrections that lie off the map, or have no polygon, are skipped: {count}. Check the layer.</source>
  <translation>已跳过位于分类图之外或不含多边形的修正区：{count} 个。请检查该图层。</translation>
</message>
<message>
  <source>A correction in {name} has the value '{value}'; use 0 for open land, 1 for built-up, or the year of building.</source>
  <translation>{name} 中有修正区的值为“{value}”；请用 0 表示未建成，1 表示建设用地，或填建成年份。</translation>
</message>
<message>
  <source>Reference points for a growth map have their own classes; leave BUILTUP_VALUES empty.</source>
  <translation>扩张图的参考点有其自身的类别；请将 BUILTUP_VALUES 留空。</translation>
</message>
<message>
  <source>Nothing in {name} has a class; fill in the class field first.</source>
  <translation>{name} 中的要素都没有类别；请先填写类别字段。</translation>
</message>
<message>
  <source>{name}: features used: {used}; unlabelled or off the map: {skipped}. Label the rest for a narrower interval.</source>
  <translation>{name}：已使用要素 {used} 个；未标注或在图外 {skipped} 个。标注其余样点可缩小区间。</translation>
</message>
<message>
  <source>{used:,} of {count:,} features used</source>
  <translation>使用了 {count:,} 个要素中的 {used:,} 个</translation>
</message>
<message>
  <source>labelled for {years}</source>
  <translation>标注年份 {years}</translation>
</message>
<message>
  <source>weighted by {count} strata</source>
  <translation>按 {count} 个层加权</translation>
</message>
<message>
  <source>A stratum has under two labelled points, so some figures are undefined; label more points.</source>
  <translation>某一层的已标注点不足两个，部分指标无法计算；请标注更多点。</translation>
</message>
<message>
  <source>one year</source>
  <translation>单一年份</translation>
</message>
<message>
  <source>{name} is labelled for {known}, and cannot tell what was built-up in {asked}; draw new points from this map, or set YEAR if the map is of another year.</source>
  <translation>{name} 的标注时间为 {known}，无法判断 {asked} 年的建设用地；请从此分类图重新抽取点，若分类图属于其他年份，请设置 YEAR。</translation>
</message>
<message>
  <source>Points of {name} have a map_class that is not this map's ({count}), so they were drawn from another map, and the estimates may be far off. Assess that map, or draw new points.</source>
  <translation>{name} 中有样点的 map_class 与本图不符（{count}），说明它们抽自另一幅图，估计值可能偏差很大。请评价那幅图，或重新抽取样点。</translation>
</message>
<message>
  <source>{name} has the class '{value}'; use 2 for new, 1 for built before, 0 for not built, or a year.</source>
  <translation>{name} 含有类别“{value}”；请用 2 表示新增，1 表示原有，0 表示未建成，或使用年份。</translation>
</message>
<message>
  <source>{name} has the class '{value}'; use 1 and 0, or set BUILTUP_VALUES.</source>
  <translation>{name} 含有类别“{value}”；请使用 1 和 0，或设置 BUILTUP_VALUES。</translation>
</message>
<message>
  <source>{name} holds points that were added by hand, or drawn from different maps, so they have no common weights; remove those, and add points with 'Draw reference points'.</source>
  <translation>{name} 含有手动添加或抽自不同分类图的点，因而没有统一的权重；请删除这些点，并用“抽取参考点”添加点。</translation>
</message>
<message>
  <source>Features outside the map</source>
  <translation>分类图范围外的要素</translation>
</message>
<message>
  <source>Features without a point or polygon</source>
  <translation>不含点或多边形的要素</translation>
</message>
<message>
  <source>Unlabelled features</source>
  <translation>未标注的要素</translation>
</message>
<message>
  <source>The map is of {year}, and the points were labelled for {labelled}, so land that changed in between counts as error. Use data of the same years if you can.</source>
  <translation>分类图为 {year} 年，而点是按 {labelled} 年标注的，其间发生变化的土地会计为误差。如有可能，请使用相同年份的数据。</translation>
</message>
<message>
  <source>{layer} has no field '{field}'; choose one of: {names}.</source>
  <translation>{layer} 没有字段“{field}”；请选择以下之一：{names}。</translation>
</message>
<message>
  <source>{path} holds several layers or none; save the one you mean on its own.</source>
  <translation>{path} 含有多个图层或没有图层；请将所需图层单独保存。</translation>
</message>
<message>
  <source>In {name}, a dot is read as a separator of thousands.</source>
  <translation>在 {name} 中，点号被视为千位分隔符。</translation>
</message>
<message>
  <source>{name} holds {value}, which is not a whole number of people. If it has a separator of thousands, or is in thousands, write the full number without one.</source>
  <translation>{name} 含有 {value}，这不是整数人数。如果其中有千位分隔符或以千为单位，请写出不带分隔符的完整数字。</translation>
</message>
<message>
  <source>{name} has no usable point or polygon; lines and unreadable coordinates do not count.</source>
  <translation>{name} 没有可用的点或多边形；线和无法读取的坐标不计。</translation>
</message>
<message>
  <source>{name} has no features; add some, or clear its filter.</source>
  <translation>{name} 没有要素；请添加要素，或清除其过滤器。</translation>
</message>
<message>
  <source>the surroundings</source>
  <translation>周边区域</translation>
</message>
<message>
  <source>{name} overlaps only cloud or no data; put the samples on valid pixels.</source>
  <translation>{name} 仅与云或无数据区重叠；请将样本放在有效像元上。</translation>
</message>
<message>
  <source>{name} does not overlap the image; check its coordinate system, or use features on the image.</source>
  <translation>{name} 与影像不重叠；请检查其坐标系，或使用影像范围内的要素。</translation>
</message>
<message>
  <source>Points that {name} has more than once: {count}. Each counts once, or once for each of its different labels; keep one row for each point.</source>
  <translation>{name} 中重复出现的点：{count} 个。每个点只计一次，若标注不同则每种标注各计一次；请每个点只保留一行。</translation>
</message>
<message>
  <source>{name} seems to have been drawn by the strata in its field '{field}', whose areas are unknown, so the estimates may be far off. Add the fields map_class, stratum and stratum_ha, and name the labels 'reference'; or draw new points.</source>
  <translation>{name} 似乎是按其字段“{field}”中的层抽取的，而各层面积未知，因此估计值可能偏差很大。请添加 map_class、stratum 和 stratum_ha 字段，并将标注字段命名为 'reference'；或重新抽取点。</translation>
</message>
<message>
  <source>{name} seems to have lost some of the fields map_class, stratum and stratum_ha, which give the points their weights, so the estimates may be far off. Use the file with all its fields.</source>
  <translation>{name} 似乎丢失了 map_class、stratum 和 stratum_ha 中的某些字段，这些字段决定点的权重，因此估计值可能偏差很大。请使用字段完整的文件。</translation>
</message>
<message>
  <source>another program has changed the points</source>
  <translation>其他程序修改了这些点</translation>
</message>
<message>
  <source>Points are labelled in a GeoPackage; save {name} as one.</source>
  <translation>点须在 GeoPackage 中标注；请将 {name} 保存为该格式。</translation>
</message>
<message>
  <source>{path} has no coordinates among its columns ({names}); name them x and y, or lon and lat.</source>
  <translation>{path} 的各列（{names}）中没有坐标；请将坐标列命名为 x 和 y，或 lon 和 lat。</translation>
</message>
<message>
  <source>{path} cannot be read as a table ({reason}); save it as CSV.</source>
  <translation>{path} 无法作为表格读取（{reason}）；请另存为 CSV。</translation>
</message>
<message>
  <source>{name} is not in UTF-8, and its code page is guessed to be {encoding}; if class names look wrong, save it as CSV UTF-8.</source>
  <translation>{name} 不是 UTF-8 编码，推测其代码页为 {encoding}；若类别名称显示有误，请另存为 CSV UTF-8。</translation>
</message>
<message>
  <source>Features of ignored classes</source>
  <translation>属于被忽略类别的要素</translation>
</message>
<message>
  <source>{name} is past the limit of {limit:,} classes; use a raster of classes.</source>
  <translation>{name} 超出 {limit:,} 个类别的上限；请使用分类栅格。</translation>
</message>
<message>
  <source>{name} has no data where the map is; check that they overlap, and its no-data tag.</source>
  <translation>{name} 在地图范围内没有数据；请检查两者是否重叠，以及其无数据标记。</translation>
</message>
<message>
  <source>Pixels outside the reference, unlabelled or ignored</source>
  <translation>参考数据范围外、未标注或被忽略的像元</translation>
</message>
<message>
  <source>Class values are given without the field that holds them; set CLASS_FIELD.</source>
  <translation>给出了类别值，但未指定其所在字段；请设置 CLASS_FIELD。</translation>
</message>
<message>
  <source>built-up</source>
  <translation>建设用地</translation>
</message>
<message>
  <source>outside the image</source>
  <translation>个在影像范围外</translation>
</message>
<message>
  <source>without a point or polygon</source>
  <translation>个不含点或多边形</translation>
</message>
<message>
  <source>unlabelled</source>
  <translation>个未标注</translation>
</message>
<message>
  <source>ignored</source>
  <translation>个被忽略</translation>
</message>
<message>
  <source>{name}: features that are skipped: {reasons}.</source>
  <translation>{name}：跳过的要素：{reasons}。</translation>
</message>
<message>
  <source>Check the layer.</source>
  <translation>请检查该图层。</translation>
</message>
<message>
  <source>{name}: the class {codes} is taken to mean 'not labelled', and is left out; give it a code of 0 or more if it is a class.</source>
  <translation>{name}：类别 {codes} 被视为“未标注”并被略去；若它是一个类别，请使用不小于 0 的代码。</translation>
</message>
<message>
  <source>CLASS_FIELD is not set, so '{field}' of {name} is used. Check that this is right.</source>
  <translation>未设置 CLASS_FIELD，因此使用 {name} 的“{field}”。请确认是否正确。</translation>
</message>
<message>
  <source>{name} has classes in its field '{field}'; set CLASS_FIELD and BUILTUP_VALUES.</source>
  <translation>{name} 的字段“{field}”中含有类别；请设置 CLASS_FIELD 和 BUILTUP_VALUES。</translation>
</message>
<message>
  <source>Every feature of {name} is taken as built-up, though its field '{field}' has several classes; set CLASS_FIELD and BUILTUP_VALUES if that is wrong.</source>
  <translation>{name} 的所有要素都被视为建设用地，但其字段“{field}”含有多个类别；如不正确，请设置 CLASS_FIELD 和 BUILTUP_VALUES。</translation>
</message>
<message>
  <source>Only the class 1 of {name} is taken as built-up, and it has the classes {found}; set BUILTUP_VALUES if that is wrong.</source>
  <translation>仅将 {name} 的类别 1 视为建设用地，而其类别有 {found}；如不正确，请设置 BUILTUP_VALUES。</translation>
</message>
<message>
  <source>Nothing in {name} has a built-up value ({wanted}); set BUILTUP_VALUES to some of: {found}.</source>
  <translation>{name} 中没有建设用地值（{wanted}）；请从以下值中选取并设置 BUILTUP_VALUES：{found}。</translation>
</message>
<message>
  <source>{name} has no class {wanted}; it has: {found}. Check the spelling.</source>
  <translation>{name} 没有类别 {wanted}；现有类别：{found}。请检查拼写。</translation>
</message>
<message>
  <source>{name}: taken as not built-up: {classes}. Check that this is right.</source>
  <translation>{name}：以下类别视为非建设用地：{classes}。请确认是否正确。</translation>
</message>
<message>
  <source>{name} must have from 1 to {limit:,} towns.</source>
  <translation>{name} 必须包含 1 至 {limit:,} 个城镇。</translation>
</message>
<message>
  <source>{name} has points; set RADIUS to how far around each to map.</source>
  <translation>{name} 包含点；请用 RADIUS 设置每个点周围的制图距离。</translation>
</message>
<message>
  <source>These zones have several rows, which are joined into one, with its people counted once: {zones}. If they are different places, give each its own name.</source>
  <translation>以下分区有多行记录，已合并为一个，人口只计一次：{zones}。如果它们是不同的地方，请分别命名。</translation>
</message>
<message>
  <source>These zones occur more than once, and each row counts with its own people: {zones}. If the rows are parts of one place, dissolve them.</source>
  <translation>以下分区出现了不止一次，每行按各自的人口计算：{zones}。如果这些行是同一地方的不同部分，请将其融合。</translation>
</message>
<message>
  <source>{name} has no polygon, and points or lines cannot be zones; give their outlines.</source>
  <translation>{name} 没有多边形，点或线不能作为分区；请提供分区的轮廓。</translation>
</message>
<message>
  <source>Rows of {name} that have no polygon, such as points and lines, are left out: {count}. Check the layer.</source>
  <translation>{name} 中没有多边形的行（如点和线）已被排除：{count}。请检查该图层。</translation>
</message>
<message>
  <source>Mapped area</source>
  <translation>制图面积</translation>
</message>
<message>
  <source>Outline</source>
  <translation>轮廓</translation>
</message>
<message>
  <source>QGIS cannot open {path}; check the file.</source>
  <translation>QGIS 无法打开 {path}；请检查文件。</translation>
</message>
<message>
  <source>Click around the wrong land, and right-click to finish.</source>
  <translation>沿错误地块的周围点击，右键结束。</translation>
</message>
<message>
  <source>Apply the corrections</source>
  <translation>应用修正</translation>
</message>
<message>
  <source>This land is</source>
  <translation>该地块为</translation>
</message>
<message>
  <source>Study</source>
  <translation>研究</translation>
</message>
<message>
  <source>Lost again</source>
  <translation>后来消失</translation>
</message>
<message>
  <source>New land by zone</source>
  <translation>各分区新增用地</translation>
</message>
<message>
  <source>New built-up land</source>
  <translation>新增建设用地</translation>
</message>
<message>
  <source>The land in {year}</source>
  <translation>{year} 年的地表</translation>
</message>
<message>
  <source>Label reference points</source>
  <translation>标注参考点</translation>
</message>
<message>
  <source>The maps are hidden while you label, so that they cannot influence your labels.</source>
  <translation>标注期间会隐藏分类图，以免影响您的判断。</translation>
</message>
<message>
  <source>All the points are labelled. Press 'Update the study'.</source>
  <translation>所有点均已标注。请点击“更新该研究”。</translation>
</message>
<message>
  <source>All the points are labelled. Press 'Assess accuracy'.</source>
  <translation>所有点均已标注。请点击“精度评价”。</translation>
</message>
<message>
  <source>There are too few labels for an interval; label more points.</source>
  <translation>标注太少，无法给出置信区间；请标注更多点。</translation>
</message>
<message>
  <source>Points that are still needed to reach your target: about {count:,}.</source>
  <translation>达到目标还需约 {count:,} 个样点。</translation>
</message>
<message>
  <source>Your target is reached.</source>
  <translation>已达到目标。</translation>
</message>
<message>
  <source>The earlier points were moved to {folder}.</source>
  <translation>先前的点已移至 {folder}。</translation>
</message>
<message>
  <source>The report is saved as {path}.</source>
  <translation>报告已保存为 {path}。</translation>
</message>
<message>
  <source>A note on this point</source>
  <translation>该点的备注</translation>
</message>
<message>
  <source>Other dates</source>
  <translation>其他日期</translation>
</message>
<message>
  <source>Steps through the clear dates of each year. The keys Up and Down do it too.</source>
  <translation>逐个查看每年的无云日期。也可使用上、下方向键。</translation>
</message>
<message>
  <source>Space</source>
  <translation>空格</translation>
</message>
<message>
  <source>Back</source>
  <translation>上一个</translation>
</message>
<message>
  <source>Next</source>
  <translation>下一个</translation>
</message>
<message>
  <source>Estimate so far</source>
  <translation>当前估计</translation>
</message>
<message>
  <source>Add 100 points</source>
  <translation>增加 100 个点</translation>
</message>
<message>
  <source>Close the points</source>
  <translation>关闭点集</translation>
</message>
<message>
  <source>Update the study</source>
  <translation>更新该研究</translation>
</message>
<message>
  <source>Closes the points, and puts their estimate into the study's report.</source>
  <translation>关闭这些点，并将其估计值写入研究报告。</translation>
</message>
<message>
  <source>Draw a new set of points</source>
  <translation>抽取一组新的点</translation>
</message>
<message>
  <source>The present points and their labels are moved to the folder 'earlier'.</source>
  <translation>现有的点及其标注将移至 'earlier' 文件夹。</translation>
</message>
<message>
  <source>Target:</source>
  <translation>目标：</translation>
</message>
<message>
  <source>The margin of error that you want, as a percentage of the estimated area.</source>
  <translation>期望的误差幅度，以估计面积的百分比表示。</translation>
</message>
<message>
  <source>Point {number}</source>
  <translation>第 {number} 个点</translation>
</message>
<message>
  <source>{count} of {total} labelled</source>
  <translation>已标注 {count} / {total}</translation>
</message>
<message>
  <source>Judge the outlined pixel. Plants are green, towns purple or grey, bare soil pink, and water dark.</source>
  <translation>请判读框出的像元。植被为绿色，城镇为紫色或灰色，裸土为粉色，水体为深色。</translation>
</message>
<message>
  <source>No clear image</source>
  <translation>无晴空影像</translation>
</message>
<message>
  <source>NDVI: plants</source>
  <translation>NDVI：植被</translation>
</message>
<message>
  <source>NDBI: built or bare</source>
  <translation>NDBI：建设用地或裸地</translation>
</message>
<message>
  <source>New since the panel before</source>
  <translation>自上一幅以来新增</translation>
</message>
<message>
  <source>A panel for each year needs a raster of years; choose one, or the layout of one map.</source>
  <translation>每年一幅小图需要年份栅格；请选择年份栅格，或改用单幅地图版式。</translation>
</message>
<message>
  <source>The zones are not a whole layer in a file, so the project cannot keep them; save them first.</source>
  <translation>分区不是文件中的完整图层，工程无法保留；请先保存分区。</translation>
</message>
<message>
  <source>Start labelling</source>
  <translation>开始标注</translation>
</message>
<message>
  <source>Label random points to get the area with a 95% interval. The points are saved beside the map. If they exist already, you continue where you stopped.</source>
  <translation>标注随机点，即可得到面积及其 95% 置信区间。点保存在分类图所在的位置。如果点已存在，则从上次停下的地方继续。</translation>
</message>
<message>
  <source>Or any map, or raster of years</source>
  <translation>或任一分类图、年份栅格</translation>
</message>
<message>
  <source>And the folder of its images</source>
  <translation>及其影像文件夹</translation>
</message>
<message>
  <source>Choose the folder of a city, or a map.</source>
  <translation>请选择城市文件夹或分类图。</translation>
</message>
<message>
  <source>Draw or apply corrections</source>
  <translation>绘制或应用修正</translation>
</message>
<message>
  <source>The study is being updated; wait until that is done.</source>
  <translation>研究正在更新；请等待完成。</translation>
</message>
<message>
  <source>The study is being updated.</source>
  <translation>研究正在更新。</translation>
</message>
<message>
  <source>Open the report</source>
  <translation>打开报告</translation>
</message>
<message>
  <source>Warnings: {count}</source>
  <translation>警告：{count}</translation>
</message>
<message>
  <source>The study is updated.</source>
  <translation>研究已更新。</translation>
</message>
<message>
  <source>YEAR is not used, as a raster of years is assessed by its new land. Give the map of one year.</source>
  <translation>未使用 YEAR，因为年份栅格按其新增用地评估。请提供单一年份的地图。</translation>
</message>
<message>
  <source>The points are for {first} and {last}, and {name} does not record its year. It is taken to be of {year}, which it matches better; set YEAR if that is wrong.</source>
  <translation>这些点对应 {first} 年和 {last} 年，而 {name} 未记录年份。已按更吻合的 {year} 年处理；如有误，请设置 YEAR。</translation>
</message>
<message>
  <source>Reference pixels on no data</source>
  <translation>位于无数据区的参考像元</translation>
</message>
<message>
  <source>A class is missing from the map or from the reference, so some figures are undefined or say little. Use a reference with both classes.</source>
  <translation>分类图或参考数据中缺少某个类别，因此部分指标未定义或意义不大。请使用包含两个类别的参考数据。</translation>
</message>
<message>
  <source>{name} has no data under the reference, so the maps cannot be tested. Use one that covers the whole area.</source>
  <translation>{name} 在参考数据处没有数据，因此无法对两幅图做检验。请使用覆盖整个区域的数据。</translation>
</message>
<message>
  <source>pixels</source>
  <translation>像元</translation>
</message>
<message>
  <source>Skipped</source>
  <translation>已跳过</translation>
</message>
<message>
  <source>Reason</source>
  <translation>原因</translation>
</message>
<message>
  <source>Count</source>
  <translation>数量</translation>
</message>
<message>
  <source>Total</source>
  <translation>合计</translation>
</message>
<message>
  <source>Producer's</source>
  <translation>生产者精度</translation>
</message>
<message>
  <source>User's</source>
  <translation>用户精度</translation>
</message>
<message>
  <source>Accuracy of the built-up land</source>
  <translation>建设用地的精度</translation>
</message>
<message>
  <source>Accuracy of the other land</source>
  <translation>其他土地的精度</translation>
</message>
<message>
  <source>Figure</source>
  <translation>指标</translation>
</message>
<message>
  <source>Of the sample</source>
  <translation>基于样本</translation>
</message>
<message>
  <source>Of the area</source>
  <translation>面积加权</translation>
</message>
<message>
  <source>Error matrix</source>
  <translation>误差矩阵</translation>
</message>
<message>
  <source>Map (rows) and reference (columns)</source>
  <translation>分类图（行）与参考数据（列）</translation>
</message>
<message>
  <source>Reference pixels that both maps cover</source>
  <translation>两幅图均覆盖的参考像元</translation>
</message>
<message>
  <source>Right only in {name}</source>
  <translation>仅在 {name} 中正确</translation>
</message>
<message>
  <source>Chi-squared</source>
  <translation>卡方值</translation>
</message>
<message>
  <source>The better map, at the 5% level</source>
  <translation>较优的分类图（5% 显著性水平）</translation>
</message>
<message>
  <source>neither</source>
  <translation>无显著差异</translation>
</message>
<message>
  <source>McNemar's test</source>
  <translation>McNemar 检验</translation>
</message>
<message>
  <source>Value</source>
  <translation>值</translation>
</message>
<message>
  <source>Accuracy of a built-up map</source>
  <translation>建设用地图的精度</translation>
</message>
<message>
  <source>against {name}</source>
  <translation>以 {name} 为参考</translation>
</message>
<message>
  <source>Mapped built-up area, {unit}</source>
  <translation>图上建设用地面积（{unit}）</translation>
</message>
<message>
  <source>Overall accuracy, of the area</source>
  <translation>总体精度（面积加权）</translation>
</message>
<message>
  <source>Reference pixels</source>
  <translation>参考像元数</translation>
</message>
<message>
  <source>The estimated area corrects the mapped one for the errors that the reference shows.</source>
  <translation>估计面积是按参考数据反映的误差对图上面积校正后的结果。</translation>
</message>
<message>
  <source>Producer's accuracy is the share of the true class that the map found.</source>
  <translation>生产者精度是真实类别中被分类图识别出的比例。</translation>
</message>
<message>
  <source>User's accuracy is the share of the mapped class that is right.</source>
  <translation>用户精度是图上该类别中分类正确的比例。</translation>
</message>
<message>
  <source>Figures of the area weigh each point by the area that it stands for. Quote those, and not the sample's.</source>
  <translation>面积加权指标按每个点所代表的面积加权。请引用这些指标，而不是基于样本的指标。</translation>
</message>
<message>
  <source>Accuracy</source>
  <translation>精度</translation>
</message>
<message>
  <source>The map was assessed at {count} points of a stratified random sample. Areas and accuracies were estimated with the weights of the strata that the points were drawn from (Stehman 2014), with 95% intervals (Olofsson et al. 2014). A stratum in which no error was found counted, in the interval of an area, as if a tenth of a point were wrong.</source>
  <translation>采用分层随机样本的 {count} 个点评价分类图。面积和精度按各点所属层的权重估计（Stehman 2014），并给出 95% 置信区间（Olofsson et al. 2014）。计算面积的置信区间时，未发现错误的层按有十分之一个点出错处理。</translation>
</message>
<message>
  <source>The map was assessed at {count} reference pixels. Areas and accuracies were estimated with each mapped class weighted by its area, with 95% intervals (Olofsson et al. 2014).</source>
  <translation>采用 {count} 个参考像元评价分类图。面积和精度按图上各类别的面积加权估计，并给出 95% 置信区间（Olofsson et al. 2014）。</translation>
</message>
<message>
  <source>There are two references; give either REFERENCE or REFERENCE_RASTER.</source>
  <translation>提供了两份参考数据；REFERENCE 和 REFERENCE_RASTER 请只提供其一。</translation>
</message>
<message>
  <source>There is no reference; give REFERENCE or REFERENCE_RASTER.</source>
  <translation>没有参考数据；请提供 REFERENCE 或 REFERENCE_RASTER。</translation>
</message>
<message>
  <source>The intervals and tests hold only for a probability sample, such as the points of 'Draw reference points'.</source>
  <translation>置信区间和检验仅对概率样本成立，如“抽取参考点”得到的点。</translation>
</message>
<message>
  <source>Neighbouring pixels within a polygon or a raster are not independent, so the intervals are too narrow.</source>
  <translation>多边形或栅格中的相邻像元并不独立，因此这些结果的可信度被高估。</translation>
</message>
<message>
  <source>{name} holds no years, so it shows no growth to compare with {years}; make a raster of years with 'Measure urban growth', or assess the map of one year.</source>
  <translation>{name} 不含年份，因此没有可与 {years} 比较的扩张；请用“城市扩张分析”生成年份栅格，或评价单一年份的分类图。</translation>
</message>
<message>
  <source>{name} covers {first:g} to {last:g}, so only {start:g} to {end:g} is assessed. Use data of the same years if you can.</source>
  <translation>{name} 覆盖 {first:g} 至 {last:g} 年，因此只评价 {start:g} 至 {end:g} 年。如有可能，请使用相同年份的数据。</translation>
</message>
<message>
  <source>{name} is read from {start:g} to {end:g}, and the map is of {first:g} to {last:g}, so growth in the other years counts as a difference. Use data of the same years if you can.</source>
  <translation>{name} 按 {start:g} 至 {end:g} 年读取，而地图为 {first:g} 至 {last:g} 年，因此其他年份的增长会计为差异。如有可能，请使用相同年份的数据。</translation>
</message>
<message>
  <source>{name} has no land that was never built-up, so the map's false alarms are not seen. If its no data means open land, make that 0.</source>
  <translation>{name} 中没有从未建成的土地，因此看不到地图的误报。若其无数据表示空地，请将其设为 0。</translation>
</message>
<message>
  <source>{name} covers only {share:.0%} of the map, and all figures are of that part. Use one that covers the whole area.</source>
  <translation>{name} 仅覆盖地图的 {share:.0%}，所有数字均只针对该部分。请使用覆盖整个区域的数据。</translation>
</message>
<message>
  <source>{name} has the years {listed}, which cannot show the growth from {first:g} to {last:g}; use a raster of about those years.</source>
  <translation>{name} 的年份为 {listed}，无法显示 {first:g} 至 {last:g} 年的增长；请使用年份相近的栅格。</translation>
</message>
<message>
  <source>The image has no date, so it is taken to be of {year}, the points' last year. Check that this is right.</source>
  <translation>影像没有日期，已按参考点的末年 {year} 年处理。请确认是否正确。</translation>
</message>
<message>
  <source>No scored reference pixel has one of the BARE_VALUES; check them.</source>
  <translation>参与评分的参考像元中没有任何一个属于 BARE_VALUES；请检查。</translation>
</message>
<message>
  <source>{name} has no class field, so all of its features are built-up.</source>
  <translation>{name} 没有类别字段，因此其所有要素均视为建设用地。</translation>
</message>
<message>
  <source>Reference pixels used for training or for a threshold</source>
  <translation>用于训练或确定阈值的参考像元</translation>
</message>
<message>
  <source>The accuracies are of the area: each point is weighted by the stratum that it was drawn from.</source>
  <translation>精度经过面积加权：每个点按其所属的层加权。</translation>
</message>
<message>
  <source>These points do not carry their strata, so the accuracies are of the sample, and not of the area. Draw new points to assess the whole map.</source>
  <translation>这些点不含分层信息，因此精度基于样本，未经面积加权。如需评价整幅图，请重新抽取样点。</translation>
</message>
<message>
  <source>The points are read for {year}.</source>
  <translation>按 {year} 年读取参考点。</translation>
</message>
<message>
  <source>No reference pixel is left to score, so the methods are not ranked; keep the reference apart from the samples.</source>
  <translation>没有剩余的参考像元可供评价，因此不对方法排名；请将参考数据与样本分开。</translation>
</message>
<message>
  <source>Share</source>
  <translation>占比</translation>
</message>
<message>
  <source>Areas</source>
  <translation>面积</translation>
</message>
<message>
  <source>Overall</source>
  <translation>总体精度</translation>
</message>
<message>
  <source>p against the first</source>
  <translation>与第一名比较的 p 值</translation>
</message>
<message>
  <source>Bare land taken for town</source>
  <translation>被当作城镇的裸地</translation>
</message>
<message>
  <source>Methods, ranked by F1</source>
  <translation>各方法（按 F1 排名）</translation>
</message>
<message>
  <source>Comparison of built-up methods</source>
  <translation>建设用地提取方法比较</translation>
</message>
<message>
  <source>Methods</source>
  <translation>方法</translation>
</message>
<message>
  <source>Built-up share, least to most</source>
  <translation>建设用地占比（最低至最高）</translation>
</message>
<message>
  <source>Best F1: {name}</source>
  <translation>F1 最高：{name}</translation>
</message>
<message>
  <source>How many methods call each pixel built-up. They can agree and be wrong, as on bare soil.</source>
  <translation>每个像元被多少种方法判为建设用地。各方法可能一致却都出错，如在裸土上。</translation>
</message>
<message>
  <source>All are scored on the same {count:,} reference pixels. p is from McNemar's test: under 0.05, a method differs from the first in how many pixels it gets right.</source>
  <translation>所有方法均用相同的 {count:,} 个参考像元评价。p 值来自 McNemar 检验：小于 0.05 表示该方法分对的像元数与第一名有显著差异。</translation>
</message>
<message>
  <source>Maps</source>
  <translation>分类图</translation>
</message>
<message>
  <source>The map of each method.</source>
  <translation>各方法的分类图。</translation>
</message>
<message>
  <source>Adapted from the paper</source>
  <translation>对论文方法的调整</translation>
</message>
<message>
  <source>Our choices, where the paper is silent</source>
  <translation>论文未说明之处，我们的选择</translation>
</message>
<message>
  <source>Warnings</source>
  <translation>警告</translation>
</message>
<message>
  <source>Methods that could not run</source>
  <translation>未能运行的方法</translation>
</message>
<message>
  <source>These methods were compared: {titles}.</source>
  <translation>比较了以下方法：{titles}。</translation>
</message>
<message>
  <source>As in their papers, Zha and Xu use the product's raw counts.</source>
  <translation>与原论文一致，Zha 和 Xu 的方法使用产品的原始计数值。</translation>
</message>
<message>
  <source>{method} is sharpened with the panchromatic band, and is compared at the centres of the image's pixels.</source>
  <translation>{method} 已用全色波段锐化，并在影像像元的中心处比较。</translation>
</message>
<message>
  <source>Beside the new land</source>
  <translation>新增用地周边</translation>
</message>
<message>
  <source>Stratum</source>
  <translation>层</translation>
</message>
<message>
  <source>Area, {unit}</source>
  <translation>面积（{unit}）</translation>
</message>
<message>
  <source>Labelled points</source>
  <translation>已标注点</translation>
</message>
<message>
  <source>The strata that the points were drawn from</source>
  <translation>抽取点所用的层</translation>
</message>
<message>
  <source>Error matrix, in shares of the area</source>
  <translation>误差矩阵（面积比例）</translation>
</message>
<message>
  <source>Class</source>
  <translation>类别</translation>
</message>
<message>
  <source>Accuracy by area, with 95% intervals</source>
  <translation>按面积计的精度及 95% 置信区间</translation>
</message>
<message>
  <source>IGNORE_VALUES is not used with a reference of years. Make those values no data in it.</source>
  <translation>参考数据为年份栅格时不使用 IGNORE_VALUES。请在其中将这些值设为无数据。</translation>
</message>
<message>
  <source>Left out, as its age is unknown</source>
  <translation>因建成时间未知而未计入</translation>
</message>
<message>
  <source>A raster of years is assessed by years, or by the classes 2 for new, 1 for built before and 0 for not built; leave BUILTUP_VALUES empty.</source>
  <translation>年份栅格按年份评价，或按类别评价（2 为新增，1 为原有，0 为未建成）；请将 BUILTUP_VALUES 留空。</translation>
</message>
<message>
  <source>The points are for {first} to {last}, so only those years are assessed. Draw new points to assess the whole map.</source>
  <translation>这些点对应 {first} 至 {last} 年，因此只评价这些年份。如需评价整幅图，请重新抽取样点。</translation>
</message>
<message>
  <source>No point outside the mapped new land was new, so the interval leaves out what the map missed; label more points.</source>
  <translation>图上新增用地之外没有任何点是新增的，因此区间未包含地图漏掉的部分；请标注更多的点。</translation>
</message>
<message>
  <source>Accuracy of the new land against the rest</source>
  <translation>新增用地相对于其余土地的精度</translation>
</message>
<message>
  <source>Accuracy of urban growth</source>
  <translation>城市扩张的精度</translation>
</message>
<message>
  <source>Mapped new land, {unit}</source>
  <translation>图上的新增用地，{unit}</translation>
</message>
<message>
  <source>The points were drawn from only {share:.0%} of this map, so the estimates are of that part alone. Draw new points to assess the whole map.</source>
  <translation>这些点仅抽自此分类图的 {share:.0%}，因此估计值只针对该部分。如需评价整幅图，请重新抽取样点。</translation>
</message>
<message>
  <source>The points were drawn from another map, whose strata were not kept; draw a new set.</source>
  <translation>这些点抽自另一幅图，其分层未被保留；请抽取一组新的点。</translation>
</message>
<message>
  <source>The points are for {labelled}, and the map is of {mapped}; draw a new set.</source>
  <translation>这些点对应 {labelled}，而该图对应 {mapped}；请抽取一组新的点。</translation>
</message>
<message>
  <source>The points were drawn from another outline, and stand for only {share:.0%} of this map; draw a new set.</source>
  <translation>这些点抽自另一个轮廓，只能代表该图的 {share:.0%}；请抽取一组新的点。</translation>
</message>
<message>
  <source>{name} had labelled points, which are kept as {path}. To add points to a set, give it as POINTS.</source>
  <translation>{name} 中有已标注的点，已保存为 {path}。要向一组点中添加点，请将其作为 POINTS 提供。</translation>
</message>
<message>
  <source>{name} was not drawn from this map with these settings, so no points can be added to it; give the map that it was drawn from, or draw a new set.</source>
  <translation>{name} 不是以这些设置从此分类图抽取的，无法向其添加点；请提供抽取时所用的分类图，或重新抽取一组点。</translation>
</message>
<message>
  <source>The points are for {years}, and so are those that are added. Draw a new set for other years.</source>
  <translation>这些点对应 {years}，新增的点也是如此。如需其他年份，请重新抽取一组点。</translation>
</message>
<message>
  <source>Points: {builtup:,} on built-up land and {other:,} elsewhere.</source>
  <translation>点数：建设用地上 {builtup:,} 个，其他位置 {other:,} 个。</translation>
</message>
<message>
  <source>Points: {new:,} on new land, {beside:,} beside it, {old:,} on land built before and {other:,} elsewhere.</source>
  <translation>点数：新增用地 {new:,} 个，其邻近土地 {beside:,} 个，原有建设用地 {old:,} 个，其他 {other:,} 个。</translation>
</message>
<message>
  <source>The map has only {count:,} valid pixels, so each has a point. Check that this is the right map.</source>
  <translation>分类图只有 {count:,} 个有效像元，因此每个像元都有一个点。请检查所选地图是否正确。</translation>
</message>
<message>
  <source>One class has too few points to estimate its accuracy ({count}); raise COUNT, or set a minimum.</source>
  <translation>有一个类别的样点太少（{count}），无法估计其精度；请增大 COUNT 或设置最小值。</translation>
</message>
<message>
  <source>Producer's accuracy, of the area</source>
  <translation>生产者精度（面积加权）</translation>
</message>
<message>
  <source>User's accuracy, of the area</source>
  <translation>用户精度（面积加权）</translation>
</message>
<message>
  <source>Overall accuracy, of the sample</source>
  <translation>总体精度（基于样本）</translation>
</message>
<message>
  <source>Producer's accuracy, of the sample</source>
  <translation>生产者精度（基于样本）</translation>
</message>
<message>
  <source>User's accuracy, of the sample</source>
  <translation>用户精度（基于样本）</translation>
</message>
<message>
  <source>F1, of the sample</source>
  <translation>F1（基于样本）</translation>
</message>
<message>
  <source>IoU, of the sample</source>
  <translation>IoU（基于样本）</translation>
</message>
<message>
  <source>Kappa, of the sample</source>
  <translation>Kappa（基于样本）</translation>
</message>
<message>
  <source>Value, with its 95% interval</source>
  <translation>值及其 95% 置信区间</translation>
</message>
<message>
  <source>Output</source>
  <translation>输出</translation>
</message>
<message>
  <source>As mapped</source>
  <translation>图上面积</translation>
</message>
<message>
  <source>Estimated, 95% interval</source>
  <translation>估计值及 95% 置信区间</translation>
</message>
<message>
  <source>The cluster has no workers yet, so the batch waits; start some with 'dask worker'.</source>
  <translation>集群尚无工作节点，批处理正在等待；请用 'dask worker' 启动。</translation>
</message>
<message>
  <source>The cluster could not finish it ({reason}); run the batch again.</source>
  <translation>集群未能完成此项（{reason}）；请重新运行批处理。</translation>
</message>
<message>
  <source>No Dask scheduler answers at {address} ({reason}); start one with 'dask scheduler', or leave SCHEDULER empty.</source>
  <translation>{address} 上没有 Dask 调度器响应（{reason}）；请用 'dask scheduler' 启动，或将 SCHEDULER 留空。</translation>
</message>
<message>
  <source>A worker lacks builtup {version} with GDAL (it reports {found}); install them on every machine.</source>
  <translation>某工作节点缺少 builtup {version} 及 GDAL，其返回 {found}；请在每台机器上安装。</translation>
</message>
<message>
  <source>A worker has {package} {found}, and this machine {own}; if jobs fail, install the same version on every machine.</source>
  <translation>某工作节点的 {package} 版本为 {found}，本机为 {own}；如果任务失败，请在每台机器上安装相同版本。</translation>
</message>
<message>
  <source>A batch writes only maps; run the method on a product for its other outputs.</source>
  <translation>批处理只输出分类图；如需其他输出，请对单个产品运行该方法。</translation>
</message>
<message>
  <source>mapped.</source>
  <translation>已提取。</translation>
</message>
<message>
  <source>finished earlier.</source>
  <translation>此前已完成。</translation>
</message>
<message>
  <source>failed.</source>
  <translation>失败。</translation>
</message>
<message>
  <source>Mapped: {mapped}. Finished earlier: {skipped}. Failed: {failed}. The areas and messages are in {table}.</source>
  <translation>已制图：{mapped}。此前已完成：{skipped}。失败：{failed}。面积和消息见 {table}。</translation>
</message>
<message>
  <source>Failed ({count}): {towns}. {text}</source>
  <translation>失败（{count}）：{towns}。{text}</translation>
</message>
<message>
  <source>All towns have this warning. That of {name} is: {text}</source>
  <translation>所有城镇都有此警告。{name} 的警告为：{text}</translation>
</message>
<message>
  <source>{count} towns ({towns}) have this warning. That of the first is: {text}</source>
  <translation>{count} 个城镇（{towns}）有此警告。第一个城镇的警告为：{text}</translation>
</message>
<message>
  <source>{low} to {high}</source>
  <translation>{low} 至 {high}</translation>
</message>
<message>
  <source>Failed, or no rate</source>
  <translation>失败或无增长率</translation>
</message>
<message>
  <source>{path} holds the study of one city; choose another folder.</source>
  <translation>{path} 中是单个城市的研究；请选择其他文件夹。</translation>
</message>
<message>
  <source>towns: {count}</source>
  <translation>城镇：{count}</translation>
</message>
<message>
  <source>Set YEARS, as all towns are compared in the same years.</source>
  <translation>请设置 YEARS，因为所有城镇按相同年份比较。</translation>
</message>
<message>
  <source>Towns that an earlier run finished: {count}.</source>
  <translation>先前运行已完成的城镇：{count}。</translation>
</message>
<message>
  <source>It has no polygon, and no single point.</source>
  <translation>它既没有多边形，也不是单个点。</translation>
</message>
<message>
  <source>Towns compared</source>
  <translation>城镇比较</translation>
</message>
<message>
  <source>Each town was mapped on its own; its report has the details.</source>
  <translation>每个城镇单独制图；详情见各自的报告。</translation>
</message>
<message>
  <source>The figures are for the mapped area, so another outline gives other figures.</source>
  <translation>各指标针对制图区域，换一个轮廓会得到不同的数值。</translation>
</message>
<message>
  <source>Built-up area, {unit}</source>
  <translation>建设用地面积（{unit}）</translation>
</message>
<message>
  <source>The towns in order of: {figure}.</source>
  <translation>城镇排序依据：{figure}。</translation>
</message>
<message>
  <source>All towns</source>
  <translation>所有城镇</translation>
</message>
<message>
  <source>Click a heading to sort by it, and a name for that town's report.</source>
  <translation>点击表头可排序，点击名称可打开该城镇的报告。</translation>
</message>
<message>
  <source>A town of under {least} ha is too small for a rate.</source>
  <translation>不足 {least} 公顷的城镇太小，不计算增长率。</translation>
</message>
<message>
  <source>Annual rate of the median town</source>
  <translation>各城镇年增长率的中位数</translation>
</message>
<message>
  <source>{name} grew fastest, by {rate} a year.</source>
  <translation>{name} 增长最快，每年 {rate}。</translation>
</message>
<message>
  <source>These are mapped figures, so small differences between towns may be errors of the maps.</source>
  <translation>这些是制图数字，城镇之间的细小差异可能是地图误差。</translation>
</message>
<message>
  <source>Where outlines overlap, the totals count that land twice.</source>
  <translation>轮廓重叠处的土地在总计中被计算两次。</translation>
</message>
<message>
  <source>SDG 11.3.1 ratio</source>
  <translation>SDG 11.3.1 比值</translation>
</message>
<message>
  <source>m² per person</source>
  <translation>人均 m²</translation>
</message>
<message>
  <source>The towns in their last year</source>
  <translation>各城镇最后一年的情况</translation>
</message>
<message>
  <source>Town</source>
  <translation>城镇</translation>
</message>
<message>
  <source>Land and people</source>
  <translation>土地与人口</translation>
</message>
<message>
  <source>In {count} of {total} towns the built-up land grew faster than the population.</source>
  <translation>在 {total} 个城镇中，有 {count} 个的建设用地增长快于人口。</translation>
</message>
<message>
  <source>Population growth per year</source>
  <translation>人口年增长率</translation>
</message>
<message>
  <source>On the line, the density stayed the same. Towns above it spread out, and those below became denser.</source>
  <translation>位于线上表示密度不变。线上方的城镇趋于分散，下方的趋于密集。</translation>
</message>
<message>
  <source>The first {count} towns, each in a square of {km:g} km.</source>
  <translation>前 {count} 个城镇，各位于边长 {km:g} km 的正方形中。</translation>
</message>
<message>
  <source>{name} is left out: {reason}</source>
  <translation>已略去 {name}：{reason}</translation>
</message>
<message>
  <source>{name} has no year within two of the study's, so it has no F1. Use data of the same years if you can.</source>
  <translation>{name} 没有与研究年份相差两年以内的年份，因此没有 F1。如有可能，请使用相同年份的数据。</translation>
</message>
<message>
  <source>The map of {year:g} agrees poorly with that of {name}, with an F1 of {f1:.2f}. Either may be wrong: look at where they differ in the report, and label reference points.</source>
  <translation>{year:g} 年的分类图与 {name} 的地图一致性较差，F1 为 {f1:.2f}。两者都可能有误：请在报告中查看差异所在，并标注参考点。</translation>
</message>
<message>
  <source>{name} covers only {share:.0%} of the study, so its areas are too small. Use one that covers the whole area.</source>
  <translation>{name} 只覆盖研究区的 {share:.0%}，因此其面积偏小。请使用覆盖整个区域的数据。</translation>
</message>
<message>
  <source>Other map</source>
  <translation>其他地图</translation>
</message>
<message>
  <source>Its year</source>
  <translation>其年份</translation>
</message>
<message>
  <source>Its area</source>
  <translation>其面积</translation>
</message>
<message>
  <source>Our year</source>
  <translation>本图年份</translation>
</message>
<message>
  <source>Our area</source>
  <translation>本图面积</translation>
</message>
<message>
  <source>Built-up land in other maps, where both have data, {unit}</source>
  <translation>其他地图中的建设用地（两图均有数据的区域），{unit}</translation>
</message>
<message>
  <source>Agreement with other maps</source>
  <translation>与其他地图的一致性</translation>
</message>
<message>
  <source>Agreement is not accuracy, as both maps have errors. F1 is 1 where two maps show the same built-up land, and 0 where they share none.</source>
  <translation>一致性不等于精度，因为两幅图都有误差。两图的建设用地完全相同时 F1 为 1，毫无重合时为 0。</translation>
</message>
<message>
  <source>Other maps were brought onto our grid, and compared where both have data.</source>
  <translation>其他地图被重采样到本图的格网上，并在两图均有数据的区域进行比较。</translation>
</message>
<message>
  <source>Both</source>
  <translation>两者</translation>
</message>
<message>
  <source>Only this map</source>
  <translation>仅本图</translation>
</message>
<message>
  <source>Only {name}</source>
  <translation>仅 {name}</translation>
</message>
<message>
  <source>Built-up land in this map and in that of {name}.</source>
  <translation>本图与 {name} 地图中的建设用地。</translation>
</message>
<message>
  <source>Impact Observatory's land cover (Karra et al. 2021; CC BY 4.0) has pixels of 10 m. A pixel of ours is built-up in it if more than half is 'built area', which means settlement, as here.</source>
  <translation>Impact Observatory 的土地覆盖（Karra et al. 2021；CC BY 4.0）像元为 10 米。本图的一个像元若有一半以上为 'built area'（与本图一样指聚落），则在其中算作建设用地。</translation>
</message>
<message>
  <source>{name} is not a result of Built-up Mapper; pass a map through 'Measure urban growth' or 'Threshold a score' first.</source>
  <translation>{name} 不是 Built-up Mapper 的结果；请先用“城市扩张分析”或“得分阈值分割”处理分类图。</translation>
</message>
<message>
  <source>{range}; mapped {mapped}</source>
  <translation>{range}；制图值 {mapped}</translation>
</message>
<message>
  <source>Estimates from labelled points, with 95% intervals</source>
  <translation>基于已标注点的估计值及 95% 置信区间</translation>
</message>
<message>
  <source>Urban growth, {first:g} to {last:g}</source>
  <translation>{first:g} 至 {last:g} 年城市扩张</translation>
</message>
<message>
  <source>Built-up land</source>
  <translation>建设用地</translation>
</message>
<message>
  <source>Urban form</source>
  <translation>城市形态</translation>
</message>
<message>
  <source>Image</source>
  <translation>影像</translation>
</message>
<message>
  <source>At least {count} of {total}</source>
  <translation>至少 {count} 种（共 {total} 种）</translation>
</message>
<message>
  <source>{name} has no features, so it corrects nothing. Check the layer.</source>
  <translation>{name} 没有要素，因此不作任何修正。请检查该图层。</translation>
</message>
<message>
  <source>{name} was given before, so it replaces its own round. Polygons of that round that no longer count: {count}. They are kept in the folder 'earlier'. Draw them again if you need them.</source>
  <translation>{name} 之前已提供过，因此替换它自己的那一轮。该轮中不再生效的多边形：{count} 个。它们保存在 'earlier' 文件夹中。如仍需要，请重新绘制。</translation>
</message>
<message>
  <source>Corrections that lie outside the mapped area are kept, but change nothing: {count}. Check the layer.</source>
  <translation>位于制图区域之外的修正区会保留，但不起作用：{count} 个。请检查该图层。</translation>
</message>
<message>
  <source>Corrections of all rounds that are applied: {count}.</source>
  <translation>各轮中已应用的修正区：{count} 个。</translation>
</message>
<message>
  <source>Built-up in all years</source>
  <translation>所有年份均为建设用地</translation>
</message>
<message>
  <source>{name} was not made by 'Draw reference points'.</source>
  <translation>{name} 不是由“抽取参考点”生成的。</translation>
</message>
<message>
  <source>The reference points have no labels yet.</source>
  <translation>参考点尚未标注。</translation>
</message>
<message>
  <source>The report has no estimate from the labelled points. {reason}</source>
  <translation>报告中没有基于已标注点的估计值。{reason}</translation>
</message>
<message>
  <source>From {count} labelled points, the true new land is estimated at {area} ± {margin} ha, with 95% confidence.</source>
  <translation>根据 {count} 个已标注点，实际新增用地估计为 {area} ± {margin} 公顷（95% 置信度）。</translation>
</message>
<message>
  <source>From {count} labelled points, the true built-up land is estimated at {area} ± {margin} ha, with 95% confidence.</source>
  <translation>根据 {count} 个已标注点，真实建设用地估计为 {area} ± {margin} 公顷，置信度 95%。</translation>
</message>
<message>
  <source>From the labelled points, the ratio is estimated at {ratio} ({range}). The figures below are as mapped.</source>
  <translation>根据已标注点，该比值估计为 {ratio}（{range}）。以下数值为制图值。</translation>
</message>
<message>
  <source>Estimated</source>
  <translation>估计值</translation>
</message>
<message>
  <source>95% interval</source>
  <translation>95% 置信区间</translation>
</message>
<message>
  <source>Estimates from labelled points</source>
  <translation>基于已标注点的估计值</translation>
</message>
<message>
  <source>Quote these estimates. The other figures of this report are as mapped, with the map's errors.</source>
  <translation>请引用这些估计值。本报告的其他数值为制图值，包含分类图的误差。</translation>
</message>
<message>
  <source>Mapped and estimated figures</source>
  <translation>制图值与估计值</translation>
</message>
<message>
  <source>The points were labelled by the user of the plugin, whose panel shows each year's images.</source>
  <translation>这些点由插件的使用者标注，插件面板会显示各年份的影像。</translation>
</message>
<message>
  <source>The rates are estimated from the ratio of the two areas. Populations count as exact.</source>
  <translation>增长率由两个面积的比值估计得出。人口视为精确值。</translation>
</message>
<message>
  <source>The intervals hold the error of sampling, and not errors in the labels.</source>
  <translation>置信区间只包含抽样误差，不包含标注错误。</translation>
</message>
<message>
  <source>New land, estimated from the points</source>
  <translation>由样点估计的新增用地</translation>
</message>
<message>
  <source>Main figures</source>
  <translation>主要指标</translation>
</message>
<message>
  <source>{path} holds no result of 'Map a city and its growth'; choose its folder.</source>
  <translation>{path} 中没有“绘制城市及其扩张”的结果；请选择其结果文件夹。</translation>
</message>
<message>
  <source>No image is from {year:g}; set YEARS to some of: {years}.</source>
  <translation>没有 {year:g} 年的影像；请从以下年份中设置 YEARS：{years}。</translation>
</message>
<message>
  <source>{count} of the stored images end at the outline, so small areas and the land along the edge are mapped less well; use a new folder to fetch them with a margin.</source>
  <translation>已存储的影像中有 {count} 幅止于轮廓线，因此小区域和边缘地带的制图效果较差；请使用新文件夹，以便带边距重新获取。</translation>
</message>
<message>
  <source>Only BAEM uses DENSE_SAMPLES, so they have no effect here; leave them out.</source>
  <translation>只有 BAEM 使用 DENSE_SAMPLES，此处不起作用；请去掉该项。</translation>
</message>
<message>
  <source>Give either an AREA or an EXTENT, and not both.</source>
  <translation>请给出 AREA 或 EXTENT，二者只选其一。</translation>
</message>
<message>
  <source>The parts of the outline lie apart, and are mapped as one city. For a study of each, use 'Map and compare many towns'.</source>
  <translation>轮廓的各部分彼此分离，将作为一个城市制图。若要分别研究，请使用“多城镇制图与比较”。</translation>
</message>
<message>
  <source>MONTHS chooses among the scenes of a catalogue; all of your own images are used. Clear MONTHS, and give only the images that you want.</source>
  <translation>MONTHS 只用于筛选目录中的影像；自有影像会全部使用。请清空 MONTHS，并只提供所需的影像。</translation>
</message>
<message>
  <source>The dates, sensor, units, bands and haze can be set only for your own images, and are not used. Clear those settings.</source>
  <translation>日期、传感器、单位、波段和雾霾设置仅适用于自有影像，因此未使用。请清除这些设置。</translation>
</message>
<message>
  <source>zones</source>
  <translation>分区</translation>
</message>
<message>
  <source>populations</source>
  <translation>人口</translation>
</message>
<message>
  <source>land cover</source>
  <translation>土地覆盖</translation>
</message>
<message>
  <source>other maps</source>
  <translation>其他地图</translation>
</message>
<message>
  <source>samples</source>
  <translation>样本</translation>
</message>
<message>
  <source>The last run had inputs that this one is not given, so they are dropped: {names}. Give them again; next time, 'Update a study' keeps them.</source>
  <translation>上次运行有而本次未提供的输入已被舍弃：{names}。请重新提供；下次使用“更新研究”即可保留它们。</translation>
</message>
<message>
  <source>The study's images are no longer in {path}; run 'Map a city and its growth' again.</source>
  <translation>研究的影像已不在 {path} 中；请重新运行“绘制城市及其扩张”。</translation>
</message>
<message>
  <source>This study is from an earlier version, and has no record. Its outline, zones and populations are taken from its results. If it had samples or land cover, run 'Map a city and its growth' with them again.</source>
  <translation>该研究来自较早的版本，没有记录文件。其轮廓、分区和人口取自其结果。如果当时使用了样本或土地覆盖，请带上它们重新运行“绘制城市及其扩张”。</translation>
</message>
<message>
  <source>the outline</source>
  <translation>轮廓</translation>
</message>
<message>
  <source>The shapes of the zones were not kept; run 'Map a city and its growth' with ZONES again.</source>
  <translation>分区的形状未被保留；请设置 ZONES 并重新运行“绘制城市及其扩张”。</translation>
</message>
<message>
  <source>In {year:g}, {area} ha were built-up, which is {share} of the land.</source>
  <translation>{year:g} 年建设用地为 {area} 公顷，占土地的 {share}。</translation>
</message>
<message>
  <source>This figure includes the errors of the map. Label reference points to get a confidence interval.</source>
  <translation>此数值包含分类图的误差。标注参考点即可得到置信区间。</translation>
</message>
<message>
  <source>{name} in OTHER_MAPS has no year; put one in its name.</source>
  <translation>OTHER_MAPS 中的 {name} 没有年份；请在其名称中加入年份。</translation>
</message>
<message>
  <source>{name} in OTHER_MAPS repeats a year; merge its tiles.</source>
  <translation>OTHER_MAPS 中的 {name} 年份重复；请合并其分幅。</translation>
</message>
<message>
  <source>An earlier run was stopped while it replaced the study; that is finished now.</source>
  <translation>先前的一次运行在替换研究时被中止；现已完成替换。</translation>
</message>
<message>
  <source>Results of an earlier run were moved to {folder}: {names}.</source>
  <translation>先前运行的结果已移至 {folder}：{names}。</translation>
</message>
<message>
  <source>These files were changed after the last run, so they were moved to {folder}, and not overwritten: {names}. Look there for your changes.</source>
  <translation>以下文件在上次运行后被修改过，因此已移至 {folder}，未被覆盖：{names}。请在该处查找您的修改。</translation>
</message>
<message>
  <source>To go on with your own project, move it back into the study's folder under another name.</source>
  <translation>要继续使用自己的工程，请换一个名称将其移回研究文件夹。</translation>
</message>
<message>
  <source>You have changed {path}, so it is kept as it is; delete it to get a new one.</source>
  <translation>您修改过 {path}，因此保持原样；删除它即可重新生成。</translation>
</message>
<message>
  <source>it is not a file of up to {size} MB</source>
  <translation>它不是一个不超过 {size} MB 的文件</translation>
</message>
<message>
  <source>it lacks {key}</source>
  <translation>缺少 {key}</translation>
</message>
<message>
  <source>The study's record {path} is damaged ({reason}). Move it to another folder, and run 'Map a city and its growth' again.</source>
  <translation>研究记录 {path} 已损坏（{reason}）。请将其移到其他文件夹，然后重新运行“绘制城市及其扩张”。</translation>
</message>
<message>
  <source>{value} is of the wrong kind</source>
  <translation>{value} 的类型不正确</translation>
</message>
<message>
  <source>The study's input {path} is missing or damaged; put it back, or run 'Map a city and its growth' again.</source>
  <translation>研究的输入 {path} 缺失或已损坏；请将其放回，或重新运行“绘制城市及其扩张”。</translation>
</message>
<message>
  <source>There is no second opinion, as {name}'s map cannot be had ({reason}).</source>
  <translation>没有第二意见，因为无法获取 {name} 的地图（{reason}）。</translation>
</message>
<message>
  <source>There is no second opinion, as the catalogue has no map of {name} for this place.</source>
  <translation>没有第二意见，因为目录中没有该地的 {name} 地图。</translation>
</message>
<message>
  <source>Set YEARS, such as 2000,2010,2020, or give your own images in IMAGES or FOLDER.</source>
  <translation>请设置 YEARS（如 2000,2010,2020），或在 IMAGES 或 FOLDER 中提供自有影像。</translation>
</message>
<message>
  <source>Mapping the built-up land. Images: {count}.</source>
  <translation>正在提取建设用地。影像数：{count}。</translation>
</message>
<message>
  <source>Measuring the form of the city, and its heat.</source>
  <translation>正在计算城市形态和热环境。</translation>
</message>
<message>
  <source>The form of the city</source>
  <translation>城市的形态</translation>
</message>
<message>
  <source>Heat</source>
  <translation>热环境</translation>
</message>
<message>
  <source>The thermal bands could not be fetched. Run 'Map a city and its growth' again to fetch them.</source>
  <translation>未能下载热红外波段。请重新运行“绘制城市及其扩张”以获取。</translation>
</message>
<message>
  <source>The images have no thermal band. Sentinel-2 and some Landsat products have none.</source>
  <translation>影像没有热红外波段。Sentinel-2 和部分 Landsat 产品没有该波段。</translation>
</message>
<message>
  <source>Writing the report.</source>
  <translation>正在生成报告。</translation>
</message>
<message>
  <source>This section is left out: {reason}</source>
  <translation>已略去本节：{reason}</translation>
</message>
<message>
  <source>The study's image {path} is missing; put it back, or run 'Map a city and its growth' with the images where they are now.</source>
  <translation>研究的影像 {path} 缺失；请将其放回，或用影像现在的位置运行“绘制城市及其扩张”。</translation>
</message>
<message>
  <source>Give from 1 to {limit:,} images, in IMAGES or as a FOLDER.</source>
  <translation>请在 IMAGES 中或以 FOLDER 给出 1 到 {limit:,} 幅影像。</translation>
</message>
<message>
  <source>{first} and {count} more images</source>
  <translation>{first} 及另外 {count} 幅影像</translation>
</message>
<message>
  <source>Several images cannot be sharpened together; prepare each one first.</source>
  <translation>不能同时锐化多幅影像；请先逐幅准备。</translation>
</message>
<message>
  <source>The result is on the grid of {name}, whose pixels are nearest to 30 m.</source>
  <translation>结果采用 {name} 的格网，其像元最接近 30 m。</translation>
</message>
<message>
  <source>{name} misses the area, and is skipped.</source>
  <translation>{name} 不在区域内，已跳过。</translation>
</message>
<message>
  <source>{name} is given twice, and counts once.</source>
  <translation>{name} 给出了两次，只计一次。</translation>
</message>
<message>
  <source>The {role} band is left out, as {name} does not have it.</source>
  <translation>已略去 {role} 波段，因为 {name} 没有该波段。</translation>
</message>
<message>
  <source>There is nothing to map, as every pixel is cloud; use another date, or turn off MASK_CLOUDS.</source>
  <translation>所有像元都是云，没有可提取的内容；请换用其他日期，或关闭 MASK_CLOUDS。</translation>
</message>
<message>
  <source>{share:.1%} of {name} lies off the image or on its no-data pixels, and is not in the result; combine neighbouring scenes to cover it.</source>
  <translation>{name} 有 {share:.1%} 位于影像之外或无数据像元上，未包含在结果中；请合成相邻影像以覆盖它。</translation>
</message>
<message>
  <source>Cloud and shadow hide {share:.1%} of the image, which is left out as no data. Add a clearer date if you can.</source>
  <translation>云和阴影遮挡了影像的 {share:.1%}，这部分为无数据，不计入任何面积。如有可能，请添加更晴朗日期的影像。</translation>
</message>
<message>
  <source>{name} is not an option here; the options are {names}.</source>
  <translation>{name} 不是此处的可用选项；可用选项为 {names}。</translation>
</message>
<message>
  <source>There is more than 1 ha of built-up land per person in: {zones}. Check that the populations in {source} are not in thousands, or averaged to larger cells.</source>
  <translation>以下分区的人均建设用地超过 1 公顷：{zones}。请确认 {source} 中的人口不是以千人为单位，也未被平均到更大的网格。</translation>
</message>
<message>
  <source>There are only {area:.2g} m² of built-up land per person, less than in the densest cities. Check {source} for too many people: a resampled grid, a fill value, or the people of a larger area.</source>
  <translation>人均建设用地仅 {area:.2g} 平方米，比最密集的城市还少。请检查 {source} 的人口是否过多：可能是重采样的网格、填充值或更大区域的人口。</translation>
</message>
<message>
  <source>{source} has no built-up land. Unless there was no town yet, check its legend, or the images.</source>
  <translation>{source} 中没有建设用地。除非当时尚无城镇，否则请检查其图例或影像。</translation>
</message>
<message>
  <source>{source} has only {share:.0%} of the built-up land of the map before it. Towns do not vanish, so check its legend and its year.</source>
  <translation>{source} 的建设用地只有前一幅图的 {share:.0%}。城镇不会消失，请检查其图例和年份。</translation>
</message>
<message>
  <source>Few towns grow by more than 10% a year, so the maps may differ in season or quality; check the new land.</source>
  <translation>很少有城镇的年增长超过 10%，各分类图的季节或质量可能不同；请检查新增用地。</translation>
</message>
<message>
  <source>{source} is read as {low:.0f} to {high:.0f} °C, which land seldom has. Check its units, such as Fahrenheit, its no-data value and its clouds.</source>
  <translation>{source} 读取为 {low:.0f} 至 {high:.0f} °C，地表很少出现这样的温度。请检查其单位（如华氏度）、无数据值和云。</translation>
</message>
<message>
  <source>A heat island of {kelvin:.0f} K is very unlikely. Check {source} for cloud and fill values.</source>
  <translation>{kelvin:.0f} K 的热岛强度极不可能。请检查 {source} 中的云和填充值。</translation>
</message>
<message>
  <source>{source} gives {people:,.0f} people per hectare, which is too many people for any city. Check its units and its no-data value.</source>
  <translation>{source} 得出每公顷 {people:,.0f} 人，对任何城市都过多。请检查其单位和无数据值。</translation>
</message>
<message>
  <source>&lt;save the features used of {name} to a file, and give it here&gt;</source>
  <translation>&lt;请将 {name} 中用到的要素保存为文件，并在此处填入&gt;</translation>
</message>
<message>
  <source>The pixels differ greatly in size across the image, so its edges may be mapped wrongly; map it in parts with AREA, or reproject it.</source>
  <translation>影像各处的像元大小差异很大，边缘可能分类有误；请用 AREA 分块提取，或重投影。</translation>
</message>
<message>
  <source>Clouds are not masked, because cloud masking is turned off.</source>
  <translation>云掩膜已关闭，因此未对云进行掩膜。</translation>
</message>
<message>
  <source>a score, in band {number}</source>
  <translation>得分，位于波段 {number}</translation>
</message>
<message>
  <source>The image has no panchromatic band, so it is not sharpened; ETM+ and OLI have one at Level-1. Use such a product, or turn sharpening off.</source>
  <translation>影像没有全色波段，因此未锐化；ETM+ 和 OLI 的 Level-1 产品有该波段。请使用此类产品，或关闭全色锐化。</translation>
</message>
<message>
  <source>The values are neither reflectance nor 8-bit TM counts, so the rules may not fit them; set the units (UNITS), or use the original product.</source>
  <translation>数值既不是反射率，也不是 8 位 TM DN 值，规则可能不适用；请设置单位（UNITS），或使用原始产品。</translation>
</message>
<message>
  <source>The bands are sharpened onto the grid of the panchromatic band.</source>
  <translation>各波段已锐化到全色波段的网格。</translation>
</message>
<message>
  <source>Dark-object subtraction is skipped, as a Level-2 image is corrected for the atmosphere already. Turn it off.</source>
  <translation>Level-2 影像已做过大气校正，因此跳过暗像元法大气校正。请关闭该选项。</translation>
</message>
<message>
  <source>Dark-object subtraction takes off: {listing}.</source>
  <translation>暗像元法大气校正的扣除量：{listing}。</translation>
</message>
<message>
  <source>No built-up sample of {name} overlaps valid pixels; move some onto a part of the image that has data and no cloud.</source>
  <translation>{name} 的建设用地样本均未覆盖有效像元；请将部分样本移到影像中有数据且无云的地方。</translation>
</message>
<message>
  <source>Sample pixels that lie on cloud or no data, and are skipped: {count:,}.</source>
  <translation>位于云或无数据区域而被跳过的样本像元数：{count:,}。</translation>
</message>
<message>
  <source>{year} has too little clear imagery, and borrows {dates}; land built in between may get the wrong year. Allow more months or more cloud, or choose another year.</source>
  <translation>{year} 年的晴空影像太少，借用了 {dates}；其间建成的土地可能被赋予错误的年份。请放宽月份或云量限制，或另选年份。</translation>
</message>
<message>
  <source>The images of {year} show only {share:.0%} of the area. Allow more months or more cloud, or choose another year.</source>
  <translation>{year} 年的影像只显示了区域的 {share:.0%}。请放宽月份或云量限制，或另选年份。</translation>
</message>
<message>
  <source>it is cloudy over the area</source>
  <translation>区域上空多云</translation>
</message>
<message>
  <source>Tier 2, whose position is less exact</source>
  <translation>Tier 2，定位精度较低</translation>
</message>
<message>
  <source>Landsat 7 with gaps</source>
  <translation>有条带缺失的 Landsat 7</translation>
</message>
<message>
  <source>a low sun</source>
  <translation>太阳高度低</translation>
</message>
<message>
  <source>it is among the clearest of its season</source>
  <translation>属于该季节最晴朗的影像</translation>
</message>
<message>
  <source>it is borrowed for {year}</source>
  <translation>借用于 {year} 年</translation>
</message>
<message>
  <source>it is another edition of a scene in this list</source>
  <translation>是本列表中某景的另一版本</translation>
</message>
<message>
  <source>others are as clear, or better spread</source>
  <translation>其他影像同样晴朗，或时间分布更好</translation>
</message>
<message>
  <source>it is from another month</source>
  <translation>来自其他月份</translation>
</message>
<message>
  <source>the scene has more cloud than MAX_CLOUD</source>
  <translation>整景云量超过 MAX_CLOUD</translation>
</message>
<message>
  <source>it was taken at night</source>
  <translation>摄于夜间</translation>
</message>
<message>
  <source>The values do not show whether they hold the 1,000 offset, so the catalogue is followed. Look at the image before you use it.</source>
  <translation>无法从数值判断是否含 1000 的偏移量，因此以目录服务为准。使用前请先查看该影像。</translation>
</message>
<message>
  <source>the catalogue</source>
  <translation>目录服务</translation>
</message>
<message>
  <source>Scenes found for {year}: {count}.</source>
  <translation>{year} 年找到的景数：{count}。</translation>
</message>
<message>
  <source>Scenes that are in the folder already: {count}.</source>
  <translation>文件夹中已有的景数：{count}。</translation>
</message>
<message>
  <source>The {name} scenes for {period} cannot be fetched ({reasons}); check the connection and CATALOGUE, or try later.</source>
  <translation>无法下载 {period} 的 {name} 影像（{reasons}）；请检查网络连接和 CATALOGUE，或稍后再试。</translation>
</message>
<message>
  <source>The catalogue has no {name} scene of the area for {period}; choose other dates, or raise MAX_CLOUD.</source>
  <translation>目录服务中没有该区域在 {period} 的 {name} 影像；请另选日期，或提高 MAX_CLOUD。</translation>
</message>
<message>
  <source>No {name} scene for {period} can be used ({reasons}); choose other dates or settings, or try later.</source>
  <translation>{period} 没有可用的 {name} 影像（{reasons}）；请另选日期或设置，或稍后再试。</translation>
</message>
<message>
  <source>Looking at the clouds over the area.</source>
  <translation>正在查看区域上空的云。</translation>
</message>
<message>
  <source>Scenes to fetch: {count}, about {size:,.1f} MB.</source>
  <translation>要获取的景数：{count}，约 {size:,.1f} MB。</translation>
</message>
<message>
  <source>it has no clear pixel in the area</source>
  <translation>区域内没有晴空像元</translation>
</message>
<message>
  <source>{name}: {share:.0%} of the area is clear.</source>
  <translation>{name}：区域的 {share:.0%} 为晴空。</translation>
</message>
<message>
  <source>YEARS holds {year:g}; images are fetched for whole years.</source>
  <translation>YEARS 含有 {year:g}；影像只能按整年获取。</translation>
</message>
<message>
  <source>START is after END; swap them.</source>
  <translation>START 晚于 END；请对调。</translation>
</message>
<message>
  <source>{name}: the thermal band is left out ({reason}); run this again later to fetch it.</source>
  <translation>{name}：未包含热红外波段（{reason}）；请稍后重新运行以下载。</translation>
</message>
<message>
  <source>it cannot be read: {reason}</source>
  <translation>无法读取：{reason}</translation>
</message>
<message>
  <source>One scene after another cannot be read ({reason}); check the connection and CATALOGUE, and run this again, which keeps what is finished.</source>
  <translation>接连多景无法读取（{reason}）；请检查网络连接和 CATALOGUE 后重新运行，已完成的部分会保留。</translation>
</message>
<message>
  <source>There is no town here: no square kilometre is at least a quarter built-up.</source>
  <translation>此处没有城镇：任何一平方千米内的建设用地都不足四分之一。</translation>
</message>
<message>
  <source>{name} is the map of one year; make a raster of years with 'Measure urban growth'.</source>
  <translation>{name} 是单一年份的分类图；请用“城市扩张分析”生成年份栅格。</translation>
</message>
<message>
  <source>The form of a city has a limit of {pixels:,} pixels, and of {total:,} summed over all years; clip the map to the city, or set fewer YEARS.</source>
  <translation>城市形态分析的上限为 {pixels:,} 个像元，所有年份合计上限为 {total:,} 个；请将分类图裁剪到城市，或减少 YEARS 中的年份。</translation>
</message>
<message>
  <source>{name} has no coordinate system, and urban form is measured in metres; assign one.</source>
  <translation>{name} 没有坐标系，而城市形态以米计量；请指定坐标系。</translation>
</message>
<message>
  <source>Pixels of {size:.3g} m do not suit urban form, which is measured within a radius of 564 m; resample the map to 30 m.</source>
  <translation>{size:.3g} 米的像元不适合城市形态分析，该分析在 564 米半径内进行；请将分类图重采样至 30 米。</translation>
</message>
<message>
  <source>The pixels are over 100 m wide, so the extent has no fringe of open space, and is too small. Use finer pixels if you can.</source>
  <translation>像元宽度超过 100 米，因此城市范围不含边缘开敞空间，结果偏小。如有可能，请使用更高分辨率的数据。</translation>
</message>
<message>
  <source>People per ha</source>
  <translation>每公顷人口</translation>
</message>
<message>
  <source>The urban extent</source>
  <translation>城市范围</translation>
</message>
<message>
  <source>Kinds of growth, ha</source>
  <translation>扩张类型（公顷）</translation>
</message>
<message>
  <source>Period</source>
  <translation>时段</translation>
</message>
<message>
  <source>Kinds of growth by zone, ha</source>
  <translation>各分区扩张类型（公顷）</translation>
</message>
<message>
  <source>Zone</source>
  <translation>分区</translation>
</message>
<message>
  <source>Infill lies inside the earlier urban extent, extension is joined to it, and leapfrog is apart from it but in the later extent. Inclusion is older built-up land that the city has taken in.</source>
  <translation>填充式位于前期城市范围之内，边缘式与其相连，飞地式与其分离但位于后期城市范围之内。并入式是被纳入城市的原有建设用地。</translation>
</message>
<message>
  <source>Saturation is the built-up share of the extent, and openness is the open share of the land around its buildings. Proximity and cohesion are 1 for a round city, and less for a long or scattered one. Entropy is near 1 where the land is built on evenly at all distances from the centre.</source>
  <translation>饱和度是城市范围内建设用地的占比，开敞度是建筑周围未建设用地的占比。圆形城市的邻近度和凝聚度为 1，狭长或分散的城市则较小。距中心各个距离上的建设都很均匀时，熵接近 1。</translation>
</message>
<message>
  <source>The kinds of growth in each period.</source>
  <translation>各时段的扩张类型。</translation>
</message>
<message>
  <source>Distance from the centre, km</source>
  <translation>距中心的距离（千米）</translation>
</message>
<message>
  <source>Built-up, %</source>
  <translation>建设用地（%）</translation>
</message>
<message>
  <source>Built-up density around the centre.</source>
  <translation>中心周围的建设用地密度。</translation>
</message>
<message>
  <source>New land by direction from the centre.</source>
  <translation>中心各方向上的新增用地。</translation>
</message>
<message>
  <source>The urban extent and the kinds of growth follow the Atlas of Urban Expansion (Angel et al. 2016), as far as its rules could be inferred from other implementations. The extent consists of built-up pixels with at least a quarter of the land within 564 m built-up, the open land within 100 m of them, enclosed patches under 200 ha, and clusters that are linked by buffers of a quarter of each cluster's area.</source>
  <translation>城市范围和扩张类型遵循 Atlas of Urban Expansion（Angel et al. 2016），以能从其他实现中推断出的规则为限。城市范围包括：周围 564 米内至少四分之一为建设用地的建设用地像元，距这些像元 100 米内的未建设用地，被包围的小于 200 公顷的斑块，以及通过面积为自身四分之一的缓冲区相连的组团。</translation>
</message>
<message>
  <source>Shannon's entropy (Yeh and Li 2001) is computed from {count} rings of {width:g} m around the given centre.</source>
  <translation>香农熵（Yeh 和 Li 2001）由给定中心周围 {count} 个宽 {width:g} 米的圈层计算。</translation>
</message>
<message>
  <source>Shannon's entropy (Yeh and Li 2001) is computed from {count} rings of {width:g} m around the middle of the earliest extent.</source>
  <translation>香农熵（Yeh 和 Li 2001）由最早一期城市范围的中心周围 {count} 个宽 {width:g} 米的圈层计算。</translation>
</message>
<message>
  <source>In the urban form, water counts as open space, so a town on a coast or a lake seems more open.</source>
  <translation>在城市形态中，水体算作开放空间，因此滨海或滨湖城市会显得更开敞。</translation>
</message>
<message>
  <source>The city's extent, with the open space in it, is {extent} ha, of which {share} is built-up.</source>
  <translation>城市范围（含其中的开敞空间）为 {extent} 公顷，其中 {share} 为建设用地。</translation>
</message>
<message>
  <source>Of the new land in it, {infill:.0%} is infill, {extension:.0%} extension and {leapfrog:.0%} leapfrog.</source>
  <translation>其中的新增用地，填充式占 {infill:.0%}，边缘式占 {extension:.0%}，飞地式占 {leapfrog:.0%}。</translation>
</message>
<message>
  <source>These figures are computed from the map, so they include its errors.</source>
  <translation>这些数值由分类图计算得出，因此包含其误差。</translation>
</message>
<message>
  <source>The city runs off the map, so its extent is cut, and the figures of its form describe only a part of it; map a larger area.</source>
  <translation>城市超出了分类图，城市范围被截断，形态指标只反映其中一部分；请对更大的区域制图。</translation>
</message>
<message>
  <source>There is no town yet in {years}, so all the land that was built since then counts as leapfrog. Start with a later year.</source>
  <translation>{years} 年尚无城镇，因此此后建成的土地都算作飞地式增长。请从更晚的年份开始。</translation>
</message>
<message>
  <source>Much built-up land lies outside the urban extent in: {zones}. If the population includes its people, the density of the extent is too high. Use the people of the town alone.</source>
  <translation>以下区域有大量建设用地位于城市范围之外：{zones}。如果人口包含这些土地上的居民，城市范围的人口密度就会偏高。请仅使用城区人口。</translation>
</message>
<message>
  <source>CENTRE must be one point on the map; check its position and its coordinate system.</source>
  <translation>CENTRE 必须是分类图上的一个点；请检查其位置和坐标系。</translation>
</message>
<message>
  <source>The layer of zones needs the zones; set ZONES.</source>
  <translation>输出分区图层需要分区；请设置 ZONES。</translation>
</message>
<message>
  <source>No data</source>
  <translation>无数据</translation>
</message>
<message>
  <source>{low} to {high} {unit} new</source>
  <translation>新增 {low} 至 {high} {unit}</translation>
</message>
<message>
  <source>Made open land</source>
  <translation>改为未建成</translation>
</message>
<message>
  <source>Made built-up</source>
  <translation>改为建设用地</translation>
</message>
<message>
  <source>Given another year</source>
  <translation>改为其他年份</translation>
</message>
<message>
  <source>Corrections by hand</source>
  <translation>手动修正</translation>
</message>
<message>
  <source>Change</source>
  <translation>改动</translation>
</message>
<message>
  <source>{name} does not record its year, so correct it with 0 and 1 only.</source>
  <translation>{name} 未记录年份，因此只能用 0 和 1 修正。</translation>
</message>
<message>
  <source>Pixels inside the corrections that have no data, and are not changed: {count:,}. Correct them in a map that covers them.</source>
  <translation>修正范围内无数据且未被修改的像元数：{count:,}。请在覆盖这些像元的图中修正。</translation>
</message>
<message>
  <source>{name} holds '{value}', and no date can be read from it; write it as YYYY-MM-DD.</source>
  <translation>{name} 含有“{value}”，无法从中读出日期；请写成 YYYY-MM-DD。</translation>
</message>
<message>
  <source>{name} does not record its date; set DATES.</source>
  <translation>{name} 未记录日期；请设置 DATES。</translation>
</message>
<message>
  <source>{name} is dated {year} by its name.</source>
  <translation>根据名称，{name} 的年份为 {year}。</translation>
</message>
<message>
  <source>The folder's images are taken in the order of their names: {listing}; check DATES.</source>
  <translation>文件夹中的影像按名称排序：{listing}；请检查 DATES。</translation>
</message>
<message>
  <source>Growth needs clear images of at least two years; add some, or check DATES.</source>
  <translation>计算扩张需要至少两个年份的晴空影像；请添加影像或检查 DATES。</translation>
</message>
<message>
  <source>The clear images are from {first:g} to {last:g}, and cannot show {year:g}; change YEARS.</source>
  <translation>晴空影像的年份为 {first:g} 至 {last:g}，无法反映 {year:g} 年；请修改 YEARS。</translation>
</message>
<message>
  <source>No image is from {year:g}, so its map shows what was built by {earlier:g}. Choose years that have data of their own.</source>
  <translation>没有 {year:g} 年的影像，因此该年地图显示的是截至 {earlier:g} 年的建设用地。请选择自身有数据的年份。</translation>
</message>
<message>
  <source>{name} holds only one year, so it shows no growth; add a map.</source>
  <translation>{name} 只含一个年份，无法显示增长；请添加一幅地图。</translation>
</message>
<message>
  <source>{name} runs from {first:g} to {last:g}, and cannot show {year:g}; change YEARS.</source>
  <translation>{name} 的范围是 {first:g} 至 {last:g}，无法显示 {year:g}；请修改 YEARS。</translation>
</message>
<message>
  <source>{name} does not have the year {year:g}, so its figures are those of {earlier:g}. Choose years that have data of their own.</source>
  <translation>{name} 没有 {year:g} 年，因此该年的数字即 {earlier:g} 年的数字。请选择自身有数据的年份。</translation>
</message>
<message>
  <source>The data are {shown:.3g} years apart, and the chosen years are {asked:g} apart, so the annual rates are wrong. Choose years that have data of their own.</source>
  <translation>数据相隔 {shown:.3g} 年，而所选年份相隔 {asked:g} 年，因此年增长率有误。请选择本身有数据的年份。</translation>
</message>
<message>
  <source>YEARS must hold from 2 to {limit} different years, separated by commas.</source>
  <translation>YEARS 必须包含 2 到 {limit} 个不同的年份，以逗号分隔。</translation>
</message>
<message>
  <source>The land cover has no data on {share:.0%} of the new land. Use one that covers the whole area.</source>
  <translation>{share:.0%} 的新增用地没有土地覆盖数据。请使用覆盖整个区域的数据。</translation>
</message>
<message>
  <source>The table of replaced land needs a raster of land cover; set LAND_COVER.</source>
  <translation>被占用土地表需要土地覆盖栅格；请设置 LAND_COVER。</translation>
</message>
<message>
  <source>These figures come directly from the maps, so each map's errors count as change. Label reference points to get a confidence interval.</source>
  <translation>这些数值直接来自分类图，因此每幅图的误差都会计为变化。标注参考点即可得到置信区间。</translation>
</message>
<message>
  <source>Growth was measured in these maps: {names}.</source>
  <translation>扩张分析使用了以下分类图：{names}。</translation>
</message>
<message>
  <source>No pixel has data in all of the maps; check that they overlap, or leave out a cloudy one.</source>
  <translation>没有像元在所有分类图中都有数据；请检查各图是否重叠，或去掉多云的一幅。</translation>
</message>
<message>
  <source>{share:.1%} of the mapped area has data at every date, and only that is counted.</source>
  <translation>制图面积的 {share:.1%} 在各期均有数据，仅统计这部分。</translation>
</message>
<message>
  <source>Use maps with less cloud, or leave out a cloudy one.</source>
  <translation>请使用云量更少的地图，或去掉多云的地图。</translation>
</message>
<message>
  <source>No map has a pixel of the classes in BUILTUP_VALUES; check the maps' legend.</source>
  <translation>没有地图含有 BUILTUP_VALUES 中类别的像元；请检查地图的图例。</translation>
</message>
<message>
  <source>The maps were made by different methods, whose differences count as change; use one method.</source>
  <translation>各图由不同方法生成，方法间的差异会被算作变化；请使用同一方法。</translation>
</message>
<message>
  <source>Carrying built-up land forward added {share:.1%} of the total.</source>
  <translation>“建设用地不逆转”改动了 {share:.1%} 的建设用地。</translation>
</message>
<message>
  <source>Much built-up land vanishes between dates. That is mostly error, and about as much of the new land is error too; use images from the same season.</source>
  <translation>大量建设用地在各期之间消失。这多半是误差，新增用地中也有大致等量的误差；请使用同一季节的影像。</translation>
</message>
<message>
  <source>DISTANCE is limited to {pixels} pixels, so infill, extension and leapfrog are judged within {metres:.0f} m. Set a shorter distance.</source>
  <translation>DISTANCE 最大为 {pixels} 个像元，因此在 {metres:.0f} 米内判断填充式、边缘式和飞地式。请设置更短的距离。</translation>
</message>
<message>
  <source>{name} has no people in the area; check that it is a population grid of this place.</source>
  <translation>{name} 在该区域内没有人口；请检查它是否为此地的人口格网。</translation>
</message>
<message>
  <source>{parameter} does not follow the order of its inputs, so {name} of {own} would count as {year:g}. The order is: {listing}. Change {parameter}, or leave it empty.</source>
  <translation>{parameter} 与输入的顺序不一致，{own} 年的 {name} 会被当作 {year:g} 年。顺序为：{listing}。请修改 {parameter} 或将其留空。</translation>
</message>
<message>
  <source>{name} is from {own}, and is given the year {year:g}; check {parameter}.</source>
  <translation>{name} 来自 {own}，却被指定为 {year:g} 年；请检查 {parameter}。</translation>
</message>
<message>
  <source>There is no count of people near {years}. The nearest rate of growth is continued for up to {limit} years. Further from a count, the population is unknown. Add the missing populations.</source>
  <translation>{years} 年前后没有人口数据。按最近时段的增长率最多外推 {limit} 年，超出则人口未知。请补充缺失的人口数据。</translation>
</message>
<message>
  <source>Write POPULATIONS as pairs, such as 1998:330000,2011:410000, or as numbers alone.</source>
  <translation>请将 POPULATIONS 成对书写，如 1998:330000,2011:410000，或只写数字。</translation>
</message>
<message>
  <source>Give the population as POPULATION_RASTERS, or as numbers and fields, and not both.</source>
  <translation>请用 POPULATION_RASTERS 或用数字和字段给出人口，不要两者同时使用。</translation>
</message>
<message>
  <source>The population grids have no years, so they are matched to the maps in the order given; set POPULATION_YEARS.</source>
  <translation>人口格网没有年份，已按给定顺序与分类图对应；请设置 POPULATION_YEARS。</translation>
</message>
<message>
  <source>{name} has several bands, and only the first would be read. Save each year's population as a file of its own.</source>
  <translation>{name} 有多个波段，但只会读取第一个。请将每年的人口分别保存为单独的文件。</translation>
</message>
<message>
  <source>Two population counts have the same year; give each year once.</source>
  <translation>两项人口数据的年份相同；每个年份请只给出一次。</translation>
</message>
<message>
  <source>{name} holds measurements, and LAND_COVER needs classes; classify it first.</source>
  <translation>{name} 存放的是测量值，而 LAND_COVER 需要类别；请先分类。</translation>
</message>
<message>
  <source>The land that was built on was classified using {name}.</source>
  <translation>被建设占用的土地依据 {name} 分类。</translation>
</message>
<message>
  <source>{name} seems to be of {year:g}, so it does not show what the land was in {first:g}; give land cover of about that year.</source>
  <translation>{name} 似乎是 {year:g} 年的数据，不能反映 {first:g} 年的土地状况；请提供接近该年的土地覆盖。</translation>
</message>
<message>
  <source>The classes of {name} are named as those of {product}.</source>
  <translation>{name} 的类别按 {product} 的类别命名。</translation>
</message>
<message>
  <source>Built-up land went from {before} {unit} in {first:g} to {after} {unit} in {last:g}, and {new} {unit} were newly built.</source>
  <translation>建设用地从 {first:g} 年的 {before} {unit}变为 {last:g} 年的 {after} {unit}，新增 {new} {unit}。</translation>
</message>
<message>
  <source>How much was built</source>
  <translation>建设规模</translation>
</message>
<message>
  <source>This map</source>
  <translation>本图</translation>
</message>
<message>
  <source>Built-up area in each year.</source>
  <translation>各年的建设用地面积。</translation>
</message>
<message>
  <source>The totals leave out {amount} {unit} that are built-up in {year:g}, as too few earlier images show them.</source>
  <translation>总量未计入 {year:g} 年的 {amount} {unit}建设用地，因为能看到它们的早期影像太少。</translation>
</message>
<message>
  <source>When land was first built-up.</source>
  <translation>土地首次成为建设用地的时间。</translation>
</message>
<message>
  <source>New</source>
  <translation>新增</translation>
</message>
<message>
  <source>Lost</source>
  <translation>消失</translation>
</message>
<message>
  <source>Altered</source>
  <translation>改动</translation>
</message>
<message>
  <source>Built-up area by zone, {unit}</source>
  <translation>各分区建设用地面积（{unit}）</translation>
</message>
<message>
  <source>Class {number}</source>
  <translation>类别 {number}</translation>
</message>
<message>
  <source>What the new land was before</source>
  <translation>新增用地的原地类</translation>
</message>
<message>
  <source>What the new land was before, by zone, {unit}</source>
  <translation>各分区新增用地的原地类（{unit}）</translation>
</message>
<message>
  <source>The land that was built on</source>
  <translation>被建设占用的土地</translation>
</message>
<message>
  <source>The largest part of the new land, {share}, was of the class '{name}'.</source>
  <translation>新增用地中最大的一部分（{share}）原为“{name}”类。</translation>
</message>
<message>
  <source>Areas are measured on the ground, and include only the pixels that have data in every year.</source>
  <translation>面积按实地面积计算，且只包括每年均有数据的像元。</translation>
</message>
<message>
  <source>The annual rate is ln(later area / earlier area) / years.</source>
  <translation>年增长率为 ln(后期面积 / 前期面积) / 年数。</translation>
</message>
<message>
  <source>New land is infill where at least {infill:.0%} of the land within {distance:g} m was built-up at the previous date, leapfrog where less than {leapfrog:.0%} was, and extension otherwise.</source>
  <translation>新增用地周围 {distance:g} 米内，上一期建设用地占比不低于 {infill:.0%} 的为填充式，低于 {leapfrog:.0%} 的为飞地式，其余为边缘式。</translation>
</message>
<message>
  <source>Land that was built-up once is kept built-up; 'Altered' is what that added at each date.</source>
  <translation>曾为建设用地的土地保持为建设用地；“改动”是各期因此增加的部分。</translation>
</message>
<message>
  <source>The population hardly changed, so the ratio would mean nothing, and is left out.</source>
  <translation>人口几乎没有变化，比值没有意义，故略去。</translation>
</message>
<message>
  <source>The population or the built-up land shrank, so the ratio is left out; read the two rates separately.</source>
  <translation>人口或建设用地有所减少，故略去比值；请分别查看两个增长率。</translation>
</message>
<message>
  <source>The ratio cannot be given, as a part of the land has no data, or there was no town before.</source>
  <translation>部分土地无数据，或此前没有城镇，因此无法给出比值。</translation>
</message>
<message>
  <source>The ratio is {ratio:.2f}. The built-up land stayed at about {after} m² per person.</source>
  <translation>比值为 {ratio:.2f}。人均建设用地保持在约 {after} m²。</translation>
</message>
<message>
  <source>The ratio is {ratio:.2f}. The town spread out, from {before} to {after} m² per person.</source>
  <translation>比值为 {ratio:.2f}。城镇趋于蔓延，人均用地从 {before} m² 增至 {after} m²。</translation>
</message>
<message>
  <source>The ratio is {ratio:.2f}. The town became denser, from {before} to {after} m² per person.</source>
  <translation>比值为 {ratio:.2f}。城镇趋于密集，人均用地从 {before} m² 降至 {after} m²。</translation>
</message>
<message>
  <source>Linear land rate</source>
  <translation>用地线性增长率</translation>
</message>
<message>
  <source>Ratio</source>
  <translation>比值</translation>
</message>
<message>
  <source>m² per person before</source>
  <translation>期初人均（m²）</translation>
</message>
<message>
  <source>m² per person after</source>
  <translation>期末人均（m²）</translation>
</message>
<message>
  <source>Total change in land</source>
  <translation>用地总变化</translation>
</message>
<message>
  <source>SDG 11.3.1 by period</source>
  <translation>各时段的 SDG 11.3.1</translation>
</message>
<message>
  <source>SDG 11.3.1 by zone, over all the years</source>
  <translation>各分区的 SDG 11.3.1（整个时期）</translation>
</message>
<message>
  <source>Built-up area per person</source>
  <translation>人均建设用地面积</translation>
</message>
<message>
  <source>Land and people: SDG 11.3.1</source>
  <translation>土地与人口：SDG 11.3.1</translation>
</message>
<message>
  <source>The indicator is the rate at which built-up land grew, divided by the rate at which the population grew.</source>
  <translation>该指标为建设用地增长率除以人口增长率。</translation>
</message>
<message>
  <source>A dash means that no meaningful ratio can be given: the population hardly changed, the population or the built-up land shrank, or data is missing.</source>
  <translation>短横线表示无法给出有意义的比值：人口几乎没有变化、人口或建设用地减少，或缺少数据。</translation>
</message>
<message>
  <source>SDG indicator 11.3.1 is the linear rate of built-up land, (later - earlier) / earlier / years, divided by the logarithmic rate of the population (UN-Habitat 2021), with a constant rate assumed between population counts. Built-up land here covers whole settlements, which is more than the buildings of the official definition.</source>
  <translation>SDG 指标 11.3.1 为建设用地的线性增长率，即（后期 - 前期）/ 前期 / 年数，除以人口的对数增长率（UN-Habitat 2021），并假定两次人口统计之间增长率不变。此处的建设用地涵盖整个居民地，比官方定义中的建筑物范围更广。</translation>
</message>
<message>
  <source>The SDG ratio is for the given outline, and not for the official city, so it is no official figure.</source>
  <translation>SDG 比值针对所给轮廓而非官方界定的城市，因此不是官方数值。</translation>
</message>
<message>
  <source>Growth needs one raster of years, or from 2 to {limit} maps; choose them in MAPS. Codes that stand for years, as in GAIA and GISA, must be turned into years first.</source>
  <translation>测量扩张需要一个年份栅格，或 2 到 {limit} 幅地图；请在 MAPS 中选择。代表年份的代码（如 GAIA 和 GISA）必须先转换为年份。</translation>
</message>
<message>
  <source>{name} does not record its date; set YEARS.</source>
  <translation>{name} 未记录日期；请设置 YEARS。</translation>
</message>
<message>
  <source>Two maps have the same year; set YEARS, with decimals such as 2020.5 if necessary.</source>
  <translation>两幅分类图的年份相同；请设置 YEARS，必要时可用小数，如 2020.5。</translation>
</message>
<message>
  <source>The maps are not in the order of time, and POPULATIONS is read in their order; check it.</source>
  <translation>地图未按时间排序，而 POPULATIONS 按地图的顺序读取；请检查。</translation>
</message>
<message>
  <source>POPULATIONS seems to have commas between thousands; leave them out, or put semicolons between the years.</source>
  <translation>POPULATIONS 似乎用逗号分隔千位；请去掉逗号，或用分号分隔各年份。</translation>
</message>
<message>
  <source>{name} has {given} values where {count} are needed; give one for each date, separated by commas.</source>
  <translation>{name} 有 {given} 个值，但需要 {count} 个；请为每个日期给出一个，以逗号分隔。</translation>
</message>
<message>
  <source>Population fields are given without the zones that hold them; set ZONES.</source>
  <translation>给出了人口字段，但未提供其所在的分区；请设置 ZONES。</translation>
</message>
<message>
  <source>Whole area</source>
  <translation>全区域</translation>
</message>
<message>
  <source>The zones are numbered. To name them, set ZONE_FIELD to '{field}'.</source>
  <translation>分区已按序编号。如需命名，请将 ZONE_FIELD 设为“{field}”。</translation>
</message>
<message>
  <source>zones: {count}</source>
  <translation>分区：{count} 个</translation>
</message>
<message>
  <source>These zones have no population in some year, so they have no SDG ratio, and the zones cannot be added up for that year: {zones}. Add the missing populations.</source>
  <translation>以下分区在某一年没有人口数据，因此没有 SDG 比率，该年也无法对各分区求和：{zones}。请补充缺失的人口数据。</translation>
</message>
<message>
  <source>These zones lie partly off the maps or under cloud, so only a part of their area is measured, and they have no figures per person: {zones}. Map a larger area, or add clear dates.</source>
  <translation>以下分区部分位于分类图之外或被云遮挡，只统计了部分面积，且没有人均指标：{zones}。请扩大制图范围或添加晴朗日期的影像。</translation>
</message>
<message>
  <source>The population grids do not cover these zones, so their population is unknown: {zones}. Add the missing populations.</source>
  <translation>人口格网未覆盖以下分区，其人口未知：{zones}。请补充缺失的人口数据。</translation>
</message>
<message>
  <source>A population grid has no data on a part of the built-up land, which is read as no people: {zones}. If the grid was clipped, the figures per person are wrong; use a whole one.</source>
  <translation>某个人口格网在部分建设用地上没有数据，这些土地被视为无人居住：{zones}。如果格网被裁剪过，人均数据就有误；请使用完整的格网。</translation>
</message>
<message>
  <source>The zones do not cover the area exactly, so their populations are not added up; set POPULATIONS.</source>
  <translation>分区未恰好覆盖全区域，因此未对其人口求和；请设置 POPULATIONS。</translation>
</message>
<message>
  <source>The zones cover the area, so its population is the sum of theirs.</source>
  <translation>分区覆盖了全区域，因此全区域人口为各分区之和。</translation>
</message>
<message>
  <source>stored as {units}</source>
  <translation>存储单位为 {units}</translation>
</message>
<message>
  <source>{low:.0f} to {high:.0f} °C</source>
  <translation>{low:.0f} 至 {high:.0f} °C</translation>
</message>
<message>
  <source>An image has only the temperature, so the search for water and the indices are left out. A lake or the sea may count as rural land; leave it out with AREA.</source>
  <translation>有影像只含温度，因此不识别水体，也不计算指数。湖泊或海洋可能被算作乡村土地；请用 AREA 将其排除。</translation>
</message>
<message>
  <source>The temperature's pixels are so large that they mix town and fields, and shrink the heat island. Use finer pixels if you can.</source>
  <translation>温度像元太大，混合了城区和农田，会使热岛强度偏小。如有可能，请使用更高分辨率的数据。</translation>
</message>
<message>
  <source>land surface temperature</source>
  <translation>地表温度</translation>
</message>
<message>
  <source>brightness temperature, which is a few kelvin below the surface temperature</source>
  <translation>亮度温度（比地表温度低几开尔文）</translation>
</message>
<message>
  <source>the thermal band's temperature, which may be surface temperature or brightness temperature</source>
  <translation>热红外波段的温度（可能是地表温度或亮度温度）</translation>
</message>
<message>
  <source>No image is from about {year:g}, so heat is measured in {other:g}. Use data of the same years if you can.</source>
  <translation>没有 {year:g} 年前后的影像，因此热环境按 {other:g} 年测量。如有可能，请使用相同年份的数据。</translation>
</message>
<message>
  <source>The thermal band is not in known units, and is left out.</source>
  <translation>热红外波段的单位未知，已略去。</translation>
</message>
<message>
  <source>The month is not known, so the image is left out.</source>
  <translation>月份未知，已略去该影像。</translation>
</message>
<message>
  <source>No image has a temperature in the chosen months; give Landsat images with their thermal band.</source>
  <translation>所选月份中没有含温度的影像；请提供含热红外波段的 Landsat 影像。</translation>
</message>
<message>
  <source>No image is from about {year:g}, so those of {other} are used. The town may have been different then. Use data of the same years if you can.</source>
  <translation>没有 {year:g} 年前后的影像，已改用 {other} 年的。当时的城镇可能有所不同。如有可能，请使用相同年份的数据。</translation>
</message>
<message>
  <source>Surface and brightness temperature are never mixed, so this image is left out.</source>
  <translation>地表温度与亮度温度不混用，已略去此影像。</translation>
</message>
<message>
  <source>The images of the first and the last year are from different seasons, so the warming of the new land includes the effect of the season. Use images of the same months.</source>
  <translation>首年与末年的影像来自不同季节，因此新增用地的升温包含季节的影响。请使用相同月份的影像。</translation>
</message>
<message>
  <source>All land, °C</source>
  <translation>全部土地（°C）</translation>
</message>
<message>
  <source>Built-up, °C</source>
  <translation>建设用地（°C）</translation>
</message>
<message>
  <source>Rural, °C</source>
  <translation>乡村（°C）</translation>
</message>
<message>
  <source>Temperature on each date</source>
  <translation>各日期的温度</translation>
</message>
<message>
  <source>Date</source>
  <translation>日期</translation>
</message>
<message>
  <source>Mean temperature by zone</source>
  <translation>各分区平均温度</translation>
</message>
<message>
  <source>The mean of the dates. It is {kind}, in mid-morning, and not the air temperature.</source>
  <translation>各日期的均值。这是上午十点左右的{kind}，不是气温。</translation>
</message>
<message>
  <source>A zone's heat island is measured against the rural land of the whole area.</source>
  <translation>各分区的热岛强度以整个区域的乡村土地为基准。</translation>
</message>
<message>
  <source>Temperature against {index}, without water: r = {r}.</source>
  <translation>温度与 {index} 的关系（不含水体）：r = {r}。</translation>
</message>
<message>
  <source>The temperature is {kind}. Images used: {count}.</source>
  <translation>所用温度为{kind}。使用的影像：{count} 幅。</translation>
</message>
<message>
  <source>Each date was brought to a common level, found on the pixels that the dates share, before they were averaged. The heat island was found on each date, and then averaged.</source>
  <translation>求均值前，先根据各日期共有的像元将其调整到同一水平。热岛强度先按各日期计算，再求均值。</translation>
</message>
<message>
  <source>The heat island is the mean temperature of built-up land minus that of rural land. Rural land is the open land of the map more than 100 m from built-up land.</source>
  <translation>热岛强度为建设用地的平均温度减去乡村土地的平均温度。乡村土地指分类图中距建设用地 100 米以上的未建设用地。</translation>
</message>
<message>
  <source>Water is left out.</source>
  <translation>水体不计在内。</translation>
</message>
<message>
  <source>The temperature is that of the surface in mid-morning on clear days, and not that of the air.</source>
  <translation>该温度是晴天上午的地表温度，而非气温。</translation>
</message>
<message>
  <source>Landsat Level-2 uses the emissivity of 2000 to 2008, which bears on the warming of land built later.</source>
  <translation>Landsat Level-2 使用 2000 至 2008 年的发射率，这会影响之后建设用地的升温值。</translation>
</message>
<message>
  <source>The warming of the new land is its change in temperature minus that of the rural land.</source>
  <translation>新增用地的升温为其温度变化减去乡村土地的温度变化。</translation>
</message>
<message>
  <source>The images of the first year are: {dates}.</source>
  <translation>首年的影像为：{dates}。</translation>
</message>
<message>
  <source>Built-up land was {kelvin:.1f} K warmer than the rural land around it.</source>
  <translation>建设用地的温度比周围的乡村土地高 {kelvin:.1f} K。</translation>
</message>
<message>
  <source>Built-up land was {kelvin:.1f} K cooler than the rural land, as is common by day in dry places.</source>
  <translation>建设用地的温度比乡村土地低 {kelvin:.1f} K，这在干旱地区的白天很常见。</translation>
</message>
<message>
  <source>On single dates the difference was {low:+.1f} to {high:+.1f} K.</source>
  <translation>各日期的温差为 {low:+.1f} 至 {high:+.1f} K。</translation>
</message>
<message>
  <source>That is from one date, and it changes with the weather and the season.</source>
  <translation>该结果仅来自一个日期，会随天气和季节变化。</translation>
</message>
<message>
  <source>From {first:g} to {last:g}, the temperature of the new land changed by {kelvin:+.1f} K, compared with land that stayed open. That is most reliable if the images of both years are from the same season.</source>
  <translation>{first:g} 至 {last:g} 年，相对于始终未建成的土地，新增用地的温度变化了 {kelvin:+.1f} K。两年的影像来自同一季节时，该结果最可靠。</translation>
</message>
<message>
  <source>No image has a temperature on the map's land; add clear dates.</source>
  <translation>没有影像在分类图的土地上有温度值；请增加晴空日期。</translation>
</message>
<message>
  <source>Some dates share no clear pixel with the others, so the map may have seams; add dates.</source>
  <translation>部分日期与其他日期没有共同的晴空像元，图上可能出现接缝；请增加日期。</translation>
</message>
<message>
  <source>Heat island: {kelvin} K</source>
  <translation>热岛强度：{kelvin} K</translation>
</message>
<message>
  <source>The temperature is {kind}.</source>
  <translation>所用温度为{kind}。</translation>
</message>
<message>
  <source>Landsat 7 passed earlier in the day in its last years, so its late scenes are cooler.</source>
  <translation>Landsat 7 在最后几年过境时间提前，因此其后期影像的温度偏低。</translation>
</message>
<message>
  <source>{name} begins in {first}; set YEAR to that year or a later one.</source>
  <translation>{name} 始于 {first} 年；请将 YEAR 设为该年或之后的年份。</translation>
</message>
<message>
  <source>The map shows {map_year:g} and the temperatures are of {year:g}, so the land that was built in between is in the wrong class; use a map of {year:g}.</source>
  <translation>地图是 {map_year:g} 年的，而温度是 {year:g} 年的，因此其间建成的土地被归入了错误的类别；请使用 {year:g} 年的地图。</translation>
</message>
<message>
  <source>Rural land is the open land of the map that lies more than 100 m from built-up land, without water.</source>
  <translation>乡村土地指分类图中距建设用地 100 米以上的未建设用地，不含水体。</translation>
</message>
<message>
  <source>No date shows enough of both the town and the rural land, so no heat island can be measured; map a larger area, or add dates.</source>
  <translation>没有任何日期能同时观测到足够的城镇和乡村土地，无法计算热岛强度；请对更大的区域制图，或增加日期。</translation>
</message>
<message>
  <source>{path} holds no points that were drawn from this map; rename the file, or move it to another folder.</source>
  <translation>{path} 中没有从本图抽取的样点；请重命名该文件或将其移到其他文件夹。</translation>
</message>
<message>
  <source>It has no date; put one in its name.</source>
  <translation>它没有日期；请在名称中加上日期。</translation>
</message>
<message>
  <source>{name} has no clear pixel in the area, and is skipped.</source>
  <translation>{name} 在区域内没有晴空像元，已跳过。</translation>
</message>
<message>
  <source>No image has a clear pixel in the area; add other dates.</source>
  <translation>没有任何影像在该区域内有晴空像元；请添加其他日期。</translation>
</message>
<message>
  <source>The samples adapt the network to {count} of the {total} images.</source>
  <translation>样本使网络适应了 {total} 幅影像中的 {count} 幅。</translation>
</message>
<message>
  <source>The samples change the whole map: about {gained} {unit} become built-up, and {lost} {unit} become open. To change only the land inside your polygons, use corrections.</source>
  <translation>样本会改变整幅图：约 {gained} {unit}变为建设用地，{lost} {unit}变为未建成。若只想改变多边形内的土地，请使用修正区。</translation>
</message>
<message>
  <source>As in the paper, the product's raw counts are used, and not its reflectance.</source>
  <translation>与论文一致，使用产品的原始数值而非反射率。</translation>
</message>
<message>
  <source>Only the automatic method takes MORE_IMAGES; make a composite for this one.</source>
  <translation>只有自动方法接受 MORE_IMAGES；此方法请先合成影像。</translation>
</message>
<message>
  <source>The images are from {first} to {last}, so land that was built in between is doubtful; use 'Map growth from images' for that.</source>
  <translation>影像的年份为 {first} 至 {last}，其间建成的土地不可靠；请改用“由影像绘制扩张图”。</translation>
</message>
<message>
  <source>The density map needs BAEM and polygons of densely built land; give DENSE_SAMPLES.</source>
  <translation>密度图需要 BAEM 和高密度建设用地多边形；请提供 DENSE_SAMPLES。</translation>
</message>
<message>
  <source>The samples are not used with these settings; choose a variant or a CUT that needs them.</source>
  <translation>当前设置不会用到样本；请选择需要样本的变体或 CUT。</translation>
</message>
<message>
  <source>Threshold: {threshold:.6g}.</source>
  <translation>阈值：{threshold:.6g}。</translation>
</message>
<message>
  <source>Built-up: {part:,.1f} ha, {share:.1%} of {whole:,.1f} ha.</source>
  <translation>建设用地：{part:,.1f} 公顷，占 {whole:,.1f} 公顷的 {share:.1%}。</translation>
</message>
<message>
  <source>The image has no coordinate system, so there are no areas, only {part:,} built-up pixels of {whole:,}; assign one to its file to get hectares.</source>
  <translation>影像没有坐标系，无法计算面积，只知 {whole:,} 个像元中有 {part:,} 个为建设用地；为其文件指定坐标系后可得到公顷数。</translation>
</message>
<message>
  <source>The map is nearly empty, with {share:.2%} built-up.</source>
  <translation>分类图几乎为空，建设用地占 {share:.2%}。</translation>
</message>
<message>
  <source>The map is nearly full, with {share:.1%} built-up.</source>
  <translation>分类图几乎全是建设用地，占 {share:.1%}。</translation>
</message>
<message>
  <source>Images whose probabilities are in the cache already: {count}.</source>
  <translation>概率已在缓存中的影像：{count}。</translation>
</message>
<message>
  <source>as published</source>
  <translation>按原文献</translation>
</message>
<message>
  <source>Share of the mapped area</source>
  <translation>占制图面积的比例</translation>
</message>
<message>
  <source>This area is a count of pixels, and includes the map's errors. For an area with a confidence interval, use 'Draw reference points' and then 'Assess accuracy'.</source>
  <translation>该面积由像元计数得到，包含分类图的误差。如需带置信区间的面积，请先用“抽取参考点”，再用“精度评价”。</translation>
</message>
<message>
  <source>The score, from black to white.</source>
  <translation>得分，由黑到白递增。</translation>
</message>
<message>
  <source>The map.</source>
  <translation>分类图。</translation>
</message>
<message>
  <source>Score and threshold</source>
  <translation>得分与阈值</translation>
</message>
<message>
  <source>The share of pixels at each score, with built-up ones in red and the threshold, {threshold:.4g}, dashed. A threshold in a deep valley is a safe one.</source>
  <translation>各得分的像元占比，红色为建设用地，虚线为阈值 {threshold:.4g}。阈值位于深谷处则较可靠。</translation>
</message>
<message>
  <source>The method was run as published.</source>
  <translation>该方法按原文献运行。</translation>
</message>
<message>
  <source>Dark-object subtraction was applied, unless the image was corrected already.</source>
  <translation>已应用暗目标减法，除非影像已经过校正。</translation>
</message>
<message>
  <source>The bands were sharpened, if the image has a panchromatic band.</source>
  <translation>若影像有全色波段，则各波段已作锐化融合。</translation>
</message>
<message>
  <source>The map was cleaned with a median filter of {size} x {size} pixels.</source>
  <translation>分类图经过 {size} x {size} 像元的中值滤波。</translation>
</message>
<message>
  <source>No median filter was applied.</source>
  <translation>未使用中值滤波。</translation>
</message>
<message>
  <source>These dates are left out, as snow hides the town: {dates}. Check that enough dates are left.</source>
  <translation>以下日期因积雪遮盖城区而被排除：{dates}。请确认剩余日期是否足够。</translation>
</message>
<message>
  <source>These dates are left out, as the network misses most of the town on them, perhaps under haze or a low sun: {dates}. Check that enough dates are left.</source>
  <translation>以下日期因网络漏分了大部分城区（可能由于雾霾或太阳高度低）而被排除：{dates}。请确认剩余日期是否足够。</translation>
</message>
<message>
  <source>Snow lies on the town on {dates}, and their year has nothing better. Its town comes out too small, and old land may count as new or lost; add images without snow.</source>
  <translation>{dates} 城区有积雪，而该年没有更好的影像。该年的城区会偏小，旧有用地可能被算作新增或消失；请添加无雪的影像。</translation>
</message>
<message>
  <source>On {dates} the network misses most of the town that other dates show, and there are too few dates to do without them; check those images, and add more.</source>
  <translation>在 {dates}，网络漏分了其他日期可见的大部分城区，而日期太少，无法舍弃它们；请检查这些影像并添加更多。</translation>
</message>
<message>
  <source>{first} and {second} are in different units, and cannot be mixed; use their original products.</source>
  <translation>{first} 与 {second} 的单位不同，不能混合；请使用其原始产品。</translation>
</message>
<message>
  <source>Level-1 ({first}) is mixed with Level-2 ({second}), so haze will show as patches; use one level.</source>
  <translation>一级产品（{first}）与二级产品（{second}）混用，雾霾会显示为斑块；请使用同一级别。</translation>
</message>
<message>
  <source>Raw counts differ between dates with the sun and the gains; use the original products.</source>
  <translation>原始计数值随太阳高度和增益而因日期不同；请使用原始产品。</translation>
</message>
<message>
  <source>No index is chosen; choose at least one in INDICES.</source>
  <translation>未选择指数；请在 INDICES 中至少选择一个。</translation>
</message>
<message>
  <source>No texture measure is chosen; set MEASURE.</source>
  <translation>未选择纹理测度；请设置 MEASURE。</translation>
</message>
<message>
  <source>The image in shortwave infrared, near infrared and red: plants are green, and towns purple or grey.</source>
  <translation>影像的短波红外、近红外和红光合成：植被呈绿色，城镇呈紫色或灰色。</translation>
</message>
<message>
  <source>undated</source>
  <translation>无日期</translation>
</message>
<message>
  <source>Images used: {count} ({sensors}; {period}).</source>
  <translation>使用的影像：{count} 幅（{sensors}；{period}）。</translation>
</message>
<message>
  <source>Built-up land was mapped by the automatic method, a small convolutional network that was trained mainly on labels from Dynamic World (Brown et al. 2022).</source>
  <translation>建设用地采用自动方法提取，该方法是一个小型卷积网络，主要以 Dynamic World（Brown et al. 2022）的标签训练。</translation>
</message>
<message>
  <source>Built-up land was mapped by the method '{title}'.</source>
  <translation>建设用地采用“{title}”方法提取。</translation>
</message>
<message>
  <source>Built-up land is settlement, with its streets and gardens. Maps of roofs and paving, such as GHSL and WorldCover, are smaller by definition.</source>
  <translation>建设用地指聚落，包括其街道和庭园。GHSL 和 WorldCover 等屋顶与铺装地图按定义就更小。</translation>
</message>
<message>
  <source>The images are of these products: {products}.</source>
  <translation>影像来自以下产品：{products}。</translation>
</message>
<message>
  <source>The map's pixels are {metres:.0f} m wide.</source>
  <translation>分类图的像元为 {metres:.0f} 米。</translation>
</message>
<message>
  <source>Images in which clouds were not masked: {count}.</source>
  <translation>未掩膜云的影像：{count} 幅。</translation>
</message>
<message>
  <source>Clouds were masked with each product's own quality band, where there is one.</source>
  <translation>有质量波段的产品均用其自身的质量波段掩膜了云。</translation>
</message>
<message>
  <source>Scene</source>
  <translation>景</translation>
</message>
<message>
  <source>Product</source>
  <translation>产品</translation>
</message>
<message>
  <source>Counts for</source>
  <translation>计入年份</translation>
</message>
<message>
  <source>The images</source>
  <translation>所用影像</translation>
</message>
<message>
  <source>surface reflectance</source>
  <translation>地表反射率</translation>
</message>
<message>
  <source>Contains modified Copernicus Sentinel data {years}.</source>
  <translation>包含经修改的 Copernicus Sentinel 数据（{years}）。</translation>
</message>
<message>
  <source>{value}, no interval</source>
  <translation>{value}，无区间</translation>
</message>
<message>
  <source>Mapping</source>
  <translation>制图</translation>
</message>
<message>
  <source>The analysis was made with Built-up Mapper {version}.</source>
  <translation>分析使用 Built-up Mapper {version} 完成。</translation>
</message>
<message>
  <source>Software</source>
  <translation>软件</translation>
</message>
<message>
  <source>Results</source>
  <translation>结果</translation>
</message>
<message>
  <source>Data</source>
  <translation>数据</translation>
</message>
<message>
  <source>Limits</source>
  <translation>局限</translation>
</message>
<message>
  <source>References</source>
  <translation>参考文献</translation>
</message>
<message>
  <source>Log</source>
  <translation>日志</translation>
</message>
<message>
  <source>A picture is left out here, as matplotlib is not installed.</source>
  <translation>未安装 matplotlib，此处省略了一幅图。</translation>
</message>
<message>
  <source>Drag to move, and double-click to zoom.</source>
  <translation>拖动可平移，双击可缩放。</translation>
</message>
<message>
  <source>Map</source>
  <translation>分类图</translation>
</message>
<message>
  <source>To repeat this run</source>
  <translation>重复本次运行</translation>
</message>
<message>
  <source>Figure {number}.</source>
  <translation>图 {number}.</translation>
</message>
<message>
  <source>Table {number}.</source>
  <translation>表 {number}.</translation>
</message>
<message>
  <source>Contents</source>
  <translation>目录</translation>
</message>
<message>
  <source>Vegetation</source>
  <translation>植被</translation>
</message>
<message>
  <source>The land that was built on was classed in the images of {year:g}: as water if it was water on most clear dates, as vegetation if its NDVI passed 0.3 on any date, and otherwise as bare.</source>
  <translation>被建设占用的土地依据 {year:g} 年的影像分类：多数晴空日期为水体的归为水体，任一日期 NDVI 超过 0.3 的归为植被，其余归为裸地。</translation>
</message>
<message>
  <source>On that date {amount} of the changed land was water or snow.</source>
  <translation>在该日期，发生变化的用地中有 {amount} 是水体或积雪。</translation>
</message>
<message>
  <source>The first year, {year:g}, rests on one date, whose errors count as growth.</source>
  <translation>起始年份 {year:g} 只依据一个日期，其误差会被计为增长。</translation>
</message>
<message>
  <source>Add images of {year:g}.</source>
  <translation>请添加 {year:g} 年的影像。</translation>
</message>
<message>
  <source>The last year, {year:g}, rests on one date, whose errors count as change.</source>
  <translation>最后年份 {year:g} 只依据一个日期，其误差会被计为变化。</translation>
</message>
<message>
  <source>Much of the result is doubtful: {doubtful:.1%} of the land, while {builtup:.1%} of the land is built-up. The report shows where; samples or more dates help.</source>
  <translation>结果中有很大一部分存疑：存疑区域占全部土地的 {doubtful:.1%}，而建设用地占 {builtup:.1%}。报告显示了其位置；添加样本或更多日期会有帮助。</translation>
</message>
<message>
  <source>The result is doubtful on {doubtful:.1%} of the land.</source>
  <translation>{doubtful:.1%} 的土地上结果存疑。</translation>
</message>
<message>
  <source>No pixel is clear in two of the years; check that the images overlap, or add more.</source>
  <translation>没有任何像元在两个年份都是晴空；请检查影像是否重叠，或添加更多影像。</translation>
</message>
<message>
  <source>{share:.1%} of the mapped area is clear in enough of the years, and only that is counted.</source>
  <translation>制图区域的 {share:.1%} 在足够多的年份为晴空，仅统计这部分。</translation>
</message>
<message>
  <source>Add images that show the rest.</source>
  <translation>请添加能显示其余区域的影像。</translation>
</message>
<message>
  <source>Only {share:.0%} of the area is clear in {year:g}, so growth near that year is missed; add images of it.</source>
  <translation>{year:g} 年仅有 {share:.0%} 的区域为晴空，因此会漏掉该年前后的扩张；请添加该年的影像。</translation>
</message>
<message>
  <source>{share:.1%} of the built-up land lies in narrow gaps of the first or the last year, such as Landsat 7's stripes. It gets the age of the land beside it, and is marked as doubtful; more dates help.</source>
  <translation>{share:.1%} 的建设用地位于首年或末年的狭窄缺口中（如 Landsat 7 的条带）。它们沿用相邻用地的建成时间，并被标为存疑；增加日期会有帮助。</translation>
</message>
<message>
  <source>No image shows {share:.1%} of the built-up land in {year:g} or before, so its age is unknown. It is no data in that year's map, and is left out of all figures; add images of {year:g}.</source>
  <translation>有 {share:.1%} 的建设用地在 {year:g} 年及之前没有任何影像显示，因此其建成时间未知。它在该年地图中为无数据，且不计入任何数字；请添加 {year:g} 年的影像。</translation>
</message>
<message>
  <source>Clear dates of a pixel, mean</source>
  <translation>像元的平均晴空日期数</translation>
</message>
<message>
  <source>Area not seen</source>
  <translation>未观测面积</translation>
</message>
<message>
  <source>A small model then decided whether each pixel was built on, from the rise in its probability and the change in its spectrum and in those of its neighbours. Built-up land stays built-up, unless its loss is beyond doubt.</source>
  <translation>随后由一个小型模型，根据每个像元概率的上升及其自身与相邻像元的光谱变化，判断该像元是否新建。除非确定无疑已消失，建设用地始终保持为建设用地。</translation>
</message>
<message>
  <source>How far the map can be trusted</source>
  <translation>分类图的可信程度</translation>
</message>
<message>
  <source>These are mapped figures that no labelled points have checked: in tests the area of such new land was off by about a tenth, and by more where a year has few clear dates. Here {share:.0%} of the land is doubtful.</source>
  <translation>这些是未经标注点检验的图上数值：测试中，这样得到的新增用地偏差约为十分之一，某年晴空日期较少时偏差更大。此处有 {share:.0%} 的土地存疑。</translation>
</message>
<message>
  <source>Land is doubtful where the probability of its mapped class (open, old or new) is under 70%.</source>
  <translation>存疑区域被正确分为未建成、原有或新增的概率低于 70%。</translation>
</message>
<message>
  <source>The largest new patches are left out here, as scipy is not installed.</source>
  <translation>未安装 scipy，此处略去最大的新增斑块。</translation>
</message>
<message>
  <source>{rank}. New by {year:g}, at {x:.7g}, {y:.7g}</source>
  <translation>{rank}. 截至 {year:g} 年新增，位于 {x:.7g}, {y:.7g}</translation>
</message>
<message>
  <source>The largest new patches, before and after</source>
  <translation>最大的新增斑块，前后对比</translation>
</message>
<message>
  <source>In shortwave infrared, near infrared and red. Judge for yourself whether the outlined land was built.</source>
  <translation>以短波红外、近红外和红光显示。请自行判断轮廓内的土地是否已建成。</translation>
</message>
<message>
  <source>The network was adapted to the user's samples.</source>
  <translation>网络已根据用户的样本调整。</translation>
</message>
<message>
  <source>The result was corrected by hand. Polygons: {count}.</source>
  <translation>结果经过手动修正。多边形数：{count}。</translation>
</message>
<message>
  <source>The folder also holds maps of an earlier run, which do not belong to this one; move or delete them: {names}.</source>
  <translation>文件夹中还有先前运行的地图，它们不属于本次运行；请移走或删除：{names}。</translation>
</message>
<message>
  <source>{name} ({date}) is shifted against the other images (rows: {rows}, columns: {columns}), and was moved back; check its georeferencing.</source>
  <translation>{name}（{date}）相对其他影像有偏移（行：{rows}，列：{columns}），已移回；请检查其地理配准。</translation>
</message>
</context>
</TS>
