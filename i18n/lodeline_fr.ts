<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
  <context>
    <name>Lodeline</name>
    <message>
      <location filename="../algorithms/base.py" />
      <source>Import</source>
      <translation>Importer</translation>
    </message>
    <message>
      <location filename="../algorithms/base.py" />
      <source>Correct</source>
      <translation>Corriger</translation>
    </message>
    <message>
      <location filename="../algorithms/base.py" />
      <source>Reduce</source>
      <translation>Réduire</translation>
    </message>
    <message>
      <location filename="../algorithms/base.py" />
      <source>Transform</source>
      <translation>Transformer</translation>
    </message>
    <message>
      <location filename="../algorithms/base.py" />
      <source>Separate</source>
      <translation>Séparer</translation>
    </message>
    <message>
      <location filename="../algorithms/base.py" />
      <source>Locate</source>
      <translation>Localiser</translation>
    </message>
    <message>
      <location filename="../algorithms/base.py" />
      <source>Weigh</source>
      <translation>Peser</translation>
    </message>
    <message>
      <location filename="../algorithms/base.py" />
      <source>Model</source>
      <translation>Modéliser</translation>
    </message>
    <message>
      <location filename="../algorithms/base.py" />
      <source>{algorithm}: report</source>
      <translation>{algorithm} : rapport</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/diurnal.py" />
      <source>diurnal correction,daily variation,base station,observatory,magnetometer,spikes</source>
      <translation>correction diurne,variation diurne,station de base,observatoire,magnétomètre,pics</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/diurnal.py" />
      <source>Diurnal correction</source>
      <translation>Correction diurne</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/diurnal.py" />
      <source>Removes the diurnal (daily) variation: subtracts from each magnetic reading what a base station or an observatory saw at that moment, less a datum. Use it first, before the main field is removed. Both layers may span several days.</source>
      <translation>Retire la variation diurne : soustrait de chaque mesure magnétique ce qu'une station de base ou un observatoire a enregistré au même instant, moins un niveau de référence. À utiliser en premier, avant de retirer le champ principal. Les deux couches peuvent couvrir plusieurs jours.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/diurnal.py" />
      <source>The base is rid of spikes, and interpolated in time. A reading with no base record near it gets NULL, and the log counts it.</source>
      <translation>La base est débarrassée de ses pics, puis interpolée dans le temps. Une mesure sans enregistrement de base proche reçoit NULL, et le journal la compte.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/diurnal.py" />
      <source>Example: import a rover's file and its base station's with “Import a survey”, choose the two layers, and press Run. Look at the report, then use the field “corrected” in “IGRF removal (magnetic anomaly)”.</source>
      <translation>Exemple : importez le fichier du mobile et celui de sa station de base avec « Importer un levé », choisissez les deux couches et cliquez sur Exécuter. Consultez le rapport, puis utilisez le champ « corrected » dans « Correction IGRF (anomalie magnétique) ».</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/diurnal.py" />
      <source>In nT. Empty means found by its name.</source>
      <translation>En nT. Si vide : trouvé d'après son nom.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/diurnal.py" />
      <source>A date and time, or a time of day beside a field of dates. Empty means found by its name.</source>
      <translation>Une date et une heure, ou une heure accompagnée d'un champ de dates. Si vide : trouvé d'après son nom.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/diurnal.py" />
      <source>Readings</source>
      <translation>Mesures</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/diurnal.py" />
      <source>Each with a total field and a time.</source>
      <translation>Chacune avec un champ total et une heure.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/diurnal.py" />
      <source>Total field</source>
      <translation>Champ total</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/diurnal.py" />
      <source>Time</source>
      <translation>Heure</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/diurnal.py" />
      <source>Base station or observatory</source>
      <translation>Station de base ou observatoire</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/diurnal.py" />
      <source>A table of times and total fields.</source>
      <translation>Une table d'heures et de champs totaux.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/diurnal.py" />
      <source>Total field at the base</source>
      <translation>Champ total à la base</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/diurnal.py" />
      <source>Time at the base</source>
      <translation>Heure à la base</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/diurnal.py" />
      <source>Datum (nT)</source>
      <translation>Niveau de référence (nT)</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/diurnal.py" />
      <source>The base's level that counts as no variation. Empty means its median. Give the same one to runs that will be joined.</source>
      <translation>Le niveau de la base qui vaut une variation nulle. Si vide : sa médiane. Donnez le même aux traitements qui seront réunis.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/diurnal.py" />
      <source>Hours that the readings' times are ahead of UTC</source>
      <translation>Heures d'avance des mesures sur UTC</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/diurnal.py" />
      <source>Such as 2, or -7. Leave it empty if both layers' times are in one zone.</source>
      <translation>Par exemple 2 ou -7. Laissez vide si les heures des deux couches sont du même fuseau.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/diurnal.py" />
      <source>Hours that the base's times are ahead of UTC</source>
      <translation>Heures d'avance de la base sur UTC</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/diurnal.py" />
      <source>An observatory's are in UTC.</source>
      <translation>Celles d'un observatoire sont en UTC.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/diurnal.py" />
      <source>Longest gap in the base to bridge (minutes)</source>
      <translation>Plus longue lacune de la base à combler (minutes)</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/diurnal.py" />
      <source>Empty means 10, or three of its usual intervals, up to 120.</source>
      <translation>Si vide : 10, ou trois de ses intervalles habituels, jusqu'à 120.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/diurnal.py" />
      <source>Least spike (nT)</source>
      <translation>Pic minimal (nT)</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/diurnal.py" />
      <source>A base record farther than this from its neighbours' median is left out. Empty means judged from their scatter; 0 keeps every record.</source>
      <translation>Un enregistrement de la base qui s'éloigne davantage de la médiane de ses voisins est écarté. Si vide : déduit de leur dispersion ; 0 garde tous les enregistrements.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/diurnal.py" />
      <source>Corrected readings</source>
      <translation>Mesures corrigées</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/diurnal.py" />
      <source>The input with diurnal and corrected, in nT.</source>
      <translation>L'entrée avec diurnal et corrected, en nT.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/diurnal.py" />
      <source>The base and the survey, day by day.</source>
      <translation>La base et le levé, jour par jour.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/diurnal.py" />
      <source>Readings with no base record</source>
      <translation>Mesures sans enregistrement de base</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/diurnal.py" />
      <source>Spikes left out</source>
      <translation>Pics écartés</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/level_lines.py" />
      <source>levelling,leveling,microlevelling,microleveling,tie lines,crossovers,stripes,heading error,lag,drone,UAV,airborne,aeromagnetic</source>
      <translation>nivellement,micronivellement,micro-nivellement,lignes de contrôle,traverses de contrôle,croisements,stries,effet de ligne,erreur de cap,retard,drone,aéroporté,aéromagnétisme,aéromagnétique</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/level_lines.py" />
      <source>Levelling of survey lines</source>
      <translation>Nivellement des lignes de levé</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/level_lines.py" />
      <source>Takes the stripes out of a survey that was flown, sailed or walked in lines: each line's offset and drift, the heading error and the lag. Use it after the diurnal correction, and before gridding.</source>
      <translation>Retire les stries d'un levé acquis en lignes, en vol, en bateau ou à pied : le décalage et la dérive de chaque ligne, l'erreur de cap et le retard. À utiliser après la correction diurne et avant le maillage.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/level_lines.py" />
      <source>The errors are fitted together with the field itself, so lines and ties need not cross at one height, and spikes do not pull them. With no ties it takes out only what changes from line to line, as microlevelling does. With no line field it finds the lines from the track, and marks the turns.</source>
      <translation>Les erreurs sont ajustées en même temps que le champ lui-même : lignes et lignes de contrôle n'ont donc pas à se croiser à la même altitude, et les pics ne faussent pas l'ajustement. Sans lignes de contrôle, seul ce qui change d'une ligne à l'autre est retiré, comme en micronivellement. Sans champ identifiant la ligne, les lignes sont déduites de la trajectoire et les virages sont marqués.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/level_lines.py" />
      <source>Example: import a drone's file with “Import a survey”, choose the layer and its total field, and press Run. Look at the report, then grid the field “levelled” with “Gridding by equivalent sources”.</source>
      <translation>Exemple : importez le fichier d'un drone avec « Importer un levé », choisissez la couche et son champ total, et cliquez sur Exécuter. Consultez le rapport, puis interpolez le champ « levelled » avec « Maillage par sources équivalentes ».</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/level_lines.py" />
      <source>With times, or in the order in which they were read.</source>
      <translation>Avec leurs heures, ou dans l'ordre d'acquisition.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/level_lines.py" />
      <source>Value field</source>
      <translation>Champ de valeurs</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/level_lines.py" />
      <source>A total field or an anomaly. Level each sensor by itself.</source>
      <translation>Un champ total ou une anomalie. Nivelez chaque capteur séparément.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/level_lines.py" />
      <source>Height field (empty: the points' Z)</source>
      <translation>Champ d'altitude (si vide : Z des points)</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/level_lines.py" />
      <source>Above one datum, such as sea level. With no heights, the survey is level.</source>
      <translation>Au-dessus d'une même référence, comme le niveau de la mer. Sans altitudes, le levé est supposé horizontal.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/level_lines.py" />
      <source>Line field</source>
      <translation>Champ identifiant la ligne</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/level_lines.py" />
      <source>The name of each line and tie. Empty means found from the track.</source>
      <translation>Le nom de chaque ligne, y compris de contrôle. Si vide : déduites de la trajectoire.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/level_lines.py" />
      <source>Empty means found by its name, or else that the rows are in order.</source>
      <translation>Si vide : trouvé d'après son nom ; à défaut, les enregistrements sont supposés dans l'ordre.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/level_lines.py" />
      <source>Lag (s)</source>
      <translation>Retard (s)</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/level_lines.py" />
      <source>Positive if each reading belongs behind its point. It needs times. Empty means estimated, and applied if significant; 0 means none.</source>
      <translation>Positif si chaque mesure se situe en réalité en arrière de son point. Il faut les heures. Si vide : estimé, et appliqué s'il est significatif ; 0 : aucun.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/level_lines.py" />
      <source>Lag as a distance (m)</source>
      <translation>Retard en distance (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/level_lines.py" />
      <source>Instead of seconds, as for a towed sensor or readings with no times.</source>
      <translation>Au lieu de secondes, par exemple pour un capteur remorqué ou des mesures sans heure.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/level_lines.py" />
      <source>Levelled readings</source>
      <translation>Mesures nivelées</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/level_lines.py" />
      <source>The input with correction, levelled, level_error, track, turn and spike.</source>
      <translation>La couche d'origine avec correction, levelled, level_error, track, turn et spike.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/level_lines.py" />
      <source>Crossovers</source>
      <translation>Croisements</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/level_lines.py" />
      <source>Where lines cross, with the misties before and after.</source>
      <translation>Là où les lignes se croisent, avec les écarts aux croisements avant et après.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/level_lines.py" />
      <source>The vertical derivative before and after, and the correction as a map.</source>
      <translation>La dérivée verticale avant et après, et la carte de la correction.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/level_lines.py" />
      <source>Lines levelled</source>
      <translation>Lignes nivelées</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/level_lines.py" />
      <source>RMS of the line errors removed</source>
      <translation>RMS des erreurs de ligne retirées</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/level_lines.py" />
      <source>Lag used (s)</source>
      <translation>Retard utilisé (s)</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/level_lines.py" />
      <source>Lag used (m)</source>
      <translation>Retard utilisé (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>drift correction,tide correction,Earth tide,network adjustment,observed gravity,gravimeter,loop,base,tare,outlier,field book,calibration,Longman,Scintrex,CG-5,CG-6,Burris,LaCoste</source>
      <translation>correction de dérive,correction de marée,marée terrestre,correction luni-solaire,compensation de réseau,pesanteur observée,gravimètre,boucle,base,saut,valeur aberrante,carnet de terrain,étalonnage,Longman,Scintrex,CG-5,CG-6,Burris,LaCoste</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Drift, tide and network adjustment</source>
      <translation>Dérive, marée et compensation</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Turns a relative gravimeter's readings into the gravity of each station, with its error. It corrects for the Earth tide and the instrument's height, then fits the drift of every loop and ties all the loops to the bases at once.</source>
      <translation>Convertit les mesures d'un gravimètre relatif en pesanteur à chaque station, avec son erreur. Corrige la marée terrestre et la hauteur de l'instrument, puis ajuste la dérive de chaque boucle et rattache toutes les boucles aux bases en une fois.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Fields are found by their usual names, and the log says which. The report shows the drift, the ties and the residuals, and names outliers and tares. The limits are 500,000 readings, 50,000 occupations and 1,000 loops.</source>
      <translation>Les champs sont trouvés d'après leurs noms usuels, et le journal indique lesquels. Le rapport montre la dérive, les liaisons et les résidus, et signale les valeurs aberrantes et les sauts. Les limites sont de 500 000 mesures, 50 000 occupations et 1 000 boucles.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Example: open a CG-5 dump with “Import a survey”, choose it here, and press Run. For absolute values, add a table of bases with the fields station and gravity. Add the stations' positions, and go on to “Bouguer and free-air anomalies”.</source>
      <translation>Exemple : ouvrez un export de CG-5 avec « Importer un levé », choisissez-le ici et cliquez sur Exécuter. Pour des valeurs absolues, ajoutez une table de bases avec les champs station et gravity. Ajoutez les positions des stations, puis passez à « Anomalies de Bouguer et à l'air libre ».</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Empty means found by its name.</source>
      <translation>Si vide : trouvé d'après son nom.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Points or a table: an imported dump, or a field book with a row a reading.</source>
      <translation>Des points ou une table : un export importé, ou un carnet de terrain avec une ligne par mesure.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Bases</source>
      <translation>Bases</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Fields station and gravity (mGal), and perhaps error. Empty means that the first station is 0.</source>
      <translation>Champs station et gravity (mGal), et éventuellement error. Si vide : la première station vaut 0.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Positions</source>
      <translation>Positions</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Points with heights, joined by station name. Empty means the readings' own.</source>
      <translation>Des points avec altitudes, joints par le nom de station. Si vide : celles des mesures.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Scale table</source>
      <translation>Table d'étalonnage</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>For readings in counter units: fields counter, value (mGal) and factor; and meter, if there are several.</source>
      <translation>Pour des mesures en unités de compteur : champs counter, value (mGal) et factor ; et meter, s'il y a plusieurs gravimètres.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Earth tide</source>
      <translation>Marée terrestre</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Automatic</source>
      <translation>Automatique</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Keep the meter's</source>
      <translation>Garder celle du gravimètre</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Longman's, in place of the meter's</source>
      <translation>Celle de Longman, à la place de celle du gravimètre</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>None, not even the meter's</source>
      <translation>Aucune, pas même celle du gravimètre</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Automatic keeps the meter's if it applied one, and otherwise adds Longman's.</source>
      <translation>Automatique garde celle du gravimètre s'il en a appliqué une, et sinon ajoute celle de Longman.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Hours that the clock was ahead of UTC</source>
      <translation>Heures d'avance de l'horloge sur UTC</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Such as 2, or -7, for a field book in local time. Only the tide needs it.</source>
      <translation>Par exemple 2 ou -7, pour un carnet de terrain en heure locale. Seule la marée en a besoin.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Order of the drift</source>
      <translation>Ordre de la dérive</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>0 is none, and 1 a straight line. Empty means a line, or a curve if needed.</source>
      <translation>0 pour aucune, 1 pour une droite. Si vide : une droite, ou une courbe au besoin.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Station field</source>
      <translation>Champ de station</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Time field</source>
      <translation>Champ d'heure</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>A date and time, a clock beside a field “date”, or such as time_minutes.</source>
      <translation>Une date et une heure, une heure accompagnée d'un champ « date », ou un champ tel que time_minutes.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Reading field</source>
      <translation>Champ de mesure</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Loop field</source>
      <translation>Champ de boucle</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Each loop has its own drift. Empty means that a pause of 8 hours starts one.</source>
      <translation>Chaque boucle a sa propre dérive. Si vide : une pause de 8 heures en commence une.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Meter field</source>
      <translation>Champ de gravimètre</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Instrument height field (m)</source>
      <translation>Champ de hauteur de l'instrument (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Of the sensor above the station's mark. Empty means found by its name.</source>
      <translation>Du capteur au-dessus du repère de la station. Si vide : trouvé d'après son nom.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Line field, if station numbers repeat on each line</source>
      <translation>Champ de ligne, si les numéros de station se répètent sur chaque ligne</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Stations are then named line/station, also among the bases and positions.</source>
      <translation>Les stations sont alors nommées ligne/station, y compris dans les bases et les positions.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Bases: station field</source>
      <translation>Bases : champ de station</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Bases: gravity field</source>
      <translation>Bases : champ de pesanteur</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Positions: station field</source>
      <translation>Positions : champ de station</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Positions: height field</source>
      <translation>Positions : champ d'altitude</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Empty means found by its name, or else the points' Z.</source>
      <translation>Si vide : trouvé d'après son nom, sinon le Z des points.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Vertical gradient (mGal/m)</source>
      <translation>Gradient vertical (mGal/m)</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>The fall of gravity with the instrument's height.</source>
      <translation>La diminution de la pesanteur avec la hauteur de l'instrument.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Fit the meters' scales</source>
      <translation>Ajuster les échelles des gravimètres</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Where clearly needed</source>
      <translation>Si c'est clairement nécessaire</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Never</source>
      <translation>Jamais</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Always</source>
      <translation>Toujours</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>That needs two bases of different gravity, or another meter.</source>
      <translation>Il faut pour cela deux bases de pesanteur différente, ou un autre gravimètre.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Leave out bad occupations, and allow for tares</source>
      <translation>Écarter les occupations erronées et tenir compte des sauts</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>The log and the report name each.</source>
      <translation>Le journal et le rapport signalent chaque cas.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Observed gravity</source>
      <translation>Pesanteur observée</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>A row for each station, with station, gravity, error and height.</source>
      <translation>Une ligne par station, avec station, gravity, error et height.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Occupations</source>
      <translation>Occupations</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>A row for each visit to a station, with its corrections and its residual.</source>
      <translation>Une ligne par passage à une station, avec ses corrections et son résidu.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>The faults, the drift curves, the ties and the residuals.</source>
      <translation>Les défauts, les courbes de dérive, les liaisons et les résidus.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Noise of one occupation (mGal)</source>
      <translation>Bruit d'une occupation (mGal)</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Faults found</source>
      <translation>Défauts trouvés</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>The stations lack places or heights, which anomalies need. Give “{name}”.</source>
      <translation>Il manque aux stations des positions ou des altitudes, nécessaires aux anomalies. Renseignez « {name} ».</translation>
    </message>
    <message>
      <location filename="../algorithms/faults.py" />
      <source>Cancelled. Nothing was written.</source>
      <translation>Annulé. Rien n'a été écrit.</translation>
    </message>
    <message>
      <location filename="../algorithms/faults.py" />
      <source>The computer ran out of memory. Close other programs, or lower the memory limit.</source>
      <translation>L'ordinateur manque de mémoire. Fermez d'autres programmes ou abaissez la limite de mémoire.</translation>
    </message>
    <message>
      <location filename="../algorithms/faults.py" />
      <source>Lodeline needs the Python package “{package}”, which QGIS could not load ({reason}). Install it for QGIS's Python, then restart QGIS.</source>
      <translation>Lodeline a besoin du paquet Python « {package} », que QGIS n'a pas pu charger ({reason}). Installez-le pour le Python de QGIS, puis redémarrez QGIS.</translation>
    </message>
    <message>
      <location filename="../algorithms/faults.py" />
      <source>A file could not be written: {reason}. Check that the output's disk has room.</source>
      <translation>Impossible d'écrire un fichier : {reason}. Vérifiez qu'il reste de la place sur le disque de destination.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/gravity_anomaly.py" />
      <source>Bouguer anomaly,complete Bouguer,free-air,free air,terrain correction,normal gravity,Bullard,latitude correction,gravity reduction</source>
      <translation>anomalie de Bouguer,Bouguer complète,air libre,correction de terrain,correction topographique,pesanteur normale,Bullard,correction de latitude,réduction gravimétrique</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/gravity_anomaly.py" />
      <source>Bouguer and free-air anomalies</source>
      <translation>Anomalies de Bouguer et à l'air libre</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/gravity_anomaly.py" />
      <source>Turns observed gravity on land into the free-air and Bouguer anomalies, and with a DEM the terrain correction and the complete Bouguer anomaly. Use it first, on readings that are already free of drift and tides.</source>
      <translation>Convertit la pesanteur observée à terre en anomalies à l'air libre et de Bouguer et, avec un MNT, donne la correction de terrain et l'anomalie de Bouguer complète. À utiliser en premier, sur des mesures déjà corrigées de la dérive et de la marée.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/gravity_anomaly.py" />
      <source>The DEM should share the stations' datum of heights, and reach well beyond them.</source>
      <translation>Le MNT doit avoir la même référence altimétrique que les stations et s'étendre bien au-delà.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/gravity_anomaly.py" />
      <source>Example: choose stations with absolute gravity in mGal and heights above sea level, and press Run. Then grid the field “bouguer” with “Gridding by equivalent sources”.</source>
      <translation>Exemple : choisissez des stations avec la pesanteur absolue en mGal et l'altitude au-dessus du niveau de la mer, puis cliquez sur Exécuter. Interpolez ensuite le champ « bouguer » avec « Maillage par sources équivalentes ».</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/gravity_anomaly.py" />
      <source>Stations</source>
      <translation>Stations</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/gravity_anomaly.py" />
      <source>In any CRS that is tied to the Earth.</source>
      <translation>Dans tout SCR rattaché à la Terre.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/gravity_anomaly.py" />
      <source>Observed gravity field (mGal)</source>
      <translation>Champ contenant la pesanteur observée (mGal)</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/gravity_anomaly.py" />
      <source>Absolute values in µm/s², Gal or m/s² are known by their size.</source>
      <translation>Les valeurs absolues en µm/s², Gal ou m/s² sont reconnues à leur ordre de grandeur.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/gravity_anomaly.py" />
      <source>The height of each point above one datum, such as sea level; not above the ground.</source>
      <translation>L'altitude de chaque point par rapport à une même référence, comme le niveau de la mer, et non sa hauteur au-dessus du sol.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/gravity_anomaly.py" />
      <source>Density of the rock (kg/m³)</source>
      <translation>Densité de la roche (kg/m³)</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/gravity_anomaly.py" />
      <source>Between the stations and the datum.</source>
      <translation>Entre les stations et le niveau de référence.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/gravity_anomaly.py" />
      <source>DEM for the terrain correction</source>
      <translation>MNT pour la correction de terrain</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/gravity_anomaly.py" />
      <source>Ground heights, in any CRS.</source>
      <translation>Altitudes du sol, dans tout SCR.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/gravity_anomaly.py" />
      <source>Normal gravity</source>
      <translation>Pesanteur normale</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/gravity_anomaly.py" />
      <source>The older ones are for matching older surveys.</source>
      <translation>Les anciennes formules servent au raccord avec d'anciens levés.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/gravity_anomaly.py" />
      <source>Spherical cap</source>
      <translation>Calotte sphérique</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/gravity_anomaly.py" />
      <source>If off, the Bouguer anomaly uses the plain slab.</source>
      <translation>Si décoché, l'anomalie de Bouguer utilise le simple plateau.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/gravity_anomaly.py" />
      <source>Atmospheric correction</source>
      <translation>Correction atmosphérique</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/gravity_anomaly.py" />
      <source>Adds about 0.87 mGal at sea level.</source>
      <translation>Ajoute environ 0.87 mGal au niveau de la mer.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/gravity_anomaly.py" />
      <source>Radius of the terrain correction (m)</source>
      <translation>Rayon de la correction de terrain (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/gravity_anomaly.py" />
      <source>Or as far as the DEM reaches.</source>
      <translation>Ou jusqu'aux limites du MNT.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/gravity_anomaly.py" />
      <source>Curve the far terrain with the Earth</source>
      <translation>Appliquer la courbure terrestre au relief lointain</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/gravity_anomaly.py" />
      <source>Matters beyond some tens of kilometres.</source>
      <translation>Compte au-delà de quelques dizaines de kilomètres.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/gravity_anomaly.py" />
      <source>Put the stations on the DEM, for the terrain</source>
      <translation>Poser les stations sur le MNT pour la correction de terrain</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/gravity_anomaly.py" />
      <source>For a coarse DEM, where a station would stand in a pit or on a pillar.</source>
      <translation>Pour un MNT grossier, où une station se retrouverait dans un trou ou sur un pilier.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/gravity_anomaly.py" />
      <source>Ground of the DEM below sea level</source>
      <translation>Terrain du MNT sous le niveau de la mer</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/gravity_anomaly.py" />
      <source>Sea</source>
      <translation>Mer</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/gravity_anomaly.py" />
      <source>Dry land</source>
      <translation>Terre ferme</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/gravity_anomaly.py" />
      <source>Automatic takes it as sea where it reaches the DEM's edge, unless stations stand down there.</source>
      <translation>Automatique le traite comme de la mer là où il atteint le bord du MNT, sauf si des stations s'y trouvent.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/gravity_anomaly.py" />
      <source>Density of the sea (kg/m³)</source>
      <translation>Densité de la mer (kg/m³)</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/gravity_anomaly.py" />
      <source>For the terrain correction. Empty means 1030.</source>
      <translation>Pour la correction de terrain. Si vide : 1030.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/gravity_anomaly.py" />
      <source>Stations with anomalies</source>
      <translation>Stations avec anomalies</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/gravity_anomaly.py" />
      <source>The input with normal, free_air, slab, cap and bouguer; and with a DEM, terrain and complete.</source>
      <translation>La couche source avec normal, free_air, slab, cap et bouguer ; avec un MNT, terrain et complete en plus.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_grid.py" />
      <source>Geosoft,grd,Surfer,GXF,ER Mapper,ers,netCDF,Oasis montaj,ZMap,GMT,ICGEM,gdf,XYZ</source>
      <translation>Geosoft,grd,Surfer,GXF,ER Mapper,ers,netCDF,Oasis montaj,ZMap,GMT,ICGEM,gdf,XYZ</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_grid.py" />
      <source>Import a grid</source>
      <translation>Importer une grille</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_grid.py" />
      <source>Makes a GeoTIFF from a Geosoft, Surfer, GXF, ER Mapper, ZMap, netCDF, GMT, ICGEM or Esri ASCII grid, or from XYZ columns with a row for each node. Dummies become nodata, and nodes the centres of the cells. Use it for grids that QGIS cannot open, or opens without their CRS.</source>
      <translation>Crée un GeoTIFF à partir d'une grille Geosoft, Surfer, GXF, ER Mapper, ZMap, netCDF, GMT, ICGEM ou Esri ASCII, ou de colonnes XYZ avec une ligne par nœud. Les valeurs manquantes passent en nodata, et les nœuds deviennent les centres des cellules. À utiliser pour les grilles que QGIS n'ouvre pas, ou ouvre sans leur SCR.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_grid.py" />
      <source>Example: choose a Geosoft .grd with its .xml or .gi file beside it, and press Run. The CRS is read from those.</source>
      <translation>Exemple : choisissez un .grd Geosoft accompagné de son fichier .xml ou .gi, puis cliquez sur Exécuter. Le SCR est lu dans ces fichiers.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_grid.py" />
      <source>The grid. Its format is judged by its content.</source>
      <translation>La grille. Son format est reconnu d'après son contenu.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_grid.py" />
      <source>Variable of a netCDF file, or column (VARIABLE)</source>
      <translation>Variable d'un fichier netCDF, ou colonne (VARIABLE)</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_grid.py" />
      <source>Needed only if there are several.</source>
      <translation>Nécessaire seulement s'il y en a plusieurs.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_grid.py" />
      <source>Imported grid</source>
      <translation>Grille importée</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>CSV,XYZ,Geosoft,UBC,xlsx,xls,ods,text,table,stations,lines,Scintrex,CG-5,CG-6,Burris,GEM,Geometrics,MagArrow,SENSYS,MagDrone,IAGA,GDF2,MGD77,netCDF</source>
      <translation>CSV,XYZ,Geosoft,UBC,xlsx,xls,ods,texte,table,tableau,stations,lignes,Scintrex,CG-5,CG-6,Burris,GEM,Geometrics,MagArrow,SENSYS,MagDrone,IAGA,GDF2,MGD77,netCDF</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>Import a survey</source>
      <translation>Importer un levé</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>Makes points from a table of readings: CSV and other delimited or fixed-width text, Geosoft XYZ, UBC observations, or an xlsx, xls or ods workbook, packed or not. Use it instead of adding the file as a layer: it copes with title rows, units, decimal commas, dummies, and degrees with minutes and seconds.</source>
      <translation>Crée des points à partir d'une table de mesures : CSV et autres textes délimités ou à largeur fixe, Geosoft XYZ, observations UBC ou classeur xlsx, xls ou ods, compressés ou non. À préférer à l'ajout du fichier comme couche : les lignes de titre, les unités, les virgules décimales, les valeurs manquantes et les degrés, minutes et secondes sont pris en charge.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>It also reads instruments' own files: Scintrex CG-5 and CG-6, ZLS Burris, GEM, Geometrics .stn and MagArrow, and SENSYS MagDrone; and IAGA-2002, ASEG-GDF2, MGD77 and netCDF points. Their fields get units, and “time” is in UTC. One with no coordinates, such as a base station's, becomes a table.</source>
      <translation>Lit aussi les fichiers propres aux instruments : Scintrex CG-5 et CG-6, ZLS Burris, GEM, Geometrics .stn et MagArrow, et SENSYS MagDrone ; ainsi que IAGA-2002, ASEG-GDF2, MGD77 et les points netCDF. Leurs champs reçoivent des unités, et « time » est en UTC. Un fichier sans coordonnées, comme celui d'une station de base, devient une table.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>The coordinates are found by their names. The log counts the lines that were skipped, and lists the first ones. Where a file could be read in two ways, the message says which parameter settles it.</source>
      <translation>Les coordonnées sont reconnues à leur nom. Le journal compte les lignes ignorées et cite les premières. Si un fichier peut se lire de deux façons, le message indique quel paramètre permet de trancher.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>Example: choose a Geosoft XYZ export, set the CRS of its X and Y, and press Run. Each point keeps its line number.</source>
      <translation>Exemple : choisissez un export Geosoft XYZ, indiquez le SCR de ses X et Y, puis cliquez sur Exécuter. Chaque point garde son numéro de ligne.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>Empty means judged from the file.</source>
      <translation>Si vide : d'après le fichier.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>Its name or its number. Empty means found by its name.</source>
      <translation>Son nom ou son numéro. Si vide : reconnue à son nom.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>Comma</source>
      <translation>Virgule</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>Semicolon</source>
      <translation>Point-virgule</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>Tab</source>
      <translation>Tabulation</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>Blanks</source>
      <translation>Espaces</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>Bar</source>
      <translation>Barre verticale</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>A table with at most 20 million lines. It may be packed by gzip, xz or zip.</source>
      <translation>Une table de 20 millions de lignes au plus, éventuellement compressée par gzip, xz ou zip.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>Easting or longitude column (X_COLUMN)</source>
      <translation>Colonne des X ou des longitudes (X_COLUMN)</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>Northing or latitude column (Y_COLUMN)</source>
      <translation>Colonne des Y ou des latitudes (Y_COLUMN)</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>Delimiter (DELIMITER)</source>
      <translation>Délimiteur (DELIMITER)</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>What lies between the values.</source>
      <translation>Ce qui sépare les valeurs.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>Decimal mark (DECIMAL)</source>
      <translation>Séparateur décimal (DECIMAL)</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>Point</source>
      <translation>Point</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>The other mark may set off thousands.</source>
      <translation>L'autre signe peut séparer les milliers.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>Widths of fixed columns (WIDTHS)</source>
      <translation>Largeurs des colonnes fixes (WIDTHS)</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>Such as 8 10 10 7. Needed only where the columns touch.</source>
      <translation>Par exemple 8 10 10 7. Nécessaire seulement si les colonnes se touchent.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>Line of the header (HEADER_LINE)</source>
      <translation>Ligne d'en-tête (HEADER_LINE)</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>0 if there is none. Empty means judged from the file.</source>
      <translation>0 s'il n'y en a pas. Si vide : d'après le fichier.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>Codes for no value (DUMMY)</source>
      <translation>Codes de valeur manquante (DUMMY)</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>Besides * and those that the file declares, such as -999.</source>
      <translation>En plus de * et de ceux que déclare le fichier, par exemple -999.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>Encoding (ENCODING)</source>
      <translation>Encodage (ENCODING)</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>Sheet, or file in the ZIP (MEMBER)</source>
      <translation>Feuille, ou fichier dans le ZIP (MEMBER)</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>More files (MORE_FILES)</source>
      <translation>Autres fichiers (MORE_FILES)</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>Such as other days'. Their rows follow, and the field “file” names each.</source>
      <translation>Par exemple ceux d'autres jours. Leurs lignes viennent à la suite, et le champ « file » nomme chaque fichier.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>Hours that the instrument's clock was ahead of UTC (UTC_OFFSET)</source>
      <translation>Heures d'avance de l'horloge de l'instrument sur UTC (UTC_OFFSET)</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>Such as 2, or -7. Empty means as the instrument's file says, or else 0.</source>
      <translation>Par exemple 2 ou -7. Si vide : ce qu'indique le fichier de l'instrument, sinon 0.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>Imported points</source>
      <translation>Points importés</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>With every column of the file.</source>
      <translation>Avec toutes les colonnes du fichier.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>Rows imported</source>
      <translation>Enregistrements importés</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>Lines skipped</source>
      <translation>Lignes ignorées</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/magnetic_anomaly.py" />
      <source>IGRF,main field,total field,inclination,declination,TMI,reference field</source>
      <translation>IGRF,champ principal,champ total,inclinaison,déclinaison,TMI,champ magnétique total,champ de référence</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/magnetic_anomaly.py" />
      <source>IGRF removal (magnetic anomaly)</source>
      <translation>Correction IGRF (anomalie magnétique)</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/magnetic_anomaly.py" />
      <source>Removes the Earth's main field, by IAGA's IGRF-14, for each reading's place, height and date. Use it first, on total-field readings that are already free of the diurnal variation.</source>
      <translation>Retire le champ principal terrestre, selon l'IGRF-14 de l'IAGA, pour la position, l'altitude et la date de chaque mesure. À utiliser en premier, sur des mesures du champ total déjà corrigées de la variation diurne.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/magnetic_anomaly.py" />
      <source>Example: choose airborne readings in nT with their heights, give the date as 1990-07-15, and press Run. The log gives the inclination and declination too.</source>
      <translation>Exemple : choisissez des mesures aéroportées en nT avec leurs altitudes, indiquez la date 1990-07-15, puis cliquez sur Exécuter. Le journal donne aussi l'inclinaison et la déclinaison.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/magnetic_anomaly.py" />
      <source>Total field (nT)</source>
      <translation>Champ total (nT)</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/magnetic_anomaly.py" />
      <source>As measured, near 50,000 nT.</source>
      <translation>Tel que mesuré, autour de 50 000 nT.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/magnetic_anomaly.py" />
      <source>Date of the survey</source>
      <translation>Date du levé</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/magnetic_anomaly.py" />
      <source>Or a field of dates</source>
      <translation>Ou un champ de dates</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/magnetic_anomaly.py" />
      <source>Dates, decimal years, spreadsheet serials, or numbers such as 19900715.</source>
      <translation>Des dates, des années décimales, des numéros de série de tableur ou des nombres tels que 19900715.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/magnetic_anomaly.py" />
      <source>Readings with anomalies</source>
      <translation>Mesures avec anomalies</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/magnetic_anomaly.py" />
      <source>The input with igrf and anomaly, in nT.</source>
      <translation>La couche source avec igrf et anomaly, en nT.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/magnetic_anomaly.py" />
      <source>Inclination of the main field (°)</source>
      <translation>Inclinaison du champ principal (°)</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/magnetic_anomaly.py" />
      <source>Declination of the main field (°)</source>
      <translation>Déclinaison du champ principal (°)</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/magnetic_anomaly.py" />
      <source>Intensity of the main field (nT)</source>
      <translation>Intensité du champ principal (nT)</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/charted.py" />
      <source>“{layer}” has no points or polygons. Leave it out.</source>
      <translation>« {layer} » ne contient ni points ni polygones. Retirez cette couche.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/drawings.py" />
      <source>“{name}” cannot be read. Write it like {example}.</source>
      <translation>« {name} » est illisible. Utilisez la forme {example}.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/empty_fields.py" />
      <source>No one field of “{layer}” is named like the values. Choose it as “{name}”, among: {fields}.</source>
      <translation>Les noms des champs de « {layer} » n'indiquent pas lequel contient les valeurs. Choisissez-le comme « {name} », parmi : {fields}.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/empty_fields.py" />
      <source>All the points are taken as one line. If “{field}” names their lines, choose it as “{name}”.</source>
      <translation>Tous les points sont pris pour une seule ligne. Si « {field} » identifie leurs lignes, choisissez-le comme « {name} ».</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/grids.py" />
      <source>“{name}” must be a raster file. Export the layer to a GeoTIFF.</source>
      <translation>« {name} » doit être un fichier raster. Exportez la couche en GeoTIFF.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/table.py" />
      <source>The layer “{layer}” does not hold points. For a table, first run “Create points layer from table”, or for a profile choose its distance field; for lines, run “Extract vertices”.</source>
      <translation>La couche « {layer} » ne contient pas de points. Pour une table, exécutez d'abord « Créer une couche de points à partir d'une table » ou, pour un profil, choisissez son champ de distance ; pour des lignes, exécutez « Extraire les sommets ».</translation>
    </message>
    <message>
      <location filename="../algorithms/job.py" />
      <source>Writing the results</source>
      <translation>Écriture des résultats</translation>
    </message>
    <message>
      <location filename="../algorithms/job.py" />
      <source>“{name}” could not be opened. Choose a layer.</source>
      <translation>Impossible d'ouvrir « {name} ». Choisissez une couche.</translation>
    </message>
    <message>
      <location filename="../algorithms/job.py" />
      <source>Reading the points</source>
      <translation>Lecture des points</translation>
    </message>
    <message>
      <location filename="../algorithms/job.py" />
      <source>The memory limit</source>
      <translation>La limite de mémoire</translation>
    </message>
    <message>
      <location filename="../algorithms/job.py" />
      <source>Reading the layers</source>
      <translation>Lecture des couches</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/cluster_poles.py" />
      <source>poles,bodies,mass,depth,3D,density,inversion</source>
      <translation>pôles,corps,masse,profondeur,3D,densité,inversion</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/cluster_poles.py" />
      <source>Cluster poles into bodies</source>
      <translation>Regrouper les pôles en corps</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/cluster_poles.py" />
      <source>Drops stray poles and gathers the rest into bodies, each with a position, mass, volume and density. A long cluster becomes a long body. Use it after “Polar transformation”.</source>
      <translation>Écarte les pôles isolés et regroupe les autres en corps, chacun avec sa position, sa masse, son volume et sa densité. Un amas allongé donne un corps allongé. À utiliser après « Transformation polaire ».</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/cluster_poles.py" />
      <source>Neighbouring bodies pull each other's poles together. Give the grid as well, and the bodies are fitted to its field, which undoes that. They are then ranked by how surely the data need them, and get errors of mass and depth. Gravity seldom fixes a volume, so give the density contrast if you know it.</source>
      <translation>Des corps voisins rapprochent leurs pôles. Donnez aussi la grille : les corps sont alors ajustés à son champ, ce qui corrige cet effet. Ils sont ensuite classés selon la certitude avec laquelle les données les exigent, et reçoivent des erreurs de masse et de profondeur. La gravimétrie détermine rarement un volume : donnez donc le contraste de densité si vous le connaissez.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/cluster_poles.py" />
      <source>Example: choose the poles of “Polar transformation” and the grid that they came from, and press Run.</source>
      <translation>Exemple : choisissez les pôles de « Transformation polaire » et la grille dont ils proviennent, puis cliquez sur Exécuter.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/cluster_poles.py" />
      <source>Sphere</source>
      <translation>Sphère</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/cluster_poles.py" />
      <source>Blocks</source>
      <translation>Blocs</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/cluster_poles.py" />
      <source>Star body</source>
      <translation>Corps étoilé</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/cluster_poles.py" />
      <source>Sphere if compact, blocks if long</source>
      <translation>Sphère si compact, blocs si allongé</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/cluster_poles.py" />
      <source>Poles</source>
      <translation>Pôles</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/cluster_poles.py" />
      <source>The output of “Polar transformation”.</source>
      <translation>La sortie de « Transformation polaire ».</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/cluster_poles.py" />
      <source>Grid to refine the bodies against</source>
      <translation>Grille pour affiner les corps</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/cluster_poles.py" />
      <source>The gravity grid that the poles came from.</source>
      <translation>La grille gravimétrique dont proviennent les pôles.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/cluster_poles.py" />
      <source>Shape of the bodies</source>
      <translation>Forme des corps</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/cluster_poles.py" />
      <source>For the 3D shapes only.</source>
      <translation>Pour les formes 3D uniquement.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/cluster_poles.py" />
      <source>Density contrast (kg/m³)</source>
      <translation>Contraste de densité (kg/m³)</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/cluster_poles.py" />
      <source>Sets the volumes. Empty means fitted where the data show it, and otherwise assumed; the field contrast_from says which.</source>
      <translation>Détermine les volumes. Si vide : ajusté là où les données le permettent, sinon supposé ; le champ contrast_from le précise.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/cluster_poles.py" />
      <source>Refine against the grid</source>
      <translation>Affiner d'après la grille</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/cluster_poles.py" />
      <source>If off, the grid is only drawn in the report.</source>
      <translation>Si décoché, la grille est seulement dessinée dans le rapport.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/cluster_poles.py" />
      <source>Neighbourhood (share of the depth)</source>
      <translation>Voisinage (fraction de la profondeur)</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/cluster_poles.py" />
      <source>More joins clusters, and less splits them. Empty means 0.2.</source>
      <translation>Une valeur plus grande fusionne les amas, une plus petite les scinde. Si vide : 0.2.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/cluster_poles.py" />
      <source>Least support</source>
      <translation>Support minimal</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/cluster_poles.py" />
      <source>A lone compact body has 1, and a rod 0.2. Empty means 0.04.</source>
      <translation>Il vaut 1 pour un corps compact isolé et 0.2 pour une tige. Si vide : 0.04.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/cluster_poles.py" />
      <source>Cluster the weak poles too</source>
      <translation>Regrouper aussi les pôles faibles</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/cluster_poles.py" />
      <source>They mark a contrast with the surroundings, and may be no body.</source>
      <translation>Ils marquent un contraste avec les alentours, mais pas forcément un corps.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/cluster_poles.py" />
      <source>Centres of the bodies</source>
      <translation>Centres des corps</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/cluster_poles.py" />
      <source>3D points, with each body's mass and depth, their errors, and its volume.</source>
      <translation>Des points 3D, avec la masse et la profondeur de chaque corps, leurs erreurs et son volume.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/cluster_poles.py" />
      <source>Shapes of the bodies</source>
      <translation>Formes 3D des corps</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/cluster_poles.py" />
      <source>3D surfaces, with the same fields.</source>
      <translation>Surfaces 3D, avec les mêmes champs.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/cluster_poles.py" />
      <source>A 3D chart, a table of the bodies, and their fit to the field.</source>
      <translation>Un graphique 3D, un tableau des corps et leur ajustement au champ.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/cluster_poles.py" />
      <source>Number of bodies</source>
      <translation>Nombre de corps</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/cluster_poles.py" />
      <source>Share of the field explained</source>
      <translation>Part du champ expliquée</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/euler.py" />
      <source>depth,structural index,gravity,magnetic,3D,sources,Euler deconvolution,depth to source</source>
      <translation>profondeur,indice structural,gravimétrie,magnétisme,3D,sources,déconvolution d'Euler,profondeur des sources</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/euler.py" />
      <source>Euler deconvolution</source>
      <translation>Déconvolution d'Euler</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/euler.py" />
      <source>Solves Euler's equation for a source in each window of a gravity or magnetic grid, and keeps the solutions that are well determined. Use it for the depth of contacts, dykes and compact bodies, and to check the poles.</source>
      <translation>Résout l'équation d'Euler pour une source dans chaque fenêtre d'une grille gravimétrique ou magnétique, et conserve les solutions bien déterminées. À utiliser pour la profondeur des contacts, des dykes et des corps compacts, et pour contrôler les pôles.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/euler.py" />
      <source>The structural index is 3 for a magnetic sphere, 2 for a pipe, 1 for a dyke or the edge of a sill, and 0 for a contact. For gravity it is one less, but never below 0. Too high an index gives too great a depth.</source>
      <translation>En magnétisme, l'indice structural vaut 3 pour une sphère, 2 pour une cheminée, 1 pour un dyke ou le bord d'un sill et 0 pour un contact. En gravimétrie, il est inférieur de un, sans descendre sous 0. Un indice trop élevé donne une profondeur trop grande.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/euler.py" />
      <source>Example: choose a level magnetic grid and an index of 1 to trace dykes and their depths.</source>
      <translation>Exemple : choisissez une grille magnétique horizontale et un indice de 1 pour suivre les dykes et leur profondeur.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/euler.py" />
      <source>Clearance of a draped grid above the DEM (m)</source>
      <translation>Hauteur d'une grille drapée au-dessus du MNT (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/euler.py" />
      <source>Instead of a height, for a grid that follows the ground, as airborne ones do.</source>
      <translation>À la place d'une altitude, pour une grille qui suit le sol, comme les grilles aéroportées.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/euler.py" />
      <source>Structural index</source>
      <translation>Indice structural</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/euler.py" />
      <source>From 0 to 4. Empty means the one that the best windows suggest.</source>
      <translation>De 0 à 4. Si vide : celui que suggèrent les meilleures fenêtres.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/euler.py" />
      <source>Window width (m)</source>
      <translation>Largeur de la fenêtre (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/euler.py" />
      <source>Empty means two or three times the depth of the sources.</source>
      <translation>Si vide : deux ou trois fois la profondeur des sources.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/euler.py" />
      <source>Greatest depth error (%)</source>
      <translation>Erreur maximale sur la profondeur (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/euler.py" />
      <source>Less certain solutions are dropped.</source>
      <translation>Les solutions moins sûres sont écartées.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/euler.py" />
      <source>Most solutions written</source>
      <translation>Nombre maximal de solutions écrites</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/euler.py" />
      <source>Beyond this, the surest are kept.</source>
      <translation>Au-delà, les plus sûres sont conservées.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/euler.py" />
      <source>Euler solutions</source>
      <translation>Solutions d'Euler</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/euler.py" />
      <source>3D points, with their depth and its error.</source>
      <translation>Points 3D, avec leur profondeur et son erreur.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/euler.py" />
      <source>A 3D chart, a map and a histogram of the depths.</source>
      <translation>Un graphique 3D, une carte et un histogramme des profondeurs.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/euler.py" />
      <source>Structural index used</source>
      <translation>Indice structural utilisé</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/euler.py" />
      <source>Window width used (m)</source>
      <translation>Largeur de fenêtre utilisée (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/fit_bodies.py" />
      <source>bodies,block,dip,strike,depth,tonnage,gravity,magnetic,inversion,3D</source>
      <translation>corps,bloc,pendage,direction,profondeur,tonnage,gravité,magnétique,inversion,3D</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/fit_bodies.py" />
      <source>Fit bodies to stations</source>
      <translation>Ajuster des corps aux stations</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/fit_bodies.py" />
      <source>Fits a dipping block for each body to gravity or magnetic stations, at their own heights and together with the regional. It gives each body's mass or moment, depth, size, dip and strike, with their errors. Use it to plan a drill hole.</source>
      <translation>Ajuste un bloc penté par corps à des stations gravimétriques ou magnétiques, à leurs propres altitudes et avec la régionale. Donne la masse ou le moment, la profondeur, la taille, le pendage et la direction de chaque corps, avec leurs erreurs. Sert à préparer un forage.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/fit_bodies.py" />
      <source>It finds the bodies by itself. Or give starts: points that you click, the bodies of “Cluster poles into bodies”, or Euler solutions. Give the contrast if you know it, for sizes and a tonnage; without it the sizes are mostly assumed. Magnetics need the main field's angles, or the date.</source>
      <translation>Il trouve les corps tout seul. Ou donnez des points de départ : des points cliqués, les corps de « Regrouper les pôles en corps » ou des solutions d’Euler. Donnez le contraste si vous le connaissez, pour les tailles et un tonnage ; sans lui, les tailles sont surtout supposées. Le magnétisme demande les angles du champ principal ou la date.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/fit_bodies.py" />
      <source>Example: run “Make a sample survey”. Choose its stations here, with the value field bouguer, and press Run.</source>
      <translation>Exemple : lancez « Créer un levé d'exemple ». Choisissez ici ses stations, avec le champ de valeurs bouguer, et cliquez sur Exécuter.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/fit_bodies.py" />
      <source>A point for each reading, in any CRS.</source>
      <translation>Un point par mesure, dans tout SCR.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/fit_bodies.py" />
      <source>Magnetisation (A/m)</source>
      <translation>Aimantation (A/m)</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/fit_bodies.py" />
      <source>For magnetics: that of every body, less the host's. Empty means unknown.</source>
      <translation>Pour le magnétisme : celle de chaque corps, moins celle de l’encaissant. Vide signifie inconnue.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/fit_bodies.py" />
      <source>Background level (in the values' unit)</source>
      <translation>Niveau de fond (dans l'unité des valeurs)</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/fit_bodies.py" />
      <source>The field far from the anomalies. Empty means a fitted level and slope.</source>
      <translation>Le champ loin des anomalies. Vide : un niveau et une pente ajustés.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/fit_bodies.py" />
      <source>Most bodies to seek</source>
      <translation>Nombre maximal de corps à chercher</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/fit_bodies.py" />
      <source>Beside the starts. Empty means 16, or 8 beside starts. More take longer.</source>
      <translation>En plus des points de départ. Vide signifie 16, ou 8 s’il y en a. Davantage prend plus de temps.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/fit_bodies.py" />
      <source>3D points, with each body's mass or moment, depth, size and dip.</source>
      <translation>Points 3D, avec la masse ou le moment, la profondeur, la taille et le pendage de chaque corps.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/fit_bodies.py" />
      <source>Station misfits</source>
      <translation>Écarts aux stations</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/fit_bodies.py" />
      <source>The stations with observed, fitted, residual and suspect.</source>
      <translation>Les stations avec observed, fitted, residual et suspect.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/fit_bodies.py" />
      <source>DEM, for depths below the ground</source>
      <translation>MNT, pour les profondeurs sous le sol</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/fit_bodies.py" />
      <source>Adds the fields ground and depth_below_ground. It also gives the stations' heights, if they have none or you give their height above it.</source>
      <translation>Ajoute les champs ground et depth_below_ground. Donne aussi l’altitude des stations, si elles n’en ont pas ou si vous donnez leur hauteur au-dessus de lui.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/fit_bodies.py" />
      <source>Starts</source>
      <translation>Points de départ</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/fit_bodies.py" />
      <source>A point for each body. Over 24, such as Euler solutions, only say where to look. Empty means everywhere.</source>
      <translation>Un point par corps. Au-delà de 24, comme les solutions d’Euler, ils indiquent seulement où chercher. Vide signifie partout.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/fit_bodies.py" />
      <source>Of every body, and negative for a light one. Empty means unknown.</source>
      <translation>De tous les corps, et négatif pour un corps léger. Vide signifie inconnu.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/fit_bodies.py" />
      <source>Or each start's contrast</source>
      <translation>Ou le contraste de chaque point de départ</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/fit_bodies.py" />
      <source>In kg/m³, or for magnetics in A/m. It may be NULL where it is unknown.</source>
      <translation>En kg/m³, ou en A/m pour le magnétisme. Il peut être NULL là où il est inconnu.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/fit_bodies.py" />
      <source>Density of the host rock (kg/m³)</source>
      <translation>Densité de la roche encaissante (kg/m³)</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/fit_bodies.py" />
      <source>Needed for the tonnage.</source>
      <translation>Nécessaire pour le tonnage.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/fit_bodies.py" />
      <source>Gravity (mGal)</source>
      <translation>Anomalie gravimétrique (mGal)</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/fit_bodies.py" />
      <source>Total-field magnetic anomaly (nT)</source>
      <translation>Anomalie magnétique du champ total (nT)</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/fit_bodies.py" />
      <source>Field</source>
      <translation>Champ</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/fit_bodies.py" />
      <source>Empty means as the unit says; failing that, magnetic if it has a direction.</source>
      <translation>Vide signifie selon l’unité ; à défaut, magnétique s’il a une direction.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/fit_bodies.py" />
      <source>Empty means the field's own, or else mGal or nT.</source>
      <translation>Vide signifie celle du champ, ou sinon mGal ou nT.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/gradient_vectors.py" />
      <source>gravity,gradient,horizontal components,point masses,potential</source>
      <translation>gravimétrie,gradient,composantes horizontales,masses ponctuelles,potentiel</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/gradient_vectors.py" />
      <source>Attraction vectors</source>
      <translation>Vecteurs d'attraction</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/gradient_vectors.py" />
      <source>Gives the whole pull of the anomalous masses, east, north and down, from the vertical gravity that was measured. The vectors point towards a mass excess and away from a deficit. Use it to see the pull itself: “Polar transformation” computes its own.</source>
      <translation>Donne l'attraction complète des masses anomales, vers l'est, le nord et le bas, à partir de la composante verticale mesurée. Les vecteurs pointent vers un excès de masse et s'écartent d'un déficit. À utiliser pour voir l'attraction elle-même : « Transformation polaire » calcule ses propres vecteurs.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/gradient_vectors.py" />
      <source>Give a level grid; or, for stations, the fitted sources from “Gridding by equivalent sources”. Point masses are fitted to that field, and their pull is the result.</source>
      <translation>Fournissez une grille horizontale ou, pour des stations, les sources ajustées de « Maillage par sources équivalentes ». Des masses ponctuelles sont ajustées à ce champ, et leur attraction constitue le résultat.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/gradient_vectors.py" />
      <source>Example: choose a residual gravity grid and press Run. The east band changes sign over each body.</source>
      <translation>Exemple : choisissez une grille gravimétrique résiduelle et cliquez sur Exécuter. La bande de la composante vers l'est change de signe au-dessus de chaque corps.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/gradient_vectors.py" />
      <source>Or fitted sources, instead of a grid</source>
      <translation>Ou des sources ajustées, au lieu d'une grille</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/gradient_vectors.py" />
      <source>The “Fitted sources” output of “Gridding by equivalent sources”, whole and unedited.</source>
      <translation>La sortie « Sources ajustées » de « Maillage par sources équivalentes », entière et non modifiée.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/gradient_vectors.py" />
      <source>Height (m)</source>
      <translation>Hauteur (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/gradient_vectors.py" />
      <source>A grid's own height, which is only recorded; or for fitted sources, the level to compute on.</source>
      <translation>Pour une grille, sa propre altitude, qui est seulement enregistrée ; pour des sources ajustées, l'altitude du plan de calcul.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/gradient_vectors.py" />
      <source>For fitted sources. Empty means the fit's own.</source>
      <translation>Pour des sources ajustées. Si vide : celle de l'ajustement.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/gradient_vectors.py" />
      <source>For fitted sources. Empty means the whole survey.</source>
      <translation>Pour des sources ajustées. Si vide : tout le levé.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/gradient_vectors.py" />
      <source>The vectors as arrows on the map.</source>
      <translation>Les vecteurs, sous forme de flèches sur la carte.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/gradient_vectors.py" />
      <source>Choose a grid, or fitted sources.</source>
      <translation>Choisissez une grille ou des sources ajustées.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/magnetisation.py" />
      <source>remanence,magnetization,magnetic,inclination,declination,dipole,remanent</source>
      <translation>rémanence,aimantation,magnétisation,magnétisme,inclinaison,déclinaison,dipôle,rémanente</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/magnetisation.py" />
      <source>Direction of magnetisation</source>
      <translation>Direction de l'aimantation</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/magnetisation.py" />
      <source>Finds the direction of one anomaly's whole magnetisation, induced and remanent, with its error. It works on the readings at their own heights, and allows for a regional. Use it when an anomaly stays lopsided at the pole, and give the two angles to “Reduce to the pole (RTP)”.</source>
      <translation>Détermine la direction de l'aimantation totale d'une anomalie, induite et rémanente, avec son erreur. Le calcul porte sur les mesures à leurs propres altitudes et tient compte d'une régionale. À utiliser quand une anomalie reste dissymétrique au pôle ; reportez ensuite les deux angles dans « Réduction au pôle (RTP) ».</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/magnetisation.py" />
      <source>Draw an area that holds the anomaly's high, its low and their flanks, and little else. The log says when the data cannot decide: over a long dyke, a cut anomaly, or two bodies of different directions.</source>
      <translation>Tracez une zone qui contient le maximum de l'anomalie, son minimum et leurs flancs, et guère plus. Le journal signale quand les données ne permettent pas de conclure : sur un long dyke, une anomalie tronquée ou deux corps de directions différentes.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/magnetisation.py" />
      <source>Example: run “Make a sample survey” for magnetics. Draw a polygon 3 km wide around the anomaly in the north-east, choose the value field anomaly, and give the date 2020-07-02.</source>
      <translation>Exemple : exécutez « Créer un levé d'exemple » en magnétisme. Tracez un polygone de 3 km de large autour de l'anomalie du nord-est, choisissez le champ de valeurs anomaly et indiquez la date 2020-07-02.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/magnetisation.py" />
      <source>A total-field anomaly. Its level does not matter.</source>
      <translation>Une anomalie du champ total. Son niveau de base est sans importance.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/magnetisation.py" />
      <source>Area of the anomaly</source>
      <translation>Zone de l'anomalie</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/magnetisation.py" />
      <source>Its polygons together make one area. Empty means all the stations.</source>
      <translation>Ses polygones forment ensemble une seule zone. Si vide : toutes les stations.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/magnetisation.py" />
      <source>Or an area as text (WKT)</source>
      <translation>Ou une zone sous forme de texte (WKT)</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/magnetisation.py" />
      <source>In the stations' CRS.</source>
      <translation>Dans le SCR des stations.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/magnetisation.py" />
      <source>The direction with its error, and the fit to the field.</source>
      <translation>La direction avec son erreur, et l'ajustement au champ.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/magnetisation.py" />
      <source>Inclination of the magnetisation (°)</source>
      <translation>Inclinaison de l'aimantation (°)</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/magnetisation.py" />
      <source>Declination of the magnetisation (°)</source>
      <translation>Déclinaison de l'aimantation (°)</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/magnetisation.py" />
      <source>Error of the direction (°)</source>
      <translation>Erreur sur la direction (°)</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/magnetisation.py" />
      <source>Angle from the main field (°)</source>
      <translation>Angle avec le champ principal (°)</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/magnetisation.py" />
      <source>Whether the data decide it (1 or 0)</source>
      <translation>Déterminée par les données (1 ou 0)</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/polar_transform.py" />
      <source>poles,gravity,depth,3D,Prostolupov,sources</source>
      <translation>pôles,gravimétrie,profondeur,3D,Prostolupov,sources</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/polar_transform.py" />
      <source>Polar transformation</source>
      <translation>Transformation polaire</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/polar_transform.py" />
      <source>Finds where the attraction vectors at the corners of each square on the grid cross. Those poles gather at the sources, in 3D, and each has a mass. Use it on gravity for a first picture of what lies beneath, then run “Cluster poles into bodies”.</source>
      <translation>Trouve où se croisent les vecteurs d'attraction aux coins de chaque carré de la grille. Ces pôles se rassemblent aux sources, en 3D, et chacun a une masse. À utiliser en gravimétrie pour une première image du sous-sol, avant de lancer « Regrouper les pôles en corps ».</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/polar_transform.py" />
      <source>Positive and negative poles mark an excess and a deficit. Weak ones mark a low inside a high, or a high inside a low. Neutral ones have no sign.</source>
      <translation>Les pôles positifs et négatifs marquent un excès et un déficit. Les pôles faibles marquent un creux dans une anomalie positive, ou un pic dans une anomalie négative. Les pôles neutres n'ont pas de signe.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/polar_transform.py" />
      <source>Example: choose a level gravity grid and press Run. Look at the result with “3D chart of sources”.</source>
      <translation>Exemple : choisissez une grille gravimétrique horizontale et cliquez sur Exécuter. Examinez le résultat avec « Graphique 3D des sources ».</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/polar_transform.py" />
      <source>The side of a square. Empty means one that suits the depth of the sources.</source>
      <translation>Le côté d'un carré. Si vide : une taille adaptée à la profondeur des sources.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/polar_transform.py" />
      <source>Smallest polygon (m)</source>
      <translation>Plus petit polygone (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/polar_transform.py" />
      <source>Largest polygon (m)</source>
      <translation>Plus grand polygone (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/polar_transform.py" />
      <source>Number of sizes</source>
      <translation>Nombre de tailles</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/polar_transform.py" />
      <source>Empty means five, or every whole number of cells between two given limits.</source>
      <translation>Si vide : cinq, ou chaque nombre entier de cellules entre les deux limites indiquées.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/polar_transform.py" />
      <source>Most poles written</source>
      <translation>Nombre maximal de pôles écrits</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/polar_transform.py" />
      <source>Beyond this, the surest of each kind are kept.</source>
      <translation>Au-delà, les plus sûrs de chaque type sont conservés.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/polar_transform.py" />
      <source>The grid is a residual on purpose</source>
      <translation>La grille est volontairement une résiduelle</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/polar_transform.py" />
      <source>The mass that it has lost is then a note in the log, and no warning.</source>
      <translation>La masse qu'elle a perdue fait alors l'objet d'une note dans le journal, et non d'un avertissement.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/polar_transform.py" />
      <source>3D points, with their kind, mass and depth.</source>
      <translation>Points 3D, avec leur type, leur masse et leur profondeur.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/polar_transform.py" />
      <source>A 3D chart of the poles.</source>
      <translation>Un graphique 3D des pôles.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/polar_transform.py" />
      <source>Poles found</source>
      <translation>Pôles trouvés</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/polar_transform.py" />
      <source>Poles written</source>
      <translation>Pôles écrits</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/source_chart.py" />
      <source>poles,bodies,Euler,3D,section,HTML</source>
      <translation>pôles,corps,Euler,3D,coupe,HTML</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/source_chart.py" />
      <source>3D chart of sources</source>
      <translation>Graphique 3D des sources</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/source_chart.py" />
      <source>Draws poles, bodies and Euler solutions as dots or cubes under the map of the field, in one HTML file that turns with the mouse and needs no network. It has a plan and two sections as well. Use it to share an interpretation.</source>
      <translation>Dessine les pôles, les corps et les solutions d'Euler en points ou en cubes sous la carte du champ, dans un seul fichier HTML dont la vue pivote à la souris et qui fonctionne hors ligne. Il comprend aussi une vue en plan et deux coupes. À utiliser pour partager une interprétation.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/source_chart.py" />
      <source>Example: run “Polar transformation” on a regional and on its residual. Choose both layers of poles here, and the whole field as the grid, to see deep and shallow sources together.</source>
      <translation>Exemple : exécutez « Transformation polaire » sur une régionale et sur sa résiduelle. Choisissez ici les deux couches de pôles, et le champ complet comme grille, pour voir ensemble les sources profondes et superficielles.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/source_chart.py" />
      <source>Layers</source>
      <translation>Couches</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/source_chart.py" />
      <source>Poles, bodies, Euler solutions, or any points or polygons with Z.</source>
      <translation>Des pôles, des corps, des solutions d'Euler, ou tous points ou polygones avec Z.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/source_chart.py" />
      <source>Grid to draw on top</source>
      <translation>Grille à dessiner au-dessus</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/source_chart.py" />
      <source>The field that the sources came from.</source>
      <translation>Le champ dont proviennent les sources.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/source_chart.py" />
      <source>The chart.</source>
      <translation>Le graphique.</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>forward model,prism,sphere,rod,cylinder,gravity,magnetic,remanence,forward modelling,forward modeling,susceptibility</source>
      <translation>modèle direct,modélisation directe,problème direct,prisme,sphère,tige,cylindre,gravimétrie,magnétisme,rémanence,susceptibilité</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>Forward model of drawn bodies</source>
      <translation>Modèle direct de corps dessinés</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>Computes the gravity or total-field anomaly of bodies that you draw, on a level, on a surface or at points. Use it to test an interpretation, or to see whether a planned survey would find a target.</source>
      <translation>Calcule l'anomalie gravimétrique ou du champ total des corps que vous dessinez, sur un plan horizontal, sur une surface ou en des points. À utiliser pour tester une interprétation, ou pour savoir si un levé prévu détecterait une cible.</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>Polygons are upright prisms with a top and a bottom. Points are spheres, and lines are rods or endless horizontal cylinders; both need a radius, and a height or Z. All are heights, not depths. Fields with the usual names are found by themselves: top, bottom, height, radius, density, susceptibility, remanence.</source>
      <translation>Les polygones sont des prismes verticaux, avec un toit et une base. Les points sont des sphères, et les lignes des tiges ou des cylindres horizontaux infinis ; il leur faut un rayon, et une altitude ou un Z. Toutes les cotes sont des altitudes, et non des profondeurs. Les champs aux noms usuels sont reconnus automatiquement : top, bottom, height, radius, density, susceptibility, remanence.</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>Example: run “Make a sample survey”. Choose its true bodies here, with a height of 2000 m, and compare the result with the reduced stations.</source>
      <translation>Exemple : exécutez « Créer un levé d'exemple ». Choisissez ici ses corps réels, avec une altitude de 2000 m, et comparez le résultat aux stations réduites.</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>Rods, as long as drawn</source>
      <translation>Des tiges, de la longueur dessinée</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>Endless horizontal cylinders</source>
      <translation>Des cylindres horizontaux infinis</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>Bodies</source>
      <translation>Corps</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>Polygons, points or lines.</source>
      <translation>Des polygones, des points ou des lignes.</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>Gravity is the downward pull.</source>
      <translation>L'anomalie gravimétrique est l'attraction vers le bas.</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>Positive down. For magnetics.</source>
      <translation>Positive vers le bas. Pour le magnétisme.</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>Clockwise from true north. Empty means 0.</source>
      <translation>Dans le sens horaire depuis le nord géographique. Si vide : 0.</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>Empty means 50000.</source>
      <translation>Si vide : 50 000.</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>Lines are</source>
      <translation>Les lignes sont</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>Only for a layer of lines.</source>
      <translation>Pour une couche de lignes uniquement.</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>Empty means 0, or higher if a body reaches above that.</source>
      <translation>Si vide : 0, ou plus haut si un corps dépasse cette altitude.</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>Empty means about 300 cells across.</source>
      <translation>Si vide : environ 300 cellules de large.</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>Empty means well around the bodies.</source>
      <translation>Si vide : une large zone autour des corps.</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>Use the cells of this grid</source>
      <translation>Utiliser les cellules de cette grille</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>Instead of a cell size and an extent, so that the two can be subtracted.</source>
      <translation>Au lieu d'une taille de cellule et d'une emprise, pour pouvoir soustraire les deux grilles.</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>Points to compute at</source>
      <translation>Points de calcul</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>In any CRS.</source>
      <translation>Dans tout SCR.</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>Modelled grid</source>
      <translation>Grille modélisée</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>Modelled points</source>
      <translation>Points modélisés</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>The points to compute at, if any, with modelled added.</source>
      <translation>Les points de calcul éventuels, avec modelled en plus.</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>The map and the parameters.</source>
      <translation>La carte et les paramètres.</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>Height of a prism's top (m)</source>
      <translation>Altitude du toit d'un prisme (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>Height of a prism's bottom (m)</source>
      <translation>Altitude de la base d'un prisme (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>Height of a sphere's centre or a line's axis (m)</source>
      <translation>Altitude du centre d'une sphère ou de l'axe d'une ligne (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>Radius (m)</source>
      <translation>Rayon (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>Mass of a point with no density (kg)</source>
      <translation>Masse d'un point sans densité (kg)</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>Susceptibility (SI)</source>
      <translation>Susceptibilité (SI)</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>Remanent magnetisation (A/m)</source>
      <translation>Aimantation rémanente (A/m)</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>Inclination of the remanence (°)</source>
      <translation>Inclinaison de la rémanence (°)</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>Declination of the remanence (°)</source>
      <translation>Déclinaison de la rémanence (°)</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>Empty means the field {usual}.</source>
      <translation>Si vide : le champ {usual}.</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>There are points to compute at. Give “Modelled points” a destination.</source>
      <translation>Il y a des points de calcul. Indiquez une destination pour « Points modélisés ».</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>There is nothing to write. Give “Modelled grid” a destination.</source>
      <translation>Il n'y a rien à écrire. Indiquez une destination pour « Grille modélisée ».</translation>
    </message>
    <message>
      <location filename="../algorithms/model/sample_survey.py" />
      <source>demo,example,synthetic,tutorial,gravity,magnetic,airborne</source>
      <translation>démo,exemple,synthétique,tutoriel,gravimétrie,magnétisme,aéroporté</translation>
    </message>
    <message>
      <location filename="../algorithms/model/sample_survey.py" />
      <source>Make a sample survey</source>
      <translation>Créer un levé d'exemple</translation>
    </message>
    <message>
      <location filename="../algorithms/model/sample_survey.py" />
      <source>Makes up a gravity survey to practise on: about 1,900 stations over 8 km of mountains with 800 m of relief, above five known bodies. The Bouguer anomaly has noise, an arbitrary level and three misread stations.</source>
      <translation>Crée un levé gravimétrique fictif pour s'exercer : environ 1900 stations sur 8 km de montagnes avec 800 m de dénivelé, au-dessus de cinq corps connus. L'anomalie de Bouguer comporte du bruit, un niveau arbitraire et trois stations erronées.</translation>
    </message>
    <message>
      <location filename="../algorithms/model/sample_survey.py" />
      <source>Or it makes up an airborne magnetic survey at a low latitude: draped lines and ties with offsets, drifts and a heading error, above five bodies in varied rock. The one in the north-east is remanent.</source>
      <translation>Peut aussi simuler un levé aéromagnétique à basse latitude : des lignes de vol et de contrôle drapées, avec décalages, dérives et erreur de cap, au-dessus de cinq corps dans un encaissant hétérogène. Celui du nord-est a une aimantation rémanente.</translation>
    </message>
    <message>
      <location filename="../algorithms/model/sample_survey.py" />
      <source>Example: press Run. Then give the stations to “Gridding by equivalent sources”, with the value field bouguer, and compare the grid with the true bodies.</source>
      <translation>Exemple : cliquez sur Exécuter. Fournissez ensuite les stations à « Maillage par sources équivalentes », avec le champ de valeurs bouguer, et comparez la grille aux corps réels.</translation>
    </message>
    <message>
      <location filename="../algorithms/model/sample_survey.py" />
      <source>Seed</source>
      <translation>Graine aléatoire</translation>
    </message>
    <message>
      <location filename="../algorithms/model/sample_survey.py" />
      <source>Each seed gives other mountains, bodies and noise.</source>
      <translation>Chaque graine donne d'autres montagnes, d'autres corps et un autre bruit.</translation>
    </message>
    <message>
      <location filename="../algorithms/model/sample_survey.py" />
      <source>Gravity on the ground, or magnetics from the air. Empty means gravity.</source>
      <translation>Gravimétrie au sol ou magnétisme aéroporté. Si vide : gravimétrie.</translation>
    </message>
    <message>
      <location filename="../algorithms/model/sample_survey.py" />
      <source>Sample stations</source>
      <translation>Stations d'exemple</translation>
    </message>
    <message>
      <location filename="../algorithms/model/sample_survey.py" />
      <source>3D points with station, height (m), bouguer (mGal) and error (mGal); or with line, time, height, anomaly (nT), true_anomaly and line_error.</source>
      <translation>Points 3D avec station, height (m), bouguer (mGal) et error (mGal) ; ou avec line, time, height, anomaly (nT), true_anomaly et line_error.</translation>
    </message>
    <message>
      <location filename="../algorithms/model/sample_survey.py" />
      <source>Sample terrain</source>
      <translation>Relief d'exemple</translation>
    </message>
    <message>
      <location filename="../algorithms/model/sample_survey.py" />
      <source>Ground heights in metres.</source>
      <translation>Altitudes du sol, en mètres.</translation>
    </message>
    <message>
      <location filename="../algorithms/model/sample_survey.py" />
      <source>True bodies</source>
      <translation>Corps réels</translation>
    </message>
    <message>
      <location filename="../algorithms/model/sample_survey.py" />
      <source>Outlines with top and bottom (m); and density (contrast, kg/m³) and mass_kg, or their magnetic properties.</source>
      <translation>Contours avec top et bottom (m) ; et density (contraste, kg/m³) et mass_kg, ou leurs propriétés magnétiques.</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs/delivery.py" />
      <source>The input has a field “{old}”, so the new one is “{new}”.</source>
      <translation>La couche source a déjà un champ « {old} » : le nouveau s'appelle donc « {new} ».</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs/destinations.py" />
      <source>Two outputs are both named {path}. Give each its own file.</source>
      <translation>Deux sorties portent le nom {path}. Donnez à chacune son propre fichier.</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs/layers.py" />
      <source>the format cannot hold these features</source>
      <translation>le format ne peut pas contenir ces entités</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs/layers.py" />
      <source>{format} holds only the shapes. For the values, use a GeoPackage.</source>
      <translation>{format} ne contient que les formes. Pour les valeurs, utilisez un GeoPackage.</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs/layers.py" />
      <source>{file} is left as it is, since it belongs to {owner}. Give the output another name to have one of its own.</source>
      <translation>{file} est laissé tel quel, car il appartient à {owner}. Donnez un autre nom à la sortie pour qu'elle ait le sien.</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs/rasters.py" />
      <source>another layer</source>
      <translation>une autre couche</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/filters.py" />
      <source>A level gravity or magnetic grid, in any CRS. Holes stay holes.</source>
      <translation>Une grille gravimétrique ou magnétique horizontale, dans tout SCR. Les trous sont conservés.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/filters.py" />
      <source>Regional</source>
      <translation>Régionale</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/filters.py" />
      <source>Residual</source>
      <translation>Résiduelle</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/filters.py" />
      <source>As YYYY-MM-DD or a decimal year, from 1900 to 2030, for IGRF-14.</source>
      <translation>Sous la forme AAAA-MM-JJ ou en année décimale, de 1900 à 2030, pour l'IGRF-14.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/filters.py" />
      <source>Positive down.</source>
      <translation>Positive vers le bas.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/filters.py" />
      <source>Clockwise from true north.</source>
      <translation>Dans le sens horaire depuis le nord géographique.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/filters.py" />
      <source>Of the whole magnetisation, if it has remanence. Empty means the main field's.</source>
      <translation>Celle de l'aimantation totale, en cas de rémanence. Si vide : celle du champ principal.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/filters.py" />
      <source>Or the date of the survey</source>
      <translation>Ou la date du levé</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/filters.py" />
      <source>A fixed limit, such as 5. Empty means one that follows the noise.</source>
      <translation>Une limite fixe, par exemple 5. Si vide : une limite adaptée au bruit.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/filters.py" />
      <source>Greatest gain at low latitude</source>
      <translation>Gain maximal à basse latitude</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/filters.py" />
      <source>Longer wavelengths are mostly regional. Empty means where the fitted lines cross.</source>
      <translation>Les longueurs d'onde supérieures sont surtout régionales. Si vide : à l'intersection des droites ajustées.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/filters.py" />
      <source>Wavelength of the break (m)</source>
      <translation>Longueur d'onde de la rupture (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/filters.py" />
      <source>Depth of the deep sources (m)</source>
      <translation>Profondeur des sources profondes (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/filters.py" />
      <source>Depth of the shallow sources (m)</source>
      <translation>Profondeur des sources superficielles (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/filters.py" />
      <source>Wavelength of the break used (m)</source>
      <translation>Longueur d'onde de rupture utilisée (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/gravity.py" />
      <source>A level grid of vertical gravity. Remove at most a plane: filters take mass away.</source>
      <translation>Une grille horizontale de pesanteur verticale. Retirez au plus un plan : les filtres enlèvent de la masse.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/gravity.py" />
      <source>Unit of the values</source>
      <translation>Unité des valeurs</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/gravity.py" />
      <source>Empty means the grid's own, or else mGal.</source>
      <translation>Si vide : celle de la grille, sinon mGal.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/gravity.py" />
      <source>Sets the Z of the results. Empty means the height that Lodeline recorded in the grid, or else 0.</source>
      <translation>Détermine le Z des résultats. Si vide : l'altitude enregistrée par Lodeline dans la grille, sinon 0.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/gravity.py" />
      <source>Height of the grid (m)</source>
      <translation>Altitude de la grille (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/gravity.py" />
      <source>Ground heights, in any CRS, on the same datum as the survey's height. Adds the fields ground and depth_below_ground.</source>
      <translation>Altitudes du sol, dans tout SCR, avec la même référence que l'altitude du levé. Ajoute les champs ground et depth_below_ground.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/gravity.py" />
      <source>The field far from the anomalies, in the grid's unit. Empty means an estimated plane.</source>
      <translation>Le champ loin des anomalies, dans l'unité de la grille. Si vide : un plan estimé.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/gravity.py" />
      <source>Depths are still from the grid. Empty means up to three cells, by the noise.</source>
      <translation>Les profondeurs restent comptées depuis la grille. Si vide : jusqu'à trois cellules, selon le bruit.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/gravity.py" />
      <source>Continue up first, against noise (m)</source>
      <translation>Prolonger d'abord vers le haut, contre le bruit (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kinds.py" />
      <source>A styled GeoTIFF that records its unit and settings.</source>
      <translation>Un GeoTIFF avec son style, qui conserve son unité et ses paramètres.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kinds.py" />
      <source>In the grid's CRS. The workbench gives what you draw in this way.</source>
      <translation>Dans le SCR de la grille. L'atelier transmet vos tracés sous cette forme.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kinds.py" />
      <source>File</source>
      <translation>Fichier</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kinds.py" />
      <source>All files</source>
      <translation>Tous les fichiers</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kinds.py" />
      <source>{raster}: band</source>
      <translation>{raster} : bande</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kinds.py" />
      <source>The band to use.</source>
      <translation>La bande à utiliser.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kinds.py" />
      <source>HTML files</source>
      <translation>Fichiers HTML</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kinds.py" />
      <source>Report</source>
      <translation>Rapport</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Fitted sources</source>
      <translation>Sources ajustées</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>That of the file's coordinates. Empty means the one that the file states.</source>
      <translation>Celui des coordonnées du fichier. Si vide : celui qu'indique le fichier.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>CRS</source>
      <translation>SCR</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Metres</source>
      <translation>Mètres</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Feet</source>
      <translation>Pieds</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>US survey feet</source>
      <translation>Pieds d'arpentage américains</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Unit of the points' heights</source>
      <translation>Unité des altitudes des points</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>For the height field or Z. Empty means the unit that the field states, as elev_ft does, or for Z the CRS's vertical unit; or else metres.</source>
      <translation>Pour le champ d'altitude ou le Z. Si vide : l'unité qu'indique le champ, comme elev_ft, ou pour le Z l'unité verticale du SCR ; sinon le mètre.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>For later steps to use. Empty means found by its name, and - means none.</source>
      <translation>Pour les étapes suivantes. Si vide : trouvée d'après son nom ; - signifie aucune.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Value column (VALUE_COLUMN)</source>
      <translation>Colonne des valeurs (VALUE_COLUMN)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Height column (HEIGHT_COLUMN)</source>
      <translation>Colonne d'altitude (HEIGHT_COLUMN)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Line column (LINE_COLUMN)</source>
      <translation>Colonne identifiant la ligne (LINE_COLUMN)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Time column (TIME_COLUMN)</source>
      <translation>Colonne d'heure (TIME_COLUMN)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Kilometres</source>
      <translation>Kilomètres</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Miles</source>
      <translation>Miles</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Unit of the distance field</source>
      <translation>Unité du champ de distance</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Empty means the unit that the field states, or else metres. Outputs are in metres.</source>
      <translation>Si vide : l'unité qu'indique le champ, sinon le mètre. Les sorties sont en mètres.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>For points with no heights of their own, as on flat ground.</source>
      <translation>Pour des points sans altitude propre, comme en terrain plat.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>One height for all points (m)</source>
      <translation>Une altitude pour tous les points (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>If it is empty and the points have no Z, it is found by its name.</source>
      <translation>S'il est vide et que les points n'ont pas de Z, il est trouvé d'après son nom.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Heights from a DEM</source>
      <translation>Altitudes tirées d'un MNT</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Ground heights, for points that have none of their own.</source>
      <translation>Altitudes du sol, pour les points qui n'en ont pas.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Height of the points above the DEM (m)</source>
      <translation>Hauteur des points au-dessus du MNT (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>The height of the sensor above the ground. Empty means 0.</source>
      <translation>La hauteur du capteur au-dessus du sol. Si vide : 0.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>East derivative</source>
      <translation>Dérivée vers l'est</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>North derivative</source>
      <translation>Dérivée vers le nord</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Vertical derivative, upward</source>
      <translation>Dérivée verticale, vers le haut</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Vertical derivative, downward</source>
      <translation>Dérivée verticale, vers le bas</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Derivatives are analytic and per metre. The downward one is positive over a peak.</source>
      <translation>Les dérivées sont analytiques et exprimées par mètre. La dérivée vers le bas est positive sur un pic.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Quantity</source>
      <translation>Grandeur</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Band</source>
      <translation>Bande</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Grid</source>
      <translation>Grille</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>The band that holds the anomaly.</source>
      <translation>La bande qui contient l'anomalie.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>A gravity or magnetic anomaly. Its level does not matter.</source>
      <translation>Une anomalie gravimétrique ou magnétique. Son niveau de base est sans importance.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Only labels the outputs; nothing is converted.</source>
      <translation>Sert seulement à étiqueter les sorties ; rien n'est converti.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Projected CRS to work in</source>
      <translation>SCR projeté de travail</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Empty means the layer's own, or a fitting one if that distorts distances.</source>
      <translation>Si vide : celui de la couche, ou un SCR adapté s'il déforme les distances.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Larger jobs are refused, unless the method can work in tiles. Empty means 12 GB, or 3/4 of this computer's if less.</source>
      <translation>Les calculs plus lourds sont refusés, sauf si la méthode sait travailler par tuiles. Si vide : 12 Go, sans dépasser les 3/4 de la mémoire de cet ordinateur.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Memory limit (GB)</source>
      <translation>Limite de mémoire (Go)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>No unit; usually 0.001 to 1. More fits the noise less.</source>
      <translation>Sans unité ; en général de 0.001 à 1. Plus il est fort, moins l'ajustement suit le bruit.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Depth of the sources (m)</source>
      <translation>Profondeur des sources (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Damping</source>
      <translation>Amortissement</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Uncertainty</source>
      <translation>Incertitude</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>One standard deviation of each cell of the grid, in its unit.</source>
      <translation>Un écart type de chaque cellule de la grille, dans son unité.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Target height, for a level grid (m)</source>
      <translation>Altitude cible, pour une grille horizontale (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Target surface, instead of a level</source>
      <translation>Surface cible, au lieu d'un plan horizontal</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>A raster of heights to drape the grid on. Any cell size and CRS will do.</source>
      <translation>Un raster d'altitudes sur lequel draper la grille. Sa taille de cellule et son SCR sont libres.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Height above the target surface (m)</source>
      <translation>Hauteur au-dessus de la surface cible (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Added to the target surface. Empty means 0.</source>
      <translation>Ajoutée à la surface cible. Si vide : 0.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Extent</source>
      <translation>Emprise</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Cell size (m)</source>
      <translation>Taille de cellule (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>On the stations' datum. Empty means just above the highest station.</source>
      <translation>Dans la référence altimétrique des stations. Si vide : juste au-dessus de la station la plus haute.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Empty means a third of the station spacing, or a quarter of the line spacing.</source>
      <translation>Si vide : le tiers de l'espacement des stations, ou le quart de celui des lignes.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Empty means the whole survey.</source>
      <translation>Si vide : tout le levé.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Greatest distance from a station (m)</source>
      <translation>Distance maximale à une station (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Cells farther off are nodata. Empty means about twice the local spacing.</source>
      <translation>Les cellules plus éloignées sont en nodata. Si vide : environ deux fois l'espacement local.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_grid.py" />
      <source>gravity,magnetic,drape,level,continuation,Nakatsuka,dipole layer,equivalent sources,drape to level</source>
      <translation>gravimétrie,magnétisme,drapage,altitude constante,prolongement,Nakatsuka,couche de dipôles,sources équivalentes,réduction sur un plan</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_grid.py" />
      <source>Reduce a grid to another surface</source>
      <translation>Réduire une grille sur une autre surface</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_grid.py" />
      <source>Moves a gravity or magnetic grid from the surface it was measured on to another: a drape to a level, a level to a drape, or one drape to another. Use it before filtering a draped grid, or to join surveys flown at different heights.</source>
      <translation>Transfère une grille gravimétrique ou magnétique de sa surface de mesure à une autre : d'une surface drapée à un plan horizontal, l'inverse, ou d'une surface drapée à une autre. À utiliser avant de filtrer une grille drapée, ou pour raccorder des levés acquis à des altitudes de vol différentes.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_grid.py" />
      <source>Equivalent sources are the most accurate method, and the only one that can go below the grid's surface. The two dipole layers are quicker on small grids, and give a cross-check.</source>
      <translation>La méthode des sources équivalentes est la plus précise, et la seule qui puisse descendre sous la surface de la grille. Les deux couches de dipôles sont plus rapides sur les petites grilles et permettent un recoupement.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_grid.py" />
      <source>Example: for a magnetic grid flown 80 m above the ground, choose the DEM as its surface, give 80 as its height above that, and press Run for a level grid just above the highest point.</source>
      <translation>Exemple : pour une grille magnétique acquise à 80 m du sol, choisissez le MNT comme surface, indiquez 80 comme hauteur au-dessus de celle-ci, puis cliquez sur Exécuter pour obtenir une grille horizontale juste au-dessus du point le plus haut.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_grid.py" />
      <source>Equivalent sources</source>
      <translation>Sources équivalentes</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_grid.py" />
      <source>Vertical dipoles (Nakatsuka)</source>
      <translation>Dipôles verticaux (Nakatsuka)</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_grid.py" />
      <source>Normal dipoles (Bhattacharyya and Chan)</source>
      <translation>Dipôles normaux (Bhattacharyya et Chan)</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_grid.py" />
      <source>A gravity or magnetic anomaly, in any CRS. Holes stay holes.</source>
      <translation>Une anomalie gravimétrique ou magnétique, dans tout SCR. Les trous sont conservés.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_grid.py" />
      <source>Surface that the grid lies on</source>
      <translation>Surface sur laquelle repose la grille</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_grid.py" />
      <source>A raster of heights, such as a DEM. Any cell size and CRS will do.</source>
      <translation>Un raster d'altitudes, par exemple un MNT. Sa taille de cellule et son SCR sont libres.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_grid.py" />
      <source>Height of the grid above that surface (m)</source>
      <translation>Hauteur de la grille au-dessus de cette surface (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_grid.py" />
      <source>Or the height of a level input grid (m)</source>
      <translation>Ou l'altitude d'une grille d'origine horizontale (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_grid.py" />
      <source>For a grid that is level already.</source>
      <translation>Pour une grille déjà horizontale.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_grid.py" />
      <source>Empty means just above the grid's highest point.</source>
      <translation>Si vide : juste au-dessus du point le plus haut de la grille.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_grid.py" />
      <source>Method</source>
      <translation>Méthode</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_grid.py" />
      <source>The first suits most grids.</source>
      <translation>La première convient à la plupart des grilles.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_grid.py" />
      <source>With this and the extent empty, the result has the input's own cells.</source>
      <translation>Si ce paramètre et l'emprise sont vides, le résultat reprend les cellules de la grille d'origine.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_grid.py" />
      <source>Empty means the whole grid.</source>
      <translation>Si vide : toute la grille.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_grid.py" />
      <source>For equivalent sources: of the shallowest, below the surface.</source>
      <translation>Pour les sources équivalentes : celle des moins profondes, sous la surface.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_grid.py" />
      <source>Treat the edges</source>
      <translation>Traiter les bords</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_grid.py" />
      <source>For dipole layers. Without it the layer stops at the edge, as in the papers.</source>
      <translation>Pour les couches de dipôles. Sinon, la couche s'arrête au bord, comme dans les articles d'origine.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_grid.py" />
      <source>Reduced grid</source>
      <translation>Grille réduite</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_grid.py" />
      <source>The maps, the slopes, the spoiled rim and the convergence.</source>
      <translation>Les cartes, les pentes, la bordure dégradée et la convergence.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_grid.py" />
      <source>Background used</source>
      <translation>Niveau de fond utilisé</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_grid.py" />
      <source>Steepest slope (°)</source>
      <translation>Pente maximale (°)</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_grid.py" />
      <source>Iterations</source>
      <translation>Itérations</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_magnetics.py" />
      <source>magnetic,RTP,reduction to the pole,equivalent sources,dipoles,gridding,amplitude,remanence,low latitude,drape</source>
      <translation>magnétisme,RTP,réduction au pôle,sources équivalentes,dipôles,maillage,interpolation,amplitude,rémanence,basse latitude,drapage</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_magnetics.py" />
      <source>Reduce points to the pole (RTP)</source>
      <translation>Réduction au pôle de points (RTP)</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_magnetics.py" />
      <source>Grids a total-field anomaly and reduces it to the pole (RTP) in one step, straight from draped flight lines or ground stations. It stays stable down to the magnetic equator. Level the lines first.</source>
      <translation>Interpole une anomalie du champ total et la réduit au pôle (RTP) en une seule étape, directement à partir de lignes de vol drapées ou de stations au sol. Le calcul reste stable jusqu'à l'équateur magnétique. Nivelez d'abord les lignes.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_magnetics.py" />
      <source>It fits equivalent dipoles under the terrain, and chooses its own settings. Give the survey's date, and the main field's direction is found at each place; or give the two angles.</source>
      <translation>Ajuste des dipôles équivalents sous le terrain et choisit ses propres réglages. Indiquez la date du levé, et la direction du champ principal sera calculée en chaque lieu ; ou indiquez les deux angles.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_magnetics.py" />
      <source>The pole is right only if the direction of magnetisation is. For a remanent body, give that direction, or use the amplitude of the anomalous vector, which hardly depends on it.</source>
      <translation>La réduction au pôle n'est juste que si la direction de l'aimantation l'est. Pour un corps à aimantation rémanente, indiquez cette direction, ou utilisez l'amplitude du vecteur d'anomalie, qui n'en dépend guère.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_magnetics.py" />
      <source>Example: choose levelled flight lines, their anomaly and their heights, type the date as 2020-03-01, and press Run. Save the fitted sources to make more heights and derivatives with “Grid from fitted sources”.</source>
      <translation>Exemple : choisissez des lignes de vol nivelées, leur anomalie et leurs altitudes, saisissez la date sous la forme 2020-03-01 et cliquez sur Exécuter. Enregistrez les sources ajustées pour obtenir d'autres altitudes et des dérivées avec « Grille à partir de sources ajustées ».</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_magnetics.py" />
      <source>A total-field anomaly, with the main field taken out.</source>
      <translation>Une anomalie du champ total, dont le champ principal a été retiré.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_magnetics.py" />
      <source>The level that no source makes. Empty means zero, unless the readings demand another.</source>
      <translation>Le niveau qui ne provient d'aucune source. Si vide : zéro, sauf si les mesures en imposent un autre.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_magnetics.py" />
      <source>Uncertainty at the pole</source>
      <translation>Incertitude au pôle</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_magnetics.py" />
      <source>Reduced to the pole</source>
      <translation>Grille réduite au pôle</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_magnetics.py" />
      <source>Amplitude of the anomalous vector</source>
      <translation>Amplitude du vecteur d'anomalie</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_magnetics.py" />
      <source>One standard deviation, if the directions are right.</source>
      <translation>Un écart type, si les directions sont justes.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_points.py" />
      <source>gridding,equivalent sources,equivalent layer,interpolation,reduce stations to a level grid,cross-validation,outliers,uncertainty,gravity,magnetic,drape</source>
      <translation>maillage,interpolation,sources équivalentes,couche équivalente,réduire des stations sur une grille horizontale,validation croisée,valeurs aberrantes,incertitude,gravimétrie,magnétisme,drapage</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_points.py" />
      <source>Gridding by equivalent sources</source>
      <translation>Maillage par sources équivalentes</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_points.py" />
      <source>Turns gravity or magnetic readings taken at uneven heights into the field on a level grid, or on a surface of your choice. Use it before any filter or depth estimate: they all assume level data.</source>
      <translation>À partir de mesures gravimétriques ou magnétiques prises à des altitudes inégales, calcule le champ sur une grille horizontale ou sur la surface de votre choix. À utiliser avant tout filtre ou toute estimation de profondeur : tous supposent des données à altitude constante.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_points.py" />
      <source>It fits a regional plane and equivalent sources, point masses under the terrain, then computes their field. Leave the other settings empty and it chooses them by cross-validation; the log and the report say what it chose. Scattered stations and flight lines both work. A survey that would pass the memory limit, such as a national compilation, is fitted in tiles.</source>
      <translation>Il ajuste un plan régional et des sources équivalentes, des masses ponctuelles sous le terrain, puis calcule leur champ. Laissez les autres réglages vides et il les choisit par validation croisée ; le journal et le rapport indiquent ses choix. Les stations dispersées conviennent comme les lignes de vol. Un levé qui dépasserait la limite de mémoire, telle une compilation nationale, est ajusté par tuiles.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_points.py" />
      <source>Example: run “Make a sample survey”. Choose its stations here, with the value field bouguer and the height field height, and press Run.</source>
      <translation>Exemple : exécutez « Créer un levé d'exemple ». Choisissez ici ses stations, avec le champ de valeurs bouguer et le champ d'altitude height, puis cliquez sur Exécuter.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_points.py" />
      <source>Save the fitted sources to make more grids without fitting again. Save the residuals to see which stations are outliers, and the uncertainty to see how far each cell can be trusted.</source>
      <translation>Enregistrez les sources ajustées pour créer d'autres grilles sans nouvel ajustement. Enregistrez les résidus pour voir quelles stations sont aberrantes, et l'incertitude pour savoir à quel point chaque cellule est fiable.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_points.py" />
      <source>Dask scheduler</source>
      <translation>Ordonnanceur Dask</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_points.py" />
      <source>Its address, such as tcp://127.0.0.1:8786, to fit any tiles on a cluster that you trust. Empty means this computer.</source>
      <translation>Son adresse, comme tcp://127.0.0.1:8786, pour ajuster les tuiles sur une grappe de confiance. Vide signifie cet ordinateur.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_points.py" />
      <source>Work folder</source>
      <translation>Dossier de travail</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_points.py" />
      <source>Finished tiles are kept here until the grid is made, so that a run can resume. On a cluster, every worker must see it. Empty means your cache.</source>
      <translation>Les tuiles terminées y sont gardées jusqu'à ce que la grille soit faite, pour pouvoir reprendre une exécution. Sur une grappe, chaque nœud doit le voir. Vide signifie votre cache.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_profile.py" />
      <source>gravity,magnetic,traverse,line,equivalent cylinders,Kara</source>
      <translation>gravimétrie,magnétisme,profil,ligne,cylindres équivalents,Kara</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_profile.py" />
      <source>Reduce a profile to a level</source>
      <translation>Réduire un profil à une altitude constante</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_profile.py" />
      <source>Turns gravity or magnetic readings along a hilly line into the field on one level, with Kara's equivalent horizontal cylinders. Use it where the line crosses long bodies squarely; for compact bodies, reduce a whole survey instead.</source>
      <translation>À partir de mesures gravimétriques ou magnétiques le long d'une ligne accidentée, calcule le champ à altitude constante, par les cylindres horizontaux équivalents de Kara. À utiliser quand la ligne recoupe des corps allongés à angle droit ; pour des corps compacts, réduisez plutôt un levé entier.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_profile.py" />
      <source>Stations may be unevenly spaced and in any order. The cylinders' depth and damping are chosen by leaving out each station in turn. If a flat row cannot fit, as over a body inside a hill, they follow the ground and the log says so.</source>
      <translation>Les stations peuvent être irrégulièrement espacées et dans n'importe quel ordre. La profondeur des cylindres et l'amortissement sont choisis en écartant chaque station tour à tour. Si une rangée horizontale ne s'ajuste pas, par exemple sur un corps situé dans une colline, les cylindres suivent le sol et le journal le signale.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_profile.py" />
      <source>Example: load a table with the columns km, height and bouguer. Choose them here, set the unit of the distances to kilometres, and press Run.</source>
      <translation>Exemple : chargez une table avec les colonnes km, height et bouguer. Choisissez-les ici, réglez l'unité des distances sur les kilomètres, puis cliquez sur Exécuter.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_profile.py" />
      <source>In a flat row</source>
      <translation>En rangée horizontale</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_profile.py" />
      <source>Following the ground</source>
      <translation>Suivant le sol</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_profile.py" />
      <source>Points, or a table with distances.</source>
      <translation>Des points, ou une table avec des distances.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_profile.py" />
      <source>Distance field (empty: from the points)</source>
      <translation>Champ de distance (si vide : d'après les points)</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_profile.py" />
      <source>Along the line. Empty means along the straight line that fits the points best.</source>
      <translation>Le long de la ligne. Si vide : le long de la droite qui s'ajuste le mieux aux points.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_profile.py" />
      <source>Each line is reduced alone, to the same level.</source>
      <translation>Chaque ligne est réduite séparément, au même niveau.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_profile.py" />
      <source>Height of the level (m)</source>
      <translation>Altitude du niveau de réduction (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_profile.py" />
      <source>H: below the level for a flat row, or else below the ground.</source>
      <translation>H : sous le niveau de réduction pour une rangée horizontale, sinon sous le sol.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_profile.py" />
      <source>No unit; usually below 0.01. With 0, a short profile is fitted exactly.</source>
      <translation>Sans unité ; en général inférieur à 0.01. Avec 0, un profil court est ajusté exactement.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_profile.py" />
      <source>Cylinders</source>
      <translation>Cylindres</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_profile.py" />
      <source>Automatic keeps the flat row unless it fits clearly worse.</source>
      <translation>Le mode automatique garde la rangée horizontale, sauf si elle s'ajuste nettement moins bien.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_profile.py" />
      <source>Heights from a topography table</source>
      <translation>Altitudes tirées d'une table de topographie</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_profile.py" />
      <source>Distances and heights at any spacing, for stations that have no heights.</source>
      <translation>Distances et altitudes à un pas quelconque, pour les stations sans altitude.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_profile.py" />
      <source>In the topography table.</source>
      <translation>Dans la table de topographie.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_profile.py" />
      <source>Topography: distance field</source>
      <translation>Topographie : champ de distance</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_profile.py" />
      <source>Topography: height field</source>
      <translation>Topographie : champ d'altitude</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_profile.py" />
      <source>Reduced profile</source>
      <translation>Profil réduit</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_profile.py" />
      <source>The stations with reduced, predicted and along_m added.</source>
      <translation>Les stations, avec reduced, predicted et along_m en plus.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_profile.py" />
      <source>The topography, and the observed and reduced curves.</source>
      <translation>La topographie et les courbes observée et réduite.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_profile.py" />
      <source>Height of the level used (m)</source>
      <translation>Altitude de réduction utilisée (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_profile.py" />
      <source>Depth used (m)</source>
      <translation>Profondeur utilisée (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_profile.py" />
      <source>Damping used</source>
      <translation>Amortissement utilisé</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_profile.py" />
      <source>RMS misfit at the stations</source>
      <translation>Écart RMS aux stations</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_profile.py" />
      <source>RMS error at held-out stations</source>
      <translation>Erreur RMS aux stations de validation</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_profile.py" />
      <source>Choose the topography table's distance field and its height field.</source>
      <translation>Choisissez le champ de distance et le champ d'altitude de la table de topographie.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/sources_to_grid.py" />
      <source>equivalent sources,derivative,gradient,continuation,drape</source>
      <translation>sources équivalentes,dérivée,gradient,prolongement,drapage</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/sources_to_grid.py" />
      <source>Grid from fitted sources</source>
      <translation>Grille à partir de sources ajustées</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/sources_to_grid.py" />
      <source>Computes the field of fitted equivalent sources, or one of its derivatives, on a level or draped grid. Use it to make more products from one fit: other heights, cell sizes and extents, in seconds.</source>
      <translation>Calcule le champ de sources équivalentes ajustées, ou l'une de ses dérivées, sur une grille horizontale ou drapée. À utiliser pour tirer d'autres produits d'un même ajustement, en quelques secondes : autres altitudes, tailles de cellule et emprises.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/sources_to_grid.py" />
      <source>Example: save the fitted sources in “Gridding by equivalent sources”. Choose them here, with the quantity “Vertical derivative, downward”, to sharpen the shallow bodies.</source>
      <translation>Exemple : enregistrez les sources ajustées dans « Maillage par sources équivalentes ». Choisissez-les ici, avec la grandeur « Dérivée verticale, vers le bas », pour faire ressortir les corps superficiels.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/sources_to_grid.py" />
      <source>Computed grid</source>
      <translation>Grille calculée</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/sources_to_points.py" />
      <source>equivalent sources,predict,sample,derivative</source>
      <translation>sources équivalentes,prédire,échantillonner,dérivée</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/sources_to_points.py" />
      <source>Values at points from fitted sources</source>
      <translation>Valeurs aux points à partir de sources ajustées</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/sources_to_points.py" />
      <source>Computes the field of fitted equivalent sources, or one of its derivatives, at any points with heights, and adds it as the field predicted. Use it to compare two surveys flown at different heights, or to check a fit against stations kept out of it.</source>
      <translation>Calcule le champ de sources équivalentes ajustées, ou l'une de ses dérivées, en tous points munis d'une altitude, et l'ajoute dans l'attribut predicted. À utiliser pour comparer deux levés acquis à des altitudes de vol différentes, ou pour contrôler un ajustement sur des stations qui en ont été exclues.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/sources_to_points.py" />
      <source>Example: fit the survey lines with “Gridding by equivalent sources” and save the sources. Choose the tie lines here, and compare predicted with the readings.</source>
      <translation>Exemple : ajustez les lignes du levé avec « Maillage par sources équivalentes » et enregistrez les sources. Choisissez ici les lignes de contrôle, et comparez predicted aux mesures.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/sources_to_points.py" />
      <source>The field uncertainty is one standard deviation of predicted. A new reading there would differ by its own noise as well.</source>
      <translation>Le champ uncertainty est un écart type de predicted. Une nouvelle mesure à cet endroit s'en écarterait aussi de son propre bruit.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/sources_to_points.py" />
      <source>Points with no height, and stray ones among the sources, get NULL.</source>
      <translation>Les points sans altitude, et ceux qui sont égarés parmi les sources, reçoivent NULL.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/sources_to_points.py" />
      <source>Points</source>
      <translation>Points</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/sources_to_points.py" />
      <source>Where to compute, in any CRS.</source>
      <translation>Les lieux du calcul, dans tout SCR.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/sources_to_points.py" />
      <source>Predicted points</source>
      <translation>Points prédits</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/sources_to_points.py" />
      <source>The points, with predicted and uncertainty added.</source>
      <translation>Les points, avec predicted et uncertainty en plus.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/station_fit.py" />
      <source>Of the shallowest sources, below the stations. Deeper is smoother.</source>
      <translation>Celle des sources les moins profondes, sous les stations. Plus elle est grande, plus le résultat est lisse.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/station_fit.py" />
      <source>Error field</source>
      <translation>Champ d'erreur</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/station_fit.py" />
      <source>Each reading's standard deviation. Surer readings are fitted more closely.</source>
      <translation>L'écart type de chaque mesure. Les mesures les plus sûres sont ajustées de plus près.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/station_fit.py" />
      <source>Give blunders and spikes no weight</source>
      <translation>Ne donner aucun poids aux erreurs grossières ni aux pics</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/station_fit.py" />
      <source>They are marked in the residuals either way.</source>
      <translation>Ils sont signalés dans les résidus dans les deux cas.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/station_fit.py" />
      <source>As measured</source>
      <translation>Tel que mesuré</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/station_fit.py" />
      <source>Form of a magnetic field</source>
      <translation>Forme du champ magnétique</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/station_fit.py" />
      <source>The last two need the dipoles of “Reduce points to the pole (RTP)”.</source>
      <translation>Les deux dernières nécessitent les dipôles de « Réduction au pôle de points (RTP) ».</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/station_fit.py" />
      <source>The whole fit, as a GeoPackage or a temporary layer.</source>
      <translation>L'ajustement complet, en GeoPackage ou en couche temporaire.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/station_fit.py" />
      <source>The stations with predicted, residual, score and suspect.</source>
      <translation>Les stations avec predicted, residual, score et suspect.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/station_fit.py" />
      <source>The maps, the misfit, the validation and the parameters.</source>
      <translation>Les cartes, l'écart, la validation et les paramètres.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/station_fit.py" />
      <source>Cell size used (m)</source>
      <translation>Taille de cellule utilisée (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/station_fit.py" />
      <source>Noise of one reading</source>
      <translation>Bruit d'une mesure</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/station_fit.py" />
      <source>Other formats would lose part of the fitted sources. End their name with .gpkg.</source>
      <translation>Les autres formats perdraient une partie des sources ajustées. Terminez le nom du fichier par .gpkg.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/station_fit.py" />
      <source>The readings are too many to hold, so “{name}” has only the suspects and an even sample. Raise the memory limit to have them all.</source>
      <translation>Les mesures ne tiennent pas en mémoire, donc « {name} » ne contient que les suspectes et un échantillon régulier. Augmentez la limite de mémoire pour les avoir toutes.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/base.py" />
      <source>The regional and the residual side by side.</source>
      <translation>La régionale et la résiduelle côte à côte.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/compare.py" />
      <source>regional,residual,compare,second vertical derivative,regional-residual separation</source>
      <translation>régionale,résiduelle,comparer,dérivée seconde verticale,séparation régionale-résiduelle</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/compare.py" />
      <source>Compare regional methods</source>
      <translation>Comparer les méthodes de calcul de la régionale</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/compare.py" />
      <source>Shows, in one report, the second vertical derivative, the residual of a plane, and then the regional and residual of every automatic method on common colour scales. Use it first, to choose a method.</source>
      <translation>Présente, dans un même rapport, la dérivée seconde verticale, la résiduelle après retrait d'un plan, puis la régionale et la résiduelle de chaque méthode automatique, avec des échelles de couleurs communes. À utiliser en premier, pour choisir une méthode.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/compare.py" />
      <source>Judge the regional as well as the residual: if it does not agree with the regional geology, the residual is no good either.</source>
      <translation>Jugez la régionale autant que la résiduelle : si elle ne s'accorde pas avec la géologie régionale, la résiduelle ne vaut rien non plus.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/compare.py" />
      <source>Example: choose a Bouguer grid, press Run, and open the report.</source>
      <translation>Exemple : choisissez une grille de Bouguer, cliquez sur Exécuter et ouvrez le rapport.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/compare.py" />
      <source>All the maps.</source>
      <translation>Toutes les cartes.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/convolution.py" />
      <source>regional,residual,Griffin,ring,moving average,Gaussian,convolution,regional-residual separation</source>
      <translation>régionale,résiduelle,Griffin,anneau,moyenne mobile,gaussienne,convolution,séparation régionale-résiduelle</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/convolution.py" />
      <source>Regional by averaging</source>
      <translation>Régionale par moyenne</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/convolution.py" />
      <source>Takes an average around each cell as the regional: on a ring, as Griffin did, over a square, or with Gaussian weights. Anomalies narrower than the radius go to the residual, with a faint halo of the other sign. Use it when you know the width of your targets.</source>
      <translation>Prend pour régionale une moyenne autour de chaque cellule : sur un anneau, comme Griffin, sur un carré ou avec des poids gaussiens. Les anomalies plus étroites que le rayon passent dans la résiduelle, avec un léger halo de signe opposé. À utiliser quand vous connaissez la largeur de vos cibles.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/convolution.py" />
      <source>Example: choose a Bouguer grid, and a radius about as large as the widest anomaly that you want in the residual.</source>
      <translation>Exemple : choisissez une grille de Bouguer et un rayon proche de la largeur de la plus grande anomalie à garder dans la résiduelle.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/convolution.py" />
      <source>Griffin's ring</source>
      <translation>Anneau de Griffin</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/convolution.py" />
      <source>Moving average</source>
      <translation>Moyenne mobile</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/convolution.py" />
      <source>Gaussian</source>
      <translation>Gaussienne</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/convolution.py" />
      <source>Average</source>
      <translation>Moyenne</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/convolution.py" />
      <source>The Gaussian leaves the fewest false rings.</source>
      <translation>La gaussienne laisse le moins de faux anneaux.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/convolution.py" />
      <source>The ring's, half the square's side, or two Gaussian standard deviations. Empty means a tenth of the grid's width.</source>
      <translation>Celui de l'anneau, le demi-côté du carré ou deux écarts types de la gaussienne. Si vide : un dixième de la largeur de la grille.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/graphical.py" />
      <source>regional,residual,graphical,smoothing,contours,control points,spline,regional-residual separation,minimum curvature</source>
      <translation>régionale,résiduelle,graphique,lissage,isolignes,points de contrôle,spline,séparation régionale-résiduelle,courbure minimale</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/graphical.py" />
      <source>Regional from your drawing</source>
      <translation>Régionale d'après votre tracé</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/graphical.py" />
      <source>Gives the smoothest surface that honours what you draw: contours of the regional, control points, or polygons around the anomalies. Use it when you know the geology better than a filter does.</source>
      <translation>Donne la surface la plus lisse qui respecte vos tracés : isolignes de la régionale, points de contrôle ou polygones autour des anomalies. À utiliser quand votre connaissance de la géologie vaut mieux qu'un filtre.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/graphical.py" />
      <source>A contour or point with no value takes the mean of the grid under it. With polygons alone, the regional is the grid itself outside them, and a smooth bridge inside.</source>
      <translation>Une isoligne ou un point sans valeur prend la moyenne de la grille à son emplacement. Avec des polygones seuls, la régionale est la grille elle-même à l'extérieur, et un raccord lisse à l'intérieur.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/graphical.py" />
      <source>Example: draw a polygon around an ore anomaly in a scratch layer, choose it as the anomalies, and press Run. The residual is then that anomaly alone.</source>
      <translation>Exemple : dans une couche temporaire, dessinez un polygone autour de l'anomalie d'un gisement, choisissez-le pour les anomalies, puis cliquez sur Exécuter. La résiduelle se réduit alors à cette anomalie.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/graphical.py" />
      <source>Empty means the grid's own value there.</source>
      <translation>Si vide : la valeur de la grille à cet endroit.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/graphical.py" />
      <source>Contours of the regional</source>
      <translation>Isolignes de la régionale</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/graphical.py" />
      <source>Lines.</source>
      <translation>Des lignes.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/graphical.py" />
      <source>Contours: value field</source>
      <translation>Isolignes : champ de valeurs</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/graphical.py" />
      <source>Control points</source>
      <translation>Points de contrôle</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/graphical.py" />
      <source>Where the regional is known.</source>
      <translation>Là où la régionale est connue.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/graphical.py" />
      <source>Control points: value field</source>
      <translation>Points de contrôle : champ de valeurs</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/graphical.py" />
      <source>Polygons around anomalies</source>
      <translation>Polygones autour des anomalies</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/graphical.py" />
      <source>With a little room.</source>
      <translation>Avec un peu de marge.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/grid_profile.py" />
      <source>profile,section,sample,regional,residual</source>
      <translation>profil,coupe,échantillonner,régionale,résiduelle</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/grid_profile.py" />
      <source>Profile across a grid</source>
      <translation>Profil à travers une grille</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/grid_profile.py" />
      <source>Reads a grid and its regional along lines, and gives points with the distance and the observed, regional and residual values. Use it to check that a regional passes under the anomalies, and not through them.</source>
      <translation>Échantillonne une grille et sa régionale le long de lignes, et donne des points avec la distance et les valeurs observée, régionale et résiduelle. À utiliser pour vérifier qu'une régionale passe sous les anomalies, et non au travers.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/grid_profile.py" />
      <source>Example: choose a Bouguer grid, its regional, and a line drawn across the strike. To draw the line and see the curves at once, use the workbench.</source>
      <translation>Exemple : choisissez une grille de Bouguer, sa régionale et une ligne tracée en travers des structures. Pour tracer la ligne et voir aussitôt les courbes, utilisez l'atelier.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/grid_profile.py" />
      <source>The observed field.</source>
      <translation>Le champ observé.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/grid_profile.py" />
      <source>Any cells and CRS will do.</source>
      <translation>Les cellules et le SCR sont libres.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/grid_profile.py" />
      <source>Lines</source>
      <translation>Lignes</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/grid_profile.py" />
      <source>Each one is a profile.</source>
      <translation>Chacune est un profil.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/grid_profile.py" />
      <source>Or a line as text (WKT)</source>
      <translation>Ou une ligne sous forme de texte (WKT)</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/grid_profile.py" />
      <source>Step (m)</source>
      <translation>Pas (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/grid_profile.py" />
      <source>Empty means one cell.</source>
      <translation>Si vide : une cellule.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/grid_profile.py" />
      <source>Profile</source>
      <translation>Profil</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/grid_profile.py" />
      <source>Points along the lines, with their values.</source>
      <translation>Des points le long des lignes, avec leurs valeurs.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/grid_profile.py" />
      <source>The curves along each line.</source>
      <translation>Les courbes le long de chaque ligne.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/modes.py" />
      <source>regional,residual,EMD,BEMD,empirical mode decomposition,sifting,regional-residual separation</source>
      <translation>régionale,résiduelle,EMD,BEMD,décomposition modale empirique,tamisage,séparation régionale-résiduelle</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/modes.py" />
      <source>Regional by empirical modes</source>
      <translation>Régionale par modes empiriques</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/modes.py" />
      <source>Sifts the grid into modes, from the finest to the broadest, at scales that its own peaks and troughs set. The fine modes are the residual, and the rest the regional. It assumes no spectrum and no shape, so use it when neither a break nor a trend is clear.</source>
      <translation>Décompose la grille en modes par tamisage, du plus fin au plus large, à des échelles fixées par ses propres pics et creux. Les modes fins forment la résiduelle, et le reste la régionale. La méthode ne suppose ni spectre ni forme : utilisez-la quand ni rupture ni tendance ne se dégage.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/modes.py" />
      <source>Example: choose a Bouguer grid, save the modes too, and look through their bands. Then give the number of modes that are local, and run again.</source>
      <translation>Exemple : choisissez une grille de Bouguer, enregistrez aussi les modes et parcourez leurs bandes. Indiquez ensuite le nombre de modes locaux et relancez.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/modes.py" />
      <source>Modes in the residual</source>
      <translation>Modes dans la résiduelle</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/modes.py" />
      <source>Empty means those finer than a fifth of the grid.</source>
      <translation>Si vide : ceux qui sont plus fins qu'un cinquième de la grille.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/modes.py" />
      <source>Or the broadest scale in the residual (m)</source>
      <translation>Ou l'échelle maximale dans la résiduelle (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/modes.py" />
      <source>Modes up to this scale are the residual; always the finest one.</source>
      <translation>Les modes jusqu'à cette échelle forment la résiduelle ; le plus fin en fait toujours partie.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/modes.py" />
      <source>Modes</source>
      <translation>Modes</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/optimum_height.py" />
      <source>regional,residual,continuation,correlation,Zeng</source>
      <translation>régionale,résiduelle,prolongement,corrélation,Zeng</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/optimum_height.py" />
      <source>Optimum height of continuation</source>
      <translation>Hauteur optimale de prolongement</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/optimum_height.py" />
      <source>Finds the height at which upward continuation best drops the shallow anomalies. It correlates the field at each height with the next, and takes the height where that curve is farthest from its chord. Given a known regional, it takes the height that correlates best with that. Use it to choose the height of a regional by upward continuation.</source>
      <translation>Cherche la hauteur à laquelle le prolongement vers le haut élimine le mieux les anomalies superficielles. Le champ à chaque hauteur est corrélé avec le suivant, et la hauteur retenue est celle où cette courbe s'écarte le plus de sa corde. Si une régionale est connue, c'est la hauteur qui lui est le mieux corrélée. À utiliser pour choisir la hauteur d'une régionale par prolongement vers le haut.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/optimum_height.py" />
      <source>The chord depends on the range searched. The report shows how much, so look at it before you trust the number.</source>
      <translation>La corde dépend de la plage explorée. Le rapport montre dans quelle mesure : consultez-le avant de vous fier au résultat.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/optimum_height.py" />
      <source>Example: choose a Bouguer grid, or a magnetic one reduced to the pole, and press Run.</source>
      <translation>Exemple : choisissez une grille de Bouguer, ou une grille magnétique réduite au pôle, puis cliquez sur Exécuter.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/optimum_height.py" />
      <source>Lowest height (m)</source>
      <translation>Hauteur minimale (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/optimum_height.py" />
      <source>Empty means one step.</source>
      <translation>Si vide : un pas.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/optimum_height.py" />
      <source>Greatest height (m)</source>
      <translation>Hauteur maximale (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/optimum_height.py" />
      <source>Empty means a tenth of the grid's width.</source>
      <translation>Si vide : un dixième de la largeur de la grille.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/optimum_height.py" />
      <source>Empty means about a twentieth of the range.</source>
      <translation>Si vide : environ un vingtième de la plage.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/optimum_height.py" />
      <source>Known regional</source>
      <translation>Régionale connue</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/optimum_height.py" />
      <source>For a model study. Any cells and CRS will do.</source>
      <translation>Pour une étude sur modèle. Les cellules et le SCR sont libres.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/optimum_height.py" />
      <source>Profile line</source>
      <translation>Ligne de profil</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/optimum_height.py" />
      <source>To correlate along it only.</source>
      <translation>Pour ne corréler que le long de cette ligne.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/optimum_height.py" />
      <source>Added to every height, the answer included.</source>
      <translation>Ajoutée à toutes les hauteurs, résultat compris.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/optimum_height.py" />
      <source>Remove the level</source>
      <translation>Retirer le niveau moyen</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/optimum_height.py" />
      <source>Without it, the correlation is the paper's uncentred one.</source>
      <translation>Sinon, la corrélation n'est pas centrée, comme dans l'article d'origine.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/optimum_height.py" />
      <source>Correlation curve</source>
      <translation>Courbe de corrélation</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/optimum_height.py" />
      <source>A table with a row for each height.</source>
      <translation>Une table avec une ligne par hauteur.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/optimum_height.py" />
      <source>The correlation, its chord and deviation, and the effect of the range.</source>
      <translation>La corrélation, sa corde, l'écart à celle-ci et l'effet de la plage.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/optimum_height.py" />
      <source>Optimum height (m)</source>
      <translation>Hauteur optimale (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/optimum_height.py" />
      <source>Optimum height by the chord (m)</source>
      <translation>Hauteur optimale par la corde (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/polynomial.py" />
      <source>regional,residual,trend surface,plane,least squares,robust,regional-residual separation,detrend</source>
      <translation>régionale,résiduelle,surface de tendance,plan,moindres carrés,robuste,séparation régionale-résiduelle,retrait de tendance</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/polynomial.py" />
      <source>Regional by polynomial</source>
      <translation>Régionale par polynôme</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/polynomial.py" />
      <source>Fits a plane, or a polynomial surface of higher order, as the regional of a grid or of points. Start with a plane: each further order takes more of the anomalies with it.</source>
      <translation>Ajuste un plan, ou une surface polynomiale d'ordre supérieur, comme régionale d'une grille ou de points. Commencez par un plan : chaque ordre supplémentaire absorbe davantage les anomalies.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/polynomial.py" />
      <source>A plain fit is pulled towards strong anomalies, and leaves lows around them. The robust fit resists that, and so does leaving them out with polygons.</source>
      <translation>Un ajustement simple est attiré par les fortes anomalies et laisse des creux autour d'elles. L'ajustement robuste limite cet effet, tout comme leur exclusion par des polygones.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/polynomial.py" />
      <source>Example: choose a Bouguer grid and press Run to remove a plane. Then try the order 2 with the robust fit.</source>
      <translation>Exemple : choisissez une grille de Bouguer et cliquez sur Exécuter pour retirer un plan. Essayez ensuite l'ordre 2 avec l'ajustement robuste.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/polynomial.py" />
      <source>Or points, instead of a grid</source>
      <translation>Ou des points, au lieu d'une grille</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/polynomial.py" />
      <source>Points: value field</source>
      <translation>Points : champ de valeurs</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/polynomial.py" />
      <source>The anomaly.</source>
      <translation>L'anomalie.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/polynomial.py" />
      <source>Order</source>
      <translation>Ordre</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/polynomial.py" />
      <source>1 is a plane.</source>
      <translation>1 correspond à un plan.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/polynomial.py" />
      <source>Robust fit</source>
      <translation>Ajustement robuste</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/polynomial.py" />
      <source>Gives strong anomalies no weight.</source>
      <translation>Ne donne aucun poids aux fortes anomalies.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/polynomial.py" />
      <source>Polygons to leave out</source>
      <translation>Polygones à exclure</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/polynomial.py" />
      <source>Of the fit, not of the results.</source>
      <translation>De l'ajustement, pas des résultats.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/polynomial.py" />
      <source>Separated points</source>
      <translation>Points après séparation</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/polynomial.py" />
      <source>The points, if any, with regional and residual added.</source>
      <translation>Les points éventuels, avec regional et residual en plus.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/polynomial.py" />
      <source>Choose a grid; or points, their value field and their output.</source>
      <translation>Choisissez soit une grille, soit des points avec leur champ de valeurs et leur sortie.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/spectral.py" />
      <source>regional,residual,matched filter,Wiener,spectrum,regional-residual separation,spectral factorization</source>
      <translation>régionale,résiduelle,filtre adapté,Wiener,spectre,séparation régionale-résiduelle,factorisation spectrale</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/spectral.py" />
      <source>Regional by spectral factorisation</source>
      <translation>Régionale par factorisation spectrale</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/spectral.py" />
      <source>Fits lines for deep sources, shallow sources and noise to the radial spectrum, and keeps of each wavelength the share that belongs to the deep ones. Use it when the spectrum has a clear break.</source>
      <translation>Ajuste au spectre radial des droites pour les sources profondes, les sources superficielles et le bruit, et garde de chaque longueur d'onde la part qui revient aux sources profondes. À utiliser quand le spectre présente une nette rupture de pente.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/spectral.py" />
      <source>Example: choose a Bouguer grid and press Run. If the report shows a better break, give its wavelength and run again.</source>
      <translation>Exemple : choisissez une grille de Bouguer et cliquez sur Exécuter. Si le rapport montre une meilleure rupture, indiquez sa longueur d'onde et relancez.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/upward.py" />
      <source>regional,residual,continuation,optimum height,regional-residual separation</source>
      <translation>régionale,résiduelle,prolongement,hauteur optimale,séparation régionale-résiduelle</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/upward.py" />
      <source>Regional by upward continuation</source>
      <translation>Régionale par prolongement vers le haut</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/upward.py" />
      <source>Takes the field on a higher level as the regional. It has a physical meaning at every height, but the regional loses some strength too, which stays in the residual. Use it when the targets are shallow and the regional is no simple trend.</source>
      <translation>Prend pour régionale le champ sur un plan plus élevé. Elle a un sens physique à toute hauteur, mais perd aussi une partie de son amplitude, qui reste dans la résiduelle. À utiliser quand les cibles sont superficielles et que la régionale n'est pas une simple tendance.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/upward.py" />
      <source>Example: choose a Bouguer grid and leave the height empty for the optimum one. To see how sure that is, use “Optimum height of continuation”.</source>
      <translation>Exemple : choisissez une grille de Bouguer et laissez la hauteur vide pour obtenir l'optimum. Pour juger de sa fiabilité, utilisez « Hauteur optimale de prolongement ».</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/upward.py" />
      <source>Height above the grid (m)</source>
      <translation>Hauteur au-dessus de la grille (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/upward.py" />
      <source>Empty means the optimum.</source>
      <translation>Si vide : l'optimum.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/upward.py" />
      <source>Height used (m)</source>
      <translation>Hauteur utilisée (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/shipped_models.py" />
      <source>Workflows</source>
      <translation>Chaînes de traitements</translation>
    </message>
    <message>
      <location filename="../algorithms/shipped_models.py" />
      <source>To change its steps, right-click it and choose “Edit a copy”.</source>
      <translation>Pour en modifier les étapes, faites un clic droit dessus et choisissez « Modifier une copie ».</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/band_filter.py" />
      <source>low pass,high pass,band pass,Butterworth,Gaussian,cosine,decorrugation,low-pass,high-pass,band-pass,bandpass,FFT</source>
      <translation>passe-bas,passe-haut,passe-bande,passe bas,passe haut,passe bande,Butterworth,gaussien,cosinus,décorrugation,FFT</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/band_filter.py" />
      <source>Band-pass and directional filter</source>
      <translation>Filtre passe-bande et directionnel</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/band_filter.py" />
      <source>Keeps the wavelengths between two limits. Give only the shortest for a low pass, or only the longest for a high pass. With neither, it removes what is under four cells long. Use it to remove noise, or stripes along the flight lines.</source>
      <translation>Conserve les longueurs d'onde comprises entre deux limites. Indiquez seulement la plus courte pour un passe-bas, ou seulement la plus longue pour un passe-haut. Sans aucune des deux, le filtre retire ce qui mesure moins de quatre cellules. À utiliser pour éliminer le bruit ou les stries le long des lignes de vol.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/band_filter.py" />
      <source>With a strike it keeps, or removes, only the part of that band that strikes along it.</source>
      <translation>Avec une direction, il ne conserve, ou ne retire, que la partie de cette bande orientée ainsi.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/band_filter.py" />
      <source>Example: to remove the stripes of east–west flight lines 200 m apart, give a longest wavelength of 800, a strike of 90, and choose “Remove”.</source>
      <translation>Exemple : pour éliminer les stries de lignes de vol est-ouest espacées de 200 m, indiquez une longueur d'onde maximale de 800 et une direction de 90, et choisissez « Retirer ».</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/band_filter.py" />
      <source>Butterworth</source>
      <translation>Butterworth</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/band_filter.py" />
      <source>Cosine</source>
      <translation>Cosinus</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/band_filter.py" />
      <source>Shortest wavelength kept (m)</source>
      <translation>Longueur d'onde minimale conservée (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/band_filter.py" />
      <source>Half the amplitude passes here.</source>
      <translation>Le gain y est de moitié.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/band_filter.py" />
      <source>Longest wavelength kept (m)</source>
      <translation>Longueur d'onde maximale conservée (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/band_filter.py" />
      <source>Shape</source>
      <translation>Forme</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/band_filter.py" />
      <source>The Gaussian is gentlest, and never rings.</source>
      <translation>La gaussienne est la plus douce et ne crée jamais d'oscillations.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/band_filter.py" />
      <source>Strike of features (°)</source>
      <translation>Direction des structures (°)</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/band_filter.py" />
      <source>Features along that strike</source>
      <translation>Structures dans cette direction</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/band_filter.py" />
      <source>Keep</source>
      <translation>Conserver</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/band_filter.py" />
      <source>Remove</source>
      <translation>Retirer</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/band_filter.py" />
      <source>Only with a strike.</source>
      <translation>Seulement avec une direction.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/band_filter.py" />
      <source>Angle each side of the strike (°)</source>
      <translation>Angle de part et d'autre de la direction (°)</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/band_filter.py" />
      <source>Order of the Butterworth filter</source>
      <translation>Ordre du filtre de Butterworth</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/band_filter.py" />
      <source>Higher is sharper.</source>
      <translation>Plus il est élevé, plus la coupure est nette.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/base.py" />
      <source>Transformed grid</source>
      <translation>Grille transformée</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/base.py" />
      <source>The maps before and after, and the parameters.</source>
      <translation>Les cartes avant et après, et les paramètres.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/continuation.py" />
      <source>upward continuation,downward continuation,height,smooth,FFT</source>
      <translation>prolongement vers le haut,prolongement vers le bas,hauteur,lissage,FFT</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/continuation.py" />
      <source>Upward or downward continuation</source>
      <translation>Prolongement vers le haut ou le bas</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/continuation.py" />
      <source>Gives the field as it would be measured on a higher or lower level. Upward continuation hides shallow bodies and noise; downward continuation sharpens them, and works only above the sources. Use it to look deeper, or to match a survey flown at another height.</source>
      <translation>Donne le champ tel qu'il serait mesuré sur un plan plus haut ou plus bas. Le prolongement vers le haut atténue les corps superficiels et le bruit ; le prolongement vers le bas les accentue et n'est valable qu'au-dessus des sources. À utiliser pour voir plus en profondeur, ou pour se raccorder à un levé acquis à une autre altitude de vol.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/continuation.py" />
      <source>Going down, the short wavelengths that would be swamped by noise are cut off. The cut is chosen from the spectrum, and the log says where.</source>
      <translation>Vers le bas, les courtes longueurs d'onde qui seraient noyées dans le bruit sont coupées. La coupure est choisie d'après le spectre et indiquée dans le journal.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/continuation.py" />
      <source>Example: choose a level magnetic grid and a distance of 500 to see the deeper bodies.</source>
      <translation>Exemple : choisissez une grille magnétique horizontale et une distance de 500 pour voir les corps plus profonds.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/continuation.py" />
      <source>Distance up (m)</source>
      <translation>Distance vers le haut (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/continuation.py" />
      <source>Negative goes down.</source>
      <translation>Une valeur négative prolonge vers le bas.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/continuation.py" />
      <source>Going down: shortest wavelength kept (m)</source>
      <translation>Vers le bas : longueur d'onde minimale conservée (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/continuation.py" />
      <source>Empty means where the noise takes over.</source>
      <translation>Si vide : là où le bruit l'emporte.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/derivative.py" />
      <source>vertical,horizontal,gradient,1VD,2VD,second vertical derivative,first vertical derivative,horizontal derivative,FVD,SVD</source>
      <translation>verticale,horizontale,gradient vertical,1VD,2VD,dérivée seconde verticale,dérivée première verticale,dérivée horizontale,1DV,2DV</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/derivative.py" />
      <source>Vertical or horizontal derivative</source>
      <translation>Dérivée verticale ou horizontale</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/derivative.py" />
      <source>Gives the rate of change of the field, per metre, in any direction and of any order. Vertical derivatives sharpen shallow bodies; horizontal ones peak over contacts. Each order amplifies noise. Use it to tell close bodies apart.</source>
      <translation>Donne le taux de variation du champ, par mètre, dans toute direction et à tout ordre. Les dérivées verticales font ressortir les corps superficiels ; les dérivées horizontales culminent sur les contacts. Chaque ordre amplifie le bruit. À utiliser pour distinguer des corps proches.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/derivative.py" />
      <source>Example: choose a Bouguer grid, the direction “Down” and the order 2 for the second vertical derivative, which shows where the residual anomalies are.</source>
      <translation>Exemple : choisissez une grille de Bouguer, la direction « Vers le bas » et l'ordre 2 pour obtenir la dérivée seconde verticale, qui montre où sont les anomalies résiduelles.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/derivative.py" />
      <source>Down</source>
      <translation>Vers le bas</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/derivative.py" />
      <source>Up</source>
      <translation>Vers le haut</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/derivative.py" />
      <source>East</source>
      <translation>Vers l'est</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/derivative.py" />
      <source>North</source>
      <translation>Vers le nord</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/derivative.py" />
      <source>Along the azimuth</source>
      <translation>Selon l'azimut</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/derivative.py" />
      <source>Direction</source>
      <translation>Direction</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/derivative.py" />
      <source>Down is positive over a peak.</source>
      <translation>La dérivée vers le bas est positive sur un pic.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/derivative.py" />
      <source>Azimuth (°)</source>
      <translation>Azimut (°)</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/derivative.py" />
      <source>Up to 6. Downward it may be a fraction.</source>
      <translation>Jusqu'à 6. Vers le bas, il peut être fractionnaire.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/edges.py" />
      <source>tilt angle,tilt derivative,TDR,analytic signal,total gradient,total horizontal derivative,THD,horizontal gradient,edge detection,contact</source>
      <translation>angle de tilt,dérivée tilt,TDR,signal analytique,gradient total,dérivée horizontale totale,THD,gradient horizontal,détection de contours,bords,contact</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/edges.py" />
      <source>Tilt, analytic signal and edges</source>
      <translation>Tilt, signal analytique et contours</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/edges.py" />
      <source>Shows the outlines of bodies. The tilt angle is positive over a body and crosses zero near its edge, for strong and weak bodies alike. The horizontal gradient (THD) peaks over edges. The total gradient, or analytic signal amplitude, depends little on the direction of magnetisation. Use it to map contacts and faults.</source>
      <translation>Montre les contours des corps. L'angle de tilt est positif au-dessus d'un corps et s'annule près de son bord, que son anomalie soit forte ou faible. Le gradient horizontal (THD) culmine sur les bords. Le gradient total, ou amplitude du signal analytique, dépend peu de la direction de l'aimantation. À utiliser pour cartographier les contacts et les failles.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/edges.py" />
      <source>Example: reduce a magnetic grid to the pole, choose it here with “Tilt”, and trace the zero contour.</source>
      <translation>Exemple : réduisez une grille magnétique au pôle, choisissez-la ici avec « Angle de tilt » et suivez l'isoligne zéro.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/edges.py" />
      <source>Tilt</source>
      <translation>Angle de tilt</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/edges.py" />
      <source>Horizontal gradient</source>
      <translation>Gradient horizontal</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/edges.py" />
      <source>Total gradient</source>
      <translation>Gradient total</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/edges.py" />
      <source>The tilt is in degrees.</source>
      <translation>L'angle de tilt est en degrés.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/pseudogravity.py" />
      <source>magnetic,Poisson,gravity,potential</source>
      <translation>magnétisme,Poisson,gravimétrie,potentiel,pseudogravité</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/pseudogravity.py" />
      <source>Pseudogravity</source>
      <translation>Pseudo-gravité</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/pseudogravity.py" />
      <source>Gives the gravity that the magnetic bodies would make if their density were in proportion to their magnetisation. Use it to compare magnetics with gravity, or before looking for edges. The grid must be in nT.</source>
      <translation>Donne l'anomalie gravimétrique que créeraient les corps magnétiques si leur densité était proportionnelle à leur aimantation. À utiliser pour comparer magnétisme et gravimétrie, ou avant de chercher les limites des corps. La grille doit être en nT.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/pseudogravity.py" />
      <source>Example: choose a level total-field grid, give its inclination and declination, and compare the result with the Bouguer map.</source>
      <translation>Exemple : choisissez une grille horizontale du champ total, indiquez son inclinaison et sa déclinaison, et comparez le résultat à la carte de Bouguer.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/pseudogravity.py" />
      <source>Only scales the result.</source>
      <translation>N'agit que sur l'amplitude du résultat.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/pseudogravity.py" />
      <source>That goes with that density.</source>
      <translation>Celle qui correspond à cette densité.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/reduce_to_equator.py" />
      <source>RTE,magnetic,remanence,inclination,low latitude,reduction to the equator</source>
      <translation>RTE,magnétisme,rémanence,inclinaison,basse latitude,réduction à l'équateur</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/reduce_to_equator.py" />
      <source>Reduce to the equator (RTE)</source>
      <translation>Réduction à l'équateur (RTE)</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/reduce_to_equator.py" />
      <source>Reduction to the equator (RTE) gives the total-field anomaly as if the main field and the magnetisation were level, along the declination. It is stable at any latitude. Bodies show as lows, stretched from east to west. Use it near the magnetic equator, instead of reducing to the pole.</source>
      <translation>La réduction à l'équateur (RTE) donne l'anomalie du champ total comme si le champ principal et l'aimantation étaient horizontaux, selon la déclinaison. Elle est stable à toute latitude. Les corps apparaissent comme des anomalies négatives, étirées d'est en ouest. À utiliser près de l'équateur magnétique, à la place de la réduction au pôle.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/reduce_to_equator.py" />
      <source>Example: choose a level total-field grid from near the equator, with an inclination of −8 and a declination of −4.</source>
      <translation>Exemple : choisissez une grille horizontale du champ total proche de l'équateur, avec une inclinaison de −8 et une déclinaison de −4.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/reduce_to_pole.py" />
      <source>RTP,magnetic,remanence,inclination,low latitude,reduction to the pole,TMI</source>
      <translation>RTP,magnétisme,rémanence,inclinaison,basse latitude,réduction au pôle,TMI,champ magnétique total</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/reduce_to_pole.py" />
      <source>Reduce to the pole (RTP)</source>
      <translation>Réduction au pôle (RTP)</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/reduce_to_pole.py" />
      <source>Reduction to the pole (RTP) gives the total-field anomaly as if the main field and the magnetisation were vertical, which centres each anomaly over its body. Use it before you separate or interpret a magnetic grid.</source>
      <translation>La réduction au pôle (RTP) donne l'anomalie du champ total comme si le champ principal et l'aimantation étaient verticaux, ce qui centre chaque anomalie sur son corps. À utiliser avant de séparer ou d'interpréter une grille magnétique.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/reduce_to_pole.py" />
      <source>Below about 27° of inclination the plain filter turns noise into north–south stripes. Lodeline then holds back only the wavelengths where noise would win, and keeps the phase exact.</source>
      <translation>En dessous d'environ 27° d'inclinaison, le filtre classique transforme le bruit en stries nord-sud. Lodeline n'atténue alors que les longueurs d'onde où le bruit l'emporterait, et conserve la phase exacte.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/reduce_to_pole.py" />
      <source>Give the date for a wide grid: the main field is then followed across it.</source>
      <translation>Pour une grille étendue, indiquez la date : la variation du champ principal y est alors suivie.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/reduce_to_pole.py" />
      <source>Example: choose a level total-field grid from Queensland, with an inclination of −53 and a declination of 6.</source>
      <translation>Exemple : choisissez une grille horizontale du champ total au Queensland, avec une inclinaison de −53 et une déclinaison de 6.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/spectrum.py" />
      <source>power spectrum,depth,Spector,wavelength,radial spectrum,radially averaged,FFT</source>
      <translation>spectre de puissance,profondeur,Spector,longueur d'onde,spectre radial,moyenne radiale,FFT</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/spectrum.py" />
      <source>Power spectrum and depths</source>
      <translation>Spectre de puissance et profondeurs</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/spectrum.py" />
      <source>Averages the power of a grid in rings of wavenumber. Sources at one depth make a straight stretch in its logarithm, whose slope gives that depth below the grid. Use it to see whether there are deep and shallow sources to separate, and where the noise begins.</source>
      <translation>Moyenne la puissance d'une grille par anneaux de nombre d'onde. Des sources situées à une même profondeur donnent, dans son logarithme, un segment de droite dont la pente fournit cette profondeur sous la grille. À utiliser pour voir s'il y a des sources profondes et superficielles à séparer, et où commence le bruit.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/spectrum.py" />
      <source>The depths are averages. Wide bodies make them too great.</source>
      <translation>Les profondeurs sont des moyennes. Elles sont surestimées pour les corps larges.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/spectrum.py" />
      <source>Example: choose a Bouguer grid and press Run. Read the wavelength of the break in the report, and use it in a band filter.</source>
      <translation>Exemple : choisissez une grille de Bouguer et cliquez sur Exécuter. Relevez la longueur d'onde de la rupture dans le rapport et utilisez-la dans un filtre passe-bande.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/spectrum.py" />
      <source>Spectrum</source>
      <translation>Spectre</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/spectrum.py" />
      <source>A table with a row for each ring.</source>
      <translation>Une table avec une ligne par anneau.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/spectrum.py" />
      <source>The spectrum with its fitted lines.</source>
      <translation>Le spectre et ses droites ajustées.</translation>
    </message>
    <message>
      <location filename="../algorithms/weigh/excess_mass.py" />
      <source>Gauss,mass,tonnage,volume,ore,deficit,missing flanks,excess mass,anomalous mass</source>
      <translation>Gauss,masse,tonnage,volume,minerai,déficit,flancs manquants,excès de masse,masse anomale</translation>
    </message>
    <message>
      <location filename="../algorithms/weigh/excess_mass.py" />
      <source>Excess mass and tonnage</source>
      <translation>Excès de masse et tonnage</translation>
    </message>
    <message>
      <location filename="../algorithms/weigh/excess_mass.py" />
      <source>Weighs what causes a gravity anomaly, by Gauss's theorem, whatever its shape. Use it on a level grid from before any filter, to size a target. The flanks that lie outside the area or in its holes are allowed for, and so are those of neighbouring anomalies. A deficit gives a negative mass.</source>
      <translation>Pèse ce qui cause une anomalie gravimétrique, par le théorème de Gauss, quelle qu'en soit la forme. À utiliser sur une grille horizontale antérieure à tout filtre, pour dimensionner une cible. Les flancs situés hors de la zone ou dans ses trous sont pris en compte, ainsi que ceux des anomalies voisines. Un déficit donne une masse négative.</translation>
    </message>
    <message>
      <location filename="../algorithms/weigh/excess_mass.py" />
      <source>The answer hangs on the depth and still more on the background. Both are estimated if left empty, and the uncertainty covers them. Where the data cannot fix the mass, the log says so, and gives the least that they require.</source>
      <translation>Le résultat dépend de la profondeur et plus encore du fond. Tous deux sont estimés s'ils sont laissés vides, et l'incertitude les couvre. Si les données ne peuvent déterminer la masse, le journal le signale et donne la plus faible qu'elles exigent.</translation>
    </message>
    <message>
      <location filename="../algorithms/weigh/excess_mass.py" />
      <source>Example: choose a level gravity grid, draw a polygon well around an anomaly, and give a density contrast of 1200 for massive sulphide in a host of 2700.</source>
      <translation>Exemple : choisissez une grille gravimétrique horizontale, tracez un polygone bien autour d'une anomalie, et donnez un contraste de densité de 1200 pour des sulfures massifs dans un encaissant de 2700.</translation>
    </message>
    <message>
      <location filename="../algorithms/weigh/excess_mass.py" />
      <source>Areas to weigh</source>
      <translation>Zones à peser</translation>
    </message>
    <message>
      <location filename="../algorithms/weigh/excess_mass.py" />
      <source>Each polygon is weighed by itself. Empty means the whole grid.</source>
      <translation>Chaque polygone est pesé séparément. Si vide : toute la grille.</translation>
    </message>
    <message>
      <location filename="../algorithms/weigh/excess_mass.py" />
      <source>Or bodies to weigh around</source>
      <translation>Ou des corps autour desquels peser</translation>
    </message>
    <message>
      <location filename="../algorithms/weigh/excess_mass.py" />
      <source>The centres from “Cluster poles into bodies”. Each is given an area.</source>
      <translation>Les centres issus de « Regrouper les pôles en corps ». Une zone est attribuée à chacun.</translation>
    </message>
    <message>
      <location filename="../algorithms/weigh/excess_mass.py" />
      <source>Depth of the centre of mass (m)</source>
      <translation>Profondeur du centre de masse (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/weigh/excess_mass.py" />
      <source>Below the grid. Empty means estimated.</source>
      <translation>Sous la grille. Si vide : estimée.</translation>
    </message>
    <message>
      <location filename="../algorithms/weigh/excess_mass.py" />
      <source>The body's density less the host's. Needed for the total mass and the volume.</source>
      <translation>La densité du corps moins celle de l'encaissant. Nécessaire pour la masse totale et le volume.</translation>
    </message>
    <message>
      <location filename="../algorithms/weigh/excess_mass.py" />
      <source>Needed for the total mass.</source>
      <translation>Nécessaire pour la masse totale.</translation>
    </message>
    <message>
      <location filename="../algorithms/weigh/excess_mass.py" />
      <source>Weighed areas</source>
      <translation>Zones pesées</translation>
    </message>
    <message>
      <location filename="../algorithms/weigh/excess_mass.py" />
      <source>The polygons, or the grid's outline, with their masses.</source>
      <translation>Les polygones, ou le contour de la grille, avec leurs masses.</translation>
    </message>
    <message>
      <location filename="../algorithms/weigh/excess_mass.py" />
      <source>The masses, and how they move with radius, depth and background.</source>
      <translation>Les masses et leur variation avec le rayon, la profondeur et le niveau de fond.</translation>
    </message>
    <message>
      <location filename="../algorithms/weigh/excess_mass.py" />
      <source>Plain integral (kg)</source>
      <translation>Intégrale brute (kg)</translation>
    </message>
    <message>
      <location filename="../algorithms/weigh/excess_mass.py" />
      <source>Excess mass (kg)</source>
      <translation>Excès de masse (kg)</translation>
    </message>
    <message>
      <location filename="../algorithms/weigh/excess_mass.py" />
      <source>Uncertainty of the excess mass (kg)</source>
      <translation>Incertitude sur l'excès de masse (kg)</translation>
    </message>
    <message>
      <location filename="../algorithms/weigh/excess_mass.py" />
      <source>By the half-width formula (kg)</source>
      <translation>Par la formule de la demi-largeur (kg)</translation>
    </message>
    <message>
      <location filename="../algorithms/weigh/excess_mass.py" />
      <source>Total mass (kg)</source>
      <translation>Masse totale (kg)</translation>
    </message>
    <message>
      <location filename="../algorithms/weigh/excess_mass.py" />
      <source>Tonnage (t)</source>
      <translation>Tonnage (t)</translation>
    </message>
    <message>
      <location filename="../algorithms/weigh/excess_mass.py" />
      <source>Volume (m³)</source>
      <translation>Volume (m³)</translation>
    </message>
    <message>
      <location filename="../algorithms/weigh/excess_mass.py" />
      <source>Correction for missing flanks</source>
      <translation>Correction des flancs manquants</translation>
    </message>
    <message>
      <location filename="../algorithms/weigh/excess_mass.py" />
      <source>Least mass that the data require (kg)</source>
      <translation>Masse minimale qu'exigent les données (kg)</translation>
    </message>
    <message>
      <location filename="../api/correct/clocks.py" />
      <source>The times of “{layer}” were changed to UTC when it was imported, and “{name}” moves them again. Leave it empty, unless that change was wrong.</source>
      <translation>Les heures de « {layer} » ont été converties en UTC à l'import, et « {name} » les décale de nouveau. Laissez-le vide, sauf si cette conversion était fausse.</translation>
    </message>
    <message>
      <location filename="../api/correct/clocks.py" />
      <source>The records span more than a day, but not both layers have dates. Give each a field named date, or write its times as 2024-05-16 14:05:30.</source>
      <translation>Les enregistrements couvrent plus d'un jour, mais une couche au moins n'a pas de dates. Donnez à chacune un champ nommé date, ou écrivez ses heures sous la forme 2024-05-16 14:05:30.</translation>
    </message>
    <message>
      <location filename="../api/correct/clocks.py" />
      <source>Not both layers have dates, so they are matched by the time of day. That is right only if both are of one day.</source>
      <translation>Une couche au moins n'a pas de dates : elles sont donc appariées par l'heure. Ce n'est juste que si les deux sont du même jour.</translation>
    </message>
    <message>
      <location filename="../api/correct/clocks.py" />
      <source>If the two clocks kept different zones, set “{name}”: the base covers the survey with {hours}.</source>
      <translation>Si les deux horloges étaient dans des fuseaux différents, renseignez « {name} » : la base couvre le levé avec {hours}.</translation>
    </message>
    <message>
      <location filename="../api/correct/clocks.py" />
      <source>No reading has a base record near it. The survey runs from {first} to {last}, and the base from {base_first} to {base_last}.</source>
      <translation>Aucune mesure n'a d'enregistrement de base proche. Le levé va de {first} à {last}, et la base de {base_first} à {base_last}.</translation>
    </message>
    <message>
      <location filename="../api/correct/clocks.py" />
      <source>The readings fall in its gaps. To bridge them, raise “{name}”.</source>
      <translation>Les mesures tombent dans ses lacunes. Pour les combler, augmentez « {name} ».</translation>
    </message>
    <message>
      <location filename="../api/correct/clocks.py" />
      <source>Check the dates and the time zones, and choose the base of those days.</source>
      <translation>Vérifiez les dates et les fuseaux horaires, et choisissez la base de ces jours-là.</translation>
    </message>
    <message>
      <location filename="../api/correct/clocks.py" />
      <source>The clock of “{one}” was UTC{hours:+g}, but that of “{other}” was taken as UTC. If the two were set alike, set “{name}” to {hours:g}.</source>
      <translation>L'horloge de « {one} » était en UTC{hours:+g}, mais celle de « {other} » a été prise pour UTC. Si les deux étaient réglées de même, mettez « {name} » à {hours:g}.</translation>
    </message>
    <message>
      <location filename="../api/correct/clocks.py" />
      <source>Taken as UTC, the survey's times fall at night. If its clock kept local time and the base's kept UTC, set “{name}”, to about {hours}. If not, set it to 0.</source>
      <translation>Prises pour UTC, les heures du levé tombent la nuit. Si son horloge était à l'heure locale et celle de la base en UTC, mettez « {name} » à environ {hours}. Sinon, mettez-le à 0.</translation>
    </message>
    <message>
      <location filename="../api/correct/diurnal.py" />
      <source>Reading the times</source>
      <translation>Lecture des heures</translation>
    </message>
    <message>
      <location filename="../api/correct/diurnal.py" />
      <source>{count:,} rows have no reading, and so no corrected one.</source>
      <translation>{count:,} lignes n'ont pas de mesure, donc pas de mesure corrigée.</translation>
    </message>
    <message>
      <location filename="../api/correct/diurnal.py" />
      <source>Readings corrected</source>
      <translation>Mesures corrigées</translation>
    </message>
    <message>
      <location filename="../api/correct/diurnal.py" />
      <source>Daily variation</source>
      <translation>Variation diurne</translation>
    </message>
    <message>
      <location filename="../api/correct/diurnal.py" />
      <source>The base needs records at two times or more, each with a value. Check its fields.</source>
      <translation>La base doit avoir des enregistrements à deux instants au moins, chacun avec une valeur. Vérifiez ses champs.</translation>
    </message>
    <message>
      <location filename="../api/correct/diurnal.py" />
      <source>Looking for spikes</source>
      <translation>Recherche des pics</translation>
    </message>
    <message>
      <location filename="../api/correct/diurnal.py" />
      <source>Most of the base's records would be spikes. Check its field, or raise “{name}”.</source>
      <translation>La plupart des enregistrements de la base seraient des pics. Vérifiez son champ, ou augmentez « {name} ».</translation>
    </message>
    <message>
      <location filename="../api/correct/diurnal.py" />
      <source>Base records</source>
      <translation>Enregistrements de la base</translation>
    </message>
    <message>
      <location filename="../api/correct/diurnal.py" />
      <source>{used:,} used, {spikes:,} spikes, {empty:,} with no value or time</source>
      <translation>{used:,} utilisés, {spikes:,} pics, {empty:,} sans valeur ou sans heure</translation>
    </message>
    <message>
      <location filename="../api/correct/diurnal.py" />
      <source>{count:,} base records repeat a time with another value. If the layer holds two stations, filter it to one.</source>
      <translation>{count:,} enregistrements de la base répètent une heure avec une autre valeur. Si la couche contient deux stations, filtrez-la pour n'en garder qu'une.</translation>
    </message>
    <message>
      <location filename="../api/correct/diurnal.py" />
      <source>The base's level differs by {step:,.0f} nT between its spells of recording. If the sensor was moved, correct each spell by itself, with a datum of its own.</source>
      <translation>Le niveau de la base diffère de {step:,.0f} nT entre ses périodes d'enregistrement. Si le capteur a été déplacé, corrigez chaque période à part, avec son propre niveau de référence.</translation>
    </message>
    <message>
      <location filename="../api/correct/diurnal.py" />
      <source>“{name}” is far from the base's median of {median:.1f} nT, so every corrected reading is shifted by {shift:+,.0f} nT.</source>
      <translation>« {name} » est loin de la médiane de la base, {median:.1f} nT : chaque mesure corrigée est donc décalée de {shift:+,.0f} nT.</translation>
    </message>
    <message>
      <location filename="../api/correct/diurnal.py" />
      <source>{count:,} readings have no time that can be read, and get NULL.</source>
      <translation>{count:,} mesures n'ont pas d'heure lisible, et reçoivent NULL.</translation>
    </message>
    <message>
      <location filename="../api/correct/diurnal.py" />
      <source>{count:,} of the {total:,} readings have no base record near them, and get NULL. They lie between {first} and {last}.</source>
      <translation>{count:,} des {total:,} mesures n'ont pas d'enregistrement de base proche, et reçoivent NULL. Elles se situent entre {first} et {last}.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/bases.py" />
      <source>none, so “{station}” is 0</source>
      <translation>aucune, donc « {station} » vaut 0</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/bases.py" />
      <source>Unit of the bases</source>
      <translation>Unité des bases</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/bases.py" />
      <source>No base was read: the bases are {bases}, and the stations {stations}. Spell them alike.</source>
      <translation>Aucune base n'a été mesurée : les bases sont {bases}, et les stations {stations}. Écrivez-les de la même façon.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/bases.py" />
      <source>The base “{base}” has no number in “{field}”. Give its gravity, or remove it.</source>
      <translation>La base « {base} » n'a pas de nombre dans « {field} ». Donnez sa pesanteur, ou retirez-la.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/bases.py" />
      <source>The base “{base}” has two values. Keep one.</source>
      <translation>La base « {base} » a deux valeurs. Gardez-en une.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/bases.py" />
      <source>Errors of the bases</source>
      <translation>Erreurs des bases</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/bases.py" />
      <source>No reading is at the base {bases}. Check the spelling.</source>
      <translation>Aucune mesure n'est à la base {bases}. Vérifiez l'orthographe.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/columns.py" />
      <source>No field of “{layer}” is named like “{usual}”. Choose it as “{name}”, among: {fields}.</source>
      <translation>Aucun champ de « {layer} » n'a un nom tel que « {usual} ». Choisissez-le dans « {name} », parmi : {fields}.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/columns.py" />
      <source>In “{layer}”, “{field}” holds text such as “{value}”, which is taken as no value.</source>
      <translation>Dans « {layer} », « {field} » contient du texte tel que « {value} », qui est pris pour une valeur manquante.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/columns.py" />
      <source>Give “{name}” as a table, with columns of one length.</source>
      <translation>Donnez « {name} » sous forme de table, avec des colonnes de même longueur.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/columns.py" />
      <source>“{name}” has no rows. Check its selection and filter.</source>
      <translation>« {name} » n'a aucune ligne. Vérifiez sa sélection et son filtre.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/field_book.py" />
      <source>There are {count:,} readings, and the limit is {most:,}. Adjust the survey in parts that share bases.</source>
      <translation>Il y a {count:,} mesures, et la limite est de {most:,}. Compensez le levé par parties ayant des bases communes.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/field_book.py" />
      <source>a pause of {hours:g} hours starts another</source>
      <translation>une pause de {hours:g} heures en commence une autre</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/field_book.py" />
      <source>Loops</source>
      <translation>Boucles</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/field_book.py" />
      <source>a time that goes back starts another</source>
      <translation>une heure qui recule en commence une autre</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/field_book.py" />
      <source>{count:,} readings are in the table twice, and are counted once.</source>
      <translation>{count:,} mesures figurent deux fois dans la table, et sont comptées une fois.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/field_book.py" />
      <source>The times state their own zone, and were moved by {hours:g} hours all the same. If they were right, clear “{name}”.</source>
      <translation>Les heures indiquent leur propre fuseau, et ont pourtant été décalées de {hours:g} heures. Si elles étaient justes, videz « {name} ».</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/field_book.py" />
      <source>“{field}” holds nothing usable. Choose another field.</source>
      <translation>« {field} » ne contient rien d'utilisable. Choisissez un autre champ.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/field_book.py" />
      <source>{count:,} rows have nothing usable in “{field}”, and are skipped: {rows}.</source>
      <translation>{count:,} lignes n'ont rien d'utilisable dans « {field} », et sont ignorées : {rows}.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/field_book.py" />
      <source>No row has a station, a time and a reading. Check those fields.</source>
      <translation>Aucune ligne n'a à la fois une station, une heure et une mesure. Vérifiez ces champs.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/field_book.py" />
      <source>“{field}” puts the meter {height:g} m from its mark. Give metres, or end the field's name with _cm.</source>
      <translation>« {field} » place le gravimètre à {height:g} m de son repère. Donnez des mètres, ou terminez le nom du champ par _cm.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/field_book.py" />
      <source>{count:,} readings have no instrument height, and get the usual {height:g} m.</source>
      <translation>{count:,} mesures n'ont pas de hauteur d'instrument, et reçoivent la hauteur habituelle, {height:g} m.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/findings.py" />
      <source>“{station}” at {time} in loop “{loop}”</source>
      <translation>« {station} » ({time}) dans la boucle « {loop} »</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/findings.py" />
      <source>There are {loops:,} loops and {count:,} occupations, and the limits are {most_loops:,} and {most:,}. Check “{name}”, or adjust the survey in parts that share bases.</source>
      <translation>Il y a {loops:,} boucles et {count:,} occupations, et les limites sont de {most_loops:,} et {most:,}. Vérifiez « {name} », ou compensez le levé par parties ayant des bases communes.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/findings.py" />
      <source>Two stations were read at the same moment, first {visit}. Check the times, “{loop}” and “{meter}”.</source>
      <translation>Deux stations ont été mesurées au même instant ; le premier cas est {visit}. Vérifiez les heures, « {loop} » et « {meter} ».</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/findings.py" />
      <source>Loop {loops} is not tied in: none of its stations is a base, or is linked to one by another loop. They are {stations}. Check their spelling, give one of them in “{bases}”, or filter those readings out.</source>
      <translation>La boucle {loops} n'est pas rattachée : aucune de ses stations n'est une base, ni reliée à une base par une autre boucle. Ce sont {stations}. Vérifiez leur orthographe, donnez l'une d'elles dans « {bases} », ou excluez ces mesures par un filtre.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/findings.py" />
      <source>No reading is at the base {bases}.</source>
      <translation>Aucune mesure n'est à la base {bases}.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/findings.py" />
      <source>The ties put the base “{base}” {size:+.3f} mGal from its given value. It is held there all the same, which bends the network. Correct it, give it an error, or remove it.</source>
      <translation>Les liaisons placent la base « {base} » à {size:+.3f} mGal de sa valeur donnée. Elle y est tout de même maintenue, ce qui déforme le réseau. Corrigez-la, donnez-lui une erreur, ou retirez-la.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/findings.py" />
      <source>A tare of {size:+.3f} mGal came before {visit}.</source>
      <translation>Un saut de {size:+.3f} mGal s'est produit avant {visit}.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/findings.py" />
      <source>A bad occupation: {visit} is {size:+.3f} mGal off.</source>
      <translation>Une occupation erronée : {visit} s'écarte de {size:+.3f} mGal.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/findings.py" />
      <source>It is allowed for.</source>
      <translation>Il en est tenu compte.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/findings.py" />
      <source>It is left out.</source>
      <translation>Elle est écartée.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/findings.py" />
      <source>The ties cannot tell that from: {others}. The stations' errors carry the doubt.</source>
      <translation>Les liaisons ne permettent pas de le distinguer de : {others}. Les erreurs des stations reflètent ce doute.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/findings.py" />
      <source>a wrong value for “{base}”</source>
      <translation>une valeur fausse pour « {base} »</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/findings.py" />
      <source>a curved drift</source>
      <translation>une dérive courbe</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/findings.py" />
      <source>a tare before {visit}</source>
      <translation>un saut avant {visit}</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/findings.py" />
      <source>a bad occupation of {visit}</source>
      <translation>une occupation erronée de {visit}</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/findings.py" />
      <source>{order} (loops: {count:,})</source>
      <translation>{order} (boucles : {count:,})</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/findings.py" />
      <source>Repeats left over as checks</source>
      <translation>Répétitions restant pour le contrôle</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/findings.py" />
      <source>Noise of one occupation</source>
      <translation>Bruit d'une occupation</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/findings.py" />
      <source>Noise of “{meter}”</source>
      <translation>Bruit de « {meter} »</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/findings.py" />
      <source>There are {count:,} more faults. See the report.</source>
      <translation>Il y a {count:,} autres défauts. Voir le rapport.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/findings.py" />
      <source>No repeat shows the drift of loop {loops}. It is taken as none, and the stations' errors allow for a usual one. End each loop at a station that is known.</source>
      <translation>Aucune répétition ne montre la dérive de la boucle {loops}. Elle est supposée nulle, et les erreurs des stations couvrent une dérive habituelle. Fermez chaque boucle sur une station connue.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/findings.py" />
      <source>The drift of loop {loops} strays from a straight line by over {size:g} mGal. Look at its curve in the report, and check the meter.</source>
      <translation>La dérive de la boucle {loops} s'écarte d'une droite de plus de {size:g} mGal. Regardez sa courbe dans le rapport, et vérifiez le gravimètre.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/findings.py" />
      <source>Loop {loops} has too few repeats for that order of drift, and gets a lower one.</source>
      <translation>La boucle {loops} a trop peu de répétitions pour cet ordre de dérive, et en reçoit un plus bas.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/findings.py" />
      <source>Too few stations were read again to measure the noise or to find faults. The errors rest on a usual {noise:g} mGal for each occupation.</source>
      <translation>Trop peu de stations ont été reprises pour mesurer le bruit ou trouver des défauts. Les erreurs reposent sur une valeur habituelle de {noise:g} mGal par occupation.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/findings.py" />
      <source>Repeats differ by about {noise:.2f} mGal, far more than a gravimeter's noise. Check the drift curves, the stations' names, the loops and the scale table.</source>
      <translation>Les répétitions diffèrent d'environ {noise:.2f} mGal, bien plus que le bruit d'un gravimètre. Vérifiez les courbes de dérive, les noms des stations, les boucles et la table d'étalonnage.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/findings.py" />
      <source>If each line has its own station numbers, set “{name}”.</source>
      <translation>Si chaque ligne a ses propres numéros de station, renseignez « {name} ».</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/findings.py" />
      <source>Scale of the meters</source>
      <translation>Échelle des gravimètres</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/findings.py" />
      <source>as read; the errors do not cover a wrong one</source>
      <translation>telle que lue ; les erreurs ne couvrent pas une échelle fausse</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/findings.py" />
      <source>The readings of {meter} were multiplied by {scale:.5f} ± {error:.5f}, to fit the bases or the other meters. If those are in doubt, set “{name}” to never.</source>
      <translation>Les mesures données par {meter} ont été multipliées par {scale:.5f} ± {error:.5f}, pour s'accorder aux bases ou aux autres gravimètres. Si ceux-ci sont douteux, mettez « {name} » sur Jamais.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/findings.py" />
      <source>the meter</source>
      <translation>le gravimètre</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/names.py" />
      <source>{names} and {count:,} more</source>
      <translation>{names} et {count:,} de plus</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/names.py" />
      <source>Is “{wrong}” meant to be “{name}”?</source>
      <translation>« {wrong} » désigne-t-il « {name} » ?</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/positions.py" />
      <source>“{layer}” has no points, and no fields named longitude and latitude. Import it with “Import a survey” first.</source>
      <translation>« {layer} » n'a ni points, ni champs nommés longitude et latitude. Importez-la d'abord avec « Importer un levé ».</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/positions.py" />
      <source>No position is a station's: the positions are {positions}, and the stations {stations}. Spell them alike, or choose “{name}”.</source>
      <translation>Aucune position ne correspond à une station : les positions sont {positions}, et les stations {stations}. Écrivez-les de la même façon, ou choisissez « {name} ».</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/positions.py" />
      <source>There is no position for {stations}: they get gravity, but no point.</source>
      <translation>Il n'y a pas de position pour {stations} : elles reçoivent une pesanteur, mais pas de point.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/positions.py" />
      <source>One name is used for places over {metres:g} m apart: {stations}. Each is taken as one station. Rename them if they are not.</source>
      <translation>Un même nom désigne des lieux distants de plus de {metres:g} m : {stations}. Chaque nom est pris pour une seule station. Renommez-les si ce n'est pas le cas.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/scale_table.py" />
      <source>The scale table is for {theirs}, but the readings are by {ours}. Spell the meters alike.</source>
      <translation>La table d'étalonnage est pour {theirs}, mais les mesures viennent de {ours}. Écrivez les noms des gravimètres de la même façon.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/scale_table.py" />
      <source>The readings are by {meters}. Give the scale table a field “meter” that says whose each row is.</source>
      <translation>Les mesures viennent de {meters}. Ajoutez à la table d'étalonnage un champ « meter » qui indique le gravimètre de chaque ligne.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/scale_table.py" />
      <source>The scale table has no rows for “{meter}”: it is taken to read mGal.</source>
      <translation>La table d'étalonnage n'a pas de lignes pour « {meter} » : il est supposé mesurer en mGal.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/scale_table.py" />
      <source>The scale table's counter readings and values must both rise from row to row, and its factors be positive. Correct it.</source>
      <translation>Dans la table d'étalonnage, les lectures du compteur et les valeurs doivent croître de ligne en ligne, et les facteurs être positifs. Corrigez-la.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/scale_table.py" />
      <source>A scale table of one row needs a factor. Add it, or more rows.</source>
      <translation>Une table d'étalonnage d'une seule ligne exige un facteur. Ajoutez-le, ou ajoutez des lignes.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/scale_table.py" />
      <source>The reading {reading:g} is outside the scale table, which runs from {low:g} to {high:g}. Check the reading, and that the table is this meter's.</source>
      <translation>La mesure {reading:g} est hors de la table d'étalonnage, qui va de {low:g} à {high:g}. Vérifiez la mesure, et que la table est bien celle de ce gravimètre.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/scale_table.py" />
      <source>The scale table jumps by {size:.2f} mGal at {counter:g}. Check that row and the one before it.</source>
      <translation>La table d'étalonnage saute de {size:.2f} mGal à {counter:g}. Vérifiez cette ligne et la précédente.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/scale_table.py" />
      <source>The scale table needs numbers in fields named counter, value and factor. It has: {fields}.</source>
      <translation>La table d'étalonnage exige des nombres dans des champs nommés counter, value et factor. Elle a : {fields}.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/tides.py" />
      <source>“{field}” holds “{value}”. Write 1 or 0.</source>
      <translation>« {field} » contient « {value} ». Écrivez 1 ou 0.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/tides.py" />
      <source>The readings include a tide, but no field “tide” says how much, so it cannot be taken out. Set “{name}” to keep the meter's.</source>
      <translation>Les mesures incluent une marée, mais aucun champ « tide » n'en donne la valeur : elle ne peut donc pas être retirée. Réglez « {name} » pour garder celle du gravimètre.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/tides.py" />
      <source>none</source>
      <translation>néant</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/tides.py" />
      <source>Longman's</source>
      <translation>celle de Longman</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/tides.py" />
      <source>the meter's</source>
      <translation>celle du gravimètre</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/tides.py" />
      <source>{count:,} readings have no tide correction.</source>
      <translation>{count:,} mesures n'ont pas de correction de marée.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/tides.py" />
      <source>the meter's where it applied one, and Longman's elsewhere</source>
      <translation>celle du gravimètre là où il en a appliqué une, et celle de Longman ailleurs</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/tides.py" />
      <source>The ties are clearly better with no tide correction, so the readings seem to be corrected already, and none was added. If they are not, check the clock's zone, and set “{name}” to Longman's.</source>
      <translation>Les liaisons sont nettement meilleures sans correction de marée : les mesures semblent donc déjà corrigées, et aucune n'a été ajoutée. Si elles ne le sont pas, vérifiez le fuseau de l'horloge et choisissez celle de Longman dans « {name} ».</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/tides.py" />
      <source>The field of tides</source>
      <translation>Le champ des marées</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/tides.py" />
      <source>taken as included in the readings, unless the ties deny it</source>
      <translation>supposé inclus dans les mesures, sauf si les liaisons le démentent</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/tides.py" />
      <source>The ties show that the readings do not include their field of tides, and they were treated so. A field “tide_applied”, of 1 or 0, would settle it.</source>
      <translation>Les liaisons montrent que les mesures n'incluent pas leur champ des marées, et elles ont été traitées ainsi. Un champ « tide_applied », valant 1 ou 0, trancherait.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/tides.py" />
      <source>Longman's tide needs the date of each reading. Add a field “date”.</source>
      <translation>La marée de Longman exige la date de chaque mesure. Ajoutez un champ « date ».</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/tides.py" />
      <source>Longman's tide needs to know where the survey is. Give “{name}”, in a CRS.</source>
      <translation>La marée de Longman exige de savoir où se trouve le levé. Renseignez « {name} », avec un SCR.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/tides.py" />
      <source>The time zone looks wrong: the ties are clearly better if the clock was about {hours:+g} hours from UTC. Check the zone and the sign of the longitude, then set “{offset}”, and “{tide}” to Longman's.</source>
      <translation>Le fuseau horaire semble faux : les liaisons sont nettement meilleures si l'horloge était à environ {hours:+g} heures d'UTC. Vérifiez le fuseau et le signe de la longitude, puis renseignez « {offset} » et choisissez celle de Longman dans « {tide} ».</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/tides.py" />
      <source>Longman's tide less the meter's, at most</source>
      <translation>Marée de Longman moins celle du gravimètre, au plus</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/tides.py" />
      <source>The time zone looks wrong: the meter's own tide is that of a clock {hours:+g} hours from UTC. If the meter was right, set “{offset}” to that. If not, set “{tide}” to Longman's.</source>
      <translation>Le fuseau horaire semble faux : la marée du gravimètre est celle d'une horloge à {hours:+g} heures d'UTC. Si le gravimètre était juste, mettez « {offset} » à cette valeur. Sinon, choisissez celle de Longman dans « {tide} ».</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/tides.py" />
      <source>The meter's tide is up to {size:.3f} mGal from Longman's. Check the date, the time zone and the place that were set in it. If they were wrong, set “{tide}” to Longman's.</source>
      <translation>La marée du gravimètre s'écarte jusqu'à {size:.3f} mGal de celle de Longman. Vérifiez la date, le fuseau horaire et le lieu qui y étaient réglés. S'ils étaient faux, choisissez celle de Longman dans « {tide} ».</translation>
    </message>
    <message>
      <location filename="../api/correct/headers.py" />
      <source>If the file has lines above its header, open it with “Import a survey” first.</source>
      <translation>Si le fichier a des lignes au-dessus de son en-tête, ouvrez-le d'abord avec « Importer un levé ».</translation>
    </message>
    <message>
      <location filename="../api/correct/levelling.py" />
      <source>Finding the lines</source>
      <translation>Recherche des lignes</translation>
    </message>
    <message>
      <location filename="../api/correct/levelling.py" />
      <source>Fitting the field and the line errors</source>
      <translation>Ajustement du champ et des erreurs de ligne</translation>
    </message>
    <message>
      <location filename="../api/correct/levelling.py" />
      <source>Levelled lines</source>
      <translation>Lignes nivelées</translation>
    </message>
    <message>
      <location filename="../api/correct/levelling.py" />
      <source>Line spacing</source>
      <translation>Espacement des lignes</translation>
    </message>
    <message>
      <location filename="../api/correct/levelling.py" />
      <source>Spikes given no weight</source>
      <translation>Pics de poids nul</translation>
    </message>
    <message>
      <location filename="../api/correct/levelling.py" />
      <source>Offsets, RMS</source>
      <translation>Décalages, RMS</translation>
    </message>
    <message>
      <location filename="../api/correct/levelling.py" />
      <source>Of which heading error</source>
      <translation>Dont l'erreur de cap</translation>
    </message>
    <message>
      <location filename="../api/correct/levelling.py" />
      <source>Drifts over a line, RMS</source>
      <translation>Dérives sur une ligne, RMS</translation>
    </message>
    <message>
      <location filename="../api/correct/levelling.py" />
      <source>Line error that may be left, RMS</source>
      <translation>Erreur de ligne pouvant subsister, RMS</translation>
    </message>
    <message>
      <location filename="../api/correct/levelling.py" />
      <source>The level steps by {size} after line {line}. That was taken as a tare, and removed. If a fence or a contact runs there, level each side by itself.</source>
      <translation>Le niveau change brusquement de {size} après la ligne {line}. Cela a été pris pour un saut de l'instrument, et retiré. Si une clôture ou un contact passe à cet endroit, nivelez chaque côté séparément.</translation>
    </message>
    <message>
      <location filename="../api/correct/levelling.py" />
      <source>Median mistie</source>
      <translation>Écart médian aux croisements</translation>
    </message>
    <message>
      <location filename="../api/correct/levelling.py" />
      <source>{before} before, {after} after, across {height:.3g} m of height</source>
      <translation>{before} avant, {after} après, pour {height:.3g} m de différence d'altitude</translation>
    </message>
    <message>
      <location filename="../api/correct/levelling.py" />
      <source>With no ties</source>
      <translation>Sans lignes de contrôle</translation>
    </message>
    <message>
      <location filename="../api/correct/levelling.py" />
      <source>errors that several neighbouring lines share look like geology, and are left</source>
      <translation>les erreurs communes à plusieurs lignes voisines ressemblent à de la géologie, et sont laissées</translation>
    </message>
    <message>
      <location filename="../api/correct/levelling.py" />
      <source>(chosen)</source>
      <translation>(choix automatique)</translation>
    </message>
    <message>
      <location filename="../api/correct/levelling.py" />
      <source>(not significant, so not applied)</source>
      <translation>(non significatif, donc non appliqué)</translation>
    </message>
    <message>
      <location filename="../api/correct/levelling.py" />
      <source>the lines cannot show it, so none was applied</source>
      <translation>les lignes ne permettent pas de le déceler, donc aucun n'a été appliqué</translation>
    </message>
    <message>
      <location filename="../api/correct/levelling.py" />
      <source>Lag</source>
      <translation>Retard</translation>
    </message>
    <message>
      <location filename="../api/correct/levelling.py" />
      <source>How the lag was applied</source>
      <translation>Application du retard</translation>
    </message>
    <message>
      <location filename="../api/correct/levelling.py" />
      <source>the points stay, and each takes the value read {metres:+.3g} m along its line from it</source>
      <translation>les points restent en place, et chacun prend la valeur mesurée à {metres:+.3g} m de lui le long de sa ligne</translation>
    </message>
    <message>
      <location filename="../api/correct/observed_gravity.py" />
      <source>Gathering the readings</source>
      <translation>Regroupement des mesures</translation>
    </message>
    <message>
      <location filename="../api/correct/observed_gravity.py" />
      <source>none, so the result is a table with no points</source>
      <translation>aucune, donc le résultat est une table sans points</translation>
    </message>
    <message>
      <location filename="../api/correct/observed_gravity.py" />
      <source>Heights</source>
      <translation>Altitudes</translation>
    </message>
    <message>
      <location filename="../api/correct/observed_gravity.py" />
      <source>Adjusting the network</source>
      <translation>Compensation du réseau</translation>
    </message>
    <message>
      <location filename="../api/correct/observed_gravity.py" />
      <source>No scale could be fitted. That needs ties between two bases of different gravity.</source>
      <translation>Aucune échelle n'a pu être ajustée. Il faut des liaisons entre deux bases de pesanteur différente.</translation>
    </message>
    <message>
      <location filename="../api/correct/observed_gravity.py" />
      <source>Observed gravity from {layer}</source>
      <translation>Pesanteur observée à partir de {layer}</translation>
    </message>
    <message>
      <location filename="../api/correct/observed_gravity.py" />
      <source>Give degrees, and times such as 2024-05-16T14:05, in arrays of one length.</source>
      <translation>Donnez des degrés, et des heures telles que 2024-05-16T14:05, dans des tableaux de même longueur.</translation>
    </message>
    <message>
      <location filename="../api/correct/observed_gravity.py" />
      <source>Network</source>
      <translation>Réseau</translation>
    </message>
    <message>
      <location filename="../api/correct/observed_gravity.py" />
      <source>{readings:,} readings in {visits:,} occupations of {stations:,} stations; loops: {loops:,}</source>
      <translation>{readings:,} mesures en {visits:,} occupations de {stations:,} stations ; boucles : {loops:,}</translation>
    </message>
    <message>
      <location filename="../api/correct/observed_gravity.py" />
      <source>Wild readings left out of their occupations</source>
      <translation>Mesures aberrantes écartées de leurs occupations</translation>
    </message>
    <message>
      <location filename="../api/correct/survey_lines.py" />
      <source>“{lag}” needs the readings' times. Choose “{time}”, or give “{distance}” instead.</source>
      <translation>« {lag} » nécessite les heures des mesures. Choisissez « {time} », ou renseignez plutôt « {distance} ».</translation>
    </message>
    <message>
      <location filename="../api/correct/survey_lines.py" />
      <source>That lag would move the readings by {shift:,.0f} m, much of a line's length. Check its unit, or leave it empty to have it estimated.</source>
      <translation>Ce retard déplacerait les mesures de {shift:,.0f} m, soit une bonne part de la longueur d'une ligne. Vérifiez son unité, ou laissez-le vide pour qu'il soit estimé.</translation>
    </message>
    <message>
      <location filename="../api/correct/survey_lines.py" />
      <source>none, so the rows are taken to be in order</source>
      <translation>aucun, donc les enregistrements sont supposés dans l'ordre</translation>
    </message>
    <message>
      <location filename="../api/correct/survey_lines.py" />
      <source>{count:,} rows have no time, and take it from the rows around.</source>
      <translation>{count:,} enregistrements n'ont pas d'heure, et la tirent de leurs voisins.</translation>
    </message>
    <message>
      <location filename="../api/correct/survey_lines.py" />
      <source>Lines made in several passes, each levelled by itself</source>
      <translation>Lignes acquises en plusieurs passes, nivelées séparément</translation>
    </message>
    <message>
      <location filename="../api/correct/survey_lines.py" />
      <source>The rows of {count:,} lines are in no order, so their heading error and lag cannot be found. Choose “{name}”.</source>
      <translation>Les enregistrements de {count:,} lignes sont dans le désordre : leur erreur de cap et leur retard ne peuvent donc pas être déterminés. Choisissez « {name} ».</translation>
    </message>
    <message>
      <location filename="../api/correct/survey_lines.py" />
      <source>Most readings have no line in “{name}”, or one with under four readings. Choose another field, or none.</source>
      <translation>La plupart des mesures n'ont pas de ligne dans « {name} », ou en ont une de moins de quatre mesures. Choisissez un autre champ, ou aucun.</translation>
    </message>
    <message>
      <location filename="../api/correct/survey_lines.py" />
      <source>The points do not follow one another along straight lines. If they are lines, choose “{line}” or “{time}”. Scattered stations cannot be levelled.</source>
      <translation>Les points ne se suivent pas le long de lignes droites. S'il s'agit de lignes, choisissez « {line} » ou « {time} ». Des stations dispersées ne peuvent pas être nivelées.</translation>
    </message>
    <message>
      <location filename="../api/correct/survey_lines.py" />
      <source>There is only one line, and nothing to level it against. Give the whole survey.</source>
      <translation>Il n'y a qu'une ligne, et rien sur quoi la niveler. Fournissez tout le levé.</translation>
    </message>
    <message>
      <location filename="../api/correct/survey_lines.py" />
      <source>There are {count:,} lines, and the limit is {most:,}. Level the survey block by block, or check “{name}”.</source>
      <translation>Il y a {count:,} lignes, et la limite est de {most:,}. Nivelez le levé bloc par bloc, ou vérifiez « {name} ».</translation>
    </message>
    <message>
      <location filename="../api/correct/survey_lines.py" />
      <source>(from the track)</source>
      <translation>(d'après la trajectoire)</translation>
    </message>
    <message>
      <location filename="../api/correct/survey_lines.py" />
      <source>Readings in turns or off the lines</source>
      <translation>Mesures dans les virages ou hors des lignes</translation>
    </message>
    <message>
      <location filename="../api/correct/total_fields.py" />
      <source>No one field of “{layer}” is named like a total field. Choose it as “{name}”, among: {fields}.</source>
      <translation>« {layer} » n'a pas un champ unique nommé comme un champ total. Choisissez-le dans « {name} », parmi : {fields}.</translation>
    </message>
    <message>
      <location filename="../api/correct/total_fields.py" />
      <source>“{layer}” has no rows. Check its selection and filter.</source>
      <translation>« {layer} » n'a aucune ligne. Vérifiez sa sélection et son filtre.</translation>
    </message>
    <message>
      <location filename="../api/correct/total_fields.py" />
      <source>“{field}” is in {unit}. Choose a magnetic field, in nT.</source>
      <translation>« {field} » est en {unit}. Choisissez un champ magnétique, en nT.</translation>
    </message>
    <message>
      <location filename="../api/correct/total_fields.py" />
      <source>Unit of “{field}”</source>
      <translation>Unité de « {field} »</translation>
    </message>
    <message>
      <location filename="../api/correct/total_fields.py" />
      <source>“{field}” holds no numbers. Choose another field.</source>
      <translation>« {field} » ne contient aucun nombre. Choisissez un autre champ.</translation>
    </message>
    <message>
      <location filename="../api/data/column_units.py" />
      <source>“{field}” says that it is in {stated}, but is taken as {given}, as you asked.</source>
      <translation>« {field} » se dit en {stated}, mais est pris en {given}, comme vous l'avez demandé.</translation>
    </message>
    <message>
      <location filename="../api/data/features.py" />
      <source>A shape cannot be read. Give a list of GeoJSON or Shapely geometries.</source>
      <translation>Une forme est illisible. Donnez une liste de géométries GeoJSON ou Shapely.</translation>
    </message>
    <message>
      <location filename="../api/data/features.py" />
      <source>Give each column one value for each shape.</source>
      <translation>Donnez à chaque colonne une valeur par forme.</translation>
    </message>
    <message>
      <location filename="../api/data/grids.py" />
      <source>The kind is “{kind}”. Give gravity or magnetic.</source>
      <translation>Le type est « {kind} ». Indiquez gravity ou magnetic.</translation>
    </message>
    <message>
      <location filename="../api/data/grids.py" />
      <source>Give a band from 1 to {count}.</source>
      <translation>Indiquez une bande de 1 à {count}.</translation>
    </message>
    <message>
      <location filename="../api/data/grids.py" />
      <source>A {what} is not a grid. Give a Grid, as read_grid does, or an xarray DataArray.</source>
      <translation>Un {what} n'est pas une grille. Donnez un Grid, comme celui de read_grid, ou un DataArray de xarray.</translation>
    </message>
    <message>
      <location filename="../api/data/grids.py" />
      <source>The values have the shape {found}, and the layout {wanted}. Make them agree.</source>
      <translation>Les valeurs ont la forme {found}, et la disposition {wanted}. Faites-les concorder.</translation>
    </message>
    <message>
      <location filename="../api/data/guessing.py" />
      <source>{name} (guessed)</source>
      <translation>{name} (par déduction)</translation>
    </message>
    <message>
      <location filename="../api/data/guessing.py" />
      <source>“{field}” looks like observed gravity, not an anomaly. Compute the Bouguer anomaly first.</source>
      <translation>« {field} » ressemble à de la pesanteur observée, et non à une anomalie. Calculez d'abord l'anomalie de Bouguer.</translation>
    </message>
    <message>
      <location filename="../api/data/guessing.py" />
      <source>“{field}” was taken rather than {others}. If that is wrong, choose the field.</source>
      <translation>« {field} » a été retenu plutôt que {others}. Si c'est une erreur, choisissez le champ.</translation>
    </message>
    <message>
      <location filename="../api/data/station_files.py" />
      <source>A GeoPackage's points have their own places. Leave x and y out.</source>
      <translation>Les points d'un GeoPackage ont leur propre position. Omettez x et y.</translation>
    </message>
    <message>
      <location filename="../api/data/station_files.py" />
      <source>Cannot read {path}: {reason}. Check its name.</source>
      <translation>Impossible de lire {path} : {reason}. Vérifiez son nom.</translation>
    </message>
    <message>
      <location filename="../api/data/station_files.py" />
      <source>{path} is neither a GeoPackage nor Parquet. Import it to a GeoPackage first.</source>
      <translation>{path} n'est ni un GeoPackage ni du Parquet. Importez-le d'abord dans un GeoPackage.</translation>
    </message>
    <message>
      <location filename="../api/data/station_files.py" />
      <source>Name both columns of coordinates, x and y, from: {fields}.</source>
      <translation>Nommez les deux colonnes de coordonnées, x et y, parmi : {fields}.</translation>
    </message>
    <message>
      <location filename="../api/data/stations.py" />
      <source>number in “{field}”</source>
      <translation>nombre dans « {field} »</translation>
    </message>
    <message>
      <location filename="../api/data/stations.py" />
      <source>{what} (found “{text}”)</source>
      <translation>{what} (valeur trouvée : « {text} »)</translation>
    </message>
    <message>
      <location filename="../api/data/stations.py" />
      <source>reading in “{field}”, only {code:g}</source>
      <translation>mesure dans « {field} » (seulement {code:g})</translation>
    </message>
    <message>
      <location filename="../api/data/tables.py" />
      <source>The layer has no points. Check its selection and filter.</source>
      <translation>La couche ne contient aucun point. Vérifiez sa sélection et son filtre.</translation>
    </message>
    <message>
      <location filename="../api/data/tables.py" />
      <source>Give the heights by a column or by a DEM, not by both.</source>
      <translation>Donnez les altitudes par une colonne ou par un MNT, mais pas par les deux.</translation>
    </message>
    <message>
      <location filename="../api/data/tables.py" />
      <source>Give one height for all, or a column or a DEM; not both.</source>
      <translation>Donnez une altitude pour tous, ou bien une colonne ou un MNT ; pas les deux.</translation>
    </message>
    <message>
      <location filename="../api/data/tables.py" />
      <source>line name in “{field}”</source>
      <translation>nom de ligne dans « {field} »</translation>
    </message>
    <message>
      <location filename="../api/data/tables.py" />
      <source>date in “{field}”</source>
      <translation>date dans « {field} »</translation>
    </message>
    <message>
      <location filename="../api/data/tables.py" />
      <source>The height</source>
      <translation>L'altitude</translation>
    </message>
    <message>
      <location filename="../api/data/tables.py" />
      <source>{height:g} m for all</source>
      <translation>{height:g} m pour tous</translation>
    </message>
    <message>
      <location filename="../api/data/tables.py" />
      <source>The clearance</source>
      <translation>La hauteur au-dessus du sol</translation>
    </message>
    <message>
      <location filename="../api/data/tables.py" />
      <source>“{raster}” + {clearance:g} m</source>
      <translation>« {raster} » + {clearance:g} m</translation>
    </message>
    <message>
      <location filename="../api/data/tables.py" />
      <source>height in the DEM</source>
      <translation>altitude dans le MNT</translation>
    </message>
    <message>
      <location filename="../api/data/tables.py" />
      <source>Z value</source>
      <translation>valeur Z</translation>
    </message>
    <message>
      <location filename="../api/data/tables.py" />
      <source>Every point's Z is 0. If the heights are in a field, choose it.</source>
      <translation>Le Z de tous les points vaut 0. Si les altitudes sont dans un champ, choisissez-le.</translation>
    </message>
    <message>
      <location filename="../api/data/tables.py" />
      <source>The CRS is not in metres, but the heights are taken as metres. If they are feet, set the unit of the points' heights.</source>
      <translation>Le SCR n'est pas en mètres, mais les altitudes sont supposées l'être. Si elles sont en pieds, indiquez l'unité des altitudes des points.</translation>
    </message>
    <message>
      <location filename="../api/data/tables.py" />
      <source>field “{field}”</source>
      <translation>champ « {field} »</translation>
    </message>
    <message>
      <location filename="../api/data/tables.py" />
      <source>the points' Z</source>
      <translation>Z des points</translation>
    </message>
    <message>
      <location filename="../api/data/tables.py" />
      <source>The layer has no field “{field}”. Choose one of: {fields}.</source>
      <translation>La couche n'a pas de champ « {field} ». Choisissez parmi : {fields}.</translation>
    </message>
    <message>
      <location filename="../api/data/tables.py" />
      <source>Only one of “{layer}” and the survey has a CRS, so they are taken to share it.</source>
      <translation>De « {layer} » et du levé, un seul a un SCR : il est supposé commun aux deux.</translation>
    </message>
    <message>
      <location filename="../api/data/units.py" />
      <source>input units</source>
      <translation>unités d'origine</translation>
    </message>
    <message>
      <location filename="../api/data/xarrays.py" />
      <source>Choose one variable of the dataset: {names}.</source>
      <translation>Choisissez une variable du jeu de données : {names}.</translation>
    </message>
    <message>
      <location filename="../api/data/xarrays.py" />
      <source>The array's dimensions are {names}. It needs two, with coordinates: northing and easting, y and x, or latitude and longitude.</source>
      <translation>Les dimensions du tableau sont {names}. Il en faut deux, avec des coordonnées : northing et easting, y et x, ou latitude et longitude.</translation>
    </message>
    <message>
      <location filename="../api/data/xarrays.py" />
      <source>The steps of “{name}” are not even. Resample the array first.</source>
      <translation>Les pas de « {name} » ne sont pas réguliers. Rééchantillonnez d'abord le tableau.</translation>
    </message>
    <message>
      <location filename="../api/data/xarrays.py" />
      <source>This needs xarray. Install it with: pip install xarray</source>
      <translation>Il faut xarray. Installez-le avec : pip install xarray</translation>
    </message>
    <message>
      <location filename="../api/data/xarrays.py" />
      <source>The grid is rotated, and xarray's are not. Resample it first.</source>
      <translation>La grille est tournée, et celles de xarray ne le sont pas. Rééchantillonnez-la d'abord.</translation>
    </message>
    <message>
      <location filename="../api/importing/gravity.py" />
      <source>Bouguer anomaly</source>
      <translation>Anomalie de Bouguer</translation>
    </message>
    <message>
      <location filename="../api/importing/gravity.py" />
      <source>Complete Bouguer anomaly</source>
      <translation>Anomalie de Bouguer complète</translation>
    </message>
    <message>
      <location filename="../api/importing/gravity.py" />
      <source>The values are in {unit}. Choose a field of observed gravity.</source>
      <translation>Les valeurs sont en {unit}. Choisissez un champ de pesanteur observée.</translation>
    </message>
    <message>
      <location filename="../api/importing/gravity.py" />
      <source>The readings are said to be in {stated}, but are absolute gravity in {unit}, and are taken as that.</source>
      <translation>Les mesures sont annoncées en {stated}, mais sont une pesanteur absolue en {unit}, et sont traitées ainsi.</translation>
    </message>
    <message>
      <location filename="../api/importing/gravity.py" />
      <source>{count:,} readings are too far from normal gravity to be true. Check them.</source>
      <translation>{count:,} mesures sont trop éloignées de la pesanteur normale pour être justes. Vérifiez-les.</translation>
    </message>
    <message>
      <location filename="../api/importing/gravity.py" />
      <source>The readings are not absolute gravity, so the anomalies have an arbitrary level. If they are anomalies already, do not use this algorithm.</source>
      <translation>Les mesures ne sont pas des valeurs absolues de la pesanteur : le niveau des anomalies est donc arbitraire. Si ce sont déjà des anomalies, n'utilisez pas cet algorithme.</translation>
    </message>
    <message>
      <location filename="../api/importing/joining.py" />
      <source>{file} is given twice, and is read once.</source>
      <translation>{file} est donné deux fois, et n'est lu qu'une fois.</translation>
    </message>
    <message>
      <location filename="../api/importing/joining.py" />
      <source>{file} lacks {fields}, so its rows have no value there.</source>
      <translation>Il manque {fields} à {file} : ses lignes n'y ont donc pas de valeur.</translation>
    </message>
    <message>
      <location filename="../api/importing/joining.py" />
      <source>{file} has no coordinates, so its rows have no point.</source>
      <translation>{file} n'a pas de coordonnées : ses lignes n'ont donc pas de point.</translation>
    </message>
    <message>
      <location filename="../api/importing/joining.py" />
      <source>{first} is in {one}, but {second} is in {other}. Set CRS if they share one, or import them apart.</source>
      <translation>{first} est en {one}, mais {second} est en {other}. Renseignez le SCR s'ils ont le même, ou importez-les séparément.</translation>
    </message>
    <message>
      <location filename="../api/importing/joining.py" />
      <source>no CRS</source>
      <translation>SCR inconnu</translation>
    </message>
    <message>
      <location filename="../api/importing/joining.py" />
      <source>The files give “{field}” in different units: {units}. Import them apart.</source>
      <translation>Les fichiers donnent « {field} » dans des unités différentes : {units}. Importez-les séparément.</translation>
    </message>
    <message>
      <location filename="../api/importing/joining.py" />
      <source>“{field}” is text in some of the files, so it is kept as text.</source>
      <translation>« {field} » est du texte dans certains fichiers : il est donc gardé comme texte.</translation>
    </message>
    <message>
      <location filename="../api/importing/magnetic.py" />
      <source>Give the date of the survey, or a field of dates.</source>
      <translation>Indiquez la date du levé ou un champ de dates.</translation>
    </message>
    <message>
      <location filename="../api/importing/magnetic.py" />
      <source>The values are in {unit}. Choose a field of magnetic readings.</source>
      <translation>Les valeurs sont en {unit}. Choisissez un champ de mesures magnétiques.</translation>
    </message>
    <message>
      <location filename="../api/importing/magnetic.py" />
      <source>Date</source>
      <translation>Date</translation>
    </message>
    <message>
      <location filename="../api/importing/magnetic.py" />
      <source>The readings are far from the main field of {strength:,.0f} nT. They may be anomalies already, or in another unit.</source>
      <translation>Les mesures sont loin du champ principal de {strength:,.0f} nT. Ce sont peut-être déjà des anomalies, ou leur unité est différente.</translation>
    </message>
    <message>
      <location filename="../api/importing/magnetic.py" />
      <source>Magnetic anomaly</source>
      <translation>Anomalie magnétique</translation>
    </message>
    <message>
      <location filename="../api/importing/packages.py" />
      <source>The GeoPackage has no single table of points. Say in MEMBER which to read.</source>
      <translation>Le GeoPackage n'a pas une table de points unique. Indiquez dans MEMBER laquelle lire.</translation>
    </message>
    <message>
      <location filename="../api/importing/packages.py" />
      <source>Format</source>
      <translation>Format</translation>
    </message>
    <message>
      <location filename="../api/importing/preview.py" />
      <source>Coordinates</source>
      <translation>Coordonnées</translation>
    </message>
    <message>
      <location filename="../api/importing/preview.py" />
      <source>{count:,} rows</source>
      <translation>{count:,} enregistrements</translation>
    </message>
    <message>
      <location filename="../api/importing/preview.py" />
      <source>only its start was read</source>
      <translation>seul le début a été lu</translation>
    </message>
    <message>
      <location filename="../api/importing/preview.py" />
      <source>a profile along “{field}”</source>
      <translation>un profil selon « {field} »</translation>
    </message>
    <message>
      <location filename="../api/importing/preview.py" />
      <source>too large to show; any CRS that it states is read on import</source>
      <translation>trop volumineux pour l'aperçu ; un SCR éventuel sera lu à l'import</translation>
    </message>
    <message>
      <location filename="../api/importing/preview.py" />
      <source>{columns:,} columns, {rows:,} rows</source>
      <translation>{columns:,} colonnes, {rows:,} lignes</translation>
    </message>
    <message>
      <location filename="../api/importing/reading.py" />
      <source>WIDTHS is “{value}”. Give whole numbers, such as 8 10 10 7.</source>
      <translation>WIDTHS vaut « {value} ». Indiquez des nombres entiers, par exemple 8 10 10 7.</translation>
    </message>
    <message>
      <location filename="../api/importing/reading.py" />
      <source>Reading the file</source>
      <translation>Lecture du fichier</translation>
    </message>
    <message>
      <location filename="../api/importing/reading.py" />
      <source>UTC_OFFSET is for instruments' own files. This table's times are left as they are.</source>
      <translation>UTC_OFFSET sert aux fichiers propres aux instruments. Les heures de cette table restent telles quelles.</translation>
    </message>
    <message>
      <location filename="../api/importing/reading.py" />
      <source>Cells with no value</source>
      <translation>Cellules sans valeur</translation>
    </message>
    <message>
      <location filename="../api/importing/reading.py" />
      <source>The file does not say its CRS, so the layer has none. Set CRS to give it one.</source>
      <translation>Le fichier n'indique pas son SCR : la couche n'en a donc pas. Renseignez le SCR pour lui en attribuer un.</translation>
    </message>
    <message>
      <location filename="../api/importing/reading.py" />
      <source>The file says {stated}, but is labelled {used} as you asked. Nothing is reprojected.</source>
      <translation>Le fichier indique {stated}, mais {used} lui est attribué à votre demande. Rien n'est reprojeté.</translation>
    </message>
    <message>
      <location filename="../api/importing/roles.py" />
      <source>No column is known to be in {unit}. Name it in {parameter}.</source>
      <translation>Aucune colonne n'est connue pour être en {unit}. Indiquez-la dans {parameter}.</translation>
    </message>
    <message>
      <location filename="../api/importing/terrain.py" />
      <source>Terrain correction</source>
      <translation>Correction de terrain</translation>
    </message>
    <message>
      <location filename="../api/importing/terrain.py" />
      <source>Reading the grid</source>
      <translation>Lecture de la grille</translation>
    </message>
    <message>
      <location filename="../api/importing/terrain.py" />
      <source>{count:,} stations are off the DEM, and have no terrain correction.</source>
      <translation>{count:,} stations sont hors du MNT et n'ont pas de correction de terrain.</translation>
    </message>
    <message>
      <location filename="../api/importing/terrain.py" />
      <source>Stations above the DEM (median)</source>
      <translation>Hauteur des stations au-dessus du MNT (médiane)</translation>
    </message>
    <message>
      <location filename="../api/importing/terrain.py" />
      <source>DEM beyond the outermost station</source>
      <translation>Marge du MNT au-delà de la station la plus excentrée</translation>
    </message>
    <message>
      <location filename="../api/importing/terrain.py" />
      <source>The stations and the DEM differ by {gap:.0f} m, which inflates the terrain correction. Check their datums and units.</source>
      <translation>Les stations et le MNT diffèrent de {gap:.0f} m, ce qui gonfle la correction de terrain. Vérifiez leurs références altimétriques et leurs unités.</translation>
    </message>
    <message>
      <location filename="../api/importing/terrain.py" />
      <source>The DEM has holes. They are taken as level with each station.</source>
      <translation>Le MNT a des trous. Ils sont supposés à l'altitude de chaque station.</translation>
    </message>
    <message>
      <location filename="../api/importing/terrain.py" />
      <source>The terrain reaches beyond 50 km. Curve it with the Earth, under the advanced parameters.</source>
      <translation>Le relief s'étend au-delà de 50 km. Appliquez-lui la courbure terrestre, dans les paramètres avancés.</translation>
    </message>
    <message>
      <location filename="../api/importing/terrain.py" />
      <source>{count:,} cells of the DEM below sea level are taken as dry land: they are inland, or stations stand among them. If they are sea, set “{name}”.</source>
      <translation>{count:,} cellules du MNT sous le niveau de la mer sont traitées comme terre ferme : elles sont à l'intérieur des terres, ou des stations s'y trouvent. Si c'est la mer, renseignez « {name} ».</translation>
    </message>
    <message>
      <location filename="../api/importing/terrain.py" />
      <source>Cells of the DEM under the sea</source>
      <translation>Cellules du MNT sous la mer</translation>
    </message>
    <message>
      <location filename="../api/importing/writing.py" />
      <source>This writes a GeoPackage. Give a .gpkg file.</source>
      <translation>Ceci écrit un GeoPackage. Donnez un fichier .gpkg.</translation>
    </message>
    <message>
      <location filename="../api/importing/writing.py" />
      <source>Sources of {field}</source>
      <translation>Sources de {field}</translation>
    </message>
    <message>
      <location filename="../api/locate/block_rows.py" />
      <source>Body {numbers}: the anomaly has the other sign, so the given contrast is not used. Check its sign: that of a light or reversed body is negative.</source>
      <translation>Corps {numbers} : l’anomalie a l’autre signe, donc le contraste donné n’est pas utilisé. Vérifiez son signe : celui d’un corps léger ou inversé est négatif.</translation>
    </message>
    <message>
      <location filename="../api/locate/block_rows.py" />
      <source>Body {numbers}: most of the anomaly at its start went to another block, which is not listed. Its contrast may be too small: give a greater one, or none. Or run without starts.</source>
      <translation>Corps {numbers} : l’essentiel de l’anomalie à son point de départ est allé à un autre bloc, non listé. Son contraste est peut-être trop faible : donnez-en un plus grand, ou aucun. Ou lancez sans points de départ.</translation>
    </message>
    <message>
      <location filename="../api/locate/block_rows.py" />
      <source>Body {numbers}: the data do not need it, since country rock and noise could make as much. Move its start to an anomaly, or leave it out.</source>
      <translation>Corps {numbers} : les données n’en ont pas besoin, car l’encaissant et le bruit pourraient en faire autant. Placez son point de départ sur une anomalie, ou retirez-le.</translation>
    </message>
    <message>
      <location filename="../api/locate/block_rows.py" />
      <source>Body {numbers}: the data cannot fix it, and its error is over a third of its mass or moment. Give its contrast, or add stations over it and well beyond it.</source>
      <translation>Corps {numbers} : les données ne le déterminent pas, et son erreur dépasse le tiers de sa masse ou de son moment. Donnez son contraste, ou ajoutez des stations au-dessus et bien au-delà.</translation>
    </message>
    <message>
      <location filename="../api/locate/block_rows.py" />
      <source>Body {numbers}: its top rises above the ground. It may crop out, have a greater contrast, or be an error in the terrain correction.</source>
      <translation>Corps {numbers} : son toit dépasse du sol. Il peut affleurer, avoir un contraste plus fort ou être une erreur de la correction de terrain.</translation>
    </message>
    <message>
      <location filename="../api/locate/bodies.py" />
      <source>Bodies whose contrast and volume are assumed</source>
      <translation>Corps dont le contraste et le volume sont supposés</translation>
    </message>
    <message>
      <location filename="../api/locate/bodies.py" />
      <source>Bodies under {name}</source>
      <translation>Corps sous {name}</translation>
    </message>
    <message>
      <location filename="../api/locate/bodies.py" />
      <source>Shapes under {name}</source>
      <translation>Formes sous {name}</translation>
    </message>
    <message>
      <location filename="../api/locate/bodies.py" />
      <source>Give a neighbourhood from 0.01 to 2 depths, or none.</source>
      <translation>Indiquez un voisinage de 0.01 à 2 fois la profondeur, ou laissez vide.</translation>
    </message>
    <message>
      <location filename="../api/locate/bodies.py" />
      <source>Clustering</source>
      <translation>Regroupement</translation>
    </message>
    <message>
      <location filename="../api/locate/bodies.py" />
      <source>Clusters</source>
      <translation>Amas</translation>
    </message>
    <message>
      <location filename="../api/locate/bodies.py" />
      <source>Only the {most} best supported clusters are kept. Work on parts of the grid for more.</source>
      <translation>Seuls les {most} amas au support le plus élevé sont conservés. Pour en obtenir plus, traitez la grille par parties.</translation>
    </message>
    <message>
      <location filename="../api/locate/bodies.py" />
      <source>The poles form no cluster. Lower the least support, or use larger polygons.</source>
      <translation>Les pôles ne forment aucun amas. Abaissez le support minimal ou utilisez des polygones plus grands.</translation>
    </message>
    <message>
      <location filename="../api/locate/bodies.py" />
      <source>Unrefined bodies are pulled towards their neighbours, and their masses may be a fifth out. Give the grid to refine them.</source>
      <translation>Les corps non affinés sont déplacés vers leurs voisins, et l'erreur sur leur masse peut atteindre un cinquième. Fournissez la grille pour les affiner.</translation>
    </message>
    <message>
      <location filename="../api/locate/bodies.py" />
      <source>The grid lies at {grid:g} m, but the poles came from one at {poles:g} m. Their depths are taken from this grid.</source>
      <translation>La grille est à {grid:g} m, mais les pôles proviennent d'une grille à {poles:g} m. Leurs profondeurs sont comptées depuis la présente grille.</translation>
    </message>
    <message>
      <location filename="../api/locate/bodies.py" />
      <source>The poles are not under the grid. Choose the grid that they came from.</source>
      <translation>Les pôles ne sont pas sous la grille. Choisissez la grille dont ils proviennent.</translation>
    </message>
    <message>
      <location filename="../api/locate/bodies.py" />
      <source>Refining</source>
      <translation>Affinage</translation>
    </message>
    <message>
      <location filename="../api/locate/bodies.py" />
      <source>Clusters that the field does not need</source>
      <translation>Amas inutiles pour expliquer le champ</translation>
    </message>
    <message>
      <location filename="../api/locate/bodies.py" />
      <source>RMS misfit</source>
      <translation>Écart RMS</translation>
    </message>
    <message>
      <location filename="../api/locate/bodies.py" />
      <source>Bodies beyond the survey, which are left out</source>
      <translation>Corps hors du levé, qui sont écartés</translation>
    </message>
    <message>
      <location filename="../api/locate/bodies.py" />
      <source>Much of the field is taken for country rock. For lesser bodies, work on a part of the grid, or click them for “Fit bodies to stations”.</source>
      <translation>Une grande part du champ est attribuée à l’encaissant. Pour des corps moindres, travaillez sur une partie de la grille, ou cliquez-les pour « Ajuster des corps aux stations ».</translation>
    </message>
    <message>
      <location filename="../api/locate/bodies.py" />
      <source>No body stands out from the country rock with the least support asked of it. Work on a part of the grid, or click a body for “Fit bodies to stations”.</source>
      <translation>Aucun corps ne ressort de l’encaissant avec le support minimal demandé. Travaillez sur une partie de la grille, ou cliquez un corps pour « Ajuster des corps aux stations ».</translation>
    </message>
    <message>
      <location filename="../api/locate/bodies.py" />
      <source>The data cannot fix the mass of these bodies within a third: {numbers}. “Excess mass and tonnage” gives the least that they require.</source>
      <translation>Les données ne déterminent pas la masse de ces corps à un tiers près : {numbers}. « Excès de masse et tonnage » donne la plus faible qu'elles exigent.</translation>
    </message>
    <message>
      <location filename="../api/locate/bodies.py" />
      <source>The shapes of {count} bodies rise above the grid. They must be denser or flatter.</source>
      <translation>La forme de {count} corps dépasse au-dessus de la grille. Ils doivent être plus denses ou plus plats.</translation>
    </message>
    <message>
      <location filename="../api/locate/chart.py" />
      <source>“{layer}” is empty.</source>
      <translation>La couche « {layer} » est vide.</translation>
    </message>
    <message>
      <location filename="../api/locate/chart.py" />
      <source>There is nothing to draw. Choose a layer with features.</source>
      <translation>Il n'y a rien à dessiner. Choisissez une couche contenant des entités.</translation>
    </message>
    <message>
      <location filename="../api/locate/chart.py" />
      <source>“{layer}” has neither Z values nor a field “depth”. Leave it out.</source>
      <translation>« {layer} » n'a ni valeurs Z ni champ « depth ». Retirez cette couche.</translation>
    </message>
    <message>
      <location filename="../api/locate/euler.py" />
      <source>Give a structural index from 0 to 4, or none.</source>
      <translation>Indiquez un indice structural de 0 à 4, ou laissez vide.</translation>
    </message>
    <message>
      <location filename="../api/locate/euler.py" />
      <source>Filtering</source>
      <translation>Filtrage</translation>
    </message>
    <message>
      <location filename="../api/locate/euler.py" />
      <source>Solving</source>
      <translation>Résolution</translation>
    </message>
    <message>
      <location filename="../api/locate/euler.py" />
      <source>The grid shows no structural index, so 1 is used. Give your own.</source>
      <translation>La grille ne suggère aucun indice structural : la valeur 1 est utilisée. Indiquez le vôtre.</translation>
    </message>
    <message>
      <location filename="../api/locate/euler.py" />
      <source>Solutions</source>
      <translation>Solutions</translation>
    </message>
    <message>
      <location filename="../api/locate/euler.py" />
      <source>{kept:,} kept of {all:,}</source>
      <translation>{kept:,} conservées sur {all:,}</translation>
    </message>
    <message>
      <location filename="../api/locate/euler.py" />
      <source>No solution is sure enough. Try a wider window, or allow a greater error.</source>
      <translation>Aucune solution n'est assez sûre. Essayez une fenêtre plus large ou tolérez une erreur plus grande.</translation>
    </message>
    <message>
      <location filename="../api/locate/euler.py" />
      <source>Euler solutions of {name}</source>
      <translation>Solutions d'Euler de {name}</translation>
    </message>
    <message>
      <location filename="../api/locate/euler.py" />
      <source>The grid is recorded as level at {height:g} m, but is taken to follow the ground. If it is level, clear “{name}”.</source>
      <translation>La grille est enregistrée comme horizontale à {height:g} m, mais elle est supposée suivre le sol. Si elle est horizontale, videz « {name} ».</translation>
    </message>
    <message>
      <location filename="../api/locate/euler.py" />
      <source>Give “{height}” if the grid is level, or “{clearance}” if it follows the ground.</source>
      <translation>Renseignez « {height} » si la grille est horizontale, ou « {clearance} » si elle suit le sol.</translation>
    </message>
    <message>
      <location filename="../api/locate/fitting.py" />
      <source>Reading the stations</source>
      <translation>Lecture des stations</translation>
    </message>
    <message>
      <location filename="../api/locate/fitting.py" />
      <source>The main field turns across so wide a survey. Work on parts of it.</source>
      <translation>Le champ principal tourne sur un levé aussi étendu. Travaillez par parties.</translation>
    </message>
    <message>
      <location filename="../api/locate/fitting.py" />
      <source>Fitting the bodies</source>
      <translation>Ajustement des corps</translation>
    </message>
    <message>
      <location filename="../api/locate/fitting.py" />
      <source>Computing the field</source>
      <translation>Calcul du champ</translation>
    </message>
    <message>
      <location filename="../api/locate/fitting.py" />
      <source>The blocks explain under half of the anomaly. Look at what is left over in the report, and give a start for each body that it shows.</source>
      <translation>Les blocs expliquent moins de la moitié de l’anomalie. Regardez le reste dans le rapport, et donnez un point de départ pour chaque corps qu’il montre.</translation>
    </message>
    <message>
      <location filename="../api/locate/fitting.py" />
      <source>Bodies fitted to {name}</source>
      <translation>Corps ajustés à {name}</translation>
    </message>
    <message>
      <location filename="../api/locate/fitting.py" />
      <source>Blocks fitted to {name}</source>
      <translation>Blocs ajustés à {name}</translation>
    </message>
    <message>
      <location filename="../api/locate/fitting.py" />
      <source>Left over from {name}</source>
      <translation>Reste de {name}</translation>
    </message>
    <message>
      <location filename="../api/locate/fitting.py" />
      <source>Too few stations: {count}, and a block needs at least {least}. Add stations, or check the layer's selection and filter.</source>
      <translation>Trop peu de stations : {count}, et un bloc en demande au moins {least}. Ajoutez des stations, ou vérifiez la sélection et le filtre de la couche.</translation>
    </message>
    <message>
      <location filename="../api/locate/fitting.py" />
      <source>The values are constant or a plane, so they show no body. Choose another field.</source>
      <translation>Les valeurs sont constantes ou forment un plan, et ne montrent donc aucun corps. Choisissez un autre champ.</translation>
    </message>
    <message>
      <location filename="../api/locate/fitting.py" />
      <source>The search stopped at {most} bodies, and there may be more. Raise “{name}”, or work on parts of the survey.</source>
      <translation>La recherche s’est arrêtée à {most} corps, et il peut y en avoir d’autres. Augmentez « {name} », ou travaillez par parties du levé.</translation>
    </message>
    <message>
      <location filename="../api/locate/fitting.py" />
      <source>Other anomalies, fitted but not listed</source>
      <translation>Autres anomalies, ajustées mais non listées</translation>
    </message>
    <message>
      <location filename="../api/locate/fitting.py" />
      <source>No body stands out from the country rock where they were sought. To fit one all the same, give a point for it as a start.</source>
      <translation>Aucun corps ne ressort de l’encaissant là où ils ont été cherchés. Pour en ajuster un malgré tout, donnez-lui un point de départ.</translation>
    </message>
    <message>
      <location filename="../api/locate/fitting.py" />
      <source>Suspect stations</source>
      <translation>Stations suspectes</translation>
    </message>
    <message>
      <location filename="../api/locate/magnetisation.py" />
      <source>Fitting the dipoles</source>
      <translation>Ajustement des dipôles</translation>
    </message>
    <message>
      <location filename="../api/locate/magnetisation.py" />
      <source>Checking the direction</source>
      <translation>Vérification de la direction</translation>
    </message>
    <message>
      <location filename="../api/locate/magnetisation.py" />
      <source>Readings fitted</source>
      <translation>Mesures ajustées</translation>
    </message>
    <message>
      <location filename="../api/locate/magnetisation.py" />
      <source>Dipoles</source>
      <translation>Dipôles</translation>
    </message>
    <message>
      <location filename="../api/locate/magnetisation.py" />
      <source>Magnetisation of {name}</source>
      <translation>Aimantation de {name}</translation>
    </message>
    <message>
      <location filename="../api/locate/magnetisation.py" />
      <source>Too few places with readings: {count}, and a direction needs at least {least}. Draw a wider area, or check the layer's selection and filter.</source>
      <translation>Trop peu d'emplacements mesurés : {count}, alors qu'une direction en demande au moins {least}. Tracez une zone plus large, ou vérifiez la sélection et le filtre de la couche.</translation>
    </message>
    <message>
      <location filename="../api/locate/magnetisation.py" />
      <source>No anomaly stands out from the regional and the noise, so there is no direction to find. Draw an area around one anomaly, or choose another field.</source>
      <translation>Aucune anomalie ne se détache de la régionale et du bruit : il n'y a donc pas de direction à déterminer. Tracez une zone autour d'une anomalie, ou choisissez un autre champ.</translation>
    </message>
    <message>
      <location filename="../api/locate/magnetisation.py" />
      <source>The anomaly is two-dimensional, striking {strike:.0f}°, and magnetisation along the strike makes no field. Take in an end of the body, if the survey has one.</source>
      <translation>L'anomalie est bidimensionnelle, de direction {strike:.0f}°, et l'aimantation parallèle à son allongement ne produit aucun champ. Incluez une extrémité du corps, si le levé en couvre une.</translation>
    </message>
    <message>
      <location filename="../api/locate/magnetisation.py" />
      <source>Two bodies whose directions are {angle:.0f}° apart fit far better than one. Draw an area around each in turn.</source>
      <translation>Deux corps dont les directions diffèrent de {angle:.0f}° s'ajustent bien mieux qu'un seul. Tracez une zone autour de chacun, tour à tour.</translation>
    </message>
    <message>
      <location filename="../api/locate/magnetisation.py" />
      <source>One body explains under half of the field. Draw an area around a single anomaly.</source>
      <translation>Un corps unique explique moins de la moitié du champ. Tracez une zone autour d'une seule anomalie.</translation>
    </message>
    <message>
      <location filename="../api/locate/magnetisation.py" />
      <source>The edge of the area or of the survey cuts the anomaly. Take in its high, its low and their flanks.</source>
      <translation>Le bord de la zone ou du levé coupe l'anomalie. Incluez son maximum, son minimum et leurs flancs.</translation>
    </message>
    <message>
      <location filename="../api/locate/magnetisation.py" />
      <source>The anomaly is too faint or too uneven beside its surroundings. Try an area that holds fewer other anomalies.</source>
      <translation>L'anomalie est trop faible ou trop irrégulière par rapport à ses alentours. Essayez une zone qui contient moins d'autres anomalies.</translation>
    </message>
    <message>
      <location filename="../api/locate/magnetisation.py" />
      <source>The data cannot decide the direction.</source>
      <translation>Les données ne permettent pas de déterminer la direction.</translation>
    </message>
    <message>
      <location filename="../api/locate/magnetisation.py" />
      <source>Remanence</source>
      <translation>Rémanence</translation>
    </message>
    <message>
      <location filename="../api/locate/magnetisation.py" />
      <source>yes</source>
      <translation>oui</translation>
    </message>
    <message>
      <location filename="../api/locate/magnetisation.py" />
      <source>none that the data can show</source>
      <translation>aucune que les données permettent de déceler</translation>
    </message>
    <message>
      <location filename="../api/locate/magnetisation.py" />
      <source>The direction is so near the vertical that the data cannot decide its declination. That does no harm in a reduction to the pole.</source>
      <translation>La direction est si proche de la verticale que les données ne permettent pas de déterminer sa déclinaison. C'est sans conséquence pour une réduction au pôle.</translation>
    </message>
    <message>
      <location filename="../api/locate/measured.py" />
      <source>The values are gravity, so the magnetic directions are not used.</source>
      <translation>Les valeurs sont gravimétriques, donc les directions magnétiques ne sont pas utilisées.</translation>
    </message>
    <message>
      <location filename="../api/locate/measured.py" />
      <source>(assumed)</source>
      <translation>(par hypothèse)</translation>
    </message>
    <message>
      <location filename="../api/locate/poles.py" />
      <source>Fitting point masses</source>
      <translation>Ajustement des masses ponctuelles</translation>
    </message>
    <message>
      <location filename="../api/locate/poles.py" />
      <source>Polygon sizes (m)</source>
      <translation>Tailles des polygones (m)</translation>
    </message>
    <message>
      <location filename="../api/locate/poles.py" />
      <source>Crossing the vectors</source>
      <translation>Intersection des vecteurs</translation>
    </message>
    <message>
      <location filename="../api/locate/poles.py" />
      <source>No pole is in focus. The grid may be noise; try larger polygons.</source>
      <translation>Aucun pôle n'est focalisé. La grille n'est peut-être que du bruit ; essayez des polygones plus grands.</translation>
    </message>
    <message>
      <location filename="../api/locate/poles.py" />
      <source>The layer lacks the fields kind, mass_kg and depth. Choose the poles from “Polar transformation”.</source>
      <translation>Il manque à la couche les champs kind, mass_kg et depth. Choisissez les pôles issus de « Transformation polaire ».</translation>
    </message>
    <message>
      <location filename="../api/locate/poles.py" />
      <source>The layer has no poles. Check its selection and filter.</source>
      <translation>La couche ne contient aucun pôle. Vérifiez sa sélection et son filtre.</translation>
    </message>
    <message>
      <location filename="../api/locate/poles.py" />
      <source>Skipped {count:,} rows that are not whole poles.</source>
      <translation>Enregistrements ignorés car ce ne sont pas des pôles complets : {count:,}.</translation>
    </message>
    <message>
      <location filename="../api/locate/poles.py" />
      <source>Poles of {name}</source>
      <translation>Pôles de {name}</translation>
    </message>
    <message>
      <location filename="../api/locate/starts.py" />
      <source>“{other}” does not go with these values. Give “{own}” instead, or nothing.</source>
      <translation>« {other} » ne va pas avec ces valeurs. Donnez plutôt « {own} », ou rien.</translation>
    </message>
    <message>
      <location filename="../api/locate/starts.py" />
      <source>“{name}” must be a Table of points.</source>
      <translation>« {name} » doit être une Table de points.</translation>
    </message>
    <message>
      <location filename="../api/locate/starts.py" />
      <source>“{name}” has no points, so the bodies are sought everywhere.</source>
      <translation>« {name} » n’a aucun point, donc les corps sont cherchés partout.</translation>
    </message>
    <message>
      <location filename="../api/locate/starts.py" />
      <source>Over {most} points are taken as a cloud, so “{field}” is not used. Keep one point for each body, or give one contrast for all.</source>
      <translation>Plus de {most} points sont pris pour un nuage, donc « {field} » n’est pas utilisé. Gardez un point par corps, ou donnez un contraste pour tous.</translation>
    </message>
    <message>
      <location filename="../api/locate/starts.py" />
      <source>a cloud of {count:,} points</source>
      <translation>un nuage de {count:,} points</translation>
    </message>
    <message>
      <location filename="../api/locate/starts.py" />
      <source>Starts that lie too close to an earlier one, and share its body: {count}.</source>
      <translation>Points de départ trop proches d’un précédent, et qui partagent son corps : {count}.</translation>
    </message>
    <message>
      <location filename="../api/locate/starts.py" />
      <source>No point of “{name}” lies under the survey. Check its place and its CRS, or leave it empty.</source>
      <translation>Aucun point de « {name} » n’est sous le levé. Vérifiez sa position et son SCR, ou laissez-le vide.</translation>
    </message>
    <message>
      <location filename="../api/locate/starts.py" />
      <source>Starts skipped, as outside the survey or no single point: {count:,}.</source>
      <translation>Points de départ ignorés, car hors du levé ou non ponctuels : {count:,}.</translation>
    </message>
    <message>
      <location filename="../api/locate/starts.py" />
      <source>“{field}” holds “{text}”. Give a number, or leave it empty.</source>
      <translation>« {field} » contient « {text} ». Indiquez un nombre ou laissez vide.</translation>
    </message>
    <message>
      <location filename="../api/locate/starts.py" />
      <source>Contrasts in “{field}” that were only assumed or fitted are not used. Put those that you know in a field of their own.</source>
      <translation>Les contrastes de « {field} » qui n’étaient que supposés ou ajustés ne sont pas utilisés. Mettez ceux que vous connaissez dans un champ à part.</translation>
    </message>
    <message>
      <location filename="../api/locate/starts.py" />
      <source>Give a contrast in kg/m³, or none: 0.5 g/cm³ is 500.</source>
      <translation>Donnez un contraste en kg/m³, ou aucun : 0,5 g/cm³ fait 500.</translation>
    </message>
    <message>
      <location filename="../api/locate/starts.py" />
      <source>Give a magnetisation in A/m, or none.</source>
      <translation>Donnez une aimantation en A/m, ou aucune.</translation>
    </message>
    <message>
      <location filename="../api/locate/starts.py" />
      <source>“{name}” holds {value:g}.</source>
      <translation>« {name} » contient {value:g}.</translation>
    </message>
    <message>
      <location filename="../api/locate/underground.py" />
      <source>The layers hold over {most:,} features. Filter them.</source>
      <translation>Les couches contiennent plus de {most:,} entités. Filtrez-les.</translation>
    </message>
    <message>
      <location filename="../api/locate/vectors.py" />
      <source>Attraction of {name}</source>
      <translation>Attraction de {name}</translation>
    </message>
    <message>
      <location filename="../api/locate/vectors.py" />
      <source>Computing the grid</source>
      <translation>Calcul de la grille</translation>
    </message>
    <message>
      <location filename="../api/model/bodies.py" />
      <source>it has no number for “{what}”. Choose a field, or fill in one named {usual}</source>
      <translation>il n'a pas de valeur numérique pour « {what} ». Choisissez un champ ou remplissez-en un nommé {usual}</translation>
    </message>
    <message>
      <location filename="../api/model/bodies.py" />
      <source>Body {fid} cannot be used: {reason}.</source>
      <translation>Le corps {fid} est inutilisable : {reason}.</translation>
    </message>
    <message>
      <location filename="../api/model/bodies.py" />
      <source>The layer has no bodies. Check its selection and filter.</source>
      <translation>La couche ne contient aucun corps. Vérifiez sa sélection et son filtre.</translation>
    </message>
    <message>
      <location filename="../api/model/bodies.py" />
      <source>it has no geometry. Draw or delete it</source>
      <translation>il n'a pas de géométrie. Dessinez-le ou supprimez-le</translation>
    </message>
    <message>
      <location filename="../api/model/bodies.py" />
      <source>Fields used</source>
      <translation>Champs utilisés</translation>
    </message>
    <message>
      <location filename="../api/model/bodies.py" />
      <source>its outline crosses itself or has no area. Run “Fix geometries”</source>
      <translation>son contour se recoupe ou a une aire nulle. Exécutez « Réparer les géométries »</translation>
    </message>
    <message>
      <location filename="../api/model/bodies.py" />
      <source>its top is not above its bottom. Give heights, not depths</source>
      <translation>son toit n'est pas au-dessus de sa base. Indiquez des altitudes, et non des profondeurs</translation>
    </message>
    <message>
      <location filename="../api/model/bodies.py" />
      <source>its radius is not above zero. Give one in metres</source>
      <translation>son rayon n'est pas supérieur à zéro. Indiquez-en un, en mètres</translation>
    </message>
    <message>
      <location filename="../api/model/bodies.py" />
      <source>it has no length. Redraw it</source>
      <translation>sa longueur est nulle. Redessinez-le</translation>
    </message>
    <message>
      <location filename="../api/model/bodies.py" />
      <source>an endless cylinder must be straight and level. Redraw it, or use rods</source>
      <translation>un cylindre infini doit être rectiligne et horizontal. Redessinez-le ou utilisez des tiges</translation>
    </message>
    <message>
      <location filename="../api/model/bodies.py" />
      <source>its inclination is beyond 90°. Check that the angles are not swapped</source>
      <translation>son inclinaison dépasse 90°. Vérifiez que les angles ne sont pas intervertis</translation>
    </message>
    <message>
      <location filename="../api/model/forward.py" />
      <source>Reading the bodies</source>
      <translation>Lecture des corps</translation>
    </message>
    <message>
      <location filename="../api/model/forward.py" />
      <source>True north</source>
      <translation>Nord géographique</translation>
    </message>
    <message>
      <location filename="../api/model/forward.py" />
      <source>{angle:+.2f}° from grid north</source>
      <translation>à {angle:+.2f}° du nord de la grille</translation>
    </message>
    <message>
      <location filename="../api/model/forward.py" />
      <source>Modelled total field</source>
      <translation>Champ total modélisé</translation>
    </message>
    <message>
      <location filename="../api/model/forward.py" />
      <source>Modelled gravity</source>
      <translation>Anomalie gravimétrique modélisée</translation>
    </message>
    <message>
      <location filename="../api/model/forward.py" />
      <source>Magnetics need the main field's inclination. Give one from −90 to 90.</source>
      <translation>Le calcul magnétique nécessite l'inclinaison du champ principal. Indiquez une valeur de −90 à 90.</translation>
    </message>
    <message>
      <location filename="../api/model/forward.py" />
      <source>Main field</source>
      <translation>Champ principal</translation>
    </message>
    <message>
      <location filename="../api/model/forward.py" />
      <source>{intensity:,.0f} nT, inclination {inclination:g}°, declination {declination:g}°</source>
      <translation>{intensity:,.0f} nT, inclinaison {inclination:g}°, déclinaison {declination:g}°</translation>
    </message>
    <message>
      <location filename="../api/model/forward.py" />
      <source>the cells of “{raster}”</source>
      <translation>les cellules de « {raster} »</translation>
    </message>
    <message>
      <location filename="../api/model/forward.py" />
      <source>{name} at points</source>
      <translation>{name} aux points</translation>
    </message>
    <message>
      <location filename="../api/model/sample.py" />
      <source>Background</source>
      <translation>Niveau de fond</translation>
    </message>
    <message>
      <location filename="../api/model/sample.py" />
      <source>Misread stations</source>
      <translation>Stations erronées</translation>
    </message>
    <message>
      <location filename="../api/model/sample.py" />
      <source>Magnetisation of the remanent body</source>
      <translation>Aimantation du corps à rémanence</translation>
    </message>
    <message>
      <location filename="../api/model/sample.py" />
      <source>inclination {dip:.1f}°, declination {azimuth:.1f}°</source>
      <translation>inclinaison {dip:.1f}°, déclinaison {azimuth:.1f}°</translation>
    </message>
    <message>
      <location filename="../api/model/sample.py" />
      <source>Sample flight</source>
      <translation>Vol d'exemple</translation>
    </message>
    <message>
      <location filename="../api/previews/filters.py" />
      <source>This grid is gravity. Choose a magnetic one, or another filter.</source>
      <translation>Cette grille est gravimétrique. Choisissez une grille magnétique, ou un autre filtre.</translation>
    </message>
    <message>
      <location filename="../api/previews/filters.py" />
      <source>The longest wavelength must be above the shortest. Swap them.</source>
      <translation>La longueur d'onde maximale doit être supérieure à la minimale. Intervertissez-les.</translation>
    </message>
    <message>
      <location filename="../api/reduce/compilation/choosing.py" />
      <source>Tiles</source>
      <translation>Tuiles</translation>
    </message>
    <message>
      <location filename="../api/reduce/compilation/choosing.py" />
      <source>none are needed, so the cluster is not used</source>
      <translation>aucune n'est nécessaire, donc la grappe n'est pas utilisée</translation>
    </message>
    <message>
      <location filename="../api/reduce/compilation/choosing.py" />
      <source>Fitting the sources</source>
      <translation>Ajustement des sources</translation>
    </message>
    <message>
      <location filename="../api/reduce/compilation/executors.py" />
      <source>Workers died on one tile, perhaps for want of memory. Give each worker one thread, and set the memory limit below a worker's own.</source>
      <translation>Des nœuds se sont arrêtés sur une même tuile, peut-être faute de mémoire. Donnez un seul fil d'exécution à chaque nœud, et réglez la limite de mémoire sous la sienne.</translation>
    </message>
    <message>
      <location filename="../api/reduce/compilation/executors.py" />
      <source>A worker cannot load Lodeline: {reason}. Install version {version} on every worker.</source>
      <translation>Un nœud ne peut pas charger Lodeline : {reason}. Installez la version {version} sur chaque nœud.</translation>
    </message>
    <message>
      <location filename="../api/reduce/compilation/executors.py" />
      <source>The Dask scheduler at {address} stopped answering. Start it, and run again: the finished tiles are kept.</source>
      <translation>L'ordonnanceur Dask à {address} ne répond plus. Démarrez-le et relancez : les tuiles terminées sont gardées.</translation>
    </message>
    <message>
      <location filename="../api/reduce/compilation/executors.py" />
      <source>The Dask scheduler at {address} has no workers. Start some, and run again.</source>
      <translation>L'ordonnanceur Dask à {address} n'a aucun nœud. Démarrez-en, puis relancez.</translation>
    </message>
    <message>
      <location filename="../api/reduce/compilation/executors.py" />
      <source>A worker has Lodeline {found}. Install version {version} on every worker.</source>
      <translation>Un nœud a Lodeline {found}. Installez la version {version} sur chaque nœud.</translation>
    </message>
    <message>
      <location filename="../api/reduce/compilation/executors.py" />
      <source>Workers of the Dask cluster</source>
      <translation>Nœuds de la grappe Dask</translation>
    </message>
    <message>
      <location filename="../api/reduce/compilation/executors.py" />
      <source>Waiting for workers</source>
      <translation>Attente des nœuds</translation>
    </message>
    <message>
      <location filename="../api/reduce/compilation/executors.py" />
      <source>“{address}” is not a scheduler's address. Give it as the scheduler prints it, such as tcp://127.0.0.1:8786, or leave it empty.</source>
      <translation>« {address} » n'est pas l'adresse d'un ordonnanceur. Donnez-la telle qu'il l'affiche, comme tcp://127.0.0.1:8786, ou laissez-la vide.</translation>
    </message>
    <message>
      <location filename="../api/reduce/compilation/executors.py" />
      <source>A scheduler needs Dask, which this Python lacks. Install the package “distributed”, or leave the scheduler empty to work on this computer.</source>
      <translation>Un ordonnanceur demande Dask, qui manque à ce Python. Installez le paquet « distributed », ou laissez l'ordonnanceur vide pour travailler sur cet ordinateur.</translation>
    </message>
    <message>
      <location filename="../api/reduce/compilation/executors.py" />
      <source>No Dask scheduler answers at {address}: {reason}. Start it and check the address, or leave the scheduler empty to work on this computer.</source>
      <translation>Aucun ordonnanceur Dask ne répond à {address} : {reason}. Démarrez-le et vérifiez l'adresse, ou laissez l'ordonnanceur vide pour travailler sur cet ordinateur.</translation>
    </message>
    <message>
      <location filename="../api/reduce/compilation/shelving.py" />
      <source>Work folder, until the fit is done</source>
      <translation>Dossier de travail, jusqu'à la fin de l'ajustement</translation>
    </message>
    <message>
      <location filename="../api/reduce/compilation/shelving.py" />
      <source>{path} is gone, or a worker cannot see it. On a cluster, keep the input where every machine has it at the same path.</source>
      <translation>{path} a disparu, ou un nœud ne le voit pas. Sur une grappe, placez l'entrée là où chaque machine l'a au même chemin.</translation>
    </message>
    <message>
      <location filename="../api/reduce/compilation/tiles.py" />
      <source>Joining the tiles</source>
      <translation>Assemblage des tuiles</translation>
    </message>
    <message>
      <location filename="../api/reduce/compilation/tiles.py" />
      <source>The memory limit puts the sources at {depth:g} m, where {wanted:g} m would show more detail. Raise the limit to use that.</source>
      <translation>La limite de mémoire place les sources à {depth:g} m, alors que {wanted:g} m montrerait plus de détails. Augmentez la limite pour utiliser cette profondeur.</translation>
    </message>
    <message>
      <location filename="../api/reduce/compilation/tiles.py" />
      <source>Fitting the deep layers</source>
      <translation>Ajustement des couches profondes</translation>
    </message>
    <message>
      <location filename="../api/reduce/compilation/tiles.py" />
      <source>{count:,}, with {layers} layers each, blended over {blend:,.0f} m</source>
      <translation>{count:,}, de {layers} couches chacune, fondues sur {blend:,.0f} m</translation>
    </message>
    <message>
      <location filename="../api/reduce/compilation/tiles.py" />
      <source>one, its readings averaged a part at a time</source>
      <translation>une, dont les mesures sont moyennées par parties</translation>
    </message>
    <message>
      <location filename="../api/reduce/compilation/tiles.py" />
      <source>Tiles kept from an earlier run</source>
      <translation>Tuiles gardées d'une exécution précédente</translation>
    </message>
    <message>
      <location filename="../api/reduce/compilation/tiles.py" />
      <source>Fitting the tiles</source>
      <translation>Ajustement des tuiles</translation>
    </message>
    <message>
      <location filename="../api/reduce/compilation/tiles.py" />
      <source>RMS disagreement of the tiles, over the misfit</source>
      <translation>Désaccord RMS des tuiles, rapporté à l'écart</translation>
    </message>
    <message>
      <location filename="../api/reduce/compilation/tiles.py" />
      <source>The tiles disagree by {seam:.2g} where they meet, and the misfit is {misfit:.2g}. Look at a derivative along their borders, or raise the memory limit for fewer tiles.</source>
      <translation>Les tuiles diffèrent de {seam:.2g} là où elles se touchent, et l'écart est de {misfit:.2g}. Regardez une dérivée le long de leurs bords, ou augmentez la limite de mémoire pour avoir moins de tuiles.</translation>
    </message>
    <message>
      <location filename="../api/reduce/fitting.py" />
      <source>Misfits of {name}</source>
      <translation>Écarts de {name}</translation>
    </message>
    <message>
      <location filename="../api/reduce/fitting.py" />
      <source>Layout</source>
      <translation>Disposition</translation>
    </message>
    <message>
      <location filename="../api/reduce/fitting.py" />
      <source>lines about {spacing:g} m apart</source>
      <translation>lignes espacées d'environ {spacing:g} m</translation>
    </message>
    <message>
      <location filename="../api/reduce/fitting.py" />
      <source>stations about {spacing:g} m apart</source>
      <translation>stations espacées d'environ {spacing:g} m</translation>
    </message>
    <message>
      <location filename="../api/reduce/fitting.py" />
      <source>Depth</source>
      <translation>Profondeur</translation>
    </message>
    <message>
      <location filename="../api/reduce/fitting.py" />
      <source>Sources</source>
      <translation>Sources</translation>
    </message>
    <message>
      <location filename="../api/reduce/fitting.py" />
      <source>{count:,} in {layers} layers</source>
      <translation>{count:,} en {layers} couches</translation>
    </message>
    <message>
      <location filename="../api/reduce/fitting.py" />
      <source>Solver</source>
      <translation>Solveur</translation>
    </message>
    <message>
      <location filename="../api/reduce/fitting.py" />
      <source>fast, {count} iterations on {blocks:,} averaged readings</source>
      <translation>rapide, {count} itérations sur {blocks:,} mesures moyennées</translation>
    </message>
    <message>
      <location filename="../api/reduce/fitting.py" />
      <source>direct, on {blocks:,} distinct readings</source>
      <translation>direct, sur {blocks:,} mesures distinctes</translation>
    </message>
    <message>
      <location filename="../api/reduce/fitting.py" />
      <source>Memory estimated</source>
      <translation>Mémoire estimée</translation>
    </message>
    <message>
      <location filename="../api/reduce/grids.py" />
      <source>Reducing the grid</source>
      <translation>Réduction de la grille</translation>
    </message>
    <message>
      <location filename="../api/reduce/grids.py" />
      <source>Computing the uncertainty</source>
      <translation>Calcul de l'incertitude</translation>
    </message>
    <message>
      <location filename="../api/reduce/grids.py" />
      <source>Say where the grid lies: choose its surface, or give its height if it is level.</source>
      <translation>Précisez où se trouve la grille : choisissez sa surface, ou indiquez son altitude si elle est horizontale.</translation>
    </message>
    <message>
      <location filename="../api/reduce/grids.py" />
      <source>The grid is under {least} cells wide. For one line, use “Reduce a profile to a level”.</source>
      <translation>La grille fait moins de {least} cellules de large. Pour une seule ligne, utilisez « Réduire un profil à une altitude constante ».</translation>
    </message>
    <message>
      <location filename="../api/reduce/grids.py" />
      <source>Height of the input</source>
      <translation>Altitude de la grille d'origine</translation>
    </message>
    <message>
      <location filename="../api/reduce/grids.py" />
      <source>The surface has no heights under the grid. Choose a raster that covers it, and check that its CRS is right.</source>
      <translation>La surface n'a aucune altitude sous la grille. Choisissez un raster qui la couvre et vérifiez son SCR.</translation>
    </message>
    <message>
      <location filename="../api/reduce/grids.py" />
      <source>The surface has no height at {count:,} cells, which become nodata.</source>
      <translation>La surface n'a pas d'altitude pour {count:,} cellules, qui passent en nodata.</translation>
    </message>
    <message>
      <location filename="../api/reduce/grids.py" />
      <source>the input's own cells</source>
      <translation>les cellules de la grille d'origine</translation>
    </message>
    <message>
      <location filename="../api/reduce/grids.py" />
      <source>Edges</source>
      <translation>Bords</translation>
    </message>
    <message>
      <location filename="../api/reduce/grids.py" />
      <source>treated</source>
      <translation>traités</translation>
    </message>
    <message>
      <location filename="../api/reduce/grids.py" />
      <source>not treated</source>
      <translation>non traités</translation>
    </message>
    <message>
      <location filename="../api/reduce/grids.py" />
      <source>Depth and damping belong to equivalent sources, and were not used.</source>
      <translation>La profondeur et l'amortissement concernent les sources équivalentes et n'ont pas été utilisés.</translation>
    </message>
    <message>
      <location filename="../api/reduce/grids.py" />
      <source>{count} iterations</source>
      <translation>{count} itérations</translation>
    </message>
    <message>
      <location filename="../api/reduce/grids.py" />
      <source>{count} iterations; the plain iteration diverged or stalled at number {first}, and a least-residual solver took over</source>
      <translation>{count} itérations ; l'itération simple a divergé ou stagné à l'étape {first}, et un solveur à résidu minimal a pris le relais</translation>
    </message>
    <message>
      <location filename="../api/reduce/grids.py" />
      <source>Dipole layer for the detail</source>
      <translation>Couche de dipôles pour les détails</translation>
    </message>
    <message>
      <location filename="../api/reduce/grids.py" />
      <source>Dipole layer</source>
      <translation>Couche de dipôles</translation>
    </message>
    <message>
      <location filename="../api/reduce/grids.py" />
      <source>Steepest slope</source>
      <translation>Pente maximale</translation>
    </message>
    <message>
      <location filename="../api/reduce/grids.py" />
      <source>Rim open to edge effects</source>
      <translation>Bordure exposée aux effets de bord</translation>
    </message>
    <message>
      <location filename="../api/reduce/grids.py" />
      <source>{share:.0%} of the cells</source>
      <translation>{share:.0%} des cellules</translation>
    </message>
    <message>
      <location filename="../api/reduce/magnetics.py" />
      <source>Computing the grids</source>
      <translation>Calcul des grilles</translation>
    </message>
    <message>
      <location filename="../api/reduce/magnetics.py" />
      <source>The readings still hold the main field, so its slope will be taken for geology. On a survey over a few kilometres wide, take it out first with “IGRF removal (magnetic anomaly)”.</source>
      <translation>Les mesures contiennent encore le champ principal : son gradient sera donc pris pour de la géologie. Sur un levé large de plus de quelques kilomètres, retirez-le d'abord avec « Correction IGRF (anomalie magnétique) ».</translation>
    </message>
    <message>
      <location filename="../api/reduce/magnetics.py" />
      <source>varies, by up to {turn:.2g}°</source>
      <translation>varie, jusqu'à {turn:.2g}°</translation>
    </message>
    <message>
      <location filename="../api/reduce/magnetics.py" />
      <source>The main field turns across so wide a survey. Give the date instead of the angles.</source>
      <translation>Sur un levé aussi étendu, la direction du champ principal varie. Indiquez la date au lieu des angles.</translation>
    </message>
    <message>
      <location filename="../api/reduce/products.py" />
      <source>{name}, predicted</source>
      <translation>{name}, prédiction</translation>
    </message>
    <message>
      <location filename="../api/reduce/products.py" />
      <source>none: the sources are in format version 1</source>
      <translation>aucune : les sources sont en version 1 du format</translation>
    </message>
    <message>
      <location filename="../api/reduce/products.py" />
      <source>{count:,}, fitted to “{field}” at depth {depth:g} m with damping {damping:g}</source>
      <translation>{count:,}, ajustées à « {field} » à {depth:g} m de profondeur, avec un amortissement de {damping:g}</translation>
    </message>
    <message>
      <location filename="../api/reduce/products.py" />
      <source>{name} at the pole</source>
      <translation>{name} au pôle</translation>
    </message>
    <message>
      <location filename="../api/reduce/products.py" />
      <source>Amplitude of {name}</source>
      <translation>Amplitude de {name}</translation>
    </message>
    <message>
      <location filename="../api/reduce/products.py" />
      <source>East derivative of {field}</source>
      <translation>Dérivée vers l'est de {field}</translation>
    </message>
    <message>
      <location filename="../api/reduce/products.py" />
      <source>North derivative of {field}</source>
      <translation>Dérivée vers le nord de {field}</translation>
    </message>
    <message>
      <location filename="../api/reduce/products.py" />
      <source>Upward derivative of {field}</source>
      <translation>Dérivée vers le haut de {field}</translation>
    </message>
    <message>
      <location filename="../api/reduce/products.py" />
      <source>Downward derivative of {field}</source>
      <translation>Dérivée vers le bas de {field}</translation>
    </message>
    <message>
      <location filename="../api/reduce/products.py" />
      <source>Uncertainty of {name}</source>
      <translation>Incertitude de {name}</translation>
    </message>
    <message>
      <location filename="../api/reduce/products.py" />
      <source>{usual:.2g} {unit} at the median, {worst:.2g} at most</source>
      <translation>{usual:.2g} {unit} en médiane, {worst:.2g} au plus</translation>
    </message>
    <message>
      <location filename="../api/reduce/profiles.py" />
      <source>Fitting the cylinders</source>
      <translation>Ajustement des cylindres</translation>
    </message>
    <message>
      <location filename="../api/reduce/profiles.py" />
      <source>{field} at {height:g} m</source>
      <translation>{field} à {height:g} m</translation>
    </message>
    <message>
      <location filename="../api/reduce/profiles.py" />
      <source>A topography table needs one line and a distance field. Set the field, or clear the table.</source>
      <translation>Une table de topographie demande une seule ligne de levé et un champ de distance. Renseignez ce champ ou retirez la table.</translation>
    </message>
    <message>
      <location filename="../api/reduce/profiles.py" />
      <source>The topography table does not cover the profile, from {start:g} to {end:g} m. Extend it, and give its distances in the same unit.</source>
      <translation>La table de topographie ne couvre pas le profil, de {start:g} à {end:g} m. Complétez-la et donnez ses distances dans la même unité.</translation>
    </message>
    <message>
      <location filename="../api/reduce/profiles.py" />
      <source>interpolated in “{layer}”</source>
      <translation>interpolées dans « {layer} »</translation>
    </message>
    <message>
      <location filename="../api/reduce/profiles.py" />
      <source>Target height</source>
      <translation>Altitude cible</translation>
    </message>
    <message>
      <location filename="../api/reduce/profiles.py" />
      <source>in a flat row below the level</source>
      <translation>en rangée horizontale sous le niveau de réduction</translation>
    </message>
    <message>
      <location filename="../api/reduce/profiles.py" />
      <source>follow the ground</source>
      <translation>suivent le sol</translation>
    </message>
    <message>
      <location filename="../api/reduce/profiles.py" />
      <source>follow the ground on {count:,} of {total:,} lines, where a flat row cannot fit</source>
      <translation>suivent le sol sur {count:,} des {total:,} lignes, là où une rangée horizontale ne s'ajuste pas</translation>
    </message>
    <message>
      <location filename="../api/reduce/profiles.py" />
      <source>The cylinders {how}.</source>
      <translation>Les cylindres {how}.</translation>
    </message>
    <message>
      <location filename="../api/reduce/profiles.py" />
      <source>none on {count:,} of {total:,} lines, where it cannot be told from zero</source>
      <translation>aucun sur {count:,} lignes sur {total:,}, où il ne se distingue pas de zéro</translation>
    </message>
    <message>
      <location filename="../api/reduce/profiles.py" />
      <source>Regional slope</source>
      <translation>Pente régionale</translation>
    </message>
    <message>
      <location filename="../api/reduce/profiles.py" />
      <source>{values} {unit}, typically ± {doubt:.2g} (chosen)</source>
      <translation>{values} {unit}, typiquement ± {doubt:.2g} (choix automatique)</translation>
    </message>
    <message>
      <location filename="../api/reduce/profiles.py" />
      <source>{low} to {high}</source>
      <translation>{low} à {high}</translation>
    </message>
    <message>
      <location filename="../api/separate/comparison.py" />
      <source>Regionals of {name}</source>
      <translation>Régionales de {name}</translation>
    </message>
    <message>
      <location filename="../api/separate/filtered.py" />
      <source>Give a radius from {low:.4g} to {high:,.0f} m, or none.</source>
      <translation>Indiquez un rayon de {low:.4g} à {high:,.0f} m, ou laissez vide.</translation>
    </message>
    <message>
      <location filename="../api/separate/modes.py" />
      <source>Scales of the modes (m)</source>
      <translation>Échelles des modes (m)</translation>
    </message>
    <message>
      <location filename="../api/separate/modes.py" />
      <source>This grid has only {count} modes. Give that many or fewer.</source>
      <translation>Cette grille n'a que {count} modes. N'en indiquez pas davantage.</translation>
    </message>
    <message>
      <location filename="../api/separate/modes.py" />
      <source>Mode {n}, {scale:.0f} m</source>
      <translation>Mode {n}, {scale:.0f} m</translation>
    </message>
    <message>
      <location filename="../api/separate/modes.py" />
      <source>Modes of {name}</source>
      <translation>Modes de {name}</translation>
    </message>
    <message>
      <location filename="../api/separate/modes.py" />
      <source>Residue</source>
      <translation>Reste</translation>
    </message>
    <message>
      <location filename="../api/separate/optimum.py" />
      <source>Correlations of {name}</source>
      <translation>Corrélations de {name}</translation>
    </message>
    <message>
      <location filename="../api/separate/optimum.py" />
      <source>By the chord</source>
      <translation>Par la corde</translation>
    </message>
    <message>
      <location filename="../api/separate/optimum.py" />
      <source>{height:g} m; {other:g} m if the search stops at {limit:g} m</source>
      <translation>{height:g} m ; {other:g} m si la recherche s'arrête à {limit:g} m</translation>
    </message>
    <message>
      <location filename="../api/separate/optimum.py" />
      <source>The best height is at an end of the range. Widen the range, and run again.</source>
      <translation>La meilleure hauteur est à une extrémité de la plage. Élargissez la plage et relancez.</translation>
    </message>
    <message>
      <location filename="../api/separate/sections.py" />
      <source>That is over {most:,} points. Use a step of {step:.3g} m or more.</source>
      <translation>Cela fait plus de {most:,} points. Utilisez un pas d'au moins {step:.3g} m.</translation>
    </message>
    <message>
      <location filename="../api/separate/sections.py" />
      <source>Profile of {name}</source>
      <translation>Profil de {name}</translation>
    </message>
    <message>
      <location filename="../api/separate/sections.py" />
      <source>There is no line with any length. Choose a layer of lines.</source>
      <translation>Il n'y a aucune ligne de longueur non nulle. Choisissez une couche de lignes.</translation>
    </message>
    <message>
      <location filename="../api/separate/splitting.py" />
      <source>Separating</source>
      <translation>Séparation</translation>
    </message>
    <message>
      <location filename="../api/separate/splitting.py" />
      <source>Regional ({unit})</source>
      <translation>Régionale ({unit})</translation>
    </message>
    <message>
      <location filename="../api/separate/splitting.py" />
      <source>Residual ({unit})</source>
      <translation>Résiduelle ({unit})</translation>
    </message>
    <message>
      <location filename="../api/separate/splitting.py" />
      <source>Regional of {name}</source>
      <translation>Régionale de {name}</translation>
    </message>
    <message>
      <location filename="../api/separate/splitting.py" />
      <source>Residual of {name}</source>
      <translation>Résiduelle de {name}</translation>
    </message>
    <message>
      <location filename="../api/separate/surfaces.py" />
      <source>Nothing is drawn. Choose contours, control points or polygons.</source>
      <translation>Rien n'est dessiné. Choisissez des isolignes, des points de contrôle ou des polygones.</translation>
    </message>
    <message>
      <location filename="../api/support/backgrounds.py" />
      <source>{level:.8g} ± {doubt:.2g} {unit} at the middle (chosen)</source>
      <translation>{level:.8g} ± {doubt:.2g} {unit} au centre (choix automatique)</translation>
    </message>
    <message>
      <location filename="../api/support/backgrounds.py" />
      <source>{slope:.3g} ± {doubt:.2g} {unit}/km (chosen)</source>
      <translation>{slope:.3g} ± {doubt:.2g} {unit}/km (choix automatique)</translation>
    </message>
    <message>
      <location filename="../api/support/cells.py" />
      <source>Every cell of “{raster}” is nodata. Choose another band or grid.</source>
      <translation>Toutes les cellules de « {raster} » sont en nodata. Choisissez une autre bande ou une autre grille.</translation>
    </message>
    <message>
      <location filename="../api/support/cells.py" />
      <source>{count:,} cells hold {code:g}, and are taken as nodata.</source>
      <translation>{count:,} cellules valent {code:g} et sont traitées comme nodata.</translation>
    </message>
    <message>
      <location filename="../api/support/cells.py" />
      <source>The grid's coordinates look like degrees, but its CRS does not say so. Set the layer's CRS, for example to EPSG:4326.</source>
      <translation>Les coordonnées de la grille semblent être en degrés, mais son SCR ne l'indique pas. Définissez le SCR de la couche, par exemple EPSG:4326.</translation>
    </message>
    <message>
      <location filename="../api/support/dates.py" />
      <source>“{value}” is not a date. Write it as YYYY-MM-DD, or as a decimal year.</source>
      <translation>« {value} » n'est pas une date. Écrivez-la sous la forme AAAA-MM-JJ ou en année décimale.</translation>
    </message>
    <message>
      <location filename="../api/support/directions.py" />
      <source>Give the date of the survey, or both the inclination and the declination.</source>
      <translation>Indiquez soit la date du levé, soit l'inclinaison et la déclinaison.</translation>
    </message>
    <message>
      <location filename="../api/support/directions.py" />
      <source>Give both “{inclination}”, from −90 to 90, and “{declination}”.</source>
      <translation>Indiquez à la fois « {inclination} », de −90 à 90, et « {declination} ».</translation>
    </message>
    <message>
      <location filename="../api/support/drawings.py" />
      <source>“{name}” has over {most:,} vertices. Simplify it.</source>
      <translation>« {name} » a plus de {most:,} sommets. Simplifiez le tracé.</translation>
    </message>
    <message>
      <location filename="../api/support/drawings.py" />
      <source>“{name}” must be Features. Make them with Features.of.</source>
      <translation>« {name} » doit être de type Features. Créez-le avec Features.of.</translation>
    </message>
    <message>
      <location filename="../api/support/drawings.py" />
      <source>“{name}” has no features. Draw some, or check its selection and filter.</source>
      <translation>« {name} » ne contient aucune entité. Dessinez-en, ou vérifiez sa sélection et son filtre.</translation>
    </message>
    <message>
      <location filename="../api/support/drawings.py" />
      <source>“{name}” lies far from the survey. Check its CRS.</source>
      <translation>« {name} » se trouve loin du levé. Vérifiez son SCR.</translation>
    </message>
    <message>
      <location filename="../api/support/fields.py" />
      <source>The values are in {unit}, and this needs a total-field anomaly. Choose other values, or set their unit.</source>
      <translation>Les valeurs sont en {unit}, et il faut ici une anomalie du champ total. Choisissez d’autres valeurs, ou indiquez leur unité.</translation>
    </message>
    <message>
      <location filename="../api/support/fields.py" />
      <source>The values are in {unit}, so they are no gravity or magnetic field, and the result means nothing. Choose the field's own grid.</source>
      <translation>Les valeurs sont en {unit} : ce n'est donc pas un champ de gravité ni un champ magnétique, et le résultat n'a pas de sens. Choisissez la grille du champ lui-même.</translation>
    </message>
    <message>
      <location filename="../api/support/gravity.py" />
      <source>The values are in {unit}, and this needs gravity. Choose a gravity anomaly, or set the unit of the values.</source>
      <translation>Les valeurs sont en {unit}, alors qu'il faut des données gravimétriques. Choisissez une anomalie gravimétrique ou indiquez l'unité des valeurs.</translation>
    </message>
    <message>
      <location filename="../api/support/gravity.py" />
      <source>“{name}” is magnetic, and this needs gravity. Choose a gravity anomaly.</source>
      <translation>« {name} » est magnétique, alors qu'il faut des données gravimétriques. Choisissez une anomalie gravimétrique.</translation>
    </message>
    <message>
      <location filename="../api/support/gravity.py" />
      <source>Continue up by 0 to {most:,.0f} m, or leave it empty.</source>
      <translation>Prolongez vers le haut de 0 à {most:,.0f} m, ou laissez vide.</translation>
    </message>
    <message>
      <location filename="../api/support/gravity.py" />
      <source>“{name}” is {value:g}. Give it in kg/m³: 2.67 g/cm³ is 2670.</source>
      <translation>« {name} » vaut {value:g}. Indiquez la valeur en kg/m³ : 2.67 g/cm³ s'écrit 2670.</translation>
    </message>
    <message>
      <location filename="../api/support/gravity.py" />
      <source>A density contrast of 0 causes no anomaly. Give another, or none.</source>
      <translation>Un contraste de densité de 0 ne crée aucune anomalie. Indiquez-en un autre ou laissez vide.</translation>
    </message>
    <message>
      <location filename="../api/support/ground.py" />
      <source>“{name}” holds a field, and not heights. Choose a DEM.</source>
      <translation>« {name} » contient un champ, et non des altitudes. Choisissez un MNT.</translation>
    </message>
    <message>
      <location filename="../api/support/ground.py" />
      <source>Depths below the ground need the height of the grid, and none is recorded.</source>
      <translation>Les profondeurs sous le sol exigent l'altitude de la grille, et aucune n'est enregistrée.</translation>
    </message>
    <message>
      <location filename="../api/support/ground.py" />
      <source>Give “{name}”, or reduce a draped grid to a level first.</source>
      <translation>Renseignez « {name} », ou réduisez d'abord une grille drapée sur un plan horizontal.</translation>
    </message>
    <message>
      <location filename="../api/support/ground.py" />
      <source>Run “Polar transformation” again, and give it that height.</source>
      <translation>Relancez « Transformation polaire », en lui donnant cette altitude.</translation>
    </message>
    <message>
      <location filename="../api/support/ground.py" />
      <source>“{name}” covers none of the points found. Check its place and its CRS.</source>
      <translation>« {name} » ne couvre aucun des points trouvés. Vérifiez son emplacement et son SCR.</translation>
    </message>
    <message>
      <location filename="../api/support/ground.py" />
      <source>The DEM has no height over {count:,} of {total:,} points, so their depth below the ground is empty.</source>
      <translation>Le MNT n'a pas d'altitude au-dessus de {count:,} points sur {total:,} : leur profondeur sous le sol est donc vide.</translation>
    </message>
    <message>
      <location filename="../api/support/ground.py" />
      <source>Their Z is from the ground over the nearest other point.</source>
      <translation>Leur Z est tiré du sol au-dessus du point voisin le plus proche.</translation>
    </message>
    <message>
      <location filename="../api/support/ground.py" />
      <source>{count:,} of {total:,} points come out above the ground, where no source can be. If they are many, check the survey's height against the DEM's datum and unit.</source>
      <translation>{count:,} points sur {total:,} se trouvent au-dessus du sol, où aucune source ne peut être. S'ils sont nombreux, comparez l'altitude du levé à la référence et à l'unité du MNT.</translation>
    </message>
    <message>
      <location filename="../api/support/ground.py" />
      <source>Depth below the ground (median)</source>
      <translation>Profondeur sous le sol (médiane)</translation>
    </message>
    <message>
      <location filename="../api/support/lost_mass.py" />
      <source>The values went through “{step}”, which takes mass away, so masses and depths may be far out.</source>
      <translation>Les valeurs sont passées par « {step} », qui enlève de la masse : les masses et les profondeurs peuvent donc être très fausses.</translation>
    </message>
    <message>
      <location filename="../api/support/lost_mass.py" />
      <source>A regional plane is fitted here anyway.</source>
      <translation>Un plan régional est de toute façon ajusté ici.</translation>
    </message>
    <message>
      <location filename="../api/support/lost_mass.py" />
      <source>The values went through “{step}”, which changes the shape of the anomalies, so the depths and a chosen index may be out.</source>
      <translation>Les valeurs sont passées par « {step} », qui change la forme des anomalies : les profondeurs et l'indice choisi peuvent donc être faux.</translation>
    </message>
    <message>
      <location filename="../api/support/lost_mass.py" />
      <source>Each window fits a background anyway.</source>
      <translation>Chaque fenêtre ajuste de toute façon un fond.</translation>
    </message>
    <message>
      <location filename="../api/support/lost_mass.py" />
      <source>Use “{name}”, or its residual from a plane (order 1).</source>
      <translation>Utilisez « {name} », ou sa résiduelle par rapport à un plan (ordre 1).</translation>
    </message>
    <message>
      <location filename="../api/support/lost_mass.py" />
      <source>Use the values from before that step, or their residual from a plane (order 1).</source>
      <translation>Utilisez les valeurs d'avant cette étape, ou leur résiduelle par rapport à un plan (ordre 1).</translation>
    </message>
    <message>
      <location filename="../api/support/notes.py" />
      <source>Note</source>
      <translation>Note</translation>
    </message>
    <message>
      <location filename="../api/support/placing.py" />
      <source>single point as geometry</source>
      <translation>géométrie de point simple</translation>
    </message>
    <message>
      <location filename="../api/support/placing.py" />
      <source>position but (0, 0), far from the survey</source>
      <translation>position autre que (0, 0), loin du levé</translation>
    </message>
    <message>
      <location filename="../api/support/placing.py" />
      <source>place in {crs}</source>
      <translation>position dans {crs}</translation>
    </message>
    <message>
      <location filename="../api/support/placing.py" />
      <source>{used:,} used, {skipped:,} skipped</source>
      <translation>{used:,} utilisés, {skipped:,} ignorés</translation>
    </message>
    <message>
      <location filename="../api/support/placing.py" />
      <source>Skipped {count:,} rows with no {what}.</source>
      <translation>Enregistrements ignorés car sans {what} : {count:,}.</translation>
    </message>
    <message>
      <location filename="../api/support/placing.py" />
      <source>The layer's CRS does not say where on Earth it is. Set its CRS.</source>
      <translation>Le SCR de la couche ne permet pas de la situer sur la Terre. Définissez son SCR.</translation>
    </message>
    <message>
      <location filename="../api/support/placing.py" />
      <source>The coordinates are not degrees, but the layer's CRS says so. Set the right CRS.</source>
      <translation>Les coordonnées ne sont pas en degrés, contrairement à ce qu'indique le SCR de la couche. Définissez le bon SCR.</translation>
    </message>
    <message>
      <location filename="../api/support/placing.py" />
      <source>The heights run from {low:g} to {high:g} m. Choose another height field.</source>
      <translation>Les altitudes vont de {low:g} à {high:g} m. Choisissez un autre champ d'altitude.</translation>
    </message>
    <message>
      <location filename="../api/support/placing.py" />
      <source>A {what} is not stations. Give Stations, as a table's method “stations” does.</source>
      <translation>Un {what} n'est pas un jeu de stations. Donnez des Stations, comme celles de la méthode « stations » d'une table.</translation>
    </message>
    <message>
      <location filename="../api/support/placing.py" />
      <source>The stations' columns differ in shape. Give flat arrays of one length.</source>
      <translation>Les colonnes des stations n'ont pas les mêmes dimensions. Fournissez des tableaux à une dimension de même longueur.</translation>
    </message>
    <message>
      <location filename="../api/support/placing.py" />
      <source>The points have no heights. Choose a height field, or a layer with Z values.</source>
      <translation>Les points n'ont pas d'altitude. Choisissez un champ d'altitude ou une couche avec des valeurs Z.</translation>
    </message>
    <message>
      <location filename="../api/support/placing.py" />
      <source>Or choose a DEM, under the advanced parameters.</source>
      <translation>Ou choisissez un MNT, dans les paramètres avancés.</translation>
    </message>
    <message>
      <location filename="../api/support/placing.py" />
      <source>On flat ground, give “{name}”.</source>
      <translation>En terrain plat, renseignez « {name} ».</translation>
    </message>
    <message>
      <location filename="../api/support/placing.py" />
      <source>No usable rows: all {count:,} are null or have no {what}. Check that input, or choose another.</source>
      <translation>Aucun enregistrement utilisable : les {count:,} sont vides ou sans {what}. Vérifiez cette entrée ou choisissez-en une autre.</translation>
    </message>
    <message>
      <location filename="../api/support/planes.py" />
      <source>The grid is under {least} cells wide. Use a larger one.</source>
      <translation>La grille fait moins de {least} cellules de large. Utilisez-en une plus grande.</translation>
    </message>
    <message>
      <location filename="../api/support/planes.py" />
      <source>The grid is draped, but is taken as level. Reduce it to a level first.</source>
      <translation>La grille est drapée, mais elle est traitée comme horizontale. Réduisez-la d'abord sur un plan horizontal.</translation>
    </message>
    <message>
      <location filename="../api/support/planes.py" />
      <source>The grid has under {least} values. Use a fuller one.</source>
      <translation>La grille a moins de {least} valeurs. Utilisez-en une plus complète.</translation>
    </message>
    <message>
      <location filename="../api/support/planes.py" />
      <source>{columns:,} columns, {rows:,} rows, cells of {width:.4g} × {height:.4g} m</source>
      <translation>{columns:,} colonnes, {rows:,} lignes, cellules de {width:.4g} × {height:.4g} m</translation>
    </message>
    <message>
      <location filename="../api/support/planes.py" />
      <source>The grid reaches where no projection holds. Clip it to the survey.</source>
      <translation>La grille s'étend là où aucune projection n'est valable. Découpez-la selon le levé.</translation>
    </message>
    <message>
      <location filename="../api/support/planes.py" />
      <source>Resampled</source>
      <translation>Rééchantillonnage</translation>
    </message>
    <message>
      <location filename="../api/support/planes.py" />
      <source>to square cells of {cell:.4g} m, and back</source>
      <translation>en cellules carrées de {cell:.4g} m, puis retour à la grille d'origine</translation>
    </message>
    <message>
      <location filename="../api/support/run.py" />
      <source>“{name}” is {value:g}. Give {least:g} or more.</source>
      <translation>« {name} » vaut {value:g}. Indiquez {least:g} ou plus.</translation>
    </message>
    <message>
      <location filename="../api/support/run.py" />
      <source>“{name}” is {value:g}. Give a whole number from {least:,} to {most:,}.</source>
      <translation>« {name} » vaut {value:g}. Indiquez un nombre entier de {least:,} à {most:,}.</translation>
    </message>
    <message>
      <location filename="../api/support/run.py" />
      <source>no</source>
      <translation>non</translation>
    </message>
    <message>
      <location filename="../api/support/run.py" />
      <source>{crs}, projected from {own} to keep distances true</source>
      <translation>{crs}, projeté depuis {own} pour conserver les distances</translation>
    </message>
    <message>
      <location filename="../api/support/run.py" />
      <source>“{name}” covers none of the survey. Check its place and its CRS.</source>
      <translation>« {name} » ne couvre aucune partie du levé. Vérifiez sa position et son SCR.</translation>
    </message>
    <message>
      <location filename="../api/support/targets.py" />
      <source>{clearance:g} m above {raster}</source>
      <translation>{clearance:g} m au-dessus de {raster}</translation>
    </message>
    <message>
      <location filename="../api/support/targets.py" />
      <source>at {height:g} m</source>
      <translation>à {height:g} m</translation>
    </message>
    <message>
      <location filename="../api/support/targets.py" />
      <source>The extent has no area. Give a rectangle, or leave it empty.</source>
      <translation>L'emprise a une aire nulle. Indiquez un rectangle ou laissez vide.</translation>
    </message>
    <message>
      <location filename="../api/support/targets.py" />
      <source>Cell size</source>
      <translation>Taille de cellule</translation>
    </message>
    <message>
      <location filename="../api/support/times.py" />
      <source>No field of “{layer}” is named like a time. Choose it as “{name}”, among: {fields}.</source>
      <translation>Aucun champ de « {layer} » n'est nommé comme une heure. Choisissez-le dans « {name} », parmi : {fields}.</translation>
    </message>
    <message>
      <location filename="../api/support/times.py" />
      <source>“{name}” is {value:g}. Give the hours by which the clock was ahead of UTC, from −14 to 14.</source>
      <translation>« {name} » vaut {value:g}. Donnez les heures d'avance de l'horloge sur UTC, de −14 à 14.</translation>
    </message>
    <message>
      <location filename="../api/support/times.py" />
      <source>The times in “{field}” are plain numbers, such as {value:g}, with no unit. Write them as 14:05:30, or end the field's name with _seconds, _minutes, _hours, _days or _hhmm.</source>
      <translation>Les heures de « {field} » sont de simples nombres, tels que {value:g}, sans unité. Écrivez-les sous la forme 14:05:30, ou terminez le nom du champ par _seconds, _minutes, _hours, _days ou _hhmm.</translation>
    </message>
    <message>
      <location filename="../api/support/times.py" />
      <source>“{field}” holds no times that can be read; its first value is “{value}”. Write them as 2024-05-16 14:05:30, or choose another field.</source>
      <translation>« {field} » ne contient pas d'heures lisibles ; sa première valeur est « {value} ». Écrivez-les sous la forme 2024-05-16 14:05:30, ou choisissez un autre champ.</translation>
    </message>
    <message>
      <location filename="../api/transform/filters.py" />
      <source>{name} up {distance:g} m</source>
      <translation>{name}, {distance:g} m plus haut</translation>
    </message>
    <message>
      <location filename="../api/transform/filters.py" />
      <source>That cut would amplify noise beyond all use. Raise it, or leave it empty.</source>
      <translation>Cette coupure amplifierait le bruit au point de rendre le résultat inutilisable. Augmentez-la ou laissez vide.</translation>
    </message>
    <message>
      <location filename="../api/transform/filters.py" />
      <source>The data cannot carry the field that far down: it may be below the sources. The result is only a smoothed guess.</source>
      <translation>Les données ne permettent pas de prolonger le champ aussi bas : ce niveau est peut-être sous les sources. Le résultat n'est qu'une approximation lissée.</translation>
    </message>
    <message>
      <location filename="../api/transform/filters.py" />
      <source>{name} down {distance:g} m</source>
      <translation>{name}, {distance:g} m plus bas</translation>
    </message>
    <message>
      <location filename="../api/transform/filters.py" />
      <source>Give a whole order from 1 to 6, or downward any above 0 up to 6.</source>
      <translation>Indiquez un ordre entier de 1 à 6 ou, vers le bas, tout ordre supérieur à 0 et ne dépassant pas 6.</translation>
    </message>
    <message>
      <location filename="../api/transform/filters.py" />
      <source>An azimuth goes with the direction “Along the azimuth”. Set both, or neither.</source>
      <translation>Un azimut va de pair avec la direction « Selon l'azimut ». Renseignez les deux, ou aucun.</translation>
    </message>
    <message>
      <location filename="../api/transform/filters.py" />
      <source>down</source>
      <translation>vers le bas</translation>
    </message>
    <message>
      <location filename="../api/transform/filters.py" />
      <source>up</source>
      <translation>vers le haut</translation>
    </message>
    <message>
      <location filename="../api/transform/filters.py" />
      <source>east</source>
      <translation>vers l'est</translation>
    </message>
    <message>
      <location filename="../api/transform/filters.py" />
      <source>north</source>
      <translation>vers le nord</translation>
    </message>
    <message>
      <location filename="../api/transform/filters.py" />
      <source>{name}, derivative {order:g} {way}</source>
      <translation>{name}, dérivée d'ordre {order:g} {way}</translation>
    </message>
    <message>
      <location filename="../api/transform/filters.py" />
      <source>{method} of {name}</source>
      <translation>{method} de {name}</translation>
    </message>
    <message>
      <location filename="../api/transform/filters.py" />
      <source>{limit:g} m is less than a cell. Give wavelengths in metres.</source>
      <translation>{limit:g} m, c'est moins qu'une cellule. Indiquez les longueurs d'onde en mètres.</translation>
    </message>
    <message>
      <location filename="../api/transform/filters.py" />
      <source>The angle each side must be above 0 and at most 60. Change it.</source>
      <translation>L'angle de part et d'autre doit être supérieur à 0 et ne pas dépasser 60. Modifiez-le.</translation>
    </message>
    <message>
      <location filename="../api/transform/filters.py" />
      <source>{name}, filtered</source>
      <translation>{name}, après filtrage</translation>
    </message>
    <message>
      <location filename="../api/transform/magnetic.py" />
      <source>{name} at the equator</source>
      <translation>{name} à l'équateur</translation>
    </message>
    <message>
      <location filename="../api/transform/magnetic.py" />
      <source>The density or the magnetisation is zero. Give any other value.</source>
      <translation>La densité ou l'aimantation est nulle. Indiquez une autre valeur.</translation>
    </message>
    <message>
      <location filename="../api/transform/magnetic.py" />
      <source>Pseudogravity of {name}</source>
      <translation>Pseudo-gravité de {name}</translation>
    </message>
    <message>
      <location filename="../api/transform/magnetic.py" />
      <source>The values are in {unit}, and this needs a total-field anomaly. Choose a magnetic grid, or set the unit of the values.</source>
      <translation>Les valeurs sont en {unit}, alors qu'il faut une anomalie du champ total. Choisissez une grille magnétique ou indiquez l'unité des valeurs.</translation>
    </message>
    <message>
      <location filename="../api/transform/magnetic.py" />
      <source>The main field turns across so wide a grid, and one direction is only a mean. Give the date instead of its angles, to follow it.</source>
      <translation>Sur une grille aussi étendue, la direction du champ principal varie : une direction unique n'est qu'une moyenne. Pour suivre cette variation, indiquez la date au lieu des angles.</translation>
    </message>
    <message>
      <location filename="../api/transform/magnetic.py" />
      <source>one direction, since it hardly turns across the grid</source>
      <translation>une seule direction, car elle varie à peine sur la grille</translation>
    </message>
    <message>
      <location filename="../api/transform/magnetic.py" />
      <source>followed across the grid with {count} directions, at inclinations from {low:.1f}° to {high:.1f}°</source>
      <translation>suivi sur toute la grille avec {count} directions, d'inclinaisons allant de {low:.1f}° à {high:.1f}°</translation>
    </message>
    <message>
      <location filename="../api/transform/magnetic.py" />
      <source>Low latitude</source>
      <translation>Basse latitude</translation>
    </message>
    <message>
      <location filename="../api/transform/magnetic.py" />
      <source>the gain is held back where noise would win</source>
      <translation>le gain est limité là où le bruit l'emporterait</translation>
    </message>
    <message>
      <location filename="../api/transform/spectra.py" />
      <source>Spectrum of {name}</source>
      <translation>Spectre de {name}</translation>
    </message>
    <message>
      <location filename="../api/transform/spectra.py" />
      <source>The spectrum has no clear break, so its two depths mean little.</source>
      <translation>Le spectre n'a pas de rupture nette : ses deux profondeurs sont donc peu significatives.</translation>
    </message>
    <message>
      <location filename="../api/weigh/areas.py" />
      <source>Those are too many to be bodies. Run “Cluster poles into bodies”.</source>
      <translation>Ces entités sont trop nombreuses pour être des corps. Exécutez « Regrouper les pôles en corps ».</translation>
    </message>
    <message>
      <location filename="../api/weigh/areas.py" />
      <source>There are no bodies, so the whole grid is weighed.</source>
      <translation>Il n'y a aucun corps : toute la grille est donc pesée.</translation>
    </message>
    <message>
      <location filename="../api/weigh/areas.py" />
      <source>Only the {count} heaviest bodies are weighed.</source>
      <translation>Seuls les {count} corps les plus lourds sont pesés.</translation>
    </message>
    <message>
      <location filename="../api/weigh/doubts.py" />
      <source>Highs and lows cancel here. Check the background, or draw a polygon around each.</source>
      <translation>Les anomalies positives et négatives se compensent ici. Vérifiez le niveau de fond ou dessinez un polygone autour de chacune.</translation>
    </message>
    <message>
      <location filename="../api/weigh/doubts.py" />
      <source>Not even the sign is sure: the country rock and the noise could make this anomaly. Do not rely on the mass.</source>
      <translation>Même le signe est incertain : l'encaissant et le bruit pourraient produire cette anomalie. Ne vous fiez pas à la masse.</translation>
    </message>
    <message>
      <location filename="../api/weigh/doubts.py" />
      <source>They require at least {mass}.</source>
      <translation>Elles exigent au moins {mass}.</translation>
    </message>
    <message>
      <location filename="../api/weigh/doubts.py" />
      <source>The data cannot fix this mass within a third.</source>
      <translation>Les données ne déterminent pas cette masse à un tiers près.</translation>
    </message>
    <message>
      <location filename="../api/weigh/doubts.py" />
      <source>The anomaly is not closed: it is over half its peak at the edge. Use a wider area.</source>
      <translation>L'anomalie n'est pas fermée : au bord, elle dépasse la moitié de son maximum. Utilisez une zone plus large.</translation>
    </message>
    <message>
      <location filename="../api/weigh/doubts.py" />
      <source>The anomaly runs on beyond its area, which the fit allows for.</source>
      <translation>L'anomalie se poursuit au-delà de sa zone, ce dont l'ajustement tient compte.</translation>
    </message>
    <message>
      <location filename="../api/weigh/doubts.py" />
      <source>The anomaly runs off the edge of the survey, so its far side is inferred.</source>
      <translation>L'anomalie déborde du levé : sa partie extérieure est donc extrapolée.</translation>
    </message>
    <message>
      <location filename="../api/weigh/doubts.py" />
      <source>Most of the mass is inferred from beyond the outline. Use a wider area.</source>
      <translation>L'essentiel de la masse est extrapolé au-delà du contour. Utilisez une zone plus large.</translation>
    </message>
    <message>
      <location filename="../api/weigh/doubts.py" />
      <source>Under half of the anomaly is caught, so most of the mass is inferred.</source>
      <translation>Moins de la moitié de l'anomalie est couverte : l'essentiel de la masse est donc extrapolé.</translation>
    </message>
    <message>
      <location filename="../api/weigh/doubts.py" />
      <source>The correction for missing flanks is ×{factor:.1f}.</source>
      <translation>La correction des flancs manquants est de ×{factor:.1f}.</translation>
    </message>
    <message>
      <location filename="../api/weigh/doubts.py" />
      <source>Area {number}: {text}</source>
      <translation>Zone {number} : {text}</translation>
    </message>
    <message>
      <location filename="../api/weigh/doubts.py" />
      <source>{numbers} and {more} more</source>
      <translation>{numbers} et {more} de plus</translation>
    </message>
    <message>
      <location filename="../api/weigh/doubts.py" />
      <source>Areas {numbers}: {text}</source>
      <translation>Zones {numbers} : {text}</translation>
    </message>
    <message>
      <location filename="../api/weigh/masses.py" />
      <source>Weighing</source>
      <translation>Calcul des masses</translation>
    </message>
    <message>
      <location filename="../api/weigh/masses.py" />
      <source>Excess mass</source>
      <translation>Excès de masse</translation>
    </message>
    <message>
      <location filename="../api/weigh/masses.py" />
      <source>Total mass</source>
      <translation>Masse totale</translation>
    </message>
    <message>
      <location filename="../api/weigh/masses.py" />
      <source>Excess mass under {name}</source>
      <translation>Excès de masse sous {name}</translation>
    </message>
    <message>
      <location filename="../api/weigh/masses.py" />
      <source>There are over {most:,} areas. Select some of them.</source>
      <translation>Il y a plus de {most:,} zones. Sélectionnez-en une partie.</translation>
    </message>
    <message>
      <location filename="../api/weigh/masses.py" />
      <source>Areas with under {least} cells are not weighed: {areas}. Draw them larger.</source>
      <translation>Les zones de moins de {least} cellules ne sont pas pesées : {areas}. Agrandissez-les.</translation>
    </message>
    <message>
      <location filename="../api/weigh/masses.py" />
      <source>Some areas overlap, so the sums count their mass twice.</source>
      <translation>Certaines zones se chevauchent : leur masse est donc comptée deux fois dans les sommes.</translation>
    </message>
    <message>
      <location filename="../api/weigh/rock.py" />
      <source>The mass has the other sign, so the contrast is taken as {contrast:+g} kg/m³.</source>
      <translation>La masse est de signe opposé : le contraste retenu est donc de {contrast:+g} kg/m³.</translation>
    </message>
    <message>
      <location filename="../api/weigh/rock.py" />
      <source>That contrast would make the body's density negative. Check both densities.</source>
      <translation>Ce contraste rendrait la densité du corps négative. Vérifiez les deux densités.</translation>
    </message>
    <message>
      <location filename="../formats/compilation/folder.py" />
      <source>This fit needs {needed} of disk in {folder}, which has {free}. Make room, or choose another work folder.</source>
      <translation>Cet ajustement demande {needed} de disque dans {folder}, qui a {free}. Faites de la place, ou choisissez un autre dossier de travail.</translation>
    </message>
    <message>
      <location filename="../formats/compilation/folder.py" />
      <source>The work folder {folder} is gone, or a worker cannot see it. On a cluster, choose a work folder that every machine has at the same path.</source>
      <translation>Le dossier de travail {folder} a disparu, ou un nœud ne le voit pas. Sur une grappe, choisissez un dossier de travail que chaque machine a au même chemin.</translation>
    </message>
    <message>
      <location filename="../formats/compilation/folder.py" />
      <source>A file in the work folder is damaged or missing. Delete {folder}, and run again.</source>
      <translation>Un fichier du dossier de travail est endommagé ou manquant. Supprimez {folder}, puis relancez.</translation>
    </message>
    <message>
      <location filename="../formats/compilation/geopackage.py" />
      <source>{path} cannot be read as one layer of single points. Check that it is whole and can be reached, name the layer if it has several, or export the points to a new GeoPackage.</source>
      <translation>{path} ne se lit pas comme une seule couche de points simples. Vérifiez qu'il est entier et accessible, nommez la couche s'il en a plusieurs, ou exportez les points dans un nouveau GeoPackage.</translation>
    </message>
    <message>
      <location filename="../formats/compilation/parquet.py" />
      <source>Parquet needs the Python package “pyarrow”. Install it, or use a GeoPackage.</source>
      <translation>Parquet demande le paquet Python « pyarrow ». Installez-le, ou utilisez un GeoPackage.</translation>
    </message>
    <message>
      <location filename="../formats/compilation/parquet.py" />
      <source>{path} cannot be read as Parquet with single points. Check that it is whole and can be reached, and that its coordinates are numbers.</source>
      <translation>{path} ne se lit pas comme du Parquet à points simples. Vérifiez qu'il est entier et accessible, et que ses coordonnées sont des nombres.</translation>
    </message>
    <message>
      <location filename="../formats/coordinates.py" />
      <source>The CRS cannot be used: {reason}. Set another CRS.</source>
      <translation>Le SCR est inutilisable : {reason}. Définissez un autre SCR.</translation>
    </message>
    <message>
      <location filename="../formats/coordinates.py" />
      <source>{crs} is in degrees. Give a projected CRS.</source>
      <translation>{crs} est en degrés. Indiquez un SCR projeté.</translation>
    </message>
    <message>
      <location filename="../formats/coordinates.py" />
      <source>The layer has no CRS, so its coordinates are taken as metres.</source>
      <translation>La couche n'a pas de SCR : ses coordonnées sont donc supposées en mètres.</translation>
    </message>
    <message>
      <location filename="../formats/coordinates.py" />
      <source>{crs} changes distances by up to {stretch:.1%} over this survey.</source>
      <translation>{crs} déforme les distances jusqu'à {stretch:.1%} sur ce levé.</translation>
    </message>
    <message>
      <location filename="../formats/coordinates.py" />
      <source>The layer's CRS is geocentric. Reproject the layer first.</source>
      <translation>Le SCR de la couche est géocentrique. Reprojetez d'abord la couche.</translation>
    </message>
    <message>
      <location filename="../formats/coordinates.py" />
      <source>The coordinates ({x:.9g}, {y:.9g}) are impossible in the layer's CRS, {crs}. Set the right CRS on the layer, and check that X and Y are not swapped.</source>
      <translation>Les coordonnées ({x:.9g}, {y:.9g}) sont impossibles dans le SCR de la couche, {crs}. Définissez le bon SCR pour la couche et vérifiez que X et Y ne sont pas intervertis.</translation>
    </message>
    <message>
      <location filename="../formats/coordinates.py" />
      <source>Distances in {crs} are not true metres over this survey. Choose a local projection such as {fitting}, or leave the CRS empty.</source>
      <translation>Sur ce levé, les distances dans {crs} ne sont pas des mètres réels. Choisissez une projection locale comme {fitting}, ou laissez le SCR vide.</translation>
    </message>
    <message>
      <location filename="../formats/dates.py" />
      <source>In “{value}”, the day and the month could be either way round. Write dates as YYYY-MM-DD.</source>
      <translation>Dans « {value} », rien ne distingue le jour du mois. Écrivez les dates sous la forme AAAA-MM-JJ.</translation>
    </message>
    <message>
      <location filename="../formats/dates.py" />
      <source>In “{value}”, the day, the month and the year could be in another order. Write dates as YYYY-MM-DD.</source>
      <translation>Dans « {value} », le jour, le mois et l'année pourraient être dans un autre ordre. Écrivez les dates sous la forme AAAA-MM-JJ.</translation>
    </message>
    <message>
      <location filename="../formats/dates.py" />
      <source>“{value}” could be a spreadsheet's date, or a year and a day of it. Write dates as YYYY-MM-DD.</source>
      <translation>« {value} » pourrait être une date de tableur, ou une année et un jour de celle-ci. Écrivez les dates sous la forme AAAA-MM-JJ.</translation>
    </message>
    <message>
      <location filename="../formats/grids/ers.py" />
      <source>there is no plain data file beside its header</source>
      <translation>aucun fichier de données ordinaire n'accompagne son en-tête</translation>
    </message>
    <message>
      <location filename="../formats/grids/geosoft.py" />
      <source>This Geosoft grid holds colours, not values. Export the data grid.</source>
      <translation>Cette grille Geosoft contient des couleurs, et non des valeurs. Exportez la grille de données.</translation>
    </message>
    <message>
      <location filename="../formats/grids/geosoft.py" />
      <source>This Geosoft grid is compressed “for speed”, which Lodeline cannot read. Save it uncompressed, or compressed for size.</source>
      <translation>Cette grille Geosoft est compressée en mode « for speed » (vitesse), que Lodeline ne sait pas lire. Enregistrez-la sans compression, ou avec la compression optimisée pour la taille.</translation>
    </message>
    <message>
      <location filename="../formats/grids/gmt.py" />
      <source>its values do not fit the range in its header</source>
      <translation>ses valeurs ne concordent pas avec la plage de son en-tête</translation>
    </message>
    <message>
      <location filename="../formats/grids/gmt.py" />
      <source>its spacing does not fit its extent</source>
      <translation>son pas ne correspond pas à son emprise</translation>
    </message>
    <message>
      <location filename="../formats/grids/gxf.py" />
      <source>its compressed values make no sense</source>
      <translation>ses valeurs compressées n'ont pas de sens</translation>
    </message>
    <message>
      <location filename="../formats/grids/headers.py" />
      <source>its data end early</source>
      <translation>ses données s'arrêtent prématurément</translation>
    </message>
    <message>
      <location filename="../formats/grids/imported.py" />
      <source>The grid is cut short or damaged: {reason}. Get a whole copy.</source>
      <translation>La grille est tronquée ou endommagée : {reason}. Procurez-vous une copie complète.</translation>
    </message>
    <message>
      <location filename="../formats/grids/imported.py" />
      <source>its header makes no sense</source>
      <translation>son en-tête est incohérent</translation>
    </message>
    <message>
      <location filename="../formats/grids/imported.py" />
      <source>its header needs {needed:,.0f} bytes of data, and there are {held:,}</source>
      <translation>son en-tête annonce {needed:,.0f} octets de données, et il y en a {held:,}</translation>
    </message>
    <message>
      <location filename="../formats/grids/multidim.py" />
      <source>This rasterio cannot list a netCDF file's grids. Install GDAL's Python bindings (osgeo), or convert the grid to GeoTIFF.</source>
      <translation>Ce rasterio ne peut pas lister les grilles d'un fichier netCDF. Installez les liaisons Python de GDAL (osgeo), ou convertissez la grille en GeoTIFF.</translation>
    </message>
    <message>
      <location filename="../formats/grids/netcdf.py" />
      <source>Say in VARIABLE which grid to read: {names}.</source>
      <translation>Indiquez dans VARIABLE la grille à lire : {names}.</translation>
    </message>
    <message>
      <location filename="../formats/grids/netcdf.py" />
      <source>The nodes along “{axis}” are unevenly spaced. Regrid the file first.</source>
      <translation>Les nœuds le long de « {axis} » sont irrégulièrement espacés. Rééchantillonnez d'abord le fichier.</translation>
    </message>
    <message>
      <location filename="../formats/grids/node_table.py" />
      <source>This is no known kind of grid, and it failed as a table of nodes. Save it as the columns x, y and value, or try “Import a survey”, which says: {reason}</source>
      <translation>Ce n'est aucun type de grille connu, et sa lecture comme table de nœuds a échoué. Enregistrez-le avec les colonnes x, y et valeur, ou essayez « Importer un levé », qui indique : {reason}</translation>
    </message>
    <message>
      <location filename="../formats/grids/node_table.py" />
      <source>it has not as many nodes as its header says</source>
      <translation>le nombre de nœuds n'est pas celui qu'indique son en-tête</translation>
    </message>
    <message>
      <location filename="../formats/grids/node_table.py" />
      <source>Some nodes have several values. Keep one row for each, or use “Import a survey”.</source>
      <translation>Certains nœuds ont plusieurs valeurs. Gardez une ligne pour chacun, ou utilisez « Importer un levé ».</translation>
    </message>
    <message>
      <location filename="../formats/grids/node_table.py" />
      <source>{count:,} nodes have no row, and are nodata. If the grid should be full, the file is cut short.</source>
      <translation>{count:,} nœuds n'ont pas de ligne, et sont en nodata. Si la grille devait être pleine, le fichier est tronqué.</translation>
    </message>
    <message>
      <location filename="../formats/grids/node_table.py" />
      <source>XYZ columns, “{field}”</source>
      <translation>Colonnes XYZ, « {field} »</translation>
    </message>
    <message>
      <location filename="../formats/grids/node_table.py" />
      <source>No column beside the coordinates holds only numbers. Mend it, or add one.</source>
      <translation>Hormis les coordonnées, aucune colonne ne contient que des nombres. Corrigez-la, ou ajoutez-en une.</translation>
    </message>
    <message>
      <location filename="../formats/grids/node_table.py" />
      <source>The rows are not the nodes of an evenly spaced grid along X and Y. Use “Import a survey”, and then “Gridding by equivalent sources”.</source>
      <translation>Les lignes ne sont pas les nœuds d'une grille régulière selon X et Y. Utilisez « Importer un levé », puis « Maillage par sources équivalentes ».</translation>
    </message>
    <message>
      <location filename="../formats/grids/opened.py" />
      <source>This GDAL has no {driver} driver. Use another version of QGIS or rasterio, or convert the grid.</source>
      <translation>Ce GDAL n'a pas de pilote {driver}. Utilisez une autre version de QGIS ou de rasterio, ou convertissez la grille.</translation>
    </message>
    <message>
      <location filename="../formats/grids/reading.py" />
      <source>There is no file {path}. Check its name.</source>
      <translation>Le fichier {path} n'existe pas. Vérifiez son nom.</translation>
    </message>
    <message>
      <location filename="../formats/grids/reading.py" />
      <source>The file does not say where its cells lie. Export it with coordinates.</source>
      <translation>Le fichier n'indique pas la position de ses cellules. Exportez-le avec des coordonnées.</translation>
    </message>
    <message>
      <location filename="../formats/grids/reading.py" />
      <source>The file's coordinates are multiplied by {factor:.7g}, to be in the CRS's unit, or in metres if there is no CRS.</source>
      <translation>Les coordonnées du fichier sont multipliées par {factor:.7g}, pour être dans l'unité du SCR, ou en mètres s'il n'y a pas de SCR.</translation>
    </message>
    <message>
      <location filename="../formats/grids/reading.py" />
      <source>its cells have no size</source>
      <translation>ses cellules sont de taille nulle</translation>
    </message>
    <message>
      <location filename="../formats/grids/reading.py" />
      <source>The file is empty. Choose another.</source>
      <translation>Le fichier est vide. Choisissez-en un autre.</translation>
    </message>
    <message>
      <location filename="../formats/grids/reading.py" />
      <source>This is not a Geosoft, Surfer, GXF, ER Mapper, ZMap, netCDF or XYZ grid. Choose the grid itself, not a sidecar; for a table, use “Import a survey”.</source>
      <translation>Ce n'est pas une grille Geosoft, Surfer, GXF, ER Mapper, ZMap, netCDF ou XYZ. Choisissez la grille elle-même, et non un fichier annexe ; pour une table, utilisez « Importer un levé ».</translation>
    </message>
    <message>
      <location filename="../formats/grids/text_values.py" />
      <source>its header has no end</source>
      <translation>son en-tête n'a pas de fin</translation>
    </message>
    <message>
      <location filename="../formats/grids/text_values.py" />
      <source>a line has no end</source>
      <translation>une ligne n'a pas de fin</translation>
    </message>
    <message>
      <location filename="../formats/grids/text_values.py" />
      <source>“{value}” is not a number</source>
      <translation>« {value} » n'est pas un nombre</translation>
    </message>
    <message>
      <location filename="../formats/grids/text_values.py" />
      <source>it has more values than its header says</source>
      <translation>il y a plus de valeurs que n'en indique son en-tête</translation>
    </message>
    <message>
      <location filename="../formats/grids/through_gdal.py" />
      <source>Reading this grid needs rasterio. Run “pip install rasterio”.</source>
      <translation>La lecture de cette grille demande rasterio. Lancez « pip install rasterio ».</translation>
    </message>
    <message>
      <location filename="../formats/instruments/cg5.py" />
      <source>The dump lacks the station, the reading, the time or the date. Dump it again with all its columns.</source>
      <translation>Il manque à l'export la station, la mesure, l'heure ou la date. Exportez-le de nouveau avec toutes ses colonnes.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/cg5.py" />
      <source>Line {line} should give the hours from UTC. Mend that line.</source>
      <translation>La ligne {line} devrait donner les heures d'écart à UTC. Corrigez cette ligne.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/cg5.py" />
      <source>The header does not say whether the meter corrected for the tide. It is taken to have, as it does unless told otherwise.</source>
      <translation>L'en-tête n'indique pas si le gravimètre a corrigé la marée. Il est supposé l'avoir fait, comme il le fait par défaut.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/gdf2.py" />
      <source>Cannot read {file}: {reason}. Get a whole copy.</source>
      <translation>Impossible de lire {file} : {reason}. Procurez-vous une copie complète.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/gdf2.py" />
      <source>{file} only defines the fields. Put its .dat file beside it.</source>
      <translation>{file} ne fait que définir les champs. Placez son fichier .dat à côté.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/gdf2.py" />
      <source>In {file}, “{value}” does not define a field. Mend it, or set HEADER_LINE to read the data as a plain table.</source>
      <translation>Dans {file}, « {value} » ne définit pas un champ. Corrigez-le, ou renseignez HEADER_LINE pour lire les données comme une simple table.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/gem.py" />
      <source>The file's VLF readings are left out.</source>
      <translation>Les mesures VLF du fichier sont ignorées.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/gem.py" />
      <source>Line {line} should end with a date, such as 06 V 24. Mend that line.</source>
      <translation>La ligne {line} devrait finir par une date, telle que 06 V 24. Corrigez cette ligne.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/gem.py" />
      <source>The file does not give its date, so the times are seconds from midnight.</source>
      <translation>Le fichier n'indique pas sa date : les heures sont donc des secondes depuis minuit.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/geometrics.py" />
      <source>The file holds a GPS receiver's records, which are not used. To place the readings by them, export the survey from MagMap as XYZ.</source>
      <translation>Le fichier contient des enregistrements d'un récepteur GPS, qui ne sont pas utilisés. Pour positionner les mesures grâce à eux, exportez le levé depuis MagMap en XYZ.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/iaga.py" />
      <source>The file has no total field, so it is worked out from the components.</source>
      <translation>Le fichier n'a pas de champ total : il est donc calculé à partir des composantes.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/magarrow.py" />
      <source>The instrument marks {count:,} readings as not valid. To leave them out, filter the layer by {field} = 1.</source>
      <translation>L'instrument marque {count:,} mesures comme non valides. Pour les écarter, filtrez la couche par {field} = 1.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/magdrone.py" />
      <source>The timestamps go back on line {line}. If a second recording starts there, split the file and give it in MORE_FILES.</source>
      <translation>L'horodatage recule à la ligne {line}. Si un second enregistrement y commence, scindez le fichier et donnez-le dans MORE_FILES.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/magdrone.py" />
      <source>The file gives no date and time of day, only the time elapsed.</source>
      <translation>Le fichier ne donne ni la date ni l'heure, seulement le temps écoulé.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/netcdf.py" />
      <source>The netCDF file has no list of points. For a grid, use “Import a grid”.</source>
      <translation>Le fichier netCDF n'a pas de liste de points. Pour une grille, utilisez « Importer une grille ».</translation>
    </message>
    <message>
      <location filename="../formats/instruments/placing.py" />
      <source>{count:,} readings have no position, and are kept with no point: lines {lines}.</source>
      <translation>{count:,} mesures n'ont pas de position, et sont gardées sans point : lignes {lines}.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/placing.py" />
      <source>Skipped {count:,} rows with no coordinates, on lines {lines}.</source>
      <translation>{count:,} enregistrements sans coordonnées ignorés, aux lignes {lines}.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/placing.py" />
      <source>“{field}” does not hold numbers. Set X_COLUMN and Y_COLUMN.</source>
      <translation>« {field} » ne contient pas de nombres. Renseignez X_COLUMN et Y_COLUMN.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/placing.py" />
      <source>“{field}” is in kilometres. The points are placed in metres.</source>
      <translation>« {field} » est en kilomètres. Les points sont placés en mètres.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/reading.py" />
      <source>Skipped {count:,} lines that are not whole readings: {lines}.</source>
      <translation>{count:,} lignes ignorées, qui ne sont pas des mesures complètes : {lines}.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/reading.py" />
      <source>none, so the layer is a table</source>
      <translation>aucune, donc la couche est une table</translation>
    </message>
    <message>
      <location filename="../formats/instruments/reading.py" />
      <source>Columns</source>
      <translation>Colonnes</translation>
    </message>
    <message>
      <location filename="../formats/instruments/reading.py" />
      <source>DUMMY is “{value}”. Give numbers, with spaces between them.</source>
      <translation>DUMMY vaut « {value} ». Indiquez des nombres séparés par des espaces.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/reading.py" />
      <source>In “{field}”, {code:g} is taken as no value, on lines {lines}.</source>
      <translation>Dans « {field} », {code:g} est traité comme une valeur manquante, aux lignes {lines}.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/reading.py" />
      <source>The file says that its clock is {stated}, but it is taken as {used} as you asked.</source>
      <translation>Le fichier indique que son horloge est en {stated}, mais elle est prise en {used}, comme vous l'avez demandé.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/reading.py" />
      <source>The file does not say its time zone, so its clock is taken as UTC. If it kept local time, set UTC_OFFSET.</source>
      <translation>Le fichier n'indique pas son fuseau horaire : son horloge est donc supposée en UTC. Si elle était à l'heure locale, renseignez UTC_OFFSET.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/reading.py" />
      <source>The instrument's clock</source>
      <translation>L'horloge de l'instrument</translation>
    </message>
    <message>
      <location filename="../formats/instruments/reading.py" />
      <source>Time (UTC)</source>
      <translation>Heure (UTC)</translation>
    </message>
    <message>
      <location filename="../formats/instruments/rows.py" />
      <source>The last value, on line {line}, is shorter than the others. The file may be cut short.</source>
      <translation>La dernière valeur, à la ligne {line}, est plus courte que les autres. Le fichier est peut-être tronqué.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/rows.py" />
      <source>The file has a header but no readings. Export it again.</source>
      <translation>Le fichier a un en-tête, mais aucune mesure. Exportez-le de nouveau.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/rows.py" />
      <source>Most lines are not readings as this format has them, as on lines {lines}. Export the file again, or set HEADER_LINE to read it as a plain table.</source>
      <translation>La plupart des lignes ne sont pas des mesures de ce format, comme les lignes {lines}. Exportez de nouveau le fichier, ou renseignez HEADER_LINE pour le lire comme une simple table.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/rows.py" />
      <source>The columns change on line {line}. Split the file there, into two.</source>
      <translation>Les colonnes changent à la ligne {line}. Scindez le fichier en deux à cet endroit.</translation>
    </message>
    <message>
      <location filename="../formats/numbers.py" />
      <source>In “{field}”, the value “{value}” could be read in two ways: the mark may set off decimals or thousands. Convert the column to numbers, or write it with decimal points only.</source>
      <translation>Dans « {field} », la valeur « {value} » peut se lire de deux façons : le signe peut séparer les décimales ou les milliers. Convertissez la colonne en nombres, ou n'y utilisez que des points décimaux.</translation>
    </message>
    <message>
      <location filename="../formats/rasters/stored.py" />
      <source>Cannot read {path}: {reason}. Choose a whole raster file, and one of its bands.</source>
      <translation>Impossible de lire {path} : {reason}. Choisissez un fichier raster complet et l'une de ses bandes.</translation>
    </message>
    <message>
      <location filename="../formats/sources.py" />
      <source>The layer holds {found:,} of the fit's {count:,} sources, and they only make sense together. Clear its filter and selection, or fit again.</source>
      <translation>La couche contient {found:,} des {count:,} sources de l'ajustement, qui n'ont de sens qu'ensemble. Effacez son filtre et sa sélection, ou refaites l'ajustement.</translation>
    </message>
    <message>
      <location filename="../formats/sources.py" />
      <source>The sources were moved, reprojected or edited. Use the original layer, or fit again.</source>
      <translation>Les sources ont été déplacées, reprojetées ou modifiées. Utilisez la couche d'origine ou refaites l'ajustement.</translation>
    </message>
    <message>
      <location filename="../formats/sources.py" />
      <source>The layer is not one whole set of sources: {count} rows describe a fit, and exactly one must. Clear its filter and selection, or fit again.</source>
      <translation>La couche n'est pas un jeu de sources unique et complet : {count} enregistrements décrivent un ajustement, alors qu'il en faut exactement un. Effacez son filtre et sa sélection, ou refaites l'ajustement.</translation>
    </message>
    <message>
      <location filename="../formats/sources.py" />
      <source>These sources are in format version {found}, and this Lodeline reads up to version {known}. Update Lodeline.</source>
      <translation>Ces sources sont dans la version {found} du format, et ce Lodeline ne lit que jusqu'à la version {known}. Mettez Lodeline à jour.</translation>
    </message>
    <message>
      <location filename="../formats/sources.py" />
      <source>This is not a layer of fitted sources. Choose the “Fitted sources” output of “Gridding by equivalent sources”.</source>
      <translation>Ce n'est pas une couche de sources ajustées. Choisissez la sortie « Sources ajustées » de « Maillage par sources équivalentes ».</translation>
    </message>
    <message>
      <location filename="../formats/staging.py" />
      <source>it is a folder or a device</source>
      <translation>c'est un dossier ou un périphérique</translation>
    </message>
    <message>
      <location filename="../formats/staging.py" />
      <source>{file} belongs to {owner}, and would be replaced. Give the output another name.</source>
      <translation>{file} appartient à {owner}, et serait remplacé. Donnez un autre nom à la sortie.</translation>
    </message>
    <message>
      <location filename="../formats/staging.py" />
      <source>{path} is an input, and would be lost. Choose another output.</source>
      <translation>{path} est une entrée et serait écrasé. Choisissez une autre sortie.</translation>
    </message>
    <message>
      <location filename="../formats/staging.py" />
      <source>Cannot write {path}: {reason}. Remove its layer from the project and close it in other programs, or choose another name or folder.</source>
      <translation>Impossible d'écrire {path} : {reason}. Retirez sa couche du projet et fermez-le dans les autres programmes, ou choisissez un autre nom ou un autre dossier.</translation>
    </message>
    <message>
      <location filename="../formats/staging.py" />
      <source>Cannot write {path}: {reason}. Choose a folder that you can write to and that has room, and close the file in other programs.</source>
      <translation>Impossible d'écrire {path} : {reason}. Choisissez un dossier accessible en écriture et disposant d'assez de place, et fermez le fichier dans les autres programmes.</translation>
    </message>
    <message>
      <location filename="../formats/staging.py" />
      <source>Cannot write {path} in that format. End its name with {suffix}.</source>
      <translation>Impossible d'écrire {path} dans ce format. Terminez son nom par {suffix}.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/columns.py" />
      <source>In “{field}”, the mark in “{value}” may set off decimals or thousands. Set DECIMAL.</source>
      <translation>Dans « {field} », le signe de « {value} » peut séparer les décimales ou les milliers. Renseignez DECIMAL.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/encodings.py" />
      <source>The file is not UTF-8, and is read as {name}. If “{word}” looks wrong, set ENCODING.</source>
      <translation>Le fichier n'est pas en UTF-8 ; il est lu en {name}. Si « {word} » semble incorrect, renseignez ENCODING.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/encodings.py" />
      <source>The file is in a code page that it does not name: “{word}” makes no sense in a Western one. Set ENCODING, for example to cp1250, cp1251 or shift_jis.</source>
      <translation>Le fichier utilise une page de codes qu'il ne précise pas : « {word} » n'a pas de sens dans un encodage occidental. Renseignez ENCODING, par exemple avec cp1250, cp1251 ou shift_jis.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/headings.py" />
      <source>Lines {lines} may be damaged headings, so the readings below them have no value in “line”. Write each as: line 12.</source>
      <translation>Les lignes {lines} sont peut-être des en-têtes abîmés : les mesures qui les suivent n'ont donc pas de valeur dans « line ». Écrivez chacun ainsi : line 12.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/layout.py" />
      <source>This is not a table. For a grid, use “Import a grid”; export a database to XYZ or CSV.</source>
      <translation>Ce n'est pas une table. Pour une grille, utilisez « Importer une grille » ; pour une base de données, exportez-la en XYZ ou en CSV.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/layout.py" />
      <source>No rows of numbers were found. The file begins: “{line}”. If it is a table, set DELIMITER or WIDTHS.</source>
      <translation>Aucune ligne de nombres n'a été trouvée. Le fichier commence par : « {line} ». Si c'est une table, renseignez DELIMITER ou WIDTHS.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/layout.py" />
      <source>Line {line} has {names} names, but the rows have {values} values. Set DELIMITER, WIDTHS or HEADER_LINE; a decimal comma needs quotes or another delimiter.</source>
      <translation>La ligne {line} a {names} noms, mais les enregistrements ont {values} valeurs. Renseignez DELIMITER, WIDTHS ou HEADER_LINE ; une virgule décimale exige des guillemets ou un autre délimiteur.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/opening.py" />
      <source>there is no such file</source>
      <translation>ce fichier n'existe pas</translation>
    </message>
    <message>
      <location filename="../formats/surveys/opening.py" />
      <source>Cannot read {path}: {reason}. It may be cut short or damaged; get a whole copy.</source>
      <translation>Impossible de lire {path} : {reason}. Il est peut-être tronqué ou endommagé ; procurez-vous une copie complète.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/opening.py" />
      <source>There is no encoding “{name}”. Give one such as cp1251 or shift_jis.</source>
      <translation>L'encodage « {name} » n'existe pas. Indiquez par exemple cp1251 ou shift_jis.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/opening.py" />
      <source>The text is not all in {name}. Check ENCODING, or save it as UTF-8.</source>
      <translation>Le texte n'est pas entièrement en {name}. Vérifiez ENCODING ou enregistrez-le en UTF-8.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/opening.py" />
      <source>A line has over {most:,} characters, so this is not a table.</source>
      <translation>Une ligne dépasse {most:,} caractères : ce n'est donc pas une table.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/options.py" />
      <source>The table has over {lines:,} lines, {cells:,} values, {columns:,} columns or 2 GB of text. Split it.</source>
      <translation>La table dépasse {lines:,} lignes, {cells:,} valeurs, {columns:,} colonnes ou 2 Go de texte. Scindez-la.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/options.py" />
      <source>Say in MEMBER which to read: {names}.</source>
      <translation>Indiquez dans MEMBER l'élément à lire : {names}.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/options.py" />
      <source>This file has a password, is an xls older than Excel 97, or is not a workbook. Save it as xlsx or CSV, with no password.</source>
      <translation>Ce fichier a un mot de passe, est un xls antérieur à Excel 97 ou n'est pas un classeur. Enregistrez-le en xlsx ou en CSV, sans mot de passe.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/places.py" />
      <source>{parameter} is “{column}”, but the columns are: {names}.</source>
      <translation>{parameter} vaut « {column} », mais les colonnes sont : {names}.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/places.py" />
      <source>The coordinates could be in {names}. Choose with X_COLUMN and Y_COLUMN.</source>
      <translation>Les coordonnées pourraient être dans {names}. Choisissez avec X_COLUMN et Y_COLUMN.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/places.py" />
      <source>X_COLUMN must be the longitude, and Y_COLUMN the latitude. Swap them.</source>
      <translation>X_COLUMN doit être la longitude et Y_COLUMN la latitude. Intervertissez-les.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/places.py" />
      <source>No columns are named as coordinates. Choose them with X_COLUMN and Y_COLUMN, from: {names}.</source>
      <translation>Aucune colonne ne porte un nom de coordonnée. Choisissez-les avec X_COLUMN et Y_COLUMN, parmi : {names}.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/places.py" />
      <source>“{field}” holds “{value}”, which belongs to the other axis. Set X_COLUMN and Y_COLUMN.</source>
      <translation>« {field} » contient « {value} », qui relève de l'autre axe. Renseignez X_COLUMN et Y_COLUMN.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/places.py" />
      <source>The coordinates are degrees, but CRS is projected. Set CRS to the file's own, or leave it empty.</source>
      <translation>Les coordonnées sont en degrés, mais le SCR est projeté. Indiquez le SCR du fichier ou laissez vide.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/places.py" />
      <source>X runs from {west:.9g} to {east:.9g} and Y from {south:.9g} to {north:.9g}, which is impossible in {crs}. Set CRS, or X_COLUMN and Y_COLUMN.</source>
      <translation>X va de {west:.9g} à {east:.9g} et Y de {south:.9g} à {north:.9g}, ce qui est impossible dans {crs}. Renseignez le SCR, ou X_COLUMN et Y_COLUMN.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/points.py" />
      <source>“{field}” is in {unit}. The points are placed at {factor:.7g} times its values: in the CRS's unit, or in metres if there is no CRS.</source>
      <translation>« {field} » est en {unit}. Les points sont placés à {factor:.7g} fois ses valeurs : dans l'unité du SCR, ou en mètres s'il n'y a pas de SCR.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/points.py" />
      <source>Every row lies at (0, 0), as when a receiver has no fix. Choose other columns with X_COLUMN and Y_COLUMN.</source>
      <translation>Toutes les lignes sont en (0, 0), comme lorsqu'un récepteur n'a pas de position. Choisissez d'autres colonnes avec X_COLUMN et Y_COLUMN.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/points.py" />
      <source>In this CRS, “{x}” and “{y}” are not where the degrees in “{longitude}” and “{latitude}” lie. Set CRS to the file's own, or leave it empty; or choose with X_COLUMN and Y_COLUMN.</source>
      <translation>Dans ce SCR, « {x} » et « {y} » ne sont pas là où tombent les degrés de « {longitude} » et « {latitude} ». Donnez le SCR du fichier, ou laissez-le vide ; ou choisissez avec X_COLUMN et Y_COLUMN.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/reading.py" />
      <source>No columns are named as coordinates, so this is a table with no points. If it has them, set X_COLUMN and Y_COLUMN.</source>
      <translation>Aucune colonne n'est nommée comme une coordonnée : c'est donc une table sans points. Si elle en a, renseignez X_COLUMN et Y_COLUMN.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/reading.py" />
      <source>Most rows have no coordinates, as on lines {lines}. Check X_COLUMN, Y_COLUMN and DECIMAL.</source>
      <translation>La plupart des enregistrements n'ont pas de coordonnées, par exemple aux lignes {lines}. Vérifiez X_COLUMN, Y_COLUMN et DECIMAL.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/reading.py" />
      <source>Skipped {count:,} rows with no fix, at (0, 0) and far from the rest: lines {lines}.</source>
      <translation>{count:,} lignes sans position ignorées, en (0, 0) et loin des autres : lignes {lines}.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/reading.py" />
      <source>The file has no header. Its first two columns are taken as “{first}” and “{second}”; X_COLUMN and Y_COLUMN take numbers too.</source>
      <translation>Le fichier n'a pas d'en-tête. Ses deux premières colonnes sont prises pour « {first} » et « {second} » ; X_COLUMN et Y_COLUMN acceptent aussi des numéros.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/reading.py" />
      <source>No column is named as Y, so this is a profile along “{field}”. If it is a map, set Y_COLUMN.</source>
      <translation>Aucune colonne n'est nommée comme Y : c'est donc un profil le long de « {field} ». Si c'est une carte, renseignez Y_COLUMN.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/reading.py" />
      <source>Skipped {count:,} lines that are not rows of {width} values: {lines}.</source>
      <translation>{count:,} lignes ignorées, qui ne sont pas des enregistrements de {width} valeurs : {lines}.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/reading.py" />
      <source>Skipped the totals on lines {lines}.</source>
      <translation>Totaux ignorés aux lignes {lines}.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/reading.py" />
      <source>The file says that it has {promised:,} rows, but has {count:,} whole ones. Get a whole copy, or mend the count.</source>
      <translation>Le fichier annonce {promised:,} enregistrements, mais en contient {count:,} complets. Procurez-vous une copie complète ou corrigez le nombre annoncé.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/reading.py" />
      <source>Most lines do not have {width} values, as on lines {lines}. Set DELIMITER, WIDTHS or HEADER_LINE.</source>
      <translation>La plupart des lignes n'ont pas {width} valeurs, par exemple les lignes {lines}. Renseignez DELIMITER, WIDTHS ou HEADER_LINE.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/reading.py" />
      <source>fixed width</source>
      <translation>largeur fixe</translation>
    </message>
    <message>
      <location filename="../formats/surveys/reading.py" />
      <source>blanks</source>
      <translation>espaces</translation>
    </message>
    <message>
      <location filename="../formats/surveys/reading.py" />
      <source>tabs</source>
      <translation>tabulations</translation>
    </message>
    <message>
      <location filename="../formats/surveys/rows.py" />
      <source>The file stops in the middle of line {line}. Get a whole copy, or delete that line.</source>
      <translation>Le fichier s'arrête au milieu de la ligne {line}. Procurez-vous une copie complète ou supprimez cette ligne.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/rows.py" />
      <source>A quote opens on line {line} and is not closed. Mend that line.</source>
      <translation>Un guillemet ouvert à la ligne {line} n'est pas refermé. Corrigez cette ligne.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/sheet_cells.py" />
      <source>The workbook holds a text of over {most:,} characters. Shorten or delete it.</source>
      <translation>Le classeur contient un texte de plus de {most:,} caractères. Raccourcissez-le ou supprimez-le.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/values.py" />
      <source>“{field}” is kept as text: line {line} holds “{value}”.</source>
      <translation>« {field} » reste en texte : la ligne {line} contient « {value} ».</translation>
    </message>
    <message>
      <location filename="../formats/surveys/xls.py" />
      <source>a cell lies outside the sheet</source>
      <translation>une cellule est hors de la feuille</translation>
    </message>
    <message>
      <location filename="../formats/surveys/xls.py" />
      <source>The xls file has over {most:,} bytes. Save the sheet alone, as xlsx or CSV.</source>
      <translation>Le fichier xls dépasse {most:,} octets. Enregistrez la feuille seule, en xlsx ou en CSV.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/xml_parts.py" />
      <source>it declares XML entities, as no spreadsheet does</source>
      <translation>il déclare des entités XML, ce que ne fait aucun classeur</translation>
    </message>
    <message>
      <location filename="../formats/surveys/zero_bytes.py" />
      <source>The text is damaged: line {line:,} holds zero bytes. Copy the file again, or remove that line.</source>
      <translation>Le texte est endommagé : la ligne {line:,} contient des octets nuls. Recopiez le fichier ou supprimez cette ligne.</translation>
    </message>
    <message>
      <location filename="../numerics/corrections/igrf.py" />
      <source>IGRF-14 runs from {first} to {last}, and the date is in {year:.0f}. Check the date.</source>
      <translation>L'IGRF-14 va de {first} à {last}, et la date est en {year:.0f}. Vérifiez la date.</translation>
    </message>
    <message>
      <location filename="../numerics/draped/iteration.py" />
      <source>The dipole layer had not settled after {count} iterations: the surface is too steep or rough for it. Use equivalent sources, or smooth the surface.</source>
      <translation>La couche de dipôles n'a pas convergé après {count} itérations : la surface est trop pentue ou trop accidentée. Utilisez les sources équivalentes ou lissez la surface.</translation>
    </message>
    <message>
      <location filename="../numerics/draped/reduction.py" />
      <source>The background</source>
      <translation>Le niveau de fond</translation>
    </message>
    <message>
      <location filename="../numerics/draped/reduction.py" />
      <source>The surface is as steep as {slope:.0f}°, where its cells are too far apart to give a sure result. Check that its heights are right and in metres.</source>
      <translation>La pente de la surface atteint {slope:.0f}°, et ses cellules y sont trop espacées pour un résultat fiable. Vérifiez que ses altitudes sont justes et en mètres.</translation>
    </message>
    <message>
      <location filename="../numerics/draped/reduction.py" />
      <source>The anomaly runs off the grid: at the edge it is {share:.0%} as strong as within. The result is unsure towards the edges; use a wider grid if you have one.</source>
      <translation>L'anomalie déborde de la grille : au bord, son amplitude vaut {share:.0%} de celle de l'intérieur. Le résultat est incertain vers les bords ; utilisez une grille plus étendue si vous en avez une.</translation>
    </message>
    <message>
      <location filename="../numerics/draped/reduction.py" />
      <source>The target is as much as {drop:,.0f} m below the grid's surface, too far to continue a grid {size:,.0f} m wide. Raise the target.</source>
      <translation>La cible descend jusqu'à {drop:,.0f} m sous la surface de la grille, trop bas pour prolonger une grille large de {size:,.0f} m. Relevez la cible.</translation>
    </message>
    <message>
      <location filename="../numerics/draped/reduction.py" />
      <source>The target is as much as {drop:,.1f} m below the grid's surface, and a dipole layer gives the field only above itself. Raise the target, or use equivalent sources.</source>
      <translation>La cible descend jusqu'à {drop:,.1f} m sous la surface de la grille, et une couche de dipôles ne donne le champ qu'au-dessus d'elle. Relevez la cible ou utilisez les sources équivalentes.</translation>
    </message>
    <message>
      <location filename="../numerics/equivalent/budget.py" />
      <source>{count:,} readings need at least {needed}, and the limit is {limit}. Raise the memory limit, or filter the layer to fewer readings. Gridding by equivalent sources takes any number from a GeoPackage with no filter, selection or DEM.</source>
      <translation>{count:,} mesures demandent au moins {needed}, et la limite est de {limit}. Augmentez la limite de mémoire, ou filtrez la couche pour garder moins de mesures. Le maillage par sources équivalentes en accepte un nombre quelconque depuis un GeoPackage sans filtre, sélection ni MNT.</translation>
    </message>
    <message>
      <location filename="../numerics/equivalent/budget.py" />
      <source>Raise the memory limit to {limit:.1f} GB</source>
      <translation>Portez la limite de mémoire à {limit:.1f} Go</translation>
    </message>
    <message>
      <location filename="../numerics/equivalent/budget.py" />
      <source>{cure}, or set the depth to {depth:g} m or more</source>
      <translation>{cure}, ou indiquez une profondeur d'au moins {depth:g} m</translation>
    </message>
    <message>
      <location filename="../numerics/equivalent/budget.py" />
      <source>This fit needs about {needed}, and the limit is {limit}. {cure}.</source>
      <translation>Cet ajustement demande environ {needed}, et la limite est de {limit}. {cure}.</translation>
    </message>
    <message>
      <location filename="../numerics/equivalent/fit.py" />
      <source>The depth</source>
      <translation>La profondeur</translation>
    </message>
    <message>
      <location filename="../numerics/equivalent/fit.py" />
      <source>The damping</source>
      <translation>L'amortissement</translation>
    </message>
    <message>
      <location filename="../numerics/equivalent/fit.py" />
      <source>A depth of {depth:g} m cannot suit stations {spacing:.3g} m apart. Give a depth of one to a few spacings, in metres, or leave it empty.</source>
      <translation>Une profondeur de {depth:g} m ne convient pas à des stations espacées de {spacing:.3g} m. Indiquez, en mètres, une profondeur d'une à quelques fois l'espacement, ou laissez vide.</translation>
    </message>
    <message>
      <location filename="../numerics/equivalent/fit.py" />
      <source>The fit had not settled after {count} iterations. Use a smaller depth or more damping, or leave both empty.</source>
      <translation>L'ajustement n'a pas convergé après {count} itérations. Diminuez la profondeur, augmentez l'amortissement ou laissez les deux vides.</translation>
    </message>
    <message>
      <location filename="../numerics/equivalent/fit.py" />
      <source>The sources fit the stations only by cancelling each other, so the field away from the stations may be far off. Use a smaller depth or more damping.</source>
      <translation>Les sources ne s'ajustent aux stations qu'en se compensant : loin des stations, le champ peut donc être très faux. Diminuez la profondeur ou augmentez l'amortissement.</translation>
    </message>
    <message>
      <location filename="../numerics/equivalent/forms.py" />
      <source>These sources are masses, which give only the field as it was measured. For the pole or the amplitude, fit dipoles with “Reduce points to the pole (RTP)”.</source>
      <translation>Ces sources sont des masses, qui ne donnent que le champ tel qu'il a été mesuré. Pour le pôle ou l'amplitude, ajustez des dipôles avec « Réduction au pôle de points (RTP) ».</translation>
    </message>
    <message>
      <location filename="../numerics/equivalent/prediction.py" />
      <source>All the points are far from the survey. Check the layer and its CRS.</source>
      <translation>Tous les points sont loin du levé. Vérifiez la couche et son SCR.</translation>
    </message>
    <message>
      <location filename="../numerics/equivalent/prediction.py" />
      <source>{count:,} points are far from any station, so their values are guesses.</source>
      <translation>{count:,} points sont loin de toute station : leurs valeurs sont donc très incertaines.</translation>
    </message>
    <message>
      <location filename="../numerics/equivalent/prediction.py" />
      <source>The greatest distance from a station</source>
      <translation>La distance maximale à une station</translation>
    </message>
    <message>
      <location filename="../numerics/equivalent/prediction.py" />
      <source>The target height</source>
      <translation>L'altitude cible</translation>
    </message>
    <message>
      <location filename="../numerics/equivalent/prediction.py" />
      <source>The target surface has no heights over the survey. Choose a raster that covers the stations, and check that its CRS is right.</source>
      <translation>La surface cible n'a aucune altitude sur le levé. Choisissez un raster qui couvre les stations et vérifiez son SCR.</translation>
    </message>
    <message>
      <location filename="../numerics/equivalent/prediction.py" />
      <source>No cell of the grid is near a station. Check the extent, use a smaller cell size, or raise the greatest distance from a station.</source>
      <translation>Aucune cellule de la grille n'est proche d'une station. Vérifiez l'emprise, diminuez la taille de cellule ou augmentez la distance maximale à une station.</translation>
    </message>
    <message>
      <location filename="../numerics/equivalent/prediction.py" />
      <source>The target surface covers only {share:.0%} of the survey. The rest is nodata.</source>
      <translation>La surface cible ne couvre que {share:.0%} du levé. Le reste est en nodata.</translation>
    </message>
    <message>
      <location filename="../numerics/equivalent/prediction.py" />
      <source>The target lies among or below the sources at {count:,} of {total:,} places, where their field means nothing. The sources are {depth:g} m under the stations. Raise the target by {rise:,} m or more, or fit with a greater depth.</source>
      <translation>En {count:,} emplacements sur {total:,}, la cible se trouve parmi les sources ou en dessous, là où leur champ n'a pas de sens. Les sources sont à {depth:g} m sous les stations. Relevez la cible d'au moins {rise:,} m, ou refaites l'ajustement avec une profondeur plus grande.</translation>
    </message>
    <message>
      <location filename="../numerics/equivalent/prediction.py" />
      <source>{count:,} places lie among the sources, and are left empty.</source>
      <translation>{count:,} emplacements se trouvent parmi les sources et sont laissés vides.</translation>
    </message>
    <message>
      <location filename="../numerics/equivalent/prediction.py" />
      <source>The target is far below the stations at {count:,} places, by up to about {drop:,.0f} m. Noise grows quickly downward; a higher target is safer.</source>
      <translation>En {count:,} emplacements, la cible est bien plus basse que les stations, jusqu'à environ {drop:,.0f} m. Le bruit croît vite vers le bas ; une cible plus haute est plus sûre.</translation>
    </message>
    <message>
      <location filename="../numerics/equivalent/survey.py" />
      <source>Some stations hold NaN or infinity. Leave those stations out.</source>
      <translation>Certaines stations contiennent NaN ou l'infini. Excluez-les.</translation>
    </message>
    <message>
      <location filename="../numerics/equivalent/survey.py" />
      <source>{count:,} stations have an error of zero or less. An error is a standard deviation: make it positive, or leave the error field empty.</source>
      <translation>{count:,} stations ont une erreur nulle ou négative. Une erreur est un écart type : rendez-la positive ou laissez le champ d'erreur vide.</translation>
    </message>
    <message>
      <location filename="../numerics/equivalent/survey.py" />
      <source>Too few stations: {count} at different places, and a fit needs at least {least}. Add stations, or check the layer's selection and filter.</source>
      <translation>Trop peu de stations : {count} à des emplacements distincts, alors qu'un ajustement en demande au moins {least}. Ajoutez des stations, ou vérifiez la sélection et le filtre de la couche.</translation>
    </message>
    <message>
      <location filename="../numerics/equivalent/survey.py" />
      <source>The stations span {span:.3g} m, more than the Earth. Remove the rows whose coordinates or heights are placeholders.</source>
      <translation>Les stations s'étendent sur {span:.3g} m, soit plus que la Terre. Supprimez les enregistrements dont les coordonnées ou les altitudes sont des valeurs fictives.</translation>
    </message>
    <message>
      <location filename="../numerics/equivalent/survey.py" />
      <source>The stations are collinear: they lie along one line, {length:,.0f} m long, which says nothing of the field to its sides. Add stations off the line, or remove any that lie far from the survey by mistake.</source>
      <translation>Les stations sont alignées sur une seule droite, longue de {length:,.0f} m, ce qui ne dit rien du champ de part et d'autre. Ajoutez des stations hors de cette droite, ou supprimez celles qui sont loin du levé par erreur.</translation>
    </message>
    <message>
      <location filename="../numerics/equivalent/survey.py" />
      <source>The heights span {relief:,.0f} m but the survey is only {width:.3g} m wide. If the coordinates are degrees, set the layer's CRS; else check the heights.</source>
      <translation>Les altitudes s'étalent sur {relief:,.0f} m, mais le levé ne fait que {width:.3g} m de large. Si les coordonnées sont en degrés, définissez le SCR de la couche ; sinon, vérifiez les altitudes.</translation>
    </message>
    <message>
      <location filename="../numerics/equivalent/survey.py" />
      <source>The survey is almost a single line, so the field to its sides is poorly known.</source>
      <translation>Le levé se réduit presque à une ligne : le champ est donc mal connu de part et d'autre.</translation>
    </message>
    <message>
      <location filename="../numerics/equivalent/uncertainty.py" />
      <source>These sources are in format version 1, which holds no uncertainty. Fit the stations again, or leave the uncertainty out.</source>
      <translation>Ces sources sont en version 1 du format, qui ne contient pas l'incertitude. Ajustez de nouveau les stations, ou renoncez à l'incertitude.</translation>
    </message>
    <message>
      <location filename="../numerics/errors.py" />
      <source>{name} is {value}. Give an ordinary number.</source>
      <translation>{name} vaut {value}. Indiquez un nombre ordinaire.</translation>
    </message>
    <message>
      <location filename="../numerics/errors.py" />
      <source>{name} is negative. Give zero or more, or leave it empty.</source>
      <translation>{name} a une valeur négative. Indiquez zéro ou plus, ou laissez vide.</translation>
    </message>
    <message>
      <location filename="../numerics/errors.py" />
      <source>{name} is {value:g}. Give a number above zero, or leave it empty.</source>
      <translation>{name} vaut {value:g}. Indiquez un nombre supérieur à zéro, ou laissez vide.</translation>
    </message>
    <message>
      <location filename="../numerics/errors.py" />
      <source>“{name}” is “{value}”. Give a number, with a point for decimals.</source>
      <translation>« {name} » vaut « {value} ». Indiquez un nombre, avec un point comme séparateur décimal.</translation>
    </message>
    <message>
      <location filename="../numerics/errors.py" />
      <source>“{first}” and “{second}” are both set. Clear one of them.</source>
      <translation>Les paramètres « {first} » et « {second} » sont tous deux renseignés. Effacez l'un des deux.</translation>
    </message>
    <message>
      <location filename="../numerics/errors.py" />
      <source>“{name}” needs “{needs}”. Set that too, or clear it.</source>
      <translation>« {name} » nécessite « {needs} ». Renseignez aussi le second ou effacez le premier.</translation>
    </message>
    <message>
      <location filename="../numerics/errors.py" />
      <source>“{name}” is “{value}”. Give one of: {choices}.</source>
      <translation>« {name} » vaut « {value} ». Indiquez l'une de ces valeurs : {choices}.</translation>
    </message>
    <message>
      <location filename="../numerics/fourier/filters.py" />
      <source>{distance:g} m is too far down for a grid of this size. Go less far.</source>
      <translation>Descendre de {distance:g} m est excessif pour une grille de cette taille. Diminuez la distance.</translation>
    </message>
    <message>
      <location filename="../numerics/layout.py" />
      <source>The cell size</source>
      <translation>La taille de cellule</translation>
    </message>
    <message>
      <location filename="../numerics/layout.py" />
      <source>The extent misses the survey. Check it and its CRS, or leave it empty.</source>
      <translation>L'emprise est en dehors du levé. Vérifiez-la ainsi que son SCR, ou laissez vide.</translation>
    </message>
    <message>
      <location filename="../numerics/layout.py" />
      <source>A cell size of {size:g} m makes {cells:.2g} cells, which need {needed}; the limit is {limit}. Use a cell size of {least:g} m or more, or a smaller extent.</source>
      <translation>Une taille de cellule de {size:g} m donne {cells:.2g} cellules, qui demandent {needed} ; la limite est de {limit}. Utilisez une taille de cellule d'au moins {least:g} m ou une emprise plus petite.</translation>
    </message>
    <message>
      <location filename="../numerics/locating/euler.py" />
      <source>Give a window from {least:.4g} to {most:,.0f} m wide, or none.</source>
      <translation>Indiquez une largeur de fenêtre de {least:.4g} à {most:,.0f} m, ou laissez vide.</translation>
    </message>
    <message>
      <location filename="../numerics/locating/excess_mass.py" />
      <source>The area holds under {least} cells with values. Draw a larger one.</source>
      <translation>La zone contient moins de {least} cellules avec une valeur. Dessinez-en une plus grande.</translation>
    </message>
    <message>
      <location filename="../numerics/locating/poles.py" />
      <source>The smallest polygon is larger than the largest. Swap them.</source>
      <translation>Le plus petit polygone dépasse le plus grand. Intervertissez-les.</translation>
    </message>
    <message>
      <location filename="../numerics/locating/poles.py" />
      <source>Polygons on this grid are {least:.4g} to {most:,.0f} m wide. Give sizes in that range, in metres, or none.</source>
      <translation>Sur cette grille, les polygones font de {least:.4g} à {most:,.0f} m de large. Indiquez des tailles dans cette plage, en mètres, ou laissez vide.</translation>
    </message>
    <message>
      <location filename="../numerics/locating/poles.py" />
      <source>That makes over {most:,} polygons. Use fewer sizes, or a smaller grid.</source>
      <translation>Cela fait plus de {most:,} polygones. Utilisez moins de tailles ou une grille plus petite.</translation>
    </message>
    <message>
      <location filename="../numerics/locating/scales.py" />
      <source>The grid is flat, so it shows no source. Choose another grid or band.</source>
      <translation>La grille est uniforme et ne révèle donc aucune source. Choisissez une autre grille ou une autre bande.</translation>
    </message>
    <message>
      <location filename="../numerics/memory.py" />
      <source>{cells:,} cells need about {needed}, and the limit is {limit}. Raise the memory limit, or use fewer or larger cells.</source>
      <translation>{cells:,} cellules demandent environ {needed}, et la limite est de {limit}. Augmentez la limite de mémoire, ou utilisez des cellules moins nombreuses ou plus grandes.</translation>
    </message>
    <message>
      <location filename="../numerics/profiles/line.py" />
      <source>Too few stations: {count} at different distances, and a profile needs at least {least}. Add stations, or check the layer's selection and filter.</source>
      <translation>Trop peu de stations : {count} à des distances distinctes, alors qu'un profil en demande au moins {least}. Ajoutez des stations, ou vérifiez la sélection et le filtre de la couche.</translation>
    </message>
    <message>
      <location filename="../numerics/profiles/line.py" />
      <source>The stations cover an area, not a line. Choose the field that names each line, or use “Gridding by equivalent sources”.</source>
      <translation>Les stations couvrent une surface, et non une ligne. Choisissez le champ qui identifie chaque ligne, ou utilisez « Maillage par sources équivalentes ».</translation>
    </message>
    <message>
      <location filename="../numerics/profiles/line.py" />
      <source>The heights span {relief:,.0f} m on a profile {length:.3g} m long. Set the unit of the distances if they are not metres, or check the heights.</source>
      <translation>Les altitudes s'étalent sur {relief:,.0f} m pour un profil long de {length:.3g} m. Indiquez l'unité des distances si elles ne sont pas en mètres, ou vérifiez les altitudes.</translation>
    </message>
    <message>
      <location filename="../numerics/profiles/reduction.py" />
      <source>{count:,} lines were left out, the first being “{name}”. {reason}</source>
      <translation>{count:,} lignes ont été écartées, la première étant « {name} ». {reason}</translation>
    </message>
    <message>
      <location filename="../numerics/profiles/reduction.py" />
      <source>The target level is {rise:,.0f} m above a short profile. Lower it.</source>
      <translation>Le niveau cible est à {rise:,.0f} m au-dessus d'un profil court. Abaissez-le.</translation>
    </message>
    <message>
      <location filename="../numerics/profiles/reduction.py" />
      <source>The target level is {drop:,.0f} m below the highest station, too far for a profile {length:,.0f} m long. Raise it, or leave it empty.</source>
      <translation>Le niveau cible est à {drop:,.0f} m sous la station la plus haute, trop bas pour un profil long de {length:,.0f} m. Relevez-le ou laissez vide.</translation>
    </message>
    <message>
      <location filename="../numerics/profiles/reduction.py" />
      <source>Kara's spacing rule is not met: stations are {spacing:.3g} m apart, under half their greatest distance from the level ({difference:,.0f} m). An undamped fit is then unstable; with the damping left empty, this is only advice.</source>
      <translation>La règle d'espacement de Kara n'est pas respectée : les stations sont espacées de {spacing:.3g} m, moins de la moitié de leur distance maximale au niveau de réduction ({difference:,.0f} m). Un ajustement non amorti est alors instable ; si l'amortissement est laissé vide, ce n'est qu'une recommandation.</translation>
    </message>
    <message>
      <location filename="../numerics/profiles/reduction.py" />
      <source>{count:,} lines stray far from straight, and the method takes them as straight. Split them at their bends with a line field.</source>
      <translation>{count:,} lignes sont loin d'être droites, alors que la méthode les suppose droites. Scindez-les à leurs coudes à l'aide d'un champ identifiant la ligne.</translation>
    </message>
    <message>
      <location filename="../numerics/profiles/reduction.py" />
      <source>On {count:,} of {total:,} lines the cylinders predict left-out stations poorly. The readings may be noisy or sparse, or the level may cut through the bodies.</source>
      <translation>Sur {count:,} des {total:,} lignes, les cylindres prédisent mal les stations mises de côté. Les mesures sont peut-être bruitées ou trop espacées, ou le niveau de réduction traverse les corps.</translation>
    </message>
    <message>
      <location filename="../numerics/profiles/search.py" />
      <source>At a depth of {depth:g} m the cylinders would not be clear below both the stations and the target level. Use {least:,.0f} m or more, or leave the depth empty.</source>
      <translation>À {depth:g} m de profondeur, les cylindres ne seraient pas nettement sous les stations et sous le niveau cible. Utilisez au moins {least:,.0f} m, ou laissez la profondeur vide.</translation>
    </message>
    <message>
      <location filename="../numerics/separation/comparison.py" />
      <source>Polynomial</source>
      <translation>Polynôme</translation>
    </message>
    <message>
      <location filename="../numerics/separation/comparison.py" />
      <source>order 3, robust</source>
      <translation>ordre 3, robuste</translation>
    </message>
    <message>
      <location filename="../numerics/separation/comparison.py" />
      <source>the finest {count} in the residual</source>
      <translation>modes les plus fins dans la résiduelle : {count}</translation>
    </message>
    <message>
      <location filename="../numerics/separation/comparison.py" />
      <source>Empirical modes</source>
      <translation>Modes empiriques</translation>
    </message>
    <message>
      <location filename="../numerics/separation/comparison.py" />
      <source>break at {wavelength:,.0f} m</source>
      <translation>rupture à {wavelength:,.0f} m</translation>
    </message>
    <message>
      <location filename="../numerics/separation/comparison.py" />
      <source>Spectral factorisation</source>
      <translation>Factorisation spectrale</translation>
    </message>
    <message>
      <location filename="../numerics/separation/comparison.py" />
      <source>optimum height {height:g} m</source>
      <translation>hauteur optimale de {height:g} m</translation>
    </message>
    <message>
      <location filename="../numerics/separation/comparison.py" />
      <source>Upward continuation</source>
      <translation>Prolongement vers le haut</translation>
    </message>
    <message>
      <location filename="../numerics/separation/comparison.py" />
      <source>radius {radius:g} m</source>
      <translation>rayon de {radius:g} m</translation>
    </message>
    <message>
      <location filename="../numerics/separation/graphical.py" />
      <source>The drawings disagree, and the surface misses one by {misfit:.3g}. Look for contours that cross, or points that contradict them.</source>
      <translation>Les tracés se contredisent, et la surface s'écarte de l'un d'eux de {misfit:.3g}. Cherchez des isolignes qui se croisent ou des points incompatibles avec elles.</translation>
    </message>
    <message>
      <location filename="../numerics/separation/graphical.py" />
      <source>A drawing with no value has no data under it. Move it, or give it a value.</source>
      <translation>Un tracé sans valeur ne recouvre aucune donnée. Déplacez-le ou donnez-lui une valeur.</translation>
    </message>
    <message>
      <location filename="../numerics/separation/graphical.py" />
      <source>The drawings lie far from the grid. Check their CRS.</source>
      <translation>Les tracés sont loin de la grille. Vérifiez leur SCR.</translation>
    </message>
    <message>
      <location filename="../numerics/separation/graphical.py" />
      <source>A polygon has no values around it. Draw it smaller, inside the grid.</source>
      <translation>Un polygone n'est entouré d'aucune valeur. Dessinez-le plus petit, à l'intérieur de la grille.</translation>
    </message>
    <message>
      <location filename="../numerics/separation/graphical.py" />
      <source>The drawings lie on one line, so the surface is free to tilt. Add one off it.</source>
      <translation>Les tracés sont alignés : la surface peut donc basculer librement. Ajoutez-en un hors de cet alignement.</translation>
    </message>
    <message>
      <location filename="../numerics/separation/optimum.py" />
      <source>The lowest height</source>
      <translation>La hauteur minimale</translation>
    </message>
    <message>
      <location filename="../numerics/separation/optimum.py" />
      <source>The greatest height</source>
      <translation>La hauteur maximale</translation>
    </message>
    <message>
      <location filename="../numerics/separation/optimum.py" />
      <source>The step</source>
      <translation>Le pas</translation>
    </message>
    <message>
      <location filename="../numerics/separation/optimum.py" />
      <source>That range and step give {count:,} heights, and the search needs {least} to {most}. Change them, or leave them empty.</source>
      <translation>Cette plage et ce pas donnent {count:,} hauteurs, alors que la recherche en demande de {least} à {most}. Modifiez-les ou laissez-les vides.</translation>
    </message>
    <message>
      <location filename="../numerics/separation/optimum.py" />
      <source>The profile or the known regional misses the grid. Check its place and CRS.</source>
      <translation>Le profil ou la régionale connue est en dehors de la grille. Vérifiez sa position et son SCR.</translation>
    </message>
    <message>
      <location filename="../numerics/separation/polynomial.py" />
      <source>The order must be from 0 to {most}. Change it.</source>
      <translation>L'ordre doit être compris entre 0 et {most}. Modifiez-le.</translation>
    </message>
    <message>
      <location filename="../numerics/separation/polynomial.py" />
      <source>The values left to fit are too few, or too nearly in lines, for a polynomial of order {order}. Lower the order, or leave less out.</source>
      <translation>Les valeurs restant à ajuster sont trop peu nombreuses, ou trop alignées, pour un polynôme d'ordre {order}. Abaissez l'ordre ou excluez moins de valeurs.</translation>
    </message>
    <message>
      <location filename="../numerics/separation/spectral.py" />
      <source>The grid is too small to have a spectrum. It needs about 20 cells each way.</source>
      <translation>La grille est trop petite pour en calculer le spectre. Il faut environ 20 cellules dans chaque direction.</translation>
    </message>
    <message>
      <location filename="../numerics/separation/spectral.py" />
      <source>This grid's spectrum can be broken between {low:,.0f} and {high:,.0f} m. Give a wavelength in that range, or leave it empty.</source>
      <translation>La rupture du spectre de cette grille peut être placée entre {low:,.0f} et {high:,.0f} m. Indiquez une longueur d'onde dans cette plage, ou laissez vide.</translation>
    </message>
    <message>
      <location filename="../reports/blocks.py" />
      <source>Each ± is one standard deviation. Depths are of the centre, below the stations. A significance under 4 could be country rock.</source>
      <translation>Chaque ± est un écart type. Les profondeurs sont celles du centre, sous les stations. Une significativité inférieure à 4 pourrait être de l’encaissant.</translation>
    </message>
    <message>
      <location filename="../reports/blocks.py" />
      <source>Shapes</source>
      <translation>Formes</translation>
    </message>
    <message>
      <location filename="../reports/blocks.py" />
      <source>Length is along the strike, and width down the dip. Their errors hold only if the body is like a block.</source>
      <translation>La longueur suit la direction, et la largeur le pendage. Leurs erreurs ne valent que si le corps ressemble à un bloc.</translation>
    </message>
    <message>
      <location filename="../reports/blocks.py" />
      <source>Where the contrast is assumed, so are the sizes: a smaller body of greater contrast fits as well. Give the contrast to fix them.</source>
      <translation>Là où le contraste est supposé, les tailles le sont aussi : un corps plus petit et plus contrasté convient autant. Donnez le contraste pour les fixer.</translation>
    </message>
    <message>
      <location filename="../reports/blocks.py" />
      <source>Easting (km)</source>
      <translation>Est (km)</translation>
    </message>
    <message>
      <location filename="../reports/blocks.py" />
      <source>Northing (km)</source>
      <translation>Nord (km)</translation>
    </message>
    <message>
      <location filename="../reports/blocks.py" />
      <source>Depth (m)</source>
      <translation>Profondeur (m)</translation>
    </message>
    <message>
      <location filename="../reports/blocks.py" />
      <source>Below the ground (m)</source>
      <translation>Sous le sol (m)</translation>
    </message>
    <message>
      <location filename="../reports/blocks.py" />
      <source>Moment</source>
      <translation>Moment</translation>
    </message>
    <message>
      <location filename="../reports/blocks.py" />
      <source>Tonnage</source>
      <translation>Tonnage</translation>
    </message>
    <message>
      <location filename="../reports/blocks.py" />
      <source>Significance</source>
      <translation>Significativité</translation>
    </message>
    <message>
      <location filename="../reports/blocks.py" />
      <source>given</source>
      <translation>donné</translation>
    </message>
    <message>
      <location filename="../reports/blocks.py" />
      <source>fitted</source>
      <translation>ajusté</translation>
    </message>
    <message>
      <location filename="../reports/blocks.py" />
      <source>assumed</source>
      <translation>supposé</translation>
    </message>
    <message>
      <location filename="../reports/blocks.py" />
      <source>Contrast (kg/m³)</source>
      <translation>Contraste (kg/m³)</translation>
    </message>
    <message>
      <location filename="../reports/blocks.py" />
      <source>Length (m)</source>
      <translation>Longueur (m)</translation>
    </message>
    <message>
      <location filename="../reports/blocks.py" />
      <source>Width (m)</source>
      <translation>Largeur (m)</translation>
    </message>
    <message>
      <location filename="../reports/blocks.py" />
      <source>Thickness (m)</source>
      <translation>Épaisseur (m)</translation>
    </message>
    <message>
      <location filename="../reports/blocks.py" />
      <source>Strike (°)</source>
      <translation>Direction (°)</translation>
    </message>
    <message>
      <location filename="../reports/blocks.py" />
      <source>Dip (°)</source>
      <translation>Pendage (°)</translation>
    </message>
    <message>
      <location filename="../reports/blocks.py" />
      <source>Towards (°)</source>
      <translation>Vers (°)</translation>
    </message>
    <message>
      <location filename="../reports/blocks.py" />
      <source>Observed</source>
      <translation>Observée</translation>
    </message>
    <message>
      <location filename="../reports/blocks.py" />
      <source>Fitted</source>
      <translation>Ajusté</translation>
    </message>
    <message>
      <location filename="../reports/blocks.py" />
      <source>Left over</source>
      <translation>Part inexpliquée</translation>
    </message>
    <message>
      <location filename="../reports/blocks.py" />
      <source>Fit to the field</source>
      <translation>Ajustement au champ</translation>
    </message>
    <message>
      <location filename="../reports/blocks.py" />
      <source>The regional plane is taken off. What is left over has a scale of its own, and should look the same over a body as around it. Crosses are suspect stations.</source>
      <translation>Le plan régional est retiré. Le reste a sa propre échelle, et devrait avoir le même aspect sur un corps qu’autour. Les croix sont des stations suspectes.</translation>
    </message>
    <message>
      <location filename="../reports/bodies.py" />
      <source>The colours are the downward pull, and the arrows the horizontal pull.</source>
      <translation>Les couleurs représentent l'attraction vers le bas, et les flèches l'attraction horizontale.</translation>
    </message>
    <message>
      <location filename="../reports/bodies.py" />
      <source>Depth below the ground (m)</source>
      <translation>Profondeur sous le sol (m)</translation>
    </message>
    <message>
      <location filename="../reports/bodies.py" />
      <source>Raw depth (m)</source>
      <translation>Profondeur brute (m)</translation>
    </message>
    <message>
      <location filename="../reports/bodies.py" />
      <source>Raw mass</source>
      <translation>Masse brute</translation>
    </message>
    <message>
      <location filename="../reports/bodies.py" />
      <source>Errors are one standard deviation. The significance is how many such the body stands clear of the country rock. Raw figures are plain means of the poles. Gravity fixes a mass far better than its volume or density.</source>
      <translation>Les erreurs sont d'un écart type. La significativité est le nombre d'écarts types dont le corps se détache de l'encaissant. Les valeurs brutes sont de simples moyennes des pôles. La gravimétrie détermine bien mieux une masse que son volume ou sa densité.</translation>
    </message>
    <message>
      <location filename="../reports/bodies.py" />
      <source>Bodies and background</source>
      <translation>Corps et niveau de fond</translation>
    </message>
    <message>
      <location filename="../reports/chart.py" />
      <source>Plan</source>
      <translation>En plan</translation>
    </message>
    <message>
      <location filename="../reports/chart.py" />
      <source>Section, west to east</source>
      <translation>Coupe ouest-est</translation>
    </message>
    <message>
      <location filename="../reports/chart.py" />
      <source>Section, south to north</source>
      <translation>Coupe sud-nord</translation>
    </message>
    <message>
      <location filename="../reports/chart.py" />
      <source>Cubes</source>
      <translation>Cubes</translation>
    </message>
    <message>
      <location filename="../reports/chart.py" />
      <source>Poles out of focus</source>
      <translation>Pôles non focalisés</translation>
    </message>
    <message>
      <location filename="../reports/chart.py" />
      <source>Map</source>
      <translation>Carte</translation>
    </message>
    <message>
      <location filename="../reports/chart.py" />
      <source>Vertical stretch</source>
      <translation>Exagération verticale</translation>
    </message>
    <message>
      <location filename="../reports/chart.py" />
      <source>Drag or use the arrow keys to turn the chart, and scroll to zoom. Click the plan to cut the sections there; double-click it to see through everything again.</source>
      <translation>Faites glisser ou utilisez les touches fléchées pour faire pivoter le graphique, et la molette pour zoomer. Cliquez sur la vue en plan pour y faire passer les coupes ; double-cliquez dessus pour tout réafficher.</translation>
    </message>
    <message>
      <location filename="../reports/chart.py" />
      <source>Large layers are thinned to {most:,} points each.</source>
      <translation>Les couches volumineuses sont ramenées à {most:,} points chacune.</translation>
    </message>
    <message>
      <location filename="../reports/depths.py" />
      <source>Depth below the grid (m)</source>
      <translation>Profondeur sous la grille (m)</translation>
    </message>
    <message>
      <location filename="../reports/depths.py" />
      <source>No height in the DEM</source>
      <translation>Pas d'altitude dans le MNT</translation>
    </message>
    <message>
      <location filename="../reports/depths.py" />
      <source>Median</source>
      <translation>Médiane</translation>
    </message>
    <message>
      <location filename="../reports/depths.py" />
      <source>Eight in ten lie within</source>
      <translation>Huit sur dix dans l'intervalle</translation>
    </message>
    <message>
      <location filename="../reports/depths.py" />
      <source>Histogram of the depths</source>
      <translation>Histogramme des profondeurs</translation>
    </message>
    <message>
      <location filename="../reports/depths.py" />
      <source>Map of the depths</source>
      <translation>Carte des profondeurs</translation>
    </message>
    <message>
      <location filename="../reports/diurnal.py" />
      <source>Above, the base station; below, the survey. Where the corrected readings still follow the base's wiggles, the clocks may differ.</source>
      <translation>En haut, la station de base ; en bas, le levé. Là où les mesures corrigées suivent encore les oscillations de la base, les horloges peuvent différer.</translation>
    </message>
    <message>
      <location filename="../reports/diurnal.py" />
      <source>{count} of the {total:,} days are drawn.</source>
      <translation>{count} des {total:,} jours sont tracés.</translation>
    </message>
    <message>
      <location filename="../reports/diurnal.py" />
      <source>The base and the survey</source>
      <translation>La base et le levé</translation>
    </message>
    <message>
      <location filename="../reports/diurnal.py" />
      <source>Days</source>
      <translation>Jours</translation>
    </message>
    <message>
      <location filename="../reports/diurnal.py" />
      <source>First reading</source>
      <translation>Première mesure</translation>
    </message>
    <message>
      <location filename="../reports/diurnal.py" />
      <source>With no base</source>
      <translation>Sans base</translation>
    </message>
    <message>
      <location filename="../reports/diurnal.py" />
      <source>Time of day</source>
      <translation>Heure du jour</translation>
    </message>
    <message>
      <location filename="../reports/diurnal.py" />
      <source>Base, as used</source>
      <translation>Base, telle qu'utilisée</translation>
    </message>
    <message>
      <location filename="../reports/diurnal.py" />
      <source>Datum</source>
      <translation>Niveau de référence</translation>
    </message>
    <message>
      <location filename="../reports/diurnal.py" />
      <source>Base (nT)</source>
      <translation>Base (nT)</translation>
    </message>
    <message>
      <location filename="../reports/diurnal.py" />
      <source>As read</source>
      <translation>Mesuré</translation>
    </message>
    <message>
      <location filename="../reports/diurnal.py" />
      <source>Corrected</source>
      <translation>Corrigé</translation>
    </message>
    <message>
      <location filename="../reports/diurnal.py" />
      <source>Survey (nT)</source>
      <translation>Levé (nT)</translation>
    </message>
    <message>
      <location filename="../reports/draped.py" />
      <source>The input and its surface</source>
      <translation>La grille d'origine et sa surface</translation>
    </message>
    <message>
      <location filename="../reports/draped.py" />
      <source>The input and its slopes</source>
      <translation>La grille d'origine et ses pentes</translation>
    </message>
    <message>
      <location filename="../reports/draped.py" />
      <source>Edge effects</source>
      <translation>Effets de bord</translation>
    </message>
    <message>
      <location filename="../reports/draped.py" />
      <source>In the veiled rim, about a tenth or more of what decides the result lies beyond the grid, and had to be guessed. The rim is three times as wide as the move up or down.</source>
      <translation>Dans la bordure voilée, environ un dixième ou plus de ce qui détermine le résultat se trouve hors de la grille et a dû être extrapolé. La largeur de la bordure est le triple du déplacement vers le haut ou vers le bas.</translation>
    </message>
    <message>
      <location filename="../reports/draped.py" />
      <source>The rim</source>
      <translation>La bordure</translation>
    </message>
    <message>
      <location filename="../reports/draped.py" />
      <source>Convergence</source>
      <translation>Convergence</translation>
    </message>
    <message>
      <location filename="../reports/draped.py" />
      <source>The RMS difference between successive estimates of the layer's density μ. At iteration 0 it is the RMS of the first estimate.</source>
      <translation>La différence RMS entre les estimations successives de la densité μ de la couche. À l'itération 0, c'est la valeur RMS de la première estimation.</translation>
    </message>
    <message>
      <location filename="../reports/draped.py" />
      <source>Slope (°)</source>
      <translation>Pente (°)</translation>
    </message>
    <message>
      <location filename="../reports/draped.py" />
      <source>Steepest</source>
      <translation>Pente maximale</translation>
    </message>
    <message>
      <location filename="../reports/draped.py" />
      <source>Least-residual solver from here</source>
      <translation>Passage au solveur à résidu minimal</translation>
    </message>
    <message>
      <location filename="../reports/draped.py" />
      <source>Iteration</source>
      <translation>Itération</translation>
    </message>
    <message>
      <location filename="../reports/draped.py" />
      <source>RMS change of μ ({unit})</source>
      <translation>Variation RMS de μ ({unit})</translation>
    </message>
    <message>
      <location filename="../reports/levelling.py" />
      <source>The correction</source>
      <translation>La correction</translation>
    </message>
    <message>
      <location filename="../reports/levelling.py" />
      <source>What was subtracted, apart from the lag. It should look like stripes, and not like the geology. Turns are black.</source>
      <translation>Ce qui a été soustrait, hormis le retard. Cela doit ressembler à des stries, et non à la géologie. Les virages sont en noir.</translation>
    </message>
    <message>
      <location filename="../reports/levelling.py" />
      <source>Each line's offset</source>
      <translation>Décalage de chaque ligne</translation>
    </message>
    <message>
      <location filename="../reports/levelling.py" />
      <source>Where a line and a tie cross at different heights, the field itself differs. That part of a mistie is no error, and is left.</source>
      <translation>Là où une ligne et une ligne de contrôle se croisent à des altitudes différentes, le champ lui-même diffère. Cette part de l'écart au croisement n'est pas une erreur, et elle est laissée.</translation>
    </message>
    <message>
      <location filename="../reports/levelling.py" />
      <source>Misties</source>
      <translation>Écarts aux croisements</translation>
    </message>
    <message>
      <location filename="../reports/levelling.py" />
      <source>The largest corrections</source>
      <translation>Les plus fortes corrections</translation>
    </message>
    <message>
      <location filename="../reports/levelling.py" />
      <source>Line</source>
      <translation>Ligne</translation>
    </message>
    <message>
      <location filename="../reports/levelling.py" />
      <source>Track</source>
      <translation>Passe</translation>
    </message>
    <message>
      <location filename="../reports/levelling.py" />
      <source>Offset</source>
      <translation>Décalage</translation>
    </message>
    <message>
      <location filename="../reports/levelling.py" />
      <source>Drift, start to end</source>
      <translation>Dérive, du début à la fin</translation>
    </message>
    <message>
      <location filename="../reports/levelling.py" />
      <source>Stripes show best in the vertical derivative. These are quick grids that ignore the heights, so a line flown higher than its neighbours still shows.</source>
      <translation>Les stries se voient le mieux sur la dérivée verticale. Ces grilles rapides ignorent les altitudes : une ligne acquise plus haut que ses voisines reste donc visible.</translation>
    </message>
    <message>
      <location filename="../reports/levelling.py" />
      <source>Vertical derivative</source>
      <translation>Dérivée verticale</translation>
    </message>
    <message>
      <location filename="../reports/levelling.py" />
      <source>Before</source>
      <translation>Avant</translation>
    </message>
    <message>
      <location filename="../reports/levelling.py" />
      <source>After</source>
      <translation>Après</translation>
    </message>
    <message>
      <location filename="../reports/levelling.py" />
      <source>Track, in the order of the survey. Bars are two deviations</source>
      <translation>Passe, dans l'ordre du levé. Barres : deux écarts types</translation>
    </message>
    <message>
      <location filename="../reports/levelling.py" />
      <source>Offset ({unit})</source>
      <translation>Décalage ({unit})</translation>
    </message>
    <message>
      <location filename="../reports/levelling.py" />
      <source>Mistie ({unit})</source>
      <translation>Écart au croisement ({unit})</translation>
    </message>
    <message>
      <location filename="../reports/levelling.py" />
      <source>Height of the line above the tie (m)</source>
      <translation>Hauteur au-dessus de la ligne de contrôle (m)</translation>
    </message>
    <message>
      <location filename="../reports/magnetisation.py" />
      <source>Inclination {dip:.1f}°, declination {azimuth:.1f}°, with an error of {error:.1f}°. That is {angle:.0f}° from the main field.</source>
      <translation>Inclinaison {dip:.1f}°, déclinaison {azimuth:.1f}°, avec une erreur de {error:.1f}°. Soit un angle de {angle:.0f}° avec le champ principal.</translation>
    </message>
    <message>
      <location filename="../reports/magnetisation.py" />
      <source>An equal-area net, with the vertical in the middle. Filled marks and solid lines point down; open marks and dotted lines point up.</source>
      <translation>Un canevas équi-aire, avec la verticale au centre. Les symboles et les traits pleins pointent vers le bas ; les symboles vides et les pointillés, vers le haut.</translation>
    </message>
    <message>
      <location filename="../reports/magnetisation.py" />
      <source>Magnetisation</source>
      <translation>Aimantation</translation>
    </message>
    <message>
      <location filename="../reports/magnetisation.py" />
      <source>Twice the error</source>
      <translation>Deux fois l'erreur</translation>
    </message>
    <message>
      <location filename="../reports/magnetisation.py" />
      <source>The regional plane is taken off, and the dots are the dipoles. What is left over should hold no anomaly as broad and as strong as the fitted one.</source>
      <translation>Le plan régional est retiré, et les points sont les dipôles. La part inexpliquée ne doit contenir aucune anomalie aussi large et aussi forte que celle qui est ajustée.</translation>
    </message>
    <message>
      <location filename="../reports/masses.py" />
      <source>Plain integral</source>
      <translation>Intégrale brute</translation>
    </message>
    <message>
      <location filename="../reports/masses.py" />
      <source>Of that, from neighbours and country rock</source>
      <translation>Dont la part des voisins et de l'encaissant</translation>
    </message>
    <message>
      <location filename="../reports/masses.py" />
      <source>Share caught by the real outline</source>
      <translation>Part captée par le contour réel</translation>
    </message>
    <message>
      <location filename="../reports/masses.py" />
      <source>By a circle and a square as large</source>
      <translation>Par un cercle et un carré de même aire</translation>
    </message>
    <message>
      <location filename="../reports/masses.py" />
      <source>By the half-width formula</source>
      <translation>Par la formule de la demi-largeur</translation>
    </message>
    <message>
      <location filename="../reports/masses.py" />
      <source>Depth of the centre of mass</source>
      <translation>Profondeur du centre de masse</translation>
    </message>
    <message>
      <location filename="../reports/masses.py" />
      <source>Volume</source>
      <translation>Volume</translation>
    </message>
    <message>
      <location filename="../reports/masses.py" />
      <source>The least that the data require</source>
      <translation>Le minimum qu'exigent les données</translation>
    </message>
    <message>
      <location filename="../reports/masses.py" />
      <source>Area {number}</source>
      <translation>Zone {number}</translation>
    </message>
    <message>
      <location filename="../reports/masses.py" />
      <source>Result</source>
      <translation>Résultat</translation>
    </message>
    <message>
      <location filename="../reports/masses.py" />
      <source>The plain integral should level off as the radius grows. If it keeps climbing or turns back, the background may be wrong. The uncertainty is one standard deviation, and covers the trade between the background, the depth and the mass.</source>
      <translation>L'intégrale simple devrait se stabiliser quand le rayon croît. Si elle continue de monter ou redescend, le fond est peut-être faux. L'incertitude est d'un écart type, et couvre le compromis entre le fond, la profondeur et la masse.</translation>
    </message>
    <message>
      <location filename="../reports/masses.py" />
      <source>Centres of mass</source>
      <translation>Centres de masse</translation>
    </message>
    <message>
      <location filename="../reports/masses.py" />
      <source>Corrected as one point</source>
      <translation>Corrigée (masse ponctuelle)</translation>
    </message>
    <message>
      <location filename="../reports/masses.py" />
      <source>Excess mass ({unit})</source>
      <translation>Excès de masse ({unit})</translation>
    </message>
    <message>
      <location filename="../reports/masses.py" />
      <source>Background (mGal)</source>
      <translation>Niveau de fond (mGal)</translation>
    </message>
    <message>
      <location filename="../reports/network.py" />
      <source>spline</source>
      <translation>spline</translation>
    </message>
    <message>
      <location filename="../reports/network.py" />
      <source>Bad occupations and tares</source>
      <translation>Occupations erronées et sauts</translation>
    </message>
    <message>
      <location filename="../reports/network.py" />
      <source>None was found. A fault shows only where stations were read again.</source>
      <translation>Aucun n'a été trouvé. Un défaut ne se voit que là où des stations ont été reprises.</translation>
    </message>
    <message>
      <location filename="../reports/network.py" />
      <source>Drift</source>
      <translation>Dérive</translation>
    </message>
    <message>
      <location filename="../reports/network.py" />
      <source>Each dot is an occupation, less its station's gravity. A station that was read only once lies on the curve whatever the meter did, and is drawn hollow.</source>
      <translation>Chaque point est une occupation, moins la pesanteur de sa station. Une station mesurée une seule fois tombe sur la courbe quoi qu'ait fait le gravimètre, et est dessinée en creux.</translation>
    </message>
    <message>
      <location filename="../reports/network.py" />
      <source>Loop</source>
      <translation>Boucle</translation>
    </message>
    <message>
      <location filename="../reports/network.py" />
      <source>Start</source>
      <translation>Début</translation>
    </message>
    <message>
      <location filename="../reports/network.py" />
      <source>Hours</source>
      <translation>Heures</translation>
    </message>
    <message>
      <location filename="../reports/network.py" />
      <source>Misfit (mGal)</source>
      <translation>Écart (mGal)</translation>
    </message>
    <message>
      <location filename="../reports/network.py" />
      <source>Hours from the start</source>
      <translation>Heures depuis le début</translation>
    </message>
    <message>
      <location filename="../reports/network.py" />
      <source>Ties</source>
      <translation>Liaisons</translation>
    </message>
    <message>
      <location filename="../reports/network.py" />
      <source>A tie is a step from one station to the next, with the drift taken out. Wider lines were measured more often, triangles are bases, and red marks a suspect occupation.</source>
      <translation>Une liaison est le passage d'une station à la suivante, dérive retirée. Les traits plus épais ont été mesurés plus souvent, les triangles sont des bases, et le rouge marque une occupation suspecte.</translation>
    </message>
    <message>
      <location filename="../reports/network.py" />
      <source>From</source>
      <translation>De</translation>
    </message>
    <message>
      <location filename="../reports/network.py" />
      <source>To</source>
      <translation>À</translation>
    </message>
    <message>
      <location filename="../reports/network.py" />
      <source>Measured (mGal)</source>
      <translation>Mesuré (mGal)</translation>
    </message>
    <message>
      <location filename="../reports/network.py" />
      <source>Adjusted (mGal)</source>
      <translation>Compensé (mGal)</translation>
    </message>
    <message>
      <location filename="../reports/network.py" />
      <source>Worst misfit (mGal)</source>
      <translation>Plus grand écart (mGal)</translation>
    </message>
    <message>
      <location filename="../reports/network.py" />
      <source>Not a map: the stations have no positions of their own</source>
      <translation>Ce n'est pas une carte : les stations n'ont pas de positions propres</translation>
    </message>
    <message>
      <location filename="../reports/network.py" />
      <source>Error (mGal)</source>
      <translation>Erreur (mGal)</translation>
    </message>
    <message>
      <location filename="../reports/network.py" />
      <source>Residuals</source>
      <translation>Résidus</translation>
    </message>
    <message>
      <location filename="../reports/network.py" />
      <source>There are none: every reading was needed, and none checks another.</source>
      <translation>Il n'y en a aucun : chaque mesure était nécessaire, et aucune n'en contrôle une autre.</translation>
    </message>
    <message>
      <location filename="../reports/network.py" />
      <source>Occupation, loop by loop</source>
      <translation>Occupation, boucle par boucle</translation>
    </message>
    <message>
      <location filename="../reports/network.py" />
      <source>Residual (mGal)</source>
      <translation>Résidu (mGal)</translation>
    </message>
    <message>
      <location filename="../reports/network.py" />
      <source>Used</source>
      <translation>Utilisée</translation>
    </message>
    <message>
      <location filename="../reports/network.py" />
      <source>The meter's</source>
      <translation>Celle du gravimètre</translation>
    </message>
    <message>
      <location filename="../reports/network.py" />
      <source>Station</source>
      <translation>Station</translation>
    </message>
    <message>
      <location filename="../reports/network.py" />
      <source>Given as a base (mGal)</source>
      <translation>Donnée comme base (mGal)</translation>
    </message>
    <message>
      <location filename="../reports/network.py" />
      <source>These are the {shown:,} least sure of {count:,}.</source>
      <translation>Voici les {shown:,} moins sûres sur {count:,}.</translation>
    </message>
    <message>
      <location filename="../reports/page.py" />
      <source>Parameters</source>
      <translation>Paramètres</translation>
    </message>
    <message>
      <location filename="../reports/page.py" />
      <source>Install the Python package matplotlib to see this figure.</source>
      <translation>Installez le paquet Python matplotlib pour voir cette figure.</translation>
    </message>
    <message>
      <location filename="../reports/pairs.py" />
      <source>The grid and its second vertical derivative</source>
      <translation>La grille et sa dérivée seconde verticale</translation>
    </message>
    <message>
      <location filename="../reports/pairs.py" />
      <source>The derivative shows where the short anomalies are, and how wide.</source>
      <translation>La dérivée montre la position et la largeur des anomalies de courte longueur d'onde.</translation>
    </message>
    <message>
      <location filename="../reports/pairs.py" />
      <source>Second vertical derivative ({unit}/m²)</source>
      <translation>Dérivée seconde verticale ({unit}/m²)</translation>
    </message>
    <message>
      <location filename="../reports/pairs.py" />
      <source>Observed ({unit})</source>
      <translation>Observée ({unit})</translation>
    </message>
    <message>
      <location filename="../reports/pairs.py" />
      <source>A plane removed</source>
      <translation>Après retrait d'un plan</translation>
    </message>
    <message>
      <location filename="../reports/pairs.py" />
      <source>A first look at the residual, on its own colour scale.</source>
      <translation>Un premier aperçu de la résiduelle, avec sa propre échelle de couleurs.</translation>
    </message>
    <message>
      <location filename="../reports/pairs.py" />
      <source>From here on all the regionals share one colour scale, and all the residuals another. A residual is good only if its regional agrees with the regional geology.</source>
      <translation>À partir d'ici, toutes les régionales partagent une échelle de couleurs, et toutes les résiduelles une autre. Une résiduelle n'est bonne que si sa régionale s'accorde avec la géologie régionale.</translation>
    </message>
    <message>
      <location filename="../reports/palette.py" />
      <source>Positive</source>
      <translation>Positif</translation>
    </message>
    <message>
      <location filename="../reports/palette.py" />
      <source>Negative</source>
      <translation>Négatif</translation>
    </message>
    <message>
      <location filename="../reports/palette.py" />
      <source>Weakly positive</source>
      <translation>Faiblement positif</translation>
    </message>
    <message>
      <location filename="../reports/palette.py" />
      <source>Weakly negative</source>
      <translation>Faiblement négatif</translation>
    </message>
    <message>
      <location filename="../reports/palette.py" />
      <source>Neutral</source>
      <translation>Neutre</translation>
    </message>
    <message>
      <location filename="../reports/palette.py" />
      <source>No sign</source>
      <translation>Sans signe</translation>
    </message>
    <message>
      <location filename="../reports/profiles.py" />
      <source>{count} of the {total:,} lines are drawn.</source>
      <translation>{count} des {total:,} lignes sont tracées.</translation>
    </message>
    <message>
      <location filename="../reports/profiles.py" />
      <source>Line {name}</source>
      <translation>Ligne {name}</translation>
    </message>
    <message>
      <location filename="../reports/profiles.py" />
      <source>Held-out RMS ({unit})</source>
      <translation>RMS de validation ({unit})</translation>
    </message>
    <message>
      <location filename="../reports/profiles.py" />
      <source>Kara advises a station spacing of at least half the greatest distance from the level, and a depth unlike the real body's. Both are only advice: the least error is often near the body's depth.</source>
      <translation>Kara recommande un espacement des stations d'au moins la moitié de leur distance maximale au niveau de réduction, et une profondeur différente de celle du corps réel. Ce ne sont que des recommandations : l'erreur est souvent minimale près de la profondeur du corps.</translation>
    </message>
    <message>
      <location filename="../reports/profiles.py" />
      <source>Reduced</source>
      <translation>Réduite</translation>
    </message>
    <message>
      <location filename="../reports/profiles.py" />
      <source>Topography</source>
      <translation>Topographie</translation>
    </message>
    <message>
      <location filename="../reports/profiles.py" />
      <source>Level</source>
      <translation>Niveau</translation>
    </message>
    <message>
      <location filename="../reports/profiles.py" />
      <source>Distance (m)</source>
      <translation>Distance (m)</translation>
    </message>
    <message>
      <location filename="../reports/reduction.py" />
      <source>Each body should show as a high over itself. A low to one side of it points to remanence. The broadest features are the least sure, since they depend on what lies outside the survey.</source>
      <translation>Chaque corps doit apparaître comme un maximum à son aplomb. Un minimum sur un côté suggère une rémanence. Les structures les plus larges sont les moins sûres, car elles dépendent de ce qui se trouve hors du levé.</translation>
    </message>
    <message>
      <location filename="../reports/reduction.py" />
      <source>It peaks close to each body, whatever the direction of its magnetisation.</source>
      <translation>Elle culmine près de chaque corps, quelle que soit la direction de son aimantation.</translation>
    </message>
    <message>
      <location filename="../reports/reduction.py" />
      <source>Map of the grid</source>
      <translation>Carte de la grille</translation>
    </message>
    <message>
      <location filename="../reports/reduction.py" />
      <source>One standard deviation: {usual:.2g} {unit} at the median, where the grid itself varies by {spread:.2g}. About 19 cells in 20 should be within twice this of the truth. Neighbouring cells err together, most of all high above the stations.</source>
      <translation>Un écart type : {usual:.2g} {unit} en médiane, alors que la grille elle-même varie de {spread:.2g}. Environ 19 cellules sur 20 devraient être à moins du double de cette valeur de la vérité. Les cellules voisines se trompent ensemble, surtout loin au-dessus des stations.</translation>
    </message>
    <message>
      <location filename="../reports/reduction.py" />
      <source>Standard deviation ({unit})</source>
      <translation>Écart type ({unit})</translation>
    </message>
    <message>
      <location filename="../reports/reduction.py" />
      <source>Map of the uncertainty</source>
      <translation>Carte de l'incertitude</translation>
    </message>
    <message>
      <location filename="../reports/reduction.py" />
      <source>Misfit at the stations</source>
      <translation>Écarts aux stations</translation>
    </message>
    <message>
      <location filename="../reports/reduction.py" />
      <source>Observed less predicted. Noise looks like pepper and salt; patches or stripes of one colour point to sources that are too deep, or to lines that need levelling.</source>
      <translation>Valeur observée moins valeur prédite. Le bruit a un aspect poivre et sel ; des taches ou des bandes d'une même couleur signalent des sources trop profondes ou des lignes à niveler.</translation>
    </message>
    <message>
      <location filename="../reports/reduction.py" />
      <source>Misfit</source>
      <translation>Écart</translation>
    </message>
    <message>
      <location filename="../reports/reduction.py" />
      <source>Validation</source>
      <translation>Validation</translation>
    </message>
    <message>
      <location filename="../reports/reduction.py" />
      <source>Each reading was predicted with itself left out. The ring marks the depth that was used. Among equal errors it is the shallowest that is quick to fit.</source>
      <translation>Chaque mesure a été prédite en l'écartant. L'anneau marque la profondeur retenue. À erreur égale, c'est la plus faible qui s'ajuste rapidement.</translation>
    </message>
    <message>
      <location filename="../reports/reduction.py" />
      <source>The readings run in lines. With everything within {gap:.0f} m left out too, the error is {error:.3g} {unit}.</source>
      <translation>Les mesures suivent des lignes. En écartant aussi tout ce qui est à moins de {gap:.0f} m, l'erreur est de {error:.3g} {unit}.</translation>
    </message>
    <message>
      <location filename="../reports/reduction.py" />
      <source>Misfit ({unit})</source>
      <translation>Écart ({unit})</translation>
    </message>
    <message>
      <location filename="../reports/reduction.py" />
      <source>Suspect</source>
      <translation>Suspecte</translation>
    </message>
    <message>
      <location filename="../reports/reduction.py" />
      <source>No station stands out from its neighbours.</source>
      <translation>Aucune station ne se démarque de ses voisines.</translation>
    </message>
    <message>
      <location filename="../reports/reduction.py" />
      <source>Suspects were given no weight in the fit.</source>
      <translation>Les mesures suspectes n'ont eu aucun poids dans l'ajustement.</translation>
    </message>
    <message>
      <location filename="../reports/reduction.py" />
      <source>Suspects kept their weight in the fit.</source>
      <translation>Les mesures suspectes ont gardé leur poids dans l'ajustement.</translation>
    </message>
    <message>
      <location filename="../reports/reduction.py" />
      <source>Suspect stations: {count:,}. Each disagrees with its neighbours, from a bad reading, a wrong height or a small shallow body. The worst:</source>
      <translation>Stations suspectes : {count:,}. Chacune est en désaccord avec ses voisines, à cause d'une mauvaise mesure, d'une altitude fausse ou d'un petit corps superficiel. Les pires :</translation>
    </message>
    <message>
      <location filename="../reports/reduction.py" />
      <source>Easting (m)</source>
      <translation>Est (m)</translation>
    </message>
    <message>
      <location filename="../reports/reduction.py" />
      <source>Northing (m)</source>
      <translation>Nord (m)</translation>
    </message>
    <message>
      <location filename="../reports/reduction.py" />
      <source>Misfit (standard deviations)</source>
      <translation>Écart (en écarts types)</translation>
    </message>
    <message>
      <location filename="../reports/sections.py" />
      <source>Only the first {count} lines are drawn.</source>
      <translation>Seules les {count} premières lignes sont tracées.</translation>
    </message>
    <message>
      <location filename="../reports/sections.py" />
      <source>Profile {number}</source>
      <translation>Profil {number}</translation>
    </message>
    <message>
      <location filename="../reports/spectra.py" />
      <source>Deep: {depth:,.0f} m</source>
      <translation>Profondes : {depth:,.0f} m</translation>
    </message>
    <message>
      <location filename="../reports/spectra.py" />
      <source>Shallow: {depth:,.0f} m</source>
      <translation>Superficielles : {depth:,.0f} m</translation>
    </message>
    <message>
      <location filename="../reports/spectra.py" />
      <source>Noise</source>
      <translation>Bruit</translation>
    </message>
    <message>
      <location filename="../reports/spectra.py" />
      <source>Break</source>
      <translation>Rupture</translation>
    </message>
    <message>
      <location filename="../reports/spectra.py" />
      <source>Wavenumber (rad/km)</source>
      <translation>Nombre d'onde (rad/km)</translation>
    </message>
    <message>
      <location filename="../reports/spectra.py" />
      <source>ln(power)</source>
      <translation>ln(puissance)</translation>
    </message>
    <message>
      <location filename="../reports/spectra.py" />
      <source>Share kept in the regional</source>
      <translation>Part gardée dans la régionale</translation>
    </message>
    <message>
      <location filename="../reports/spectra.py" />
      <source>Radial spectrum</source>
      <translation>Spectre radial</translation>
    </message>
    <message>
      <location filename="../reports/spectra.py" />
      <source>Each line's slope is −2 × a depth below the grid. The middle panel enlarges the break.</source>
      <translation>La pente de chaque droite vaut −2 × une profondeur sous la grille. Le panneau central agrandit la rupture.</translation>
    </message>
    <message>
      <location filename="../reports/spectra.py" />
      <source>Chord</source>
      <translation>Corde</translation>
    </message>
    <message>
      <location filename="../reports/spectra.py" />
      <source>Correlation with the next height</source>
      <translation>Corrélation avec la hauteur suivante</translation>
    </message>
    <message>
      <location filename="../reports/spectra.py" />
      <source>Deviation from the chord</source>
      <translation>Écart à la corde</translation>
    </message>
    <message>
      <location filename="../reports/spectra.py" />
      <source>Greatest height searched (m)</source>
      <translation>Hauteur maximale explorée (m)</translation>
    </message>
    <message>
      <location filename="../reports/spectra.py" />
      <source>Correlation with the known regional</source>
      <translation>Corrélation avec la régionale connue</translation>
    </message>
    <message>
      <location filename="../reports/spectra.py" />
      <source>Optimum height</source>
      <translation>Hauteur optimale</translation>
    </message>
    <message>
      <location filename="../reports/spectra.py" />
      <source>Against the known regional: {height:g} m.</source>
      <translation>D'après la régionale connue : {height:g} m.</translation>
    </message>
    <message>
      <location filename="../reports/spectra.py" />
      <source>By the chord: {height:g} m. The right panel shows the answer for each shorter search. If it is still climbing, the range decides the answer as much as the data do.</source>
      <translation>Par la corde : {height:g} m. Le panneau de droite montre le résultat de chaque recherche plus courte. S'il croît encore, la plage pèse autant que les données sur le résultat.</translation>
    </message>
    <message>
      <location filename="../ui/importing/browser.py" />
      <source>Import with Lodeline</source>
      <translation>Importer avec Lodeline</translation>
    </message>
    <message>
      <location filename="../ui/importing/browser.py" />
      <source>Preview and import…</source>
      <translation>Prévisualiser et importer…</translation>
    </message>
    <message>
      <location filename="../ui/importing/column_uses.py" />
      <source>X or longitude</source>
      <translation>X ou longitude</translation>
    </message>
    <message>
      <location filename="../ui/importing/column_uses.py" />
      <source>Y or latitude</source>
      <translation>Y ou latitude</translation>
    </message>
    <message>
      <location filename="../ui/importing/column_uses.py" />
      <source>Value</source>
      <translation>Valeur</translation>
    </message>
    <message>
      <location filename="../ui/importing/column_uses.py" />
      <source>Height</source>
      <translation>Altitude</translation>
    </message>
    <message>
      <location filename="../ui/importing/column_uses.py" />
      <source>Unit of the heights</source>
      <translation>Unité des altitudes</translation>
    </message>
    <message>
      <location filename="../ui/importing/column_uses.py" />
      <source>None</source>
      <translation>Aucune</translation>
    </message>
    <message>
      <location filename="../ui/importing/column_uses.py" />
      <source>Not stated</source>
      <translation>Non indiquée</translation>
    </message>
    <message>
      <location filename="../ui/importing/crs_question.py" />
      <source>Which CRS?</source>
      <translation>Quel SCR ?</translation>
    </message>
    <message>
      <location filename="../ui/importing/crs_question.py" />
      <source>None: a local grid, in metres</source>
      <translation>Aucun : repère local, en mètres</translation>
    </message>
    <message>
      <location filename="../ui/importing/crs_question.py" />
      <source>The same for the other files that state none</source>
      <translation>De même pour les autres fichiers qui n'en indiquent pas</translation>
    </message>
    <message>
      <location filename="../ui/importing/crs_question.py" />
      <source>Skip this file</source>
      <translation>Ignorer ce fichier</translation>
    </message>
    <message>
      <location filename="../ui/importing/crs_question.py" />
      <source>{file} does not say its CRS. Its coordinates start at X {x:.9g}, Y {y:.9g}. Choose the CRS that they are in; nothing is reprojected.</source>
      <translation>{file} n'indique pas son SCR. Ses coordonnées commencent à X {x:.9g}, Y {y:.9g}. Choisissez le SCR dans lequel elles sont exprimées ; rien n'est reprojeté.</translation>
    </message>
    <message>
      <location filename="../ui/importing/dialog.py" />
      <source>Import a survey or a grid</source>
      <translation>Importer un levé ou une grille</translation>
    </message>
    <message>
      <location filename="../ui/importing/dialog.py" />
      <source>A survey</source>
      <translation>Un levé</translation>
    </message>
    <message>
      <location filename="../ui/importing/dialog.py" />
      <source>A grid</source>
      <translation>Une grille</translation>
    </message>
    <message>
      <location filename="../ui/importing/dialog.py" />
      <source>As the file says</source>
      <translation>Selon le fichier</translation>
    </message>
    <message>
      <location filename="../ui/importing/dialog.py" />
      <source>No warnings.</source>
      <translation>Aucun avertissement.</translation>
    </message>
    <message>
      <location filename="../ui/importing/dialog.py" />
      <source>If the file is read wrongly</source>
      <translation>Si le fichier est mal lu</translation>
    </message>
    <message>
      <location filename="../ui/importing/dialog.py" />
      <source>Files</source>
      <translation>Fichiers</translation>
    </message>
    <message>
      <location filename="../ui/importing/dialog.py" />
      <source>Read as</source>
      <translation>Lire comme</translation>
    </message>
    <message>
      <location filename="../ui/importing/dialog.py" />
      <source>Reading…</source>
      <translation>Lecture…</translation>
    </message>
    <message>
      <location filename="../ui/importing/dialog.py" />
      <source>Choose a table of readings, an instrument's file or a grid; or several.</source>
      <translation>Choisissez une table de mesures, le fichier d'un instrument ou une grille ; ou plusieurs.</translation>
    </message>
    <message>
      <location filename="../ui/importing/dialog.py" />
      <source>its middle is shown</source>
      <translation>sa partie centrale est affichée</translation>
    </message>
    <message>
      <location filename="../ui/importing/dialog.py" />
      <source>The file states none. Choose it, unless this is a local grid in metres</source>
      <translation>Le fichier n'en indique pas. Choisissez-le, sauf pour un repère local en mètres</translation>
    </message>
    <message>
      <location filename="../ui/importing/dialog.py" />
      <source>None: with no coordinates, it becomes a table</source>
      <translation>Aucun : sans coordonnées, ce sera une table</translation>
    </message>
    <message>
      <location filename="../ui/importing/dialog.py" />
      <source>From the file: {crs}</source>
      <translation>D'après le fichier : {crs}</translation>
    </message>
    <message>
      <location filename="../ui/importing/dialog.py" />
      <source>This is {file}. Each of the others becomes a layer too.</source>
      <translation>Voici {file}. Chacun des autres devient aussi une couche.</translation>
    </message>
    <message>
      <location filename="../ui/importing/dialog.py" />
      <source>This is {file}. The others' rows follow it, in one layer.</source>
      <translation>Voici {file}. Les enregistrements des autres le suivent, dans une seule couche.</translation>
    </message>
    <message>
      <location filename="../ui/importing/importer.py" />
      <source>{file} (in {unit}, by its name)</source>
      <translation>{file} (en {unit}, d'après son nom)</translation>
    </message>
    <message>
      <location filename="../ui/importing/importer.py" />
      <source>“Import…” shows {count:,} more.</source>
      <translation>« Importer… » en affiche {count:,} de plus.</translation>
    </message>
    <message>
      <location filename="../ui/importing/importer.py" />
      <source>{file} was not imported. {reason}</source>
      <translation>{file} n'a pas été importé. {reason}</translation>
    </message>
    <message>
      <location filename="../ui/importing/importer.py" />
      <source>Imported {files}.</source>
      <translation>Import terminé : {files}.</translation>
    </message>
    <message>
      <location filename="../ui/importing/reading_settings.py" />
      <source>Delimiter</source>
      <translation>Délimiteur</translation>
    </message>
    <message>
      <location filename="../ui/importing/reading_settings.py" />
      <source>Decimal mark</source>
      <translation>Séparateur décimal</translation>
    </message>
    <message>
      <location filename="../ui/importing/reading_settings.py" />
      <source>Header line</source>
      <translation>Ligne d'en-tête</translation>
    </message>
    <message>
      <location filename="../ui/importing/reading_settings.py" />
      <source>Widths</source>
      <translation>Largeurs</translation>
    </message>
    <message>
      <location filename="../ui/importing/reading_settings.py" />
      <source>Dummy codes</source>
      <translation>Valeurs manquantes</translation>
    </message>
    <message>
      <location filename="../ui/importing/reading_settings.py" />
      <source>Encoding</source>
      <translation>Encodage</translation>
    </message>
    <message>
      <location filename="../ui/importing/reading_settings.py" />
      <source>Sheet or member</source>
      <translation>Feuille ou fichier interne</translation>
    </message>
    <message>
      <location filename="../ui/importing/reading_settings.py" />
      <source>UTC offset (h)</source>
      <translation>Décalage UTC (h)</translation>
    </message>
    <message>
      <location filename="../ui/importing/reading_settings.py" />
      <source>Variable</source>
      <translation>Variable</translation>
    </message>
    <message>
      <location filename="../ui/keeping/copying.py" />
      <source>the file could not be read back</source>
      <translation>le fichier n'a pas pu être relu</translation>
    </message>
    <message>
      <location filename="../ui/keeping/keeper.py" />
      <source>Lodeline's layers are still temporary, because a project on a server has no folder. Set “Project home” in the project's properties, and save again.</source>
      <translation>Les couches de Lodeline restent temporaires, car un projet sur un serveur n'a pas de dossier. Définissez « Dossier du projet » dans les propriétés du projet, puis enregistrez de nouveau.</translation>
    </message>
    <message>
      <location filename="../ui/keeping/keeper.py" />
      <source>Not saved: {layers}. Cannot write to {folder}: {reason}. Save the project in a folder that you can write to and that has room, or export the layers.</source>
      <translation>Non enregistré : {layers}. Impossible d'écrire dans {folder} : {reason}. Enregistrez le projet dans un dossier accessible en écriture et qui a de la place, ou exportez les couches.</translation>
    </message>
    <message>
      <location filename="../ui/keeping/keeper.py" />
      <source>“{layer}” is kept whole, without its filter {filter}, which a GeoPackage does not understand. Set the filter again.</source>
      <translation>« {layer} » est conservée en entier, sans son filtre {filter}, qu'un GeoPackage ne comprend pas. Définissez de nouveau le filtre.</translation>
    </message>
    <message>
      <location filename="../ui/keeping/on_save.py" />
      <source>Temporary layers are now in {folder}.</source>
      <translation>Les couches temporaires sont maintenant dans {folder}.</translation>
    </message>
    <message>
      <location filename="../ui/labels.py" />
      <source>m below ground</source>
      <translation>m sous le sol</translation>
    </message>
    <message>
      <location filename="../ui/located_styles.py" />
      <source>Above the ground</source>
      <translation>Au-dessus du sol</translation>
    </message>
    <message>
      <location filename="../ui/maps/colour_bar.py" />
      <source>degrees</source>
      <translation>degrés</translation>
    </message>
    <message>
      <location filename="../ui/maps/commands.py" />
      <source>Unit to show, such as mGal or nT. No value is converted.</source>
      <translation>Unité à afficher, comme mGal ou nT. Aucune valeur n'est convertie.</translation>
    </message>
    <message>
      <location filename="../ui/maps/commands.py" />
      <source>“{name}” is flat, so it has no contours.</source>
      <translation>« {name} » est constante, et n'a donc pas d'isolignes.</translation>
    </message>
    <message>
      <location filename="../ui/maps/overlays.py" />
      <source>Contours every {interval} of {name}</source>
      <translation>Isolignes de {name}, équidistance {interval}</translation>
    </message>
    <message>
      <location filename="../ui/maps/overlays.py" />
      <source>Every {interval}</source>
      <translation>Équidistance {interval}</translation>
    </message>
    <message>
      <location filename="../ui/maps/overlays.py" />
      <source>Hillshade of {name}</source>
      <translation>Ombrage de {name}</translation>
    </message>
    <message>
      <location filename="../ui/maps/sampling.py" />
      <source>Reading “{name}”</source>
      <translation>Lecture de « {name} »</translation>
    </message>
    <message>
      <location filename="../ui/maps/sampling.py" />
      <source>“{name}” has no values. Check its band and its no-data value.</source>
      <translation>« {name} » n'a aucune valeur. Vérifiez sa bande et sa valeur « sans données ».</translation>
    </message>
    <message>
      <location filename="../ui/maps/sheet.py" />
      <source>Scale 1:{scale} on A4</source>
      <translation>Échelle 1:{scale} en A4</translation>
    </message>
    <message>
      <location filename="../ui/maps/sheet_notes.py" />
      <source>Colours: linear.</source>
      <translation>Couleurs : échelle linéaire.</translation>
    </message>
    <message>
      <location filename="../ui/maps/sheet_notes.py" />
      <source>Colours: histogram-equalised.</source>
      <translation>Couleurs : égalisation d'histogramme.</translation>
    </message>
    <message>
      <location filename="../ui/maps/sheet_notes.py" />
      <source>Sun at azimuth {azimuth:.0f}°, elevation {elevation:.0f}°.</source>
      <translation>Soleil à {azimuth:.0f}° d'azimut et {elevation:.0f}° d'élévation.</translation>
    </message>
    <message>
      <location filename="../ui/maps/sheet_notes.py" />
      <source>From {file}, which does not record how it was made.</source>
      <translation>Provient de {file}, qui n'indique pas comment il a été produit.</translation>
    </message>
    <message>
      <location filename="../ui/maps/sheet_notes.py" />
      <source>How the grid was made</source>
      <translation>Comment la grille a été produite</translation>
    </message>
    <message>
      <location filename="../ui/maps/sheet_notes.py" />
      <source>No coordinate reference system.</source>
      <translation>Aucun système de coordonnées de référence.</translation>
    </message>
    <message>
      <location filename="../ui/maps/sheet_notes.py" />
      <source>Cells of {size}.</source>
      <translation>Cellules de {size}.</translation>
    </message>
    <message>
      <location filename="../ui/maps/sun_dialog.py" />
      <source>Drag the sun. Features that strike across its light stand out.</source>
      <translation>Faites glisser le soleil. Les structures transverses à sa lumière ressortent.</translation>
    </message>
    <message>
      <location filename="../ui/maps/sun_dialog.py" />
      <source>N</source>
      <translation>N</translation>
    </message>
    <message>
      <location filename="../ui/maps/sun_dialog.py" />
      <source>Sun: {name}</source>
      <translation>Soleil : {name}</translation>
    </message>
    <message>
      <location filename="../ui/maps/sun_dialog.py" />
      <source>Elevation (°)</source>
      <translation>Élévation (°)</translation>
    </message>
    <message>
      <location filename="../ui/maps/sun_dialog.py" />
      <source>Relief</source>
      <translation>Relief</translation>
    </message>
    <message>
      <location filename="../ui/maps/tools.py" />
      <source>Lodeline map</source>
      <translation>Carte Lodeline</translation>
    </message>
    <message>
      <location filename="../ui/maps/tools.py" />
      <source>Choose a grid in the Layers panel</source>
      <translation>Choisissez une grille dans le panneau Couches</translation>
    </message>
    <message>
      <location filename="../ui/maps/tools.py" />
      <source>Colour, smooth and shade</source>
      <translation>Colorer, lisser et ombrer</translation>
    </message>
    <message>
      <location filename="../ui/maps/tools.py" />
      <source>Equalise the colours</source>
      <translation>Égaliser les couleurs</translation>
    </message>
    <message>
      <location filename="../ui/maps/tools.py" />
      <source>Set the colour bar's unit…</source>
      <translation>Unité de la barre de couleurs…</translation>
    </message>
    <message>
      <location filename="../ui/maps/tools.py" />
      <source>Smooth</source>
      <translation>Lisser</translation>
    </message>
    <message>
      <location filename="../ui/maps/tools.py" />
      <source>Sun shading</source>
      <translation>Ombrage</translation>
    </message>
    <message>
      <location filename="../ui/maps/tools.py" />
      <source>Move the sun…</source>
      <translation>Déplacer le soleil…</translation>
    </message>
    <message>
      <location filename="../ui/maps/tools.py" />
      <source>Add contours</source>
      <translation>Ajouter des isolignes</translation>
    </message>
    <message>
      <location filename="../ui/maps/tools.py" />
      <source>Shading as a separate layer</source>
      <translation>Ombrage en couche séparée</translation>
    </message>
    <message>
      <location filename="../ui/maps/tools.py" />
      <source>Make a map sheet…</source>
      <translation>Créer une mise en page…</translation>
    </message>
    <message>
      <location filename="../ui/maps/tools.py" />
      <source>Rainbow</source>
      <translation>Arc-en-ciel</translation>
    </message>
    <message>
      <location filename="../ui/maps/tools.py" />
      <source>Viridis (perceptually uniform)</source>
      <translation>Viridis (perceptuellement uniforme)</translation>
    </message>
    <message>
      <location filename="../ui/maps/tools.py" />
      <source>Blue to red (for residuals)</source>
      <translation>Du bleu au rouge (pour les résiduelles)</translation>
    </message>
    <message>
      <location filename="../ui/maps/tools.py" />
      <source>Terrain (for a DEM)</source>
      <translation>Relief (pour un MNT)</translation>
    </message>
    <message>
      <location filename="../ui/maps/tools.py" />
      <source>Grey</source>
      <translation>Gris</translation>
    </message>
    <message>
      <location filename="../ui/menu.py" />
      <source>Workbench</source>
      <translation>Atelier</translation>
    </message>
    <message>
      <location filename="../ui/menu.py" />
      <source>Lodeline workbench</source>
      <translation>Atelier Lodeline</translation>
    </message>
    <message>
      <location filename="../ui/menu.py" />
      <source>Edit a copy</source>
      <translation>Modifier une copie</translation>
    </message>
    <message>
      <location filename="../ui/menu.py" />
      <source>Import…</source>
      <translation>Importer…</translation>
    </message>
    <message>
      <location filename="../ui/optional.py" />
      <source>A part of Lodeline does not work in this QGIS. Its algorithms are still in the Processing toolbox. The Log Messages panel has the details.</source>
      <translation>Une partie de Lodeline ne fonctionne pas dans ce QGIS. Ses algorithmes restent dans la boîte à outils de traitements. Le panneau Journal des messages donne les détails.</translation>
    </message>
    <message>
      <location filename="../ui/styles.py" />
      <source>Fits</source>
      <translation>Conforme</translation>
    </message>
    <message>
      <location filename="../ui/styles.py" />
      <source>Reads low</source>
      <translation>Mesure trop basse</translation>
    </message>
    <message>
      <location filename="../ui/styles.py" />
      <source>Reads high</source>
      <translation>Mesure trop haute</translation>
    </message>
    <message>
      <location filename="../ui/styles.py" />
      <source>Shallow, positive</source>
      <translation>Superficielles, positives</translation>
    </message>
    <message>
      <location filename="../ui/styles.py" />
      <source>Shallow, negative</source>
      <translation>Superficielles, négatives</translation>
    </message>
    <message>
      <location filename="../ui/styles.py" />
      <source>Deeper layers</source>
      <translation>Couches plus profondes</translation>
    </message>
    <message>
      <location filename="../ui/styles.py" />
      <source>Denser than the host</source>
      <translation>Plus dense que l'encaissant</translation>
    </message>
    <message>
      <location filename="../ui/styles.py" />
      <source>Lighter than the host</source>
      <translation>Moins dense que l'encaissant</translation>
    </message>
    <message>
      <location filename="../ui/workbench/dock.py" />
      <source>Filter</source>
      <translation>Filtre</translation>
    </message>
    <message>
      <location filename="../ui/workbench/dock.py" />
      <source>A grid that was chosen in the workbench is gone. Choose another.</source>
      <translation>Une grille choisie dans l'atelier a disparu. Choisissez-en une autre.</translation>
    </message>
    <message>
      <location filename="../ui/workbench/filter.py" />
      <source>Preview on the map</source>
      <translation>Aperçu sur la carte</translation>
    </message>
    <message>
      <location filename="../ui/workbench/filter.py" />
      <source>All cells</source>
      <translation>Toute la grille</translation>
    </message>
    <message>
      <location filename="../ui/workbench/filter.py" />
      <source>Preview the whole grid in full.</source>
      <translation>Prévisualiser toute la grille en pleine résolution.</translation>
    </message>
    <message>
      <location filename="../ui/workbench/filter.py" />
      <source>Apply</source>
      <translation>Appliquer</translation>
    </message>
    <message>
      <location filename="../ui/workbench/filter.py" />
      <source>Filter the whole grid, and add the result to the project.</source>
      <translation>Filtrer toute la grille et ajouter le résultat au projet.</translation>
    </message>
    <message>
      <location filename="../ui/workbench/filter.py" />
      <source>Add a level gravity or magnetic grid to the project.</source>
      <translation>Ajoutez au projet une grille gravimétrique ou magnétique horizontale.</translation>
    </message>
    <message>
      <location filename="../ui/workbench/filter.py" />
      <source>A draft, on {columns} × {rows} cells.</source>
      <translation>Une ébauche, sur {columns} × {rows} cellules.</translation>
    </message>
    <message>
      <location filename="../ui/workbench/filter.py" />
      <source>The preview is what Apply gives.</source>
      <translation>L'aperçu est ce que donne Appliquer.</translation>
    </message>
    <message>
      <location filename="../ui/workbench/filter.py" />
      <source>Wavelengths under {cut:,g} m are cut, as noise.</source>
      <translation>Les longueurs d'onde inférieures à {cut:,g} m sont coupées, en tant que bruit.</translation>
    </message>
    <message>
      <location filename="../ui/workbench/filter.py" />
      <source>By IGRF, the inclination is {inclination:.1f}° and the declination {declination:.1f}°.</source>
      <translation>D'après l'IGRF, l'inclinaison est de {inclination:.1f}° et la déclinaison de {declination:.1f}°.</translation>
    </message>
    <message>
      <location filename="../ui/workbench/filter.py" />
      <source>Gain of its derivatives</source>
      <translation>Gain de ses dérivées</translation>
    </message>
    <message>
      <location filename="../ui/workbench/filter.py" />
      <source>Gain</source>
      <translation>Gain</translation>
    </message>
    <message>
      <location filename="../ui/workbench/filter.py" />
      <source>Wavelength (m)</source>
      <translation>Longueur d'onde (m)</translation>
    </message>
    <message>
      <location filename="../ui/workbench/filter_controls.py" />
      <source>YYYY-MM-DD, or give the angles</source>
      <translation>AAAA-MM-JJ, ou les angles</translation>
    </message>
    <message>
      <location filename="../ui/workbench/filter_controls.py" />
      <source>Not set</source>
      <translation>Non définie</translation>
    </message>
    <message>
      <location filename="../ui/workbench/filter_controls.py" />
      <source>Distance down (m)</source>
      <translation>Vers le bas (m)</translation>
    </message>
    <message>
      <location filename="../ui/workbench/filter_controls.py" />
      <source>Shortest (m)</source>
      <translation>Plus courte (m)</translation>
    </message>
    <message>
      <location filename="../ui/workbench/filter_controls.py" />
      <source>Longest (m)</source>
      <translation>Plus longue (m)</translation>
    </message>
    <message>
      <location filename="../ui/workbench/filter_controls.py" />
      <source>Survey's date</source>
      <translation>Date du levé</translation>
    </message>
    <message>
      <location filename="../ui/workbench/filter_controls.py" />
      <source>Inclination (°)</source>
      <translation>Inclinaison (°)</translation>
    </message>
    <message>
      <location filename="../ui/workbench/filter_controls.py" />
      <source>Declination (°)</source>
      <translation>Déclinaison (°)</translation>
    </message>
    <message>
      <location filename="../ui/workbench/filter_kinds.py" />
      <source>Downward continuation</source>
      <translation>Prolongement vers le bas</translation>
    </message>
    <message>
      <location filename="../ui/workbench/filter_kinds.py" />
      <source>Horizontal derivative</source>
      <translation>Dérivée horizontale</translation>
    </message>
    <message>
      <location filename="../ui/workbench/filter_kinds.py" />
      <source>Reduction to the pole (RTP)</source>
      <translation>Réduction au pôle (RTP)</translation>
    </message>
    <message>
      <location filename="../ui/workbench/filter_kinds.py" />
      <source>Analytic signal</source>
      <translation>Signal analytique</translation>
    </message>
    <message>
      <location filename="../ui/workbench/filter_kinds.py" />
      <source>Low pass</source>
      <translation>Passe-bas</translation>
    </message>
    <message>
      <location filename="../ui/workbench/filter_kinds.py" />
      <source>High pass</source>
      <translation>Passe-haut</translation>
    </message>
    <message>
      <location filename="../ui/workbench/filter_kinds.py" />
      <source>Band pass</source>
      <translation>Passe-bande</translation>
    </message>
    <message>
      <location filename="../ui/workbench/filter_kinds.py" />
      <source>Remove stripes along a strike</source>
      <translation>Retirer les stries d'une direction</translation>
    </message>
    <message>
      <location filename="../ui/workbench/mass_note.py" />
      <source>Use the grid from before that step</source>
      <translation>Utiliser la grille d'avant cette étape</translation>
    </message>
    <message>
      <location filename="../ui/workbench/mass_note.py" />
      <source>The grid from before the separation is chosen, since that regional takes mass away from the residual. A regional plane is fitted here anyway.</source>
      <translation>La grille d'avant la séparation est choisie, car cette régionale enlève de la masse à la résiduelle. Un plan régional est de toute façon ajusté ici.</translation>
    </message>
    <message>
      <location filename="../ui/workbench/methods.py" />
      <source>Spectral break</source>
      <translation>Rupture spectrale</translation>
    </message>
    <message>
      <location filename="../ui/workbench/methods.py" />
      <source>Robust polynomial</source>
      <translation>Polynôme robuste</translation>
    </message>
    <message>
      <location filename="../ui/workbench/methods.py" />
      <source>Scale (m)</source>
      <translation>Échelle (m)</translation>
    </message>
    <message>
      <location filename="../ui/workbench/profile.py" />
      <source>As in the Separate tab</source>
      <translation>Comme dans l'onglet Séparer</translation>
    </message>
    <message>
      <location filename="../ui/workbench/profile.py" />
      <source>Draw a line</source>
      <translation>Tracer une ligne</translation>
    </message>
    <message>
      <location filename="../ui/workbench/profile.py" />
      <source>Add to the project</source>
      <translation>Ajouter au projet</translation>
    </message>
    <message>
      <location filename="../ui/workbench/profile.py" />
      <source>As points, from the whole grid's regional.</source>
      <translation>Sous forme de points, d'après la régionale de toute la grille.</translation>
    </message>
    <message>
      <location filename="../ui/workbench/profile.py" />
      <source>Choose a grid, and draw a line across it.</source>
      <translation>Choisissez une grille et tracez une ligne en travers.</translation>
    </message>
    <message>
      <location filename="../ui/workbench/results.py" />
      <source>Save the project now?</source>
      <translation>Enregistrer le projet maintenant ?</translation>
    </message>
    <message>
      <location filename="../ui/workbench/results.py" />
      <source>Lodeline keeps its results in a folder beside the project. Until you save the project, they are temporary.</source>
      <translation>Lodeline conserve ses résultats dans un dossier à côté du projet. Tant que le projet n'est pas enregistré, ils sont temporaires.</translation>
    </message>
    <message>
      <location filename="../ui/workbench/results.py" />
      <source>Later</source>
      <translation>Plus tard</translation>
    </message>
    <message>
      <location filename="../ui/workbench/results.py" />
      <source>Temporary until you save the project.</source>
      <translation>Temporaire tant que le projet n'est pas enregistré.</translation>
    </message>
    <message>
      <location filename="../ui/workbench/results.py" />
      <source>Kept in {folder}.</source>
      <translation>Conservé dans {folder}.</translation>
    </message>
    <message>
      <location filename="../ui/workbench/scene_filters.py" />
      <source>Polygon size</source>
      <translation>Taille de polygone</translation>
    </message>
    <message>
      <location filename="../ui/workbench/separate.py" />
      <source>Go back to what the algorithm would choose.</source>
      <translation>Revenir au choix de l'algorithme.</translation>
    </message>
    <message>
      <location filename="../ui/workbench/separate.py" />
      <source>Separate the whole grid in this way.</source>
      <translation>Séparer ainsi toute la grille.</translation>
    </message>
    <message>
      <location filename="../ui/workbench/separate.py" />
      <source>Drag the break along the spectrum.</source>
      <translation>Faites glisser la rupture le long du spectre.</translation>
    </message>
    <message>
      <location filename="../ui/workbench/separate.py" />
      <source>Click a height on the curve. The optimum is {height:,g} m.</source>
      <translation>Cliquez sur une hauteur de la courbe. L'optimum est à {height:,g} m.</translation>
    </message>
    <message>
      <location filename="../ui/workbench/separate.py" />
      <source>The preview has {columns} × {rows} cells; the result will have them all.</source>
      <translation>L'aperçu a {columns} × {rows} cellules ; le résultat les aura toutes.</translation>
    </message>
    <message>
      <location filename="../ui/workbench/separate.py" />
      <source>Deep</source>
      <translation>Profondes</translation>
    </message>
    <message>
      <location filename="../ui/workbench/separate.py" />
      <source>Shallow</source>
      <translation>Superficielles</translation>
    </message>
    <message>
      <location filename="../ui/workbench/sketch.py" />
      <source>The drawing lies far from the grid. Draw it again.</source>
      <translation>Le tracé est loin de la grille. Recommencez-le.</translation>
    </message>
    <message>
      <location filename="../ui/workbench/sketch.py" />
      <source>Drag on the map; or click each corner, and right-click to finish. Esc clears.</source>
      <translation>Faites glisser sur la carte, ou cliquez sur chaque sommet et terminez par un clic droit. Échap efface.</translation>
    </message>
    <message>
      <location filename="../ui/workbench/sources.py" />
      <source>Drag to turn, scroll to zoom, right-drag to move. Click or Shift-drag to select; Ctrl adds.</source>
      <translation>Glisser pour pivoter, molette pour zoomer, glisser avec le bouton droit pour déplacer. Clic ou Maj+glisser pour sélectionner ; Ctrl pour ajouter.</translation>
    </message>
    <message>
      <location filename="../ui/workbench/sources.py" />
      <source>3D</source>
      <translation>3D</translation>
    </message>
    <message>
      <location filename="../ui/workbench/sources.py" />
      <source>From the south</source>
      <translation>Vue du sud</translation>
    </message>
    <message>
      <location filename="../ui/workbench/sources.py" />
      <source>From the east</source>
      <translation>Vue de l'est</translation>
    </message>
    <message>
      <location filename="../ui/workbench/sources.py" />
      <source>Find sources</source>
      <translation>Localiser</translation>
    </message>
    <message>
      <location filename="../ui/workbench/sources.py" />
      <source>The grid's poles, and the bodies that they form.</source>
      <translation>Les pôles de la grille et les corps qu'ils forment.</translation>
    </message>
    <message>
      <location filename="../ui/workbench/sources.py" />
      <source>Select shown</source>
      <translation>Sélectionner</translation>
    </message>
    <message>
      <location filename="../ui/workbench/sources.py" />
      <source>Select on the map what passes the filters.</source>
      <translation>Sélectionner sur la carte ce qui passe les filtres.</translation>
    </message>
    <message>
      <location filename="../ui/workbench/sources.py" />
      <source>HTML chart</source>
      <translation>Vue HTML</translation>
    </message>
    <message>
      <location filename="../ui/workbench/sources.py" />
      <source>These layers, as a page to share.</source>
      <translation>Ces couches, sous forme de page à partager.</translation>
    </message>
    <message>
      <location filename="../ui/workbench/sources.py" />
      <source>Layers and filters</source>
      <translation>Couches et filtres</translation>
    </message>
    <message>
      <location filename="../ui/workbench/sources.py" />
      <source>Widen the workbench, and choose what the chart shows.</source>
      <translation>Élargir l'atelier et choisir ce que montre le graphique.</translation>
    </message>
    <message>
      <location filename="../ui/workbench/sources.py" />
      <source>Choose a gravity grid, and press “Find sources”.</source>
      <translation>Choisissez une grille gravimétrique et cliquez sur « Localiser ».</translation>
    </message>
    <message>
      <location filename="../ui/workbench/sources.py" />
      <source>{shown:,} shown, {selected:,} selected</source>
      <translation>Affichés : {shown:,}, sélectionnés : {selected:,}</translation>
    </message>
    <message>
      <location filename="../ui/workbench/sources.py" />
      <source>Finding the poles, then the bodies</source>
      <translation>Recherche des pôles, puis des corps</translation>
    </message>
    <message>
      <location filename="../ui/workbench/tool.py" />
      <source>Open the report</source>
      <translation>Ouvrir le rapport</translation>
    </message>
    <message>
      <location filename="../ui/workbench/tool.py" />
      <source>Cancel</source>
      <translation>Annuler</translation>
    </message>
    <message>
      <location filename="../ui/workbench/tool.py" />
      <source>Added to the project, and to the history.</source>
      <translation>Ajouté au projet et à l'historique.</translation>
    </message>
    <message>
      <location filename="../ui/workbench/weigh.py" />
      <source>Draw an outline</source>
      <translation>Tracer un contour</translation>
    </message>
    <message>
      <location filename="../ui/workbench/weigh.py" />
      <source>Estimated</source>
      <translation>Estimation</translation>
    </message>
    <message>
      <location filename="../ui/workbench/weigh.py" />
      <source>The outline with its masses, and a report.</source>
      <translation>Le contour avec ses masses, et un rapport.</translation>
    </message>
    <message>
      <location filename="../ui/workbench/weigh.py" />
      <source>Choose a gravity grid, and draw well around an anomaly.</source>
      <translation>Choisissez une grille gravimétrique et entourez largement une anomalie.</translation>
    </message>
    <message>
      <location filename="../ui/workbench/weigh.py" />
      <source>Give a density contrast in kg/m³, such as 500.</source>
      <translation>Indiquez un contraste de densité en kg/m³, par exemple 500.</translation>
    </message>
    <message>
      <location filename="../ui/workbench/worker.py" />
      <source>Something unforeseen went wrong. The Log Messages panel has the details.</source>
      <translation>Une erreur imprévue s'est produite. Les détails sont dans le panneau Journal des messages.</translation>
    </message>
    <message>
      <location filename="../models/fieldstochart.model3" />
      <source>Chart</source>
      <translation>Graphique</translation>
    </message>
    <message>
      <location filename="../models/fieldstochart.model3" />
      <source>Poles of the regional</source>
      <translation>Pôles de la régionale</translation>
    </message>
    <message>
      <location filename="../models/fieldstochart.model3" />
      <source>Poles of the residual</source>
      <translation>Pôles de la résiduelle</translation>
    </message>
    <message>
      <location filename="../models/fieldstochart.model3" />
      <source>Separated fields to one 3D chart</source>
      <translation>Des champs séparés à un graphique 3D</translation>
    </message>
    <message>
      <location filename="../models/fieldstochart.model3" />
      <source>Finds the poles of a regional and of its residual, and draws both in one chart. Use it where shallow bodies hide the deep ones in the whole field. A regional made by upward continuation puts its poles too deep by that height, and a plane has none.</source>
      <translation>Cherche les pôles d'une régionale et de sa résiduelle, et les dessine dans un même graphique. À utiliser quand, dans le champ complet, les corps superficiels masquent les corps profonds. Une régionale obtenue par prolongement vers le haut donne des pôles trop profonds de la hauteur du prolongement, et un plan n'en a aucun.</translation>
    </message>
    <message>
      <location filename="../models/fieldstochart.model3" />
      <source>Example: run “Regional by spectral factorisation” on a Bouguer grid. Choose its two results here, and the Bouguer grid to draw on top.</source>
      <translation>Exemple : exécutez « Régionale par factorisation spectrale » sur une grille de Bouguer. Choisissez ici ses deux résultats, et la grille de Bouguer à dessiner au-dessus.</translation>
    </message>
    <message>
      <location filename="../models/fieldstochart.model3" />
      <source>A level grid of vertical gravity.</source>
      <translation>Une grille horizontale de la composante verticale de la pesanteur.</translation>
    </message>
    <message>
      <location filename="../models/fieldstochart.model3" />
      <source>Points with Z, each with its mass and depth.</source>
      <translation>Des points avec Z, chacun avec sa masse et sa profondeur.</translation>
    </message>
    <message>
      <location filename="../models/gravimetertobouguer.model3" />
      <source>Reduce to a level</source>
      <translation>Réduire sur un plan horizontal</translation>
    </message>
    <message>
      <location filename="../models/gravimetertobouguer.model3" />
      <source>Complete Bouguer grid</source>
      <translation>Grille de Bouguer complète</translation>
    </message>
    <message>
      <location filename="../models/gravimetertobouguer.model3" />
      <source>Report of the grid</source>
      <translation>Rapport de la grille</translation>
    </message>
    <message>
      <location filename="../models/gravimetertobouguer.model3" />
      <source>Adjust the network</source>
      <translation>Compenser le réseau</translation>
    </message>
    <message>
      <location filename="../models/gravimetertobouguer.model3" />
      <source>Report of the network</source>
      <translation>Rapport du réseau</translation>
    </message>
    <message>
      <location filename="../models/gravimetertobouguer.model3" />
      <source>Gravimeter's file to a Bouguer grid</source>
      <translation>Du fichier d'un gravimètre à une grille de Bouguer</translation>
    </message>
    <message>
      <location filename="../models/gravimetertobouguer.model3" />
      <source>DEM</source>
      <translation>MNT</translation>
    </message>
    <message>
      <location filename="../models/gravimetertobouguer.model3" />
      <source>Gravimeter's file</source>
      <translation>Fichier du gravimètre</translation>
    </message>
    <message>
      <location filename="../models/gravimetertobouguer.model3" />
      <source>More files</source>
      <translation>Autres fichiers</translation>
    </message>
    <message>
      <location filename="../models/gravimetertobouguer.model3" />
      <source>Takes a gravimeter's own file, or a field book, through tides, drift and the network adjustment to the complete Bouguer anomaly, and grids that at one level. Each station's error weights the grid.</source>
      <translation>Mène le fichier d'un gravimètre, ou un carnet de terrain, par les marées, la dérive et la compensation du réseau jusqu'à l'anomalie de Bouguer complète, et en fait une grille horizontale. L'erreur de chaque station pondère la grille.</translation>
    </message>
    <message>
      <location filename="../models/gravimetertobouguer.model3" />
      <source>Example: choose a CG-5 dump, a table of bases with the fields station and gravity, the stations' positions with their heights, and a DEM that reaches well beyond them. Press Run, and read the network's report first.</source>
      <translation>Exemple : choisissez un export de CG-5, une table de bases avec les champs station et gravity, les positions des stations avec leurs altitudes, et un MNT qui s'étend bien au-delà. Cliquez sur Exécuter, et lisez d'abord le rapport du réseau.</translation>
    </message>
    <message>
      <location filename="../models/gravimetertobouguer.model3" />
      <source>Fields station and gravity (mGal). With none, the anomaly has an arbitrary level.</source>
      <translation>Champs station et gravity (mGal). Sans bases, l'anomalie a un niveau arbitraire.</translation>
    </message>
    <message>
      <location filename="../models/gravimetertobouguer.model3" />
      <source>A Scintrex CG-5 or CG-6 dump, a ZLS Burris file, or a field book as a table.</source>
      <translation>Un export de Scintrex CG-5 ou CG-6, un fichier de ZLS Burris, ou un carnet de terrain sous forme de table.</translation>
    </message>
    <message>
      <location filename="../models/gravimetertobouguer.model3" />
      <source>Points with heights, joined by station name. Needed unless the file has each station's place and height.</source>
      <translation>Des points avec altitudes, joints par le nom de station. Nécessaires sauf si le fichier donne la position et l'altitude de chaque station.</translation>
    </message>
    <message>
      <location filename="../models/gravitytobodies.model3" />
      <source>Report of the bodies</source>
      <translation>Rapport sur les corps</translation>
    </message>
    <message>
      <location filename="../models/gravitytobodies.model3" />
      <source>Level grid</source>
      <translation>Grille horizontale</translation>
    </message>
    <message>
      <location filename="../models/gravitytobodies.model3" />
      <source>Regional and residual</source>
      <translation>Régionale et résiduelle</translation>
    </message>
    <message>
      <location filename="../models/gravitytobodies.model3" />
      <source>Report of the masses</source>
      <translation>Rapport sur les masses</translation>
    </message>
    <message>
      <location filename="../models/gravitytobodies.model3" />
      <source>Gravity stations to bodies and masses</source>
      <translation>Des stations gravimétriques aux corps et aux masses</translation>
    </message>
    <message>
      <location filename="../models/gravitytobodies.model3" />
      <source>Order of the regional</source>
      <translation>Ordre de la régionale</translation>
    </message>
    <message>
      <location filename="../models/gravitytobodies.model3" />
      <source>Bouguer anomaly field (mGal)</source>
      <translation>Champ contenant l'anomalie de Bouguer (mGal)</translation>
    </message>
    <message>
      <location filename="../models/gravitytobodies.model3" />
      <source>Takes gravity stations to a level grid, removes a robust polynomial regional, finds the bodies under the residual, and weighs a circle around each. Use it for a first interpretation, then refine the regional and the outlines in the workbench.</source>
      <translation>Réduit des stations gravimétriques sur une grille horizontale, retire une régionale polynomiale robuste, cherche les corps sous la résiduelle et calcule la masse dans un cercle autour de chacun. À utiliser pour une première interprétation, avant d'affiner la régionale et les contours dans l'atelier.</translation>
    </message>
    <message>
      <location filename="../models/gravitytobodies.model3" />
      <source>Its level does not matter.</source>
      <translation>Son niveau de base est sans importance.</translation>
    </message>
    <message>
      <location filename="../models/gravitytobodies.model3" />
      <source>Their shapes in 3D.</source>
      <translation>Leurs formes en 3D.</translation>
    </message>
    <message>
      <location filename="../models/gravitytobodies.model3" />
      <source>The bodies, and how much of the field they explain.</source>
      <translation>Les corps et la part du champ qu'ils expliquent.</translation>
    </message>
    <message>
      <location filename="../models/gravitytobodies.model3" />
      <source>The area around each body, with its masses.</source>
      <translation>La zone autour de chaque corps, avec ses masses.</translation>
    </message>
    <message>
      <location filename="../models/linestopole.model3" />
      <source>Report of the levelling</source>
      <translation>Rapport du nivellement</translation>
    </message>
    <message>
      <location filename="../models/linestopole.model3" />
      <source>Reduce to the pole</source>
      <translation>Réduire au pôle</translation>
    </message>
    <message>
      <location filename="../models/linestopole.model3" />
      <source>Report of the pole reduction</source>
      <translation>Rapport de la réduction au pôle</translation>
    </message>
    <message>
      <location filename="../models/linestopole.model3" />
      <source>Tilt at the pole</source>
      <translation>Angle de tilt au pôle</translation>
    </message>
    <message>
      <location filename="../models/linestopole.model3" />
      <source>Magnetic lines to a levelled RTP grid and tilt</source>
      <translation>Des lignes magnétiques à la grille RTP nivelée et au tilt</translation>
    </message>
    <message>
      <location filename="../models/linestopole.model3" />
      <source>Total-field anomaly field (nT)</source>
      <translation>Champ contenant l'anomalie du champ total (nT)</translation>
    </message>
    <message>
      <location filename="../models/linestopole.model3" />
      <source>Levels raw magnetic lines, grids them and reduces them to the pole (RTP) with equivalent dipoles, and gives the tilt of that grid. Use it for an airborne, drone or walked survey with stripes, at any latitude. Take out the daily variation and the main field first.</source>
      <translation>Nivelle des lignes magnétiques brutes, les interpole et les réduit au pôle (RTP) avec des dipôles équivalents, puis donne l'angle de tilt de cette grille. À utiliser pour un levé aéroporté, par drone ou à pied qui présente des stries, à toute latitude. Retirez d'abord la variation diurne et le champ principal.</translation>
    </message>
    <message>
      <location filename="../models/linestopole.model3" />
      <source>Example: make a magnetic sample survey, choose its readings, type the date as 2020-07-02, and press Run. Read the report of the levelling before you trust the grid.</source>
      <translation>Exemple : créez un levé magnétique d'exemple, choisissez ses mesures, saisissez la date sous la forme 2020-07-02 et cliquez sur Exécuter. Lisez le rapport du nivellement avant de vous fier à la grille.</translation>
    </message>
    <message>
      <location filename="../models/magneticstotilt.model3" />
      <source>Report of the optimum height</source>
      <translation>Rapport sur la hauteur optimale</translation>
    </message>
    <message>
      <location filename="../models/magneticstotilt.model3" />
      <source>Tilt of the residual</source>
      <translation>Angle de tilt de la résiduelle</translation>
    </message>
    <message>
      <location filename="../models/magneticstotilt.model3" />
      <source>Magnetic lines to residual and tilt</source>
      <translation>Des lignes magnétiques à la résiduelle et au tilt</translation>
    </message>
    <message>
      <location filename="../models/magneticstotilt.model3" />
      <source>Takes magnetic readings to a level grid, reduces it to the pole, removes the regional at the optimum height of continuation, and gives the residual and its tilt. Use it to map the shallow bodies of an airborne or ground survey.</source>
      <translation>Réduit des mesures magnétiques sur une grille horizontale, puis au pôle, retire la régionale à la hauteur optimale de prolongement, et donne la résiduelle et son angle de tilt. À utiliser pour cartographier les corps superficiels d'un levé aéroporté ou au sol.</translation>
    </message>
    <message>
      <location filename="../models/magneticstotilt.model3" />
      <source>Example: choose the readings with their total-field anomaly and their heights, and give the date of the survey.</source>
      <translation>Exemple : choisissez les mesures avec leur anomalie du champ total et leurs altitudes, et indiquez la date du levé.</translation>
    </message>
  </context>
</TS>
