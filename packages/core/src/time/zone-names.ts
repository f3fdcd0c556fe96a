import type { Moment } from './moment';
import { systemZone } from './zone';

/**
 * Java's abbreviations for the zones whose abbreviation is not the initials of their English name. Each key is that
 * name without "Standard Time" or "Time".
 */
const ABBREVIATIONS = `
  Acre=ACT Afghanistan=AFT Alaska_Daylight=AKDT Alaska=AKST Amazon=AMT American_Samoa=SST Argentina=ART Armenia=AMT
  Azerbaijan=AZT Azores=AZOT Azores_Summer=AZOST Bangladesh=BDT Bhutan=BTT Bolivia=BOT Brasilia=BRT Brunei=BNT
  Cape_Verde=CVT Central_European=CET Central_Indonesia=WITA Chamorro=ChST Chatham_Daylight=CHADT Chatham=CHAST
  Chile=CLT Chile_Summer=CLST Christmas_Island=CXT Chuuk=CHUT Cocos_Islands=CCT Colombia=COT Cook_Islands=CKT
  Coordinated_Universal=UTC Easter_Island=EAST Easter_Island_Summer=EASST Eastern_European=EET Eastern_Indonesia=WIT
  Ecuador=ECT Falkland_Islands=FKT Fernando_de_Noronha=FNT Fiji=FJT French_Guiana=GFT Galapagos=GALT Gambier=GAMT
  Georgia=GET Gilbert_Islands=GILT Greenland=WGT Greenland_Summer=WGST Guyana=GYT Hawaii-Aleutian=HST Hong_Kong=HKT
  Indochina=ICT Iran=IRST Irkutsk=IRKT Kamchatka=PETT Kazakhstan=ALMT Khovd=HOVT Kosrae=KOST Krasnoyarsk=KRAT
  Kyrgyzstan=KGT Line_Islands=LINT Magadan=MAGT Malaysia=MYT Maldives=MVT Marquesas=MART Marshall_Islands=MHT
  Mauritius=MUT Mexican_Pacific=MST Moscow=MSK Myanmar=MMT Nauru=NRT Nepal=NPT New_Caledonia=NCT Niue=NUT
  Norfolk_Island_Daylight=NFST Norfolk_Island=NFT Omsk=OMST Pakistan=PKT Palau=PWT Papua_New_Guinea=PGT Paraguay=PYT
  Peru=PET Phoenix_Islands=PHOT Pitcairn=PST Pohnpei=PONT Réunion=RET Samara=SAMT Samoa=WSST Seychelles=SCT
  Singapore=SGT Solomon_Islands=SBT South_Georgia=GST Suriname=SRT Tahiti=TAHT Taipei=CST Taiwan=CST Tajikistan=TJT
  Tokelau=TKT Tonga=TOT Turkmenistan=TMT Tuvalu=TVT Türkiye=TRT Ulaanbaatar=ULAT Uruguay=UYT Uzbekistan=UZT
  Vanuatu=VUT Venezuela=VET Vladivostok=VLAT Wake_Island=WAKT Western_European=WET Western_Indonesia=WIB
  Yakutsk=YAKT Yekaterinburg=YEKT Yukon=MST`;

const formats = new Map<string, Intl.DateTimeFormat>();
const MAX_FORMATS = 64;

/** Returns the zone's name as `z` and `v` print it. A `generic` name does not depend on daylight saving time. */
export function zoneName(moment: Moment, long: boolean, generic = false): string {
  const { zone, locale } = moment;
  if (zone !== systemZone && /^(Z$|(GMT|UTC?)?[+-])/.test(zone.id)) return zone.id;
  const style = generic ? 'longGeneric' : 'long';
  if (long) return intlName(moment, locale.tag, style);
  const name = (!generic && systemName(moment)) || intlName(moment, 'en', style);
  if (name.startsWith('GMT')) return name;
  const key = ` ${name.replace(/( Standard)? Time$/, '').replaceAll(' ', '_')}=`;
  return ABBREVIATIONS.split(key)[1]?.split(/\s/, 1)[0] ?? name.replace(/[^A-Z]/g, '');
}

/**
 * Gets the name of the system's zone from a Date, which avoids the cost of initialising Intl. A Date uses the language
 * of the process, so this returns undefined unless the name is in English.
 */
function systemName({ zone, millis }: Moment): string | undefined {
  return zone === systemZone ? /\(([\w .&-]+ Time)\)$/.exec(new Date(millis).toString())?.[1] : undefined;
}

function intlName({ zone, millis }: Moment, tag: string, timeZoneName: 'long' | 'longGeneric'): string {
  const timeZone = zone === systemZone ? undefined : zone.id;
  const key = `${timeZone ?? process.env.TZ} ${tag} ${timeZoneName}`;
  let format = formats.get(key);
  if (!format) {
    if (formats.size >= MAX_FORMATS) formats.clear();
    // Intl treats GMT as an alias of UTC, so use a zone that is always on GMT.
    const shown = timeZone?.endsWith('GMT') ? 'Africa/Abidjan' : timeZone;
    formats.set(key, (format = new Intl.DateTimeFormat(tag, { timeZone: shown, timeZoneName })));
  }
  return format.formatToParts(millis).find((part) => part.type === 'timeZoneName')?.value ?? zone.id;
}
