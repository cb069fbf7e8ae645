"""The usual names of a survey's columns: in lower case, with their words run together."""

from __future__ import annotations

# By what the column holds, best first.
_NAMES = {
    # Places
    "longitude": "longitude longitud laenge lange long lon lng dlong dlon",
    "latitude": "latitude latitud breite lat dlat",
    "x": "easting eastings east este est rechtswert rechts xcoord utmx utme xutm x e",
    "y": "northing northings north norte nord hochwert hoch ycoord utmy utmn yutm y n",
    "height": "height elevation elev altitude altitud altura hohe cota alt hgt ht z h",
    "distance": "distance distancia dist chainage km",
    "instrument_height": "instrumentheight instrheight instheight meterheight tripodheight "
    "heightofinstrument heightinstrument alturainstrumento hi ih",
    # Times
    "time": "time datetime timestamp fechahora dateheure hora heure zeit uhrzeit tiempo temps utc "
    "gmt clock hhmmss hhmm elapsed t",
    "date": "date fecha datum data yyyymmdd day dia jour",
    "day": "file day dia jour",
    # Labels
    "key": "time date datetime timestamp utc hora fecha heure zeit datum station stn estacion "
    "name base counter",
    "station": "station stationid stationname stationno stationnumber stn sta stat estacion "
    "estacao site siteid point pointid pointname punto punkt base baseid basename name nombre "
    "nom id",
    "row": "fid ogcfid objectid index row no number fiducial flight column",
    "line": "line linea ligne",
    "survey_line": "flightline fltline surveyline linha linie profile profil perfil transect "
    "traverse track",
    "loop": "loop loopid loopno loopnumber circuit circuito boucle schleife traverse",
    "meter": "meter meterid gravimeter gravimetro gravimetre instrument serial serialnumber",
    # Gravity
    "reading": "reading meterreading counterreading dialreading rawreading corrgrav grav lectura "
    "lecture leitura ablesung counter dial rdg gravity g gobs value",
    "gravity": "gravity absolutegravity observedgravity gravityvalue absolute gabs absg gobs obsg "
    "og grav gravedad pesanteur gravite schwere g value valor valeur",
    "gravity_anomaly": "completebouguer bouguercomplete bouguercompleta cba scba cbg bouguer "
    "bouguergravity gravitybouguer bouger boug ba bga simplebouguer bouguersimple sba isostatic "
    "iso freeair airelibre airlibre faa fa gravitydisturbance disturbance gz dg",
    "tide": "tide tidecorr tidecorrection earthtide etc marea maree",
    "tide_applied": "tideapplied",
    # Magnetics
    "total_field": "totalfield magfield magneticfield tmi magaverage mag rawmag magraw campototal "
    "champtotal total tf field campo champ f reading lectura value",
    "corrected_field": "maglevelled magleveled maglev levmag tmilevelled tmilev magfinal tmifinal "
    "magcorrected magcorr magcor tmicorr magcomp compmag magnetic magnetics",
    "magnetic_anomaly": "tfa tma rmi rtf magigrf tmiigrf deltat",
    # Either
    "processed": "levelled leveled corrected",
    "any_value": "value valor valeur reading lectura field campo champ total absolute f g",
    "error": "sd stddev std stdev sigma error err uncertainty gravityerror",
}
USUAL = {kind: tuple(names.split()) for kind, names in _NAMES.items()}
