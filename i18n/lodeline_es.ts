<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
  <context>
    <name>Lodeline</name>
    <message>
      <location filename="../algorithms/base.py" />
      <source>Import</source>
      <translation>Importar</translation>
    </message>
    <message>
      <location filename="../algorithms/base.py" />
      <source>Correct</source>
      <translation>Corregir</translation>
    </message>
    <message>
      <location filename="../algorithms/base.py" />
      <source>Reduce</source>
      <translation>Reducir</translation>
    </message>
    <message>
      <location filename="../algorithms/base.py" />
      <source>Transform</source>
      <translation>Transformar</translation>
    </message>
    <message>
      <location filename="../algorithms/base.py" />
      <source>Separate</source>
      <translation>Separar</translation>
    </message>
    <message>
      <location filename="../algorithms/base.py" />
      <source>Locate</source>
      <translation>Localizar</translation>
    </message>
    <message>
      <location filename="../algorithms/base.py" />
      <source>Weigh</source>
      <translation>Pesar</translation>
    </message>
    <message>
      <location filename="../algorithms/base.py" />
      <source>Model</source>
      <translation>Modelar</translation>
    </message>
    <message>
      <location filename="../algorithms/base.py" />
      <source>{algorithm}: report</source>
      <translation>{algorithm}: informe</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/diurnal.py" />
      <source>diurnal correction,daily variation,base station,observatory,magnetometer,spikes</source>
      <translation>corrección diurna,variación diurna,estación base,observatorio,magnetómetro,picos</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/diurnal.py" />
      <source>Diurnal correction</source>
      <translation>Corrección diurna</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/diurnal.py" />
      <source>Removes the diurnal (daily) variation: subtracts from each magnetic reading what a base station or an observatory saw at that moment, less a datum. Use it first, before the main field is removed. Both layers may span several days.</source>
      <translation>Elimina la variación diurna: resta a cada lectura magnética lo que una estación base o un observatorio registró en ese instante, menos un nivel de referencia. Úselo primero, antes de eliminar el campo principal. Ambas capas pueden abarcar varios días.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/diurnal.py" />
      <source>The base is rid of spikes, and interpolated in time. A reading with no base record near it gets NULL, and the log counts it.</source>
      <translation>Se quitan los picos de la base y se interpola en el tiempo. Una lectura sin un registro de la base cercano queda en NULL, y se cuenta en el registro de mensajes.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/diurnal.py" />
      <source>Example: import a rover's file and its base station's with “Import a survey”, choose the two layers, and press Run. Look at the report, then use the field “corrected” in “IGRF removal (magnetic anomaly)”.</source>
      <translation>Ejemplo: importe el archivo del equipo móvil y el de su estación base con «Importar un levantamiento», elija las dos capas y pulse Ejecutar. Revise el informe y use después el campo «corrected» en «Corrección IGRF (anomalía magnética)».</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/diurnal.py" />
      <source>In nT. Empty means found by its name.</source>
      <translation>En nT. Si se deja vacío, se busca por su nombre.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/diurnal.py" />
      <source>A date and time, or a time of day beside a field of dates. Empty means found by its name.</source>
      <translation>Fecha y hora, o una hora del día junto a un campo de fechas. Si se deja vacío, se busca por su nombre.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/diurnal.py" />
      <source>Readings</source>
      <translation>Lecturas</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/diurnal.py" />
      <source>Each with a total field and a time.</source>
      <translation>Cada una con un campo total y una hora.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/diurnal.py" />
      <source>Total field</source>
      <translation>Campo total</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/diurnal.py" />
      <source>Time</source>
      <translation>Hora</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/diurnal.py" />
      <source>Base station or observatory</source>
      <translation>Estación base u observatorio</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/diurnal.py" />
      <source>A table of times and total fields.</source>
      <translation>Una tabla de horas y campos totales.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/diurnal.py" />
      <source>Total field at the base</source>
      <translation>Campo total en la base</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/diurnal.py" />
      <source>Time at the base</source>
      <translation>Hora en la base</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/diurnal.py" />
      <source>Datum (nT)</source>
      <translation>Nivel de referencia (nT)</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/diurnal.py" />
      <source>The base's level that counts as no variation. Empty means its median. Give the same one to runs that will be joined.</source>
      <translation>El nivel de la base que se considera variación nula. Si se deja vacío, su mediana. Use el mismo en las ejecuciones que vaya a unir.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/diurnal.py" />
      <source>Hours that the readings' times are ahead of UTC</source>
      <translation>Horas de adelanto de las lecturas respecto a UTC</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/diurnal.py" />
      <source>Such as 2, or -7. Leave it empty if both layers' times are in one zone.</source>
      <translation>Por ejemplo, 2 o -7. Déjelo vacío si las horas de ambas capas son del mismo huso.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/diurnal.py" />
      <source>Hours that the base's times are ahead of UTC</source>
      <translation>Horas de adelanto de la base respecto a UTC</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/diurnal.py" />
      <source>An observatory's are in UTC.</source>
      <translation>Las de un observatorio están en UTC.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/diurnal.py" />
      <source>Longest gap in the base to bridge (minutes)</source>
      <translation>Mayor laguna de la base que se interpola (minutos)</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/diurnal.py" />
      <source>Empty means 10, or three of its usual intervals, up to 120.</source>
      <translation>Si se deja vacío, 10, o tres de sus intervalos habituales, hasta 120.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/diurnal.py" />
      <source>Least spike (nT)</source>
      <translation>Pico mínimo (nT)</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/diurnal.py" />
      <source>A base record farther than this from its neighbours' median is left out. Empty means judged from their scatter; 0 keeps every record.</source>
      <translation>Se descarta el registro de la base que se aleje más que esto de la mediana de sus vecinos. Si se deja vacío, se deduce de su dispersión; 0 conserva todos los registros.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/diurnal.py" />
      <source>Corrected readings</source>
      <translation>Lecturas corregidas</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/diurnal.py" />
      <source>The input with diurnal and corrected, in nT.</source>
      <translation>La entrada con diurnal y corrected, en nT.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/diurnal.py" />
      <source>The base and the survey, day by day.</source>
      <translation>La base y el levantamiento, día a día.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/diurnal.py" />
      <source>Readings with no base record</source>
      <translation>Lecturas sin registro de la base</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/diurnal.py" />
      <source>Spikes left out</source>
      <translation>Picos descartados</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/level_lines.py" />
      <source>levelling,leveling,microlevelling,microleveling,tie lines,crossovers,stripes,heading error,lag,drone,UAV,airborne,aeromagnetic</source>
      <translation>nivelación,micronivelación,líneas de control,líneas de amarre,cruces,bandeado,error de rumbo,retardo,dron,VANT,aerotransportado,aeromagnetometría,aeromagnético</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/level_lines.py" />
      <source>Levelling of survey lines</source>
      <translation>Nivelación de líneas</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/level_lines.py" />
      <source>Takes the stripes out of a survey that was flown, sailed or walked in lines: each line's offset and drift, the heading error and the lag. Use it after the diurnal correction, and before gridding.</source>
      <translation>Elimina el bandeado de un levantamiento hecho por líneas, en vuelo, en barco o a pie: el desplazamiento de nivel y la deriva de cada línea, el error de rumbo y el retardo. Úselo después de la corrección diurna y antes del mallado.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/level_lines.py" />
      <source>The errors are fitted together with the field itself, so lines and ties need not cross at one height, and spikes do not pull them. With no ties it takes out only what changes from line to line, as microlevelling does. With no line field it finds the lines from the track, and marks the turns.</source>
      <translation>Los errores se ajustan junto con el propio campo, así que las líneas y las líneas de control no tienen que cruzarse a la misma altura, y los picos no los sesgan. Sin líneas de control solo elimina lo que cambia de una línea a otra, como la micronivelación. Sin campo de línea, deduce las líneas de la trayectoria y marca los giros.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/level_lines.py" />
      <source>Example: import a drone's file with “Import a survey”, choose the layer and its total field, and press Run. Look at the report, then grid the field “levelled” with “Gridding by equivalent sources”.</source>
      <translation>Ejemplo: importe el archivo de un dron con «Importar un levantamiento», elija la capa y su campo total, y pulse Ejecutar. Revise el informe e interpole después el campo «levelled» con «Mallado por fuentes equivalentes».</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/level_lines.py" />
      <source>With times, or in the order in which they were read.</source>
      <translation>Con horas, o en el orden en que se tomaron.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/level_lines.py" />
      <source>Value field</source>
      <translation>Campo de valores</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/level_lines.py" />
      <source>A total field or an anomaly. Level each sensor by itself.</source>
      <translation>Un campo total o una anomalía. Nivele cada sensor por separado.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/level_lines.py" />
      <source>Height field (empty: the points' Z)</source>
      <translation>Campo de altura (vacío: la Z de los puntos)</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/level_lines.py" />
      <source>Above one datum, such as sea level. With no heights, the survey is level.</source>
      <translation>Sobre una misma referencia, como el nivel del mar. Sin alturas, el levantamiento se supone horizontal.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/level_lines.py" />
      <source>Line field</source>
      <translation>Campo de línea</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/level_lines.py" />
      <source>The name of each line and tie. Empty means found from the track.</source>
      <translation>El nombre de cada línea, incluidas las de control. Si se deja vacío, se deducen de la trayectoria.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/level_lines.py" />
      <source>Empty means found by its name, or else that the rows are in order.</source>
      <translation>Si se deja vacío, se busca por su nombre; si no aparece, se supone que las filas están en orden.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/level_lines.py" />
      <source>Lag (s)</source>
      <translation>Retardo (s)</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/level_lines.py" />
      <source>Positive if each reading belongs behind its point. It needs times. Empty means estimated, and applied if significant; 0 means none.</source>
      <translation>Positivo si cada lectura corresponde a un lugar situado detrás de su punto. Necesita las horas. Si se deja vacío, se estima, y se aplica si es significativo; con 0 no se aplica ninguno.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/level_lines.py" />
      <source>Lag as a distance (m)</source>
      <translation>Retardo como distancia (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/level_lines.py" />
      <source>Instead of seconds, as for a towed sensor or readings with no times.</source>
      <translation>En lugar de segundos, por ejemplo para un sensor remolcado o lecturas sin hora.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/level_lines.py" />
      <source>Levelled readings</source>
      <translation>Lecturas niveladas</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/level_lines.py" />
      <source>The input with correction, levelled, level_error, track, turn and spike.</source>
      <translation>La entrada con correction, levelled, level_error, track, turn y spike.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/level_lines.py" />
      <source>Crossovers</source>
      <translation>Cruces</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/level_lines.py" />
      <source>Where lines cross, with the misties before and after.</source>
      <translation>Donde se cruzan las líneas, con las diferencias de cruce antes y después.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/level_lines.py" />
      <source>The vertical derivative before and after, and the correction as a map.</source>
      <translation>La derivada vertical antes y después, y el mapa de la corrección.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/level_lines.py" />
      <source>Lines levelled</source>
      <translation>Líneas niveladas</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/level_lines.py" />
      <source>RMS of the line errors removed</source>
      <translation>RMS de los errores de línea eliminados</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/level_lines.py" />
      <source>Lag used (s)</source>
      <translation>Retardo usado (s)</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/level_lines.py" />
      <source>Lag used (m)</source>
      <translation>Retardo usado (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>drift correction,tide correction,Earth tide,network adjustment,observed gravity,gravimeter,loop,base,tare,outlier,field book,calibration,Longman,Scintrex,CG-5,CG-6,Burris,LaCoste</source>
      <translation>corrección de deriva,corrección de marea,marea terrestre,corrección lunisolar,ajuste de red,gravedad observada,gravímetro,circuito,base,salto,valor atípico,libreta de campo,calibración,Longman,Scintrex,CG-5,CG-6,Burris,LaCoste</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Drift, tide and network adjustment</source>
      <translation>Deriva, marea y ajuste de red</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Turns a relative gravimeter's readings into the gravity of each station, with its error. It corrects for the Earth tide and the instrument's height, then fits the drift of every loop and ties all the loops to the bases at once.</source>
      <translation>Convierte las lecturas de un gravímetro relativo en la gravedad de cada estación, con su error. Corrige la marea terrestre y la altura del instrumento; después ajusta la deriva de cada circuito y enlaza a la vez todos los circuitos con las bases.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Fields are found by their usual names, and the log says which. The report shows the drift, the ties and the residuals, and names outliers and tares. The limits are 500,000 readings, 50,000 occupations and 1,000 loops.</source>
      <translation>Los campos se buscan por sus nombres habituales, y el registro indica cuáles. El informe muestra la deriva, los enlaces y los residuos, y señala los valores atípicos y los saltos. Los límites son 500 000 lecturas, 50 000 ocupaciones y 1000 circuitos.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Example: open a CG-5 dump with “Import a survey”, choose it here, and press Run. For absolute values, add a table of bases with the fields station and gravity. Add the stations' positions, and go on to “Bouguer and free-air anomalies”.</source>
      <translation>Ejemplo: abra un volcado de un CG-5 con «Importar un levantamiento», elíjalo aquí y pulse Ejecutar. Para obtener valores absolutos, añada una tabla de bases con los campos station y gravity. Añada las posiciones de las estaciones y continúe con «Anomalías de Bouguer y de aire libre».</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Empty means found by its name.</source>
      <translation>Si se deja vacío, se busca por su nombre.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Points or a table: an imported dump, or a field book with a row a reading.</source>
      <translation>Puntos o una tabla: un volcado importado, o una libreta de campo con una fila por lectura.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Bases</source>
      <translation>Bases</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Fields station and gravity (mGal), and perhaps error. Empty means that the first station is 0.</source>
      <translation>Campos station y gravity (mGal), y quizá error. Si se deja vacío, la primera estación vale 0.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Positions</source>
      <translation>Posiciones</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Points with heights, joined by station name. Empty means the readings' own.</source>
      <translation>Puntos con alturas, unidos por el nombre de la estación. Si se deja vacío, las de las propias lecturas.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Scale table</source>
      <translation>Tabla de calibración</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>For readings in counter units: fields counter, value (mGal) and factor; and meter, if there are several.</source>
      <translation>Para lecturas en unidades de contador: campos counter, value (mGal) y factor; y meter, si hay varios gravímetros.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Earth tide</source>
      <translation>Marea terrestre</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Automatic</source>
      <translation>Automático</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Keep the meter's</source>
      <translation>Conservar la del gravímetro</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Longman's, in place of the meter's</source>
      <translation>La de Longman, en lugar de la del gravímetro</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>None, not even the meter's</source>
      <translation>Ninguna, ni siquiera la del gravímetro</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Automatic keeps the meter's if it applied one, and otherwise adds Longman's.</source>
      <translation>Automático conserva la del gravímetro si este la aplicó; si no, añade la de Longman.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Hours that the clock was ahead of UTC</source>
      <translation>Horas de adelanto del reloj respecto a UTC</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Such as 2, or -7, for a field book in local time. Only the tide needs it.</source>
      <translation>Por ejemplo, 2 o -7, para una libreta de campo en hora local. Solo hace falta para la marea.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Order of the drift</source>
      <translation>Orden de la deriva</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>0 is none, and 1 a straight line. Empty means a line, or a curve if needed.</source>
      <translation>0 es ninguna, y 1 una recta. Si se deja vacío, una recta, o una curva si hace falta.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Station field</source>
      <translation>Campo de estación</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Time field</source>
      <translation>Campo de hora</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>A date and time, a clock beside a field “date”, or such as time_minutes.</source>
      <translation>Fecha y hora, una hora junto a un campo «date», o un campo como time_minutes.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Reading field</source>
      <translation>Campo de lectura</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Loop field</source>
      <translation>Campo de circuito</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Each loop has its own drift. Empty means that a pause of 8 hours starts one.</source>
      <translation>Cada circuito tiene su propia deriva. Si se deja vacío, una pausa de 8 horas inicia otro.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Meter field</source>
      <translation>Campo de gravímetro</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Instrument height field (m)</source>
      <translation>Campo de altura del instrumento (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Of the sensor above the station's mark. Empty means found by its name.</source>
      <translation>Del sensor sobre la marca de la estación. Si se deja vacío, se busca por su nombre.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Line field, if station numbers repeat on each line</source>
      <translation>Campo de línea, si los números de estación se repiten en cada línea</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Stations are then named line/station, also among the bases and positions.</source>
      <translation>Las estaciones se llaman entonces línea/estación, también en las bases y las posiciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Bases: station field</source>
      <translation>Bases: campo de estación</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Bases: gravity field</source>
      <translation>Bases: campo de gravedad</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Positions: station field</source>
      <translation>Posiciones: campo de estación</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Positions: height field</source>
      <translation>Posiciones: campo de altura</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Empty means found by its name, or else the points' Z.</source>
      <translation>Si se deja vacío, se busca por su nombre o, en su defecto, se usa la Z de los puntos.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Vertical gradient (mGal/m)</source>
      <translation>Gradiente vertical (mGal/m)</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>The fall of gravity with the instrument's height.</source>
      <translation>La disminución de la gravedad con la altura del instrumento.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Fit the meters' scales</source>
      <translation>Ajustar las escalas de los gravímetros</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Where clearly needed</source>
      <translation>Cuando sea claramente necesario</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Never</source>
      <translation>Nunca</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Always</source>
      <translation>Siempre</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>That needs two bases of different gravity, or another meter.</source>
      <translation>Requiere dos bases de distinta gravedad, u otro gravímetro.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Leave out bad occupations, and allow for tares</source>
      <translation>Descartar las ocupaciones erróneas y tener en cuenta los saltos</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>The log and the report name each.</source>
      <translation>El registro y el informe señalan cada caso.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Observed gravity</source>
      <translation>Gravedad observada</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>A row for each station, with station, gravity, error and height.</source>
      <translation>Una fila por estación, con station, gravity, error y height.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Occupations</source>
      <translation>Ocupaciones</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>A row for each visit to a station, with its corrections and its residual.</source>
      <translation>Una fila por visita a una estación, con sus correcciones y su residuo.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>The faults, the drift curves, the ties and the residuals.</source>
      <translation>Los fallos, las curvas de deriva, los enlaces y los residuos.</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Noise of one occupation (mGal)</source>
      <translation>Ruido de una ocupación (mGal)</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>Faults found</source>
      <translation>Fallos encontrados</translation>
    </message>
    <message>
      <location filename="../algorithms/correct/observed_gravity.py" />
      <source>The stations lack places or heights, which anomalies need. Give “{name}”.</source>
      <translation>A las estaciones les faltan posiciones o alturas, necesarias para las anomalías. Indique «{name}».</translation>
    </message>
    <message>
      <location filename="../algorithms/faults.py" />
      <source>Cancelled. Nothing was written.</source>
      <translation>Cancelado. No se ha escrito nada.</translation>
    </message>
    <message>
      <location filename="../algorithms/faults.py" />
      <source>The computer ran out of memory. Close other programs, or lower the memory limit.</source>
      <translation>El equipo se ha quedado sin memoria. Cierre otros programas o baje el límite de memoria.</translation>
    </message>
    <message>
      <location filename="../algorithms/faults.py" />
      <source>Lodeline needs the Python package “{package}”, which QGIS could not load ({reason}). Install it for QGIS's Python, then restart QGIS.</source>
      <translation>Lodeline necesita el paquete de Python «{package}», que QGIS no pudo cargar ({reason}). Instálelo en el Python de QGIS y reinicie QGIS.</translation>
    </message>
    <message>
      <location filename="../algorithms/faults.py" />
      <source>A file could not be written: {reason}. Check that the output's disk has room.</source>
      <translation>No se pudo escribir un archivo: {reason}. Compruebe que haya espacio en el disco de salida.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/gravity_anomaly.py" />
      <source>Bouguer anomaly,complete Bouguer,free-air,free air,terrain correction,normal gravity,Bullard,latitude correction,gravity reduction</source>
      <translation>anomalía de Bouguer,Bouguer completa,aire libre,corrección topográfica,corrección de terreno,gravedad normal,Bullard,corrección de latitud,reducción gravimétrica</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/gravity_anomaly.py" />
      <source>Bouguer and free-air anomalies</source>
      <translation>Anomalías de Bouguer y de aire libre</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/gravity_anomaly.py" />
      <source>Turns observed gravity on land into the free-air and Bouguer anomalies, and with a DEM the terrain correction and the complete Bouguer anomaly. Use it first, on readings that are already free of drift and tides.</source>
      <translation>Convierte la gravedad observada en tierra en las anomalías de aire libre y de Bouguer y, con un MDE, da la corrección topográfica y la anomalía de Bouguer completa. Úselo como primer paso, con lecturas ya corregidas de deriva y mareas.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/gravity_anomaly.py" />
      <source>The DEM should share the stations' datum of heights, and reach well beyond them.</source>
      <translation>El MDE debe tener el mismo datum vertical que las estaciones y extenderse bastante más allá de ellas.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/gravity_anomaly.py" />
      <source>Example: choose stations with absolute gravity in mGal and heights above sea level, and press Run. Then grid the field “bouguer” with “Gridding by equivalent sources”.</source>
      <translation>Ejemplo: elija estaciones con gravedad absoluta en mGal y alturas sobre el nivel del mar, y pulse Ejecutar. Después interpole el campo «bouguer» con «Mallado por fuentes equivalentes».</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/gravity_anomaly.py" />
      <source>Stations</source>
      <translation>Estaciones</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/gravity_anomaly.py" />
      <source>In any CRS that is tied to the Earth.</source>
      <translation>En cualquier SRC referido a la Tierra.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/gravity_anomaly.py" />
      <source>Observed gravity field (mGal)</source>
      <translation>Campo de gravedad observada (mGal)</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/gravity_anomaly.py" />
      <source>Absolute values in µm/s², Gal or m/s² are known by their size.</source>
      <translation>Los valores absolutos en µm/s², Gal o m/s² se reconocen por su magnitud.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/gravity_anomaly.py" />
      <source>The height of each point above one datum, such as sea level; not above the ground.</source>
      <translation>La altura de cada punto sobre un mismo datum, como el nivel del mar; no sobre el terreno.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/gravity_anomaly.py" />
      <source>Density of the rock (kg/m³)</source>
      <translation>Densidad de la roca (kg/m³)</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/gravity_anomaly.py" />
      <source>Between the stations and the datum.</source>
      <translation>Entre las estaciones y el datum.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/gravity_anomaly.py" />
      <source>DEM for the terrain correction</source>
      <translation>MDE para la corrección topográfica</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/gravity_anomaly.py" />
      <source>Ground heights, in any CRS.</source>
      <translation>Alturas del terreno, en cualquier SRC.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/gravity_anomaly.py" />
      <source>Normal gravity</source>
      <translation>Gravedad normal</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/gravity_anomaly.py" />
      <source>The older ones are for matching older surveys.</source>
      <translation>Las fórmulas antiguas sirven para enlazar con levantamientos antiguos.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/gravity_anomaly.py" />
      <source>Spherical cap</source>
      <translation>Casquete esférico</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/gravity_anomaly.py" />
      <source>If off, the Bouguer anomaly uses the plain slab.</source>
      <translation>Si se desactiva, la anomalía de Bouguer usa la lámina plana.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/gravity_anomaly.py" />
      <source>Atmospheric correction</source>
      <translation>Corrección atmosférica</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/gravity_anomaly.py" />
      <source>Adds about 0.87 mGal at sea level.</source>
      <translation>Suma unos 0.87 mGal al nivel del mar.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/gravity_anomaly.py" />
      <source>Radius of the terrain correction (m)</source>
      <translation>Radio de la corrección topográfica (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/gravity_anomaly.py" />
      <source>Or as far as the DEM reaches.</source>
      <translation>O hasta donde llegue el MDE.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/gravity_anomaly.py" />
      <source>Curve the far terrain with the Earth</source>
      <translation>Aplicar la curvatura terrestre al terreno lejano</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/gravity_anomaly.py" />
      <source>Matters beyond some tens of kilometres.</source>
      <translation>Influye a partir de unas decenas de kilómetros.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/gravity_anomaly.py" />
      <source>Put the stations on the DEM, for the terrain</source>
      <translation>Situar las estaciones sobre el MDE para la corrección topográfica</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/gravity_anomaly.py" />
      <source>For a coarse DEM, where a station would stand in a pit or on a pillar.</source>
      <translation>Para un MDE de baja resolución, en el que una estación quedaría en un hoyo o sobre un pilar.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/gravity_anomaly.py" />
      <source>Ground of the DEM below sea level</source>
      <translation>Terreno del MDE bajo el nivel del mar</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/gravity_anomaly.py" />
      <source>Sea</source>
      <translation>Mar</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/gravity_anomaly.py" />
      <source>Dry land</source>
      <translation>Tierra firme</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/gravity_anomaly.py" />
      <source>Automatic takes it as sea where it reaches the DEM's edge, unless stations stand down there.</source>
      <translation>Automático lo toma como mar donde llega al borde del MDE, salvo que haya estaciones ahí abajo.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/gravity_anomaly.py" />
      <source>Density of the sea (kg/m³)</source>
      <translation>Densidad del mar (kg/m³)</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/gravity_anomaly.py" />
      <source>For the terrain correction. Empty means 1030.</source>
      <translation>Para la corrección topográfica. Si se deja vacío, 1030.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/gravity_anomaly.py" />
      <source>Stations with anomalies</source>
      <translation>Estaciones con anomalías</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/gravity_anomaly.py" />
      <source>The input with normal, free_air, slab, cap and bouguer; and with a DEM, terrain and complete.</source>
      <translation>La entrada con normal, free_air, slab, cap y bouguer; con un MDE, también terrain y complete.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_grid.py" />
      <source>Geosoft,grd,Surfer,GXF,ER Mapper,ers,netCDF,Oasis montaj,ZMap,GMT,ICGEM,gdf,XYZ</source>
      <translation>Geosoft,grd,Surfer,GXF,ER Mapper,ers,netCDF,Oasis montaj,ZMap,GMT,ICGEM,gdf,XYZ</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_grid.py" />
      <source>Import a grid</source>
      <translation>Importar una malla</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_grid.py" />
      <source>Makes a GeoTIFF from a Geosoft, Surfer, GXF, ER Mapper, ZMap, netCDF, GMT, ICGEM or Esri ASCII grid, or from XYZ columns with a row for each node. Dummies become nodata, and nodes the centres of the cells. Use it for grids that QGIS cannot open, or opens without their CRS.</source>
      <translation>Crea un GeoTIFF a partir de una malla Geosoft, Surfer, GXF, ER Mapper, ZMap, netCDF, GMT, ICGEM o Esri ASCII, o de columnas XYZ con una fila por nodo. Los valores nulos quedan sin datos, y los nodos pasan a ser los centros de las celdas. Úselo para mallas que QGIS no abre, o que abre sin su SRC.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_grid.py" />
      <source>Example: choose a Geosoft .grd with its .xml or .gi file beside it, and press Run. The CRS is read from those.</source>
      <translation>Ejemplo: elija un .grd de Geosoft que tenga al lado su archivo .xml o .gi, y pulse Ejecutar. El SRC se lee de esos archivos.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_grid.py" />
      <source>The grid. Its format is judged by its content.</source>
      <translation>La malla. Su formato se deduce del contenido.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_grid.py" />
      <source>Variable of a netCDF file, or column (VARIABLE)</source>
      <translation>Variable de un archivo netCDF, o columna (VARIABLE)</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_grid.py" />
      <source>Needed only if there are several.</source>
      <translation>Solo hace falta si hay más de una opción.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_grid.py" />
      <source>Imported grid</source>
      <translation>Malla importada</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>CSV,XYZ,Geosoft,UBC,xlsx,xls,ods,text,table,stations,lines,Scintrex,CG-5,CG-6,Burris,GEM,Geometrics,MagArrow,SENSYS,MagDrone,IAGA,GDF2,MGD77,netCDF</source>
      <translation>CSV,XYZ,Geosoft,UBC,xlsx,xls,ods,texto,tabla,estaciones,líneas,Scintrex,CG-5,CG-6,Burris,GEM,Geometrics,MagArrow,SENSYS,MagDrone,IAGA,GDF2,MGD77,netCDF</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>Import a survey</source>
      <translation>Importar un levantamiento</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>Makes points from a table of readings: CSV and other delimited or fixed-width text, Geosoft XYZ, UBC observations, or an xlsx, xls or ods workbook, packed or not. Use it instead of adding the file as a layer: it copes with title rows, units, decimal commas, dummies, and degrees with minutes and seconds.</source>
      <translation>Crea puntos a partir de una tabla de lecturas: CSV y otros textos delimitados o de ancho fijo, XYZ de Geosoft, observaciones UBC o un libro xlsx, xls u ods, comprimidos o no. Úselo en lugar de añadir el archivo como capa: admite filas de título, unidades, comas decimales, valores nulos y grados con minutos y segundos.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>It also reads instruments' own files: Scintrex CG-5 and CG-6, ZLS Burris, GEM, Geometrics .stn and MagArrow, and SENSYS MagDrone; and IAGA-2002, ASEG-GDF2, MGD77 and netCDF points. Their fields get units, and “time” is in UTC. One with no coordinates, such as a base station's, becomes a table.</source>
      <translation>También lee los archivos propios de los instrumentos: Scintrex CG-5 y CG-6, ZLS Burris, GEM, Geometrics .stn y MagArrow, y SENSYS MagDrone; además de IAGA-2002, ASEG-GDF2, MGD77 y puntos netCDF. Sus campos reciben unidades, y «time» está en UTC. Un archivo sin coordenadas, como el de una estación base, se convierte en una tabla.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>The coordinates are found by their names. The log counts the lines that were skipped, and lists the first ones. Where a file could be read in two ways, the message says which parameter settles it.</source>
      <translation>Las coordenadas se reconocen por su nombre. El registro indica cuántas líneas se omitieron y enumera las primeras. Si un archivo puede leerse de dos maneras, el mensaje dice qué parámetro lo resuelve.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>Example: choose a Geosoft XYZ export, set the CRS of its X and Y, and press Run. Each point keeps its line number.</source>
      <translation>Ejemplo: elija una exportación XYZ de Geosoft, indique el SRC de sus X e Y, y pulse Ejecutar. Cada punto conserva su número de línea.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>Empty means judged from the file.</source>
      <translation>Si se deja vacío, se deduce del archivo.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>Its name or its number. Empty means found by its name.</source>
      <translation>Su nombre o su número. Si se deja vacío, se reconoce por el nombre.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>Comma</source>
      <translation>Coma</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>Semicolon</source>
      <translation>Punto y coma</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>Tab</source>
      <translation>Tabulador</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>Blanks</source>
      <translation>Espacios</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>Bar</source>
      <translation>Barra vertical</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>A table with at most 20 million lines. It may be packed by gzip, xz or zip.</source>
      <translation>Una tabla de 20 millones de líneas como máximo. Puede estar comprimida con gzip, xz o zip.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>Easting or longitude column (X_COLUMN)</source>
      <translation>Columna de coordenada este o longitud (X_COLUMN)</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>Northing or latitude column (Y_COLUMN)</source>
      <translation>Columna de coordenada norte o latitud (Y_COLUMN)</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>Delimiter (DELIMITER)</source>
      <translation>Delimitador (DELIMITER)</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>What lies between the values.</source>
      <translation>Lo que separa los valores.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>Decimal mark (DECIMAL)</source>
      <translation>Separador decimal (DECIMAL)</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>Point</source>
      <translation>Punto</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>The other mark may set off thousands.</source>
      <translation>El otro signo puede separar los miles.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>Widths of fixed columns (WIDTHS)</source>
      <translation>Anchos de las columnas fijas (WIDTHS)</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>Such as 8 10 10 7. Needed only where the columns touch.</source>
      <translation>Por ejemplo, 8 10 10 7. Solo hace falta si las columnas se tocan.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>Line of the header (HEADER_LINE)</source>
      <translation>Línea del encabezado (HEADER_LINE)</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>0 if there is none. Empty means judged from the file.</source>
      <translation>0 si no lo hay. Si se deja vacío, se deduce del archivo.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>Codes for no value (DUMMY)</source>
      <translation>Códigos de valor nulo (DUMMY)</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>Besides * and those that the file declares, such as -999.</source>
      <translation>Además de * y de los que declare el archivo; por ejemplo, -999.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>Encoding (ENCODING)</source>
      <translation>Codificación (ENCODING)</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>Sheet, or file in the ZIP (MEMBER)</source>
      <translation>Hoja, o archivo dentro del ZIP (MEMBER)</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>More files (MORE_FILES)</source>
      <translation>Más archivos (MORE_FILES)</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>Such as other days'. Their rows follow, and the field “file” names each.</source>
      <translation>Por ejemplo, los de otros días. Sus filas van a continuación, y el campo «file» indica el archivo de cada una.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>Hours that the instrument's clock was ahead of UTC (UTC_OFFSET)</source>
      <translation>Horas de adelanto del reloj del instrumento respecto a UTC (UTC_OFFSET)</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>Such as 2, or -7. Empty means as the instrument's file says, or else 0.</source>
      <translation>Por ejemplo, 2 o -7. Si se deja vacío, lo que indique el archivo del instrumento o, en su defecto, 0.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>Imported points</source>
      <translation>Puntos importados</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>With every column of the file.</source>
      <translation>Con todas las columnas del archivo.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>Rows imported</source>
      <translation>Filas importadas</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/import_survey.py" />
      <source>Lines skipped</source>
      <translation>Líneas omitidas</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/magnetic_anomaly.py" />
      <source>IGRF,main field,total field,inclination,declination,TMI,reference field</source>
      <translation>IGRF,campo principal,campo total,inclinación,declinación,TMI,intensidad magnética total,campo de referencia</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/magnetic_anomaly.py" />
      <source>IGRF removal (magnetic anomaly)</source>
      <translation>Corrección IGRF (anomalía magnética)</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/magnetic_anomaly.py" />
      <source>Removes the Earth's main field, by IAGA's IGRF-14, for each reading's place, height and date. Use it first, on total-field readings that are already free of the diurnal variation.</source>
      <translation>Resta el campo principal de la Tierra, según el IGRF-14 de la IAGA, para la posición, la altura y la fecha de cada lectura. Úselo como primer paso, con lecturas de campo total ya corregidas de la variación diurna.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/magnetic_anomaly.py" />
      <source>Example: choose airborne readings in nT with their heights, give the date as 1990-07-15, and press Run. The log gives the inclination and declination too.</source>
      <translation>Ejemplo: elija lecturas aeromagnéticas en nT con sus alturas, indique la fecha como 1990-07-15 y pulse Ejecutar. El registro da también la inclinación y la declinación.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/magnetic_anomaly.py" />
      <source>Total field (nT)</source>
      <translation>Campo total (nT)</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/magnetic_anomaly.py" />
      <source>As measured, near 50,000 nT.</source>
      <translation>Tal como se midió, en torno a 50 000 nT.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/magnetic_anomaly.py" />
      <source>Date of the survey</source>
      <translation>Fecha del levantamiento</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/magnetic_anomaly.py" />
      <source>Or a field of dates</source>
      <translation>O un campo de fechas</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/magnetic_anomaly.py" />
      <source>Dates, decimal years, spreadsheet serials, or numbers such as 19900715.</source>
      <translation>Fechas, años decimales, números de serie de hoja de cálculo o números como 19900715.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/magnetic_anomaly.py" />
      <source>Readings with anomalies</source>
      <translation>Lecturas con anomalías</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/magnetic_anomaly.py" />
      <source>The input with igrf and anomaly, in nT.</source>
      <translation>La entrada con igrf y anomaly, en nT.</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/magnetic_anomaly.py" />
      <source>Inclination of the main field (°)</source>
      <translation>Inclinación del campo principal (°)</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/magnetic_anomaly.py" />
      <source>Declination of the main field (°)</source>
      <translation>Declinación del campo principal (°)</translation>
    </message>
    <message>
      <location filename="../algorithms/importing/magnetic_anomaly.py" />
      <source>Intensity of the main field (nT)</source>
      <translation>Intensidad del campo principal (nT)</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/charted.py" />
      <source>“{layer}” has no points or polygons. Leave it out.</source>
      <translation>«{layer}» no tiene puntos ni polígonos. No la incluya.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/drawings.py" />
      <source>“{name}” cannot be read. Write it like {example}.</source>
      <translation>No se puede leer «{name}». Siga este ejemplo: {example}.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/empty_fields.py" />
      <source>No one field of “{layer}” is named like the values. Choose it as “{name}”, among: {fields}.</source>
      <translation>Los nombres de los campos de «{layer}» no indican cuál contiene los valores. Elíjalo como «{name}», entre: {fields}.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/empty_fields.py" />
      <source>All the points are taken as one line. If “{field}” names their lines, choose it as “{name}”.</source>
      <translation>Todos los puntos se toman como una sola línea. Si «{field}» identifica sus líneas, elíjalo como «{name}».</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/grids.py" />
      <source>“{name}” must be a raster file. Export the layer to a GeoTIFF.</source>
      <translation>«{name}» debe ser un archivo ráster. Exporte la capa a GeoTIFF.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/table.py" />
      <source>The layer “{layer}” does not hold points. For a table, first run “Create points layer from table”, or for a profile choose its distance field; for lines, run “Extract vertices”.</source>
      <translation>La capa «{layer}» no contiene puntos. Si es una tabla, ejecute antes «Crear capa de puntos a partir de tabla» o, para un perfil, elija su campo de distancia; si son líneas, ejecute «Extraer vértices».</translation>
    </message>
    <message>
      <location filename="../algorithms/job.py" />
      <source>Writing the results</source>
      <translation>Escribiendo los resultados</translation>
    </message>
    <message>
      <location filename="../algorithms/job.py" />
      <source>“{name}” could not be opened. Choose a layer.</source>
      <translation>No se pudo abrir «{name}». Elija una capa.</translation>
    </message>
    <message>
      <location filename="../algorithms/job.py" />
      <source>Reading the points</source>
      <translation>Leyendo los puntos</translation>
    </message>
    <message>
      <location filename="../algorithms/job.py" />
      <source>The memory limit</source>
      <translation>El límite de memoria</translation>
    </message>
    <message>
      <location filename="../algorithms/job.py" />
      <source>Reading the layers</source>
      <translation>Leyendo las capas</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/cluster_poles.py" />
      <source>poles,bodies,mass,depth,3D,density,inversion</source>
      <translation>polos,cuerpos,masa,profundidad,3D,densidad,inversión</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/cluster_poles.py" />
      <source>Cluster poles into bodies</source>
      <translation>Agrupar polos en cuerpos</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/cluster_poles.py" />
      <source>Drops stray poles and gathers the rest into bodies, each with a position, mass, volume and density. A long cluster becomes a long body. Use it after “Polar transformation”.</source>
      <translation>Descarta los polos aislados y agrupa el resto en cuerpos, cada uno con su posición, masa, volumen y densidad. Un grupo alargado da un cuerpo alargado. Úselo después de «Transformación polar».</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/cluster_poles.py" />
      <source>Neighbouring bodies pull each other's poles together. Give the grid as well, and the bodies are fitted to its field, which undoes that. They are then ranked by how surely the data need them, and get errors of mass and depth. Gravity seldom fixes a volume, so give the density contrast if you know it.</source>
      <translation>Los cuerpos vecinos acercan entre sí sus polos. Indique también la malla, y los cuerpos se ajustarán a su campo, lo que corrige ese efecto. Se ordenan entonces según la certeza con que los datos los requieren, y reciben errores de masa y profundidad. La gravedad rara vez determina un volumen, así que indique el contraste de densidad si lo conoce.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/cluster_poles.py" />
      <source>Example: choose the poles of “Polar transformation” and the grid that they came from, and press Run.</source>
      <translation>Ejemplo: elija los polos de «Transformación polar» y la malla de la que proceden, y pulse Ejecutar.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/cluster_poles.py" />
      <source>Sphere</source>
      <translation>Esfera</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/cluster_poles.py" />
      <source>Blocks</source>
      <translation>Bloques</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/cluster_poles.py" />
      <source>Star body</source>
      <translation>Cuerpo estrellado</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/cluster_poles.py" />
      <source>Sphere if compact, blocks if long</source>
      <translation>Esfera si es compacto, bloques si es alargado</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/cluster_poles.py" />
      <source>Poles</source>
      <translation>Polos</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/cluster_poles.py" />
      <source>The output of “Polar transformation”.</source>
      <translation>La salida de «Transformación polar».</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/cluster_poles.py" />
      <source>Grid to refine the bodies against</source>
      <translation>Malla con la que refinar los cuerpos</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/cluster_poles.py" />
      <source>The gravity grid that the poles came from.</source>
      <translation>La malla gravimétrica de la que proceden los polos.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/cluster_poles.py" />
      <source>Shape of the bodies</source>
      <translation>Forma de los cuerpos</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/cluster_poles.py" />
      <source>For the 3D shapes only.</source>
      <translation>Solo para las formas 3D.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/cluster_poles.py" />
      <source>Density contrast (kg/m³)</source>
      <translation>Contraste de densidad (kg/m³)</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/cluster_poles.py" />
      <source>Sets the volumes. Empty means fitted where the data show it, and otherwise assumed; the field contrast_from says which.</source>
      <translation>Determina los volúmenes. Si se deja vacío, se ajusta donde los datos lo permiten y, si no, se supone; el campo contrast_from indica cuál es el caso.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/cluster_poles.py" />
      <source>Refine against the grid</source>
      <translation>Refinar con la malla</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/cluster_poles.py" />
      <source>If off, the grid is only drawn in the report.</source>
      <translation>Si se desactiva, la malla solo se dibuja en el informe.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/cluster_poles.py" />
      <source>Neighbourhood (share of the depth)</source>
      <translation>Vecindad (fracción de la profundidad)</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/cluster_poles.py" />
      <source>More joins clusters, and less splits them. Empty means 0.2.</source>
      <translation>Un valor mayor une los grupos y uno menor los divide. Si se deja vacío, 0.2.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/cluster_poles.py" />
      <source>Least support</source>
      <translation>Soporte mínimo</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/cluster_poles.py" />
      <source>A lone compact body has 1, and a rod 0.2. Empty means 0.04.</source>
      <translation>Un cuerpo compacto aislado tiene 1, y una barra, 0.2. Si se deja vacío, 0.04.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/cluster_poles.py" />
      <source>Cluster the weak poles too</source>
      <translation>Agrupar también los polos débiles</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/cluster_poles.py" />
      <source>They mark a contrast with the surroundings, and may be no body.</source>
      <translation>Señalan un contraste con el entorno y pueden no ser un cuerpo.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/cluster_poles.py" />
      <source>Centres of the bodies</source>
      <translation>Centros de los cuerpos</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/cluster_poles.py" />
      <source>3D points, with each body's mass and depth, their errors, and its volume.</source>
      <translation>Puntos 3D, con la masa y la profundidad de cada cuerpo, sus errores y su volumen.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/cluster_poles.py" />
      <source>Shapes of the bodies</source>
      <translation>Formas de los cuerpos</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/cluster_poles.py" />
      <source>3D surfaces, with the same fields.</source>
      <translation>Superficies 3D con los mismos campos.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/cluster_poles.py" />
      <source>A 3D chart, a table of the bodies, and their fit to the field.</source>
      <translation>Un gráfico 3D, una tabla de los cuerpos y su ajuste al campo.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/cluster_poles.py" />
      <source>Number of bodies</source>
      <translation>Número de cuerpos</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/cluster_poles.py" />
      <source>Share of the field explained</source>
      <translation>Fracción explicada del campo</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/euler.py" />
      <source>depth,structural index,gravity,magnetic,3D,sources,Euler deconvolution,depth to source</source>
      <translation>profundidad,índice estructural,gravimetría,magnetometría,3D,fuentes,deconvolución de Euler,profundidad de las fuentes</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/euler.py" />
      <source>Euler deconvolution</source>
      <translation>Deconvolución de Euler</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/euler.py" />
      <source>Solves Euler's equation for a source in each window of a gravity or magnetic grid, and keeps the solutions that are well determined. Use it for the depth of contacts, dykes and compact bodies, and to check the poles.</source>
      <translation>Resuelve la ecuación de Euler para una fuente en cada ventana de una malla gravimétrica o magnética, y conserva las soluciones bien determinadas. Úselo para obtener la profundidad de contactos, diques y cuerpos compactos, y para comprobar los polos.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/euler.py" />
      <source>The structural index is 3 for a magnetic sphere, 2 for a pipe, 1 for a dyke or the edge of a sill, and 0 for a contact. For gravity it is one less, but never below 0. Too high an index gives too great a depth.</source>
      <translation>En magnetometría, el índice estructural es 3 para una esfera, 2 para una chimenea, 1 para un dique o el borde de un sill y 0 para un contacto. En gravimetría es una unidad menor, pero nunca inferior a 0. Un índice demasiado alto da una profundidad excesiva.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/euler.py" />
      <source>Example: choose a level magnetic grid and an index of 1 to trace dykes and their depths.</source>
      <translation>Ejemplo: elija una malla magnética horizontal y un índice de 1 para trazar los diques y sus profundidades.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/euler.py" />
      <source>Clearance of a draped grid above the DEM (m)</source>
      <translation>Altura sobre el MDE de una malla que sigue el relieve (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/euler.py" />
      <source>Instead of a height, for a grid that follows the ground, as airborne ones do.</source>
      <translation>En lugar de una altura fija, para una malla que sigue el terreno, como las aerotransportadas.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/euler.py" />
      <source>Structural index</source>
      <translation>Índice estructural</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/euler.py" />
      <source>From 0 to 4. Empty means the one that the best windows suggest.</source>
      <translation>De 0 a 4. Si se deja vacío, el que sugieran las mejores ventanas.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/euler.py" />
      <source>Window width (m)</source>
      <translation>Ancho de ventana (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/euler.py" />
      <source>Empty means two or three times the depth of the sources.</source>
      <translation>Si se deja vacío, dos o tres veces la profundidad de las fuentes.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/euler.py" />
      <source>Greatest depth error (%)</source>
      <translation>Error máximo de profundidad (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/euler.py" />
      <source>Less certain solutions are dropped.</source>
      <translation>Las soluciones más inciertas se descartan.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/euler.py" />
      <source>Most solutions written</source>
      <translation>Máximo de soluciones guardadas</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/euler.py" />
      <source>Beyond this, the surest are kept.</source>
      <translation>Si hay más, se conservan las más fiables.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/euler.py" />
      <source>Euler solutions</source>
      <translation>Soluciones de Euler</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/euler.py" />
      <source>3D points, with their depth and its error.</source>
      <translation>Puntos 3D con su profundidad y el error de esta.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/euler.py" />
      <source>A 3D chart, a map and a histogram of the depths.</source>
      <translation>Un gráfico 3D, un mapa y un histograma de las profundidades.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/euler.py" />
      <source>Structural index used</source>
      <translation>Índice estructural usado</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/euler.py" />
      <source>Window width used (m)</source>
      <translation>Ancho de ventana usado (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/fit_bodies.py" />
      <source>bodies,block,dip,strike,depth,tonnage,gravity,magnetic,inversion,3D</source>
      <translation>cuerpos,bloque,buzamiento,rumbo,profundidad,tonelaje,gravedad,magnético,inversión,3D</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/fit_bodies.py" />
      <source>Fit bodies to stations</source>
      <translation>Ajustar cuerpos a las estaciones</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/fit_bodies.py" />
      <source>Fits a dipping block for each body to gravity or magnetic stations, at their own heights and together with the regional. It gives each body's mass or moment, depth, size, dip and strike, with their errors. Use it to plan a drill hole.</source>
      <translation>Ajusta un bloque inclinado por cuerpo a estaciones gravimétricas o magnéticas, a sus propias alturas y junto con el regional. Da la masa o el momento, la profundidad, el tamaño, el buzamiento y el rumbo de cada cuerpo, con sus errores. Úselo para planificar un sondeo.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/fit_bodies.py" />
      <source>It finds the bodies by itself. Or give starts: points that you click, the bodies of “Cluster poles into bodies”, or Euler solutions. Give the contrast if you know it, for sizes and a tonnage; without it the sizes are mostly assumed. Magnetics need the main field's angles, or the date.</source>
      <translation>Encuentra los cuerpos por sí solo. O indique puntos de partida: puntos que marque, los cuerpos de «Agrupar polos en cuerpos» o soluciones de Euler. Indique el contraste si lo conoce, para obtener tamaños y tonelaje; sin él los tamaños son en gran parte supuestos. El magnetismo necesita los ángulos del campo principal o la fecha.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/fit_bodies.py" />
      <source>Example: run “Make a sample survey”. Choose its stations here, with the value field bouguer, and press Run.</source>
      <translation>Ejemplo: ejecute «Crear un levantamiento de ejemplo». Elija aquí sus estaciones, con el campo de valores bouguer, y pulse Ejecutar.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/fit_bodies.py" />
      <source>A point for each reading, in any CRS.</source>
      <translation>Un punto por lectura, en cualquier SRC.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/fit_bodies.py" />
      <source>Magnetisation (A/m)</source>
      <translation>Magnetización (A/m)</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/fit_bodies.py" />
      <source>For magnetics: that of every body, less the host's. Empty means unknown.</source>
      <translation>Para magnetismo: la de cada cuerpo, menos la de la roca encajante. Vacío significa desconocida.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/fit_bodies.py" />
      <source>Background level (in the values' unit)</source>
      <translation>Nivel de fondo (en la unidad de los valores)</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/fit_bodies.py" />
      <source>The field far from the anomalies. Empty means a fitted level and slope.</source>
      <translation>El campo lejos de las anomalías. Vacío significa un nivel y una pendiente ajustados.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/fit_bodies.py" />
      <source>Most bodies to seek</source>
      <translation>Máximo de cuerpos a buscar</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/fit_bodies.py" />
      <source>Beside the starts. Empty means 16, or 8 beside starts. More take longer.</source>
      <translation>Aparte de los puntos de partida. Vacío significa 16, u 8 si los hay. Más tardan más.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/fit_bodies.py" />
      <source>3D points, with each body's mass or moment, depth, size and dip.</source>
      <translation>Puntos 3D, con la masa o el momento, la profundidad, el tamaño y el buzamiento de cada cuerpo.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/fit_bodies.py" />
      <source>Station misfits</source>
      <translation>Desajustes en las estaciones</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/fit_bodies.py" />
      <source>The stations with observed, fitted, residual and suspect.</source>
      <translation>Las estaciones con observed, fitted, residual y suspect.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/fit_bodies.py" />
      <source>DEM, for depths below the ground</source>
      <translation>MDE, para las profundidades bajo el terreno</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/fit_bodies.py" />
      <source>Adds the fields ground and depth_below_ground. It also gives the stations' heights, if they have none or you give their height above it.</source>
      <translation>Añade los campos ground y depth_below_ground. También da las alturas de las estaciones, si no las tienen o si indica su altura sobre él.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/fit_bodies.py" />
      <source>Starts</source>
      <translation>Puntos de partida</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/fit_bodies.py" />
      <source>A point for each body. Over 24, such as Euler solutions, only say where to look. Empty means everywhere.</source>
      <translation>Un punto por cuerpo. Más de 24, como las soluciones de Euler, solo indican dónde buscar. Vacío significa en todas partes.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/fit_bodies.py" />
      <source>Of every body, and negative for a light one. Empty means unknown.</source>
      <translation>De todos los cuerpos, y negativo para uno ligero. Vacío significa desconocido.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/fit_bodies.py" />
      <source>Or each start's contrast</source>
      <translation>O el contraste de cada punto de partida</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/fit_bodies.py" />
      <source>In kg/m³, or for magnetics in A/m. It may be NULL where it is unknown.</source>
      <translation>En kg/m³, o en A/m para magnetismo. Puede ser NULL donde se desconozca.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/fit_bodies.py" />
      <source>Density of the host rock (kg/m³)</source>
      <translation>Densidad de la roca encajante (kg/m³)</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/fit_bodies.py" />
      <source>Needed for the tonnage.</source>
      <translation>Necesaria para el tonelaje.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/fit_bodies.py" />
      <source>Gravity (mGal)</source>
      <translation>Gravedad (mGal)</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/fit_bodies.py" />
      <source>Total-field magnetic anomaly (nT)</source>
      <translation>Anomalía magnética de campo total (nT)</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/fit_bodies.py" />
      <source>Field</source>
      <translation>Campo</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/fit_bodies.py" />
      <source>Empty means as the unit says; failing that, magnetic if it has a direction.</source>
      <translation>Vacío significa según la unidad; si no, magnético cuando tiene una dirección.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/fit_bodies.py" />
      <source>Empty means the field's own, or else mGal or nT.</source>
      <translation>Vacío significa la del propio campo, o si no mGal o nT.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/gradient_vectors.py" />
      <source>gravity,gradient,horizontal components,point masses,potential</source>
      <translation>gravimetría,gradiente,componentes horizontales,masas puntuales,potencial</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/gradient_vectors.py" />
      <source>Attraction vectors</source>
      <translation>Vectores de atracción</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/gradient_vectors.py" />
      <source>Gives the whole pull of the anomalous masses, east, north and down, from the vertical gravity that was measured. The vectors point towards a mass excess and away from a deficit. Use it to see the pull itself: “Polar transformation” computes its own.</source>
      <translation>Calcula la atracción completa de las masas anómalas (hacia el este, el norte y abajo) a partir de la gravedad vertical medida. Los vectores apuntan hacia un exceso de masa y se alejan de un déficit. Úselo para ver la atracción en sí: «Transformación polar» calcula sus propios vectores.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/gradient_vectors.py" />
      <source>Give a level grid; or, for stations, the fitted sources from “Gridding by equivalent sources”. Point masses are fitted to that field, and their pull is the result.</source>
      <translation>Indique una malla horizontal o, si tiene estaciones, las fuentes ajustadas de «Mallado por fuentes equivalentes». Se ajustan masas puntuales a ese campo, y su atracción es el resultado.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/gradient_vectors.py" />
      <source>Example: choose a residual gravity grid and press Run. The east band changes sign over each body.</source>
      <translation>Ejemplo: elija una malla de gravedad residual y pulse Ejecutar. La banda de la componente este cambia de signo sobre cada cuerpo.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/gradient_vectors.py" />
      <source>Or fitted sources, instead of a grid</source>
      <translation>O fuentes ajustadas, en lugar de una malla</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/gradient_vectors.py" />
      <source>The “Fitted sources” output of “Gridding by equivalent sources”, whole and unedited.</source>
      <translation>La salida «Fuentes ajustadas» de «Mallado por fuentes equivalentes», completa y sin editar.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/gradient_vectors.py" />
      <source>Height (m)</source>
      <translation>Altura (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/gradient_vectors.py" />
      <source>A grid's own height, which is only recorded; or for fitted sources, the level to compute on.</source>
      <translation>Con una malla, su propia altura, que solo se registra; con fuentes ajustadas, el nivel en el que se calcula.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/gradient_vectors.py" />
      <source>For fitted sources. Empty means the fit's own.</source>
      <translation>Para fuentes ajustadas. Si se deja vacío, el valor del propio ajuste.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/gradient_vectors.py" />
      <source>For fitted sources. Empty means the whole survey.</source>
      <translation>Para fuentes ajustadas. Si se deja vacío, todo el levantamiento.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/gradient_vectors.py" />
      <source>The vectors as arrows on the map.</source>
      <translation>Los vectores como flechas sobre el mapa.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/gradient_vectors.py" />
      <source>Choose a grid, or fitted sources.</source>
      <translation>Elija una malla o unas fuentes ajustadas.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/magnetisation.py" />
      <source>remanence,magnetization,magnetic,inclination,declination,dipole,remanent</source>
      <translation>remanencia,magnetización,imanación,magnetometría,inclinación,declinación,dipolo,remanente</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/magnetisation.py" />
      <source>Direction of magnetisation</source>
      <translation>Dirección de magnetización</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/magnetisation.py" />
      <source>Finds the direction of one anomaly's whole magnetisation, induced and remanent, with its error. It works on the readings at their own heights, and allows for a regional. Use it when an anomaly stays lopsided at the pole, and give the two angles to “Reduce to the pole (RTP)”.</source>
      <translation>Halla la dirección de la magnetización total de una anomalía, inducida y remanente, con su error. Trabaja con las lecturas a sus propias alturas y tiene en cuenta un regional. Úselo cuando una anomalía siga asimétrica en el polo, e introduzca los dos ángulos en «Reducción al polo (RTP)».</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/magnetisation.py" />
      <source>Draw an area that holds the anomaly's high, its low and their flanks, and little else. The log says when the data cannot decide: over a long dyke, a cut anomaly, or two bodies of different directions.</source>
      <translation>Dibuje un área que abarque el máximo de la anomalía, su mínimo y sus flancos, y poco más. El registro avisa cuando los datos no permiten decidir: sobre un dique largo, una anomalía cortada o dos cuerpos de direcciones distintas.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/magnetisation.py" />
      <source>Example: run “Make a sample survey” for magnetics. Draw a polygon 3 km wide around the anomaly in the north-east, choose the value field anomaly, and give the date 2020-07-02.</source>
      <translation>Ejemplo: ejecute «Crear un levantamiento de ejemplo» para magnetometría. Dibuje un polígono de 3 km de ancho alrededor de la anomalía del noreste, elija anomaly como campo de valores e indique la fecha 2020-07-02.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/magnetisation.py" />
      <source>A total-field anomaly. Its level does not matter.</source>
      <translation>Una anomalía de campo total. Su nivel de base no importa.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/magnetisation.py" />
      <source>Area of the anomaly</source>
      <translation>Área de la anomalía</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/magnetisation.py" />
      <source>Its polygons together make one area. Empty means all the stations.</source>
      <translation>Sus polígonos forman juntos una sola área. Si se deja vacío, todas las estaciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/magnetisation.py" />
      <source>Or an area as text (WKT)</source>
      <translation>O un área como texto (WKT)</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/magnetisation.py" />
      <source>In the stations' CRS.</source>
      <translation>En el SRC de las estaciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/magnetisation.py" />
      <source>The direction with its error, and the fit to the field.</source>
      <translation>La dirección con su error, y el ajuste al campo.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/magnetisation.py" />
      <source>Inclination of the magnetisation (°)</source>
      <translation>Inclinación de la magnetización (°)</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/magnetisation.py" />
      <source>Declination of the magnetisation (°)</source>
      <translation>Declinación de la magnetización (°)</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/magnetisation.py" />
      <source>Error of the direction (°)</source>
      <translation>Error de la dirección (°)</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/magnetisation.py" />
      <source>Angle from the main field (°)</source>
      <translation>Ángulo con el campo principal (°)</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/magnetisation.py" />
      <source>Whether the data decide it (1 or 0)</source>
      <translation>Si los datos la determinan (1 o 0)</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/polar_transform.py" />
      <source>poles,gravity,depth,3D,Prostolupov,sources</source>
      <translation>polos,gravimetría,profundidad,3D,Prostolupov,fuentes</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/polar_transform.py" />
      <source>Polar transformation</source>
      <translation>Transformación polar</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/polar_transform.py" />
      <source>Finds where the attraction vectors at the corners of each square on the grid cross. Those poles gather at the sources, in 3D, and each has a mass. Use it on gravity for a first picture of what lies beneath, then run “Cluster poles into bodies”.</source>
      <translation>Halla dónde se cruzan los vectores de atracción de las esquinas de cada cuadrado de la malla. Esos polos se concentran en las fuentes, en 3D, y cada uno tiene una masa. Úselo con gravedad para obtener una primera imagen del subsuelo, y ejecute después «Agrupar polos en cuerpos».</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/polar_transform.py" />
      <source>Positive and negative poles mark an excess and a deficit. Weak ones mark a low inside a high, or a high inside a low. Neutral ones have no sign.</source>
      <translation>Los polos positivos y negativos señalan un exceso y un déficit. Los débiles señalan un mínimo dentro de un máximo, o un máximo dentro de un mínimo. Los neutros no tienen signo.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/polar_transform.py" />
      <source>Example: choose a level gravity grid and press Run. Look at the result with “3D chart of sources”.</source>
      <translation>Ejemplo: elija una malla horizontal de gravedad y pulse Ejecutar. Vea el resultado con «Gráfico 3D de fuentes».</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/polar_transform.py" />
      <source>The side of a square. Empty means one that suits the depth of the sources.</source>
      <translation>El lado de un cuadrado. Si se deja vacío, uno adecuado a la profundidad de las fuentes.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/polar_transform.py" />
      <source>Smallest polygon (m)</source>
      <translation>Polígono menor (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/polar_transform.py" />
      <source>Largest polygon (m)</source>
      <translation>Polígono mayor (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/polar_transform.py" />
      <source>Number of sizes</source>
      <translation>Número de tamaños</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/polar_transform.py" />
      <source>Empty means five, or every whole number of cells between two given limits.</source>
      <translation>Si se deja vacío, cinco o, si se indican los dos límites, cada número entero de celdas entre ellos.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/polar_transform.py" />
      <source>Most poles written</source>
      <translation>Máximo de polos guardados</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/polar_transform.py" />
      <source>Beyond this, the surest of each kind are kept.</source>
      <translation>Si hay más, se conservan los más fiables de cada tipo.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/polar_transform.py" />
      <source>The grid is a residual on purpose</source>
      <translation>La malla es un residual a propósito</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/polar_transform.py" />
      <source>The mass that it has lost is then a note in the log, and no warning.</source>
      <translation>La masa que ha perdido figura entonces como nota en el registro, y no como advertencia.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/polar_transform.py" />
      <source>3D points, with their kind, mass and depth.</source>
      <translation>Puntos 3D con su tipo, masa y profundidad.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/polar_transform.py" />
      <source>A 3D chart of the poles.</source>
      <translation>Un gráfico 3D de los polos.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/polar_transform.py" />
      <source>Poles found</source>
      <translation>Polos encontrados</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/polar_transform.py" />
      <source>Poles written</source>
      <translation>Polos guardados</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/source_chart.py" />
      <source>poles,bodies,Euler,3D,section,HTML</source>
      <translation>polos,cuerpos,Euler,3D,sección,HTML</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/source_chart.py" />
      <source>3D chart of sources</source>
      <translation>Gráfico 3D de fuentes</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/source_chart.py" />
      <source>Draws poles, bodies and Euler solutions as dots or cubes under the map of the field, in one HTML file that turns with the mouse and needs no network. It has a plan and two sections as well. Use it to share an interpretation.</source>
      <translation>Dibuja polos, cuerpos y soluciones de Euler como puntos o cubos bajo el mapa del campo, en un único archivo HTML que se gira con el ratón y no necesita conexión. Incluye además una planta y dos secciones. Úselo para compartir una interpretación.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/source_chart.py" />
      <source>Example: run “Polar transformation” on a regional and on its residual. Choose both layers of poles here, and the whole field as the grid, to see deep and shallow sources together.</source>
      <translation>Ejemplo: ejecute «Transformación polar» con un regional y con su residual. Elija aquí ambas capas de polos y, como malla, el campo sin separar, para ver juntas las fuentes profundas y las someras.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/source_chart.py" />
      <source>Layers</source>
      <translation>Capas</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/source_chart.py" />
      <source>Poles, bodies, Euler solutions, or any points or polygons with Z.</source>
      <translation>Polos, cuerpos, soluciones de Euler o cualquier capa de puntos o polígonos con Z.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/source_chart.py" />
      <source>Grid to draw on top</source>
      <translation>Malla que se dibuja encima</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/source_chart.py" />
      <source>The field that the sources came from.</source>
      <translation>El campo del que proceden las fuentes.</translation>
    </message>
    <message>
      <location filename="../algorithms/locate/source_chart.py" />
      <source>The chart.</source>
      <translation>El gráfico.</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>forward model,prism,sphere,rod,cylinder,gravity,magnetic,remanence,forward modelling,forward modeling,susceptibility</source>
      <translation>modelo directo,modelado directo,modelación directa,problema directo,prisma,esfera,barra,cilindro,gravimetría,magnetometría,remanencia,susceptibilidad</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>Forward model of drawn bodies</source>
      <translation>Modelo directo de cuerpos dibujados</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>Computes the gravity or total-field anomaly of bodies that you draw, on a level, on a surface or at points. Use it to test an interpretation, or to see whether a planned survey would find a target.</source>
      <translation>Calcula la anomalía gravimétrica o de campo total de los cuerpos que usted dibuje, en un nivel, sobre una superficie o en puntos. Úselo para comprobar una interpretación o para ver si un levantamiento previsto detectaría un objetivo.</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>Polygons are upright prisms with a top and a bottom. Points are spheres, and lines are rods or endless horizontal cylinders; both need a radius, and a height or Z. All are heights, not depths. Fields with the usual names are found by themselves: top, bottom, height, radius, density, susceptibility, remanence.</source>
      <translation>Los polígonos son prismas verticales con techo y base. Los puntos son esferas, y las líneas, barras o cilindros horizontales infinitos; unos y otras necesitan un radio y una altura o Z. Siempre se indican alturas, no profundidades. Los campos con los nombres habituales se detectan solos: top, bottom, height, radius, density, susceptibility, remanence.</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>Example: run “Make a sample survey”. Choose its true bodies here, with a height of 2000 m, and compare the result with the reduced stations.</source>
      <translation>Ejemplo: ejecute «Crear un levantamiento de ejemplo». Elija aquí sus cuerpos reales, con una altura de 2000 m, y compare el resultado con las estaciones reducidas.</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>Rods, as long as drawn</source>
      <translation>Barras, con la longitud dibujada</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>Endless horizontal cylinders</source>
      <translation>Cilindros horizontales infinitos</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>Bodies</source>
      <translation>Cuerpos</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>Polygons, points or lines.</source>
      <translation>Polígonos, puntos o líneas.</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>Gravity is the downward pull.</source>
      <translation>La gravedad es la atracción hacia abajo.</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>Positive down. For magnetics.</source>
      <translation>Positiva hacia abajo. Para magnetometría.</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>Clockwise from true north. Empty means 0.</source>
      <translation>En sentido horario desde el norte geográfico. Si se deja vacío, 0.</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>Empty means 50000.</source>
      <translation>Si se deja vacío, 50 000.</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>Lines are</source>
      <translation>Las líneas son</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>Only for a layer of lines.</source>
      <translation>Solo para una capa de líneas.</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>Empty means 0, or higher if a body reaches above that.</source>
      <translation>Si se deja vacío, 0, o más si algún cuerpo supera esa altura.</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>Empty means about 300 cells across.</source>
      <translation>Si se deja vacío, el que dé unas 300 celdas de ancho.</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>Empty means well around the bodies.</source>
      <translation>Si se deja vacío, los cuerpos con un margen amplio.</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>Use the cells of this grid</source>
      <translation>Usar las celdas de esta malla</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>Instead of a cell size and an extent, so that the two can be subtracted.</source>
      <translation>En lugar de un tamaño de celda y una extensión, para poder restar una malla de otra.</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>Points to compute at</source>
      <translation>Puntos de cálculo</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>In any CRS.</source>
      <translation>En cualquier SRC.</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>Modelled grid</source>
      <translation>Malla modelada</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>Modelled points</source>
      <translation>Puntos modelados</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>The points to compute at, if any, with modelled added.</source>
      <translation>Los puntos de cálculo, si los hay, con el campo modelled añadido.</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>The map and the parameters.</source>
      <translation>El mapa y los parámetros.</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>Height of a prism's top (m)</source>
      <translation>Altura del techo de un prisma (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>Height of a prism's bottom (m)</source>
      <translation>Altura de la base de un prisma (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>Height of a sphere's centre or a line's axis (m)</source>
      <translation>Altura del centro de una esfera o del eje de una línea (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>Radius (m)</source>
      <translation>Radio (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>Mass of a point with no density (kg)</source>
      <translation>Masa de un punto sin densidad (kg)</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>Susceptibility (SI)</source>
      <translation>Susceptibilidad (SI)</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>Remanent magnetisation (A/m)</source>
      <translation>Magnetización remanente (A/m)</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>Inclination of the remanence (°)</source>
      <translation>Inclinación de la remanencia (°)</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>Declination of the remanence (°)</source>
      <translation>Declinación de la remanencia (°)</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>Empty means the field {usual}.</source>
      <translation>Si se deja vacío, el campo {usual}.</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>There are points to compute at. Give “Modelled points” a destination.</source>
      <translation>Hay puntos de cálculo. Indique un destino para «Puntos modelados».</translation>
    </message>
    <message>
      <location filename="../algorithms/model/forward_model.py" />
      <source>There is nothing to write. Give “Modelled grid” a destination.</source>
      <translation>No hay nada que escribir. Indique un destino para «Malla modelada».</translation>
    </message>
    <message>
      <location filename="../algorithms/model/sample_survey.py" />
      <source>demo,example,synthetic,tutorial,gravity,magnetic,airborne</source>
      <translation>demostración,ejemplo,sintético,tutorial,gravimetría,magnetometría,aerotransportado</translation>
    </message>
    <message>
      <location filename="../algorithms/model/sample_survey.py" />
      <source>Make a sample survey</source>
      <translation>Crear un levantamiento de ejemplo</translation>
    </message>
    <message>
      <location filename="../algorithms/model/sample_survey.py" />
      <source>Makes up a gravity survey to practise on: about 1,900 stations over 8 km of mountains with 800 m of relief, above five known bodies. The Bouguer anomaly has noise, an arbitrary level and three misread stations.</source>
      <translation>Genera un levantamiento gravimétrico ficticio para practicar: unas 1900 estaciones en 8 km de montañas con 800 m de desnivel, sobre cinco cuerpos conocidos. La anomalía de Bouguer tiene ruido, un nivel arbitrario y tres estaciones mal leídas.</translation>
    </message>
    <message>
      <location filename="../algorithms/model/sample_survey.py" />
      <source>Or it makes up an airborne magnetic survey at a low latitude: draped lines and ties with offsets, drifts and a heading error, above five bodies in varied rock. The one in the north-east is remanent.</source>
      <translation>O bien simula un levantamiento aeromagnético en una latitud baja: líneas de vuelo y de control que siguen el relieve, con desplazamientos de nivel, derivas y un error de rumbo, sobre cinco cuerpos en roca heterogénea. El del noreste tiene remanencia.</translation>
    </message>
    <message>
      <location filename="../algorithms/model/sample_survey.py" />
      <source>Example: press Run. Then give the stations to “Gridding by equivalent sources”, with the value field bouguer, and compare the grid with the true bodies.</source>
      <translation>Ejemplo: pulse Ejecutar. Después use las estaciones en «Mallado por fuentes equivalentes», con bouguer como campo de valores, y compare la malla con los cuerpos reales.</translation>
    </message>
    <message>
      <location filename="../algorithms/model/sample_survey.py" />
      <source>Seed</source>
      <translation>Semilla</translation>
    </message>
    <message>
      <location filename="../algorithms/model/sample_survey.py" />
      <source>Each seed gives other mountains, bodies and noise.</source>
      <translation>Cada semilla da otras montañas, otros cuerpos y otro ruido.</translation>
    </message>
    <message>
      <location filename="../algorithms/model/sample_survey.py" />
      <source>Gravity on the ground, or magnetics from the air. Empty means gravity.</source>
      <translation>Gravimetría terrestre o magnetometría aérea. Si se deja vacío, gravimetría.</translation>
    </message>
    <message>
      <location filename="../algorithms/model/sample_survey.py" />
      <source>Sample stations</source>
      <translation>Estaciones de ejemplo</translation>
    </message>
    <message>
      <location filename="../algorithms/model/sample_survey.py" />
      <source>3D points with station, height (m), bouguer (mGal) and error (mGal); or with line, time, height, anomaly (nT), true_anomaly and line_error.</source>
      <translation>Puntos 3D con station, height (m), bouguer (mGal) y error (mGal); o con line, time, height, anomaly (nT), true_anomaly y line_error.</translation>
    </message>
    <message>
      <location filename="../algorithms/model/sample_survey.py" />
      <source>Sample terrain</source>
      <translation>Terreno de ejemplo</translation>
    </message>
    <message>
      <location filename="../algorithms/model/sample_survey.py" />
      <source>Ground heights in metres.</source>
      <translation>Alturas del terreno en metros.</translation>
    </message>
    <message>
      <location filename="../algorithms/model/sample_survey.py" />
      <source>True bodies</source>
      <translation>Cuerpos reales</translation>
    </message>
    <message>
      <location filename="../algorithms/model/sample_survey.py" />
      <source>Outlines with top and bottom (m); and density (contrast, kg/m³) and mass_kg, or their magnetic properties.</source>
      <translation>Contornos con top y bottom (m); y density (contraste, kg/m³) y mass_kg, o sus propiedades magnéticas.</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs/delivery.py" />
      <source>The input has a field “{old}”, so the new one is “{new}”.</source>
      <translation>La entrada ya tiene un campo «{old}», así que el nuevo se llama «{new}».</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs/destinations.py" />
      <source>Two outputs are both named {path}. Give each its own file.</source>
      <translation>Hay dos salidas llamadas {path}. Asigne a cada una su propio archivo.</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs/layers.py" />
      <source>the format cannot hold these features</source>
      <translation>el formato no admite estos objetos</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs/layers.py" />
      <source>{format} holds only the shapes. For the values, use a GeoPackage.</source>
      <translation>{format} solo guarda las formas. Para los valores, use un GeoPackage.</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs/layers.py" />
      <source>{file} is left as it is, since it belongs to {owner}. Give the output another name to have one of its own.</source>
      <translation>{file} se deja como está, porque pertenece a {owner}. Dé otro nombre a la salida para que tenga uno propio.</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs/rasters.py" />
      <source>another layer</source>
      <translation>otra capa</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/filters.py" />
      <source>A level gravity or magnetic grid, in any CRS. Holes stay holes.</source>
      <translation>Una malla gravimétrica o magnética horizontal, en cualquier SRC. Los huecos se conservan.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/filters.py" />
      <source>Regional</source>
      <translation>Regional</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/filters.py" />
      <source>Residual</source>
      <translation>Residual</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/filters.py" />
      <source>As YYYY-MM-DD or a decimal year, from 1900 to 2030, for IGRF-14.</source>
      <translation>Como AAAA-MM-DD o año decimal, de 1900 a 2030, para el IGRF-14.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/filters.py" />
      <source>Positive down.</source>
      <translation>Positiva hacia abajo.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/filters.py" />
      <source>Clockwise from true north.</source>
      <translation>En sentido horario desde el norte geográfico.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/filters.py" />
      <source>Of the whole magnetisation, if it has remanence. Empty means the main field's.</source>
      <translation>De la magnetización total, si hay remanencia. Si se deja vacío, la del campo principal.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/filters.py" />
      <source>Or the date of the survey</source>
      <translation>O la fecha del levantamiento</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/filters.py" />
      <source>A fixed limit, such as 5. Empty means one that follows the noise.</source>
      <translation>Un límite fijo, como 5. Si se deja vacío, uno que se adapta al ruido.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/filters.py" />
      <source>Greatest gain at low latitude</source>
      <translation>Ganancia máxima en latitudes bajas</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/filters.py" />
      <source>Longer wavelengths are mostly regional. Empty means where the fitted lines cross.</source>
      <translation>Las longitudes de onda mayores son sobre todo regionales. Si se deja vacío, donde se cruzan las rectas ajustadas.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/filters.py" />
      <source>Wavelength of the break (m)</source>
      <translation>Longitud de onda del quiebre (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/filters.py" />
      <source>Depth of the deep sources (m)</source>
      <translation>Profundidad de las fuentes profundas (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/filters.py" />
      <source>Depth of the shallow sources (m)</source>
      <translation>Profundidad de las fuentes someras (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/filters.py" />
      <source>Wavelength of the break used (m)</source>
      <translation>Longitud de onda del quiebre usada (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/gravity.py" />
      <source>A level grid of vertical gravity. Remove at most a plane: filters take mass away.</source>
      <translation>Una malla horizontal de gravedad vertical. Reste como mucho un plano: los filtros quitan masa.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/gravity.py" />
      <source>Unit of the values</source>
      <translation>Unidad de los valores</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/gravity.py" />
      <source>Empty means the grid's own, or else mGal.</source>
      <translation>Si se deja vacío, la de la malla o, en su defecto, mGal.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/gravity.py" />
      <source>Sets the Z of the results. Empty means the height that Lodeline recorded in the grid, or else 0.</source>
      <translation>Determina la Z de los resultados. Si se deja vacío, la altura que Lodeline registró en la malla o, en su defecto, 0.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/gravity.py" />
      <source>Height of the grid (m)</source>
      <translation>Altura de la malla (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/gravity.py" />
      <source>Ground heights, in any CRS, on the same datum as the survey's height. Adds the fields ground and depth_below_ground.</source>
      <translation>Alturas del terreno, en cualquier SRC, con el mismo datum que la altura del levantamiento. Añade los campos ground y depth_below_ground.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/gravity.py" />
      <source>The field far from the anomalies, in the grid's unit. Empty means an estimated plane.</source>
      <translation>El campo lejos de las anomalías, en la unidad de la malla. Si se deja vacío, se estima un plano.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/gravity.py" />
      <source>Depths are still from the grid. Empty means up to three cells, by the noise.</source>
      <translation>Las profundidades se siguen midiendo desde la malla. Si se deja vacío, hasta tres celdas, según el ruido.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/gravity.py" />
      <source>Continue up first, against noise (m)</source>
      <translation>Continuación ascendente previa, contra el ruido (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kinds.py" />
      <source>A styled GeoTIFF that records its unit and settings.</source>
      <translation>Un GeoTIFF con estilo que registra su unidad y sus parámetros.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kinds.py" />
      <source>In the grid's CRS. The workbench gives what you draw in this way.</source>
      <translation>En el SRC de la malla. Así entrega la mesa de trabajo lo que usted dibuja.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kinds.py" />
      <source>File</source>
      <translation>Archivo</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kinds.py" />
      <source>All files</source>
      <translation>Todos los archivos</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kinds.py" />
      <source>{raster}: band</source>
      <translation>{raster}: banda</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kinds.py" />
      <source>The band to use.</source>
      <translation>La banda que se usará.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kinds.py" />
      <source>HTML files</source>
      <translation>Archivos HTML</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/kinds.py" />
      <source>Report</source>
      <translation>Informe</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Fitted sources</source>
      <translation>Fuentes ajustadas</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>That of the file's coordinates. Empty means the one that the file states.</source>
      <translation>El de las coordenadas del archivo. Si se deja vacío, el que indique el archivo.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>CRS</source>
      <translation>SRC</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Metres</source>
      <translation>Metros</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Feet</source>
      <translation>Pies</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>US survey feet</source>
      <translation>Pies topográficos de EE. UU.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Unit of the points' heights</source>
      <translation>Unidad de las alturas de los puntos</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>For the height field or Z. Empty means the unit that the field states, as elev_ft does, or for Z the CRS's vertical unit; or else metres.</source>
      <translation>Para el campo de altura o la Z. Si se deja vacío, la unidad que indica el campo, como elev_ft, o para la Z la unidad vertical del SRC; en su defecto, metros.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>For later steps to use. Empty means found by its name, and - means none.</source>
      <translation>Para los pasos posteriores. Si se deja vacío, se busca por su nombre; - significa ninguna.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Value column (VALUE_COLUMN)</source>
      <translation>Columna de valores (VALUE_COLUMN)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Height column (HEIGHT_COLUMN)</source>
      <translation>Columna de altura (HEIGHT_COLUMN)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Line column (LINE_COLUMN)</source>
      <translation>Columna de línea (LINE_COLUMN)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Time column (TIME_COLUMN)</source>
      <translation>Columna de hora (TIME_COLUMN)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Kilometres</source>
      <translation>Kilómetros</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Miles</source>
      <translation>Millas</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Unit of the distance field</source>
      <translation>Unidad del campo de distancia</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Empty means the unit that the field states, or else metres. Outputs are in metres.</source>
      <translation>Si se deja vacío, la unidad que indica el campo o, en su defecto, metros. Las salidas están en metros.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>For points with no heights of their own, as on flat ground.</source>
      <translation>Para puntos sin altura propia, como en terreno llano.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>One height for all points (m)</source>
      <translation>Una altura para todos los puntos (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>If it is empty and the points have no Z, it is found by its name.</source>
      <translation>Si se deja vacío y los puntos no tienen Z, se busca por su nombre.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Heights from a DEM</source>
      <translation>Alturas a partir de un MDE</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Ground heights, for points that have none of their own.</source>
      <translation>Alturas del terreno, para puntos que no tienen altura propia.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Height of the points above the DEM (m)</source>
      <translation>Altura de los puntos sobre el MDE (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>The height of the sensor above the ground. Empty means 0.</source>
      <translation>La altura del sensor sobre el terreno. Si se deja vacío, 0.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>East derivative</source>
      <translation>Derivada hacia el este</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>North derivative</source>
      <translation>Derivada hacia el norte</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Vertical derivative, upward</source>
      <translation>Derivada vertical, hacia arriba</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Vertical derivative, downward</source>
      <translation>Derivada vertical, hacia abajo</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Derivatives are analytic and per metre. The downward one is positive over a peak.</source>
      <translation>Las derivadas son analíticas y por metro. La derivada hacia abajo es positiva sobre un máximo.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Quantity</source>
      <translation>Magnitud</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Band</source>
      <translation>Banda</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Grid</source>
      <translation>Malla</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>The band that holds the anomaly.</source>
      <translation>La banda que contiene la anomalía.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>A gravity or magnetic anomaly. Its level does not matter.</source>
      <translation>Una anomalía gravimétrica o magnética. Su nivel de base no importa.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Only labels the outputs; nothing is converted.</source>
      <translation>Solo sirve para rotular las salidas; no se convierte nada.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Projected CRS to work in</source>
      <translation>SRC proyectado de trabajo</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Empty means the layer's own, or a fitting one if that distorts distances.</source>
      <translation>Si se deja vacío, el de la capa, o uno adecuado si aquel deforma las distancias.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Larger jobs are refused, unless the method can work in tiles. Empty means 12 GB, or 3/4 of this computer's if less.</source>
      <translation>Las tareas que necesiten más se rechazan, salvo que el método pueda trabajar por teselas. Si se deja vacío, 12 GB, o 3/4 de la memoria del equipo si es menos.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Memory limit (GB)</source>
      <translation>Límite de memoria (GB)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>No unit; usually 0.001 to 1. More fits the noise less.</source>
      <translation>Sin unidad; normalmente de 0.001 a 1. Cuanto mayor, menos se ajusta el ruido.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Depth of the sources (m)</source>
      <translation>Profundidad de las fuentes (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Damping</source>
      <translation>Amortiguamiento</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Uncertainty</source>
      <translation>Incertidumbre</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>One standard deviation of each cell of the grid, in its unit.</source>
      <translation>Una desviación típica de cada celda de la malla, en su unidad.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Target height, for a level grid (m)</source>
      <translation>Altura de destino, para una malla horizontal (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Target surface, instead of a level</source>
      <translation>Superficie de destino, en lugar de un nivel</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>A raster of heights to drape the grid on. Any cell size and CRS will do.</source>
      <translation>Un ráster de alturas cuyo relieve seguirá la malla. Sirve cualquier tamaño de celda y SRC.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Height above the target surface (m)</source>
      <translation>Altura sobre la superficie de destino (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Added to the target surface. Empty means 0.</source>
      <translation>Se suma a la superficie de destino. Si se deja vacío, 0.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Extent</source>
      <translation>Extensión</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Cell size (m)</source>
      <translation>Tamaño de celda (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>On the stations' datum. Empty means just above the highest station.</source>
      <translation>En el datum de las estaciones. Si se deja vacío, justo por encima de la estación más alta.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Empty means a third of the station spacing, or a quarter of the line spacing.</source>
      <translation>Si se deja vacío, un tercio del espaciado entre estaciones o un cuarto del espaciado entre líneas.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Empty means the whole survey.</source>
      <translation>Si se deja vacío, todo el levantamiento.</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Greatest distance from a station (m)</source>
      <translation>Distancia máxima a una estación (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters/surveys.py" />
      <source>Cells farther off are nodata. Empty means about twice the local spacing.</source>
      <translation>Las celdas más alejadas quedan sin datos. Si se deja vacío, cerca del doble del espaciado local.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_grid.py" />
      <source>gravity,magnetic,drape,level,continuation,Nakatsuka,dipole layer,equivalent sources,drape to level</source>
      <translation>gravimetría,magnetometría,relieve,drape,nivel,continuación,Nakatsuka,capa de dipolos,fuentes equivalentes,reducción a un plano</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_grid.py" />
      <source>Reduce a grid to another surface</source>
      <translation>Reducir una malla a otra superficie</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_grid.py" />
      <source>Moves a gravity or magnetic grid from the surface it was measured on to another: a drape to a level, a level to a drape, or one drape to another. Use it before filtering a draped grid, or to join surveys flown at different heights.</source>
      <translation>Lleva una malla gravimétrica o magnética de la superficie en la que se midió a otra: de una superficie irregular a un nivel, de un nivel a una superficie irregular, o entre dos superficies irregulares. Úselo antes de filtrar una malla que sigue el relieve, o para unir levantamientos volados a distintas alturas.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_grid.py" />
      <source>Equivalent sources are the most accurate method, and the only one that can go below the grid's surface. The two dipole layers are quicker on small grids, and give a cross-check.</source>
      <translation>Las fuentes equivalentes son el método más exacto y el único que puede bajar de la superficie de la malla. Las dos capas de dipolos son más rápidas con mallas pequeñas y sirven de comprobación.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_grid.py" />
      <source>Example: for a magnetic grid flown 80 m above the ground, choose the DEM as its surface, give 80 as its height above that, and press Run for a level grid just above the highest point.</source>
      <translation>Ejemplo: para una malla magnética volada a 80 m sobre el terreno, elija el MDE como superficie, indique 80 como altura sobre ella y pulse Ejecutar para obtener una malla horizontal justo por encima del punto más alto.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_grid.py" />
      <source>Equivalent sources</source>
      <translation>Fuentes equivalentes</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_grid.py" />
      <source>Vertical dipoles (Nakatsuka)</source>
      <translation>Dipolos verticales (Nakatsuka)</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_grid.py" />
      <source>Normal dipoles (Bhattacharyya and Chan)</source>
      <translation>Dipolos normales (Bhattacharyya y Chan)</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_grid.py" />
      <source>A gravity or magnetic anomaly, in any CRS. Holes stay holes.</source>
      <translation>Una anomalía gravimétrica o magnética, en cualquier SRC. Los huecos se conservan.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_grid.py" />
      <source>Surface that the grid lies on</source>
      <translation>Superficie en la que está la malla</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_grid.py" />
      <source>A raster of heights, such as a DEM. Any cell size and CRS will do.</source>
      <translation>Un ráster de alturas, como un MDE. Sirve cualquier tamaño de celda y SRC.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_grid.py" />
      <source>Height of the grid above that surface (m)</source>
      <translation>Altura de la malla sobre esa superficie (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_grid.py" />
      <source>Or the height of a level input grid (m)</source>
      <translation>O la altura de una malla de entrada horizontal (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_grid.py" />
      <source>For a grid that is level already.</source>
      <translation>Para una malla que ya es horizontal.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_grid.py" />
      <source>Empty means just above the grid's highest point.</source>
      <translation>Si se deja vacío, justo por encima del punto más alto de la malla.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_grid.py" />
      <source>Method</source>
      <translation>Método</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_grid.py" />
      <source>The first suits most grids.</source>
      <translation>El primero sirve para la mayoría de las mallas.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_grid.py" />
      <source>With this and the extent empty, the result has the input's own cells.</source>
      <translation>Si se dejan vacíos este valor y la extensión, el resultado tiene las mismas celdas que la entrada.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_grid.py" />
      <source>Empty means the whole grid.</source>
      <translation>Si se deja vacío, toda la malla.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_grid.py" />
      <source>For equivalent sources: of the shallowest, below the surface.</source>
      <translation>Para fuentes equivalentes: la de las más someras, bajo la superficie.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_grid.py" />
      <source>Treat the edges</source>
      <translation>Tratar los bordes</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_grid.py" />
      <source>For dipole layers. Without it the layer stops at the edge, as in the papers.</source>
      <translation>Para capas de dipolos. Si se desactiva, la capa termina en el borde, como en los artículos originales.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_grid.py" />
      <source>Reduced grid</source>
      <translation>Malla reducida</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_grid.py" />
      <source>The maps, the slopes, the spoiled rim and the convergence.</source>
      <translation>Los mapas, las pendientes, la franja afectada por los bordes y la convergencia.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_grid.py" />
      <source>Background used</source>
      <translation>Fondo usado</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_grid.py" />
      <source>Steepest slope (°)</source>
      <translation>Pendiente máxima (°)</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_grid.py" />
      <source>Iterations</source>
      <translation>Iteraciones</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_magnetics.py" />
      <source>magnetic,RTP,reduction to the pole,equivalent sources,dipoles,gridding,amplitude,remanence,low latitude,drape</source>
      <translation>magnetometría,RTP,reducción al polo,fuentes equivalentes,dipolos,mallado,interpolación,amplitud,remanencia,latitud baja,relieve</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_magnetics.py" />
      <source>Reduce points to the pole (RTP)</source>
      <translation>Reducción al polo desde puntos (RTP)</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_magnetics.py" />
      <source>Grids a total-field anomaly and reduces it to the pole (RTP) in one step, straight from draped flight lines or ground stations. It stays stable down to the magnetic equator. Level the lines first.</source>
      <translation>Interpola una anomalía de campo total y la reduce al polo (RTP) en un solo paso, directamente a partir de líneas de vuelo que siguen el relieve o de estaciones terrestres. Es estable hasta el ecuador magnético. Nivele antes las líneas.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_magnetics.py" />
      <source>It fits equivalent dipoles under the terrain, and chooses its own settings. Give the survey's date, and the main field's direction is found at each place; or give the two angles.</source>
      <translation>Ajusta dipolos equivalentes bajo el terreno y elige sus propios parámetros. Indique la fecha del levantamiento, y la dirección del campo principal se calculará en cada lugar; o indique los dos ángulos.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_magnetics.py" />
      <source>The pole is right only if the direction of magnetisation is. For a remanent body, give that direction, or use the amplitude of the anomalous vector, which hardly depends on it.</source>
      <translation>La reducción al polo solo es correcta si lo es la dirección de magnetización. Para un cuerpo con remanencia, indique esa dirección o use la amplitud del vector anómalo, que apenas depende de ella.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_magnetics.py" />
      <source>Example: choose levelled flight lines, their anomaly and their heights, type the date as 2020-03-01, and press Run. Save the fitted sources to make more heights and derivatives with “Grid from fitted sources”.</source>
      <translation>Ejemplo: elija líneas de vuelo niveladas, su anomalía y sus alturas, escriba la fecha como 2020-03-01 y pulse Ejecutar. Guarde las fuentes ajustadas para obtener otras alturas y derivadas con «Malla a partir de fuentes ajustadas».</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_magnetics.py" />
      <source>A total-field anomaly, with the main field taken out.</source>
      <translation>Una anomalía de campo total, ya sin el campo principal.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_magnetics.py" />
      <source>The level that no source makes. Empty means zero, unless the readings demand another.</source>
      <translation>El nivel que no procede de ninguna fuente. Si se deja vacío, cero, salvo que las lecturas exijan otro.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_magnetics.py" />
      <source>Uncertainty at the pole</source>
      <translation>Incertidumbre en el polo</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_magnetics.py" />
      <source>Reduced to the pole</source>
      <translation>Reducida al polo</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_magnetics.py" />
      <source>Amplitude of the anomalous vector</source>
      <translation>Amplitud del vector anómalo</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_magnetics.py" />
      <source>One standard deviation, if the directions are right.</source>
      <translation>Una desviación típica, si las direcciones son correctas.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_points.py" />
      <source>gridding,equivalent sources,equivalent layer,interpolation,reduce stations to a level grid,cross-validation,outliers,uncertainty,gravity,magnetic,drape</source>
      <translation>mallado,grillado,grilla,interpolación,fuentes equivalentes,capa equivalente,reducir estaciones a una malla horizontal,validación cruzada,valores atípicos,incertidumbre,gravimetría,magnetometría,relieve</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_points.py" />
      <source>Gridding by equivalent sources</source>
      <translation>Mallado por fuentes equivalentes</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_points.py" />
      <source>Turns gravity or magnetic readings taken at uneven heights into the field on a level grid, or on a surface of your choice. Use it before any filter or depth estimate: they all assume level data.</source>
      <translation>Convierte lecturas gravimétricas o magnéticas tomadas a distintas alturas en el campo sobre una malla horizontal o sobre la superficie que usted elija. Úselo antes de cualquier filtro o estimación de profundidad: todos suponen datos en un plano horizontal.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_points.py" />
      <source>It fits a regional plane and equivalent sources, point masses under the terrain, then computes their field. Leave the other settings empty and it chooses them by cross-validation; the log and the report say what it chose. Scattered stations and flight lines both work. A survey that would pass the memory limit, such as a national compilation, is fitted in tiles.</source>
      <translation>Ajusta un plano regional y fuentes equivalentes, que son masas puntuales bajo el terreno, y luego calcula su campo. Deje vacíos los demás ajustes y los elegirá por validación cruzada; el registro y el informe dicen qué eligió. Sirven tanto estaciones dispersas como líneas de vuelo. Un levantamiento que superaría el límite de memoria, como una compilación nacional, se ajusta por teselas.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_points.py" />
      <source>Example: run “Make a sample survey”. Choose its stations here, with the value field bouguer and the height field height, and press Run.</source>
      <translation>Ejemplo: ejecute «Crear un levantamiento de ejemplo». Elija aquí sus estaciones, con bouguer como campo de valores y height como campo de altura, y pulse Ejecutar.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_points.py" />
      <source>Save the fitted sources to make more grids without fitting again. Save the residuals to see which stations are outliers, and the uncertainty to see how far each cell can be trusted.</source>
      <translation>Guarde las fuentes ajustadas para crear más mallas sin volver a ajustar. Guarde los residuos para ver qué estaciones son atípicas, y la incertidumbre para ver hasta dónde es fiable cada celda.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_points.py" />
      <source>Dask scheduler</source>
      <translation>Planificador de Dask</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_points.py" />
      <source>Its address, such as tcp://127.0.0.1:8786, to fit any tiles on a cluster that you trust. Empty means this computer.</source>
      <translation>Su dirección, como tcp://127.0.0.1:8786, para ajustar las teselas en un clúster de su confianza. Vacío significa este equipo.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_points.py" />
      <source>Work folder</source>
      <translation>Carpeta de trabajo</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_points.py" />
      <source>Finished tiles are kept here until the grid is made, so that a run can resume. On a cluster, every worker must see it. Empty means your cache.</source>
      <translation>Las teselas terminadas se guardan aquí hasta que la malla esté hecha, para poder reanudar una ejecución. En un clúster, todos los trabajadores deben verla. Vacío significa su caché.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_profile.py" />
      <source>gravity,magnetic,traverse,line,equivalent cylinders,Kara</source>
      <translation>gravimetría,magnetometría,transecto,línea,cilindros equivalentes,Kara</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_profile.py" />
      <source>Reduce a profile to a level</source>
      <translation>Reducir un perfil a un nivel</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_profile.py" />
      <source>Turns gravity or magnetic readings along a hilly line into the field on one level, with Kara's equivalent horizontal cylinders. Use it where the line crosses long bodies squarely; for compact bodies, reduce a whole survey instead.</source>
      <translation>Convierte lecturas gravimétricas o magnéticas de una línea con desniveles en el campo sobre un único nivel, mediante los cilindros horizontales equivalentes de Kara. Úselo cuando la línea corte perpendicularmente cuerpos alargados; para cuerpos compactos, reduzca un levantamiento completo.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_profile.py" />
      <source>Stations may be unevenly spaced and in any order. The cylinders' depth and damping are chosen by leaving out each station in turn. If a flat row cannot fit, as over a body inside a hill, they follow the ground and the log says so.</source>
      <translation>Las estaciones pueden tener un espaciado irregular y estar en cualquier orden. La profundidad y el amortiguamiento de los cilindros se eligen dejando fuera una estación cada vez. Si una fila horizontal no logra el ajuste, como ocurre con un cuerpo dentro de una colina, los cilindros siguen el terreno y el registro lo indica.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_profile.py" />
      <source>Example: load a table with the columns km, height and bouguer. Choose them here, set the unit of the distances to kilometres, and press Run.</source>
      <translation>Ejemplo: cargue una tabla con las columnas km, height y bouguer. Elíjalas aquí, indique kilómetros como unidad de las distancias y pulse Ejecutar.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_profile.py" />
      <source>In a flat row</source>
      <translation>En fila horizontal</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_profile.py" />
      <source>Following the ground</source>
      <translation>Siguiendo el terreno</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_profile.py" />
      <source>Points, or a table with distances.</source>
      <translation>Puntos, o una tabla con distancias.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_profile.py" />
      <source>Distance field (empty: from the points)</source>
      <translation>Campo de distancia (vacío: según los puntos)</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_profile.py" />
      <source>Along the line. Empty means along the straight line that fits the points best.</source>
      <translation>A lo largo de la línea. Si se deja vacío, a lo largo de la recta que mejor se ajusta a los puntos.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_profile.py" />
      <source>Each line is reduced alone, to the same level.</source>
      <translation>Cada línea se reduce por separado, al mismo nivel.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_profile.py" />
      <source>Height of the level (m)</source>
      <translation>Altura del nivel (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_profile.py" />
      <source>H: below the level for a flat row, or else below the ground.</source>
      <translation>H: bajo el nivel para una fila horizontal; si no, bajo el terreno.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_profile.py" />
      <source>No unit; usually below 0.01. With 0, a short profile is fitted exactly.</source>
      <translation>Sin unidad; normalmente menor que 0.01. Con 0, un perfil corto se ajusta de forma exacta.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_profile.py" />
      <source>Cylinders</source>
      <translation>Cilindros</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_profile.py" />
      <source>Automatic keeps the flat row unless it fits clearly worse.</source>
      <translation>«Automático» mantiene la fila horizontal salvo que su ajuste sea claramente peor.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_profile.py" />
      <source>Heights from a topography table</source>
      <translation>Alturas a partir de una tabla de topografía</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_profile.py" />
      <source>Distances and heights at any spacing, for stations that have no heights.</source>
      <translation>Distancias y alturas con cualquier espaciado, para estaciones sin altura.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_profile.py" />
      <source>In the topography table.</source>
      <translation>En la tabla de topografía.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_profile.py" />
      <source>Topography: distance field</source>
      <translation>Topografía: campo de distancia</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_profile.py" />
      <source>Topography: height field</source>
      <translation>Topografía: campo de altura</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_profile.py" />
      <source>Reduced profile</source>
      <translation>Perfil reducido</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_profile.py" />
      <source>The stations with reduced, predicted and along_m added.</source>
      <translation>Las estaciones con los campos reduced, predicted y along_m añadidos.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_profile.py" />
      <source>The topography, and the observed and reduced curves.</source>
      <translation>La topografía y las curvas observada y reducida.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_profile.py" />
      <source>Height of the level used (m)</source>
      <translation>Altura del nivel usada (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_profile.py" />
      <source>Depth used (m)</source>
      <translation>Profundidad usada (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_profile.py" />
      <source>Damping used</source>
      <translation>Amortiguamiento usado</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_profile.py" />
      <source>RMS misfit at the stations</source>
      <translation>Desajuste RMS en las estaciones</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_profile.py" />
      <source>RMS error at held-out stations</source>
      <translation>Error RMS en las estaciones de validación</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/reduce_profile.py" />
      <source>Choose the topography table's distance field and its height field.</source>
      <translation>Elija el campo de distancia y el campo de altura de la tabla de topografía.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/sources_to_grid.py" />
      <source>equivalent sources,derivative,gradient,continuation,drape</source>
      <translation>fuentes equivalentes,derivada,gradiente,continuación,relieve,drape</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/sources_to_grid.py" />
      <source>Grid from fitted sources</source>
      <translation>Malla a partir de fuentes ajustadas</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/sources_to_grid.py" />
      <source>Computes the field of fitted equivalent sources, or one of its derivatives, on a level or draped grid. Use it to make more products from one fit: other heights, cell sizes and extents, in seconds.</source>
      <translation>Calcula el campo de unas fuentes equivalentes ajustadas, o una de sus derivadas, en una malla horizontal o que sigue el relieve. Úselo para obtener en segundos más productos de un mismo ajuste: otras alturas, tamaños de celda y extensiones.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/sources_to_grid.py" />
      <source>Example: save the fitted sources in “Gridding by equivalent sources”. Choose them here, with the quantity “Vertical derivative, downward”, to sharpen the shallow bodies.</source>
      <translation>Ejemplo: guarde las fuentes ajustadas en «Mallado por fuentes equivalentes». Elíjalas aquí, con la magnitud «Derivada vertical, hacia abajo», para realzar los cuerpos someros.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/sources_to_grid.py" />
      <source>Computed grid</source>
      <translation>Malla calculada</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/sources_to_points.py" />
      <source>equivalent sources,predict,sample,derivative</source>
      <translation>fuentes equivalentes,predecir,muestrear,derivada</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/sources_to_points.py" />
      <source>Values at points from fitted sources</source>
      <translation>Valores en puntos a partir de fuentes ajustadas</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/sources_to_points.py" />
      <source>Computes the field of fitted equivalent sources, or one of its derivatives, at any points with heights, and adds it as the field predicted. Use it to compare two surveys flown at different heights, or to check a fit against stations kept out of it.</source>
      <translation>Calcula el campo de unas fuentes equivalentes ajustadas, o una de sus derivadas, en puntos cualesquiera con altura, y lo añade como el atributo predicted. Úselo para comparar dos levantamientos volados a distintas alturas, o para comprobar un ajuste con estaciones que no intervinieron en él.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/sources_to_points.py" />
      <source>Example: fit the survey lines with “Gridding by equivalent sources” and save the sources. Choose the tie lines here, and compare predicted with the readings.</source>
      <translation>Ejemplo: ajuste las líneas del levantamiento con «Mallado por fuentes equivalentes» y guarde las fuentes. Elija aquí las líneas de control y compare predicted con las lecturas.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/sources_to_points.py" />
      <source>The field uncertainty is one standard deviation of predicted. A new reading there would differ by its own noise as well.</source>
      <translation>El campo uncertainty es una desviación típica de predicted. Una lectura nueva allí diferiría además por su propio ruido.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/sources_to_points.py" />
      <source>Points with no height, and stray ones among the sources, get NULL.</source>
      <translation>Los puntos sin altura, y los puntos sueltos que caen entre las fuentes, reciben NULL.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/sources_to_points.py" />
      <source>Points</source>
      <translation>Puntos</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/sources_to_points.py" />
      <source>Where to compute, in any CRS.</source>
      <translation>Dónde calcular, en cualquier SRC.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/sources_to_points.py" />
      <source>Predicted points</source>
      <translation>Puntos con predicción</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/sources_to_points.py" />
      <source>The points, with predicted and uncertainty added.</source>
      <translation>Los puntos, con predicted y uncertainty añadidos.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/station_fit.py" />
      <source>Of the shallowest sources, below the stations. Deeper is smoother.</source>
      <translation>La de las fuentes más someras, bajo las estaciones. A mayor profundidad, más suavizado.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/station_fit.py" />
      <source>Error field</source>
      <translation>Campo de error</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/station_fit.py" />
      <source>Each reading's standard deviation. Surer readings are fitted more closely.</source>
      <translation>La desviación estándar de cada lectura. Las más fiables pesan más en el ajuste.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/station_fit.py" />
      <source>Give blunders and spikes no weight</source>
      <translation>No dar peso a los errores groseros ni a los picos</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/station_fit.py" />
      <source>They are marked in the residuals either way.</source>
      <translation>En ambos casos se marcan en los residuos.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/station_fit.py" />
      <source>As measured</source>
      <translation>Tal como se midió</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/station_fit.py" />
      <source>Form of a magnetic field</source>
      <translation>Forma del campo magnético</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/station_fit.py" />
      <source>The last two need the dipoles of “Reduce points to the pole (RTP)”.</source>
      <translation>Las dos últimas necesitan los dipolos de «Reducción al polo desde puntos (RTP)».</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/station_fit.py" />
      <source>The whole fit, as a GeoPackage or a temporary layer.</source>
      <translation>El ajuste completo, como GeoPackage o capa temporal.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/station_fit.py" />
      <source>The stations with predicted, residual, score and suspect.</source>
      <translation>Las estaciones con predicted, residual, score y suspect.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/station_fit.py" />
      <source>The maps, the misfit, the validation and the parameters.</source>
      <translation>Los mapas, el desajuste, la validación y los parámetros.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/station_fit.py" />
      <source>Cell size used (m)</source>
      <translation>Tamaño de celda usado (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/station_fit.py" />
      <source>Noise of one reading</source>
      <translation>Ruido de una lectura</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/station_fit.py" />
      <source>Other formats would lose part of the fitted sources. End their name with .gpkg.</source>
      <translation>Otros formatos perderían parte de las fuentes ajustadas. Termine su nombre en .gpkg.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce/station_fit.py" />
      <source>The readings are too many to hold, so “{name}” has only the suspects and an even sample. Raise the memory limit to have them all.</source>
      <translation>Las lecturas no caben en memoria, así que «{name}» solo tiene las sospechosas y una muestra uniforme. Aumente el límite de memoria para tenerlas todas.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/base.py" />
      <source>The regional and the residual side by side.</source>
      <translation>El regional y el residual, uno junto al otro.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/compare.py" />
      <source>regional,residual,compare,second vertical derivative,regional-residual separation</source>
      <translation>regional,residual,comparar,segunda derivada vertical,separación regional-residual</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/compare.py" />
      <source>Compare regional methods</source>
      <translation>Comparar métodos de cálculo del regional</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/compare.py" />
      <source>Shows, in one report, the second vertical derivative, the residual of a plane, and then the regional and residual of every automatic method on common colour scales. Use it first, to choose a method.</source>
      <translation>Muestra en un solo informe la segunda derivada vertical, el residual respecto a un plano y, a continuación, el regional y el residual de cada método automático con escalas de color comunes. Úselo como primer paso, para elegir un método.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/compare.py" />
      <source>Judge the regional as well as the residual: if it does not agree with the regional geology, the residual is no good either.</source>
      <translation>Evalúe el regional además del residual: si no concuerda con la geología regional, el residual tampoco sirve.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/compare.py" />
      <source>Example: choose a Bouguer grid, press Run, and open the report.</source>
      <translation>Ejemplo: elija una malla de Bouguer, pulse Ejecutar y abra el informe.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/compare.py" />
      <source>All the maps.</source>
      <translation>Todos los mapas.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/convolution.py" />
      <source>regional,residual,Griffin,ring,moving average,Gaussian,convolution,regional-residual separation</source>
      <translation>regional,residual,Griffin,anillo,media móvil,gaussiana,convolución,separación regional-residual</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/convolution.py" />
      <source>Regional by averaging</source>
      <translation>Regional por promedio</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/convolution.py" />
      <source>Takes an average around each cell as the regional: on a ring, as Griffin did, over a square, or with Gaussian weights. Anomalies narrower than the radius go to the residual, with a faint halo of the other sign. Use it when you know the width of your targets.</source>
      <translation>Toma como regional un promedio en torno a cada celda: sobre un anillo, como hizo Griffin, sobre un cuadrado o con pesos gaussianos. Las anomalías más estrechas que el radio pasan al residual, con un leve halo de signo opuesto. Úselo cuando conozca el ancho de sus objetivos.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/convolution.py" />
      <source>Example: choose a Bouguer grid, and a radius about as large as the widest anomaly that you want in the residual.</source>
      <translation>Ejemplo: elija una malla de Bouguer y un radio similar al ancho de la mayor anomalía que desee en el residual.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/convolution.py" />
      <source>Griffin's ring</source>
      <translation>Anillo de Griffin</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/convolution.py" />
      <source>Moving average</source>
      <translation>Media móvil</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/convolution.py" />
      <source>Gaussian</source>
      <translation>Gaussiana</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/convolution.py" />
      <source>Average</source>
      <translation>Promedio</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/convolution.py" />
      <source>The Gaussian leaves the fewest false rings.</source>
      <translation>La gaussiana es la que deja menos anillos falsos.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/convolution.py" />
      <source>The ring's, half the square's side, or two Gaussian standard deviations. Empty means a tenth of the grid's width.</source>
      <translation>El del anillo, la mitad del lado del cuadrado o dos desviaciones estándar de la gaussiana. Si se deja vacío, una décima parte del ancho de la malla.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/graphical.py" />
      <source>regional,residual,graphical,smoothing,contours,control points,spline,regional-residual separation,minimum curvature</source>
      <translation>regional,residual,gráfico,suavizado,isolíneas,puntos de control,spline,separación regional-residual,mínima curvatura</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/graphical.py" />
      <source>Regional from your drawing</source>
      <translation>Regional a partir de un dibujo</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/graphical.py" />
      <source>Gives the smoothest surface that honours what you draw: contours of the regional, control points, or polygons around the anomalies. Use it when you know the geology better than a filter does.</source>
      <translation>Calcula la superficie más suave que respeta lo que usted dibuje: isolíneas del regional, puntos de control o polígonos alrededor de las anomalías. Úselo cuando conozca la geología mejor que un filtro.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/graphical.py" />
      <source>A contour or point with no value takes the mean of the grid under it. With polygons alone, the regional is the grid itself outside them, and a smooth bridge inside.</source>
      <translation>Una isolínea o un punto sin valor toma la media de la malla en su posición. Si solo hay polígonos, el regional es la propia malla fuera de ellos y una interpolación suave en su interior.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/graphical.py" />
      <source>Example: draw a polygon around an ore anomaly in a scratch layer, choose it as the anomalies, and press Run. The residual is then that anomaly alone.</source>
      <translation>Ejemplo: dibuje en una capa temporal un polígono alrededor de la anomalía de un yacimiento, elíjalo como polígono de anomalías y pulse Ejecutar. El residual será solo esa anomalía.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/graphical.py" />
      <source>Empty means the grid's own value there.</source>
      <translation>Si se deja vacío, el valor de la malla en ese lugar.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/graphical.py" />
      <source>Contours of the regional</source>
      <translation>Isolíneas del regional</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/graphical.py" />
      <source>Lines.</source>
      <translation>Líneas.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/graphical.py" />
      <source>Contours: value field</source>
      <translation>Isolíneas: campo de valores</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/graphical.py" />
      <source>Control points</source>
      <translation>Puntos de control</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/graphical.py" />
      <source>Where the regional is known.</source>
      <translation>Donde se conoce el regional.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/graphical.py" />
      <source>Control points: value field</source>
      <translation>Puntos de control: campo de valores</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/graphical.py" />
      <source>Polygons around anomalies</source>
      <translation>Polígonos alrededor de las anomalías</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/graphical.py" />
      <source>With a little room.</source>
      <translation>Con algo de margen.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/grid_profile.py" />
      <source>profile,section,sample,regional,residual</source>
      <translation>perfil,sección,muestrear,regional,residual</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/grid_profile.py" />
      <source>Profile across a grid</source>
      <translation>Perfil a través de una malla</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/grid_profile.py" />
      <source>Reads a grid and its regional along lines, and gives points with the distance and the observed, regional and residual values. Use it to check that a regional passes under the anomalies, and not through them.</source>
      <translation>Lee una malla y su regional a lo largo de líneas, y genera puntos con la distancia y los valores observado, regional y residual. Úselo para comprobar que un regional pasa por debajo de las anomalías y no las atraviesa.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/grid_profile.py" />
      <source>Example: choose a Bouguer grid, its regional, and a line drawn across the strike. To draw the line and see the curves at once, use the workbench.</source>
      <translation>Ejemplo: elija una malla de Bouguer, su regional y una línea transversal al rumbo. Para dibujar la línea y ver las curvas al instante, use la mesa de trabajo.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/grid_profile.py" />
      <source>The observed field.</source>
      <translation>El campo observado.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/grid_profile.py" />
      <source>Any cells and CRS will do.</source>
      <translation>Sirve cualquier tamaño de celda y SRC.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/grid_profile.py" />
      <source>Lines</source>
      <translation>Líneas</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/grid_profile.py" />
      <source>Each one is a profile.</source>
      <translation>Cada una es un perfil.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/grid_profile.py" />
      <source>Or a line as text (WKT)</source>
      <translation>O una línea como texto (WKT)</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/grid_profile.py" />
      <source>Step (m)</source>
      <translation>Paso (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/grid_profile.py" />
      <source>Empty means one cell.</source>
      <translation>Si se deja vacío, una celda.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/grid_profile.py" />
      <source>Profile</source>
      <translation>Perfil</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/grid_profile.py" />
      <source>Points along the lines, with their values.</source>
      <translation>Puntos a lo largo de las líneas, con sus valores.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/grid_profile.py" />
      <source>The curves along each line.</source>
      <translation>Las curvas a lo largo de cada línea.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/modes.py" />
      <source>regional,residual,EMD,BEMD,empirical mode decomposition,sifting,regional-residual separation</source>
      <translation>regional,residual,EMD,BEMD,descomposición empírica en modos,tamizado,separación regional-residual</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/modes.py" />
      <source>Regional by empirical modes</source>
      <translation>Regional por modos empíricos</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/modes.py" />
      <source>Sifts the grid into modes, from the finest to the broadest, at scales that its own peaks and troughs set. The fine modes are the residual, and the rest the regional. It assumes no spectrum and no shape, so use it when neither a break nor a trend is clear.</source>
      <translation>Descompone la malla en modos, del más fino al más amplio, a las escalas que marcan sus propios máximos y mínimos. Los modos finos son el residual, y los demás, el regional. No supone ningún espectro ni forma, así que úselo cuando no haya un quiebre ni una tendencia claros.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/modes.py" />
      <source>Example: choose a Bouguer grid, save the modes too, and look through their bands. Then give the number of modes that are local, and run again.</source>
      <translation>Ejemplo: elija una malla de Bouguer, guarde también los modos y examine sus bandas. Después indique cuántos modos son locales y vuelva a ejecutar.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/modes.py" />
      <source>Modes in the residual</source>
      <translation>Modos en el residual</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/modes.py" />
      <source>Empty means those finer than a fifth of the grid.</source>
      <translation>Si se deja vacío, los de escala menor que un quinto de la malla.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/modes.py" />
      <source>Or the broadest scale in the residual (m)</source>
      <translation>O la escala máxima en el residual (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/modes.py" />
      <source>Modes up to this scale are the residual; always the finest one.</source>
      <translation>Los modos hasta esta escala forman el residual; el más fino se incluye siempre.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/modes.py" />
      <source>Modes</source>
      <translation>Modos</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/optimum_height.py" />
      <source>regional,residual,continuation,correlation,Zeng</source>
      <translation>regional,residual,continuación,correlación,Zeng</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/optimum_height.py" />
      <source>Optimum height of continuation</source>
      <translation>Altura óptima de continuación</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/optimum_height.py" />
      <source>Finds the height at which upward continuation best drops the shallow anomalies. It correlates the field at each height with the next, and takes the height where that curve is farthest from its chord. Given a known regional, it takes the height that correlates best with that. Use it to choose the height of a regional by upward continuation.</source>
      <translation>Busca la altura a la que la continuación ascendente elimina mejor las anomalías someras. Correlaciona el campo a cada altura con el de la siguiente, y toma la altura en la que esa curva más se aleja de su cuerda. Si se indica un regional conocido, toma la altura que mejor se correlaciona con él. Úselo para elegir la altura de un regional por continuación ascendente.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/optimum_height.py" />
      <source>The chord depends on the range searched. The report shows how much, so look at it before you trust the number.</source>
      <translation>La cuerda depende del intervalo de búsqueda. El informe muestra en qué medida; consúltelo antes de confiar en la cifra.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/optimum_height.py" />
      <source>Example: choose a Bouguer grid, or a magnetic one reduced to the pole, and press Run.</source>
      <translation>Ejemplo: elija una malla de Bouguer, o una magnética reducida al polo, y pulse Ejecutar.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/optimum_height.py" />
      <source>Lowest height (m)</source>
      <translation>Altura mínima (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/optimum_height.py" />
      <source>Empty means one step.</source>
      <translation>Si se deja vacío, un paso.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/optimum_height.py" />
      <source>Greatest height (m)</source>
      <translation>Altura máxima (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/optimum_height.py" />
      <source>Empty means a tenth of the grid's width.</source>
      <translation>Si se deja vacío, una décima parte del ancho de la malla.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/optimum_height.py" />
      <source>Empty means about a twentieth of the range.</source>
      <translation>Si se deja vacío, cerca de una vigésima parte del intervalo.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/optimum_height.py" />
      <source>Known regional</source>
      <translation>Regional conocido</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/optimum_height.py" />
      <source>For a model study. Any cells and CRS will do.</source>
      <translation>Para estudios con modelos. Sirve cualquier tamaño de celda y SRC.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/optimum_height.py" />
      <source>Profile line</source>
      <translation>Línea de perfil</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/optimum_height.py" />
      <source>To correlate along it only.</source>
      <translation>Para correlacionar solo a lo largo de ella.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/optimum_height.py" />
      <source>Added to every height, the answer included.</source>
      <translation>Se suma a todas las alturas, incluida la del resultado.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/optimum_height.py" />
      <source>Remove the level</source>
      <translation>Restar el nivel medio</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/optimum_height.py" />
      <source>Without it, the correlation is the paper's uncentred one.</source>
      <translation>Si se desactiva, se usa la correlación no centrada del artículo original.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/optimum_height.py" />
      <source>Correlation curve</source>
      <translation>Curva de correlación</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/optimum_height.py" />
      <source>A table with a row for each height.</source>
      <translation>Una tabla con una fila por altura.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/optimum_height.py" />
      <source>The correlation, its chord and deviation, and the effect of the range.</source>
      <translation>La correlación, su cuerda y su desviación, y el efecto del intervalo.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/optimum_height.py" />
      <source>Optimum height (m)</source>
      <translation>Altura óptima (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/optimum_height.py" />
      <source>Optimum height by the chord (m)</source>
      <translation>Altura óptima según la cuerda (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/polynomial.py" />
      <source>regional,residual,trend surface,plane,least squares,robust,regional-residual separation,detrend</source>
      <translation>regional,residual,superficie de tendencia,plano,mínimos cuadrados,robusto,separación regional-residual,eliminar la tendencia</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/polynomial.py" />
      <source>Regional by polynomial</source>
      <translation>Regional por polinomio</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/polynomial.py" />
      <source>Fits a plane, or a polynomial surface of higher order, as the regional of a grid or of points. Start with a plane: each further order takes more of the anomalies with it.</source>
      <translation>Ajusta un plano, o una superficie polinómica de orden superior, como regional de una malla o de unos puntos. Empiece por un plano: cada orden adicional absorbe una parte mayor de las anomalías.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/polynomial.py" />
      <source>A plain fit is pulled towards strong anomalies, and leaves lows around them. The robust fit resists that, and so does leaving them out with polygons.</source>
      <translation>Un ajuste simple se desvía hacia las anomalías intensas y deja mínimos a su alrededor. Esto se evita con el ajuste robusto, o excluyéndolas con polígonos.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/polynomial.py" />
      <source>Example: choose a Bouguer grid and press Run to remove a plane. Then try the order 2 with the robust fit.</source>
      <translation>Ejemplo: elija una malla de Bouguer y pulse Ejecutar para restar un plano. Después pruebe el orden 2 con el ajuste robusto.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/polynomial.py" />
      <source>Or points, instead of a grid</source>
      <translation>O puntos, en lugar de una malla</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/polynomial.py" />
      <source>Points: value field</source>
      <translation>Puntos: campo de valores</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/polynomial.py" />
      <source>The anomaly.</source>
      <translation>La anomalía.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/polynomial.py" />
      <source>Order</source>
      <translation>Orden</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/polynomial.py" />
      <source>1 is a plane.</source>
      <translation>1 es un plano.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/polynomial.py" />
      <source>Robust fit</source>
      <translation>Ajuste robusto</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/polynomial.py" />
      <source>Gives strong anomalies no weight.</source>
      <translation>No da peso a las anomalías intensas.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/polynomial.py" />
      <source>Polygons to leave out</source>
      <translation>Polígonos que se excluyen</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/polynomial.py" />
      <source>Of the fit, not of the results.</source>
      <translation>Del ajuste, no de los resultados.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/polynomial.py" />
      <source>Separated points</source>
      <translation>Puntos separados</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/polynomial.py" />
      <source>The points, if any, with regional and residual added.</source>
      <translation>Los puntos, si los hay, con los campos regional y residual añadidos.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/polynomial.py" />
      <source>Choose a grid; or points, their value field and their output.</source>
      <translation>Elija una malla, o bien unos puntos, su campo de valores y su salida.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/spectral.py" />
      <source>regional,residual,matched filter,Wiener,spectrum,regional-residual separation,spectral factorization</source>
      <translation>regional,residual,filtro adaptado,Wiener,espectro,separación regional-residual,factorización espectral</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/spectral.py" />
      <source>Regional by spectral factorisation</source>
      <translation>Regional por factorización espectral</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/spectral.py" />
      <source>Fits lines for deep sources, shallow sources and noise to the radial spectrum, and keeps of each wavelength the share that belongs to the deep ones. Use it when the spectrum has a clear break.</source>
      <translation>Ajusta al espectro radial rectas para las fuentes profundas, las someras y el ruido, y conserva de cada longitud de onda la parte que corresponde a las profundas. Úselo cuando el espectro tenga un quiebre claro.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/spectral.py" />
      <source>Example: choose a Bouguer grid and press Run. If the report shows a better break, give its wavelength and run again.</source>
      <translation>Ejemplo: elija una malla de Bouguer y pulse Ejecutar. Si el informe muestra un quiebre mejor, indique su longitud de onda y vuelva a ejecutar.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/upward.py" />
      <source>regional,residual,continuation,optimum height,regional-residual separation</source>
      <translation>regional,residual,continuación,altura óptima,separación regional-residual</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/upward.py" />
      <source>Regional by upward continuation</source>
      <translation>Regional por continuación ascendente</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/upward.py" />
      <source>Takes the field on a higher level as the regional. It has a physical meaning at every height, but the regional loses some strength too, which stays in the residual. Use it when the targets are shallow and the regional is no simple trend.</source>
      <translation>Toma como regional el campo en un nivel más alto. Tiene sentido físico a cualquier altura, pero el regional también pierde algo de amplitud, que queda en el residual. Úselo cuando los objetivos sean someros y el regional no sea una tendencia simple.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/upward.py" />
      <source>Example: choose a Bouguer grid and leave the height empty for the optimum one. To see how sure that is, use “Optimum height of continuation”.</source>
      <translation>Ejemplo: elija una malla de Bouguer y deje vacía la altura para usar la óptima. Para saber hasta qué punto es fiable, use «Altura óptima de continuación».</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/upward.py" />
      <source>Height above the grid (m)</source>
      <translation>Altura sobre la malla (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/upward.py" />
      <source>Empty means the optimum.</source>
      <translation>Si se deja vacío, la óptima.</translation>
    </message>
    <message>
      <location filename="../algorithms/separate/upward.py" />
      <source>Height used (m)</source>
      <translation>Altura usada (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/shipped_models.py" />
      <source>Workflows</source>
      <translation>Flujos de trabajo</translation>
    </message>
    <message>
      <location filename="../algorithms/shipped_models.py" />
      <source>To change its steps, right-click it and choose “Edit a copy”.</source>
      <translation>Para cambiar sus pasos, haga clic derecho sobre él y elija «Editar una copia».</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/band_filter.py" />
      <source>low pass,high pass,band pass,Butterworth,Gaussian,cosine,decorrugation,low-pass,high-pass,band-pass,bandpass,FFT</source>
      <translation>paso bajo,paso alto,paso banda,pasa bajos,pasa altos,pasa banda,pasabanda,Butterworth,gaussiana,coseno,decorrugación,FFT</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/band_filter.py" />
      <source>Band-pass and directional filter</source>
      <translation>Filtro paso banda y direccional</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/band_filter.py" />
      <source>Keeps the wavelengths between two limits. Give only the shortest for a low pass, or only the longest for a high pass. With neither, it removes what is under four cells long. Use it to remove noise, or stripes along the flight lines.</source>
      <translation>Conserva las longitudes de onda comprendidas entre dos límites. Indique solo la mínima para un paso bajo, o solo la máxima para un paso alto. Sin ninguna de las dos, elimina lo que mida menos de cuatro celdas. Úselo para eliminar el ruido o el bandeado a lo largo de las líneas de vuelo.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/band_filter.py" />
      <source>With a strike it keeps, or removes, only the part of that band that strikes along it.</source>
      <translation>Si se indica un rumbo, conserva o elimina solo la parte de esa banda que lo sigue.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/band_filter.py" />
      <source>Example: to remove the stripes of east–west flight lines 200 m apart, give a longest wavelength of 800, a strike of 90, and choose “Remove”.</source>
      <translation>Ejemplo: para eliminar el bandeado de líneas de vuelo este–oeste separadas 200 m, indique una longitud de onda máxima de 800 y un rumbo de 90, y elija «Eliminar».</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/band_filter.py" />
      <source>Butterworth</source>
      <translation>Butterworth</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/band_filter.py" />
      <source>Cosine</source>
      <translation>Coseno</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/band_filter.py" />
      <source>Shortest wavelength kept (m)</source>
      <translation>Longitud de onda mínima conservada (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/band_filter.py" />
      <source>Half the amplitude passes here.</source>
      <translation>En este valor pasa la mitad de la amplitud.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/band_filter.py" />
      <source>Longest wavelength kept (m)</source>
      <translation>Longitud de onda máxima conservada (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/band_filter.py" />
      <source>Shape</source>
      <translation>Forma</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/band_filter.py" />
      <source>The Gaussian is gentlest, and never rings.</source>
      <translation>La gaussiana es la más suave y nunca produce oscilaciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/band_filter.py" />
      <source>Strike of features (°)</source>
      <translation>Rumbo de los rasgos (°)</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/band_filter.py" />
      <source>Features along that strike</source>
      <translation>Rasgos con ese rumbo</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/band_filter.py" />
      <source>Keep</source>
      <translation>Conservar</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/band_filter.py" />
      <source>Remove</source>
      <translation>Eliminar</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/band_filter.py" />
      <source>Only with a strike.</source>
      <translation>Solo si se indica un rumbo.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/band_filter.py" />
      <source>Angle each side of the strike (°)</source>
      <translation>Ángulo a cada lado del rumbo (°)</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/band_filter.py" />
      <source>Order of the Butterworth filter</source>
      <translation>Orden del filtro de Butterworth</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/band_filter.py" />
      <source>Higher is sharper.</source>
      <translation>Cuanto mayor, más abrupto es el corte.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/base.py" />
      <source>Transformed grid</source>
      <translation>Malla transformada</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/base.py" />
      <source>The maps before and after, and the parameters.</source>
      <translation>Los mapas de antes y después, y los parámetros.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/continuation.py" />
      <source>upward continuation,downward continuation,height,smooth,FFT</source>
      <translation>continuación ascendente,continuación descendente,continuación hacia arriba,continuación hacia abajo,prolongación,altura,suavizar,FFT</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/continuation.py" />
      <source>Upward or downward continuation</source>
      <translation>Continuación ascendente o descendente</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/continuation.py" />
      <source>Gives the field as it would be measured on a higher or lower level. Upward continuation hides shallow bodies and noise; downward continuation sharpens them, and works only above the sources. Use it to look deeper, or to match a survey flown at another height.</source>
      <translation>Calcula el campo tal como se mediría en un nivel más alto o más bajo. La continuación ascendente atenúa los cuerpos someros y el ruido; la descendente los realza y solo es válida por encima de las fuentes. Úselo para ver a más profundidad o para enlazar con un levantamiento volado a otra altura.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/continuation.py" />
      <source>Going down, the short wavelengths that would be swamped by noise are cut off. The cut is chosen from the spectrum, and the log says where.</source>
      <translation>Al descender se cortan las longitudes de onda cortas que quedarían dominadas por el ruido. El corte se elige a partir del espectro, y el registro lo indica.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/continuation.py" />
      <source>Example: choose a level magnetic grid and a distance of 500 to see the deeper bodies.</source>
      <translation>Ejemplo: elija una malla magnética horizontal y una distancia de 500 para ver los cuerpos más profundos.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/continuation.py" />
      <source>Distance up (m)</source>
      <translation>Distancia hacia arriba (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/continuation.py" />
      <source>Negative goes down.</source>
      <translation>Si es negativa, hacia abajo.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/continuation.py" />
      <source>Going down: shortest wavelength kept (m)</source>
      <translation>Al descender: longitud de onda mínima conservada (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/continuation.py" />
      <source>Empty means where the noise takes over.</source>
      <translation>Si se deja vacío, donde empieza a dominar el ruido.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/derivative.py" />
      <source>vertical,horizontal,gradient,1VD,2VD,second vertical derivative,first vertical derivative,horizontal derivative,FVD,SVD</source>
      <translation>vertical,horizontal,gradiente,1VD,2VD,segunda derivada vertical,primera derivada vertical,derivada horizontal,1DV,2DV</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/derivative.py" />
      <source>Vertical or horizontal derivative</source>
      <translation>Derivada vertical u horizontal</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/derivative.py" />
      <source>Gives the rate of change of the field, per metre, in any direction and of any order. Vertical derivatives sharpen shallow bodies; horizontal ones peak over contacts. Each order amplifies noise. Use it to tell close bodies apart.</source>
      <translation>Calcula la variación del campo por metro, en cualquier dirección y de cualquier orden. Las derivadas verticales realzan los cuerpos someros; las horizontales son máximas sobre los contactos. Cada orden amplifica el ruido. Úselo para distinguir cuerpos próximos.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/derivative.py" />
      <source>Example: choose a Bouguer grid, the direction “Down” and the order 2 for the second vertical derivative, which shows where the residual anomalies are.</source>
      <translation>Ejemplo: elija una malla de Bouguer, la dirección «Abajo» y el orden 2 para obtener la segunda derivada vertical, que muestra dónde están las anomalías residuales.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/derivative.py" />
      <source>Down</source>
      <translation>Abajo</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/derivative.py" />
      <source>Up</source>
      <translation>Arriba</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/derivative.py" />
      <source>East</source>
      <translation>Este</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/derivative.py" />
      <source>North</source>
      <translation>Norte</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/derivative.py" />
      <source>Along the azimuth</source>
      <translation>Según el acimut</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/derivative.py" />
      <source>Direction</source>
      <translation>Dirección</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/derivative.py" />
      <source>Down is positive over a peak.</source>
      <translation>Hacia abajo es positiva sobre un máximo.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/derivative.py" />
      <source>Azimuth (°)</source>
      <translation>Acimut (°)</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/derivative.py" />
      <source>Up to 6. Downward it may be a fraction.</source>
      <translation>Hasta 6. Hacia abajo puede ser fraccionario.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/edges.py" />
      <source>tilt angle,tilt derivative,TDR,analytic signal,total gradient,total horizontal derivative,THD,horizontal gradient,edge detection,contact</source>
      <translation>ángulo tilt,derivada tilt,TDR,señal analítica,gradiente total,derivada horizontal total,THD,gradiente horizontal,detección de bordes,contacto</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/edges.py" />
      <source>Tilt, analytic signal and edges</source>
      <translation>Tilt, señal analítica y bordes</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/edges.py" />
      <source>Shows the outlines of bodies. The tilt angle is positive over a body and crosses zero near its edge, for strong and weak bodies alike. The horizontal gradient (THD) peaks over edges. The total gradient, or analytic signal amplitude, depends little on the direction of magnetisation. Use it to map contacts and faults.</source>
      <translation>Muestra los contornos de los cuerpos. El ángulo tilt es positivo sobre un cuerpo y pasa por cero cerca de su borde, sea su anomalía intensa o débil. El gradiente horizontal (THD) es máximo sobre los bordes. El gradiente total, o amplitud de la señal analítica, depende poco de la dirección de magnetización. Úselo para cartografiar contactos y fallas.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/edges.py" />
      <source>Example: reduce a magnetic grid to the pole, choose it here with “Tilt”, and trace the zero contour.</source>
      <translation>Ejemplo: reduzca al polo una malla magnética, elíjala aquí con «Ángulo tilt» y trace la isolínea cero.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/edges.py" />
      <source>Tilt</source>
      <translation>Ángulo tilt</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/edges.py" />
      <source>Horizontal gradient</source>
      <translation>Gradiente horizontal</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/edges.py" />
      <source>Total gradient</source>
      <translation>Gradiente total</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/edges.py" />
      <source>The tilt is in degrees.</source>
      <translation>El ángulo tilt se da en grados.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/pseudogravity.py" />
      <source>magnetic,Poisson,gravity,potential</source>
      <translation>magnetometría,Poisson,gravimetría,potencial</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/pseudogravity.py" />
      <source>Pseudogravity</source>
      <translation>Pseudogravedad</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/pseudogravity.py" />
      <source>Gives the gravity that the magnetic bodies would make if their density were in proportion to their magnetisation. Use it to compare magnetics with gravity, or before looking for edges. The grid must be in nT.</source>
      <translation>Calcula la gravedad que producirían los cuerpos magnéticos si su densidad fuera proporcional a su magnetización. Úselo para comparar datos magnéticos y gravimétricos, o antes de buscar bordes. La malla debe estar en nT.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/pseudogravity.py" />
      <source>Example: choose a level total-field grid, give its inclination and declination, and compare the result with the Bouguer map.</source>
      <translation>Ejemplo: elija una malla horizontal de campo total, indique su inclinación y su declinación, y compare el resultado con el mapa de Bouguer.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/pseudogravity.py" />
      <source>Only scales the result.</source>
      <translation>Solo cambia la escala del resultado.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/pseudogravity.py" />
      <source>That goes with that density.</source>
      <translation>La que corresponde a esa densidad.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/reduce_to_equator.py" />
      <source>RTE,magnetic,remanence,inclination,low latitude,reduction to the equator</source>
      <translation>RTE,magnetometría,remanencia,inclinación,latitud baja,reducción al ecuador</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/reduce_to_equator.py" />
      <source>Reduce to the equator (RTE)</source>
      <translation>Reducción al ecuador (RTE)</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/reduce_to_equator.py" />
      <source>Reduction to the equator (RTE) gives the total-field anomaly as if the main field and the magnetisation were level, along the declination. It is stable at any latitude. Bodies show as lows, stretched from east to west. Use it near the magnetic equator, instead of reducing to the pole.</source>
      <translation>La reducción al ecuador (RTE) da la anomalía de campo total como si el campo principal y la magnetización fueran horizontales, en la dirección de la declinación. Es estable en cualquier latitud. Los cuerpos aparecen como mínimos alargados de este a oeste. Úsela cerca del ecuador magnético, en lugar de reducir al polo.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/reduce_to_equator.py" />
      <source>Example: choose a level total-field grid from near the equator, with an inclination of −8 and a declination of −4.</source>
      <translation>Ejemplo: elija una malla horizontal de campo total próxima al ecuador, con una inclinación de −8 y una declinación de −4.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/reduce_to_pole.py" />
      <source>RTP,magnetic,remanence,inclination,low latitude,reduction to the pole,TMI</source>
      <translation>RTP,magnetometría,remanencia,inclinación,latitud baja,reducción al polo,TMI,intensidad magnética total</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/reduce_to_pole.py" />
      <source>Reduce to the pole (RTP)</source>
      <translation>Reducción al polo (RTP)</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/reduce_to_pole.py" />
      <source>Reduction to the pole (RTP) gives the total-field anomaly as if the main field and the magnetisation were vertical, which centres each anomaly over its body. Use it before you separate or interpret a magnetic grid.</source>
      <translation>La reducción al polo (RTP) da la anomalía de campo total como si el campo principal y la magnetización fueran verticales, lo que centra cada anomalía sobre su cuerpo. Úsela antes de separar o interpretar una malla magnética.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/reduce_to_pole.py" />
      <source>Below about 27° of inclination the plain filter turns noise into north–south stripes. Lodeline then holds back only the wavelengths where noise would win, and keeps the phase exact.</source>
      <translation>Con menos de unos 27° de inclinación, el filtro simple convierte el ruido en un bandeado norte–sur. En ese caso Lodeline atenúa solo las longitudes de onda en las que dominaría el ruido y mantiene la fase exacta.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/reduce_to_pole.py" />
      <source>Give the date for a wide grid: the main field is then followed across it.</source>
      <translation>Para una malla extensa, indique la fecha: así se sigue la variación del campo principal en toda ella.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/reduce_to_pole.py" />
      <source>Example: choose a level total-field grid from Queensland, with an inclination of −53 and a declination of 6.</source>
      <translation>Ejemplo: elija una malla horizontal de campo total de Queensland, con una inclinación de −53 y una declinación de 6.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/spectrum.py" />
      <source>power spectrum,depth,Spector,wavelength,radial spectrum,radially averaged,FFT</source>
      <translation>espectro de potencia,profundidad,Spector,longitud de onda,espectro radial,promediado radialmente,FFT</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/spectrum.py" />
      <source>Power spectrum and depths</source>
      <translation>Espectro de potencia y profundidades</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/spectrum.py" />
      <source>Averages the power of a grid in rings of wavenumber. Sources at one depth make a straight stretch in its logarithm, whose slope gives that depth below the grid. Use it to see whether there are deep and shallow sources to separate, and where the noise begins.</source>
      <translation>Promedia la potencia de una malla en anillos de número de onda. Las fuentes situadas a una misma profundidad producen en su logaritmo un tramo recto, cuya pendiente da esa profundidad bajo la malla. Úselo para ver si hay fuentes profundas y someras que separar, y dónde empieza el ruido.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/spectrum.py" />
      <source>The depths are averages. Wide bodies make them too great.</source>
      <translation>Las profundidades son promedios. Los cuerpos anchos hacen que se sobrestimen.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/spectrum.py" />
      <source>Example: choose a Bouguer grid and press Run. Read the wavelength of the break in the report, and use it in a band filter.</source>
      <translation>Ejemplo: elija una malla de Bouguer y pulse Ejecutar. Lea en el informe la longitud de onda del quiebre y úsela en un filtro de banda.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/spectrum.py" />
      <source>Spectrum</source>
      <translation>Espectro</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/spectrum.py" />
      <source>A table with a row for each ring.</source>
      <translation>Una tabla con una fila por anillo.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/spectrum.py" />
      <source>The spectrum with its fitted lines.</source>
      <translation>El espectro con sus rectas ajustadas.</translation>
    </message>
    <message>
      <location filename="../algorithms/weigh/excess_mass.py" />
      <source>Gauss,mass,tonnage,volume,ore,deficit,missing flanks,excess mass,anomalous mass</source>
      <translation>Gauss,masa,tonelaje,volumen,mena,déficit,flancos faltantes,exceso de masa,masa anómala</translation>
    </message>
    <message>
      <location filename="../algorithms/weigh/excess_mass.py" />
      <source>Excess mass and tonnage</source>
      <translation>Exceso de masa y tonelaje</translation>
    </message>
    <message>
      <location filename="../algorithms/weigh/excess_mass.py" />
      <source>Weighs what causes a gravity anomaly, by Gauss's theorem, whatever its shape. Use it on a level grid from before any filter, to size a target. The flanks that lie outside the area or in its holes are allowed for, and so are those of neighbouring anomalies. A deficit gives a negative mass.</source>
      <translation>Pesa lo que causa una anomalía gravimétrica, por el teorema de Gauss, sea cual sea su forma. Úselo con una malla horizontal anterior a cualquier filtro, para dimensionar un objetivo. Se tienen en cuenta los flancos que quedan fuera del área o en sus huecos, y también los de las anomalías vecinas. Un déficit da una masa negativa.</translation>
    </message>
    <message>
      <location filename="../algorithms/weigh/excess_mass.py" />
      <source>The answer hangs on the depth and still more on the background. Both are estimated if left empty, and the uncertainty covers them. Where the data cannot fix the mass, the log says so, and gives the least that they require.</source>
      <translation>El resultado depende de la profundidad y aún más del fondo. Ambos se estiman si se dejan vacíos, y la incertidumbre los incluye. Si los datos no permiten determinar la masa, el registro lo indica y da la mínima que exigen.</translation>
    </message>
    <message>
      <location filename="../algorithms/weigh/excess_mass.py" />
      <source>Example: choose a level gravity grid, draw a polygon well around an anomaly, and give a density contrast of 1200 for massive sulphide in a host of 2700.</source>
      <translation>Ejemplo: elija una malla horizontal de gravedad, dibuje un polígono amplio alrededor de una anomalía e indique un contraste de densidad de 1200 para sulfuros masivos en un encajante de 2700.</translation>
    </message>
    <message>
      <location filename="../algorithms/weigh/excess_mass.py" />
      <source>Areas to weigh</source>
      <translation>Áreas de cálculo</translation>
    </message>
    <message>
      <location filename="../algorithms/weigh/excess_mass.py" />
      <source>Each polygon is weighed by itself. Empty means the whole grid.</source>
      <translation>La masa de cada polígono se calcula por separado. Si se deja vacío, toda la malla.</translation>
    </message>
    <message>
      <location filename="../algorithms/weigh/excess_mass.py" />
      <source>Or bodies to weigh around</source>
      <translation>O cuerpos en torno a los que calcular</translation>
    </message>
    <message>
      <location filename="../algorithms/weigh/excess_mass.py" />
      <source>The centres from “Cluster poles into bodies”. Each is given an area.</source>
      <translation>Los centros de «Agrupar polos en cuerpos». A cada uno se le asigna un área.</translation>
    </message>
    <message>
      <location filename="../algorithms/weigh/excess_mass.py" />
      <source>Depth of the centre of mass (m)</source>
      <translation>Profundidad del centro de masa (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/weigh/excess_mass.py" />
      <source>Below the grid. Empty means estimated.</source>
      <translation>Bajo la malla. Si se deja vacío, se estima.</translation>
    </message>
    <message>
      <location filename="../algorithms/weigh/excess_mass.py" />
      <source>The body's density less the host's. Needed for the total mass and the volume.</source>
      <translation>La densidad del cuerpo menos la de la roca encajante. Se necesita para la masa total y el volumen.</translation>
    </message>
    <message>
      <location filename="../algorithms/weigh/excess_mass.py" />
      <source>Needed for the total mass.</source>
      <translation>Se necesita para la masa total.</translation>
    </message>
    <message>
      <location filename="../algorithms/weigh/excess_mass.py" />
      <source>Weighed areas</source>
      <translation>Áreas con sus masas</translation>
    </message>
    <message>
      <location filename="../algorithms/weigh/excess_mass.py" />
      <source>The polygons, or the grid's outline, with their masses.</source>
      <translation>Los polígonos, o el contorno de la malla, con sus masas.</translation>
    </message>
    <message>
      <location filename="../algorithms/weigh/excess_mass.py" />
      <source>The masses, and how they move with radius, depth and background.</source>
      <translation>Las masas y cómo varían con el radio, la profundidad y el fondo.</translation>
    </message>
    <message>
      <location filename="../algorithms/weigh/excess_mass.py" />
      <source>Plain integral (kg)</source>
      <translation>Integral simple (kg)</translation>
    </message>
    <message>
      <location filename="../algorithms/weigh/excess_mass.py" />
      <source>Excess mass (kg)</source>
      <translation>Exceso de masa (kg)</translation>
    </message>
    <message>
      <location filename="../algorithms/weigh/excess_mass.py" />
      <source>Uncertainty of the excess mass (kg)</source>
      <translation>Incertidumbre del exceso de masa (kg)</translation>
    </message>
    <message>
      <location filename="../algorithms/weigh/excess_mass.py" />
      <source>By the half-width formula (kg)</source>
      <translation>Por la fórmula del semiancho (kg)</translation>
    </message>
    <message>
      <location filename="../algorithms/weigh/excess_mass.py" />
      <source>Total mass (kg)</source>
      <translation>Masa total (kg)</translation>
    </message>
    <message>
      <location filename="../algorithms/weigh/excess_mass.py" />
      <source>Tonnage (t)</source>
      <translation>Tonelaje (t)</translation>
    </message>
    <message>
      <location filename="../algorithms/weigh/excess_mass.py" />
      <source>Volume (m³)</source>
      <translation>Volumen (m³)</translation>
    </message>
    <message>
      <location filename="../algorithms/weigh/excess_mass.py" />
      <source>Correction for missing flanks</source>
      <translation>Corrección por flancos faltantes</translation>
    </message>
    <message>
      <location filename="../algorithms/weigh/excess_mass.py" />
      <source>Least mass that the data require (kg)</source>
      <translation>Masa mínima que exigen los datos (kg)</translation>
    </message>
    <message>
      <location filename="../api/correct/clocks.py" />
      <source>The times of “{layer}” were changed to UTC when it was imported, and “{name}” moves them again. Leave it empty, unless that change was wrong.</source>
      <translation>Las horas de «{layer}» se pasaron a UTC al importarla, y «{name}» las desplaza de nuevo. Déjelo vacío, salvo que aquel cambio fuera erróneo.</translation>
    </message>
    <message>
      <location filename="../api/correct/clocks.py" />
      <source>The records span more than a day, but not both layers have dates. Give each a field named date, or write its times as 2024-05-16 14:05:30.</source>
      <translation>Los registros abarcan más de un día, pero no ambas capas tienen fechas. Dé a cada una un campo llamado date, o escriba sus horas como 2024-05-16 14:05:30.</translation>
    </message>
    <message>
      <location filename="../api/correct/clocks.py" />
      <source>Not both layers have dates, so they are matched by the time of day. That is right only if both are of one day.</source>
      <translation>Alguna de las capas no tiene fechas, así que se emparejan por la hora del día. Solo es correcto si ambas son del mismo día.</translation>
    </message>
    <message>
      <location filename="../api/correct/clocks.py" />
      <source>If the two clocks kept different zones, set “{name}”: the base covers the survey with {hours}.</source>
      <translation>Si los dos relojes estaban en husos distintos, indique «{name}»: la base cubre el levantamiento con {hours}.</translation>
    </message>
    <message>
      <location filename="../api/correct/clocks.py" />
      <source>No reading has a base record near it. The survey runs from {first} to {last}, and the base from {base_first} to {base_last}.</source>
      <translation>Ninguna lectura tiene cerca un registro de la base. El levantamiento va de {first} a {last}, y la base de {base_first} a {base_last}.</translation>
    </message>
    <message>
      <location filename="../api/correct/clocks.py" />
      <source>The readings fall in its gaps. To bridge them, raise “{name}”.</source>
      <translation>Las lecturas caen en sus lagunas. Para interpolarlas, aumente «{name}».</translation>
    </message>
    <message>
      <location filename="../api/correct/clocks.py" />
      <source>Check the dates and the time zones, and choose the base of those days.</source>
      <translation>Compruebe las fechas y los husos horarios, y elija la base de esos días.</translation>
    </message>
    <message>
      <location filename="../api/correct/clocks.py" />
      <source>The clock of “{one}” was UTC{hours:+g}, but that of “{other}” was taken as UTC. If the two were set alike, set “{name}” to {hours:g}.</source>
      <translation>El reloj de «{one}» estaba en UTC{hours:+g}, pero el de «{other}» se tomó como UTC. Si ambos marcaban la misma hora, ponga «{name}» en {hours:g}.</translation>
    </message>
    <message>
      <location filename="../api/correct/clocks.py" />
      <source>Taken as UTC, the survey's times fall at night. If its clock kept local time and the base's kept UTC, set “{name}”, to about {hours}. If not, set it to 0.</source>
      <translation>Tomadas como UTC, las horas del levantamiento caen de noche. Si su reloj estaba en hora local y el de la base en UTC, ponga «{name}» en torno a {hours}. Si no, póngalo en 0.</translation>
    </message>
    <message>
      <location filename="../api/correct/diurnal.py" />
      <source>Reading the times</source>
      <translation>Leyendo las horas</translation>
    </message>
    <message>
      <location filename="../api/correct/diurnal.py" />
      <source>{count:,} rows have no reading, and so no corrected one.</source>
      <translation>{count:,} filas no tienen lectura, y por tanto tampoco lectura corregida.</translation>
    </message>
    <message>
      <location filename="../api/correct/diurnal.py" />
      <source>Readings corrected</source>
      <translation>Lecturas corregidas</translation>
    </message>
    <message>
      <location filename="../api/correct/diurnal.py" />
      <source>Daily variation</source>
      <translation>Variación diurna</translation>
    </message>
    <message>
      <location filename="../api/correct/diurnal.py" />
      <source>The base needs records at two times or more, each with a value. Check its fields.</source>
      <translation>La base necesita registros en dos instantes o más, cada uno con un valor. Compruebe sus campos.</translation>
    </message>
    <message>
      <location filename="../api/correct/diurnal.py" />
      <source>Looking for spikes</source>
      <translation>Buscando picos</translation>
    </message>
    <message>
      <location filename="../api/correct/diurnal.py" />
      <source>Most of the base's records would be spikes. Check its field, or raise “{name}”.</source>
      <translation>La mayoría de los registros de la base serían picos. Compruebe su campo, o aumente «{name}».</translation>
    </message>
    <message>
      <location filename="../api/correct/diurnal.py" />
      <source>Base records</source>
      <translation>Registros de la base</translation>
    </message>
    <message>
      <location filename="../api/correct/diurnal.py" />
      <source>{used:,} used, {spikes:,} spikes, {empty:,} with no value or time</source>
      <translation>{used:,} usados, {spikes:,} picos, {empty:,} sin valor o sin hora</translation>
    </message>
    <message>
      <location filename="../api/correct/diurnal.py" />
      <source>{count:,} base records repeat a time with another value. If the layer holds two stations, filter it to one.</source>
      <translation>{count:,} registros de la base repiten una hora con otro valor. Si la capa contiene dos estaciones, fíltrela para dejar una.</translation>
    </message>
    <message>
      <location filename="../api/correct/diurnal.py" />
      <source>The base's level differs by {step:,.0f} nT between its spells of recording. If the sensor was moved, correct each spell by itself, with a datum of its own.</source>
      <translation>El nivel de la base difiere en {step:,.0f} nT entre sus periodos de registro. Si se movió el sensor, corrija cada periodo por separado, con su propio nivel de referencia.</translation>
    </message>
    <message>
      <location filename="../api/correct/diurnal.py" />
      <source>“{name}” is far from the base's median of {median:.1f} nT, so every corrected reading is shifted by {shift:+,.0f} nT.</source>
      <translation>«{name}» está lejos de la mediana de la base, {median:.1f} nT, así que cada lectura corregida se desplaza {shift:+,.0f} nT.</translation>
    </message>
    <message>
      <location filename="../api/correct/diurnal.py" />
      <source>{count:,} readings have no time that can be read, and get NULL.</source>
      <translation>{count:,} lecturas no tienen una hora legible, y quedan en NULL.</translation>
    </message>
    <message>
      <location filename="../api/correct/diurnal.py" />
      <source>{count:,} of the {total:,} readings have no base record near them, and get NULL. They lie between {first} and {last}.</source>
      <translation>{count:,} de las {total:,} lecturas no tienen cerca un registro de la base, y quedan en NULL. Están entre {first} y {last}.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/bases.py" />
      <source>none, so “{station}” is 0</source>
      <translation>ninguna, así que «{station}» vale 0</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/bases.py" />
      <source>Unit of the bases</source>
      <translation>Unidad de las bases</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/bases.py" />
      <source>No base was read: the bases are {bases}, and the stations {stations}. Spell them alike.</source>
      <translation>No se midió ninguna base: las bases son {bases}, y las estaciones {stations}. Escríbalas igual.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/bases.py" />
      <source>The base “{base}” has no number in “{field}”. Give its gravity, or remove it.</source>
      <translation>La base «{base}» no tiene un número en «{field}». Indique su gravedad, o elimínela.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/bases.py" />
      <source>The base “{base}” has two values. Keep one.</source>
      <translation>La base «{base}» tiene dos valores. Conserve uno.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/bases.py" />
      <source>Errors of the bases</source>
      <translation>Errores de las bases</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/bases.py" />
      <source>No reading is at the base {bases}. Check the spelling.</source>
      <translation>No hay ninguna lectura en la base {bases}. Compruebe cómo está escrita.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/columns.py" />
      <source>No field of “{layer}” is named like “{usual}”. Choose it as “{name}”, among: {fields}.</source>
      <translation>Ningún campo de «{layer}» tiene un nombre como «{usual}». Elíjalo en «{name}», entre: {fields}.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/columns.py" />
      <source>In “{layer}”, “{field}” holds text such as “{value}”, which is taken as no value.</source>
      <translation>En «{layer}», «{field}» contiene texto como «{value}», que se toma como valor nulo.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/columns.py" />
      <source>Give “{name}” as a table, with columns of one length.</source>
      <translation>Indique «{name}» como una tabla, con columnas de igual longitud.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/columns.py" />
      <source>“{name}” has no rows. Check its selection and filter.</source>
      <translation>«{name}» no tiene filas. Compruebe su selección y su filtro.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/field_book.py" />
      <source>There are {count:,} readings, and the limit is {most:,}. Adjust the survey in parts that share bases.</source>
      <translation>Hay {count:,} lecturas, y el límite es {most:,}. Ajuste el levantamiento por partes que compartan bases.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/field_book.py" />
      <source>a pause of {hours:g} hours starts another</source>
      <translation>una pausa de {hours:g} horas inicia otro</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/field_book.py" />
      <source>Loops</source>
      <translation>Circuitos</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/field_book.py" />
      <source>a time that goes back starts another</source>
      <translation>una hora que retrocede inicia otro</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/field_book.py" />
      <source>{count:,} readings are in the table twice, and are counted once.</source>
      <translation>{count:,} lecturas figuran dos veces en la tabla, y se cuentan una sola.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/field_book.py" />
      <source>The times state their own zone, and were moved by {hours:g} hours all the same. If they were right, clear “{name}”.</source>
      <translation>Las horas indican su propio huso, y aun así se desplazaron {hours:g} horas. Si eran correctas, vacíe «{name}».</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/field_book.py" />
      <source>“{field}” holds nothing usable. Choose another field.</source>
      <translation>«{field}» no contiene nada utilizable. Elija otro campo.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/field_book.py" />
      <source>{count:,} rows have nothing usable in “{field}”, and are skipped: {rows}.</source>
      <translation>{count:,} filas no tienen nada utilizable en «{field}», y se omiten: {rows}.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/field_book.py" />
      <source>No row has a station, a time and a reading. Check those fields.</source>
      <translation>Ninguna fila tiene estación, hora y lectura. Compruebe esos campos.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/field_book.py" />
      <source>“{field}” puts the meter {height:g} m from its mark. Give metres, or end the field's name with _cm.</source>
      <translation>«{field}» sitúa el gravímetro a {height:g} m de su marca. Use metros, o termine el nombre del campo en _cm.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/field_book.py" />
      <source>{count:,} readings have no instrument height, and get the usual {height:g} m.</source>
      <translation>{count:,} lecturas no tienen altura del instrumento, y reciben la habitual, {height:g} m.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/findings.py" />
      <source>“{station}” at {time} in loop “{loop}”</source>
      <translation>«{station}» ({time}) en el circuito «{loop}»</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/findings.py" />
      <source>There are {loops:,} loops and {count:,} occupations, and the limits are {most_loops:,} and {most:,}. Check “{name}”, or adjust the survey in parts that share bases.</source>
      <translation>Hay {loops:,} circuitos y {count:,} ocupaciones, y los límites son {most_loops:,} y {most:,}. Compruebe «{name}», o ajuste el levantamiento por partes que compartan bases.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/findings.py" />
      <source>Two stations were read at the same moment, first {visit}. Check the times, “{loop}” and “{meter}”.</source>
      <translation>Se midieron dos estaciones en el mismo instante; el primer caso es {visit}. Compruebe las horas, «{loop}» y «{meter}».</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/findings.py" />
      <source>Loop {loops} is not tied in: none of its stations is a base, or is linked to one by another loop. They are {stations}. Check their spelling, give one of them in “{bases}”, or filter those readings out.</source>
      <translation>El circuito {loops} no está enlazado: ninguna de sus estaciones es una base ni está unida a una por otro circuito. Son {stations}. Compruebe cómo están escritas, incluya una de ellas en «{bases}» o excluya esas lecturas con un filtro.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/findings.py" />
      <source>No reading is at the base {bases}.</source>
      <translation>No hay ninguna lectura en la base {bases}.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/findings.py" />
      <source>The ties put the base “{base}” {size:+.3f} mGal from its given value. It is held there all the same, which bends the network. Correct it, give it an error, or remove it.</source>
      <translation>Los enlaces sitúan la base «{base}» a {size:+.3f} mGal de su valor dado. Aun así se mantiene fija, lo que deforma la red. Corríjala, asígnele un error o elimínela.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/findings.py" />
      <source>A tare of {size:+.3f} mGal came before {visit}.</source>
      <translation>Hubo un salto de {size:+.3f} mGal antes de {visit}.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/findings.py" />
      <source>A bad occupation: {visit} is {size:+.3f} mGal off.</source>
      <translation>Una ocupación errónea: {visit} se desvía {size:+.3f} mGal.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/findings.py" />
      <source>It is allowed for.</source>
      <translation>Se tiene en cuenta.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/findings.py" />
      <source>It is left out.</source>
      <translation>Se descarta.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/findings.py" />
      <source>The ties cannot tell that from: {others}. The stations' errors carry the doubt.</source>
      <translation>Los enlaces no permiten distinguirlo de: {others}. Los errores de las estaciones recogen la duda.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/findings.py" />
      <source>a wrong value for “{base}”</source>
      <translation>un valor erróneo de «{base}»</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/findings.py" />
      <source>a curved drift</source>
      <translation>una deriva curva</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/findings.py" />
      <source>a tare before {visit}</source>
      <translation>un salto antes de {visit}</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/findings.py" />
      <source>a bad occupation of {visit}</source>
      <translation>una ocupación errónea de {visit}</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/findings.py" />
      <source>{order} (loops: {count:,})</source>
      <translation>{order} (circuitos: {count:,})</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/findings.py" />
      <source>Repeats left over as checks</source>
      <translation>Repeticiones que quedan como control</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/findings.py" />
      <source>Noise of one occupation</source>
      <translation>Ruido de una ocupación</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/findings.py" />
      <source>Noise of “{meter}”</source>
      <translation>Ruido de «{meter}»</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/findings.py" />
      <source>There are {count:,} more faults. See the report.</source>
      <translation>Hay {count:,} fallos más. Vea el informe.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/findings.py" />
      <source>No repeat shows the drift of loop {loops}. It is taken as none, and the stations' errors allow for a usual one. End each loop at a station that is known.</source>
      <translation>Ninguna repetición muestra la deriva del circuito {loops}. Se toma como nula, y los errores de las estaciones admiten una deriva habitual. Cierre cada circuito en una estación conocida.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/findings.py" />
      <source>The drift of loop {loops} strays from a straight line by over {size:g} mGal. Look at its curve in the report, and check the meter.</source>
      <translation>La deriva del circuito {loops} se aparta de una recta en más de {size:g} mGal. Vea su curva en el informe y revise el gravímetro.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/findings.py" />
      <source>Loop {loops} has too few repeats for that order of drift, and gets a lower one.</source>
      <translation>El circuito {loops} tiene muy pocas repeticiones para ese orden de deriva, y recibe uno menor.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/findings.py" />
      <source>Too few stations were read again to measure the noise or to find faults. The errors rest on a usual {noise:g} mGal for each occupation.</source>
      <translation>Se repitieron muy pocas estaciones para medir el ruido o encontrar fallos. Los errores se basan en un valor habitual de {noise:g} mGal por ocupación.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/findings.py" />
      <source>Repeats differ by about {noise:.2f} mGal, far more than a gravimeter's noise. Check the drift curves, the stations' names, the loops and the scale table.</source>
      <translation>Las repeticiones difieren en unos {noise:.2f} mGal, mucho más que el ruido de un gravímetro. Compruebe las curvas de deriva, los nombres de las estaciones, los circuitos y la tabla de calibración.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/findings.py" />
      <source>If each line has its own station numbers, set “{name}”.</source>
      <translation>Si cada línea tiene sus propios números de estación, indique «{name}».</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/findings.py" />
      <source>Scale of the meters</source>
      <translation>Escala de los gravímetros</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/findings.py" />
      <source>as read; the errors do not cover a wrong one</source>
      <translation>tal como se leyó; los errores no cubren una escala errónea</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/findings.py" />
      <source>The readings of {meter} were multiplied by {scale:.5f} ± {error:.5f}, to fit the bases or the other meters. If those are in doubt, set “{name}” to never.</source>
      <translation>Las lecturas que dio {meter} se multiplicaron por {scale:.5f} ± {error:.5f}, para ajustarlas a las bases o a los otros gravímetros. Si estos son dudosos, ponga «{name}» en Nunca.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/findings.py" />
      <source>the meter</source>
      <translation>el gravímetro</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/names.py" />
      <source>{names} and {count:,} more</source>
      <translation>{names} y {count:,} más</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/names.py" />
      <source>Is “{wrong}” meant to be “{name}”?</source>
      <translation>¿«{wrong}» debería ser «{name}»?</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/positions.py" />
      <source>“{layer}” has no points, and no fields named longitude and latitude. Import it with “Import a survey” first.</source>
      <translation>«{layer}» no tiene puntos, ni campos llamados longitude y latitude. Impórtela antes con «Importar un levantamiento».</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/positions.py" />
      <source>No position is a station's: the positions are {positions}, and the stations {stations}. Spell them alike, or choose “{name}”.</source>
      <translation>Ninguna posición corresponde a una estación: las posiciones son {positions}, y las estaciones {stations}. Escríbalas igual, o elija «{name}».</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/positions.py" />
      <source>There is no position for {stations}: they get gravity, but no point.</source>
      <translation>No hay posición para {stations}: reciben gravedad, pero no un punto.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/positions.py" />
      <source>One name is used for places over {metres:g} m apart: {stations}. Each is taken as one station. Rename them if they are not.</source>
      <translation>Se usa un mismo nombre para lugares separados más de {metres:g} m: {stations}. Cada nombre se toma como una sola estación. Cámbielos si no lo son.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/scale_table.py" />
      <source>The scale table is for {theirs}, but the readings are by {ours}. Spell the meters alike.</source>
      <translation>La tabla de calibración es de {theirs}, pero las lecturas son de {ours}. Escriba igual los nombres de los gravímetros.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/scale_table.py" />
      <source>The readings are by {meters}. Give the scale table a field “meter” that says whose each row is.</source>
      <translation>Las lecturas son de {meters}. Añada a la tabla de calibración un campo «meter» que indique de cuál es cada fila.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/scale_table.py" />
      <source>The scale table has no rows for “{meter}”: it is taken to read mGal.</source>
      <translation>La tabla de calibración no tiene filas para «{meter}»: se supone que mide en mGal.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/scale_table.py" />
      <source>The scale table's counter readings and values must both rise from row to row, and its factors be positive. Correct it.</source>
      <translation>En la tabla de calibración, las lecturas del contador y los valores deben crecer de fila en fila, y los factores ser positivos. Corríjala.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/scale_table.py" />
      <source>A scale table of one row needs a factor. Add it, or more rows.</source>
      <translation>Una tabla de calibración de una sola fila necesita un factor. Añádalo, o añada más filas.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/scale_table.py" />
      <source>The reading {reading:g} is outside the scale table, which runs from {low:g} to {high:g}. Check the reading, and that the table is this meter's.</source>
      <translation>La lectura {reading:g} queda fuera de la tabla de calibración, que va de {low:g} a {high:g}. Compruebe la lectura, y que la tabla sea de este gravímetro.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/scale_table.py" />
      <source>The scale table jumps by {size:.2f} mGal at {counter:g}. Check that row and the one before it.</source>
      <translation>La tabla de calibración salta {size:.2f} mGal en {counter:g}. Compruebe esa fila y la anterior.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/scale_table.py" />
      <source>The scale table needs numbers in fields named counter, value and factor. It has: {fields}.</source>
      <translation>La tabla de calibración necesita números en campos llamados counter, value y factor. Tiene: {fields}.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/tides.py" />
      <source>“{field}” holds “{value}”. Write 1 or 0.</source>
      <translation>«{field}» contiene «{value}». Escriba 1 o 0.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/tides.py" />
      <source>The readings include a tide, but no field “tide” says how much, so it cannot be taken out. Set “{name}” to keep the meter's.</source>
      <translation>Las lecturas incluyen una marea, pero ningún campo «tide» dice cuánta, así que no se puede quitar. Ajuste «{name}» para conservar la del gravímetro.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/tides.py" />
      <source>none</source>
      <translation>ninguno</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/tides.py" />
      <source>Longman's</source>
      <translation>la de Longman</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/tides.py" />
      <source>the meter's</source>
      <translation>la del gravímetro</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/tides.py" />
      <source>{count:,} readings have no tide correction.</source>
      <translation>{count:,} lecturas no tienen corrección de marea.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/tides.py" />
      <source>the meter's where it applied one, and Longman's elsewhere</source>
      <translation>la del gravímetro donde la aplicó, y la de Longman en el resto</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/tides.py" />
      <source>The ties are clearly better with no tide correction, so the readings seem to be corrected already, and none was added. If they are not, check the clock's zone, and set “{name}” to Longman's.</source>
      <translation>Los enlaces son claramente mejores sin corrección de marea, así que las lecturas parecen ya corregidas y no se añadió ninguna. Si no lo están, compruebe el huso del reloj y elija la de Longman en «{name}».</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/tides.py" />
      <source>The field of tides</source>
      <translation>El campo de mareas</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/tides.py" />
      <source>taken as included in the readings, unless the ties deny it</source>
      <translation>se supone incluido en las lecturas, salvo que los enlaces lo desmientan</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/tides.py" />
      <source>The ties show that the readings do not include their field of tides, and they were treated so. A field “tide_applied”, of 1 or 0, would settle it.</source>
      <translation>Los enlaces muestran que las lecturas no incluyen su campo de mareas, y así se trataron. Un campo «tide_applied», con 1 o 0, lo aclararía.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/tides.py" />
      <source>Longman's tide needs the date of each reading. Add a field “date”.</source>
      <translation>La marea de Longman necesita la fecha de cada lectura. Añada un campo «date».</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/tides.py" />
      <source>Longman's tide needs to know where the survey is. Give “{name}”, in a CRS.</source>
      <translation>La marea de Longman necesita saber dónde está el levantamiento. Indique «{name}», con un SRC.</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/tides.py" />
      <source>The time zone looks wrong: the ties are clearly better if the clock was about {hours:+g} hours from UTC. Check the zone and the sign of the longitude, then set “{offset}”, and “{tide}” to Longman's.</source>
      <translation>El huso horario parece erróneo: los enlaces son claramente mejores si el reloj estaba a unas {hours:+g} horas de UTC. Compruebe el huso y el signo de la longitud; después indique «{offset}» y elija la de Longman en «{tide}».</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/tides.py" />
      <source>Longman's tide less the meter's, at most</source>
      <translation>Marea de Longman menos la del gravímetro, como máximo</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/tides.py" />
      <source>The time zone looks wrong: the meter's own tide is that of a clock {hours:+g} hours from UTC. If the meter was right, set “{offset}” to that. If not, set “{tide}” to Longman's.</source>
      <translation>El huso horario parece erróneo: la marea del propio gravímetro es la de un reloj a {hours:+g} horas de UTC. Si el gravímetro estaba bien, ponga ese valor en «{offset}». Si no, elija la de Longman en «{tide}».</translation>
    </message>
    <message>
      <location filename="../api/correct/gravimeter/tides.py" />
      <source>The meter's tide is up to {size:.3f} mGal from Longman's. Check the date, the time zone and the place that were set in it. If they were wrong, set “{tide}” to Longman's.</source>
      <translation>La marea del gravímetro difiere hasta {size:.3f} mGal de la de Longman. Compruebe la fecha, el huso horario y el lugar configurados en él. Si eran erróneos, elija la de Longman en «{tide}».</translation>
    </message>
    <message>
      <location filename="../api/correct/headers.py" />
      <source>If the file has lines above its header, open it with “Import a survey” first.</source>
      <translation>Si el archivo tiene líneas por encima de su encabezado, ábralo primero con «Importar un levantamiento».</translation>
    </message>
    <message>
      <location filename="../api/correct/levelling.py" />
      <source>Finding the lines</source>
      <translation>Buscando las líneas</translation>
    </message>
    <message>
      <location filename="../api/correct/levelling.py" />
      <source>Fitting the field and the line errors</source>
      <translation>Ajustando el campo y los errores de línea</translation>
    </message>
    <message>
      <location filename="../api/correct/levelling.py" />
      <source>Levelled lines</source>
      <translation>Líneas niveladas</translation>
    </message>
    <message>
      <location filename="../api/correct/levelling.py" />
      <source>Line spacing</source>
      <translation>Espaciado entre líneas</translation>
    </message>
    <message>
      <location filename="../api/correct/levelling.py" />
      <source>Spikes given no weight</source>
      <translation>Picos a los que no se dio peso</translation>
    </message>
    <message>
      <location filename="../api/correct/levelling.py" />
      <source>Offsets, RMS</source>
      <translation>Desplazamientos de nivel, RMS</translation>
    </message>
    <message>
      <location filename="../api/correct/levelling.py" />
      <source>Of which heading error</source>
      <translation>De ello, por error de rumbo</translation>
    </message>
    <message>
      <location filename="../api/correct/levelling.py" />
      <source>Drifts over a line, RMS</source>
      <translation>Derivas a lo largo de una línea, RMS</translation>
    </message>
    <message>
      <location filename="../api/correct/levelling.py" />
      <source>Line error that may be left, RMS</source>
      <translation>Error de línea que puede quedar, RMS</translation>
    </message>
    <message>
      <location filename="../api/correct/levelling.py" />
      <source>The level steps by {size} after line {line}. That was taken as a tare, and removed. If a fence or a contact runs there, level each side by itself.</source>
      <translation>El nivel cambia bruscamente en {size} después de la línea {line}. Se tomó como un salto del instrumento y se eliminó. Si por ahí pasa una cerca o un contacto, nivele cada lado por separado.</translation>
    </message>
    <message>
      <location filename="../api/correct/levelling.py" />
      <source>Median mistie</source>
      <translation>Mediana de las diferencias de cruce</translation>
    </message>
    <message>
      <location filename="../api/correct/levelling.py" />
      <source>{before} before, {after} after, across {height:.3g} m of height</source>
      <translation>{before} antes, {after} después, con {height:.3g} m de diferencia de altura</translation>
    </message>
    <message>
      <location filename="../api/correct/levelling.py" />
      <source>With no ties</source>
      <translation>Sin líneas de control</translation>
    </message>
    <message>
      <location filename="../api/correct/levelling.py" />
      <source>errors that several neighbouring lines share look like geology, and are left</source>
      <translation>los errores comunes a varias líneas vecinas parecen geología, y se dejan</translation>
    </message>
    <message>
      <location filename="../api/correct/levelling.py" />
      <source>(chosen)</source>
      <translation>(elección automática)</translation>
    </message>
    <message>
      <location filename="../api/correct/levelling.py" />
      <source>(not significant, so not applied)</source>
      <translation>(no es significativo, así que no se aplica)</translation>
    </message>
    <message>
      <location filename="../api/correct/levelling.py" />
      <source>the lines cannot show it, so none was applied</source>
      <translation>las líneas no permiten detectarlo, así que no se aplicó ninguno</translation>
    </message>
    <message>
      <location filename="../api/correct/levelling.py" />
      <source>Lag</source>
      <translation>Retardo</translation>
    </message>
    <message>
      <location filename="../api/correct/levelling.py" />
      <source>How the lag was applied</source>
      <translation>Cómo se aplicó el retardo</translation>
    </message>
    <message>
      <location filename="../api/correct/levelling.py" />
      <source>the points stay, and each takes the value read {metres:+.3g} m along its line from it</source>
      <translation>los puntos no se mueven, y cada uno toma el valor leído a {metres:+.3g} m de él a lo largo de su línea</translation>
    </message>
    <message>
      <location filename="../api/correct/observed_gravity.py" />
      <source>Gathering the readings</source>
      <translation>Agrupando las lecturas</translation>
    </message>
    <message>
      <location filename="../api/correct/observed_gravity.py" />
      <source>none, so the result is a table with no points</source>
      <translation>ninguna, así que el resultado es una tabla sin puntos</translation>
    </message>
    <message>
      <location filename="../api/correct/observed_gravity.py" />
      <source>Heights</source>
      <translation>Alturas</translation>
    </message>
    <message>
      <location filename="../api/correct/observed_gravity.py" />
      <source>Adjusting the network</source>
      <translation>Ajustando la red</translation>
    </message>
    <message>
      <location filename="../api/correct/observed_gravity.py" />
      <source>No scale could be fitted. That needs ties between two bases of different gravity.</source>
      <translation>No se pudo ajustar ninguna escala. Hacen falta enlaces entre dos bases de distinta gravedad.</translation>
    </message>
    <message>
      <location filename="../api/correct/observed_gravity.py" />
      <source>Observed gravity from {layer}</source>
      <translation>Gravedad observada a partir de {layer}</translation>
    </message>
    <message>
      <location filename="../api/correct/observed_gravity.py" />
      <source>Give degrees, and times such as 2024-05-16T14:05, in arrays of one length.</source>
      <translation>Indique grados, y horas como 2024-05-16T14:05, en matrices de igual longitud.</translation>
    </message>
    <message>
      <location filename="../api/correct/observed_gravity.py" />
      <source>Network</source>
      <translation>Red</translation>
    </message>
    <message>
      <location filename="../api/correct/observed_gravity.py" />
      <source>{readings:,} readings in {visits:,} occupations of {stations:,} stations; loops: {loops:,}</source>
      <translation>{readings:,} lecturas en {visits:,} ocupaciones de {stations:,} estaciones; circuitos: {loops:,}</translation>
    </message>
    <message>
      <location filename="../api/correct/observed_gravity.py" />
      <source>Wild readings left out of their occupations</source>
      <translation>Lecturas aberrantes descartadas de sus ocupaciones</translation>
    </message>
    <message>
      <location filename="../api/correct/survey_lines.py" />
      <source>“{lag}” needs the readings' times. Choose “{time}”, or give “{distance}” instead.</source>
      <translation>«{lag}» necesita las horas de las lecturas. Elija «{time}», o indique en su lugar «{distance}».</translation>
    </message>
    <message>
      <location filename="../api/correct/survey_lines.py" />
      <source>That lag would move the readings by {shift:,.0f} m, much of a line's length. Check its unit, or leave it empty to have it estimated.</source>
      <translation>Ese retardo desplazaría las lecturas {shift:,.0f} m, buena parte de la longitud de una línea. Compruebe su unidad, o déjelo vacío para que se estime.</translation>
    </message>
    <message>
      <location filename="../api/correct/survey_lines.py" />
      <source>none, so the rows are taken to be in order</source>
      <translation>ninguno, así que se supone que las filas están en orden</translation>
    </message>
    <message>
      <location filename="../api/correct/survey_lines.py" />
      <source>{count:,} rows have no time, and take it from the rows around.</source>
      <translation>{count:,} filas no tienen hora, y la toman de las filas vecinas.</translation>
    </message>
    <message>
      <location filename="../api/correct/survey_lines.py" />
      <source>Lines made in several passes, each levelled by itself</source>
      <translation>Líneas hechas en varias pasadas, cada una nivelada por separado</translation>
    </message>
    <message>
      <location filename="../api/correct/survey_lines.py" />
      <source>The rows of {count:,} lines are in no order, so their heading error and lag cannot be found. Choose “{name}”.</source>
      <translation>Las filas de {count:,} líneas están desordenadas, así que no se pueden hallar su error de rumbo ni su retardo. Elija «{name}».</translation>
    </message>
    <message>
      <location filename="../api/correct/survey_lines.py" />
      <source>Most readings have no line in “{name}”, or one with under four readings. Choose another field, or none.</source>
      <translation>La mayoría de las lecturas no tienen línea en «{name}», o tienen una con menos de cuatro lecturas. Elija otro campo, o ninguno.</translation>
    </message>
    <message>
      <location filename="../api/correct/survey_lines.py" />
      <source>The points do not follow one another along straight lines. If they are lines, choose “{line}” or “{time}”. Scattered stations cannot be levelled.</source>
      <translation>Los puntos no se suceden a lo largo de líneas rectas. Si son líneas, elija «{line}» o «{time}». Las estaciones dispersas no se pueden nivelar.</translation>
    </message>
    <message>
      <location filename="../api/correct/survey_lines.py" />
      <source>There is only one line, and nothing to level it against. Give the whole survey.</source>
      <translation>Solo hay una línea, y nada con qué nivelarla. Indique el levantamiento completo.</translation>
    </message>
    <message>
      <location filename="../api/correct/survey_lines.py" />
      <source>There are {count:,} lines, and the limit is {most:,}. Level the survey block by block, or check “{name}”.</source>
      <translation>Hay {count:,} líneas, y el límite es {most:,}. Nivele el levantamiento bloque a bloque, o compruebe «{name}».</translation>
    </message>
    <message>
      <location filename="../api/correct/survey_lines.py" />
      <source>(from the track)</source>
      <translation>(según la trayectoria)</translation>
    </message>
    <message>
      <location filename="../api/correct/survey_lines.py" />
      <source>Readings in turns or off the lines</source>
      <translation>Lecturas en giros o fuera de las líneas</translation>
    </message>
    <message>
      <location filename="../api/correct/total_fields.py" />
      <source>No one field of “{layer}” is named like a total field. Choose it as “{name}”, among: {fields}.</source>
      <translation>No hay un único campo de «{layer}» con nombre de campo total. Elíjalo en «{name}», entre: {fields}.</translation>
    </message>
    <message>
      <location filename="../api/correct/total_fields.py" />
      <source>“{layer}” has no rows. Check its selection and filter.</source>
      <translation>«{layer}» no tiene filas. Compruebe su selección y su filtro.</translation>
    </message>
    <message>
      <location filename="../api/correct/total_fields.py" />
      <source>“{field}” is in {unit}. Choose a magnetic field, in nT.</source>
      <translation>«{field}» está en {unit}. Elija un campo magnético, en nT.</translation>
    </message>
    <message>
      <location filename="../api/correct/total_fields.py" />
      <source>Unit of “{field}”</source>
      <translation>Unidad de «{field}»</translation>
    </message>
    <message>
      <location filename="../api/correct/total_fields.py" />
      <source>“{field}” holds no numbers. Choose another field.</source>
      <translation>«{field}» no contiene números. Elija otro campo.</translation>
    </message>
    <message>
      <location filename="../api/data/column_units.py" />
      <source>“{field}” says that it is in {stated}, but is taken as {given}, as you asked.</source>
      <translation>«{field}» indica que está en {stated}, pero se toma en {given}, como usted pidió.</translation>
    </message>
    <message>
      <location filename="../api/data/features.py" />
      <source>A shape cannot be read. Give a list of GeoJSON or Shapely geometries.</source>
      <translation>No se puede leer una forma. Indique una lista de geometrías GeoJSON o de Shapely.</translation>
    </message>
    <message>
      <location filename="../api/data/features.py" />
      <source>Give each column one value for each shape.</source>
      <translation>Dé a cada columna un valor por cada forma.</translation>
    </message>
    <message>
      <location filename="../api/data/grids.py" />
      <source>The kind is “{kind}”. Give gravity or magnetic.</source>
      <translation>El tipo es «{kind}». Indique gravity o magnetic.</translation>
    </message>
    <message>
      <location filename="../api/data/grids.py" />
      <source>Give a band from 1 to {count}.</source>
      <translation>Indique una banda de 1 a {count}.</translation>
    </message>
    <message>
      <location filename="../api/data/grids.py" />
      <source>A {what} is not a grid. Give a Grid, as read_grid does, or an xarray DataArray.</source>
      <translation>Un {what} no es una malla. Indique un Grid, como el que da read_grid, o un DataArray de xarray.</translation>
    </message>
    <message>
      <location filename="../api/data/grids.py" />
      <source>The values have the shape {found}, and the layout {wanted}. Make them agree.</source>
      <translation>Los valores tienen la forma {found} y la disposición {wanted}. Haga que coincidan.</translation>
    </message>
    <message>
      <location filename="../api/data/guessing.py" />
      <source>{name} (guessed)</source>
      <translation>{name} (por deducción)</translation>
    </message>
    <message>
      <location filename="../api/data/guessing.py" />
      <source>“{field}” looks like observed gravity, not an anomaly. Compute the Bouguer anomaly first.</source>
      <translation>«{field}» parece gravedad observada, no una anomalía. Calcule primero la anomalía de Bouguer.</translation>
    </message>
    <message>
      <location filename="../api/data/guessing.py" />
      <source>“{field}” was taken rather than {others}. If that is wrong, choose the field.</source>
      <translation>Se tomó «{field}» en lugar de {others}. Si no es correcto, elija el campo.</translation>
    </message>
    <message>
      <location filename="../api/data/station_files.py" />
      <source>A GeoPackage's points have their own places. Leave x and y out.</source>
      <translation>Los puntos de un GeoPackage tienen su propia posición. Omita x e y.</translation>
    </message>
    <message>
      <location filename="../api/data/station_files.py" />
      <source>Cannot read {path}: {reason}. Check its name.</source>
      <translation>No se puede leer {path}: {reason}. Compruebe su nombre.</translation>
    </message>
    <message>
      <location filename="../api/data/station_files.py" />
      <source>{path} is neither a GeoPackage nor Parquet. Import it to a GeoPackage first.</source>
      <translation>{path} no es un GeoPackage ni un Parquet. Impórtelo primero a un GeoPackage.</translation>
    </message>
    <message>
      <location filename="../api/data/station_files.py" />
      <source>Name both columns of coordinates, x and y, from: {fields}.</source>
      <translation>Indique las dos columnas de coordenadas, x e y, entre: {fields}.</translation>
    </message>
    <message>
      <location filename="../api/data/stations.py" />
      <source>number in “{field}”</source>
      <translation>número en «{field}»</translation>
    </message>
    <message>
      <location filename="../api/data/stations.py" />
      <source>{what} (found “{text}”)</source>
      <translation>{what} (se encontró «{text}»)</translation>
    </message>
    <message>
      <location filename="../api/data/stations.py" />
      <source>reading in “{field}”, only {code:g}</source>
      <translation>lectura en «{field}», solo {code:g}</translation>
    </message>
    <message>
      <location filename="../api/data/tables.py" />
      <source>The layer has no points. Check its selection and filter.</source>
      <translation>La capa no tiene puntos. Compruebe su selección y su filtro.</translation>
    </message>
    <message>
      <location filename="../api/data/tables.py" />
      <source>Give the heights by a column or by a DEM, not by both.</source>
      <translation>Dé las alturas mediante una columna o un MDE, pero no con ambos.</translation>
    </message>
    <message>
      <location filename="../api/data/tables.py" />
      <source>Give one height for all, or a column or a DEM; not both.</source>
      <translation>Indique una altura para todos, o bien una columna o un MDE; no ambas cosas.</translation>
    </message>
    <message>
      <location filename="../api/data/tables.py" />
      <source>line name in “{field}”</source>
      <translation>nombre de línea en «{field}»</translation>
    </message>
    <message>
      <location filename="../api/data/tables.py" />
      <source>date in “{field}”</source>
      <translation>fecha en «{field}»</translation>
    </message>
    <message>
      <location filename="../api/data/tables.py" />
      <source>The height</source>
      <translation>La altura</translation>
    </message>
    <message>
      <location filename="../api/data/tables.py" />
      <source>{height:g} m for all</source>
      <translation>{height:g} m para todos</translation>
    </message>
    <message>
      <location filename="../api/data/tables.py" />
      <source>The clearance</source>
      <translation>La altura sobre el terreno</translation>
    </message>
    <message>
      <location filename="../api/data/tables.py" />
      <source>“{raster}” + {clearance:g} m</source>
      <translation>«{raster}» + {clearance:g} m</translation>
    </message>
    <message>
      <location filename="../api/data/tables.py" />
      <source>height in the DEM</source>
      <translation>altura en el MDE</translation>
    </message>
    <message>
      <location filename="../api/data/tables.py" />
      <source>Z value</source>
      <translation>valor Z</translation>
    </message>
    <message>
      <location filename="../api/data/tables.py" />
      <source>Every point's Z is 0. If the heights are in a field, choose it.</source>
      <translation>La Z de todos los puntos es 0. Si las alturas están en un campo, elíjalo.</translation>
    </message>
    <message>
      <location filename="../api/data/tables.py" />
      <source>The CRS is not in metres, but the heights are taken as metres. If they are feet, set the unit of the points' heights.</source>
      <translation>El SRC no está en metros, pero las alturas se toman como metros. Si son pies, indique la unidad de las alturas de los puntos.</translation>
    </message>
    <message>
      <location filename="../api/data/tables.py" />
      <source>field “{field}”</source>
      <translation>campo «{field}»</translation>
    </message>
    <message>
      <location filename="../api/data/tables.py" />
      <source>the points' Z</source>
      <translation>la Z de los puntos</translation>
    </message>
    <message>
      <location filename="../api/data/tables.py" />
      <source>The layer has no field “{field}”. Choose one of: {fields}.</source>
      <translation>La capa no tiene el campo «{field}». Elija uno de estos: {fields}.</translation>
    </message>
    <message>
      <location filename="../api/data/tables.py" />
      <source>Only one of “{layer}” and the survey has a CRS, so they are taken to share it.</source>
      <translation>O «{layer}» o el levantamiento carece de SRC, así que se supone que ambos tienen el mismo.</translation>
    </message>
    <message>
      <location filename="../api/data/units.py" />
      <source>input units</source>
      <translation>unidades de entrada</translation>
    </message>
    <message>
      <location filename="../api/data/xarrays.py" />
      <source>Choose one variable of the dataset: {names}.</source>
      <translation>Elija una variable del conjunto de datos: {names}.</translation>
    </message>
    <message>
      <location filename="../api/data/xarrays.py" />
      <source>The array's dimensions are {names}. It needs two, with coordinates: northing and easting, y and x, or latitude and longitude.</source>
      <translation>Las dimensiones de la matriz son {names}. Necesita dos, con coordenadas: northing y easting, y y x, o latitude y longitude.</translation>
    </message>
    <message>
      <location filename="../api/data/xarrays.py" />
      <source>The steps of “{name}” are not even. Resample the array first.</source>
      <translation>Los pasos de «{name}» no son uniformes. Remuestree antes la matriz.</translation>
    </message>
    <message>
      <location filename="../api/data/xarrays.py" />
      <source>This needs xarray. Install it with: pip install xarray</source>
      <translation>Esto necesita xarray. Instálelo con: pip install xarray</translation>
    </message>
    <message>
      <location filename="../api/data/xarrays.py" />
      <source>The grid is rotated, and xarray's are not. Resample it first.</source>
      <translation>La malla está girada, y las de xarray no lo están. Remuestréela antes.</translation>
    </message>
    <message>
      <location filename="../api/importing/gravity.py" />
      <source>Bouguer anomaly</source>
      <translation>Anomalía de Bouguer</translation>
    </message>
    <message>
      <location filename="../api/importing/gravity.py" />
      <source>Complete Bouguer anomaly</source>
      <translation>Anomalía de Bouguer completa</translation>
    </message>
    <message>
      <location filename="../api/importing/gravity.py" />
      <source>The values are in {unit}. Choose a field of observed gravity.</source>
      <translation>Los valores están en {unit}. Elija un campo de gravedad observada.</translation>
    </message>
    <message>
      <location filename="../api/importing/gravity.py" />
      <source>The readings are said to be in {stated}, but are absolute gravity in {unit}, and are taken as that.</source>
      <translation>Se indica que las lecturas están en {stated}, pero son gravedad absoluta en {unit}, y así se toman.</translation>
    </message>
    <message>
      <location filename="../api/importing/gravity.py" />
      <source>{count:,} readings are too far from normal gravity to be true. Check them.</source>
      <translation>{count:,} lecturas se alejan demasiado de la gravedad normal para ser correctas. Revíselas.</translation>
    </message>
    <message>
      <location filename="../api/importing/gravity.py" />
      <source>The readings are not absolute gravity, so the anomalies have an arbitrary level. If they are anomalies already, do not use this algorithm.</source>
      <translation>Las lecturas no son de gravedad absoluta, por lo que las anomalías tienen un nivel arbitrario. Si ya son anomalías, no use este algoritmo.</translation>
    </message>
    <message>
      <location filename="../api/importing/joining.py" />
      <source>{file} is given twice, and is read once.</source>
      <translation>{file} se indicó dos veces, y se lee una sola.</translation>
    </message>
    <message>
      <location filename="../api/importing/joining.py" />
      <source>{file} lacks {fields}, so its rows have no value there.</source>
      <translation>A {file} le falta {fields}, así que sus filas no tienen valor ahí.</translation>
    </message>
    <message>
      <location filename="../api/importing/joining.py" />
      <source>{file} has no coordinates, so its rows have no point.</source>
      <translation>{file} no tiene coordenadas, así que sus filas no tienen punto.</translation>
    </message>
    <message>
      <location filename="../api/importing/joining.py" />
      <source>{first} is in {one}, but {second} is in {other}. Set CRS if they share one, or import them apart.</source>
      <translation>{first} está en {one}, pero {second} está en {other}. Indique el SRC (CRS) si comparten uno, o impórtelos por separado.</translation>
    </message>
    <message>
      <location filename="../api/importing/joining.py" />
      <source>no CRS</source>
      <translation>ningún SRC</translation>
    </message>
    <message>
      <location filename="../api/importing/joining.py" />
      <source>The files give “{field}” in different units: {units}. Import them apart.</source>
      <translation>Los archivos dan «{field}» en unidades distintas: {units}. Impórtelos por separado.</translation>
    </message>
    <message>
      <location filename="../api/importing/joining.py" />
      <source>“{field}” is text in some of the files, so it is kept as text.</source>
      <translation>«{field}» es texto en algunos de los archivos, así que se conserva como texto.</translation>
    </message>
    <message>
      <location filename="../api/importing/magnetic.py" />
      <source>Give the date of the survey, or a field of dates.</source>
      <translation>Indique la fecha del levantamiento o un campo de fechas.</translation>
    </message>
    <message>
      <location filename="../api/importing/magnetic.py" />
      <source>The values are in {unit}. Choose a field of magnetic readings.</source>
      <translation>Los valores están en {unit}. Elija un campo de lecturas magnéticas.</translation>
    </message>
    <message>
      <location filename="../api/importing/magnetic.py" />
      <source>Date</source>
      <translation>Fecha</translation>
    </message>
    <message>
      <location filename="../api/importing/magnetic.py" />
      <source>The readings are far from the main field of {strength:,.0f} nT. They may be anomalies already, or in another unit.</source>
      <translation>Las lecturas se alejan mucho del campo principal, de {strength:,.0f} nT. Puede que ya sean anomalías o que estén en otra unidad.</translation>
    </message>
    <message>
      <location filename="../api/importing/magnetic.py" />
      <source>Magnetic anomaly</source>
      <translation>Anomalía magnética</translation>
    </message>
    <message>
      <location filename="../api/importing/packages.py" />
      <source>The GeoPackage has no single table of points. Say in MEMBER which to read.</source>
      <translation>El GeoPackage no tiene una única tabla de puntos. Indique en MEMBER cuál leer.</translation>
    </message>
    <message>
      <location filename="../api/importing/packages.py" />
      <source>Format</source>
      <translation>Formato</translation>
    </message>
    <message>
      <location filename="../api/importing/preview.py" />
      <source>Coordinates</source>
      <translation>Coordenadas</translation>
    </message>
    <message>
      <location filename="../api/importing/preview.py" />
      <source>{count:,} rows</source>
      <translation>{count:,} filas</translation>
    </message>
    <message>
      <location filename="../api/importing/preview.py" />
      <source>only its start was read</source>
      <translation>solo se leyó el principio</translation>
    </message>
    <message>
      <location filename="../api/importing/preview.py" />
      <source>a profile along “{field}”</source>
      <translation>un perfil a lo largo de «{field}»</translation>
    </message>
    <message>
      <location filename="../api/importing/preview.py" />
      <source>too large to show; any CRS that it states is read on import</source>
      <translation>demasiado grande para la vista previa; si declara un SRC, se lee al importar</translation>
    </message>
    <message>
      <location filename="../api/importing/preview.py" />
      <source>{columns:,} columns, {rows:,} rows</source>
      <translation>{columns:,} columnas, {rows:,} filas</translation>
    </message>
    <message>
      <location filename="../api/importing/reading.py" />
      <source>WIDTHS is “{value}”. Give whole numbers, such as 8 10 10 7.</source>
      <translation>WIDTHS es «{value}». Indique números enteros, como 8 10 10 7.</translation>
    </message>
    <message>
      <location filename="../api/importing/reading.py" />
      <source>Reading the file</source>
      <translation>Leyendo el archivo</translation>
    </message>
    <message>
      <location filename="../api/importing/reading.py" />
      <source>UTC_OFFSET is for instruments' own files. This table's times are left as they are.</source>
      <translation>UTC_OFFSET es para los archivos propios de los instrumentos. Las horas de esta tabla se dejan como están.</translation>
    </message>
    <message>
      <location filename="../api/importing/reading.py" />
      <source>Cells with no value</source>
      <translation>Celdas sin valor</translation>
    </message>
    <message>
      <location filename="../api/importing/reading.py" />
      <source>The file does not say its CRS, so the layer has none. Set CRS to give it one.</source>
      <translation>El archivo no indica su SRC, así que la capa no tiene ninguno. Asígneselo con el parámetro SRC (CRS).</translation>
    </message>
    <message>
      <location filename="../api/importing/reading.py" />
      <source>The file says {stated}, but is labelled {used} as you asked. Nothing is reprojected.</source>
      <translation>El archivo indica {stated}, pero se le asigna {used}, como usted pidió. No se reproyecta nada.</translation>
    </message>
    <message>
      <location filename="../api/importing/roles.py" />
      <source>No column is known to be in {unit}. Name it in {parameter}.</source>
      <translation>No consta que ninguna columna esté en {unit}. Indíquela en {parameter}.</translation>
    </message>
    <message>
      <location filename="../api/importing/terrain.py" />
      <source>Terrain correction</source>
      <translation>Corrección topográfica</translation>
    </message>
    <message>
      <location filename="../api/importing/terrain.py" />
      <source>Reading the grid</source>
      <translation>Leyendo la malla</translation>
    </message>
    <message>
      <location filename="../api/importing/terrain.py" />
      <source>{count:,} stations are off the DEM, and have no terrain correction.</source>
      <translation>{count:,} estaciones quedan fuera del MDE y no tienen corrección topográfica.</translation>
    </message>
    <message>
      <location filename="../api/importing/terrain.py" />
      <source>Stations above the DEM (median)</source>
      <translation>Altura de las estaciones sobre el MDE (mediana)</translation>
    </message>
    <message>
      <location filename="../api/importing/terrain.py" />
      <source>DEM beyond the outermost station</source>
      <translation>Margen del MDE tras la estación más externa</translation>
    </message>
    <message>
      <location filename="../api/importing/terrain.py" />
      <source>The stations and the DEM differ by {gap:.0f} m, which inflates the terrain correction. Check their datums and units.</source>
      <translation>Las estaciones y el MDE difieren en {gap:.0f} m, lo que exagera la corrección topográfica. Compruebe sus datums y unidades.</translation>
    </message>
    <message>
      <location filename="../api/importing/terrain.py" />
      <source>The DEM has holes. They are taken as level with each station.</source>
      <translation>El MDE tiene huecos. Se consideran a la misma altura que cada estación.</translation>
    </message>
    <message>
      <location filename="../api/importing/terrain.py" />
      <source>The terrain reaches beyond 50 km. Curve it with the Earth, under the advanced parameters.</source>
      <translation>El terreno se extiende más allá de 50 km. Aplíquele la curvatura terrestre en los parámetros avanzados.</translation>
    </message>
    <message>
      <location filename="../api/importing/terrain.py" />
      <source>{count:,} cells of the DEM below sea level are taken as dry land: they are inland, or stations stand among them. If they are sea, set “{name}”.</source>
      <translation>{count:,} celdas del MDE bajo el nivel del mar se toman como tierra firme: están tierra adentro, o hay estaciones entre ellas. Si son mar, indique «{name}».</translation>
    </message>
    <message>
      <location filename="../api/importing/terrain.py" />
      <source>Cells of the DEM under the sea</source>
      <translation>Celdas del MDE bajo el mar</translation>
    </message>
    <message>
      <location filename="../api/importing/writing.py" />
      <source>This writes a GeoPackage. Give a .gpkg file.</source>
      <translation>Esto escribe un GeoPackage. Indique un archivo .gpkg.</translation>
    </message>
    <message>
      <location filename="../api/importing/writing.py" />
      <source>Sources of {field}</source>
      <translation>Fuentes de {field}</translation>
    </message>
    <message>
      <location filename="../api/locate/block_rows.py" />
      <source>Body {numbers}: the anomaly has the other sign, so the given contrast is not used. Check its sign: that of a light or reversed body is negative.</source>
      <translation>Cuerpo {numbers}: la anomalía tiene el otro signo, así que no se usa el contraste dado. Compruebe su signo: el de un cuerpo ligero o invertido es negativo.</translation>
    </message>
    <message>
      <location filename="../api/locate/block_rows.py" />
      <source>Body {numbers}: most of the anomaly at its start went to another block, which is not listed. Its contrast may be too small: give a greater one, or none. Or run without starts.</source>
      <translation>Cuerpo {numbers}: casi toda la anomalía en su punto de partida pasó a otro bloque, que no se lista. Su contraste puede ser demasiado pequeño: indique uno mayor, o ninguno. O ejecute sin puntos de partida.</translation>
    </message>
    <message>
      <location filename="../api/locate/block_rows.py" />
      <source>Body {numbers}: the data do not need it, since country rock and noise could make as much. Move its start to an anomaly, or leave it out.</source>
      <translation>Cuerpo {numbers}: los datos no lo necesitan, pues la roca encajante y el ruido podrían causar lo mismo. Mueva su punto de partida a una anomalía, o quítelo.</translation>
    </message>
    <message>
      <location filename="../api/locate/block_rows.py" />
      <source>Body {numbers}: the data cannot fix it, and its error is over a third of its mass or moment. Give its contrast, or add stations over it and well beyond it.</source>
      <translation>Cuerpo {numbers}: los datos no lo determinan, y su error supera un tercio de su masa o momento. Indique su contraste, o añada estaciones sobre él y bastante más allá.</translation>
    </message>
    <message>
      <location filename="../api/locate/block_rows.py" />
      <source>Body {numbers}: its top rises above the ground. It may crop out, have a greater contrast, or be an error in the terrain correction.</source>
      <translation>Cuerpo {numbers}: su techo sobresale del terreno. Puede aflorar, tener un contraste mayor o ser un error de la corrección topográfica.</translation>
    </message>
    <message>
      <location filename="../api/locate/bodies.py" />
      <source>Bodies whose contrast and volume are assumed</source>
      <translation>Cuerpos con contraste y volumen supuestos</translation>
    </message>
    <message>
      <location filename="../api/locate/bodies.py" />
      <source>Bodies under {name}</source>
      <translation>Cuerpos bajo {name}</translation>
    </message>
    <message>
      <location filename="../api/locate/bodies.py" />
      <source>Shapes under {name}</source>
      <translation>Formas bajo {name}</translation>
    </message>
    <message>
      <location filename="../api/locate/bodies.py" />
      <source>Give a neighbourhood from 0.01 to 2 depths, or none.</source>
      <translation>Indique una vecindad de 0.01 a 2 veces la profundidad, o déjela vacía.</translation>
    </message>
    <message>
      <location filename="../api/locate/bodies.py" />
      <source>Clustering</source>
      <translation>Agrupando</translation>
    </message>
    <message>
      <location filename="../api/locate/bodies.py" />
      <source>Clusters</source>
      <translation>Grupos</translation>
    </message>
    <message>
      <location filename="../api/locate/bodies.py" />
      <source>Only the {most} best supported clusters are kept. Work on parts of the grid for more.</source>
      <translation>Solo se conservan los {most} grupos con más soporte. Para obtener más, procese la malla por partes.</translation>
    </message>
    <message>
      <location filename="../api/locate/bodies.py" />
      <source>The poles form no cluster. Lower the least support, or use larger polygons.</source>
      <translation>Los polos no forman ningún grupo. Baje el soporte mínimo o use polígonos más grandes.</translation>
    </message>
    <message>
      <location filename="../api/locate/bodies.py" />
      <source>Unrefined bodies are pulled towards their neighbours, and their masses may be a fifth out. Give the grid to refine them.</source>
      <translation>Los cuerpos sin refinar se desplazan hacia sus vecinos, y sus masas pueden tener un error de una quinta parte. Indique la malla para refinarlos.</translation>
    </message>
    <message>
      <location filename="../api/locate/bodies.py" />
      <source>The grid lies at {grid:g} m, but the poles came from one at {poles:g} m. Their depths are taken from this grid.</source>
      <translation>La malla está a {grid:g} m, pero los polos proceden de una a {poles:g} m. Sus profundidades se miden desde esta malla.</translation>
    </message>
    <message>
      <location filename="../api/locate/bodies.py" />
      <source>The poles are not under the grid. Choose the grid that they came from.</source>
      <translation>Los polos no están bajo la malla. Elija la malla de la que proceden.</translation>
    </message>
    <message>
      <location filename="../api/locate/bodies.py" />
      <source>Refining</source>
      <translation>Refinando</translation>
    </message>
    <message>
      <location filename="../api/locate/bodies.py" />
      <source>Clusters that the field does not need</source>
      <translation>Grupos innecesarios para explicar el campo</translation>
    </message>
    <message>
      <location filename="../api/locate/bodies.py" />
      <source>RMS misfit</source>
      <translation>Desajuste RMS</translation>
    </message>
    <message>
      <location filename="../api/locate/bodies.py" />
      <source>Bodies beyond the survey, which are left out</source>
      <translation>Cuerpos fuera del levantamiento, que se descartan</translation>
    </message>
    <message>
      <location filename="../api/locate/bodies.py" />
      <source>Much of the field is taken for country rock. For lesser bodies, work on a part of the grid, or click them for “Fit bodies to stations”.</source>
      <translation>Gran parte del campo se atribuye a la roca encajante. Para cuerpos menores, trabaje en una parte de la malla, o márquelos para «Ajustar cuerpos a las estaciones».</translation>
    </message>
    <message>
      <location filename="../api/locate/bodies.py" />
      <source>No body stands out from the country rock with the least support asked of it. Work on a part of the grid, or click a body for “Fit bodies to stations”.</source>
      <translation>Ningún cuerpo destaca de la roca encajante con el soporte mínimo exigido. Trabaje en una parte de la malla, o marque un cuerpo para «Ajustar cuerpos a las estaciones».</translation>
    </message>
    <message>
      <location filename="../api/locate/bodies.py" />
      <source>The data cannot fix the mass of these bodies within a third: {numbers}. “Excess mass and tonnage” gives the least that they require.</source>
      <translation>Los datos no determinan la masa de estos cuerpos con un margen de un tercio: {numbers}. «Exceso de masa y tonelaje» da la mínima que exigen.</translation>
    </message>
    <message>
      <location filename="../api/locate/bodies.py" />
      <source>The shapes of {count} bodies rise above the grid. They must be denser or flatter.</source>
      <translation>Las formas de {count} cuerpos sobresalen por encima de la malla. Han de ser más densos o más planos.</translation>
    </message>
    <message>
      <location filename="../api/locate/chart.py" />
      <source>“{layer}” is empty.</source>
      <translation>«{layer}» está vacía.</translation>
    </message>
    <message>
      <location filename="../api/locate/chart.py" />
      <source>There is nothing to draw. Choose a layer with features.</source>
      <translation>No hay nada que dibujar. Elija una capa con objetos.</translation>
    </message>
    <message>
      <location filename="../api/locate/chart.py" />
      <source>“{layer}” has neither Z values nor a field “depth”. Leave it out.</source>
      <translation>«{layer}» no tiene valores Z ni un campo «depth». No la incluya.</translation>
    </message>
    <message>
      <location filename="../api/locate/euler.py" />
      <source>Give a structural index from 0 to 4, or none.</source>
      <translation>Indique un índice estructural de 0 a 4, o déjelo vacío.</translation>
    </message>
    <message>
      <location filename="../api/locate/euler.py" />
      <source>Filtering</source>
      <translation>Filtrando</translation>
    </message>
    <message>
      <location filename="../api/locate/euler.py" />
      <source>Solving</source>
      <translation>Resolviendo</translation>
    </message>
    <message>
      <location filename="../api/locate/euler.py" />
      <source>The grid shows no structural index, so 1 is used. Give your own.</source>
      <translation>La malla no sugiere ningún índice estructural, así que se usa 1. Indique uno propio.</translation>
    </message>
    <message>
      <location filename="../api/locate/euler.py" />
      <source>Solutions</source>
      <translation>Soluciones</translation>
    </message>
    <message>
      <location filename="../api/locate/euler.py" />
      <source>{kept:,} kept of {all:,}</source>
      <translation>{kept:,} conservadas de {all:,}</translation>
    </message>
    <message>
      <location filename="../api/locate/euler.py" />
      <source>No solution is sure enough. Try a wider window, or allow a greater error.</source>
      <translation>Ninguna solución es lo bastante fiable. Pruebe con una ventana más ancha o admita un error mayor.</translation>
    </message>
    <message>
      <location filename="../api/locate/euler.py" />
      <source>Euler solutions of {name}</source>
      <translation>Soluciones de Euler de {name}</translation>
    </message>
    <message>
      <location filename="../api/locate/euler.py" />
      <source>The grid is recorded as level at {height:g} m, but is taken to follow the ground. If it is level, clear “{name}”.</source>
      <translation>La malla consta como horizontal a {height:g} m, pero se supone que sigue el terreno. Si es horizontal, vacíe «{name}».</translation>
    </message>
    <message>
      <location filename="../api/locate/euler.py" />
      <source>Give “{height}” if the grid is level, or “{clearance}” if it follows the ground.</source>
      <translation>Indique «{height}» si la malla es horizontal, o «{clearance}» si sigue el terreno.</translation>
    </message>
    <message>
      <location filename="../api/locate/fitting.py" />
      <source>Reading the stations</source>
      <translation>Leyendo las estaciones</translation>
    </message>
    <message>
      <location filename="../api/locate/fitting.py" />
      <source>The main field turns across so wide a survey. Work on parts of it.</source>
      <translation>El campo principal gira a lo ancho de un levantamiento tan extenso. Trabaje por partes.</translation>
    </message>
    <message>
      <location filename="../api/locate/fitting.py" />
      <source>Fitting the bodies</source>
      <translation>Ajustando los cuerpos</translation>
    </message>
    <message>
      <location filename="../api/locate/fitting.py" />
      <source>Computing the field</source>
      <translation>Calculando el campo</translation>
    </message>
    <message>
      <location filename="../api/locate/fitting.py" />
      <source>The blocks explain under half of the anomaly. Look at what is left over in the report, and give a start for each body that it shows.</source>
      <translation>Los bloques explican menos de la mitad de la anomalía. Mire lo que sobra en el informe, e indique un punto de partida para cada cuerpo que muestre.</translation>
    </message>
    <message>
      <location filename="../api/locate/fitting.py" />
      <source>Bodies fitted to {name}</source>
      <translation>Cuerpos ajustados a {name}</translation>
    </message>
    <message>
      <location filename="../api/locate/fitting.py" />
      <source>Blocks fitted to {name}</source>
      <translation>Bloques ajustados a {name}</translation>
    </message>
    <message>
      <location filename="../api/locate/fitting.py" />
      <source>Left over from {name}</source>
      <translation>Resto de {name}</translation>
    </message>
    <message>
      <location filename="../api/locate/fitting.py" />
      <source>Too few stations: {count}, and a block needs at least {least}. Add stations, or check the layer's selection and filter.</source>
      <translation>Muy pocas estaciones: {count}, y un bloque necesita al menos {least}. Añada estaciones, o compruebe la selección y el filtro de la capa.</translation>
    </message>
    <message>
      <location filename="../api/locate/fitting.py" />
      <source>The values are constant or a plane, so they show no body. Choose another field.</source>
      <translation>Los valores son constantes o un plano, así que no muestran ningún cuerpo. Elija otro campo.</translation>
    </message>
    <message>
      <location filename="../api/locate/fitting.py" />
      <source>The search stopped at {most} bodies, and there may be more. Raise “{name}”, or work on parts of the survey.</source>
      <translation>La búsqueda se detuvo en {most} cuerpos, y puede haber más. Aumente «{name}», o trabaje por partes del levantamiento.</translation>
    </message>
    <message>
      <location filename="../api/locate/fitting.py" />
      <source>Other anomalies, fitted but not listed</source>
      <translation>Otras anomalías, ajustadas pero no listadas</translation>
    </message>
    <message>
      <location filename="../api/locate/fitting.py" />
      <source>No body stands out from the country rock where they were sought. To fit one all the same, give a point for it as a start.</source>
      <translation>Ningún cuerpo destaca de la roca encajante donde se buscaron. Para ajustar uno de todos modos, indique un punto de partida para él.</translation>
    </message>
    <message>
      <location filename="../api/locate/fitting.py" />
      <source>Suspect stations</source>
      <translation>Estaciones sospechosas</translation>
    </message>
    <message>
      <location filename="../api/locate/magnetisation.py" />
      <source>Fitting the dipoles</source>
      <translation>Ajustando los dipolos</translation>
    </message>
    <message>
      <location filename="../api/locate/magnetisation.py" />
      <source>Checking the direction</source>
      <translation>Comprobando la dirección</translation>
    </message>
    <message>
      <location filename="../api/locate/magnetisation.py" />
      <source>Readings fitted</source>
      <translation>Lecturas ajustadas</translation>
    </message>
    <message>
      <location filename="../api/locate/magnetisation.py" />
      <source>Dipoles</source>
      <translation>Dipolos</translation>
    </message>
    <message>
      <location filename="../api/locate/magnetisation.py" />
      <source>Magnetisation of {name}</source>
      <translation>Magnetización de {name}</translation>
    </message>
    <message>
      <location filename="../api/locate/magnetisation.py" />
      <source>Too few places with readings: {count}, and a direction needs at least {least}. Draw a wider area, or check the layer's selection and filter.</source>
      <translation>Hay muy pocos lugares con lecturas: {count}, y una dirección necesita al menos {least}. Dibuje un área más amplia, o compruebe la selección y el filtro de la capa.</translation>
    </message>
    <message>
      <location filename="../api/locate/magnetisation.py" />
      <source>No anomaly stands out from the regional and the noise, so there is no direction to find. Draw an area around one anomaly, or choose another field.</source>
      <translation>Ninguna anomalía destaca sobre el regional y el ruido, así que no hay dirección que hallar. Dibuje un área alrededor de una anomalía, o elija otro campo.</translation>
    </message>
    <message>
      <location filename="../api/locate/magnetisation.py" />
      <source>The anomaly is two-dimensional, striking {strike:.0f}°, and magnetisation along the strike makes no field. Take in an end of the body, if the survey has one.</source>
      <translation>La anomalía es bidimensional, con rumbo {strike:.0f}°, y la magnetización paralela al rumbo no produce campo. Incluya un extremo del cuerpo, si el levantamiento abarca alguno.</translation>
    </message>
    <message>
      <location filename="../api/locate/magnetisation.py" />
      <source>Two bodies whose directions are {angle:.0f}° apart fit far better than one. Draw an area around each in turn.</source>
      <translation>Dos cuerpos cuyas direcciones difieren en {angle:.0f}° se ajustan mucho mejor que uno. Dibuje un área alrededor de cada uno, por separado.</translation>
    </message>
    <message>
      <location filename="../api/locate/magnetisation.py" />
      <source>One body explains under half of the field. Draw an area around a single anomaly.</source>
      <translation>Un solo cuerpo explica menos de la mitad del campo. Dibuje un área alrededor de una sola anomalía.</translation>
    </message>
    <message>
      <location filename="../api/locate/magnetisation.py" />
      <source>The edge of the area or of the survey cuts the anomaly. Take in its high, its low and their flanks.</source>
      <translation>El borde del área o del levantamiento corta la anomalía. Incluya su máximo, su mínimo y sus flancos.</translation>
    </message>
    <message>
      <location filename="../api/locate/magnetisation.py" />
      <source>The anomaly is too faint or too uneven beside its surroundings. Try an area that holds fewer other anomalies.</source>
      <translation>La anomalía es demasiado débil o irregular frente a su entorno. Pruebe con un área que contenga menos anomalías ajenas.</translation>
    </message>
    <message>
      <location filename="../api/locate/magnetisation.py" />
      <source>The data cannot decide the direction.</source>
      <translation>Los datos no permiten determinar la dirección.</translation>
    </message>
    <message>
      <location filename="../api/locate/magnetisation.py" />
      <source>Remanence</source>
      <translation>Remanencia</translation>
    </message>
    <message>
      <location filename="../api/locate/magnetisation.py" />
      <source>yes</source>
      <translation>sí</translation>
    </message>
    <message>
      <location filename="../api/locate/magnetisation.py" />
      <source>none that the data can show</source>
      <translation>ninguna que los datos permitan detectar</translation>
    </message>
    <message>
      <location filename="../api/locate/magnetisation.py" />
      <source>The direction is so near the vertical that the data cannot decide its declination. That does no harm in a reduction to the pole.</source>
      <translation>La dirección está tan cerca de la vertical que los datos no permiten determinar su declinación. Eso no perjudica a una reducción al polo.</translation>
    </message>
    <message>
      <location filename="../api/locate/measured.py" />
      <source>The values are gravity, so the magnetic directions are not used.</source>
      <translation>Los valores son de gravedad, así que no se usan las direcciones magnéticas.</translation>
    </message>
    <message>
      <location filename="../api/locate/measured.py" />
      <source>(assumed)</source>
      <translation>(se supone)</translation>
    </message>
    <message>
      <location filename="../api/locate/poles.py" />
      <source>Fitting point masses</source>
      <translation>Ajustando masas puntuales</translation>
    </message>
    <message>
      <location filename="../api/locate/poles.py" />
      <source>Polygon sizes (m)</source>
      <translation>Tamaños de polígono (m)</translation>
    </message>
    <message>
      <location filename="../api/locate/poles.py" />
      <source>Crossing the vectors</source>
      <translation>Cruzando los vectores</translation>
    </message>
    <message>
      <location filename="../api/locate/poles.py" />
      <source>No pole is in focus. The grid may be noise; try larger polygons.</source>
      <translation>Ningún polo está enfocado. Puede que la malla sea solo ruido; pruebe con polígonos más grandes.</translation>
    </message>
    <message>
      <location filename="../api/locate/poles.py" />
      <source>The layer lacks the fields kind, mass_kg and depth. Choose the poles from “Polar transformation”.</source>
      <translation>A la capa le faltan los campos kind, mass_kg y depth. Elija los polos de «Transformación polar».</translation>
    </message>
    <message>
      <location filename="../api/locate/poles.py" />
      <source>The layer has no poles. Check its selection and filter.</source>
      <translation>La capa no tiene polos. Compruebe su selección y su filtro.</translation>
    </message>
    <message>
      <location filename="../api/locate/poles.py" />
      <source>Skipped {count:,} rows that are not whole poles.</source>
      <translation>Se omitieron {count:,} filas que no son polos completos.</translation>
    </message>
    <message>
      <location filename="../api/locate/poles.py" />
      <source>Poles of {name}</source>
      <translation>Polos de {name}</translation>
    </message>
    <message>
      <location filename="../api/locate/starts.py" />
      <source>“{other}” does not go with these values. Give “{own}” instead, or nothing.</source>
      <translation>«{other}» no corresponde a estos valores. Indique «{own}» en su lugar, o nada.</translation>
    </message>
    <message>
      <location filename="../api/locate/starts.py" />
      <source>“{name}” must be a Table of points.</source>
      <translation>«{name}» debe ser una Table de puntos.</translation>
    </message>
    <message>
      <location filename="../api/locate/starts.py" />
      <source>“{name}” has no points, so the bodies are sought everywhere.</source>
      <translation>«{name}» no tiene puntos, así que los cuerpos se buscan en todas partes.</translation>
    </message>
    <message>
      <location filename="../api/locate/starts.py" />
      <source>Over {most} points are taken as a cloud, so “{field}” is not used. Keep one point for each body, or give one contrast for all.</source>
      <translation>Más de {most} puntos se toman como una nube, así que no se usa «{field}». Deje un punto por cuerpo, o indique un contraste para todos.</translation>
    </message>
    <message>
      <location filename="../api/locate/starts.py" />
      <source>a cloud of {count:,} points</source>
      <translation>una nube de {count:,} puntos</translation>
    </message>
    <message>
      <location filename="../api/locate/starts.py" />
      <source>Starts that lie too close to an earlier one, and share its body: {count}.</source>
      <translation>Puntos de partida demasiado cerca de uno anterior, y que comparten su cuerpo: {count}.</translation>
    </message>
    <message>
      <location filename="../api/locate/starts.py" />
      <source>No point of “{name}” lies under the survey. Check its place and its CRS, or leave it empty.</source>
      <translation>Ningún punto de «{name}» queda bajo el levantamiento. Compruebe su ubicación y su SRC, o déjelo vacío.</translation>
    </message>
    <message>
      <location filename="../api/locate/starts.py" />
      <source>Starts skipped, as outside the survey or no single point: {count:,}.</source>
      <translation>Puntos de partida omitidos, por quedar fuera del levantamiento o no ser un solo punto: {count:,}.</translation>
    </message>
    <message>
      <location filename="../api/locate/starts.py" />
      <source>“{field}” holds “{text}”. Give a number, or leave it empty.</source>
      <translation>«{field}» contiene «{text}». Indique un número o déjelo vacío.</translation>
    </message>
    <message>
      <location filename="../api/locate/starts.py" />
      <source>Contrasts in “{field}” that were only assumed or fitted are not used. Put those that you know in a field of their own.</source>
      <translation>No se usan los contrastes de «{field}» que solo eran supuestos o ajustados. Ponga los que conozca en un campo aparte.</translation>
    </message>
    <message>
      <location filename="../api/locate/starts.py" />
      <source>Give a contrast in kg/m³, or none: 0.5 g/cm³ is 500.</source>
      <translation>Indique un contraste en kg/m³, o ninguno: 0,5 g/cm³ es 500.</translation>
    </message>
    <message>
      <location filename="../api/locate/starts.py" />
      <source>Give a magnetisation in A/m, or none.</source>
      <translation>Indique una magnetización en A/m, o ninguna.</translation>
    </message>
    <message>
      <location filename="../api/locate/starts.py" />
      <source>“{name}” holds {value:g}.</source>
      <translation>«{name}» contiene {value:g}.</translation>
    </message>
    <message>
      <location filename="../api/locate/underground.py" />
      <source>The layers hold over {most:,} features. Filter them.</source>
      <translation>Las capas tienen más de {most:,} objetos. Fíltrelas.</translation>
    </message>
    <message>
      <location filename="../api/locate/vectors.py" />
      <source>Attraction of {name}</source>
      <translation>Atracción de {name}</translation>
    </message>
    <message>
      <location filename="../api/locate/vectors.py" />
      <source>Computing the grid</source>
      <translation>Calculando la malla</translation>
    </message>
    <message>
      <location filename="../api/model/bodies.py" />
      <source>it has no number for “{what}”. Choose a field, or fill in one named {usual}</source>
      <translation>no tiene un número para «{what}». Elija un campo o rellene uno llamado {usual}</translation>
    </message>
    <message>
      <location filename="../api/model/bodies.py" />
      <source>Body {fid} cannot be used: {reason}.</source>
      <translation>No se puede usar el cuerpo {fid}: {reason}.</translation>
    </message>
    <message>
      <location filename="../api/model/bodies.py" />
      <source>The layer has no bodies. Check its selection and filter.</source>
      <translation>La capa no tiene cuerpos. Compruebe su selección y su filtro.</translation>
    </message>
    <message>
      <location filename="../api/model/bodies.py" />
      <source>it has no geometry. Draw or delete it</source>
      <translation>no tiene geometría. Dibújelo o elimínelo</translation>
    </message>
    <message>
      <location filename="../api/model/bodies.py" />
      <source>Fields used</source>
      <translation>Campos usados</translation>
    </message>
    <message>
      <location filename="../api/model/bodies.py" />
      <source>its outline crosses itself or has no area. Run “Fix geometries”</source>
      <translation>su contorno se cruza consigo mismo o no tiene área. Ejecute «Corregir geometrías»</translation>
    </message>
    <message>
      <location filename="../api/model/bodies.py" />
      <source>its top is not above its bottom. Give heights, not depths</source>
      <translation>su techo no está por encima de su base. Indique alturas, no profundidades</translation>
    </message>
    <message>
      <location filename="../api/model/bodies.py" />
      <source>its radius is not above zero. Give one in metres</source>
      <translation>su radio no es mayor que cero. Indique uno en metros</translation>
    </message>
    <message>
      <location filename="../api/model/bodies.py" />
      <source>it has no length. Redraw it</source>
      <translation>no tiene longitud. Vuelva a dibujarlo</translation>
    </message>
    <message>
      <location filename="../api/model/bodies.py" />
      <source>an endless cylinder must be straight and level. Redraw it, or use rods</source>
      <translation>un cilindro infinito debe ser recto y horizontal. Vuelva a dibujarlo o use barras</translation>
    </message>
    <message>
      <location filename="../api/model/bodies.py" />
      <source>its inclination is beyond 90°. Check that the angles are not swapped</source>
      <translation>su inclinación supera los 90°. Compruebe que los ángulos no estén intercambiados</translation>
    </message>
    <message>
      <location filename="../api/model/forward.py" />
      <source>Reading the bodies</source>
      <translation>Leyendo los cuerpos</translation>
    </message>
    <message>
      <location filename="../api/model/forward.py" />
      <source>True north</source>
      <translation>Norte geográfico</translation>
    </message>
    <message>
      <location filename="../api/model/forward.py" />
      <source>{angle:+.2f}° from grid north</source>
      <translation>a {angle:+.2f}° del norte de la cuadrícula</translation>
    </message>
    <message>
      <location filename="../api/model/forward.py" />
      <source>Modelled total field</source>
      <translation>Campo total modelado</translation>
    </message>
    <message>
      <location filename="../api/model/forward.py" />
      <source>Modelled gravity</source>
      <translation>Gravedad modelada</translation>
    </message>
    <message>
      <location filename="../api/model/forward.py" />
      <source>Magnetics need the main field's inclination. Give one from −90 to 90.</source>
      <translation>El cálculo magnético requiere la inclinación del campo principal. Indique una entre −90 y 90.</translation>
    </message>
    <message>
      <location filename="../api/model/forward.py" />
      <source>Main field</source>
      <translation>Campo principal</translation>
    </message>
    <message>
      <location filename="../api/model/forward.py" />
      <source>{intensity:,.0f} nT, inclination {inclination:g}°, declination {declination:g}°</source>
      <translation>{intensity:,.0f} nT, inclinación {inclination:g}°, declinación {declination:g}°</translation>
    </message>
    <message>
      <location filename="../api/model/forward.py" />
      <source>the cells of “{raster}”</source>
      <translation>las celdas de «{raster}»</translation>
    </message>
    <message>
      <location filename="../api/model/forward.py" />
      <source>{name} at points</source>
      <translation>{name} en puntos</translation>
    </message>
    <message>
      <location filename="../api/model/sample.py" />
      <source>Background</source>
      <translation>Fondo</translation>
    </message>
    <message>
      <location filename="../api/model/sample.py" />
      <source>Misread stations</source>
      <translation>Estaciones mal leídas</translation>
    </message>
    <message>
      <location filename="../api/model/sample.py" />
      <source>Magnetisation of the remanent body</source>
      <translation>Magnetización del cuerpo con remanencia</translation>
    </message>
    <message>
      <location filename="../api/model/sample.py" />
      <source>inclination {dip:.1f}°, declination {azimuth:.1f}°</source>
      <translation>inclinación {dip:.1f}°, declinación {azimuth:.1f}°</translation>
    </message>
    <message>
      <location filename="../api/model/sample.py" />
      <source>Sample flight</source>
      <translation>Vuelo de ejemplo</translation>
    </message>
    <message>
      <location filename="../api/previews/filters.py" />
      <source>This grid is gravity. Choose a magnetic one, or another filter.</source>
      <translation>Esta malla es gravimétrica. Elija una magnética, u otro filtro.</translation>
    </message>
    <message>
      <location filename="../api/previews/filters.py" />
      <source>The longest wavelength must be above the shortest. Swap them.</source>
      <translation>La longitud de onda máxima debe ser mayor que la mínima. Intercámbielas.</translation>
    </message>
    <message>
      <location filename="../api/reduce/compilation/choosing.py" />
      <source>Tiles</source>
      <translation>Teselas</translation>
    </message>
    <message>
      <location filename="../api/reduce/compilation/choosing.py" />
      <source>none are needed, so the cluster is not used</source>
      <translation>no hacen falta, así que no se usa el clúster</translation>
    </message>
    <message>
      <location filename="../api/reduce/compilation/choosing.py" />
      <source>Fitting the sources</source>
      <translation>Ajustando las fuentes</translation>
    </message>
    <message>
      <location filename="../api/reduce/compilation/executors.py" />
      <source>Workers died on one tile, perhaps for want of memory. Give each worker one thread, and set the memory limit below a worker's own.</source>
      <translation>Varios trabajadores murieron en una misma tesela, quizá por falta de memoria. Dé un solo hilo a cada trabajador y ponga el límite de memoria por debajo del suyo.</translation>
    </message>
    <message>
      <location filename="../api/reduce/compilation/executors.py" />
      <source>A worker cannot load Lodeline: {reason}. Install version {version} on every worker.</source>
      <translation>Un trabajador no puede cargar Lodeline: {reason}. Instale la versión {version} en todos los trabajadores.</translation>
    </message>
    <message>
      <location filename="../api/reduce/compilation/executors.py" />
      <source>The Dask scheduler at {address} stopped answering. Start it, and run again: the finished tiles are kept.</source>
      <translation>El planificador de Dask en {address} dejó de responder. Inícielo y vuelva a ejecutar: las teselas terminadas se conservan.</translation>
    </message>
    <message>
      <location filename="../api/reduce/compilation/executors.py" />
      <source>The Dask scheduler at {address} has no workers. Start some, and run again.</source>
      <translation>El planificador de Dask en {address} no tiene trabajadores. Inicie algunos y vuelva a ejecutar.</translation>
    </message>
    <message>
      <location filename="../api/reduce/compilation/executors.py" />
      <source>A worker has Lodeline {found}. Install version {version} on every worker.</source>
      <translation>Un trabajador tiene Lodeline {found}. Instale la versión {version} en todos los trabajadores.</translation>
    </message>
    <message>
      <location filename="../api/reduce/compilation/executors.py" />
      <source>Workers of the Dask cluster</source>
      <translation>Trabajadores del clúster de Dask</translation>
    </message>
    <message>
      <location filename="../api/reduce/compilation/executors.py" />
      <source>Waiting for workers</source>
      <translation>Esperando a los trabajadores</translation>
    </message>
    <message>
      <location filename="../api/reduce/compilation/executors.py" />
      <source>“{address}” is not a scheduler's address. Give it as the scheduler prints it, such as tcp://127.0.0.1:8786, or leave it empty.</source>
      <translation>«{address}» no es la dirección de un planificador. Escríbala como la muestra el planificador, por ejemplo tcp://127.0.0.1:8786, o déjela vacía.</translation>
    </message>
    <message>
      <location filename="../api/reduce/compilation/executors.py" />
      <source>A scheduler needs Dask, which this Python lacks. Install the package “distributed”, or leave the scheduler empty to work on this computer.</source>
      <translation>Un planificador necesita Dask, que falta en este Python. Instale el paquete «distributed» o deje vacío el planificador para trabajar en este equipo.</translation>
    </message>
    <message>
      <location filename="../api/reduce/compilation/executors.py" />
      <source>No Dask scheduler answers at {address}: {reason}. Start it and check the address, or leave the scheduler empty to work on this computer.</source>
      <translation>Ningún planificador de Dask responde en {address}: {reason}. Inícielo y compruebe la dirección, o deje vacío el planificador para trabajar en este equipo.</translation>
    </message>
    <message>
      <location filename="../api/reduce/compilation/shelving.py" />
      <source>Work folder, until the fit is done</source>
      <translation>Carpeta de trabajo, hasta que termine el ajuste</translation>
    </message>
    <message>
      <location filename="../api/reduce/compilation/shelving.py" />
      <source>{path} is gone, or a worker cannot see it. On a cluster, keep the input where every machine has it at the same path.</source>
      <translation>{path} ya no existe, o un trabajador no puede verlo. En un clúster, guarde la entrada donde todas las máquinas la tengan en la misma ruta.</translation>
    </message>
    <message>
      <location filename="../api/reduce/compilation/tiles.py" />
      <source>Joining the tiles</source>
      <translation>Uniendo las teselas</translation>
    </message>
    <message>
      <location filename="../api/reduce/compilation/tiles.py" />
      <source>The memory limit puts the sources at {depth:g} m, where {wanted:g} m would show more detail. Raise the limit to use that.</source>
      <translation>El límite de memoria sitúa las fuentes a {depth:g} m, cuando a {wanted:g} m se vería más detalle. Aumente el límite para usar esa profundidad.</translation>
    </message>
    <message>
      <location filename="../api/reduce/compilation/tiles.py" />
      <source>Fitting the deep layers</source>
      <translation>Ajustando las capas profundas</translation>
    </message>
    <message>
      <location filename="../api/reduce/compilation/tiles.py" />
      <source>{count:,}, with {layers} layers each, blended over {blend:,.0f} m</source>
      <translation>{count:,}, con {layers} capas cada una, fundidas a lo largo de {blend:,.0f} m</translation>
    </message>
    <message>
      <location filename="../api/reduce/compilation/tiles.py" />
      <source>one, its readings averaged a part at a time</source>
      <translation>una, con sus lecturas promediadas por partes</translation>
    </message>
    <message>
      <location filename="../api/reduce/compilation/tiles.py" />
      <source>Tiles kept from an earlier run</source>
      <translation>Teselas conservadas de una ejecución anterior</translation>
    </message>
    <message>
      <location filename="../api/reduce/compilation/tiles.py" />
      <source>Fitting the tiles</source>
      <translation>Ajustando las teselas</translation>
    </message>
    <message>
      <location filename="../api/reduce/compilation/tiles.py" />
      <source>RMS disagreement of the tiles, over the misfit</source>
      <translation>Discrepancia RMS de las teselas, dividida por el desajuste</translation>
    </message>
    <message>
      <location filename="../api/reduce/compilation/tiles.py" />
      <source>The tiles disagree by {seam:.2g} where they meet, and the misfit is {misfit:.2g}. Look at a derivative along their borders, or raise the memory limit for fewer tiles.</source>
      <translation>Las teselas discrepan en {seam:.2g} donde se tocan, y el desajuste es {misfit:.2g}. Mire una derivada a lo largo de sus bordes, o aumente el límite de memoria para tener menos teselas.</translation>
    </message>
    <message>
      <location filename="../api/reduce/fitting.py" />
      <source>Misfits of {name}</source>
      <translation>Desajustes de {name}</translation>
    </message>
    <message>
      <location filename="../api/reduce/fitting.py" />
      <source>Layout</source>
      <translation>Disposición</translation>
    </message>
    <message>
      <location filename="../api/reduce/fitting.py" />
      <source>lines about {spacing:g} m apart</source>
      <translation>líneas separadas unos {spacing:g} m</translation>
    </message>
    <message>
      <location filename="../api/reduce/fitting.py" />
      <source>stations about {spacing:g} m apart</source>
      <translation>estaciones separadas unos {spacing:g} m</translation>
    </message>
    <message>
      <location filename="../api/reduce/fitting.py" />
      <source>Depth</source>
      <translation>Profundidad</translation>
    </message>
    <message>
      <location filename="../api/reduce/fitting.py" />
      <source>Sources</source>
      <translation>Fuentes</translation>
    </message>
    <message>
      <location filename="../api/reduce/fitting.py" />
      <source>{count:,} in {layers} layers</source>
      <translation>{count:,} en {layers} capas</translation>
    </message>
    <message>
      <location filename="../api/reduce/fitting.py" />
      <source>Solver</source>
      <translation>Método de resolución</translation>
    </message>
    <message>
      <location filename="../api/reduce/fitting.py" />
      <source>fast, {count} iterations on {blocks:,} averaged readings</source>
      <translation>rápido, {count} iteraciones con {blocks:,} lecturas promediadas</translation>
    </message>
    <message>
      <location filename="../api/reduce/fitting.py" />
      <source>direct, on {blocks:,} distinct readings</source>
      <translation>directo, con {blocks:,} lecturas distintas</translation>
    </message>
    <message>
      <location filename="../api/reduce/fitting.py" />
      <source>Memory estimated</source>
      <translation>Memoria estimada</translation>
    </message>
    <message>
      <location filename="../api/reduce/grids.py" />
      <source>Reducing the grid</source>
      <translation>Reduciendo la malla</translation>
    </message>
    <message>
      <location filename="../api/reduce/grids.py" />
      <source>Computing the uncertainty</source>
      <translation>Calculando la incertidumbre</translation>
    </message>
    <message>
      <location filename="../api/reduce/grids.py" />
      <source>Say where the grid lies: choose its surface, or give its height if it is level.</source>
      <translation>Indique dónde está la malla: elija su superficie o, si es horizontal, indique su altura.</translation>
    </message>
    <message>
      <location filename="../api/reduce/grids.py" />
      <source>The grid is under {least} cells wide. For one line, use “Reduce a profile to a level”.</source>
      <translation>La malla tiene menos de {least} celdas de ancho. Para una sola línea, use «Reducir un perfil a un nivel».</translation>
    </message>
    <message>
      <location filename="../api/reduce/grids.py" />
      <source>Height of the input</source>
      <translation>Altura de la entrada</translation>
    </message>
    <message>
      <location filename="../api/reduce/grids.py" />
      <source>The surface has no heights under the grid. Choose a raster that covers it, and check that its CRS is right.</source>
      <translation>La superficie no tiene alturas bajo la malla. Elija un ráster que la cubra y compruebe que su SRC sea correcto.</translation>
    </message>
    <message>
      <location filename="../api/reduce/grids.py" />
      <source>The surface has no height at {count:,} cells, which become nodata.</source>
      <translation>La superficie no tiene altura en {count:,} celdas, que quedan sin datos.</translation>
    </message>
    <message>
      <location filename="../api/reduce/grids.py" />
      <source>the input's own cells</source>
      <translation>las mismas celdas de la entrada</translation>
    </message>
    <message>
      <location filename="../api/reduce/grids.py" />
      <source>Edges</source>
      <translation>Bordes</translation>
    </message>
    <message>
      <location filename="../api/reduce/grids.py" />
      <source>treated</source>
      <translation>tratados</translation>
    </message>
    <message>
      <location filename="../api/reduce/grids.py" />
      <source>not treated</source>
      <translation>sin tratar</translation>
    </message>
    <message>
      <location filename="../api/reduce/grids.py" />
      <source>Depth and damping belong to equivalent sources, and were not used.</source>
      <translation>La profundidad y el amortiguamiento son propios de las fuentes equivalentes, y no se usaron.</translation>
    </message>
    <message>
      <location filename="../api/reduce/grids.py" />
      <source>{count} iterations</source>
      <translation>{count} iteraciones</translation>
    </message>
    <message>
      <location filename="../api/reduce/grids.py" />
      <source>{count} iterations; the plain iteration diverged or stalled at number {first}, and a least-residual solver took over</source>
      <translation>{count} iteraciones; la iteración simple divergió o se estancó en la número {first}, y se continuó con un método de residuo mínimo</translation>
    </message>
    <message>
      <location filename="../api/reduce/grids.py" />
      <source>Dipole layer for the detail</source>
      <translation>Capa de dipolos para el detalle</translation>
    </message>
    <message>
      <location filename="../api/reduce/grids.py" />
      <source>Dipole layer</source>
      <translation>Capa de dipolos</translation>
    </message>
    <message>
      <location filename="../api/reduce/grids.py" />
      <source>Steepest slope</source>
      <translation>Pendiente máxima</translation>
    </message>
    <message>
      <location filename="../api/reduce/grids.py" />
      <source>Rim open to edge effects</source>
      <translation>Franja expuesta a efectos de borde</translation>
    </message>
    <message>
      <location filename="../api/reduce/grids.py" />
      <source>{share:.0%} of the cells</source>
      <translation>{share:.0%} de las celdas</translation>
    </message>
    <message>
      <location filename="../api/reduce/magnetics.py" />
      <source>Computing the grids</source>
      <translation>Calculando las mallas</translation>
    </message>
    <message>
      <location filename="../api/reduce/magnetics.py" />
      <source>The readings still hold the main field, so its slope will be taken for geology. On a survey over a few kilometres wide, take it out first with “IGRF removal (magnetic anomaly)”.</source>
      <translation>Las lecturas aún contienen el campo principal, así que su gradiente se tomará por geología. En un levantamiento de más de unos pocos kilómetros de ancho, réstelo antes con «Corrección IGRF (anomalía magnética)».</translation>
    </message>
    <message>
      <location filename="../api/reduce/magnetics.py" />
      <source>varies, by up to {turn:.2g}°</source>
      <translation>varía, hasta {turn:.2g}°</translation>
    </message>
    <message>
      <location filename="../api/reduce/magnetics.py" />
      <source>The main field turns across so wide a survey. Give the date instead of the angles.</source>
      <translation>En un levantamiento tan extenso el campo principal cambia de dirección. Indique la fecha en lugar de los ángulos.</translation>
    </message>
    <message>
      <location filename="../api/reduce/products.py" />
      <source>{name}, predicted</source>
      <translation>{name}, predicción</translation>
    </message>
    <message>
      <location filename="../api/reduce/products.py" />
      <source>none: the sources are in format version 1</source>
      <translation>ninguna: las fuentes están en la versión 1 del formato</translation>
    </message>
    <message>
      <location filename="../api/reduce/products.py" />
      <source>{count:,}, fitted to “{field}” at depth {depth:g} m with damping {damping:g}</source>
      <translation>{count:,}, ajustadas a «{field}» a {depth:g} m de profundidad con amortiguamiento {damping:g}</translation>
    </message>
    <message>
      <location filename="../api/reduce/products.py" />
      <source>{name} at the pole</source>
      <translation>{name}, reducción al polo</translation>
    </message>
    <message>
      <location filename="../api/reduce/products.py" />
      <source>Amplitude of {name}</source>
      <translation>Amplitud de {name}</translation>
    </message>
    <message>
      <location filename="../api/reduce/products.py" />
      <source>East derivative of {field}</source>
      <translation>Derivada hacia el este de {field}</translation>
    </message>
    <message>
      <location filename="../api/reduce/products.py" />
      <source>North derivative of {field}</source>
      <translation>Derivada hacia el norte de {field}</translation>
    </message>
    <message>
      <location filename="../api/reduce/products.py" />
      <source>Upward derivative of {field}</source>
      <translation>Derivada hacia arriba de {field}</translation>
    </message>
    <message>
      <location filename="../api/reduce/products.py" />
      <source>Downward derivative of {field}</source>
      <translation>Derivada hacia abajo de {field}</translation>
    </message>
    <message>
      <location filename="../api/reduce/products.py" />
      <source>Uncertainty of {name}</source>
      <translation>Incertidumbre de {name}</translation>
    </message>
    <message>
      <location filename="../api/reduce/products.py" />
      <source>{usual:.2g} {unit} at the median, {worst:.2g} at most</source>
      <translation>{usual:.2g} {unit} de mediana, {worst:.2g} como máximo</translation>
    </message>
    <message>
      <location filename="../api/reduce/profiles.py" />
      <source>Fitting the cylinders</source>
      <translation>Ajustando los cilindros</translation>
    </message>
    <message>
      <location filename="../api/reduce/profiles.py" />
      <source>{field} at {height:g} m</source>
      <translation>{field} a {height:g} m</translation>
    </message>
    <message>
      <location filename="../api/reduce/profiles.py" />
      <source>A topography table needs one line and a distance field. Set the field, or clear the table.</source>
      <translation>Una tabla de topografía requiere una sola línea y un campo de distancia. Indíquelo o quite la tabla.</translation>
    </message>
    <message>
      <location filename="../api/reduce/profiles.py" />
      <source>The topography table does not cover the profile, from {start:g} to {end:g} m. Extend it, and give its distances in the same unit.</source>
      <translation>La tabla de topografía no cubre el perfil, de {start:g} a {end:g} m. Amplíela y exprese sus distancias en la misma unidad.</translation>
    </message>
    <message>
      <location filename="../api/reduce/profiles.py" />
      <source>interpolated in “{layer}”</source>
      <translation>interpoladas en «{layer}»</translation>
    </message>
    <message>
      <location filename="../api/reduce/profiles.py" />
      <source>Target height</source>
      <translation>Altura de destino</translation>
    </message>
    <message>
      <location filename="../api/reduce/profiles.py" />
      <source>in a flat row below the level</source>
      <translation>en fila horizontal bajo el nivel</translation>
    </message>
    <message>
      <location filename="../api/reduce/profiles.py" />
      <source>follow the ground</source>
      <translation>siguen el terreno</translation>
    </message>
    <message>
      <location filename="../api/reduce/profiles.py" />
      <source>follow the ground on {count:,} of {total:,} lines, where a flat row cannot fit</source>
      <translation>siguen el terreno en {count:,} de {total:,} líneas, donde una fila horizontal no logra el ajuste</translation>
    </message>
    <message>
      <location filename="../api/reduce/profiles.py" />
      <source>The cylinders {how}.</source>
      <translation>Los cilindros {how}.</translation>
    </message>
    <message>
      <location filename="../api/reduce/profiles.py" />
      <source>none on {count:,} of {total:,} lines, where it cannot be told from zero</source>
      <translation>ninguno en {count:,} de {total:,} líneas, donde no se distingue de cero</translation>
    </message>
    <message>
      <location filename="../api/reduce/profiles.py" />
      <source>Regional slope</source>
      <translation>Pendiente regional</translation>
    </message>
    <message>
      <location filename="../api/reduce/profiles.py" />
      <source>{values} {unit}, typically ± {doubt:.2g} (chosen)</source>
      <translation>{values} {unit}, típicamente ± {doubt:.2g} (elección automática)</translation>
    </message>
    <message>
      <location filename="../api/reduce/profiles.py" />
      <source>{low} to {high}</source>
      <translation>{low} a {high}</translation>
    </message>
    <message>
      <location filename="../api/separate/comparison.py" />
      <source>Regionals of {name}</source>
      <translation>Regionales de {name}</translation>
    </message>
    <message>
      <location filename="../api/separate/filtered.py" />
      <source>Give a radius from {low:.4g} to {high:,.0f} m, or none.</source>
      <translation>Indique un radio de {low:.4g} a {high:,.0f} m, o déjelo vacío.</translation>
    </message>
    <message>
      <location filename="../api/separate/modes.py" />
      <source>Scales of the modes (m)</source>
      <translation>Escalas de los modos (m)</translation>
    </message>
    <message>
      <location filename="../api/separate/modes.py" />
      <source>This grid has only {count} modes. Give that many or fewer.</source>
      <translation>Esta malla solo tiene {count} modos. Indique ese número o uno menor.</translation>
    </message>
    <message>
      <location filename="../api/separate/modes.py" />
      <source>Mode {n}, {scale:.0f} m</source>
      <translation>Modo {n}, {scale:.0f} m</translation>
    </message>
    <message>
      <location filename="../api/separate/modes.py" />
      <source>Modes of {name}</source>
      <translation>Modos de {name}</translation>
    </message>
    <message>
      <location filename="../api/separate/modes.py" />
      <source>Residue</source>
      <translation>Resto</translation>
    </message>
    <message>
      <location filename="../api/separate/optimum.py" />
      <source>Correlations of {name}</source>
      <translation>Correlaciones de {name}</translation>
    </message>
    <message>
      <location filename="../api/separate/optimum.py" />
      <source>By the chord</source>
      <translation>Según la cuerda</translation>
    </message>
    <message>
      <location filename="../api/separate/optimum.py" />
      <source>{height:g} m; {other:g} m if the search stops at {limit:g} m</source>
      <translation>{height:g} m; {other:g} m si la búsqueda se detiene en {limit:g} m</translation>
    </message>
    <message>
      <location filename="../api/separate/optimum.py" />
      <source>The best height is at an end of the range. Widen the range, and run again.</source>
      <translation>La mejor altura está en un extremo del intervalo. Amplíelo y vuelva a ejecutar.</translation>
    </message>
    <message>
      <location filename="../api/separate/sections.py" />
      <source>That is over {most:,} points. Use a step of {step:.3g} m or more.</source>
      <translation>Resultan más de {most:,} puntos. Use un paso de {step:.3g} m o más.</translation>
    </message>
    <message>
      <location filename="../api/separate/sections.py" />
      <source>Profile of {name}</source>
      <translation>Perfil de {name}</translation>
    </message>
    <message>
      <location filename="../api/separate/sections.py" />
      <source>There is no line with any length. Choose a layer of lines.</source>
      <translation>No hay ninguna línea con longitud. Elija una capa de líneas.</translation>
    </message>
    <message>
      <location filename="../api/separate/splitting.py" />
      <source>Separating</source>
      <translation>Separando</translation>
    </message>
    <message>
      <location filename="../api/separate/splitting.py" />
      <source>Regional ({unit})</source>
      <translation>Regional ({unit})</translation>
    </message>
    <message>
      <location filename="../api/separate/splitting.py" />
      <source>Residual ({unit})</source>
      <translation>Residual ({unit})</translation>
    </message>
    <message>
      <location filename="../api/separate/splitting.py" />
      <source>Regional of {name}</source>
      <translation>Regional de {name}</translation>
    </message>
    <message>
      <location filename="../api/separate/splitting.py" />
      <source>Residual of {name}</source>
      <translation>Residual de {name}</translation>
    </message>
    <message>
      <location filename="../api/separate/surfaces.py" />
      <source>Nothing is drawn. Choose contours, control points or polygons.</source>
      <translation>No hay nada dibujado. Elija isolíneas, puntos de control o polígonos.</translation>
    </message>
    <message>
      <location filename="../api/support/backgrounds.py" />
      <source>{level:.8g} ± {doubt:.2g} {unit} at the middle (chosen)</source>
      <translation>{level:.8g} ± {doubt:.2g} {unit} en el centro (elección automática)</translation>
    </message>
    <message>
      <location filename="../api/support/backgrounds.py" />
      <source>{slope:.3g} ± {doubt:.2g} {unit}/km (chosen)</source>
      <translation>{slope:.3g} ± {doubt:.2g} {unit}/km (elección automática)</translation>
    </message>
    <message>
      <location filename="../api/support/cells.py" />
      <source>Every cell of “{raster}” is nodata. Choose another band or grid.</source>
      <translation>Ninguna celda de «{raster}» tiene datos. Elija otra banda u otra malla.</translation>
    </message>
    <message>
      <location filename="../api/support/cells.py" />
      <source>{count:,} cells hold {code:g}, and are taken as nodata.</source>
      <translation>{count:,} celdas contienen {code:g} y se consideran sin datos.</translation>
    </message>
    <message>
      <location filename="../api/support/cells.py" />
      <source>The grid's coordinates look like degrees, but its CRS does not say so. Set the layer's CRS, for example to EPSG:4326.</source>
      <translation>Las coordenadas de la malla parecen grados, pero su SRC no lo indica. Establezca el SRC de la capa, por ejemplo EPSG:4326.</translation>
    </message>
    <message>
      <location filename="../api/support/dates.py" />
      <source>“{value}” is not a date. Write it as YYYY-MM-DD, or as a decimal year.</source>
      <translation>«{value}» no es una fecha. Escríbala como AAAA-MM-DD o como año decimal.</translation>
    </message>
    <message>
      <location filename="../api/support/directions.py" />
      <source>Give the date of the survey, or both the inclination and the declination.</source>
      <translation>Indique la fecha del levantamiento, o bien la inclinación y la declinación.</translation>
    </message>
    <message>
      <location filename="../api/support/directions.py" />
      <source>Give both “{inclination}”, from −90 to 90, and “{declination}”.</source>
      <translation>Indique tanto «{inclination}», de −90 a 90, como «{declination}».</translation>
    </message>
    <message>
      <location filename="../api/support/drawings.py" />
      <source>“{name}” has over {most:,} vertices. Simplify it.</source>
      <translation>«{name}» tiene más de {most:,} vértices. Simplifique su geometría.</translation>
    </message>
    <message>
      <location filename="../api/support/drawings.py" />
      <source>“{name}” must be Features. Make them with Features.of.</source>
      <translation>«{name}» debe ser de tipo Features. Créelo con Features.of.</translation>
    </message>
    <message>
      <location filename="../api/support/drawings.py" />
      <source>“{name}” has no features. Draw some, or check its selection and filter.</source>
      <translation>«{name}» no tiene objetos. Dibuje alguno o compruebe su selección y su filtro.</translation>
    </message>
    <message>
      <location filename="../api/support/drawings.py" />
      <source>“{name}” lies far from the survey. Check its CRS.</source>
      <translation>«{name}» queda lejos del levantamiento. Compruebe su SRC.</translation>
    </message>
    <message>
      <location filename="../api/support/fields.py" />
      <source>The values are in {unit}, and this needs a total-field anomaly. Choose other values, or set their unit.</source>
      <translation>Los valores están en {unit}, y esto necesita una anomalía de campo total. Elija otros valores, o indique su unidad.</translation>
    </message>
    <message>
      <location filename="../api/support/fields.py" />
      <source>The values are in {unit}, so they are no gravity or magnetic field, and the result means nothing. Choose the field's own grid.</source>
      <translation>Los valores están en {unit}, así que no son un campo gravimétrico ni magnético, y el resultado carece de sentido. Elija la malla del propio campo.</translation>
    </message>
    <message>
      <location filename="../api/support/gravity.py" />
      <source>The values are in {unit}, and this needs gravity. Choose a gravity anomaly, or set the unit of the values.</source>
      <translation>Los valores están en {unit}, y aquí se necesita gravedad. Elija una anomalía gravimétrica o indique la unidad de los valores.</translation>
    </message>
    <message>
      <location filename="../api/support/gravity.py" />
      <source>“{name}” is magnetic, and this needs gravity. Choose a gravity anomaly.</source>
      <translation>«{name}» es magnética, y aquí se necesita gravedad. Elija una anomalía gravimétrica.</translation>
    </message>
    <message>
      <location filename="../api/support/gravity.py" />
      <source>Continue up by 0 to {most:,.0f} m, or leave it empty.</source>
      <translation>Continúe hacia arriba entre 0 y {most:,.0f} m, o déjelo vacío.</translation>
    </message>
    <message>
      <location filename="../api/support/gravity.py" />
      <source>“{name}” is {value:g}. Give it in kg/m³: 2.67 g/cm³ is 2670.</source>
      <translation>«{name}» es {value:g}. Indique el valor en kg/m³: 2.67 g/cm³ son 2670.</translation>
    </message>
    <message>
      <location filename="../api/support/gravity.py" />
      <source>A density contrast of 0 causes no anomaly. Give another, or none.</source>
      <translation>Un contraste de densidad de 0 no produce anomalía. Indique otro o déjelo vacío.</translation>
    </message>
    <message>
      <location filename="../api/support/ground.py" />
      <source>“{name}” holds a field, and not heights. Choose a DEM.</source>
      <translation>«{name}» contiene un campo, no alturas. Elija un MDE.</translation>
    </message>
    <message>
      <location filename="../api/support/ground.py" />
      <source>Depths below the ground need the height of the grid, and none is recorded.</source>
      <translation>Las profundidades bajo el terreno necesitan la altura de la malla, y no hay ninguna registrada.</translation>
    </message>
    <message>
      <location filename="../api/support/ground.py" />
      <source>Give “{name}”, or reduce a draped grid to a level first.</source>
      <translation>Indique «{name}», o reduzca antes a un nivel la malla que sigue el relieve.</translation>
    </message>
    <message>
      <location filename="../api/support/ground.py" />
      <source>Run “Polar transformation” again, and give it that height.</source>
      <translation>Ejecute de nuevo «Transformación polar», e indíquele esa altura.</translation>
    </message>
    <message>
      <location filename="../api/support/ground.py" />
      <source>“{name}” covers none of the points found. Check its place and its CRS.</source>
      <translation>«{name}» no cubre ninguno de los puntos hallados. Compruebe su ubicación y su SRC.</translation>
    </message>
    <message>
      <location filename="../api/support/ground.py" />
      <source>The DEM has no height over {count:,} of {total:,} points, so their depth below the ground is empty.</source>
      <translation>El MDE no tiene altura sobre {count:,} de {total:,} puntos, así que su profundidad bajo el terreno queda vacía.</translation>
    </message>
    <message>
      <location filename="../api/support/ground.py" />
      <source>Their Z is from the ground over the nearest other point.</source>
      <translation>Su Z se toma del terreno sobre el punto vecino más cercano.</translation>
    </message>
    <message>
      <location filename="../api/support/ground.py" />
      <source>{count:,} of {total:,} points come out above the ground, where no source can be. If they are many, check the survey's height against the DEM's datum and unit.</source>
      <translation>{count:,} de {total:,} puntos quedan sobre el terreno, donde no puede haber fuentes. Si son muchos, coteje la altura del levantamiento con el datum y la unidad del MDE.</translation>
    </message>
    <message>
      <location filename="../api/support/ground.py" />
      <source>Depth below the ground (median)</source>
      <translation>Profundidad bajo el terreno (mediana)</translation>
    </message>
    <message>
      <location filename="../api/support/lost_mass.py" />
      <source>The values went through “{step}”, which takes mass away, so masses and depths may be far out.</source>
      <translation>Los valores pasaron por «{step}», que quita masa, así que las masas y las profundidades pueden ser muy erróneas.</translation>
    </message>
    <message>
      <location filename="../api/support/lost_mass.py" />
      <source>A regional plane is fitted here anyway.</source>
      <translation>Aquí se ajusta de todos modos un plano regional.</translation>
    </message>
    <message>
      <location filename="../api/support/lost_mass.py" />
      <source>The values went through “{step}”, which changes the shape of the anomalies, so the depths and a chosen index may be out.</source>
      <translation>Los valores pasaron por «{step}», que cambia la forma de las anomalías, así que las profundidades y el índice elegido pueden ser erróneos.</translation>
    </message>
    <message>
      <location filename="../api/support/lost_mass.py" />
      <source>Each window fits a background anyway.</source>
      <translation>Cada ventana ajusta de todos modos un fondo.</translation>
    </message>
    <message>
      <location filename="../api/support/lost_mass.py" />
      <source>Use “{name}”, or its residual from a plane (order 1).</source>
      <translation>Use «{name}», o su residual respecto a un plano (orden 1).</translation>
    </message>
    <message>
      <location filename="../api/support/lost_mass.py" />
      <source>Use the values from before that step, or their residual from a plane (order 1).</source>
      <translation>Use los valores anteriores a ese paso, o su residual respecto a un plano (orden 1).</translation>
    </message>
    <message>
      <location filename="../api/support/notes.py" />
      <source>Note</source>
      <translation>Nota</translation>
    </message>
    <message>
      <location filename="../api/support/placing.py" />
      <source>single point as geometry</source>
      <translation>un único punto como geometría</translation>
    </message>
    <message>
      <location filename="../api/support/placing.py" />
      <source>position but (0, 0), far from the survey</source>
      <translation>posición distinta de (0, 0), lejos del levantamiento</translation>
    </message>
    <message>
      <location filename="../api/support/placing.py" />
      <source>place in {crs}</source>
      <translation>posición en {crs}</translation>
    </message>
    <message>
      <location filename="../api/support/placing.py" />
      <source>{used:,} used, {skipped:,} skipped</source>
      <translation>{used:,} usados, {skipped:,} omitidos</translation>
    </message>
    <message>
      <location filename="../api/support/placing.py" />
      <source>Skipped {count:,} rows with no {what}.</source>
      <translation>Se omitieron {count:,} filas que no tienen {what}.</translation>
    </message>
    <message>
      <location filename="../api/support/placing.py" />
      <source>The layer's CRS does not say where on Earth it is. Set its CRS.</source>
      <translation>El SRC de la capa no la sitúa en la Tierra. Establezca su SRC.</translation>
    </message>
    <message>
      <location filename="../api/support/placing.py" />
      <source>The coordinates are not degrees, but the layer's CRS says so. Set the right CRS.</source>
      <translation>Las coordenadas no son grados, aunque el SRC de la capa dice que sí. Establezca el SRC correcto.</translation>
    </message>
    <message>
      <location filename="../api/support/placing.py" />
      <source>The heights run from {low:g} to {high:g} m. Choose another height field.</source>
      <translation>Las alturas van de {low:g} a {high:g} m. Elija otro campo de altura.</translation>
    </message>
    <message>
      <location filename="../api/support/placing.py" />
      <source>A {what} is not stations. Give Stations, as a table's method “stations” does.</source>
      <translation>Un {what} no son estaciones. Indique Stations, como las que da el método «stations» de una tabla.</translation>
    </message>
    <message>
      <location filename="../api/support/placing.py" />
      <source>The stations' columns differ in shape. Give flat arrays of one length.</source>
      <translation>Las columnas de las estaciones tienen formas distintas. Use matrices unidimensionales de igual longitud.</translation>
    </message>
    <message>
      <location filename="../api/support/placing.py" />
      <source>The points have no heights. Choose a height field, or a layer with Z values.</source>
      <translation>Los puntos no tienen alturas. Elija un campo de altura o una capa con valores Z.</translation>
    </message>
    <message>
      <location filename="../api/support/placing.py" />
      <source>Or choose a DEM, under the advanced parameters.</source>
      <translation>O elija un MDE en los parámetros avanzados.</translation>
    </message>
    <message>
      <location filename="../api/support/placing.py" />
      <source>On flat ground, give “{name}”.</source>
      <translation>En terreno llano, indique «{name}».</translation>
    </message>
    <message>
      <location filename="../api/support/placing.py" />
      <source>No usable rows: all {count:,} are null or have no {what}. Check that input, or choose another.</source>
      <translation>No hay filas utilizables: las {count:,} son nulas o no tienen {what}. Revise esa entrada o elija otra.</translation>
    </message>
    <message>
      <location filename="../api/support/planes.py" />
      <source>The grid is under {least} cells wide. Use a larger one.</source>
      <translation>La malla tiene menos de {least} celdas de ancho. Use una más grande.</translation>
    </message>
    <message>
      <location filename="../api/support/planes.py" />
      <source>The grid is draped, but is taken as level. Reduce it to a level first.</source>
      <translation>La malla sigue el relieve, pero se trata como horizontal. Redúzcala antes a un nivel.</translation>
    </message>
    <message>
      <location filename="../api/support/planes.py" />
      <source>The grid has under {least} values. Use a fuller one.</source>
      <translation>La malla tiene menos de {least} valores. Use una más completa.</translation>
    </message>
    <message>
      <location filename="../api/support/planes.py" />
      <source>{columns:,} columns, {rows:,} rows, cells of {width:.4g} × {height:.4g} m</source>
      <translation>{columns:,} columnas, {rows:,} filas, celdas de {width:.4g} × {height:.4g} m</translation>
    </message>
    <message>
      <location filename="../api/support/planes.py" />
      <source>The grid reaches where no projection holds. Clip it to the survey.</source>
      <translation>La malla llega a zonas donde no es válida ninguna proyección. Recórtela al área del levantamiento.</translation>
    </message>
    <message>
      <location filename="../api/support/planes.py" />
      <source>Resampled</source>
      <translation>Remuestreo</translation>
    </message>
    <message>
      <location filename="../api/support/planes.py" />
      <source>to square cells of {cell:.4g} m, and back</source>
      <translation>a celdas cuadradas de {cell:.4g} m, y de vuelta a las originales</translation>
    </message>
    <message>
      <location filename="../api/support/run.py" />
      <source>“{name}” is {value:g}. Give {least:g} or more.</source>
      <translation>«{name}» es {value:g}. Indique {least:g} o más.</translation>
    </message>
    <message>
      <location filename="../api/support/run.py" />
      <source>“{name}” is {value:g}. Give a whole number from {least:,} to {most:,}.</source>
      <translation>«{name}» es {value:g}. Indique un número entero de {least:,} a {most:,}.</translation>
    </message>
    <message>
      <location filename="../api/support/run.py" />
      <source>no</source>
      <translation>no</translation>
    </message>
    <message>
      <location filename="../api/support/run.py" />
      <source>{crs}, projected from {own} to keep distances true</source>
      <translation>{crs}, proyectado desde {own} para conservar las distancias</translation>
    </message>
    <message>
      <location filename="../api/support/run.py" />
      <source>“{name}” covers none of the survey. Check its place and its CRS.</source>
      <translation>«{name}» no cubre ninguna parte del levantamiento. Compruebe su ubicación y su SRC.</translation>
    </message>
    <message>
      <location filename="../api/support/targets.py" />
      <source>{clearance:g} m above {raster}</source>
      <translation>{clearance:g} m sobre {raster}</translation>
    </message>
    <message>
      <location filename="../api/support/targets.py" />
      <source>at {height:g} m</source>
      <translation>a {height:g} m</translation>
    </message>
    <message>
      <location filename="../api/support/targets.py" />
      <source>The extent has no area. Give a rectangle, or leave it empty.</source>
      <translation>La extensión no tiene área. Indique un rectángulo o déjela vacía.</translation>
    </message>
    <message>
      <location filename="../api/support/targets.py" />
      <source>Cell size</source>
      <translation>Tamaño de celda</translation>
    </message>
    <message>
      <location filename="../api/support/times.py" />
      <source>No field of “{layer}” is named like a time. Choose it as “{name}”, among: {fields}.</source>
      <translation>Ningún campo de «{layer}» tiene nombre de hora. Elíjalo en «{name}», entre: {fields}.</translation>
    </message>
    <message>
      <location filename="../api/support/times.py" />
      <source>“{name}” is {value:g}. Give the hours by which the clock was ahead of UTC, from −14 to 14.</source>
      <translation>«{name}» vale {value:g}. Indique las horas de adelanto del reloj respecto a UTC, de −14 a 14.</translation>
    </message>
    <message>
      <location filename="../api/support/times.py" />
      <source>The times in “{field}” are plain numbers, such as {value:g}, with no unit. Write them as 14:05:30, or end the field's name with _seconds, _minutes, _hours, _days or _hhmm.</source>
      <translation>Las horas de «{field}» son simples números, como {value:g}, sin unidad. Escríbalas como 14:05:30, o termine el nombre del campo en _seconds, _minutes, _hours, _days o _hhmm.</translation>
    </message>
    <message>
      <location filename="../api/support/times.py" />
      <source>“{field}” holds no times that can be read; its first value is “{value}”. Write them as 2024-05-16 14:05:30, or choose another field.</source>
      <translation>«{field}» no contiene horas legibles; su primer valor es «{value}». Escríbalas como 2024-05-16 14:05:30, o elija otro campo.</translation>
    </message>
    <message>
      <location filename="../api/transform/filters.py" />
      <source>{name} up {distance:g} m</source>
      <translation>{name}, {distance:g} m hacia arriba</translation>
    </message>
    <message>
      <location filename="../api/transform/filters.py" />
      <source>That cut would amplify noise beyond all use. Raise it, or leave it empty.</source>
      <translation>Ese corte amplificaría el ruido hasta inutilizar el resultado. Auméntelo o déjelo vacío.</translation>
    </message>
    <message>
      <location filename="../api/transform/filters.py" />
      <source>The data cannot carry the field that far down: it may be below the sources. The result is only a smoothed guess.</source>
      <translation>Los datos no permiten llevar el campo tan abajo: puede que el nivel quede bajo las fuentes. El resultado es solo una conjetura suavizada.</translation>
    </message>
    <message>
      <location filename="../api/transform/filters.py" />
      <source>{name} down {distance:g} m</source>
      <translation>{name}, {distance:g} m hacia abajo</translation>
    </message>
    <message>
      <location filename="../api/transform/filters.py" />
      <source>Give a whole order from 1 to 6, or downward any above 0 up to 6.</source>
      <translation>Indique un orden entero de 1 a 6 o, hacia abajo, cualquiera mayor que 0 y hasta 6.</translation>
    </message>
    <message>
      <location filename="../api/transform/filters.py" />
      <source>An azimuth goes with the direction “Along the azimuth”. Set both, or neither.</source>
      <translation>El acimut se usa con la dirección «Según el acimut». Indique ambos o ninguno.</translation>
    </message>
    <message>
      <location filename="../api/transform/filters.py" />
      <source>down</source>
      <translation>hacia abajo</translation>
    </message>
    <message>
      <location filename="../api/transform/filters.py" />
      <source>up</source>
      <translation>hacia arriba</translation>
    </message>
    <message>
      <location filename="../api/transform/filters.py" />
      <source>east</source>
      <translation>hacia el este</translation>
    </message>
    <message>
      <location filename="../api/transform/filters.py" />
      <source>north</source>
      <translation>hacia el norte</translation>
    </message>
    <message>
      <location filename="../api/transform/filters.py" />
      <source>{name}, derivative {order:g} {way}</source>
      <translation>{name}, derivada de orden {order:g}, {way}</translation>
    </message>
    <message>
      <location filename="../api/transform/filters.py" />
      <source>{method} of {name}</source>
      <translation>{method} de {name}</translation>
    </message>
    <message>
      <location filename="../api/transform/filters.py" />
      <source>{limit:g} m is less than a cell. Give wavelengths in metres.</source>
      <translation>{limit:g} m es menos de una celda. Indique las longitudes de onda en metros.</translation>
    </message>
    <message>
      <location filename="../api/transform/filters.py" />
      <source>The angle each side must be above 0 and at most 60. Change it.</source>
      <translation>El ángulo a cada lado debe ser mayor que 0 y no superar 60. Cámbielo.</translation>
    </message>
    <message>
      <location filename="../api/transform/filters.py" />
      <source>{name}, filtered</source>
      <translation>{name}, con filtro</translation>
    </message>
    <message>
      <location filename="../api/transform/magnetic.py" />
      <source>{name} at the equator</source>
      <translation>{name}, reducción al ecuador</translation>
    </message>
    <message>
      <location filename="../api/transform/magnetic.py" />
      <source>The density or the magnetisation is zero. Give any other value.</source>
      <translation>La densidad o la magnetización es cero. Indique cualquier otro valor.</translation>
    </message>
    <message>
      <location filename="../api/transform/magnetic.py" />
      <source>Pseudogravity of {name}</source>
      <translation>Pseudogravedad de {name}</translation>
    </message>
    <message>
      <location filename="../api/transform/magnetic.py" />
      <source>The values are in {unit}, and this needs a total-field anomaly. Choose a magnetic grid, or set the unit of the values.</source>
      <translation>Los valores están en {unit}, y aquí se necesita una anomalía de campo total. Elija una malla magnética o indique la unidad de los valores.</translation>
    </message>
    <message>
      <location filename="../api/transform/magnetic.py" />
      <source>The main field turns across so wide a grid, and one direction is only a mean. Give the date instead of its angles, to follow it.</source>
      <translation>En una malla tan extensa el campo principal cambia de dirección, y una sola dirección no es más que un promedio. Para seguir ese cambio, indique la fecha en lugar de los ángulos.</translation>
    </message>
    <message>
      <location filename="../api/transform/magnetic.py" />
      <source>one direction, since it hardly turns across the grid</source>
      <translation>una sola dirección, pues apenas cambia en la malla</translation>
    </message>
    <message>
      <location filename="../api/transform/magnetic.py" />
      <source>followed across the grid with {count} directions, at inclinations from {low:.1f}° to {high:.1f}°</source>
      <translation>seguido en toda la malla con {count} direcciones, con inclinaciones de {low:.1f}° a {high:.1f}°</translation>
    </message>
    <message>
      <location filename="../api/transform/magnetic.py" />
      <source>Low latitude</source>
      <translation>Latitud baja</translation>
    </message>
    <message>
      <location filename="../api/transform/magnetic.py" />
      <source>the gain is held back where noise would win</source>
      <translation>la ganancia se limita donde dominaría el ruido</translation>
    </message>
    <message>
      <location filename="../api/transform/spectra.py" />
      <source>Spectrum of {name}</source>
      <translation>Espectro de {name}</translation>
    </message>
    <message>
      <location filename="../api/transform/spectra.py" />
      <source>The spectrum has no clear break, so its two depths mean little.</source>
      <translation>El espectro no tiene un quiebre claro, así que sus dos profundidades son poco significativas.</translation>
    </message>
    <message>
      <location filename="../api/weigh/areas.py" />
      <source>Those are too many to be bodies. Run “Cluster poles into bodies”.</source>
      <translation>Son demasiados para ser cuerpos. Ejecute «Agrupar polos en cuerpos».</translation>
    </message>
    <message>
      <location filename="../api/weigh/areas.py" />
      <source>There are no bodies, so the whole grid is weighed.</source>
      <translation>No hay cuerpos, así que se calcula la masa de toda la malla.</translation>
    </message>
    <message>
      <location filename="../api/weigh/areas.py" />
      <source>Only the {count} heaviest bodies are weighed.</source>
      <translation>Solo se calcula la masa de los {count} cuerpos más pesados.</translation>
    </message>
    <message>
      <location filename="../api/weigh/doubts.py" />
      <source>Highs and lows cancel here. Check the background, or draw a polygon around each.</source>
      <translation>Aquí los máximos y los mínimos se compensan. Compruebe el fondo o dibuje un polígono alrededor de cada uno.</translation>
    </message>
    <message>
      <location filename="../api/weigh/doubts.py" />
      <source>Not even the sign is sure: the country rock and the noise could make this anomaly. Do not rely on the mass.</source>
      <translation>Ni siquiera el signo es seguro: el encajante y el ruido podrían producir esta anomalía. No confíe en la masa.</translation>
    </message>
    <message>
      <location filename="../api/weigh/doubts.py" />
      <source>They require at least {mass}.</source>
      <translation>Exigen al menos {mass}.</translation>
    </message>
    <message>
      <location filename="../api/weigh/doubts.py" />
      <source>The data cannot fix this mass within a third.</source>
      <translation>Los datos no determinan esta masa con un margen de un tercio.</translation>
    </message>
    <message>
      <location filename="../api/weigh/doubts.py" />
      <source>The anomaly is not closed: it is over half its peak at the edge. Use a wider area.</source>
      <translation>La anomalía no se cierra: en el borde supera la mitad de su máximo. Use un área más amplia.</translation>
    </message>
    <message>
      <location filename="../api/weigh/doubts.py" />
      <source>The anomaly runs on beyond its area, which the fit allows for.</source>
      <translation>La anomalía se prolonga más allá de su área, y el ajuste lo tiene en cuenta.</translation>
    </message>
    <message>
      <location filename="../api/weigh/doubts.py" />
      <source>The anomaly runs off the edge of the survey, so its far side is inferred.</source>
      <translation>La anomalía rebasa el borde del levantamiento, así que su lado exterior es inferido.</translation>
    </message>
    <message>
      <location filename="../api/weigh/doubts.py" />
      <source>Most of the mass is inferred from beyond the outline. Use a wider area.</source>
      <translation>La mayor parte de la masa se infiere de lo que queda fuera del contorno. Use un área más amplia.</translation>
    </message>
    <message>
      <location filename="../api/weigh/doubts.py" />
      <source>Under half of the anomaly is caught, so most of the mass is inferred.</source>
      <translation>Se abarca menos de la mitad de la anomalía, así que la mayor parte de la masa es inferida.</translation>
    </message>
    <message>
      <location filename="../api/weigh/doubts.py" />
      <source>The correction for missing flanks is ×{factor:.1f}.</source>
      <translation>La corrección por flancos faltantes es ×{factor:.1f}.</translation>
    </message>
    <message>
      <location filename="../api/weigh/doubts.py" />
      <source>Area {number}: {text}</source>
      <translation>Área {number}: {text}</translation>
    </message>
    <message>
      <location filename="../api/weigh/doubts.py" />
      <source>{numbers} and {more} more</source>
      <translation>{numbers} y {more} más</translation>
    </message>
    <message>
      <location filename="../api/weigh/doubts.py" />
      <source>Areas {numbers}: {text}</source>
      <translation>Áreas {numbers}: {text}</translation>
    </message>
    <message>
      <location filename="../api/weigh/masses.py" />
      <source>Weighing</source>
      <translation>Calculando la masa</translation>
    </message>
    <message>
      <location filename="../api/weigh/masses.py" />
      <source>Excess mass</source>
      <translation>Exceso de masa</translation>
    </message>
    <message>
      <location filename="../api/weigh/masses.py" />
      <source>Total mass</source>
      <translation>Masa total</translation>
    </message>
    <message>
      <location filename="../api/weigh/masses.py" />
      <source>Excess mass under {name}</source>
      <translation>Exceso de masa bajo {name}</translation>
    </message>
    <message>
      <location filename="../api/weigh/masses.py" />
      <source>There are over {most:,} areas. Select some of them.</source>
      <translation>Hay más de {most:,} áreas. Seleccione algunas.</translation>
    </message>
    <message>
      <location filename="../api/weigh/masses.py" />
      <source>Areas with under {least} cells are not weighed: {areas}. Draw them larger.</source>
      <translation>No se calcula la masa de las áreas con menos de {least} celdas: {areas}. Dibújelas más grandes.</translation>
    </message>
    <message>
      <location filename="../api/weigh/masses.py" />
      <source>Some areas overlap, so the sums count their mass twice.</source>
      <translation>Algunas áreas se superponen, por lo que las sumas cuentan su masa dos veces.</translation>
    </message>
    <message>
      <location filename="../api/weigh/rock.py" />
      <source>The mass has the other sign, so the contrast is taken as {contrast:+g} kg/m³.</source>
      <translation>La masa tiene el signo opuesto, así que el contraste se toma como {contrast:+g} kg/m³.</translation>
    </message>
    <message>
      <location filename="../api/weigh/rock.py" />
      <source>That contrast would make the body's density negative. Check both densities.</source>
      <translation>Con ese contraste, la densidad del cuerpo sería negativa. Compruebe ambas densidades.</translation>
    </message>
    <message>
      <location filename="../formats/compilation/folder.py" />
      <source>This fit needs {needed} of disk in {folder}, which has {free}. Make room, or choose another work folder.</source>
      <translation>Este ajuste necesita {needed} de disco en {folder}, que tiene {free}. Libere espacio o elija otra carpeta de trabajo.</translation>
    </message>
    <message>
      <location filename="../formats/compilation/folder.py" />
      <source>The work folder {folder} is gone, or a worker cannot see it. On a cluster, choose a work folder that every machine has at the same path.</source>
      <translation>La carpeta de trabajo {folder} ya no existe, o un trabajador no puede verla. En un clúster, elija una carpeta de trabajo que todas las máquinas tengan en la misma ruta.</translation>
    </message>
    <message>
      <location filename="../formats/compilation/folder.py" />
      <source>A file in the work folder is damaged or missing. Delete {folder}, and run again.</source>
      <translation>Un archivo de la carpeta de trabajo está dañado o falta. Borre {folder} y vuelva a ejecutar.</translation>
    </message>
    <message>
      <location filename="../formats/compilation/geopackage.py" />
      <source>{path} cannot be read as one layer of single points. Check that it is whole and can be reached, name the layer if it has several, or export the points to a new GeoPackage.</source>
      <translation>{path} no se puede leer como una sola capa de puntos simples. Compruebe que está completo y accesible, indique la capa si tiene varias, o exporte los puntos a un GeoPackage nuevo.</translation>
    </message>
    <message>
      <location filename="../formats/compilation/parquet.py" />
      <source>Parquet needs the Python package “pyarrow”. Install it, or use a GeoPackage.</source>
      <translation>Parquet necesita el paquete de Python «pyarrow». Instálelo o use un GeoPackage.</translation>
    </message>
    <message>
      <location filename="../formats/compilation/parquet.py" />
      <source>{path} cannot be read as Parquet with single points. Check that it is whole and can be reached, and that its coordinates are numbers.</source>
      <translation>{path} no se puede leer como Parquet con puntos simples. Compruebe que está completo y accesible, y que sus coordenadas son números.</translation>
    </message>
    <message>
      <location filename="../formats/coordinates.py" />
      <source>The CRS cannot be used: {reason}. Set another CRS.</source>
      <translation>No se puede usar el SRC: {reason}. Establezca otro SRC.</translation>
    </message>
    <message>
      <location filename="../formats/coordinates.py" />
      <source>{crs} is in degrees. Give a projected CRS.</source>
      <translation>{crs} está en grados. Indique un SRC proyectado.</translation>
    </message>
    <message>
      <location filename="../formats/coordinates.py" />
      <source>The layer has no CRS, so its coordinates are taken as metres.</source>
      <translation>La capa no tiene SRC, así que sus coordenadas se toman como metros.</translation>
    </message>
    <message>
      <location filename="../formats/coordinates.py" />
      <source>{crs} changes distances by up to {stretch:.1%} over this survey.</source>
      <translation>{crs} altera las distancias hasta un {stretch:.1%} en este levantamiento.</translation>
    </message>
    <message>
      <location filename="../formats/coordinates.py" />
      <source>The layer's CRS is geocentric. Reproject the layer first.</source>
      <translation>El SRC de la capa es geocéntrico. Reproyecte antes la capa.</translation>
    </message>
    <message>
      <location filename="../formats/coordinates.py" />
      <source>The coordinates ({x:.9g}, {y:.9g}) are impossible in the layer's CRS, {crs}. Set the right CRS on the layer, and check that X and Y are not swapped.</source>
      <translation>Las coordenadas ({x:.9g}, {y:.9g}) son imposibles en el SRC de la capa, {crs}. Establezca el SRC correcto en la capa y compruebe que X e Y no estén intercambiadas.</translation>
    </message>
    <message>
      <location filename="../formats/coordinates.py" />
      <source>Distances in {crs} are not true metres over this survey. Choose a local projection such as {fitting}, or leave the CRS empty.</source>
      <translation>En este levantamiento, las distancias en {crs} no son metros reales. Elija una proyección local, como {fitting}, o deje vacío el SRC.</translation>
    </message>
    <message>
      <location filename="../formats/dates.py" />
      <source>In “{value}”, the day and the month could be either way round. Write dates as YYYY-MM-DD.</source>
      <translation>En «{value}» no se sabe cuál es el día y cuál el mes. Escriba las fechas como AAAA-MM-DD.</translation>
    </message>
    <message>
      <location filename="../formats/dates.py" />
      <source>In “{value}”, the day, the month and the year could be in another order. Write dates as YYYY-MM-DD.</source>
      <translation>En «{value}», el día, el mes y el año podrían estar en otro orden. Escriba las fechas como AAAA-MM-DD.</translation>
    </message>
    <message>
      <location filename="../formats/dates.py" />
      <source>“{value}” could be a spreadsheet's date, or a year and a day of it. Write dates as YYYY-MM-DD.</source>
      <translation>«{value}» podría ser una fecha de hoja de cálculo, o un año y un día de ese año. Escriba las fechas como AAAA-MM-DD.</translation>
    </message>
    <message>
      <location filename="../formats/grids/ers.py" />
      <source>there is no plain data file beside its header</source>
      <translation>no hay un archivo de datos normal junto a su encabezado</translation>
    </message>
    <message>
      <location filename="../formats/grids/geosoft.py" />
      <source>This Geosoft grid holds colours, not values. Export the data grid.</source>
      <translation>Esta malla de Geosoft contiene colores, no valores. Exporte la malla de datos.</translation>
    </message>
    <message>
      <location filename="../formats/grids/geosoft.py" />
      <source>This Geosoft grid is compressed “for speed”, which Lodeline cannot read. Save it uncompressed, or compressed for size.</source>
      <translation>Esta malla de Geosoft está comprimida para velocidad («for speed»), y Lodeline no puede leerla. Guárdela sin comprimir o comprimida para tamaño («for size»).</translation>
    </message>
    <message>
      <location filename="../formats/grids/gmt.py" />
      <source>its values do not fit the range in its header</source>
      <translation>sus valores no concuerdan con el rango de su encabezado</translation>
    </message>
    <message>
      <location filename="../formats/grids/gmt.py" />
      <source>its spacing does not fit its extent</source>
      <translation>su espaciado no concuerda con su extensión</translation>
    </message>
    <message>
      <location filename="../formats/grids/gxf.py" />
      <source>its compressed values make no sense</source>
      <translation>sus valores comprimidos no tienen sentido</translation>
    </message>
    <message>
      <location filename="../formats/grids/headers.py" />
      <source>its data end early</source>
      <translation>sus datos terminan antes de lo previsto</translation>
    </message>
    <message>
      <location filename="../formats/grids/imported.py" />
      <source>The grid is cut short or damaged: {reason}. Get a whole copy.</source>
      <translation>La malla está truncada o dañada: {reason}. Consiga una copia completa.</translation>
    </message>
    <message>
      <location filename="../formats/grids/imported.py" />
      <source>its header makes no sense</source>
      <translation>su encabezado no tiene sentido</translation>
    </message>
    <message>
      <location filename="../formats/grids/imported.py" />
      <source>its header needs {needed:,.0f} bytes of data, and there are {held:,}</source>
      <translation>su encabezado requiere {needed:,.0f} bytes de datos, y hay {held:,}</translation>
    </message>
    <message>
      <location filename="../formats/grids/multidim.py" />
      <source>This rasterio cannot list a netCDF file's grids. Install GDAL's Python bindings (osgeo), or convert the grid to GeoTIFF.</source>
      <translation>Este rasterio no puede enumerar las mallas de un archivo netCDF. Instale los enlaces de Python de GDAL (osgeo) o convierta la malla a GeoTIFF.</translation>
    </message>
    <message>
      <location filename="../formats/grids/netcdf.py" />
      <source>Say in VARIABLE which grid to read: {names}.</source>
      <translation>Indique en VARIABLE qué malla leer: {names}.</translation>
    </message>
    <message>
      <location filename="../formats/grids/netcdf.py" />
      <source>The nodes along “{axis}” are unevenly spaced. Regrid the file first.</source>
      <translation>Los nodos a lo largo de «{axis}» tienen un espaciado irregular. Reinterpole antes el archivo a una malla regular.</translation>
    </message>
    <message>
      <location filename="../formats/grids/node_table.py" />
      <source>This is no known kind of grid, and it failed as a table of nodes. Save it as the columns x, y and value, or try “Import a survey”, which says: {reason}</source>
      <translation>No es ningún tipo de malla conocido, y no se pudo leer como tabla de nodos. Guárdelo con las columnas x, y y valor, o pruebe «Importar un levantamiento», que indica: {reason}</translation>
    </message>
    <message>
      <location filename="../formats/grids/node_table.py" />
      <source>it has not as many nodes as its header says</source>
      <translation>no tiene tantos nodos como indica su encabezado</translation>
    </message>
    <message>
      <location filename="../formats/grids/node_table.py" />
      <source>Some nodes have several values. Keep one row for each, or use “Import a survey”.</source>
      <translation>Algunos nodos tienen varios valores. Deje una fila para cada uno, o use «Importar un levantamiento».</translation>
    </message>
    <message>
      <location filename="../formats/grids/node_table.py" />
      <source>{count:,} nodes have no row, and are nodata. If the grid should be full, the file is cut short.</source>
      <translation>{count:,} nodos no tienen fila, y quedan sin datos. Si la malla debería estar completa, el archivo está truncado.</translation>
    </message>
    <message>
      <location filename="../formats/grids/node_table.py" />
      <source>XYZ columns, “{field}”</source>
      <translation>Columnas XYZ, «{field}»</translation>
    </message>
    <message>
      <location filename="../formats/grids/node_table.py" />
      <source>No column beside the coordinates holds only numbers. Mend it, or add one.</source>
      <translation>Aparte de las coordenadas, ninguna columna contiene solo números. Corríjala, o añada una.</translation>
    </message>
    <message>
      <location filename="../formats/grids/node_table.py" />
      <source>The rows are not the nodes of an evenly spaced grid along X and Y. Use “Import a survey”, and then “Gridding by equivalent sources”.</source>
      <translation>Las filas no son los nodos de una malla regular según X e Y. Use «Importar un levantamiento» y después «Mallado por fuentes equivalentes».</translation>
    </message>
    <message>
      <location filename="../formats/grids/opened.py" />
      <source>This GDAL has no {driver} driver. Use another version of QGIS or rasterio, or convert the grid.</source>
      <translation>Este GDAL no tiene el controlador {driver}. Use otra versión de QGIS o de rasterio, o convierta la malla.</translation>
    </message>
    <message>
      <location filename="../formats/grids/reading.py" />
      <source>There is no file {path}. Check its name.</source>
      <translation>No existe el archivo {path}. Compruebe su nombre.</translation>
    </message>
    <message>
      <location filename="../formats/grids/reading.py" />
      <source>The file does not say where its cells lie. Export it with coordinates.</source>
      <translation>El archivo no indica dónde están sus celdas. Expórtelo con coordenadas.</translation>
    </message>
    <message>
      <location filename="../formats/grids/reading.py" />
      <source>The file's coordinates are multiplied by {factor:.7g}, to be in the CRS's unit, or in metres if there is no CRS.</source>
      <translation>Las coordenadas del archivo se multiplican por {factor:.7g}, para quedar en la unidad del SRC, o en metros si no hay SRC.</translation>
    </message>
    <message>
      <location filename="../formats/grids/reading.py" />
      <source>its cells have no size</source>
      <translation>sus celdas no tienen tamaño</translation>
    </message>
    <message>
      <location filename="../formats/grids/reading.py" />
      <source>The file is empty. Choose another.</source>
      <translation>El archivo está vacío. Elija otro.</translation>
    </message>
    <message>
      <location filename="../formats/grids/reading.py" />
      <source>This is not a Geosoft, Surfer, GXF, ER Mapper, ZMap, netCDF or XYZ grid. Choose the grid itself, not a sidecar; for a table, use “Import a survey”.</source>
      <translation>No es una malla Geosoft, Surfer, GXF, ER Mapper, ZMap, netCDF ni XYZ. Elija la propia malla, no un archivo auxiliar; para una tabla, use «Importar un levantamiento».</translation>
    </message>
    <message>
      <location filename="../formats/grids/text_values.py" />
      <source>its header has no end</source>
      <translation>su encabezado no tiene fin</translation>
    </message>
    <message>
      <location filename="../formats/grids/text_values.py" />
      <source>a line has no end</source>
      <translation>una línea no tiene fin</translation>
    </message>
    <message>
      <location filename="../formats/grids/text_values.py" />
      <source>“{value}” is not a number</source>
      <translation>«{value}» no es un número</translation>
    </message>
    <message>
      <location filename="../formats/grids/text_values.py" />
      <source>it has more values than its header says</source>
      <translation>tiene más valores de los que indica su encabezado</translation>
    </message>
    <message>
      <location filename="../formats/grids/through_gdal.py" />
      <source>Reading this grid needs rasterio. Run “pip install rasterio”.</source>
      <translation>Para leer esta malla hace falta rasterio. Ejecute «pip install rasterio».</translation>
    </message>
    <message>
      <location filename="../formats/instruments/cg5.py" />
      <source>The dump lacks the station, the reading, the time or the date. Dump it again with all its columns.</source>
      <translation>Al volcado le falta la estación, la lectura, la hora o la fecha. Vuelva a volcarlo con todas sus columnas.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/cg5.py" />
      <source>Line {line} should give the hours from UTC. Mend that line.</source>
      <translation>La línea {line} debería dar las horas respecto a UTC. Corrija esa línea.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/cg5.py" />
      <source>The header does not say whether the meter corrected for the tide. It is taken to have, as it does unless told otherwise.</source>
      <translation>El encabezado no indica si el gravímetro corrigió la marea. Se supone que sí, como hace por defecto.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/gdf2.py" />
      <source>Cannot read {file}: {reason}. Get a whole copy.</source>
      <translation>No se puede leer {file}: {reason}. Consiga una copia completa.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/gdf2.py" />
      <source>{file} only defines the fields. Put its .dat file beside it.</source>
      <translation>{file} solo define los campos. Ponga a su lado su archivo .dat.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/gdf2.py" />
      <source>In {file}, “{value}” does not define a field. Mend it, or set HEADER_LINE to read the data as a plain table.</source>
      <translation>En {file}, «{value}» no define un campo. Corríjalo, o indique HEADER_LINE para leer los datos como una tabla simple.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/gem.py" />
      <source>The file's VLF readings are left out.</source>
      <translation>Se omiten las lecturas VLF del archivo.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/gem.py" />
      <source>Line {line} should end with a date, such as 06 V 24. Mend that line.</source>
      <translation>La línea {line} debería terminar con una fecha, como 06 V 24. Corrija esa línea.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/gem.py" />
      <source>The file does not give its date, so the times are seconds from midnight.</source>
      <translation>El archivo no indica su fecha, así que las horas son segundos desde la medianoche.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/geometrics.py" />
      <source>The file holds a GPS receiver's records, which are not used. To place the readings by them, export the survey from MagMap as XYZ.</source>
      <translation>El archivo contiene registros de un receptor GPS, que no se usan. Para situar con ellos las lecturas, exporte el levantamiento desde MagMap como XYZ.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/iaga.py" />
      <source>The file has no total field, so it is worked out from the components.</source>
      <translation>El archivo no tiene campo total, así que se calcula a partir de las componentes.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/magarrow.py" />
      <source>The instrument marks {count:,} readings as not valid. To leave them out, filter the layer by {field} = 1.</source>
      <translation>El instrumento marca {count:,} lecturas como no válidas. Para descartarlas, filtre la capa con {field} = 1.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/magdrone.py" />
      <source>The timestamps go back on line {line}. If a second recording starts there, split the file and give it in MORE_FILES.</source>
      <translation>Las marcas de tiempo retroceden en la línea {line}. Si ahí empieza otra grabación, divida el archivo e indíquela en MORE_FILES.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/magdrone.py" />
      <source>The file gives no date and time of day, only the time elapsed.</source>
      <translation>El archivo no da la fecha ni la hora, solo el tiempo transcurrido.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/netcdf.py" />
      <source>The netCDF file has no list of points. For a grid, use “Import a grid”.</source>
      <translation>El archivo netCDF no tiene una lista de puntos. Para una malla, use «Importar una malla».</translation>
    </message>
    <message>
      <location filename="../formats/instruments/placing.py" />
      <source>{count:,} readings have no position, and are kept with no point: lines {lines}.</source>
      <translation>{count:,} lecturas no tienen posición, y se conservan sin punto: líneas {lines}.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/placing.py" />
      <source>Skipped {count:,} rows with no coordinates, on lines {lines}.</source>
      <translation>Se omitieron {count:,} filas sin coordenadas, en las líneas {lines}.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/placing.py" />
      <source>“{field}” does not hold numbers. Set X_COLUMN and Y_COLUMN.</source>
      <translation>«{field}» no contiene números. Indique X_COLUMN e Y_COLUMN.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/placing.py" />
      <source>“{field}” is in kilometres. The points are placed in metres.</source>
      <translation>«{field}» está en kilómetros. Los puntos se sitúan en metros.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/reading.py" />
      <source>Skipped {count:,} lines that are not whole readings: {lines}.</source>
      <translation>Se omitieron {count:,} líneas que no son lecturas completas: {lines}.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/reading.py" />
      <source>none, so the layer is a table</source>
      <translation>ninguna, así que la capa es una tabla</translation>
    </message>
    <message>
      <location filename="../formats/instruments/reading.py" />
      <source>Columns</source>
      <translation>Columnas</translation>
    </message>
    <message>
      <location filename="../formats/instruments/reading.py" />
      <source>DUMMY is “{value}”. Give numbers, with spaces between them.</source>
      <translation>DUMMY es «{value}». Indique números separados por espacios.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/reading.py" />
      <source>In “{field}”, {code:g} is taken as no value, on lines {lines}.</source>
      <translation>En «{field}», {code:g} se toma como valor nulo, en las líneas {lines}.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/reading.py" />
      <source>The file says that its clock is {stated}, but it is taken as {used} as you asked.</source>
      <translation>El archivo indica que su reloj está en {stated}, pero se toma como {used}, como usted pidió.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/reading.py" />
      <source>The file does not say its time zone, so its clock is taken as UTC. If it kept local time, set UTC_OFFSET.</source>
      <translation>El archivo no indica su huso horario, así que su reloj se toma como UTC. Si estaba en hora local, indique UTC_OFFSET.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/reading.py" />
      <source>The instrument's clock</source>
      <translation>El reloj del instrumento</translation>
    </message>
    <message>
      <location filename="../formats/instruments/reading.py" />
      <source>Time (UTC)</source>
      <translation>Hora (UTC)</translation>
    </message>
    <message>
      <location filename="../formats/instruments/rows.py" />
      <source>The last value, on line {line}, is shorter than the others. The file may be cut short.</source>
      <translation>El último valor, en la línea {line}, es más corto que los demás. Puede que el archivo esté truncado.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/rows.py" />
      <source>The file has a header but no readings. Export it again.</source>
      <translation>El archivo tiene encabezado, pero no lecturas. Expórtelo de nuevo.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/rows.py" />
      <source>Most lines are not readings as this format has them, as on lines {lines}. Export the file again, or set HEADER_LINE to read it as a plain table.</source>
      <translation>La mayoría de las líneas no son lecturas de este formato, como las líneas {lines}. Exporte de nuevo el archivo, o indique HEADER_LINE para leerlo como una tabla simple.</translation>
    </message>
    <message>
      <location filename="../formats/instruments/rows.py" />
      <source>The columns change on line {line}. Split the file there, into two.</source>
      <translation>Las columnas cambian en la línea {line}. Divida ahí el archivo en dos.</translation>
    </message>
    <message>
      <location filename="../formats/numbers.py" />
      <source>In “{field}”, the value “{value}” could be read in two ways: the mark may set off decimals or thousands. Convert the column to numbers, or write it with decimal points only.</source>
      <translation>En «{field}», el valor «{value}» puede leerse de dos maneras: el separador puede ser decimal o de miles. Convierta la columna a números o escríbala solo con puntos decimales.</translation>
    </message>
    <message>
      <location filename="../formats/rasters/stored.py" />
      <source>Cannot read {path}: {reason}. Choose a whole raster file, and one of its bands.</source>
      <translation>No se puede leer {path}: {reason}. Elija un archivo ráster completo y una de sus bandas.</translation>
    </message>
    <message>
      <location filename="../formats/sources.py" />
      <source>The layer holds {found:,} of the fit's {count:,} sources, and they only make sense together. Clear its filter and selection, or fit again.</source>
      <translation>La capa contiene {found:,} de las {count:,} fuentes del ajuste, que solo tienen sentido juntas. Quite su filtro y su selección, o repita el ajuste.</translation>
    </message>
    <message>
      <location filename="../formats/sources.py" />
      <source>The sources were moved, reprojected or edited. Use the original layer, or fit again.</source>
      <translation>Las fuentes se han movido, reproyectado o editado. Use la capa original o repita el ajuste.</translation>
    </message>
    <message>
      <location filename="../formats/sources.py" />
      <source>The layer is not one whole set of sources: {count} rows describe a fit, and exactly one must. Clear its filter and selection, or fit again.</source>
      <translation>La capa no es un único conjunto completo de fuentes: {count} filas describen un ajuste, y debe haber exactamente una. Quite su filtro y su selección, o repita el ajuste.</translation>
    </message>
    <message>
      <location filename="../formats/sources.py" />
      <source>These sources are in format version {found}, and this Lodeline reads up to version {known}. Update Lodeline.</source>
      <translation>Estas fuentes usan la versión {found} del formato, y este Lodeline lee hasta la versión {known}. Actualice Lodeline.</translation>
    </message>
    <message>
      <location filename="../formats/sources.py" />
      <source>This is not a layer of fitted sources. Choose the “Fitted sources” output of “Gridding by equivalent sources”.</source>
      <translation>No es una capa de fuentes ajustadas. Elija la salida «Fuentes ajustadas» de «Mallado por fuentes equivalentes».</translation>
    </message>
    <message>
      <location filename="../formats/staging.py" />
      <source>it is a folder or a device</source>
      <translation>es una carpeta o un dispositivo</translation>
    </message>
    <message>
      <location filename="../formats/staging.py" />
      <source>{file} belongs to {owner}, and would be replaced. Give the output another name.</source>
      <translation>{file} pertenece a {owner} y se reemplazaría. Dé otro nombre a la salida.</translation>
    </message>
    <message>
      <location filename="../formats/staging.py" />
      <source>{path} is an input, and would be lost. Choose another output.</source>
      <translation>{path} es una entrada y se perdería. Elija otra salida.</translation>
    </message>
    <message>
      <location filename="../formats/staging.py" />
      <source>Cannot write {path}: {reason}. Remove its layer from the project and close it in other programs, or choose another name or folder.</source>
      <translation>No se puede escribir {path}: {reason}. Quite su capa del proyecto y ciérrelo en otros programas, o elija otro nombre u otra carpeta.</translation>
    </message>
    <message>
      <location filename="../formats/staging.py" />
      <source>Cannot write {path}: {reason}. Choose a folder that you can write to and that has room, and close the file in other programs.</source>
      <translation>No se puede escribir {path}: {reason}. Elija una carpeta con permiso de escritura y espacio libre, y cierre el archivo en otros programas.</translation>
    </message>
    <message>
      <location filename="../formats/staging.py" />
      <source>Cannot write {path} in that format. End its name with {suffix}.</source>
      <translation>No se puede escribir {path} en ese formato. Termine su nombre en {suffix}.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/columns.py" />
      <source>In “{field}”, the mark in “{value}” may set off decimals or thousands. Set DECIMAL.</source>
      <translation>En «{field}», el separador de «{value}» puede ser decimal o de miles. Indique DECIMAL.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/encodings.py" />
      <source>The file is not UTF-8, and is read as {name}. If “{word}” looks wrong, set ENCODING.</source>
      <translation>El archivo no es UTF-8 y se lee como {name}. Si «{word}» se ve mal, indique ENCODING.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/encodings.py" />
      <source>The file is in a code page that it does not name: “{word}” makes no sense in a Western one. Set ENCODING, for example to cp1250, cp1251 or shift_jis.</source>
      <translation>El archivo usa una página de códigos que no declara: «{word}» no tiene sentido en una occidental. Indique ENCODING, por ejemplo cp1250, cp1251 o shift_jis.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/headings.py" />
      <source>Lines {lines} may be damaged headings, so the readings below them have no value in “line”. Write each as: line 12.</source>
      <translation>Las líneas {lines} pueden ser encabezados dañados, así que las lecturas que las siguen no tienen valor en «line». Escriba cada uno así: line 12.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/layout.py" />
      <source>This is not a table. For a grid, use “Import a grid”; export a database to XYZ or CSV.</source>
      <translation>No es una tabla. Para una malla, use «Importar una malla»; si es una base de datos, expórtela a XYZ o CSV.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/layout.py" />
      <source>No rows of numbers were found. The file begins: “{line}”. If it is a table, set DELIMITER or WIDTHS.</source>
      <translation>No se encontraron filas de números. El archivo empieza así: «{line}». Si es una tabla, indique DELIMITER o WIDTHS.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/layout.py" />
      <source>Line {line} has {names} names, but the rows have {values} values. Set DELIMITER, WIDTHS or HEADER_LINE; a decimal comma needs quotes or another delimiter.</source>
      <translation>La línea {line} tiene {names} nombres, pero las filas tienen {values} valores. Indique DELIMITER, WIDTHS o HEADER_LINE; la coma decimal requiere comillas u otro delimitador.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/opening.py" />
      <source>there is no such file</source>
      <translation>el archivo no existe</translation>
    </message>
    <message>
      <location filename="../formats/surveys/opening.py" />
      <source>Cannot read {path}: {reason}. It may be cut short or damaged; get a whole copy.</source>
      <translation>No se puede leer {path}: {reason}. Puede estar truncado o dañado; consiga una copia completa.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/opening.py" />
      <source>There is no encoding “{name}”. Give one such as cp1251 or shift_jis.</source>
      <translation>No existe la codificación «{name}». Indique una como cp1251 o shift_jis.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/opening.py" />
      <source>The text is not all in {name}. Check ENCODING, or save it as UTF-8.</source>
      <translation>No todo el texto está en {name}. Compruebe ENCODING o guárdelo como UTF-8.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/opening.py" />
      <source>A line has over {most:,} characters, so this is not a table.</source>
      <translation>Una línea tiene más de {most:,} caracteres, así que no es una tabla.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/options.py" />
      <source>The table has over {lines:,} lines, {cells:,} values, {columns:,} columns or 2 GB of text. Split it.</source>
      <translation>La tabla tiene más de {lines:,} líneas, {cells:,} valores, {columns:,} columnas o 2 GB de texto. Divídala.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/options.py" />
      <source>Say in MEMBER which to read: {names}.</source>
      <translation>Indique en MEMBER cuál leer: {names}.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/options.py" />
      <source>This file has a password, is an xls older than Excel 97, or is not a workbook. Save it as xlsx or CSV, with no password.</source>
      <translation>Este archivo tiene contraseña, es un xls anterior a Excel 97 o no es un libro. Guárdelo como xlsx o CSV, sin contraseña.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/places.py" />
      <source>{parameter} is “{column}”, but the columns are: {names}.</source>
      <translation>{parameter} es «{column}», pero las columnas son: {names}.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/places.py" />
      <source>The coordinates could be in {names}. Choose with X_COLUMN and Y_COLUMN.</source>
      <translation>Las coordenadas podrían estar en {names}. Elíjalas con X_COLUMN e Y_COLUMN.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/places.py" />
      <source>X_COLUMN must be the longitude, and Y_COLUMN the latitude. Swap them.</source>
      <translation>X_COLUMN debe ser la longitud, e Y_COLUMN, la latitud. Intercámbielas.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/places.py" />
      <source>No columns are named as coordinates. Choose them with X_COLUMN and Y_COLUMN, from: {names}.</source>
      <translation>Ninguna columna tiene nombre de coordenada. Elíjalas con X_COLUMN e Y_COLUMN entre estas: {names}.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/places.py" />
      <source>“{field}” holds “{value}”, which belongs to the other axis. Set X_COLUMN and Y_COLUMN.</source>
      <translation>«{field}» contiene «{value}», que corresponde al otro eje. Indique X_COLUMN e Y_COLUMN.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/places.py" />
      <source>The coordinates are degrees, but CRS is projected. Set CRS to the file's own, or leave it empty.</source>
      <translation>Las coordenadas son grados, pero el parámetro SRC (CRS) es un sistema proyectado. Indique el propio del archivo o déjelo vacío.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/places.py" />
      <source>X runs from {west:.9g} to {east:.9g} and Y from {south:.9g} to {north:.9g}, which is impossible in {crs}. Set CRS, or X_COLUMN and Y_COLUMN.</source>
      <translation>X va de {west:.9g} a {east:.9g} e Y de {south:.9g} a {north:.9g}, lo que es imposible en {crs}. Indique el parámetro SRC (CRS), o bien X_COLUMN e Y_COLUMN.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/points.py" />
      <source>“{field}” is in {unit}. The points are placed at {factor:.7g} times its values: in the CRS's unit, or in metres if there is no CRS.</source>
      <translation>«{field}» está en {unit}. Los puntos se sitúan a {factor:.7g} veces sus valores: en la unidad del SRC, o en metros si no hay SRC.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/points.py" />
      <source>Every row lies at (0, 0), as when a receiver has no fix. Choose other columns with X_COLUMN and Y_COLUMN.</source>
      <translation>Todas las filas están en (0, 0), como cuando un receptor no tiene posición. Elija otras columnas con X_COLUMN e Y_COLUMN.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/points.py" />
      <source>In this CRS, “{x}” and “{y}” are not where the degrees in “{longitude}” and “{latitude}” lie. Set CRS to the file's own, or leave it empty; or choose with X_COLUMN and Y_COLUMN.</source>
      <translation>En este SRC, «{x}» y «{y}» no están donde caen los grados de «{longitude}» y «{latitude}». Indique el SRC (CRS) del propio archivo, o déjelo vacío; o elija con X_COLUMN e Y_COLUMN.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/reading.py" />
      <source>No columns are named as coordinates, so this is a table with no points. If it has them, set X_COLUMN and Y_COLUMN.</source>
      <translation>Ninguna columna tiene nombre de coordenada, así que es una tabla sin puntos. Si las tiene, indique X_COLUMN e Y_COLUMN.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/reading.py" />
      <source>Most rows have no coordinates, as on lines {lines}. Check X_COLUMN, Y_COLUMN and DECIMAL.</source>
      <translation>La mayoría de las filas no tienen coordenadas, como en las líneas {lines}. Compruebe X_COLUMN, Y_COLUMN y DECIMAL.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/reading.py" />
      <source>Skipped {count:,} rows with no fix, at (0, 0) and far from the rest: lines {lines}.</source>
      <translation>Se omitieron {count:,} filas sin posición, en (0, 0) y lejos del resto: líneas {lines}.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/reading.py" />
      <source>The file has no header. Its first two columns are taken as “{first}” and “{second}”; X_COLUMN and Y_COLUMN take numbers too.</source>
      <translation>El archivo no tiene encabezado. Sus dos primeras columnas se toman como «{first}» y «{second}»; X_COLUMN e Y_COLUMN también admiten números.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/reading.py" />
      <source>No column is named as Y, so this is a profile along “{field}”. If it is a map, set Y_COLUMN.</source>
      <translation>Ninguna columna tiene nombre de Y, así que es un perfil a lo largo de «{field}». Si es un mapa, indique Y_COLUMN.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/reading.py" />
      <source>Skipped {count:,} lines that are not rows of {width} values: {lines}.</source>
      <translation>Se omitieron {count:,} líneas que no son filas de {width} valores: {lines}.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/reading.py" />
      <source>Skipped the totals on lines {lines}.</source>
      <translation>Se omitieron los totales de las líneas {lines}.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/reading.py" />
      <source>The file says that it has {promised:,} rows, but has {count:,} whole ones. Get a whole copy, or mend the count.</source>
      <translation>El archivo declara {promised:,} filas, pero tiene {count:,} completas. Consiga una copia completa o corrija el recuento.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/reading.py" />
      <source>Most lines do not have {width} values, as on lines {lines}. Set DELIMITER, WIDTHS or HEADER_LINE.</source>
      <translation>La mayoría de las líneas no tienen {width} valores, como las líneas {lines}. Indique DELIMITER, WIDTHS o HEADER_LINE.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/reading.py" />
      <source>fixed width</source>
      <translation>ancho fijo</translation>
    </message>
    <message>
      <location filename="../formats/surveys/reading.py" />
      <source>blanks</source>
      <translation>espacios</translation>
    </message>
    <message>
      <location filename="../formats/surveys/reading.py" />
      <source>tabs</source>
      <translation>tabuladores</translation>
    </message>
    <message>
      <location filename="../formats/surveys/rows.py" />
      <source>The file stops in the middle of line {line}. Get a whole copy, or delete that line.</source>
      <translation>El archivo se interrumpe en mitad de la línea {line}. Consiga una copia completa o elimine esa línea.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/rows.py" />
      <source>A quote opens on line {line} and is not closed. Mend that line.</source>
      <translation>En la línea {line} se abren comillas que no se cierran. Corrija esa línea.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/sheet_cells.py" />
      <source>The workbook holds a text of over {most:,} characters. Shorten or delete it.</source>
      <translation>El libro contiene un texto de más de {most:,} caracteres. Acórtelo o elimínelo.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/values.py" />
      <source>“{field}” is kept as text: line {line} holds “{value}”.</source>
      <translation>«{field}» se conserva como texto: la línea {line} contiene «{value}».</translation>
    </message>
    <message>
      <location filename="../formats/surveys/xls.py" />
      <source>a cell lies outside the sheet</source>
      <translation>una celda queda fuera de la hoja</translation>
    </message>
    <message>
      <location filename="../formats/surveys/xls.py" />
      <source>The xls file has over {most:,} bytes. Save the sheet alone, as xlsx or CSV.</source>
      <translation>El archivo xls tiene más de {most:,} bytes. Guarde solo la hoja, como xlsx o CSV.</translation>
    </message>
    <message>
      <location filename="../formats/surveys/xml_parts.py" />
      <source>it declares XML entities, as no spreadsheet does</source>
      <translation>declara entidades XML, algo que no hace ninguna hoja de cálculo</translation>
    </message>
    <message>
      <location filename="../formats/surveys/zero_bytes.py" />
      <source>The text is damaged: line {line:,} holds zero bytes. Copy the file again, or remove that line.</source>
      <translation>El texto está dañado: la línea {line:,} contiene bytes nulos. Vuelva a copiar el archivo o elimine esa línea.</translation>
    </message>
    <message>
      <location filename="../numerics/corrections/igrf.py" />
      <source>IGRF-14 runs from {first} to {last}, and the date is in {year:.0f}. Check the date.</source>
      <translation>El IGRF-14 abarca de {first} a {last}, y la fecha es de {year:.0f}. Compruebe la fecha.</translation>
    </message>
    <message>
      <location filename="../numerics/draped/iteration.py" />
      <source>The dipole layer had not settled after {count} iterations: the surface is too steep or rough for it. Use equivalent sources, or smooth the surface.</source>
      <translation>La capa de dipolos no convergió tras {count} iteraciones: la superficie es demasiado empinada o irregular. Use fuentes equivalentes o suavice la superficie.</translation>
    </message>
    <message>
      <location filename="../numerics/draped/reduction.py" />
      <source>The background</source>
      <translation>El fondo</translation>
    </message>
    <message>
      <location filename="../numerics/draped/reduction.py" />
      <source>The surface is as steep as {slope:.0f}°, where its cells are too far apart to give a sure result. Check that its heights are right and in metres.</source>
      <translation>La superficie alcanza {slope:.0f}° de pendiente, y allí sus celdas están demasiado separadas para dar un resultado fiable. Compruebe que sus alturas sean correctas y estén en metros.</translation>
    </message>
    <message>
      <location filename="../numerics/draped/reduction.py" />
      <source>The anomaly runs off the grid: at the edge it is {share:.0%} as strong as within. The result is unsure towards the edges; use a wider grid if you have one.</source>
      <translation>La anomalía se sale de la malla: en el borde tiene un {share:.0%} de su intensidad en el interior. El resultado es incierto hacia los bordes; use una malla más amplia si dispone de ella.</translation>
    </message>
    <message>
      <location filename="../numerics/draped/reduction.py" />
      <source>The target is as much as {drop:,.0f} m below the grid's surface, too far to continue a grid {size:,.0f} m wide. Raise the target.</source>
      <translation>El destino llega a estar {drop:,.0f} m bajo la superficie de la malla, demasiado para continuar una malla de {size:,.0f} m de ancho. Eleve el destino.</translation>
    </message>
    <message>
      <location filename="../numerics/draped/reduction.py" />
      <source>The target is as much as {drop:,.1f} m below the grid's surface, and a dipole layer gives the field only above itself. Raise the target, or use equivalent sources.</source>
      <translation>El destino llega a estar {drop:,.1f} m bajo la superficie de la malla, y una capa de dipolos solo da el campo por encima de ella. Eleve el destino o use fuentes equivalentes.</translation>
    </message>
    <message>
      <location filename="../numerics/equivalent/budget.py" />
      <source>{count:,} readings need at least {needed}, and the limit is {limit}. Raise the memory limit, or filter the layer to fewer readings. Gridding by equivalent sources takes any number from a GeoPackage with no filter, selection or DEM.</source>
      <translation>{count:,} lecturas necesitan al menos {needed}, y el límite es {limit}. Aumente el límite de memoria o filtre la capa para dejar menos lecturas. El mallado por fuentes equivalentes admite cualquier número desde un GeoPackage sin filtro, selección ni MDE.</translation>
    </message>
    <message>
      <location filename="../numerics/equivalent/budget.py" />
      <source>Raise the memory limit to {limit:.1f} GB</source>
      <translation>Aumente el límite de memoria a {limit:.1f} GB</translation>
    </message>
    <message>
      <location filename="../numerics/equivalent/budget.py" />
      <source>{cure}, or set the depth to {depth:g} m or more</source>
      <translation>{cure}, o fije la profundidad en {depth:g} m o más</translation>
    </message>
    <message>
      <location filename="../numerics/equivalent/budget.py" />
      <source>This fit needs about {needed}, and the limit is {limit}. {cure}.</source>
      <translation>Este ajuste necesita unos {needed}, y el límite es {limit}. {cure}.</translation>
    </message>
    <message>
      <location filename="../numerics/equivalent/fit.py" />
      <source>The depth</source>
      <translation>La profundidad</translation>
    </message>
    <message>
      <location filename="../numerics/equivalent/fit.py" />
      <source>The damping</source>
      <translation>El amortiguamiento</translation>
    </message>
    <message>
      <location filename="../numerics/equivalent/fit.py" />
      <source>A depth of {depth:g} m cannot suit stations {spacing:.3g} m apart. Give a depth of one to a few spacings, in metres, or leave it empty.</source>
      <translation>Una profundidad de {depth:g} m no es adecuada para estaciones separadas {spacing:.3g} m. Indique, en metros, una profundidad de una a pocas veces el espaciado, o déjela vacía.</translation>
    </message>
    <message>
      <location filename="../numerics/equivalent/fit.py" />
      <source>The fit had not settled after {count} iterations. Use a smaller depth or more damping, or leave both empty.</source>
      <translation>El ajuste no convergió tras {count} iteraciones. Use menos profundidad o más amortiguamiento, o deje ambos vacíos.</translation>
    </message>
    <message>
      <location filename="../numerics/equivalent/fit.py" />
      <source>The sources fit the stations only by cancelling each other, so the field away from the stations may be far off. Use a smaller depth or more damping.</source>
      <translation>Las fuentes solo se ajustan a las estaciones anulándose entre sí, por lo que el campo lejos de las estaciones puede ser muy erróneo. Use menos profundidad o más amortiguamiento.</translation>
    </message>
    <message>
      <location filename="../numerics/equivalent/forms.py" />
      <source>These sources are masses, which give only the field as it was measured. For the pole or the amplitude, fit dipoles with “Reduce points to the pole (RTP)”.</source>
      <translation>Estas fuentes son masas, que solo dan el campo tal como se midió. Para el polo o la amplitud, ajuste dipolos con «Reducción al polo desde puntos (RTP)».</translation>
    </message>
    <message>
      <location filename="../numerics/equivalent/prediction.py" />
      <source>All the points are far from the survey. Check the layer and its CRS.</source>
      <translation>Todos los puntos están lejos del levantamiento. Compruebe la capa y su SRC.</translation>
    </message>
    <message>
      <location filename="../numerics/equivalent/prediction.py" />
      <source>{count:,} points are far from any station, so their values are guesses.</source>
      <translation>{count:,} puntos están lejos de cualquier estación, así que sus valores son conjeturas.</translation>
    </message>
    <message>
      <location filename="../numerics/equivalent/prediction.py" />
      <source>The greatest distance from a station</source>
      <translation>La distancia máxima a una estación</translation>
    </message>
    <message>
      <location filename="../numerics/equivalent/prediction.py" />
      <source>The target height</source>
      <translation>La altura de destino</translation>
    </message>
    <message>
      <location filename="../numerics/equivalent/prediction.py" />
      <source>The target surface has no heights over the survey. Choose a raster that covers the stations, and check that its CRS is right.</source>
      <translation>La superficie de destino no tiene alturas sobre el levantamiento. Elija un ráster que cubra las estaciones y compruebe que su SRC sea correcto.</translation>
    </message>
    <message>
      <location filename="../numerics/equivalent/prediction.py" />
      <source>No cell of the grid is near a station. Check the extent, use a smaller cell size, or raise the greatest distance from a station.</source>
      <translation>Ninguna celda de la malla está cerca de una estación. Compruebe la extensión, use un tamaño de celda menor o aumente la distancia máxima a una estación.</translation>
    </message>
    <message>
      <location filename="../numerics/equivalent/prediction.py" />
      <source>The target surface covers only {share:.0%} of the survey. The rest is nodata.</source>
      <translation>La superficie de destino solo cubre el {share:.0%} del levantamiento. El resto queda sin datos.</translation>
    </message>
    <message>
      <location filename="../numerics/equivalent/prediction.py" />
      <source>The target lies among or below the sources at {count:,} of {total:,} places, where their field means nothing. The sources are {depth:g} m under the stations. Raise the target by {rise:,} m or more, or fit with a greater depth.</source>
      <translation>El destino queda entre las fuentes o bajo ellas en {count:,} de {total:,} posiciones, donde su campo carece de sentido. Las fuentes están {depth:g} m bajo las estaciones. Eleve el destino {rise:,} m o más, o ajuste con una profundidad mayor.</translation>
    </message>
    <message>
      <location filename="../numerics/equivalent/prediction.py" />
      <source>{count:,} places lie among the sources, and are left empty.</source>
      <translation>{count:,} posiciones quedan entre las fuentes y se dejan vacías.</translation>
    </message>
    <message>
      <location filename="../numerics/equivalent/prediction.py" />
      <source>The target is far below the stations at {count:,} places, by up to about {drop:,.0f} m. Noise grows quickly downward; a higher target is safer.</source>
      <translation>El destino está muy por debajo de las estaciones en {count:,} posiciones, hasta unos {drop:,.0f} m. El ruido crece rápidamente hacia abajo; un destino más alto es más seguro.</translation>
    </message>
    <message>
      <location filename="../numerics/equivalent/survey.py" />
      <source>Some stations hold NaN or infinity. Leave those stations out.</source>
      <translation>Algunas estaciones contienen NaN o infinito. Exclúyalas.</translation>
    </message>
    <message>
      <location filename="../numerics/equivalent/survey.py" />
      <source>{count:,} stations have an error of zero or less. An error is a standard deviation: make it positive, or leave the error field empty.</source>
      <translation>{count:,} estaciones tienen un error igual o menor que cero. El error es una desviación estándar: hágalo positivo o deje vacío el campo de error.</translation>
    </message>
    <message>
      <location filename="../numerics/equivalent/survey.py" />
      <source>Too few stations: {count} at different places, and a fit needs at least {least}. Add stations, or check the layer's selection and filter.</source>
      <translation>Estaciones insuficientes: hay {count} en lugares distintos, y un ajuste necesita al menos {least}. Añada estaciones o compruebe la selección y el filtro de la capa.</translation>
    </message>
    <message>
      <location filename="../numerics/equivalent/survey.py" />
      <source>The stations span {span:.3g} m, more than the Earth. Remove the rows whose coordinates or heights are placeholders.</source>
      <translation>Las estaciones abarcan {span:.3g} m, más que la Tierra. Elimine las filas cuyas coordenadas o alturas sean valores de relleno.</translation>
    </message>
    <message>
      <location filename="../numerics/equivalent/survey.py" />
      <source>The stations are collinear: they lie along one line, {length:,.0f} m long, which says nothing of the field to its sides. Add stations off the line, or remove any that lie far from the survey by mistake.</source>
      <translation>Las estaciones son colineales: están sobre una sola línea de {length:,.0f} m, que no informa del campo a sus lados. Añada estaciones fuera de la línea o elimine las que, por error, estén lejos del levantamiento.</translation>
    </message>
    <message>
      <location filename="../numerics/equivalent/survey.py" />
      <source>The heights span {relief:,.0f} m but the survey is only {width:.3g} m wide. If the coordinates are degrees, set the layer's CRS; else check the heights.</source>
      <translation>Las alturas abarcan {relief:,.0f} m, pero el levantamiento solo mide {width:.3g} m de ancho. Si las coordenadas son grados, establezca el SRC de la capa; si no, compruebe las alturas.</translation>
    </message>
    <message>
      <location filename="../numerics/equivalent/survey.py" />
      <source>The survey is almost a single line, so the field to its sides is poorly known.</source>
      <translation>El levantamiento es casi una sola línea, así que el campo a sus lados se conoce mal.</translation>
    </message>
    <message>
      <location filename="../numerics/equivalent/uncertainty.py" />
      <source>These sources are in format version 1, which holds no uncertainty. Fit the stations again, or leave the uncertainty out.</source>
      <translation>Estas fuentes están en la versión 1 del formato, que no guarda la incertidumbre. Vuelva a ajustar las estaciones o prescinda de la incertidumbre.</translation>
    </message>
    <message>
      <location filename="../numerics/errors.py" />
      <source>{name} is {value}. Give an ordinary number.</source>
      <translation>{name} es {value}. Indique un número finito.</translation>
    </message>
    <message>
      <location filename="../numerics/errors.py" />
      <source>{name} is negative. Give zero or more, or leave it empty.</source>
      <translation>{name} tiene un valor negativo. Indique cero o más, o deje el valor vacío.</translation>
    </message>
    <message>
      <location filename="../numerics/errors.py" />
      <source>{name} is {value:g}. Give a number above zero, or leave it empty.</source>
      <translation>{name} es {value:g}. Indique un número mayor que cero o deje el valor vacío.</translation>
    </message>
    <message>
      <location filename="../numerics/errors.py" />
      <source>“{name}” is “{value}”. Give a number, with a point for decimals.</source>
      <translation>«{name}» es «{value}». Indique un número, con punto decimal.</translation>
    </message>
    <message>
      <location filename="../numerics/errors.py" />
      <source>“{first}” and “{second}” are both set. Clear one of them.</source>
      <translation>Se han indicado a la vez «{first}» y «{second}». Borre uno de los dos.</translation>
    </message>
    <message>
      <location filename="../numerics/errors.py" />
      <source>“{name}” needs “{needs}”. Set that too, or clear it.</source>
      <translation>«{name}» requiere «{needs}». Indique ambos o borre el primero.</translation>
    </message>
    <message>
      <location filename="../numerics/errors.py" />
      <source>“{name}” is “{value}”. Give one of: {choices}.</source>
      <translation>«{name}» es «{value}». Indique uno de estos: {choices}.</translation>
    </message>
    <message>
      <location filename="../numerics/fourier/filters.py" />
      <source>{distance:g} m is too far down for a grid of this size. Go less far.</source>
      <translation>{distance:g} m es demasiado descenso para una malla de este tamaño. Descienda menos.</translation>
    </message>
    <message>
      <location filename="../numerics/layout.py" />
      <source>The cell size</source>
      <translation>El tamaño de celda</translation>
    </message>
    <message>
      <location filename="../numerics/layout.py" />
      <source>The extent misses the survey. Check it and its CRS, or leave it empty.</source>
      <translation>La extensión queda fuera del levantamiento. Compruébela junto con su SRC, o déjela vacía.</translation>
    </message>
    <message>
      <location filename="../numerics/layout.py" />
      <source>A cell size of {size:g} m makes {cells:.2g} cells, which need {needed}; the limit is {limit}. Use a cell size of {least:g} m or more, or a smaller extent.</source>
      <translation>Un tamaño de celda de {size:g} m da {cells:.2g} celdas, que necesitan {needed}; el límite es {limit}. Use un tamaño de celda de {least:g} m o más, o una extensión menor.</translation>
    </message>
    <message>
      <location filename="../numerics/locating/euler.py" />
      <source>Give a window from {least:.4g} to {most:,.0f} m wide, or none.</source>
      <translation>Indique una ventana de {least:.4g} a {most:,.0f} m de ancho, o déjela vacía.</translation>
    </message>
    <message>
      <location filename="../numerics/locating/excess_mass.py" />
      <source>The area holds under {least} cells with values. Draw a larger one.</source>
      <translation>El área contiene menos de {least} celdas con valores. Dibuje una más grande.</translation>
    </message>
    <message>
      <location filename="../numerics/locating/poles.py" />
      <source>The smallest polygon is larger than the largest. Swap them.</source>
      <translation>El polígono menor es más grande que el mayor. Intercámbielos.</translation>
    </message>
    <message>
      <location filename="../numerics/locating/poles.py" />
      <source>Polygons on this grid are {least:.4g} to {most:,.0f} m wide. Give sizes in that range, in metres, or none.</source>
      <translation>En esta malla los polígonos miden de {least:.4g} a {most:,.0f} m de ancho. Indique tamaños en ese intervalo, en metros, o déjelos vacíos.</translation>
    </message>
    <message>
      <location filename="../numerics/locating/poles.py" />
      <source>That makes over {most:,} polygons. Use fewer sizes, or a smaller grid.</source>
      <translation>Resultan más de {most:,} polígonos. Use menos tamaños o una malla más pequeña.</translation>
    </message>
    <message>
      <location filename="../numerics/locating/scales.py" />
      <source>The grid is flat, so it shows no source. Choose another grid or band.</source>
      <translation>La malla es plana, así que no muestra ninguna fuente. Elija otra malla u otra banda.</translation>
    </message>
    <message>
      <location filename="../numerics/memory.py" />
      <source>{cells:,} cells need about {needed}, and the limit is {limit}. Raise the memory limit, or use fewer or larger cells.</source>
      <translation>{cells:,} celdas necesitan unos {needed}, y el límite es {limit}. Aumente el límite de memoria, o use menos celdas o celdas más grandes.</translation>
    </message>
    <message>
      <location filename="../numerics/profiles/line.py" />
      <source>Too few stations: {count} at different distances, and a profile needs at least {least}. Add stations, or check the layer's selection and filter.</source>
      <translation>Estaciones insuficientes: hay {count} a distancias distintas, y un perfil necesita al menos {least}. Añada estaciones o compruebe la selección y el filtro de la capa.</translation>
    </message>
    <message>
      <location filename="../numerics/profiles/line.py" />
      <source>The stations cover an area, not a line. Choose the field that names each line, or use “Gridding by equivalent sources”.</source>
      <translation>Las estaciones cubren un área, no una línea. Elija el campo que identifica cada línea o use «Mallado por fuentes equivalentes».</translation>
    </message>
    <message>
      <location filename="../numerics/profiles/line.py" />
      <source>The heights span {relief:,.0f} m on a profile {length:.3g} m long. Set the unit of the distances if they are not metres, or check the heights.</source>
      <translation>Las alturas abarcan {relief:,.0f} m en un perfil de {length:.3g} m de longitud. Indique la unidad de las distancias si no son metros, o compruebe las alturas.</translation>
    </message>
    <message>
      <location filename="../numerics/profiles/reduction.py" />
      <source>{count:,} lines were left out, the first being “{name}”. {reason}</source>
      <translation>Se excluyeron {count:,} líneas; la primera es «{name}». {reason}</translation>
    </message>
    <message>
      <location filename="../numerics/profiles/reduction.py" />
      <source>The target level is {rise:,.0f} m above a short profile. Lower it.</source>
      <translation>El nivel de destino está {rise:,.0f} m por encima de un perfil corto. Bájelo.</translation>
    </message>
    <message>
      <location filename="../numerics/profiles/reduction.py" />
      <source>The target level is {drop:,.0f} m below the highest station, too far for a profile {length:,.0f} m long. Raise it, or leave it empty.</source>
      <translation>El nivel de destino está {drop:,.0f} m por debajo de la estación más alta, demasiado para un perfil de {length:,.0f} m de longitud. Elévelo o déjelo vacío.</translation>
    </message>
    <message>
      <location filename="../numerics/profiles/reduction.py" />
      <source>Kara's spacing rule is not met: stations are {spacing:.3g} m apart, under half their greatest distance from the level ({difference:,.0f} m). An undamped fit is then unstable; with the damping left empty, this is only advice.</source>
      <translation>No se cumple la regla de espaciado de Kara: las estaciones están separadas {spacing:.3g} m, menos de la mitad de su distancia máxima al nivel ({difference:,.0f} m). Un ajuste sin amortiguamiento es entonces inestable; si el amortiguamiento se deja vacío, esto es solo una recomendación.</translation>
    </message>
    <message>
      <location filename="../numerics/profiles/reduction.py" />
      <source>{count:,} lines stray far from straight, and the method takes them as straight. Split them at their bends with a line field.</source>
      <translation>{count:,} líneas distan mucho de ser rectas, y el método las trata como tales. Divídalas en sus cambios de dirección con un campo de línea.</translation>
    </message>
    <message>
      <location filename="../numerics/profiles/reduction.py" />
      <source>On {count:,} of {total:,} lines the cylinders predict left-out stations poorly. The readings may be noisy or sparse, or the level may cut through the bodies.</source>
      <translation>En {count:,} de {total:,} líneas, los cilindros predicen mal las estaciones de validación. Puede que las lecturas sean ruidosas o escasas, o que el nivel atraviese los cuerpos.</translation>
    </message>
    <message>
      <location filename="../numerics/profiles/search.py" />
      <source>At a depth of {depth:g} m the cylinders would not be clear below both the stations and the target level. Use {least:,.0f} m or more, or leave the depth empty.</source>
      <translation>A {depth:g} m de profundidad, los cilindros no quedarían claramente por debajo de las estaciones y del nivel de destino. Use {least:,.0f} m o más, o deje vacía la profundidad.</translation>
    </message>
    <message>
      <location filename="../numerics/separation/comparison.py" />
      <source>Polynomial</source>
      <translation>Polinomio</translation>
    </message>
    <message>
      <location filename="../numerics/separation/comparison.py" />
      <source>order 3, robust</source>
      <translation>orden 3, robusto</translation>
    </message>
    <message>
      <location filename="../numerics/separation/comparison.py" />
      <source>the finest {count} in the residual</source>
      <translation>modos más finos en el residual: {count}</translation>
    </message>
    <message>
      <location filename="../numerics/separation/comparison.py" />
      <source>Empirical modes</source>
      <translation>Modos empíricos</translation>
    </message>
    <message>
      <location filename="../numerics/separation/comparison.py" />
      <source>break at {wavelength:,.0f} m</source>
      <translation>quiebre en {wavelength:,.0f} m</translation>
    </message>
    <message>
      <location filename="../numerics/separation/comparison.py" />
      <source>Spectral factorisation</source>
      <translation>Factorización espectral</translation>
    </message>
    <message>
      <location filename="../numerics/separation/comparison.py" />
      <source>optimum height {height:g} m</source>
      <translation>altura óptima de {height:g} m</translation>
    </message>
    <message>
      <location filename="../numerics/separation/comparison.py" />
      <source>Upward continuation</source>
      <translation>Continuación ascendente</translation>
    </message>
    <message>
      <location filename="../numerics/separation/comparison.py" />
      <source>radius {radius:g} m</source>
      <translation>radio de {radius:g} m</translation>
    </message>
    <message>
      <location filename="../numerics/separation/graphical.py" />
      <source>The drawings disagree, and the surface misses one by {misfit:.3g}. Look for contours that cross, or points that contradict them.</source>
      <translation>Los dibujos no concuerdan, y la superficie se aparta {misfit:.3g} de uno de ellos. Busque isolíneas que se crucen o puntos que las contradigan.</translation>
    </message>
    <message>
      <location filename="../numerics/separation/graphical.py" />
      <source>A drawing with no value has no data under it. Move it, or give it a value.</source>
      <translation>Un dibujo sin valor no tiene datos debajo. Muévalo o asígnele un valor.</translation>
    </message>
    <message>
      <location filename="../numerics/separation/graphical.py" />
      <source>The drawings lie far from the grid. Check their CRS.</source>
      <translation>Los dibujos quedan lejos de la malla. Compruebe su SRC.</translation>
    </message>
    <message>
      <location filename="../numerics/separation/graphical.py" />
      <source>A polygon has no values around it. Draw it smaller, inside the grid.</source>
      <translation>Un polígono no tiene valores a su alrededor. Dibújelo más pequeño, dentro de la malla.</translation>
    </message>
    <message>
      <location filename="../numerics/separation/graphical.py" />
      <source>The drawings lie on one line, so the surface is free to tilt. Add one off it.</source>
      <translation>Los dibujos están alineados, así que la inclinación de la superficie queda indeterminada. Añada uno fuera de esa línea.</translation>
    </message>
    <message>
      <location filename="../numerics/separation/optimum.py" />
      <source>The lowest height</source>
      <translation>La altura mínima</translation>
    </message>
    <message>
      <location filename="../numerics/separation/optimum.py" />
      <source>The greatest height</source>
      <translation>La altura máxima</translation>
    </message>
    <message>
      <location filename="../numerics/separation/optimum.py" />
      <source>The step</source>
      <translation>El paso</translation>
    </message>
    <message>
      <location filename="../numerics/separation/optimum.py" />
      <source>That range and step give {count:,} heights, and the search needs {least} to {most}. Change them, or leave them empty.</source>
      <translation>Ese intervalo y ese paso dan {count:,} alturas, y la búsqueda necesita de {least} a {most}. Cámbielos o déjelos vacíos.</translation>
    </message>
    <message>
      <location filename="../numerics/separation/optimum.py" />
      <source>The profile or the known regional misses the grid. Check its place and CRS.</source>
      <translation>El perfil o el regional conocido queda fuera de la malla. Compruebe su ubicación y su SRC.</translation>
    </message>
    <message>
      <location filename="../numerics/separation/polynomial.py" />
      <source>The order must be from 0 to {most}. Change it.</source>
      <translation>El orden debe estar entre 0 y {most}. Cámbielo.</translation>
    </message>
    <message>
      <location filename="../numerics/separation/polynomial.py" />
      <source>The values left to fit are too few, or too nearly in lines, for a polynomial of order {order}. Lower the order, or leave less out.</source>
      <translation>Los valores que quedan para el ajuste son muy pocos, o están demasiado alineados, para un polinomio de orden {order}. Baje el orden o excluya menos.</translation>
    </message>
    <message>
      <location filename="../numerics/separation/spectral.py" />
      <source>The grid is too small to have a spectrum. It needs about 20 cells each way.</source>
      <translation>La malla es demasiado pequeña para tener espectro. Necesita unas 20 celdas en cada dirección.</translation>
    </message>
    <message>
      <location filename="../numerics/separation/spectral.py" />
      <source>This grid's spectrum can be broken between {low:,.0f} and {high:,.0f} m. Give a wavelength in that range, or leave it empty.</source>
      <translation>El quiebre del espectro de esta malla puede situarse entre {low:,.0f} y {high:,.0f} m. Indique una longitud de onda en ese intervalo o déjela vacía.</translation>
    </message>
    <message>
      <location filename="../reports/blocks.py" />
      <source>Each ± is one standard deviation. Depths are of the centre, below the stations. A significance under 4 could be country rock.</source>
      <translation>Cada ± es una desviación estándar. Las profundidades son las del centro, bajo las estaciones. Una significación menor que 4 podría ser roca encajante.</translation>
    </message>
    <message>
      <location filename="../reports/blocks.py" />
      <source>Shapes</source>
      <translation>Formas</translation>
    </message>
    <message>
      <location filename="../reports/blocks.py" />
      <source>Length is along the strike, and width down the dip. Their errors hold only if the body is like a block.</source>
      <translation>La longitud va según el rumbo, y la anchura según el buzamiento. Sus errores solo valen si el cuerpo se parece a un bloque.</translation>
    </message>
    <message>
      <location filename="../reports/blocks.py" />
      <source>Where the contrast is assumed, so are the sizes: a smaller body of greater contrast fits as well. Give the contrast to fix them.</source>
      <translation>Donde el contraste es supuesto, también lo son los tamaños: un cuerpo menor de mayor contraste ajusta igual. Indique el contraste para fijarlos.</translation>
    </message>
    <message>
      <location filename="../reports/blocks.py" />
      <source>Easting (km)</source>
      <translation>Este (km)</translation>
    </message>
    <message>
      <location filename="../reports/blocks.py" />
      <source>Northing (km)</source>
      <translation>Norte (km)</translation>
    </message>
    <message>
      <location filename="../reports/blocks.py" />
      <source>Depth (m)</source>
      <translation>Profundidad (m)</translation>
    </message>
    <message>
      <location filename="../reports/blocks.py" />
      <source>Below the ground (m)</source>
      <translation>Bajo el terreno (m)</translation>
    </message>
    <message>
      <location filename="../reports/blocks.py" />
      <source>Moment</source>
      <translation>Momento</translation>
    </message>
    <message>
      <location filename="../reports/blocks.py" />
      <source>Tonnage</source>
      <translation>Tonelaje</translation>
    </message>
    <message>
      <location filename="../reports/blocks.py" />
      <source>Significance</source>
      <translation>Significación</translation>
    </message>
    <message>
      <location filename="../reports/blocks.py" />
      <source>given</source>
      <translation>dado</translation>
    </message>
    <message>
      <location filename="../reports/blocks.py" />
      <source>fitted</source>
      <translation>ajustado</translation>
    </message>
    <message>
      <location filename="../reports/blocks.py" />
      <source>assumed</source>
      <translation>supuesto</translation>
    </message>
    <message>
      <location filename="../reports/blocks.py" />
      <source>Contrast (kg/m³)</source>
      <translation>Contraste (kg/m³)</translation>
    </message>
    <message>
      <location filename="../reports/blocks.py" />
      <source>Length (m)</source>
      <translation>Longitud (m)</translation>
    </message>
    <message>
      <location filename="../reports/blocks.py" />
      <source>Width (m)</source>
      <translation>Anchura (m)</translation>
    </message>
    <message>
      <location filename="../reports/blocks.py" />
      <source>Thickness (m)</source>
      <translation>Espesor (m)</translation>
    </message>
    <message>
      <location filename="../reports/blocks.py" />
      <source>Strike (°)</source>
      <translation>Rumbo (°)</translation>
    </message>
    <message>
      <location filename="../reports/blocks.py" />
      <source>Dip (°)</source>
      <translation>Buzamiento (°)</translation>
    </message>
    <message>
      <location filename="../reports/blocks.py" />
      <source>Towards (°)</source>
      <translation>Hacia (°)</translation>
    </message>
    <message>
      <location filename="../reports/blocks.py" />
      <source>Observed</source>
      <translation>Observado</translation>
    </message>
    <message>
      <location filename="../reports/blocks.py" />
      <source>Fitted</source>
      <translation>Ajustado</translation>
    </message>
    <message>
      <location filename="../reports/blocks.py" />
      <source>Left over</source>
      <translation>Sin explicar</translation>
    </message>
    <message>
      <location filename="../reports/blocks.py" />
      <source>Fit to the field</source>
      <translation>Ajuste al campo</translation>
    </message>
    <message>
      <location filename="../reports/blocks.py" />
      <source>The regional plane is taken off. What is left over has a scale of its own, and should look the same over a body as around it. Crosses are suspect stations.</source>
      <translation>Se ha quitado el plano regional. El resto tiene su propia escala, y debería verse igual sobre un cuerpo que a su alrededor. Las cruces son estaciones sospechosas.</translation>
    </message>
    <message>
      <location filename="../reports/bodies.py" />
      <source>The colours are the downward pull, and the arrows the horizontal pull.</source>
      <translation>Los colores son la atracción hacia abajo, y las flechas, la atracción horizontal.</translation>
    </message>
    <message>
      <location filename="../reports/bodies.py" />
      <source>Depth below the ground (m)</source>
      <translation>Profundidad bajo el terreno (m)</translation>
    </message>
    <message>
      <location filename="../reports/bodies.py" />
      <source>Raw depth (m)</source>
      <translation>Profundidad bruta (m)</translation>
    </message>
    <message>
      <location filename="../reports/bodies.py" />
      <source>Raw mass</source>
      <translation>Masa bruta</translation>
    </message>
    <message>
      <location filename="../reports/bodies.py" />
      <source>Errors are one standard deviation. The significance is how many such the body stands clear of the country rock. Raw figures are plain means of the poles. Gravity fixes a mass far better than its volume or density.</source>
      <translation>Los errores son una desviación típica. La significación es el número de ellas en que el cuerpo destaca del encajante. Las cifras brutas son simples medias de los polos. La gravedad determina una masa mucho mejor que su volumen o su densidad.</translation>
    </message>
    <message>
      <location filename="../reports/bodies.py" />
      <source>Bodies and background</source>
      <translation>Cuerpos y fondo</translation>
    </message>
    <message>
      <location filename="../reports/chart.py" />
      <source>Plan</source>
      <translation>Planta</translation>
    </message>
    <message>
      <location filename="../reports/chart.py" />
      <source>Section, west to east</source>
      <translation>Sección, de oeste a este</translation>
    </message>
    <message>
      <location filename="../reports/chart.py" />
      <source>Section, south to north</source>
      <translation>Sección, de sur a norte</translation>
    </message>
    <message>
      <location filename="../reports/chart.py" />
      <source>Cubes</source>
      <translation>Cubos</translation>
    </message>
    <message>
      <location filename="../reports/chart.py" />
      <source>Poles out of focus</source>
      <translation>Polos desenfocados</translation>
    </message>
    <message>
      <location filename="../reports/chart.py" />
      <source>Map</source>
      <translation>Mapa</translation>
    </message>
    <message>
      <location filename="../reports/chart.py" />
      <source>Vertical stretch</source>
      <translation>Exageración vertical</translation>
    </message>
    <message>
      <location filename="../reports/chart.py" />
      <source>Drag or use the arrow keys to turn the chart, and scroll to zoom. Click the plan to cut the sections there; double-click it to see through everything again.</source>
      <translation>Arrastre o use las teclas de flecha para girar el gráfico, y la rueda para hacer zum. Haga clic en la planta para cortar allí las secciones; haga doble clic en ella para volver a verlo todo.</translation>
    </message>
    <message>
      <location filename="../reports/chart.py" />
      <source>Large layers are thinned to {most:,} points each.</source>
      <translation>Las capas grandes se limitan a {most:,} puntos cada una.</translation>
    </message>
    <message>
      <location filename="../reports/depths.py" />
      <source>Depth below the grid (m)</source>
      <translation>Profundidad bajo la malla (m)</translation>
    </message>
    <message>
      <location filename="../reports/depths.py" />
      <source>No height in the DEM</source>
      <translation>Sin altura en el MDE</translation>
    </message>
    <message>
      <location filename="../reports/depths.py" />
      <source>Median</source>
      <translation>Mediana</translation>
    </message>
    <message>
      <location filename="../reports/depths.py" />
      <source>Eight in ten lie within</source>
      <translation>Ocho de cada diez en el intervalo</translation>
    </message>
    <message>
      <location filename="../reports/depths.py" />
      <source>Histogram of the depths</source>
      <translation>Histograma de las profundidades</translation>
    </message>
    <message>
      <location filename="../reports/depths.py" />
      <source>Map of the depths</source>
      <translation>Mapa de las profundidades</translation>
    </message>
    <message>
      <location filename="../reports/diurnal.py" />
      <source>Above, the base station; below, the survey. Where the corrected readings still follow the base's wiggles, the clocks may differ.</source>
      <translation>Arriba, la estación base; abajo, el levantamiento. Si las lecturas corregidas aún siguen las oscilaciones de la base, los relojes pueden diferir.</translation>
    </message>
    <message>
      <location filename="../reports/diurnal.py" />
      <source>{count} of the {total:,} days are drawn.</source>
      <translation>Se dibujan {count} de los {total:,} días.</translation>
    </message>
    <message>
      <location filename="../reports/diurnal.py" />
      <source>The base and the survey</source>
      <translation>La base y el levantamiento</translation>
    </message>
    <message>
      <location filename="../reports/diurnal.py" />
      <source>Days</source>
      <translation>Días</translation>
    </message>
    <message>
      <location filename="../reports/diurnal.py" />
      <source>First reading</source>
      <translation>Primera lectura</translation>
    </message>
    <message>
      <location filename="../reports/diurnal.py" />
      <source>With no base</source>
      <translation>Sin base</translation>
    </message>
    <message>
      <location filename="../reports/diurnal.py" />
      <source>Time of day</source>
      <translation>Hora del día</translation>
    </message>
    <message>
      <location filename="../reports/diurnal.py" />
      <source>Base, as used</source>
      <translation>Base, tal como se usó</translation>
    </message>
    <message>
      <location filename="../reports/diurnal.py" />
      <source>Datum</source>
      <translation>Nivel de referencia</translation>
    </message>
    <message>
      <location filename="../reports/diurnal.py" />
      <source>Base (nT)</source>
      <translation>Base (nT)</translation>
    </message>
    <message>
      <location filename="../reports/diurnal.py" />
      <source>As read</source>
      <translation>Sin corregir</translation>
    </message>
    <message>
      <location filename="../reports/diurnal.py" />
      <source>Corrected</source>
      <translation>Corregido</translation>
    </message>
    <message>
      <location filename="../reports/diurnal.py" />
      <source>Survey (nT)</source>
      <translation>Levantamiento (nT)</translation>
    </message>
    <message>
      <location filename="../reports/draped.py" />
      <source>The input and its surface</source>
      <translation>La entrada y su superficie</translation>
    </message>
    <message>
      <location filename="../reports/draped.py" />
      <source>The input and its slopes</source>
      <translation>La entrada y sus pendientes</translation>
    </message>
    <message>
      <location filename="../reports/draped.py" />
      <source>Edge effects</source>
      <translation>Efectos de borde</translation>
    </message>
    <message>
      <location filename="../reports/draped.py" />
      <source>In the veiled rim, about a tenth or more of what decides the result lies beyond the grid, and had to be guessed. The rim is three times as wide as the move up or down.</source>
      <translation>En la franja velada, cerca de una décima parte o más de lo que determina el resultado queda fuera de la malla y hubo que suponerlo. El ancho de la franja es el triple del desplazamiento vertical.</translation>
    </message>
    <message>
      <location filename="../reports/draped.py" />
      <source>The rim</source>
      <translation>La franja de borde</translation>
    </message>
    <message>
      <location filename="../reports/draped.py" />
      <source>Convergence</source>
      <translation>Convergencia</translation>
    </message>
    <message>
      <location filename="../reports/draped.py" />
      <source>The RMS difference between successive estimates of the layer's density μ. At iteration 0 it is the RMS of the first estimate.</source>
      <translation>La diferencia RMS entre estimaciones sucesivas de la densidad μ de la capa. En la iteración 0 es el RMS de la primera estimación.</translation>
    </message>
    <message>
      <location filename="../reports/draped.py" />
      <source>Slope (°)</source>
      <translation>Pendiente (°)</translation>
    </message>
    <message>
      <location filename="../reports/draped.py" />
      <source>Steepest</source>
      <translation>Máxima</translation>
    </message>
    <message>
      <location filename="../reports/draped.py" />
      <source>Least-residual solver from here</source>
      <translation>Método de residuo mínimo desde aquí</translation>
    </message>
    <message>
      <location filename="../reports/draped.py" />
      <source>Iteration</source>
      <translation>Iteración</translation>
    </message>
    <message>
      <location filename="../reports/draped.py" />
      <source>RMS change of μ ({unit})</source>
      <translation>Cambio RMS de μ ({unit})</translation>
    </message>
    <message>
      <location filename="../reports/levelling.py" />
      <source>The correction</source>
      <translation>La corrección</translation>
    </message>
    <message>
      <location filename="../reports/levelling.py" />
      <source>What was subtracted, apart from the lag. It should look like stripes, and not like the geology. Turns are black.</source>
      <translation>Lo que se restó, aparte del retardo. Debe parecer un bandeado, y no la geología. Los giros aparecen en negro.</translation>
    </message>
    <message>
      <location filename="../reports/levelling.py" />
      <source>Each line's offset</source>
      <translation>Desplazamiento de cada línea</translation>
    </message>
    <message>
      <location filename="../reports/levelling.py" />
      <source>Where a line and a tie cross at different heights, the field itself differs. That part of a mistie is no error, and is left.</source>
      <translation>Donde una línea y una línea de control se cruzan a distinta altura, el propio campo es distinto. Esa parte de la diferencia de cruce no es un error, y se deja.</translation>
    </message>
    <message>
      <location filename="../reports/levelling.py" />
      <source>Misties</source>
      <translation>Diferencias de cruce</translation>
    </message>
    <message>
      <location filename="../reports/levelling.py" />
      <source>The largest corrections</source>
      <translation>Las mayores correcciones</translation>
    </message>
    <message>
      <location filename="../reports/levelling.py" />
      <source>Line</source>
      <translation>Línea</translation>
    </message>
    <message>
      <location filename="../reports/levelling.py" />
      <source>Track</source>
      <translation>Pasada</translation>
    </message>
    <message>
      <location filename="../reports/levelling.py" />
      <source>Offset</source>
      <translation>Desplazamiento</translation>
    </message>
    <message>
      <location filename="../reports/levelling.py" />
      <source>Drift, start to end</source>
      <translation>Deriva, de inicio a fin</translation>
    </message>
    <message>
      <location filename="../reports/levelling.py" />
      <source>Stripes show best in the vertical derivative. These are quick grids that ignore the heights, so a line flown higher than its neighbours still shows.</source>
      <translation>El bandeado se ve mejor en la derivada vertical. Estas son mallas rápidas que ignoran las alturas, así que una línea volada más alto que sus vecinas se sigue notando.</translation>
    </message>
    <message>
      <location filename="../reports/levelling.py" />
      <source>Vertical derivative</source>
      <translation>Derivada vertical</translation>
    </message>
    <message>
      <location filename="../reports/levelling.py" />
      <source>Before</source>
      <translation>Antes</translation>
    </message>
    <message>
      <location filename="../reports/levelling.py" />
      <source>After</source>
      <translation>Después</translation>
    </message>
    <message>
      <location filename="../reports/levelling.py" />
      <source>Track, in the order of the survey. Bars are two deviations</source>
      <translation>Pasada, en el orden del levantamiento. Barras: dos desviaciones típicas</translation>
    </message>
    <message>
      <location filename="../reports/levelling.py" />
      <source>Offset ({unit})</source>
      <translation>Desplazamiento ({unit})</translation>
    </message>
    <message>
      <location filename="../reports/levelling.py" />
      <source>Mistie ({unit})</source>
      <translation>Diferencia de cruce ({unit})</translation>
    </message>
    <message>
      <location filename="../reports/levelling.py" />
      <source>Height of the line above the tie (m)</source>
      <translation>Altura de la línea sobre la de control (m)</translation>
    </message>
    <message>
      <location filename="../reports/magnetisation.py" />
      <source>Inclination {dip:.1f}°, declination {azimuth:.1f}°, with an error of {error:.1f}°. That is {angle:.0f}° from the main field.</source>
      <translation>Inclinación {dip:.1f}°, declinación {azimuth:.1f}°, con un error de {error:.1f}°. Se aparta {angle:.0f}° del campo principal.</translation>
    </message>
    <message>
      <location filename="../reports/magnetisation.py" />
      <source>An equal-area net, with the vertical in the middle. Filled marks and solid lines point down; open marks and dotted lines point up.</source>
      <translation>Una red equiareal, con la vertical en el centro. Los símbolos rellenos y las líneas continuas apuntan hacia abajo; los símbolos huecos y las líneas de puntos, hacia arriba.</translation>
    </message>
    <message>
      <location filename="../reports/magnetisation.py" />
      <source>Magnetisation</source>
      <translation>Magnetización</translation>
    </message>
    <message>
      <location filename="../reports/magnetisation.py" />
      <source>Twice the error</source>
      <translation>El doble del error</translation>
    </message>
    <message>
      <location filename="../reports/magnetisation.py" />
      <source>The regional plane is taken off, and the dots are the dipoles. What is left over should hold no anomaly as broad and as strong as the fitted one.</source>
      <translation>Se ha restado el plano regional, y los puntos son los dipolos. Lo que queda sin explicar no debe contener ninguna anomalía tan amplia e intensa como la ajustada.</translation>
    </message>
    <message>
      <location filename="../reports/masses.py" />
      <source>Plain integral</source>
      <translation>Integral simple</translation>
    </message>
    <message>
      <location filename="../reports/masses.py" />
      <source>Of that, from neighbours and country rock</source>
      <translation>De ello, por los vecinos y el encajante</translation>
    </message>
    <message>
      <location filename="../reports/masses.py" />
      <source>Share caught by the real outline</source>
      <translation>Fracción captada por el contorno real</translation>
    </message>
    <message>
      <location filename="../reports/masses.py" />
      <source>By a circle and a square as large</source>
      <translation>Por un círculo y un cuadrado de igual área</translation>
    </message>
    <message>
      <location filename="../reports/masses.py" />
      <source>By the half-width formula</source>
      <translation>Por la fórmula del semiancho</translation>
    </message>
    <message>
      <location filename="../reports/masses.py" />
      <source>Depth of the centre of mass</source>
      <translation>Profundidad del centro de masa</translation>
    </message>
    <message>
      <location filename="../reports/masses.py" />
      <source>Volume</source>
      <translation>Volumen</translation>
    </message>
    <message>
      <location filename="../reports/masses.py" />
      <source>The least that the data require</source>
      <translation>El mínimo que exigen los datos</translation>
    </message>
    <message>
      <location filename="../reports/masses.py" />
      <source>Area {number}</source>
      <translation>Área {number}</translation>
    </message>
    <message>
      <location filename="../reports/masses.py" />
      <source>Result</source>
      <translation>Resultado</translation>
    </message>
    <message>
      <location filename="../reports/masses.py" />
      <source>The plain integral should level off as the radius grows. If it keeps climbing or turns back, the background may be wrong. The uncertainty is one standard deviation, and covers the trade between the background, the depth and the mass.</source>
      <translation>La integral simple debería estabilizarse al crecer el radio. Si sigue subiendo o retrocede, el fondo puede ser erróneo. La incertidumbre es una desviación típica, y cubre el compromiso entre el fondo, la profundidad y la masa.</translation>
    </message>
    <message>
      <location filename="../reports/masses.py" />
      <source>Centres of mass</source>
      <translation>Centros de masa</translation>
    </message>
    <message>
      <location filename="../reports/masses.py" />
      <source>Corrected as one point</source>
      <translation>Corregida como masa puntual</translation>
    </message>
    <message>
      <location filename="../reports/masses.py" />
      <source>Excess mass ({unit})</source>
      <translation>Exceso de masa ({unit})</translation>
    </message>
    <message>
      <location filename="../reports/masses.py" />
      <source>Background (mGal)</source>
      <translation>Fondo (mGal)</translation>
    </message>
    <message>
      <location filename="../reports/network.py" />
      <source>spline</source>
      <translation>spline</translation>
    </message>
    <message>
      <location filename="../reports/network.py" />
      <source>Bad occupations and tares</source>
      <translation>Ocupaciones erróneas y saltos</translation>
    </message>
    <message>
      <location filename="../reports/network.py" />
      <source>None was found. A fault shows only where stations were read again.</source>
      <translation>No se encontró ninguno. Un fallo solo se ve donde se repitieron estaciones.</translation>
    </message>
    <message>
      <location filename="../reports/network.py" />
      <source>Drift</source>
      <translation>Deriva</translation>
    </message>
    <message>
      <location filename="../reports/network.py" />
      <source>Each dot is an occupation, less its station's gravity. A station that was read only once lies on the curve whatever the meter did, and is drawn hollow.</source>
      <translation>Cada punto es una ocupación, menos la gravedad de su estación. Una estación medida una sola vez cae sobre la curva haga lo que haga el gravímetro, y se dibuja hueca.</translation>
    </message>
    <message>
      <location filename="../reports/network.py" />
      <source>Loop</source>
      <translation>Circuito</translation>
    </message>
    <message>
      <location filename="../reports/network.py" />
      <source>Start</source>
      <translation>Inicio</translation>
    </message>
    <message>
      <location filename="../reports/network.py" />
      <source>Hours</source>
      <translation>Horas</translation>
    </message>
    <message>
      <location filename="../reports/network.py" />
      <source>Misfit (mGal)</source>
      <translation>Desajuste (mGal)</translation>
    </message>
    <message>
      <location filename="../reports/network.py" />
      <source>Hours from the start</source>
      <translation>Horas desde el inicio</translation>
    </message>
    <message>
      <location filename="../reports/network.py" />
      <source>Ties</source>
      <translation>Enlaces</translation>
    </message>
    <message>
      <location filename="../reports/network.py" />
      <source>A tie is a step from one station to the next, with the drift taken out. Wider lines were measured more often, triangles are bases, and red marks a suspect occupation.</source>
      <translation>Un enlace es el paso de una estación a la siguiente, sin la deriva. Las líneas más gruesas se midieron más veces, los triángulos son bases y el rojo marca una ocupación sospechosa.</translation>
    </message>
    <message>
      <location filename="../reports/network.py" />
      <source>From</source>
      <translation>Desde</translation>
    </message>
    <message>
      <location filename="../reports/network.py" />
      <source>To</source>
      <translation>Hasta</translation>
    </message>
    <message>
      <location filename="../reports/network.py" />
      <source>Measured (mGal)</source>
      <translation>Medido (mGal)</translation>
    </message>
    <message>
      <location filename="../reports/network.py" />
      <source>Adjusted (mGal)</source>
      <translation>Ajustado (mGal)</translation>
    </message>
    <message>
      <location filename="../reports/network.py" />
      <source>Worst misfit (mGal)</source>
      <translation>Mayor desajuste (mGal)</translation>
    </message>
    <message>
      <location filename="../reports/network.py" />
      <source>Not a map: the stations have no positions of their own</source>
      <translation>No es un mapa: las estaciones no tienen posiciones propias</translation>
    </message>
    <message>
      <location filename="../reports/network.py" />
      <source>Error (mGal)</source>
      <translation>Error (mGal)</translation>
    </message>
    <message>
      <location filename="../reports/network.py" />
      <source>Residuals</source>
      <translation>Residuos</translation>
    </message>
    <message>
      <location filename="../reports/network.py" />
      <source>There are none: every reading was needed, and none checks another.</source>
      <translation>No hay ninguno: todas las lecturas fueron necesarias, y ninguna controla a otra.</translation>
    </message>
    <message>
      <location filename="../reports/network.py" />
      <source>Occupation, loop by loop</source>
      <translation>Ocupación, circuito a circuito</translation>
    </message>
    <message>
      <location filename="../reports/network.py" />
      <source>Residual (mGal)</source>
      <translation>Residuo (mGal)</translation>
    </message>
    <message>
      <location filename="../reports/network.py" />
      <source>Used</source>
      <translation>Usada</translation>
    </message>
    <message>
      <location filename="../reports/network.py" />
      <source>The meter's</source>
      <translation>La del gravímetro</translation>
    </message>
    <message>
      <location filename="../reports/network.py" />
      <source>Station</source>
      <translation>Estación</translation>
    </message>
    <message>
      <location filename="../reports/network.py" />
      <source>Given as a base (mGal)</source>
      <translation>Dada como base (mGal)</translation>
    </message>
    <message>
      <location filename="../reports/network.py" />
      <source>These are the {shown:,} least sure of {count:,}.</source>
      <translation>Estas son las {shown:,} menos seguras de {count:,}.</translation>
    </message>
    <message>
      <location filename="../reports/page.py" />
      <source>Parameters</source>
      <translation>Parámetros</translation>
    </message>
    <message>
      <location filename="../reports/page.py" />
      <source>Install the Python package matplotlib to see this figure.</source>
      <translation>Instale el paquete de Python matplotlib para ver esta figura.</translation>
    </message>
    <message>
      <location filename="../reports/pairs.py" />
      <source>The grid and its second vertical derivative</source>
      <translation>La malla y su segunda derivada vertical</translation>
    </message>
    <message>
      <location filename="../reports/pairs.py" />
      <source>The derivative shows where the short anomalies are, and how wide.</source>
      <translation>La derivada muestra dónde están las anomalías de corta longitud de onda y qué ancho tienen.</translation>
    </message>
    <message>
      <location filename="../reports/pairs.py" />
      <source>Second vertical derivative ({unit}/m²)</source>
      <translation>Segunda derivada vertical ({unit}/m²)</translation>
    </message>
    <message>
      <location filename="../reports/pairs.py" />
      <source>Observed ({unit})</source>
      <translation>Observado ({unit})</translation>
    </message>
    <message>
      <location filename="../reports/pairs.py" />
      <source>A plane removed</source>
      <translation>Tras restar un plano</translation>
    </message>
    <message>
      <location filename="../reports/pairs.py" />
      <source>A first look at the residual, on its own colour scale.</source>
      <translation>Un primer vistazo al residual, con su propia escala de color.</translation>
    </message>
    <message>
      <location filename="../reports/pairs.py" />
      <source>From here on all the regionals share one colour scale, and all the residuals another. A residual is good only if its regional agrees with the regional geology.</source>
      <translation>A partir de aquí, todos los regionales comparten una escala de color, y todos los residuales, otra. Un residual solo es bueno si su regional concuerda con la geología regional.</translation>
    </message>
    <message>
      <location filename="../reports/palette.py" />
      <source>Positive</source>
      <translation>Positivo</translation>
    </message>
    <message>
      <location filename="../reports/palette.py" />
      <source>Negative</source>
      <translation>Negativo</translation>
    </message>
    <message>
      <location filename="../reports/palette.py" />
      <source>Weakly positive</source>
      <translation>Débilmente positivo</translation>
    </message>
    <message>
      <location filename="../reports/palette.py" />
      <source>Weakly negative</source>
      <translation>Débilmente negativo</translation>
    </message>
    <message>
      <location filename="../reports/palette.py" />
      <source>Neutral</source>
      <translation>Neutro</translation>
    </message>
    <message>
      <location filename="../reports/palette.py" />
      <source>No sign</source>
      <translation>Sin signo</translation>
    </message>
    <message>
      <location filename="../reports/profiles.py" />
      <source>{count} of the {total:,} lines are drawn.</source>
      <translation>Se dibujan {count} de las {total:,} líneas.</translation>
    </message>
    <message>
      <location filename="../reports/profiles.py" />
      <source>Line {name}</source>
      <translation>Línea {name}</translation>
    </message>
    <message>
      <location filename="../reports/profiles.py" />
      <source>Held-out RMS ({unit})</source>
      <translation>RMS de validación ({unit})</translation>
    </message>
    <message>
      <location filename="../reports/profiles.py" />
      <source>Kara advises a station spacing of at least half the greatest distance from the level, and a depth unlike the real body's. Both are only advice: the least error is often near the body's depth.</source>
      <translation>Kara recomienda un espaciado entre estaciones de al menos la mitad de la distancia máxima al nivel, y una profundidad distinta de la del cuerpo real. Son solo recomendaciones: el error mínimo suele darse cerca de la profundidad del cuerpo.</translation>
    </message>
    <message>
      <location filename="../reports/profiles.py" />
      <source>Reduced</source>
      <translation>Reducido</translation>
    </message>
    <message>
      <location filename="../reports/profiles.py" />
      <source>Topography</source>
      <translation>Topografía</translation>
    </message>
    <message>
      <location filename="../reports/profiles.py" />
      <source>Level</source>
      <translation>Nivel</translation>
    </message>
    <message>
      <location filename="../reports/profiles.py" />
      <source>Distance (m)</source>
      <translation>Distancia (m)</translation>
    </message>
    <message>
      <location filename="../reports/reduction.py" />
      <source>Each body should show as a high over itself. A low to one side of it points to remanence. The broadest features are the least sure, since they depend on what lies outside the survey.</source>
      <translation>Cada cuerpo debe aparecer como un máximo situado sobre él. Un mínimo a un lado indica remanencia. Los rasgos más amplios son los menos seguros, pues dependen de lo que hay fuera del levantamiento.</translation>
    </message>
    <message>
      <location filename="../reports/reduction.py" />
      <source>It peaks close to each body, whatever the direction of its magnetisation.</source>
      <translation>Es máxima cerca de cada cuerpo, sea cual sea la dirección de su magnetización.</translation>
    </message>
    <message>
      <location filename="../reports/reduction.py" />
      <source>Map of the grid</source>
      <translation>Mapa de la malla</translation>
    </message>
    <message>
      <location filename="../reports/reduction.py" />
      <source>One standard deviation: {usual:.2g} {unit} at the median, where the grid itself varies by {spread:.2g}. About 19 cells in 20 should be within twice this of the truth. Neighbouring cells err together, most of all high above the stations.</source>
      <translation>Una desviación típica: {usual:.2g} {unit} de mediana, mientras que la propia malla varía en {spread:.2g}. Unas 19 de cada 20 celdas deberían estar a menos del doble de este valor del verdadero. Las celdas vecinas yerran juntas, sobre todo muy por encima de las estaciones.</translation>
    </message>
    <message>
      <location filename="../reports/reduction.py" />
      <source>Standard deviation ({unit})</source>
      <translation>Desviación típica ({unit})</translation>
    </message>
    <message>
      <location filename="../reports/reduction.py" />
      <source>Map of the uncertainty</source>
      <translation>Mapa de la incertidumbre</translation>
    </message>
    <message>
      <location filename="../reports/reduction.py" />
      <source>Misfit at the stations</source>
      <translation>Desajuste en las estaciones</translation>
    </message>
    <message>
      <location filename="../reports/reduction.py" />
      <source>Observed less predicted. Noise looks like pepper and salt; patches or stripes of one colour point to sources that are too deep, or to lines that need levelling.</source>
      <translation>Observado menos predicho. El ruido se ve como un moteado aleatorio; las manchas o bandas de un solo color indican fuentes demasiado profundas o líneas que necesitan nivelación.</translation>
    </message>
    <message>
      <location filename="../reports/reduction.py" />
      <source>Misfit</source>
      <translation>Desajuste</translation>
    </message>
    <message>
      <location filename="../reports/reduction.py" />
      <source>Validation</source>
      <translation>Validación</translation>
    </message>
    <message>
      <location filename="../reports/reduction.py" />
      <source>Each reading was predicted with itself left out. The ring marks the depth that was used. Among equal errors it is the shallowest that is quick to fit.</source>
      <translation>Cada lectura se predijo dejándola fuera. El anillo marca la profundidad usada. A igualdad de error, es la más somera que se ajusta con rapidez.</translation>
    </message>
    <message>
      <location filename="../reports/reduction.py" />
      <source>The readings run in lines. With everything within {gap:.0f} m left out too, the error is {error:.3g} {unit}.</source>
      <translation>Las lecturas siguen líneas. Dejando fuera también todo lo que está a menos de {gap:.0f} m, el error es de {error:.3g} {unit}.</translation>
    </message>
    <message>
      <location filename="../reports/reduction.py" />
      <source>Misfit ({unit})</source>
      <translation>Desajuste ({unit})</translation>
    </message>
    <message>
      <location filename="../reports/reduction.py" />
      <source>Suspect</source>
      <translation>Sospechosa</translation>
    </message>
    <message>
      <location filename="../reports/reduction.py" />
      <source>No station stands out from its neighbours.</source>
      <translation>Ninguna estación destaca entre sus vecinas.</translation>
    </message>
    <message>
      <location filename="../reports/reduction.py" />
      <source>Suspects were given no weight in the fit.</source>
      <translation>Las lecturas sospechosas no tuvieron peso en el ajuste.</translation>
    </message>
    <message>
      <location filename="../reports/reduction.py" />
      <source>Suspects kept their weight in the fit.</source>
      <translation>Las lecturas sospechosas conservaron su peso en el ajuste.</translation>
    </message>
    <message>
      <location filename="../reports/reduction.py" />
      <source>Suspect stations: {count:,}. Each disagrees with its neighbours, from a bad reading, a wrong height or a small shallow body. The worst:</source>
      <translation>Estaciones sospechosas: {count:,}. Cada una discrepa de sus vecinas, por una mala lectura, una altura errónea o un pequeño cuerpo somero. Las peores:</translation>
    </message>
    <message>
      <location filename="../reports/reduction.py" />
      <source>Easting (m)</source>
      <translation>Este (m)</translation>
    </message>
    <message>
      <location filename="../reports/reduction.py" />
      <source>Northing (m)</source>
      <translation>Norte (m)</translation>
    </message>
    <message>
      <location filename="../reports/reduction.py" />
      <source>Misfit (standard deviations)</source>
      <translation>Desajuste (desviaciones estándar)</translation>
    </message>
    <message>
      <location filename="../reports/sections.py" />
      <source>Only the first {count} lines are drawn.</source>
      <translation>Solo se dibujan las primeras {count} líneas.</translation>
    </message>
    <message>
      <location filename="../reports/sections.py" />
      <source>Profile {number}</source>
      <translation>Perfil {number}</translation>
    </message>
    <message>
      <location filename="../reports/spectra.py" />
      <source>Deep: {depth:,.0f} m</source>
      <translation>Profundas: {depth:,.0f} m</translation>
    </message>
    <message>
      <location filename="../reports/spectra.py" />
      <source>Shallow: {depth:,.0f} m</source>
      <translation>Someras: {depth:,.0f} m</translation>
    </message>
    <message>
      <location filename="../reports/spectra.py" />
      <source>Noise</source>
      <translation>Ruido</translation>
    </message>
    <message>
      <location filename="../reports/spectra.py" />
      <source>Break</source>
      <translation>Quiebre</translation>
    </message>
    <message>
      <location filename="../reports/spectra.py" />
      <source>Wavenumber (rad/km)</source>
      <translation>Número de onda (rad/km)</translation>
    </message>
    <message>
      <location filename="../reports/spectra.py" />
      <source>ln(power)</source>
      <translation>ln(potencia)</translation>
    </message>
    <message>
      <location filename="../reports/spectra.py" />
      <source>Share kept in the regional</source>
      <translation>Fracción conservada en el regional</translation>
    </message>
    <message>
      <location filename="../reports/spectra.py" />
      <source>Radial spectrum</source>
      <translation>Espectro radial</translation>
    </message>
    <message>
      <location filename="../reports/spectra.py" />
      <source>Each line's slope is −2 × a depth below the grid. The middle panel enlarges the break.</source>
      <translation>La pendiente de cada recta es −2 × una profundidad bajo la malla. El panel central amplía el quiebre.</translation>
    </message>
    <message>
      <location filename="../reports/spectra.py" />
      <source>Chord</source>
      <translation>Cuerda</translation>
    </message>
    <message>
      <location filename="../reports/spectra.py" />
      <source>Correlation with the next height</source>
      <translation>Correlación con la altura siguiente</translation>
    </message>
    <message>
      <location filename="../reports/spectra.py" />
      <source>Deviation from the chord</source>
      <translation>Desviación respecto a la cuerda</translation>
    </message>
    <message>
      <location filename="../reports/spectra.py" />
      <source>Greatest height searched (m)</source>
      <translation>Altura máxima de búsqueda (m)</translation>
    </message>
    <message>
      <location filename="../reports/spectra.py" />
      <source>Correlation with the known regional</source>
      <translation>Correlación con el regional conocido</translation>
    </message>
    <message>
      <location filename="../reports/spectra.py" />
      <source>Optimum height</source>
      <translation>Altura óptima</translation>
    </message>
    <message>
      <location filename="../reports/spectra.py" />
      <source>Against the known regional: {height:g} m.</source>
      <translation>Según el regional conocido: {height:g} m.</translation>
    </message>
    <message>
      <location filename="../reports/spectra.py" />
      <source>By the chord: {height:g} m. The right panel shows the answer for each shorter search. If it is still climbing, the range decides the answer as much as the data do.</source>
      <translation>Según la cuerda: {height:g} m. El panel derecho muestra el resultado de cada búsqueda más corta. Si sigue subiendo, el intervalo influye en el resultado tanto como los datos.</translation>
    </message>
    <message>
      <location filename="../ui/importing/browser.py" />
      <source>Import with Lodeline</source>
      <translation>Importar con Lodeline</translation>
    </message>
    <message>
      <location filename="../ui/importing/browser.py" />
      <source>Preview and import…</source>
      <translation>Previsualizar e importar…</translation>
    </message>
    <message>
      <location filename="../ui/importing/column_uses.py" />
      <source>X or longitude</source>
      <translation>X o longitud</translation>
    </message>
    <message>
      <location filename="../ui/importing/column_uses.py" />
      <source>Y or latitude</source>
      <translation>Y o latitud</translation>
    </message>
    <message>
      <location filename="../ui/importing/column_uses.py" />
      <source>Value</source>
      <translation>Valor</translation>
    </message>
    <message>
      <location filename="../ui/importing/column_uses.py" />
      <source>Height</source>
      <translation>Altura</translation>
    </message>
    <message>
      <location filename="../ui/importing/column_uses.py" />
      <source>Unit of the heights</source>
      <translation>Unidad de las alturas</translation>
    </message>
    <message>
      <location filename="../ui/importing/column_uses.py" />
      <source>None</source>
      <translation>Ninguna</translation>
    </message>
    <message>
      <location filename="../ui/importing/column_uses.py" />
      <source>Not stated</source>
      <translation>Sin indicar</translation>
    </message>
    <message>
      <location filename="../ui/importing/crs_question.py" />
      <source>Which CRS?</source>
      <translation>¿Qué SRC?</translation>
    </message>
    <message>
      <location filename="../ui/importing/crs_question.py" />
      <source>None: a local grid, in metres</source>
      <translation>Ninguno: coordenadas locales, en metros</translation>
    </message>
    <message>
      <location filename="../ui/importing/crs_question.py" />
      <source>The same for the other files that state none</source>
      <translation>Lo mismo para los demás archivos que no lo indiquen</translation>
    </message>
    <message>
      <location filename="../ui/importing/crs_question.py" />
      <source>Skip this file</source>
      <translation>Omitir este archivo</translation>
    </message>
    <message>
      <location filename="../ui/importing/crs_question.py" />
      <source>{file} does not say its CRS. Its coordinates start at X {x:.9g}, Y {y:.9g}. Choose the CRS that they are in; nothing is reprojected.</source>
      <translation>{file} no indica su SRC. Sus coordenadas empiezan en X {x:.9g}, Y {y:.9g}. Elija el SRC en el que están; no se reproyecta nada.</translation>
    </message>
    <message>
      <location filename="../ui/importing/dialog.py" />
      <source>Import a survey or a grid</source>
      <translation>Importar un levantamiento o una malla</translation>
    </message>
    <message>
      <location filename="../ui/importing/dialog.py" />
      <source>A survey</source>
      <translation>Un levantamiento</translation>
    </message>
    <message>
      <location filename="../ui/importing/dialog.py" />
      <source>A grid</source>
      <translation>Una malla</translation>
    </message>
    <message>
      <location filename="../ui/importing/dialog.py" />
      <source>As the file says</source>
      <translation>Según el archivo</translation>
    </message>
    <message>
      <location filename="../ui/importing/dialog.py" />
      <source>No warnings.</source>
      <translation>Sin advertencias.</translation>
    </message>
    <message>
      <location filename="../ui/importing/dialog.py" />
      <source>If the file is read wrongly</source>
      <translation>Si el archivo se lee mal</translation>
    </message>
    <message>
      <location filename="../ui/importing/dialog.py" />
      <source>Files</source>
      <translation>Archivos</translation>
    </message>
    <message>
      <location filename="../ui/importing/dialog.py" />
      <source>Read as</source>
      <translation>Leer como</translation>
    </message>
    <message>
      <location filename="../ui/importing/dialog.py" />
      <source>Reading…</source>
      <translation>Leyendo…</translation>
    </message>
    <message>
      <location filename="../ui/importing/dialog.py" />
      <source>Choose a table of readings, an instrument's file or a grid; or several.</source>
      <translation>Elija una tabla de lecturas, el archivo de un instrumento o una malla; o varios.</translation>
    </message>
    <message>
      <location filename="../ui/importing/dialog.py" />
      <source>its middle is shown</source>
      <translation>se muestra su parte central</translation>
    </message>
    <message>
      <location filename="../ui/importing/dialog.py" />
      <source>The file states none. Choose it, unless this is a local grid in metres</source>
      <translation>El archivo no lo indica. Elíjalo, salvo para coordenadas locales en metros</translation>
    </message>
    <message>
      <location filename="../ui/importing/dialog.py" />
      <source>None: with no coordinates, it becomes a table</source>
      <translation>Ninguno: sin coordenadas, será una tabla</translation>
    </message>
    <message>
      <location filename="../ui/importing/dialog.py" />
      <source>From the file: {crs}</source>
      <translation>Del archivo: {crs}</translation>
    </message>
    <message>
      <location filename="../ui/importing/dialog.py" />
      <source>This is {file}. Each of the others becomes a layer too.</source>
      <translation>Este es {file}. Cada uno de los demás será también una capa.</translation>
    </message>
    <message>
      <location filename="../ui/importing/dialog.py" />
      <source>This is {file}. The others' rows follow it, in one layer.</source>
      <translation>Este es {file}. Las filas de los demás van a continuación, en una sola capa.</translation>
    </message>
    <message>
      <location filename="../ui/importing/importer.py" />
      <source>{file} (in {unit}, by its name)</source>
      <translation>{file} (en {unit}, según su nombre)</translation>
    </message>
    <message>
      <location filename="../ui/importing/importer.py" />
      <source>“Import…” shows {count:,} more.</source>
      <translation>«Importar…» muestra {count:,} más.</translation>
    </message>
    <message>
      <location filename="../ui/importing/importer.py" />
      <source>{file} was not imported. {reason}</source>
      <translation>{file} no se importó. {reason}</translation>
    </message>
    <message>
      <location filename="../ui/importing/importer.py" />
      <source>Imported {files}.</source>
      <translation>Se ha importado: {files}.</translation>
    </message>
    <message>
      <location filename="../ui/importing/reading_settings.py" />
      <source>Delimiter</source>
      <translation>Delimitador</translation>
    </message>
    <message>
      <location filename="../ui/importing/reading_settings.py" />
      <source>Decimal mark</source>
      <translation>Separador decimal</translation>
    </message>
    <message>
      <location filename="../ui/importing/reading_settings.py" />
      <source>Header line</source>
      <translation>Línea de encabezado</translation>
    </message>
    <message>
      <location filename="../ui/importing/reading_settings.py" />
      <source>Widths</source>
      <translation>Anchos</translation>
    </message>
    <message>
      <location filename="../ui/importing/reading_settings.py" />
      <source>Dummy codes</source>
      <translation>Códigos de valor nulo</translation>
    </message>
    <message>
      <location filename="../ui/importing/reading_settings.py" />
      <source>Encoding</source>
      <translation>Codificación</translation>
    </message>
    <message>
      <location filename="../ui/importing/reading_settings.py" />
      <source>Sheet or member</source>
      <translation>Hoja o archivo interno</translation>
    </message>
    <message>
      <location filename="../ui/importing/reading_settings.py" />
      <source>UTC offset (h)</source>
      <translation>Desfase con UTC (h)</translation>
    </message>
    <message>
      <location filename="../ui/importing/reading_settings.py" />
      <source>Variable</source>
      <translation>Variable</translation>
    </message>
    <message>
      <location filename="../ui/keeping/copying.py" />
      <source>the file could not be read back</source>
      <translation>no se pudo volver a leer el archivo</translation>
    </message>
    <message>
      <location filename="../ui/keeping/keeper.py" />
      <source>Lodeline's layers are still temporary, because a project on a server has no folder. Set “Project home” in the project's properties, and save again.</source>
      <translation>Las capas de Lodeline siguen siendo temporales, porque un proyecto en un servidor no tiene carpeta. Defina «Inicio del proyecto» en las propiedades del proyecto y vuelva a guardar.</translation>
    </message>
    <message>
      <location filename="../ui/keeping/keeper.py" />
      <source>Not saved: {layers}. Cannot write to {folder}: {reason}. Save the project in a folder that you can write to and that has room, or export the layers.</source>
      <translation>Sin guardar: {layers}. No se puede escribir en {folder}: {reason}. Guarde el proyecto en una carpeta con permiso de escritura y con espacio, o exporte las capas.</translation>
    </message>
    <message>
      <location filename="../ui/keeping/keeper.py" />
      <source>“{layer}” is kept whole, without its filter {filter}, which a GeoPackage does not understand. Set the filter again.</source>
      <translation>«{layer}» se conserva entera, sin su filtro {filter}, que un GeoPackage no entiende. Vuelva a definir el filtro.</translation>
    </message>
    <message>
      <location filename="../ui/keeping/on_save.py" />
      <source>Temporary layers are now in {folder}.</source>
      <translation>Las capas temporales están ahora en {folder}.</translation>
    </message>
    <message>
      <location filename="../ui/labels.py" />
      <source>m below ground</source>
      <translation>m bajo el terreno</translation>
    </message>
    <message>
      <location filename="../ui/located_styles.py" />
      <source>Above the ground</source>
      <translation>Sobre el terreno</translation>
    </message>
    <message>
      <location filename="../ui/maps/colour_bar.py" />
      <source>degrees</source>
      <translation>grados</translation>
    </message>
    <message>
      <location filename="../ui/maps/commands.py" />
      <source>Unit to show, such as mGal or nT. No value is converted.</source>
      <translation>Unidad que se mostrará, como mGal o nT. No se convierte ningún valor.</translation>
    </message>
    <message>
      <location filename="../ui/maps/commands.py" />
      <source>“{name}” is flat, so it has no contours.</source>
      <translation>«{name}» es constante, así que no tiene isolíneas.</translation>
    </message>
    <message>
      <location filename="../ui/maps/overlays.py" />
      <source>Contours every {interval} of {name}</source>
      <translation>Isolíneas de {name} cada {interval}</translation>
    </message>
    <message>
      <location filename="../ui/maps/overlays.py" />
      <source>Every {interval}</source>
      <translation>Cada {interval}</translation>
    </message>
    <message>
      <location filename="../ui/maps/overlays.py" />
      <source>Hillshade of {name}</source>
      <translation>Sombreado de {name}</translation>
    </message>
    <message>
      <location filename="../ui/maps/sampling.py" />
      <source>Reading “{name}”</source>
      <translation>Leyendo «{name}»</translation>
    </message>
    <message>
      <location filename="../ui/maps/sampling.py" />
      <source>“{name}” has no values. Check its band and its no-data value.</source>
      <translation>«{name}» no tiene valores. Compruebe su banda y su valor sin datos.</translation>
    </message>
    <message>
      <location filename="../ui/maps/sheet.py" />
      <source>Scale 1:{scale} on A4</source>
      <translation>Escala 1:{scale} en A4</translation>
    </message>
    <message>
      <location filename="../ui/maps/sheet_notes.py" />
      <source>Colours: linear.</source>
      <translation>Colores: escala lineal.</translation>
    </message>
    <message>
      <location filename="../ui/maps/sheet_notes.py" />
      <source>Colours: histogram-equalised.</source>
      <translation>Colores: ecualización del histograma.</translation>
    </message>
    <message>
      <location filename="../ui/maps/sheet_notes.py" />
      <source>Sun at azimuth {azimuth:.0f}°, elevation {elevation:.0f}°.</source>
      <translation>Sol con acimut {azimuth:.0f}° y elevación {elevation:.0f}°.</translation>
    </message>
    <message>
      <location filename="../ui/maps/sheet_notes.py" />
      <source>From {file}, which does not record how it was made.</source>
      <translation>Procede de {file}, que no registra cómo se obtuvo.</translation>
    </message>
    <message>
      <location filename="../ui/maps/sheet_notes.py" />
      <source>How the grid was made</source>
      <translation>Cómo se obtuvo la malla</translation>
    </message>
    <message>
      <location filename="../ui/maps/sheet_notes.py" />
      <source>No coordinate reference system.</source>
      <translation>Sin sistema de referencia de coordenadas.</translation>
    </message>
    <message>
      <location filename="../ui/maps/sheet_notes.py" />
      <source>Cells of {size}.</source>
      <translation>Celdas de {size}.</translation>
    </message>
    <message>
      <location filename="../ui/maps/sun_dialog.py" />
      <source>Drag the sun. Features that strike across its light stand out.</source>
      <translation>Arrastre el sol. Destacan los rasgos de rumbo transversal a su luz.</translation>
    </message>
    <message>
      <location filename="../ui/maps/sun_dialog.py" />
      <source>N</source>
      <translation>N</translation>
    </message>
    <message>
      <location filename="../ui/maps/sun_dialog.py" />
      <source>Sun: {name}</source>
      <translation>Sol: {name}</translation>
    </message>
    <message>
      <location filename="../ui/maps/sun_dialog.py" />
      <source>Elevation (°)</source>
      <translation>Elevación (°)</translation>
    </message>
    <message>
      <location filename="../ui/maps/sun_dialog.py" />
      <source>Relief</source>
      <translation>Relieve</translation>
    </message>
    <message>
      <location filename="../ui/maps/tools.py" />
      <source>Lodeline map</source>
      <translation>Mapa de Lodeline</translation>
    </message>
    <message>
      <location filename="../ui/maps/tools.py" />
      <source>Choose a grid in the Layers panel</source>
      <translation>Elija una malla en el panel Capas</translation>
    </message>
    <message>
      <location filename="../ui/maps/tools.py" />
      <source>Colour, smooth and shade</source>
      <translation>Colorear, suavizar y sombrear</translation>
    </message>
    <message>
      <location filename="../ui/maps/tools.py" />
      <source>Equalise the colours</source>
      <translation>Ecualizar los colores</translation>
    </message>
    <message>
      <location filename="../ui/maps/tools.py" />
      <source>Set the colour bar's unit…</source>
      <translation>Unidad de la barra de colores…</translation>
    </message>
    <message>
      <location filename="../ui/maps/tools.py" />
      <source>Smooth</source>
      <translation>Suavizar</translation>
    </message>
    <message>
      <location filename="../ui/maps/tools.py" />
      <source>Sun shading</source>
      <translation>Sombreado</translation>
    </message>
    <message>
      <location filename="../ui/maps/tools.py" />
      <source>Move the sun…</source>
      <translation>Mover el sol…</translation>
    </message>
    <message>
      <location filename="../ui/maps/tools.py" />
      <source>Add contours</source>
      <translation>Añadir isolíneas</translation>
    </message>
    <message>
      <location filename="../ui/maps/tools.py" />
      <source>Shading as a separate layer</source>
      <translation>Sombreado en una capa aparte</translation>
    </message>
    <message>
      <location filename="../ui/maps/tools.py" />
      <source>Make a map sheet…</source>
      <translation>Crear una hoja de mapa…</translation>
    </message>
    <message>
      <location filename="../ui/maps/tools.py" />
      <source>Rainbow</source>
      <translation>Arcoíris</translation>
    </message>
    <message>
      <location filename="../ui/maps/tools.py" />
      <source>Viridis (perceptually uniform)</source>
      <translation>Viridis (perceptualmente uniforme)</translation>
    </message>
    <message>
      <location filename="../ui/maps/tools.py" />
      <source>Blue to red (for residuals)</source>
      <translation>De azul a rojo (para residuales)</translation>
    </message>
    <message>
      <location filename="../ui/maps/tools.py" />
      <source>Terrain (for a DEM)</source>
      <translation>Terreno (para un MDE)</translation>
    </message>
    <message>
      <location filename="../ui/maps/tools.py" />
      <source>Grey</source>
      <translation>Gris</translation>
    </message>
    <message>
      <location filename="../ui/menu.py" />
      <source>Workbench</source>
      <translation>Mesa de trabajo</translation>
    </message>
    <message>
      <location filename="../ui/menu.py" />
      <source>Lodeline workbench</source>
      <translation>Mesa de trabajo de Lodeline</translation>
    </message>
    <message>
      <location filename="../ui/menu.py" />
      <source>Edit a copy</source>
      <translation>Editar una copia</translation>
    </message>
    <message>
      <location filename="../ui/menu.py" />
      <source>Import…</source>
      <translation>Importar…</translation>
    </message>
    <message>
      <location filename="../ui/optional.py" />
      <source>A part of Lodeline does not work in this QGIS. Its algorithms are still in the Processing toolbox. The Log Messages panel has the details.</source>
      <translation>Una parte de Lodeline no funciona en este QGIS. Sus algoritmos siguen en la caja de herramientas de Procesos. El panel Mensajes del registro tiene los detalles.</translation>
    </message>
    <message>
      <location filename="../ui/styles.py" />
      <source>Fits</source>
      <translation>Se ajusta</translation>
    </message>
    <message>
      <location filename="../ui/styles.py" />
      <source>Reads low</source>
      <translation>Lectura baja</translation>
    </message>
    <message>
      <location filename="../ui/styles.py" />
      <source>Reads high</source>
      <translation>Lectura alta</translation>
    </message>
    <message>
      <location filename="../ui/styles.py" />
      <source>Shallow, positive</source>
      <translation>Somera, positiva</translation>
    </message>
    <message>
      <location filename="../ui/styles.py" />
      <source>Shallow, negative</source>
      <translation>Somera, negativa</translation>
    </message>
    <message>
      <location filename="../ui/styles.py" />
      <source>Deeper layers</source>
      <translation>Capas más profundas</translation>
    </message>
    <message>
      <location filename="../ui/styles.py" />
      <source>Denser than the host</source>
      <translation>Más denso que el encajante</translation>
    </message>
    <message>
      <location filename="../ui/styles.py" />
      <source>Lighter than the host</source>
      <translation>Menos denso que el encajante</translation>
    </message>
    <message>
      <location filename="../ui/workbench/dock.py" />
      <source>Filter</source>
      <translation>Filtro</translation>
    </message>
    <message>
      <location filename="../ui/workbench/dock.py" />
      <source>A grid that was chosen in the workbench is gone. Choose another.</source>
      <translation>Una malla elegida en la mesa de trabajo ya no está. Elija otra.</translation>
    </message>
    <message>
      <location filename="../ui/workbench/filter.py" />
      <source>Preview on the map</source>
      <translation>Vista previa en el mapa</translation>
    </message>
    <message>
      <location filename="../ui/workbench/filter.py" />
      <source>All cells</source>
      <translation>Toda la malla</translation>
    </message>
    <message>
      <location filename="../ui/workbench/filter.py" />
      <source>Preview the whole grid in full.</source>
      <translation>Previsualizar toda la malla a resolución completa.</translation>
    </message>
    <message>
      <location filename="../ui/workbench/filter.py" />
      <source>Apply</source>
      <translation>Aplicar</translation>
    </message>
    <message>
      <location filename="../ui/workbench/filter.py" />
      <source>Filter the whole grid, and add the result to the project.</source>
      <translation>Filtrar toda la malla y añadir el resultado al proyecto.</translation>
    </message>
    <message>
      <location filename="../ui/workbench/filter.py" />
      <source>Add a level gravity or magnetic grid to the project.</source>
      <translation>Añada al proyecto una malla gravimétrica o magnética horizontal.</translation>
    </message>
    <message>
      <location filename="../ui/workbench/filter.py" />
      <source>A draft, on {columns} × {rows} cells.</source>
      <translation>Un borrador, con {columns} × {rows} celdas.</translation>
    </message>
    <message>
      <location filename="../ui/workbench/filter.py" />
      <source>The preview is what Apply gives.</source>
      <translation>La vista previa es lo que da Aplicar.</translation>
    </message>
    <message>
      <location filename="../ui/workbench/filter.py" />
      <source>Wavelengths under {cut:,g} m are cut, as noise.</source>
      <translation>Las longitudes de onda menores de {cut:,g} m se eliminan, como ruido.</translation>
    </message>
    <message>
      <location filename="../ui/workbench/filter.py" />
      <source>By IGRF, the inclination is {inclination:.1f}° and the declination {declination:.1f}°.</source>
      <translation>Según el IGRF, la inclinación es {inclination:.1f}° y la declinación {declination:.1f}°.</translation>
    </message>
    <message>
      <location filename="../ui/workbench/filter.py" />
      <source>Gain of its derivatives</source>
      <translation>Ganancia de sus derivadas</translation>
    </message>
    <message>
      <location filename="../ui/workbench/filter.py" />
      <source>Gain</source>
      <translation>Ganancia</translation>
    </message>
    <message>
      <location filename="../ui/workbench/filter.py" />
      <source>Wavelength (m)</source>
      <translation>Longitud de onda (m)</translation>
    </message>
    <message>
      <location filename="../ui/workbench/filter_controls.py" />
      <source>YYYY-MM-DD, or give the angles</source>
      <translation>AAAA-MM-DD, o los ángulos</translation>
    </message>
    <message>
      <location filename="../ui/workbench/filter_controls.py" />
      <source>Not set</source>
      <translation>Sin definir</translation>
    </message>
    <message>
      <location filename="../ui/workbench/filter_controls.py" />
      <source>Distance down (m)</source>
      <translation>Descenso (m)</translation>
    </message>
    <message>
      <location filename="../ui/workbench/filter_controls.py" />
      <source>Shortest (m)</source>
      <translation>Más corta (m)</translation>
    </message>
    <message>
      <location filename="../ui/workbench/filter_controls.py" />
      <source>Longest (m)</source>
      <translation>Más larga (m)</translation>
    </message>
    <message>
      <location filename="../ui/workbench/filter_controls.py" />
      <source>Survey's date</source>
      <translation>Fecha</translation>
    </message>
    <message>
      <location filename="../ui/workbench/filter_controls.py" />
      <source>Inclination (°)</source>
      <translation>Inclinación (°)</translation>
    </message>
    <message>
      <location filename="../ui/workbench/filter_controls.py" />
      <source>Declination (°)</source>
      <translation>Declinación (°)</translation>
    </message>
    <message>
      <location filename="../ui/workbench/filter_kinds.py" />
      <source>Downward continuation</source>
      <translation>Continuación descendente</translation>
    </message>
    <message>
      <location filename="../ui/workbench/filter_kinds.py" />
      <source>Horizontal derivative</source>
      <translation>Derivada horizontal</translation>
    </message>
    <message>
      <location filename="../ui/workbench/filter_kinds.py" />
      <source>Reduction to the pole (RTP)</source>
      <translation>Reducción al polo (RTP)</translation>
    </message>
    <message>
      <location filename="../ui/workbench/filter_kinds.py" />
      <source>Analytic signal</source>
      <translation>Señal analítica</translation>
    </message>
    <message>
      <location filename="../ui/workbench/filter_kinds.py" />
      <source>Low pass</source>
      <translation>Paso bajo</translation>
    </message>
    <message>
      <location filename="../ui/workbench/filter_kinds.py" />
      <source>High pass</source>
      <translation>Paso alto</translation>
    </message>
    <message>
      <location filename="../ui/workbench/filter_kinds.py" />
      <source>Band pass</source>
      <translation>Paso banda</translation>
    </message>
    <message>
      <location filename="../ui/workbench/filter_kinds.py" />
      <source>Remove stripes along a strike</source>
      <translation>Quitar bandeado según un rumbo</translation>
    </message>
    <message>
      <location filename="../ui/workbench/mass_note.py" />
      <source>Use the grid from before that step</source>
      <translation>Usar la malla anterior a ese paso</translation>
    </message>
    <message>
      <location filename="../ui/workbench/mass_note.py" />
      <source>The grid from before the separation is chosen, since that regional takes mass away from the residual. A regional plane is fitted here anyway.</source>
      <translation>Se elige la malla anterior a la separación, porque esa regional quita masa a la residual. Aquí se ajusta de todos modos un plano regional.</translation>
    </message>
    <message>
      <location filename="../ui/workbench/methods.py" />
      <source>Spectral break</source>
      <translation>Quiebre espectral</translation>
    </message>
    <message>
      <location filename="../ui/workbench/methods.py" />
      <source>Robust polynomial</source>
      <translation>Polinomio robusto</translation>
    </message>
    <message>
      <location filename="../ui/workbench/methods.py" />
      <source>Scale (m)</source>
      <translation>Escala (m)</translation>
    </message>
    <message>
      <location filename="../ui/workbench/profile.py" />
      <source>As in the Separate tab</source>
      <translation>Como en la pestaña Separar</translation>
    </message>
    <message>
      <location filename="../ui/workbench/profile.py" />
      <source>Draw a line</source>
      <translation>Dibujar línea</translation>
    </message>
    <message>
      <location filename="../ui/workbench/profile.py" />
      <source>Add to the project</source>
      <translation>Añadir al proyecto</translation>
    </message>
    <message>
      <location filename="../ui/workbench/profile.py" />
      <source>As points, from the whole grid's regional.</source>
      <translation>Como puntos, con el regional de toda la malla.</translation>
    </message>
    <message>
      <location filename="../ui/workbench/profile.py" />
      <source>Choose a grid, and draw a line across it.</source>
      <translation>Elija una malla y dibuje una línea sobre ella.</translation>
    </message>
    <message>
      <location filename="../ui/workbench/results.py" />
      <source>Save the project now?</source>
      <translation>¿Guardar el proyecto ahora?</translation>
    </message>
    <message>
      <location filename="../ui/workbench/results.py" />
      <source>Lodeline keeps its results in a folder beside the project. Until you save the project, they are temporary.</source>
      <translation>Lodeline conserva sus resultados en una carpeta junto al proyecto. Hasta que guarde el proyecto, son temporales.</translation>
    </message>
    <message>
      <location filename="../ui/workbench/results.py" />
      <source>Later</source>
      <translation>Más tarde</translation>
    </message>
    <message>
      <location filename="../ui/workbench/results.py" />
      <source>Temporary until you save the project.</source>
      <translation>Es temporal hasta que guarde el proyecto.</translation>
    </message>
    <message>
      <location filename="../ui/workbench/results.py" />
      <source>Kept in {folder}.</source>
      <translation>Guardado en {folder}.</translation>
    </message>
    <message>
      <location filename="../ui/workbench/scene_filters.py" />
      <source>Polygon size</source>
      <translation>Tamaño de polígono</translation>
    </message>
    <message>
      <location filename="../ui/workbench/separate.py" />
      <source>Go back to what the algorithm would choose.</source>
      <translation>Volver al valor que elegiría el algoritmo.</translation>
    </message>
    <message>
      <location filename="../ui/workbench/separate.py" />
      <source>Separate the whole grid in this way.</source>
      <translation>Separar así toda la malla.</translation>
    </message>
    <message>
      <location filename="../ui/workbench/separate.py" />
      <source>Drag the break along the spectrum.</source>
      <translation>Arrastre el quiebre por el espectro.</translation>
    </message>
    <message>
      <location filename="../ui/workbench/separate.py" />
      <source>Click a height on the curve. The optimum is {height:,g} m.</source>
      <translation>Haga clic en una altura de la curva. La óptima es {height:,g} m.</translation>
    </message>
    <message>
      <location filename="../ui/workbench/separate.py" />
      <source>The preview has {columns} × {rows} cells; the result will have them all.</source>
      <translation>La vista previa tiene {columns} × {rows} celdas; el resultado las tendrá todas.</translation>
    </message>
    <message>
      <location filename="../ui/workbench/separate.py" />
      <source>Deep</source>
      <translation>Profundas</translation>
    </message>
    <message>
      <location filename="../ui/workbench/separate.py" />
      <source>Shallow</source>
      <translation>Someras</translation>
    </message>
    <message>
      <location filename="../ui/workbench/sketch.py" />
      <source>The drawing lies far from the grid. Draw it again.</source>
      <translation>El dibujo queda lejos de la malla. Vuelva a dibujarlo.</translation>
    </message>
    <message>
      <location filename="../ui/workbench/sketch.py" />
      <source>Drag on the map; or click each corner, and right-click to finish. Esc clears.</source>
      <translation>Arrastre en el mapa, o haga clic en cada vértice y clic derecho para terminar. Esc borra.</translation>
    </message>
    <message>
      <location filename="../ui/workbench/sources.py" />
      <source>Drag to turn, scroll to zoom, right-drag to move. Click or Shift-drag to select; Ctrl adds.</source>
      <translation>Arrastre para girar, rueda para zum, botón derecho para mover. Clic o Mayús+arrastre para seleccionar; Ctrl añade.</translation>
    </message>
    <message>
      <location filename="../ui/workbench/sources.py" />
      <source>3D</source>
      <translation>3D</translation>
    </message>
    <message>
      <location filename="../ui/workbench/sources.py" />
      <source>From the south</source>
      <translation>Desde el sur</translation>
    </message>
    <message>
      <location filename="../ui/workbench/sources.py" />
      <source>From the east</source>
      <translation>Desde el este</translation>
    </message>
    <message>
      <location filename="../ui/workbench/sources.py" />
      <source>Find sources</source>
      <translation>Buscar fuentes</translation>
    </message>
    <message>
      <location filename="../ui/workbench/sources.py" />
      <source>The grid's poles, and the bodies that they form.</source>
      <translation>Los polos de la malla y los cuerpos que forman.</translation>
    </message>
    <message>
      <location filename="../ui/workbench/sources.py" />
      <source>Select shown</source>
      <translation>Elegir visibles</translation>
    </message>
    <message>
      <location filename="../ui/workbench/sources.py" />
      <source>Select on the map what passes the filters.</source>
      <translation>Seleccionar en el mapa lo que pasa los filtros.</translation>
    </message>
    <message>
      <location filename="../ui/workbench/sources.py" />
      <source>HTML chart</source>
      <translation>Gráfico HTML</translation>
    </message>
    <message>
      <location filename="../ui/workbench/sources.py" />
      <source>These layers, as a page to share.</source>
      <translation>Estas capas, como página para compartir.</translation>
    </message>
    <message>
      <location filename="../ui/workbench/sources.py" />
      <source>Layers and filters</source>
      <translation>Capas y filtros</translation>
    </message>
    <message>
      <location filename="../ui/workbench/sources.py" />
      <source>Widen the workbench, and choose what the chart shows.</source>
      <translation>Ensanchar la mesa de trabajo y elegir lo que muestra el gráfico.</translation>
    </message>
    <message>
      <location filename="../ui/workbench/sources.py" />
      <source>Choose a gravity grid, and press “Find sources”.</source>
      <translation>Elija una malla de gravedad y pulse «Buscar fuentes».</translation>
    </message>
    <message>
      <location filename="../ui/workbench/sources.py" />
      <source>{shown:,} shown, {selected:,} selected</source>
      <translation>{shown:,} visibles, {selected:,} seleccionados</translation>
    </message>
    <message>
      <location filename="../ui/workbench/sources.py" />
      <source>Finding the poles, then the bodies</source>
      <translation>Buscando los polos y luego los cuerpos</translation>
    </message>
    <message>
      <location filename="../ui/workbench/tool.py" />
      <source>Open the report</source>
      <translation>Abrir informe</translation>
    </message>
    <message>
      <location filename="../ui/workbench/tool.py" />
      <source>Cancel</source>
      <translation>Cancelar</translation>
    </message>
    <message>
      <location filename="../ui/workbench/tool.py" />
      <source>Added to the project, and to the history.</source>
      <translation>Añadido al proyecto y al historial.</translation>
    </message>
    <message>
      <location filename="../ui/workbench/weigh.py" />
      <source>Draw an outline</source>
      <translation>Dibujar contorno</translation>
    </message>
    <message>
      <location filename="../ui/workbench/weigh.py" />
      <source>Estimated</source>
      <translation>Estimado</translation>
    </message>
    <message>
      <location filename="../ui/workbench/weigh.py" />
      <source>The outline with its masses, and a report.</source>
      <translation>El contorno con sus masas, y un informe.</translation>
    </message>
    <message>
      <location filename="../ui/workbench/weigh.py" />
      <source>Choose a gravity grid, and draw well around an anomaly.</source>
      <translation>Elija una malla gravimétrica y rodee con holgura una anomalía.</translation>
    </message>
    <message>
      <location filename="../ui/workbench/weigh.py" />
      <source>Give a density contrast in kg/m³, such as 500.</source>
      <translation>Indique un contraste de densidad en kg/m³, como 500.</translation>
    </message>
    <message>
      <location filename="../ui/workbench/worker.py" />
      <source>Something unforeseen went wrong. The Log Messages panel has the details.</source>
      <translation>Se produjo un error imprevisto. Vea los detalles en el panel Mensajes del registro.</translation>
    </message>
    <message>
      <location filename="../models/fieldstochart.model3" />
      <source>Chart</source>
      <translation>Gráfico</translation>
    </message>
    <message>
      <location filename="../models/fieldstochart.model3" />
      <source>Poles of the regional</source>
      <translation>Polos del regional</translation>
    </message>
    <message>
      <location filename="../models/fieldstochart.model3" />
      <source>Poles of the residual</source>
      <translation>Polos del residual</translation>
    </message>
    <message>
      <location filename="../models/fieldstochart.model3" />
      <source>Separated fields to one 3D chart</source>
      <translation>De campos separados a un gráfico 3D</translation>
    </message>
    <message>
      <location filename="../models/fieldstochart.model3" />
      <source>Finds the poles of a regional and of its residual, and draws both in one chart. Use it where shallow bodies hide the deep ones in the whole field. A regional made by upward continuation puts its poles too deep by that height, and a plane has none.</source>
      <translation>Busca los polos de un regional y de su residual, y los dibuja en un mismo gráfico. Úselo cuando, en el campo sin separar, los cuerpos someros oculten los profundos. Un regional obtenido por continuación ascendente sitúa sus polos demasiado abajo, tanto como esa altura, y un plano no tiene polos.</translation>
    </message>
    <message>
      <location filename="../models/fieldstochart.model3" />
      <source>Example: run “Regional by spectral factorisation” on a Bouguer grid. Choose its two results here, and the Bouguer grid to draw on top.</source>
      <translation>Ejemplo: ejecute «Regional por factorización espectral» con una malla de Bouguer. Elija aquí sus dos resultados, y la malla de Bouguer para dibujarla encima.</translation>
    </message>
    <message>
      <location filename="../models/fieldstochart.model3" />
      <source>A level grid of vertical gravity.</source>
      <translation>Una malla horizontal de gravedad vertical.</translation>
    </message>
    <message>
      <location filename="../models/fieldstochart.model3" />
      <source>Points with Z, each with its mass and depth.</source>
      <translation>Puntos con Z, cada uno con su masa y su profundidad.</translation>
    </message>
    <message>
      <location filename="../models/gravimetertobouguer.model3" />
      <source>Reduce to a level</source>
      <translation>Reducir a un nivel</translation>
    </message>
    <message>
      <location filename="../models/gravimetertobouguer.model3" />
      <source>Complete Bouguer grid</source>
      <translation>Malla de Bouguer completa</translation>
    </message>
    <message>
      <location filename="../models/gravimetertobouguer.model3" />
      <source>Report of the grid</source>
      <translation>Informe de la malla</translation>
    </message>
    <message>
      <location filename="../models/gravimetertobouguer.model3" />
      <source>Adjust the network</source>
      <translation>Ajustar la red</translation>
    </message>
    <message>
      <location filename="../models/gravimetertobouguer.model3" />
      <source>Report of the network</source>
      <translation>Informe de la red</translation>
    </message>
    <message>
      <location filename="../models/gravimetertobouguer.model3" />
      <source>Gravimeter's file to a Bouguer grid</source>
      <translation>Del archivo de un gravímetro a una malla de Bouguer</translation>
    </message>
    <message>
      <location filename="../models/gravimetertobouguer.model3" />
      <source>DEM</source>
      <translation>MDE</translation>
    </message>
    <message>
      <location filename="../models/gravimetertobouguer.model3" />
      <source>Gravimeter's file</source>
      <translation>Archivo del gravímetro</translation>
    </message>
    <message>
      <location filename="../models/gravimetertobouguer.model3" />
      <source>More files</source>
      <translation>Más archivos</translation>
    </message>
    <message>
      <location filename="../models/gravimetertobouguer.model3" />
      <source>Takes a gravimeter's own file, or a field book, through tides, drift and the network adjustment to the complete Bouguer anomaly, and grids that at one level. Each station's error weights the grid.</source>
      <translation>Lleva el archivo propio de un gravímetro, o una libreta de campo, a través de las mareas, la deriva y el ajuste de la red hasta la anomalía de Bouguer completa, y la interpola en una malla horizontal. El error de cada estación pondera la malla.</translation>
    </message>
    <message>
      <location filename="../models/gravimetertobouguer.model3" />
      <source>Example: choose a CG-5 dump, a table of bases with the fields station and gravity, the stations' positions with their heights, and a DEM that reaches well beyond them. Press Run, and read the network's report first.</source>
      <translation>Ejemplo: elija un volcado de un CG-5, una tabla de bases con los campos station y gravity, las posiciones de las estaciones con sus alturas y un MDE que se extienda bastante más allá de ellas. Pulse Ejecutar y lea primero el informe de la red.</translation>
    </message>
    <message>
      <location filename="../models/gravimetertobouguer.model3" />
      <source>Fields station and gravity (mGal). With none, the anomaly has an arbitrary level.</source>
      <translation>Campos station y gravity (mGal). Sin bases, la anomalía tiene un nivel arbitrario.</translation>
    </message>
    <message>
      <location filename="../models/gravimetertobouguer.model3" />
      <source>A Scintrex CG-5 or CG-6 dump, a ZLS Burris file, or a field book as a table.</source>
      <translation>Un volcado de un Scintrex CG-5 o CG-6, un archivo de un ZLS Burris o una libreta de campo en forma de tabla.</translation>
    </message>
    <message>
      <location filename="../models/gravimetertobouguer.model3" />
      <source>Points with heights, joined by station name. Needed unless the file has each station's place and height.</source>
      <translation>Puntos con alturas, unidos por el nombre de la estación. Necesarios salvo que el archivo tenga la posición y la altura de cada estación.</translation>
    </message>
    <message>
      <location filename="../models/gravitytobodies.model3" />
      <source>Report of the bodies</source>
      <translation>Informe de los cuerpos</translation>
    </message>
    <message>
      <location filename="../models/gravitytobodies.model3" />
      <source>Level grid</source>
      <translation>Malla horizontal</translation>
    </message>
    <message>
      <location filename="../models/gravitytobodies.model3" />
      <source>Regional and residual</source>
      <translation>Regional y residual</translation>
    </message>
    <message>
      <location filename="../models/gravitytobodies.model3" />
      <source>Report of the masses</source>
      <translation>Informe de las masas</translation>
    </message>
    <message>
      <location filename="../models/gravitytobodies.model3" />
      <source>Gravity stations to bodies and masses</source>
      <translation>De estaciones gravimétricas a cuerpos y masas</translation>
    </message>
    <message>
      <location filename="../models/gravitytobodies.model3" />
      <source>Order of the regional</source>
      <translation>Orden del regional</translation>
    </message>
    <message>
      <location filename="../models/gravitytobodies.model3" />
      <source>Bouguer anomaly field (mGal)</source>
      <translation>Campo de anomalía de Bouguer (mGal)</translation>
    </message>
    <message>
      <location filename="../models/gravitytobodies.model3" />
      <source>Takes gravity stations to a level grid, removes a robust polynomial regional, finds the bodies under the residual, and weighs a circle around each. Use it for a first interpretation, then refine the regional and the outlines in the workbench.</source>
      <translation>Lleva las estaciones gravimétricas a una malla horizontal, resta un regional polinómico robusto, busca los cuerpos bajo el residual y calcula la masa en un círculo alrededor de cada uno. Úselo para una primera interpretación, y después refine el regional y los contornos en la mesa de trabajo.</translation>
    </message>
    <message>
      <location filename="../models/gravitytobodies.model3" />
      <source>Its level does not matter.</source>
      <translation>Su nivel de base no importa.</translation>
    </message>
    <message>
      <location filename="../models/gravitytobodies.model3" />
      <source>Their shapes in 3D.</source>
      <translation>Sus formas en 3D.</translation>
    </message>
    <message>
      <location filename="../models/gravitytobodies.model3" />
      <source>The bodies, and how much of the field they explain.</source>
      <translation>Los cuerpos y qué parte del campo explican.</translation>
    </message>
    <message>
      <location filename="../models/gravitytobodies.model3" />
      <source>The area around each body, with its masses.</source>
      <translation>El área alrededor de cada cuerpo, con sus masas.</translation>
    </message>
    <message>
      <location filename="../models/linestopole.model3" />
      <source>Report of the levelling</source>
      <translation>Informe de la nivelación</translation>
    </message>
    <message>
      <location filename="../models/linestopole.model3" />
      <source>Reduce to the pole</source>
      <translation>Reducción al polo</translation>
    </message>
    <message>
      <location filename="../models/linestopole.model3" />
      <source>Report of the pole reduction</source>
      <translation>Informe de la reducción al polo</translation>
    </message>
    <message>
      <location filename="../models/linestopole.model3" />
      <source>Tilt at the pole</source>
      <translation>Ángulo tilt en el polo</translation>
    </message>
    <message>
      <location filename="../models/linestopole.model3" />
      <source>Magnetic lines to a levelled RTP grid and tilt</source>
      <translation>De líneas magnéticas a malla RTP nivelada y ángulo tilt</translation>
    </message>
    <message>
      <location filename="../models/linestopole.model3" />
      <source>Total-field anomaly field (nT)</source>
      <translation>Campo con la anomalía de campo total (nT)</translation>
    </message>
    <message>
      <location filename="../models/linestopole.model3" />
      <source>Levels raw magnetic lines, grids them and reduces them to the pole (RTP) with equivalent dipoles, and gives the tilt of that grid. Use it for an airborne, drone or walked survey with stripes, at any latitude. Take out the daily variation and the main field first.</source>
      <translation>Nivela líneas magnéticas brutas, las interpola y las reduce al polo (RTP) con dipolos equivalentes, y da el ángulo tilt de esa malla. Úselo para un levantamiento aéreo, con dron o a pie que presente bandeado, en cualquier latitud. Elimine antes la variación diurna y el campo principal.</translation>
    </message>
    <message>
      <location filename="../models/linestopole.model3" />
      <source>Example: make a magnetic sample survey, choose its readings, type the date as 2020-07-02, and press Run. Read the report of the levelling before you trust the grid.</source>
      <translation>Ejemplo: cree un levantamiento magnético de ejemplo, elija sus lecturas, escriba la fecha como 2020-07-02 y pulse Ejecutar. Lea el informe de la nivelación antes de confiar en la malla.</translation>
    </message>
    <message>
      <location filename="../models/magneticstotilt.model3" />
      <source>Report of the optimum height</source>
      <translation>Informe de la altura óptima</translation>
    </message>
    <message>
      <location filename="../models/magneticstotilt.model3" />
      <source>Tilt of the residual</source>
      <translation>Ángulo tilt del residual</translation>
    </message>
    <message>
      <location filename="../models/magneticstotilt.model3" />
      <source>Magnetic lines to residual and tilt</source>
      <translation>De líneas magnéticas a residual y ángulo tilt</translation>
    </message>
    <message>
      <location filename="../models/magneticstotilt.model3" />
      <source>Takes magnetic readings to a level grid, reduces it to the pole, removes the regional at the optimum height of continuation, and gives the residual and its tilt. Use it to map the shallow bodies of an airborne or ground survey.</source>
      <translation>Lleva las lecturas magnéticas a una malla horizontal, la reduce al polo, resta el regional a la altura óptima de continuación y da el residual y su ángulo tilt. Úselo para cartografiar los cuerpos someros de un levantamiento aéreo o terrestre.</translation>
    </message>
    <message>
      <location filename="../models/magneticstotilt.model3" />
      <source>Example: choose the readings with their total-field anomaly and their heights, and give the date of the survey.</source>
      <translation>Ejemplo: elija las lecturas con su anomalía de campo total y sus alturas, e indique la fecha del levantamiento.</translation>
    </message>
  </context>
</TS>
